import { expect, it } from 'vitest';
import { answerOnPaper, askings, truthOf } from '../questions.test-support';
import lesson from './lesson';

/** With r(P) = 4P/(1 + P²), the parents at equilibrium. */
const parentsAt = (percent: number) => 1000 * Math.sqrt(Math.max(0, 3 - percent / 25));

it('draws the closed forms of both counts', () => {
  expect.assertions(2 * 201);
  for (const [percent, fish] of truthOf(lesson, 'autumn')) {
    expect(fish).toBeCloseTo(parentsAt(percent), 2);
  }
  for (const [percent, fish] of truthOf(lesson, 'guess')) {
    expect(fish).toBeCloseTo(percent < 75 ? parentsAt(percent) / (1 - percent / 100) : 0, 2);
  }
});

it.each([
  ['most', 50],
  ['autumn', parentsAt(65)],
])('%s on paper is answered by %d', (id, expected) => {
  expect(answerOnPaper(lesson, id)).toBeCloseTo(expected, 3);
});

it('hunts the rabbits before they breed', () => {
  for (const {
    given: [start, percent, a, room],
    answer,
  } of askings(lesson, 'rabbits')) {
    const left = start - (start * percent) / 100;
    expect(answer).toBeCloseTo(a * left - left ** 2 / room, 6);
  }
});

it('compares the crayfish left by the campaign with the old number', () => {
  for (const {
    given: [before, percent, peak],
    answer,
  } of askings(lesson, 'crayfish')) {
    expect(answer).toBeGreaterThan(0);
    expect(answer).toBeCloseTo(before - peak + (peak * percent) / 100, 6);
  }
});

it('finds the hunt that just undoes the growth of a few boar', () => {
  for (const {
    given: [growth],
    answer,
  } of askings(lesson, 'boar')) {
    expect((100 + growth) * (100 - Number(answer))).toBeCloseTo(100 * 100, 6);
  }
});
