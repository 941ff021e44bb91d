import type { Language } from '../../language/text';
import { contentOf, optionsOf } from '../../lessons/draw';
import type { Answered, Question } from '../../lessons/lesson';
import type { Stop } from '../../lessons/player/places';
import { isGuess } from '../../lessons/progress/standing';
import { isAnswered, isRightAtOnce } from './marks';

/** A first answer, under SCORM's names. */
export interface Interaction {
  id: string;
  type: 'numeric' | 'fill-in';
  student_response?: string;
  result: 'correct' | 'wrong' | 'neutral';
}

/** Up to 255 UTF-16 units, the most that a response holds, without halving a character. */
const PIECE = /[^]{1,255}(?![\uDC00-\uDFFF])/g;

const PROSE = /\\([\\$*_[])|\$+([^$]+)\$+|\*\*|\[\[[a-z0-9-]+\|(.+?)\]\]/g;

/** A platform's report shows no markup, so a formula is left as its TeX. */
const plain = (prose: string): string =>
  prose.replace(
    PROSE,
    (_, sign?: string, tex?: string, term?: string) =>
      sign ??
      term ??
      tex?.replaceAll('{,}', ',').replaceAll('\\,', ' ').replaceAll('\\%', '%') ??
      '',
  );

/** An option goes by its words, since its number would tell a teacher nothing. */
function responseOf(question: Question, answer: Answered, language: Language): string {
  if (question.kind === 'choice' || question.kind === 'predict') {
    return plain(optionsOf(question).find(({ index }) => index === answer)?.label[language] ?? '');
  }
  if (typeof answer !== 'object') return String(answer);
  if (Array.isArray(answer)) return answer.join(' ');
  return Object.entries(answer)
    .map(([name, value]) => `${name} = ${String(value)}`)
    .join('; ');
}

/** None before it is answered. A long answer goes on in `<id>.2`, and so forth. */
export function interactionsOf({ id, step, attempt }: Stop, language: Language): Interaction[] {
  if (!isAnswered(attempt)) return [];
  const { question } = contentOf(step, attempt.seed);
  const { first } = attempt;
  const response = first === undefined ? '' : responseOf(question, first, language);
  // SCORM's numbers have no exponent.
  const type = question.kind === 'number' && !response.includes('e') ? 'numeric' : 'fill-in';
  const result = isGuess(question.kind) ? 'neutral' : isRightAtOnce(attempt) ? 'correct' : 'wrong';
  return (response.match(PIECE) ?? [undefined]).map((student_response, i) => ({
    id: i ? `${id}.${i + 1}` : id,
    type,
    student_response,
    result,
  }));
}
