import { expect, test } from 'vitest';
import { answerOnPaper, askings, truthOf } from '../questions.test-support';
import lesson from './lesson';

test.each<[string, (given: number[]) => number]>([
  ['rescue', ([, A, , , , left]) => A + 1 - left],
  ['patches', ([all, , , c, , m]) => all * (1 - m / c)],
  ['reserve', ([P, I, , , E]) => (P * I) / (I + E)],
  ['shrink', ([E, P, I]) => (P * I) / (I + E)],
  ['herd', ([, , K, A]) => K - (A + 1)],
  ['ponds', ([all, c, , m]) => all * (1 - m / c)],
  ['volcano', ([P, I, , , E]) => (P * I) / (I + E)],
])('the answer to %s follows from its words', (id, solve) => {
  for (const { given, answer } of askings(lesson, id)) expect(answer).toBeCloseTo(solve(given), 9);
});

test('on paper, the threshold is 1 − m/c, and the hedges need m/(1 − D − x)', () => {
  expect(answerOnPaper(lesson, 'felling')).toBeCloseTo(1 - 0.2 / 0.5, 12);
  expect(answerOnPaper(lesson, 'hedges')).toBeCloseTo(0.2 / 0.25, 12);
});

test('the sketched colony keeps to the implicit solution', () => {
  // By partial fractions, for A = 20 and K = 100; it grows as rt.
  const clock = (x: number) => -Math.log(x) + 1.25 * Math.log(20 - x) - 0.25 * Math.log(100 - x);
  for (const [t, x] of truthOf(lesson, 'release'))
    expect(clock(x) - clock(17)).toBeCloseTo(0.5 * t, 5);
});

test('the report counts the woods of the logistic solution', () => {
  const share = 0.21 / (5.2 * Math.exp(0.025 * 15) - 4.2);
  expect(askings(lesson, 'debt')[0].given).toEqual([100, 65, 15, Math.round(100 * share)]);
});
