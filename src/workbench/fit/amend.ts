import type { Question } from '../data/questions';
import type { Roles } from './choice';
import type { Dataset } from './saved';

type Notes = Omit<Dataset, 'source' | 'fileName'>;

/** After these the rows and columns are others, so nothing said of the old ones holds. */
const RESHAPING = /^(sheet|separator|spaces|table|table along|direction)$/;
/** After these the same number may be another time. */
const RETIMING = /^(time|dates|short date|leap|clock|midnight|hidden|header|decimal)$/;

/** What is known of the data once one of the `questions` has this answer. */
export function withAnswer(
  notes: Notes,
  questions: readonly Question[],
  id: string,
  option: string,
): Notes {
  const { answers, columns, excluded, span } = notes;
  if (RESHAPING.test(id) && questions.find((question) => question.id === id)?.chosen !== option) {
    const earlier = questions.slice(
      0,
      questions.findIndex((question) => question.id === id),
    );
    const kept = Object.fromEntries(earlier.map((question) => [question.id, answers[question.id]]));
    return { answers: { ...kept, [id]: option }, columns: {}, excluded: [], span: undefined };
  }
  return {
    answers: { ...answers, [id]: option },
    // Turned upright, another series is another column.
    columns: id.startsWith('series') ? {} : columns,
    excluded,
    span: RETIMING.test(id) ? undefined : span,
  };
}

/** What is known once the student has set these roles, `time` being the column in force before. */
export function withRoles(notes: Notes, shape: string, roles: Roles, time: number | null): Notes {
  const { answers, columns, excluded, span } = notes;
  const isRetimed = roles.time !== time;
  return {
    answers: isRetimed ? { ...answers, time: undefined } : answers,
    columns: { ...columns, [shape]: roles },
    excluded,
    span: isRetimed ? undefined : span,
  };
}
