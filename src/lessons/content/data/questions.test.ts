import { expect, it } from 'vitest';
import {
  answerOf,
  drawsIn,
  numbersOf,
  numbersSaid,
  onPaper,
  rightOf,
  wrongOf,
} from '../said.test-support';
import lesson from './lesson';

it('sums the squares of the storks', () => {
  for (const content of drawsIn(lesson, 'storks')) {
    const [a, b, c, x, y, z] = numbersSaid(content);
    expect(answerOf(content)).toBe((a - x) ** 2 + (b - y) ** 2 + (c - z) ** 2);
  }
});

it('has one arch among the flasks', () => {
  const crossings = (list: string): number =>
    numbersOf(list).filter((miss, i, all) => miss * all[i - 1] < 0).length;
  for (const content of drawsIn(lesson, 'yeast')) {
    expect(crossings(rightOf(content))).toBe(2);
    expect(Math.min(...wrongOf(content).map(crossings))).toBeGreaterThan(4);
  }
});

it('trusts the model that does best on the new counts of wolves', () => {
  for (const content of drawsIn(lesson, 'wolves')) {
    const later = numbersSaid(content).filter((_, i) => i % 3 === 2);
    expect(rightOf(content)).toBe(`Model ${'ABC'[later.indexOf(Math.min(...later))]}`);
  }
});

it('evaluates the first curve on paper', () => {
  expect(answerOf(onPaper(drawsIn(lesson, 'curve')[0]))).toBeCloseTo(23.2 * Math.exp(0.45), 6);
});
