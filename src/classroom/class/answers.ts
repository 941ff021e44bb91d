import { nameToText } from '../../engine/formula/symbols';
import { both, digits, listed } from '../../language/tags';
import { inEach, type Text } from '../../language/text';
import { optionsOf } from '../../lessons/draw';
import { missOfNumber } from '../../lessons/judge';
import type { Answered, Question } from '../../lessons/lesson';
import type { Attempt } from '../../lessons/progress/format';
import { SHAPES } from '../../lessons/sketch/reply';
import { shapeOf } from '../../lessons/sketch/shape';
import { isSketch, type Sketch, truthOf } from '../../lessons/sketch/sketch';
import { escaped } from '../activity/prose';
import { oneLine } from '../handin/handIn';
import type { Column } from './tally';

const optionAt = (
  question: Question,
  answer?: Answered,
): ReturnType<typeof optionsOf>[0] | undefined =>
  question.kind === 'predict' || question.kind === 'choice'
    ? optionsOf(question).find(({ index }) => index === answer)
    : undefined;

const plain = (text: string): Text => inEach(() => escaped(oneLine(text)));

/** An answer for `Prose`, if it is one that its question could have had. */
export function answerText(question: Question, answer?: Answered): Text | undefined {
  switch (question.kind) {
    case 'number':
      return typeof answer === 'number' ? both`${digits(answer, 6)}` : undefined;
    case 'words':
      return typeof answer === 'string' ? plain(answer) : undefined;
    case 'sketch':
      return isSketch(answer) ? SHAPES[shapeOf(answer)] : undefined;
    case 'goal': {
      const values = Object.entries(typeof answer === 'object' ? answer : {})
        .filter(([name]) => Object.hasOwn(question.solution, name))
        .map(([name, value]: [string, unknown]) => {
          const parts = [value]
            .flat()
            .map((each) => (typeof each === 'number' ? each : plain(`${each}`)));
          return both`${plain(nameToText(name))} = ${listed(parts, ' ')}`;
        });
      return values.length ? listed(values) : undefined;
    }
    default:
      return optionAt(question, answer)?.label;
  }
}

/** An answer that some students gave. */
export interface Share {
  label: Text;
  count: number;
  isRight?: boolean;
  /** What the lesson says to it. */
  why?: Text;
}

type Keyed = Omit<Share, 'count'> & { key: string };

function tallied(shares: readonly Keyed[], offered: readonly Keyed[] = []): Share[] {
  const all = new Map(offered.map((share) => [share.key, { ...share, count: 0 }]));
  for (const share of shares) {
    if (!all.has(share.key)) all.set(share.key, { ...share, count: 0 });
    all.get(share.key)!.count++;
  }
  return [...all.values()];
}

const byCount = (a: Share, b: Share): number => b.count - a.count;

const answered = ({ cells }: Column): Attempt[] =>
  cells.flatMap(({ attempt }) => (attempt?.first === undefined ? [] : [attempt]));

/** How many chose each option of a prediction, in the order shown. */
export function predictionsOf(column: Column): Share[] {
  const question = column.questionAt(0);
  const keyed = ({ label, isRight }: Omit<Share, 'count'>): Keyed => ({
    key: `${isRight} ${label.en}`,
    label,
    isRight,
  });
  const chosen = answered(column).flatMap(
    ({ seed, first }) => optionAt(column.questionAt(seed), first) ?? [],
  );
  return tallied(
    chosen.map(keyed),
    question.kind === 'predict' ? optionsOf(question).map(keyed) : [],
  );
}

/** The sketches made on the axes of the first draw. */
export const sketchesOf = (column: Column): Sketch[] =>
  answered(column).flatMap(({ seed, first }) =>
    isSketch(first) && !(column.varies && seed) ? [first] : [],
  );

export function shapesOf(column: Column): Share[] {
  const question = column.questionAt(0);
  if (question.kind !== 'sketch') return [];
  const truth = shapeOf(truthOf(question));
  const shares = sketchesOf(column)
    .map(shapeOf)
    .map((key) => ({
      key,
      label: SHAPES[key],
      isRight: key === truth,
      why: key === truth ? undefined : question.replies?.[key],
    }));
  return tallied(shares).sort(byCount);
}

function mistakeOf(question: Question, answer?: Answered): Omit<Share, 'count'> | undefined {
  if (question.kind === 'choice') {
    const option = optionAt(question, answer);
    return option && !option.isRight ? { label: option.label, why: option.why } : undefined;
  }
  if (question.kind !== 'number' || typeof answer !== 'number') return undefined;
  const reply = missOfNumber(question, answer);
  const slip = question.slips?.find(({ why }) => why === reply);
  return reply && { label: both`${digits(slip?.value ?? answer, slip ? 4 : 6)}`, why: slip?.why };
}

/**
 * The wrong first answers, the commonest first. Where the draws differ, so do the numbers of one
 * mistake: those with the same reply but for its figures go together, under the first of them.
 */
export function mistakesOf(column: Column): Share[] {
  const shares = answered(column).flatMap(({ outcome, tries, seed, first }) => {
    // Drawing a question can run its model, so those right at once are left out first.
    const mistake =
      (outcome !== 'solved' || tries !== 1) && mistakeOf(column.questionAt(seed), first);
    if (!mistake) return [];
    const { label, why } = mistake;
    const key =
      column.varies && why ? why.en.replace(/[-−]?\d[\d.]*/g, '#') : `${seed} ${label.en}`;
    return [{ key, label, why }];
  });
  return tallied(shares).sort(byCount);
}
