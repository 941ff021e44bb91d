import { expect, it } from 'vitest';
import { contentOf } from '../draw';
import { findLesson } from '../index';

async function questionAt(key: string) {
  const [lesson, step] = key.split('/');
  const { steps } = (await findLesson(lesson)!.load()).default;
  return contentOf(
    steps.find(({ id }) => id === step)!,
    0,
  ).question;
}

// Each value is a closed form or a published constant, and owes nothing to the engine.
it.each([
  ['rice/terms', 2 ** 6, 1e-9],
  ['rice/interest', 100 * 1.02 ** 20, 1e-9],
  ['rice/double', 2 ** (1 / 10), 1e-9],
  ['rice/level', 15 / 0.25, 1e-9],
  ['rice/income', -6, 1e-9],
  ['salmon/next', 10 / Math.E ** 2, 1e-9],
  ['salmon/still', Math.log(6), 1e-9],
  ['salmon/solve', Math.log(4), 1e-9],
  ['salmon/gap', 20 * (1 - Math.log(5)), 1e-9],
  ['salmon/edge', Math.E ** 2, 1e-9],
  ['chaos/twice', 2 * Math.log(10) - 0.9345958231, 1e-3],
  ['chaos/ratio', (14.2442492685 - 12.5092419342) / (14.6526815299 - 14.2442492685), 1e-6],
  ['chaos/horizon', Math.log(1000) / 0.384, 0.5],
  ['hydra/year', 4.8 / 2.44, 1e-9],
  ['hydra/most', 1 - 2 / 4, 1e-6],
  ['hydra/collapse', 2 / 3, 1e-6],
  ['hydra/limit', 80, 1e-9],
  ['epidemics/cases', 0.5 + 0.6 - 0.2, 1e-9],
  ['epidemics/r0', 4, 1e-9],
  ['epidemics/herd', 80, 1e-9],
])('%s is answered by %d', async (key, expected, tolerance) => {
  const question = await questionAt(key);
  const found =
    question.kind === 'goal'
      ? Object.values(question.solution)[0]
      : 'answer' in question && question.answer;
  expect(Math.abs(Number(found) - expected)).toBeLessThan(tolerance);
});

it.each([
  ['rice/board', 'Centuries of world harvests'],
  ['salmon/crowd', 'The one with 1000'],
  ['chaos/four', 'One of period 4'],
  ['chaos/twins', 'Equal at first, then unrelated'],
  ['hydra/always', 'No, light or heavy'],
  ['epidemics/stay', 'Part of the colony is always infected'],
  ['epidemics/many', 'No, in the end it dies out'],
])('%s comes out as its explanation says', async (key, expected) => {
  const question = await questionAt(key);
  expect(question.kind === 'predict' && question.options[question.outcome].en).toBe(expected);
});
