import { createRandom } from '../engine/numerics/random';
import type { Text } from '../language/text';
import type { Choice, Content, Pick, Prediction, Step } from './lesson';

export const LAST_SEED = 9999;

/** A step's content under one seed, with the picks that made it. Seed 0 picks every first option. */
function drawn(step: Step, seed: number): { content: Content; picks: string } {
  if (!('draw' in step)) return { content: step, picks: '' };
  const random = createRandom(seed);
  const picks: number[] = [];
  const pick: Pick = (options) => {
    picks.push(seed && Math.floor(random() * options.length));
    return options[picks.at(-1)!];
  };
  return { content: step.draw(pick), picks: picks.join() };
}

export const contentOf = (step: Step, seed: number): Content => drawn(step, seed).content;

/** The next seed that gives other numbers. */
export function anotherSeed(step: Step, seed: number): number {
  const { picks } = drawn(step, seed);
  let next = seed;
  do next = (next % LAST_SEED) + 1;
  while (next !== seed && drawn(step, next).picks === picks);
  return next;
}

interface Option {
  label: Text;
  /** In the question's own order, where a choice's `right` comes first. */
  index: number;
  isRight: boolean;
  why?: Text;
}

/** The options in the order shown, which is the same in both languages and on paper. */
export function optionsOf(question: Choice | Prediction): Option[] {
  const [listed, right] =
    question.kind === 'predict'
      ? [question.options.map((label) => ({ label })), question.outcome]
      : [[{ label: question.right }, ...question.wrong], 0];
  const options = listed.map((option, index) => ({ ...option, index, isRight: index === right }));
  if (question.kind === 'predict' && question.isOrdered) return options;
  const words = question.prompt.en + options[right].label.en;
  const random = createRandom([...words].reduce((sum, sign) => sum + sign.charCodeAt(0), 0));
  return options
    .map((option) => ({ option, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ option }) => option);
}
