import { expect, test } from 'vitest';
import { about, counted, digits, en, inUnits, listed, percent, tuple } from './tags';

test.each([
  [1, '1 year'],
  [1.00001, '1 year'],
  [about(1.0001), '1.0001 years'],
  [digits(1.04, 2), '1 year'],
  [2.5, '2.5 years'],
])('a noun agrees with %o as it is written', (amount, words) => {
  expect(en`${counted(amount, 'year', 'years')}`).toBe(words.replace(' ', '\u00a0'));
});

test.each([
  [inUnits(0.36631), '366'],
  [inUnits(1.7321), '1732'],
  [inUnits(1.7321, 3), '1730'],
  [inUnits(0.0004), '0'],
  [inUnits(80), '80\u202f000'],
])('thousands are written as a whole count: %o', (count, words) => {
  expect(en`${count}`).toBe(words);
});

test('a share short of the whole is never written as 100%', () => {
  expect([0.256, 0.9996, 1].map((share) => percent(share).pt)).toEqual(['26%', '99,96%', '100%']);
});

test('lists and states take the separators of the language', () => {
  expect(tuple([0.5, 1 / 3])).toEqual({ pt: '(0,5;\u00a00,333)', en: '(0.5,\u00a00.333)' });
  expect(tuple([0.5]).pt).toBe('0,5');
  expect(listed([1.5, { pt: 'dois', en: 'two' }])).toEqual({ pt: '1,5; dois', en: '1.5; two' });
  expect(listed([]).en).toBe('none');
});
