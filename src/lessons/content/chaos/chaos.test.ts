import { expect, it } from 'vitest';
import { answerOnPaper, askings } from '../questions.test-support';
import lesson from './lesson';
import { periodAt } from './longRun';

it('asks on paper for periods that the rivers have', () => {
  expect(answerOnPaper(lesson, 'four')).toBe(4);
  expect(answerOnPaper(lesson, 'window')).toContain('23');
  expect([23, 17, 21, 27].map(periodAt)).toEqual([3, undefined, undefined, undefined]);
});

it('takes the shortest block that repeats in the counts as the period', () => {
  for (const { given, answer } of askings(lesson, 'blowflies')) {
    const repeats = (period: number) => given.slice(period).every((count, n) => count === given[n]);
    expect(answer).toBe([1, 2, 3, 4, 5].find(repeats));
  }
});

it('follows the known thresholds of the logistic map', () => {
  for (const {
    given: [r],
    answer,
  } of askings(lesson, 'aphids')) {
    const passed = [3, 1 + Math.sqrt(6), 3.56995].filter((threshold) => r > threshold);
    expect(answer).toContain(['one value', 'two values', 'four values', 'without'][passed.length]);
  }
});

it('lets the smaller error grow to the size at which the old forecast failed', () => {
  for (const {
    given: [days, horizon, times],
    answer,
  } of askings(lesson, 'weather')) {
    expect(2 ** (Number(answer) / days) / times).toBeCloseTo(2 ** (horizon / days), 9);
  }
});
