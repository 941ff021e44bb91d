import { expect, it } from 'vitest';
import { answerOnPaper, askings, truthOf } from '../questions.test-support';
import lesson from './lesson';

it('draws the closed forms of the savings and of the colony', () => {
  expect.assertions(151 + 26);
  for (const [n, x] of truthOf(lesson, 'forgotten')) expect(x).toBeCloseTo(100 * 1.02 ** n, 6);
  for (const [n, x] of truthOf(lesson, 'storks')) expect(x).toBeCloseTo(50 - 30 * 0.8 ** n, 6);
});

it.each([
  ['million', 21],
  ['double', 100 * (2 ** 0.1 - 1)],
  ['storks', 31],
  ['income', 6],
])('%s on paper is answered by %d', (id, expected) => {
  expect(answerOnPaper(lesson, id)).toBeCloseTo(expected, 3);
});

it('keeps what the body does not clear, then adds the dose', () => {
  for (const {
    given: [percent, dose],
    answer,
  } of askings(lesson, 'medicine')) {
    expect(answer).toBe(`$x_{n+1} = ${(100 - percent) / 100}\\,x_n + ${dose}$`);
  }
});

it('finds the day on which the plant covers the share asked for', () => {
  for (const {
    given: [days, full],
    words,
    answer,
  } of askings(lesson, 'weed')) {
    expect(2 ** ((Number(answer) - full) / days)).toBe(words.includes('eighth') ? 1 / 8 : 1 / 4);
  }
});

it('finds where the wood ends up', () => {
  for (const {
    given: [start, percent, planted],
    answer,
  } of askings(lesson, 'pines')) {
    let trees = start;
    for (let year = 0; year < 1000; year++) trees += planted - (trees * percent) / 100;
    expect(answer).toBeCloseTo(trees, 6);
  }
});
