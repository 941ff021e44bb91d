import { expect, it } from 'vitest';
import { answerOnPaper, askings, truthOf } from '../questions.test-support';
import lesson from './lesson';

it('draws an outbreak that peaks where the theory says, and ends', () => {
  const ill = truthOf(lesson, 'outbreak').map(([, rabbits]) => rabbits);
  expect(ill.slice(0, 2)).toEqual([10, expect.closeTo(10 * (1 + 0.25 * 1.99 - 0.2), 9)]);
  // Kermack and McKendrick's peak, N − ρ(1 + ln(S₀/ρ)), is for continuous time: days add a tenth.
  const peak = 2000 - 800 * (1 + Math.log(1990 / 800));
  expect(Math.max(...ill) / peak).toBeGreaterThan(1);
  expect(Math.max(...ill) / peak).toBeLessThan(1.1);
  expect(ill.at(-1)).toBeLessThan(25);
});

it.each([
  ['contacts', 60],
  ['distance', 0.4 / 2],
  ['treat', 2 * 0.35 - 0.3],
])('%s on paper is answered by %d', (id, expected) => {
  expect(answerOnPaper(lesson, id)).toBeCloseTo(expected, 6);
});

it('counts tomorrow’s sick hens', () => {
  for (const {
    given: [S, I, beta, percent],
    answer,
  } of askings(lesson, 'hens')) {
    expect(answer).toBeCloseTo(I + beta * S * I - (percent * I) / 100, 9);
  }
});

it('multiplies the daily cases by the length of the flu', () => {
  for (const {
    given: [daily, percent],
    answer,
  } of askings(lesson, 'school')) {
    expect(answer).toBeCloseTo((100 * daily) / percent, 9);
  }
});

it('leaves just enough seals for each case to cause one', () => {
  for (const {
    given: [seals, , r],
    answer,
  } of askings(lesson, 'seals')) {
    expect((r * (seals - Number(answer))) / seals).toBeCloseTo(1, 9);
    expect(answer).toBeCloseTo(Math.round(Number(answer)), 9);
  }
});
