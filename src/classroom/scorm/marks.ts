import { contentOf } from '../../lessons/draw';
import type { Lesson } from '../../lessons/lesson';
import { type Stop, stopsOf } from '../../lessons/player/places';
import type { Attempt, Work } from '../../lessons/progress/format';
import { isGuess } from '../../lessons/progress/standing';
import { isEnded } from '../../lessons/progress/work';

/** Whether the student has given an answer, or asked for it. Their first go is then fixed. */
export const isAnswered = (attempt: Attempt | undefined): attempt is Attempt =>
  isEnded(attempt) || !!attempt?.tries;

export const isRightAtOnce = (attempt: Attempt | undefined): boolean =>
  attempt?.outcome === 'solved' && attempt.tries === 1;

export interface Marks {
  /** How many questions have not been taken to their end. */
  left: number;
  /** From 0 to 100, once a question that counts has been answered. */
  score?: number;
}

/** The closing questions count, where there are any, and otherwise all that can be right or wrong. */
export function marksOf(lesson: Lesson, work: Work): Marks {
  const stops = stopsOf(lesson, work);
  const counts = ({ part, step }: Stop): boolean =>
    lesson.closing?.length ? part === 'closing' : !isGuess(contentOf(step, 0).question.kind);
  const attempts = stops.filter(counts).map(({ attempt }) => attempt);
  const share = attempts.filter(isRightAtOnce).length / attempts.length;
  return {
    left: stops.filter(({ attempt }) => !isEnded(attempt)).length,
    score: attempts.some(isAnswered) ? Math.round(100 * share) : undefined,
  };
}
