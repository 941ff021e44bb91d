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
  isRight: boolean;
  why?: Text;
}

/** The options in the order shown, which is the same in both languages and on paper. */
export function optionsOf(question: Choice | Prediction): Option[] {
  if (question.kind === 'predict') {
    return question.options.map((label, i) => ({ label, isRight: i === question.outcome }));
  }
  const { prompt, right, wrong } = question;
  const hash = [...prompt.en, ...right.en].reduce((sum, sign) => sum + sign.charCodeAt(0), 0);
  const random = createRandom(hash);
  return [{ label: right, isRight: true }, ...wrong.map((each) => ({ ...each, isRight: false }))]
    .map((option) => ({ option, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ option }) => option);
}
