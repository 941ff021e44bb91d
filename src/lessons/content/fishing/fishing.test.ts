import { expect, it } from 'vitest';
import { initialSettings } from '../../../models/fields';
import fisheryGame from '../../../models/fisheries/game';
import { matchOf } from '../../../views/fisheries/fishery-game/analysis';
import { contentOf } from '../../draw';
import type { Goal } from '../../lesson';
import { answerOnPaper, askings, truthOf } from '../questions.test-support';
import { ceiling, comeback } from './ceilingSteps';
import { EMPTIED, missOfGame, TOO_LITTLE } from './gameResult';
import lesson from './lesson';

it('draws the logistic curve', () => {
  for (const [year, fish] of truthOf(lesson, 'regrow')) {
    expect(fish).toBeCloseTo(100 / (1 + 99 * Math.exp(-year / 2)), 9);
  }
});

it.each([
  ['balance', 70],
  ['most', 0.25],
  ['overfishing', 0.4],
  ['threshold', 50 - Math.sqrt(500)],
])('%s on paper is answered by %d', (id, expected) => {
  expect(answerOnPaper(lesson, id)).toBeCloseTo(expected, 6);
});

/** The ceiling at which x is an equilibrium. Its two extremes are the two thresholds. */
const ceilingAt = (x: number): number => (0.5 * (1 - x / 100) * (100 + x * x)) / x;
const stocks = Array.from({ length: 600 }, (_, i) => 5 + i / 10);
const back = Math.min(...stocks.filter((x) => x < 30).map(ceilingAt));
const crash = Math.max(...stocks.filter((x) => x > 30).map(ceilingAt));

it.each([
  [ceiling, crash + 0.01, crash - 0.01],
  [comeback, back - 0.01, back + 0.01],
])('the goal of step $id changes at the fold', (step, met, unmet) => {
  const { miss } = contentOf(step, 0).question as Goal;
  const missAt = (B: number) => miss({ numbers: { B }, lists: {}, choices: {} });
  expect(missAt(met)).toBeUndefined();
  expect(missAt(unmet)).toBeDefined();
});

it('leaves a crashed sea at the lowest crossing, on paper', () => {
  const said = Number(String(answerOnPaper(lesson, 'comeback')).replace(/\D/g, '')) / 1000;
  expect(said).toBeLessThan(10);
  expect(ceilingAt(said)).toBeCloseTo(10, 1);
});

it.each([
  [[0, 0, 0, 0, 0, 0], TOO_LITTLE],
  [[10, 10, 10, 10, 10, 10], TOO_LITTLE],
  [[14, 14, 14, 14, 14, 14], EMPTIED],
  [[18, 12, 15, 18, 6, 12], undefined],
])('judges a game of five years each at %j', (plan, miss) => {
  const catches = plan.flatMap((caught) => new Array<number>(5).fill(caught));
  expect(missOfGame(matchOf(initialSettings(fisheryGame.fields, { catches })))).toBe(miss);
});

it('catches a quarter of rK in the reservoir', () => {
  for (const {
    given: [r, , K],
    answer,
  } of askings(lesson, 'lake')) {
    expect(answer).toBeCloseTo((r * K) / 4, 9);
  }
});

it('catches octopuses in proportion to those left', () => {
  for (const {
    given: [before, caught, left],
    answer,
  } of askings(lesson, 'octopus')) {
    expect(Number(answer) / left).toBeCloseTo(caught / before, 9);
  }
});

it('takes the smaller root as the clams’ tipping point', () => {
  for (const {
    given: [r, , K, quota],
    answer,
  } of askings(lesson, 'clams')) {
    expect(answer).toBeCloseTo((K / 2) * (1 - Math.sqrt(1 - (4 * quota) / (r * K))), 6);
  }
});
