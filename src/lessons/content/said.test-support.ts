import { contentOf } from '../draw';
import type { Content, Lesson, SketchQuestion } from '../lesson';

/** A step or closing question of a lesson, under each of the first seeds. */
export function drawsIn({ steps, closing = [] }: Lesson, id: string): Content[] {
  const step = [...steps, ...closing].find((each) => each.id === id)!;
  return Array.from({ length: 'draw' in step ? 40 : 1 }, (_, seed) => contentOf(step, seed));
}

export const numbersOf = (words: string): number[] =>
  (
    words
      .replace(/_\d|\u202f/g, '')
      .replaceAll('−', '-')
      .match(/-?\d+(\.\d+)?/g) ?? []
  ).map(Number);

/** The numbers that the student reads, in order, so that a test can work from them alone. */
export const numbersSaid = ({ say, question }: Content): number[] =>
  numbersOf([...say, question.prompt].map(({ en }) => en).join(' '));

export const answerOf = ({ question }: Content): number =>
  question.kind === 'number' ? question.answer : NaN;

export const rightOf = ({ question }: Content): string =>
  question.kind === 'choice' ? question.right.en : '';

export const wrongOf = ({ question }: Content): string[] =>
  question.kind === 'choice' ? question.wrong.map(({ label }) => label.en) : [];

export const onPaper = (content: Content): Content => ({ ...content, ...content.paper });

export const sketchIn = (lesson: Lesson, id: string): SketchQuestion =>
  drawsIn(lesson, id)[0].question as SketchQuestion;
