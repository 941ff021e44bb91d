import { expect, it } from 'vitest';
import { answerOnPaper, askings, truthOf } from '../questions.test-support';
import lesson from './lesson';

it('draws a river that leaves its equilibrium for a cycle of two', () => {
  const heights = truthOf(lesson, 'push').map(([, salmon]) => salmon / 1000);
  expect(heights[1]).toBeCloseTo(9 * 2.3 * Math.exp(-2.3), 9);
  const [low, high] = heights.slice(-2);
  // The two values of a Ricker cycle add up to twice the equilibrium.
  expect(low + high).toBeCloseTo(2 * Math.log(9), 1);
  expect(high - low).toBeGreaterThan(2);
});

it.each([
  ['crowd', 1000],
  ['still', Math.log(6)],
  ['edge', Math.E ** 2],
])('%s on paper is answered by %d', (id, expected) => {
  expect(answerOnPaper(lesson, id)).toBeCloseTo(expected, 3);
});

it('turns at the diagonal, then at the curve', () => {
  for (const {
    given: [, x1, , x2],
    answer,
  } of askings(lesson, 'moths')) {
    expect(String(answer).match(/\d/g)!.map(Number)).toEqual([x1, x1, x1, x2]);
  }
});

it('finds a positive number that the mussels’ rule keeps', () => {
  for (const {
    given: [, most, half],
    answer,
  } of askings(lesson, 'mussels')) {
    const x = Number(answer);
    expect(x).toBeGreaterThan(0);
    expect((most * x) / (half + x)).toBeCloseTo(x, 9);
  }
});

it('reads the sign and the size of a slope', () => {
  for (const {
    given: [, slope],
    answer,
  } of askings(lesson, 'voles')) {
    expect(answer).toContain(Math.abs(slope) < 1 ? 'closes in' : 'moves away');
    expect(answer).toContain(slope < 0 ? 'swinging' : 'always');
  }
});
