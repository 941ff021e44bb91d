import { expect, it } from 'vitest';
import { answerOnPaper, askings, truthOf } from '../questions.test-support';
import lesson from './lesson';

it('draws a fleet that holds the golden stock, then all goes out', () => {
  const boats = truthOf(lesson, 'licence').map(([, fleet]) => fleet);
  // Clark's golden rule for the halibut, as a share of the capacity.
  const [z, g] = [17.5 / 80.5, 0.05 / 0.71];
  const share = (1 + z - g + Math.sqrt((1 + z - g) ** 2 + 8 * z * g)) / 4;
  const spree = boats.indexOf(70);
  expect(spree / boats.length).toBeGreaterThan(0.75);
  boats.forEach((fleet, i) => expect(fleet).toBeCloseTo(i < spree ? 71 * (1 - share) : 70, 6));
});

it.each([
  ['open-access', 400_000 / 2000 / 0.01],
  ['tax', 0.01 * 50_000 * 2000 - 400_000],
  ['bank', 20],
  ['golden-rule', 100],
  ['extinction', 8],
])('%s on paper is answered by %d', (id, expected) => {
  expect(answerOnPaper(lesson, id)).toBeCloseTo(expected, 6);
});

it('leaves as many lobsters as just pay for a boat', () => {
  for (const { words, answer } of askings(lesson, 'lobsters')) {
    const [percent, price, cost] = words.replaceAll('\u202f', '').match(/\d+/g)!.map(Number);
    expect((percent / 100) * Number(answer) * price).toBeCloseTo(cost, 6);
  }
});

it('fells the pines until the slope of their growth is the interest', () => {
  for (const {
    given: [r, , K, percent],
    answer,
  } of askings(lesson, 'pines')) {
    expect(r * (1 - (2 * Number(answer)) / K)).toBeCloseTo(percent / 100, 9);
  }
});

it('wipes out what grows more slowly than money', () => {
  for (const {
    given: [coral, grouper, octopus, bank],
    answer,
  } of askings(lesson, 'reef')) {
    expect(bank).toBeLessThan(octopus);
    const expected = bank < coral ? 'None of the three' : 'Only the coral';
    expect(answer).toBe(bank > grouper ? 'Coral and grouper' : expected);
  }
});
