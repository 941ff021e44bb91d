import type { Text } from '../../language/text';
import { contentOf } from '../draw';
import type { Content, Lesson, Question, Step } from '../lesson';

const stepOf = ({ steps, closing = [] }: Lesson, id: string): Step =>
  [...steps, ...closing].find((step) => step.id === id)!;

const numbersOf = (...texts: Text[]): number[] =>
  texts.flatMap(({ en }) => en.match(/-?\d+(\.\d+)?/g) ?? []).map(Number);

interface Asking {
  /** The numbers of the English words, in order: all that a student has to work from. */
  given: number[];
  words: string;
  /** The right number, or the English of the right option. */
  answer: number | string | undefined;
}

function answerOf(question: Question): Asking['answer'] {
  if (question.kind === 'number') return question.answer;
  return question.kind === 'choice' ? question.right.en : undefined;
}

function askingOf({ say, question }: Content): Asking {
  const texts = [...say, question.prompt];
  const words = texts.map(({ en }) => en).join(' ');
  return { given: numbersOf(...texts), words, answer: answerOf(question) };
}

/** A step in many draws, as the screen has it. */
export const askings = (lesson: Lesson, id: string): Asking[] =>
  Array.from({ length: 30 }, (_, seed) => askingOf(contentOf(stepOf(lesson, id), seed)));

/** The answer to a step's first draw on a worksheet. */
export function answerOnPaper(lesson: Lesson, id: string): Asking['answer'] {
  const content = contentOf(stepOf(lesson, id), 0);
  return askingOf({ ...content, ...content.paper }).answer;
}

/** The true curve of a sketch step. */
export function truthOf(lesson: Lesson, id: string): (readonly [number, number])[] {
  const { question } = contentOf(stepOf(lesson, id), 0);
  return question.kind === 'sketch' ? [...question.truth.points] : [];
}
