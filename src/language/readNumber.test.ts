import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LONGEST_NUMBER, readNumber, readPlainNumber } from './readNumber';
import { LANGUAGES } from './text';
import { writeExactly } from './writeNumber';

describe.each(LANGUAGES)('in %s', (language) => {
  test.each([
    ['3,25', 3.25],
    ['3.25', 3.25],
    [' +2 ', 2],
    [',5', 0.5],
    ['2,', 2],
    ['0,125', 0.125],
    ['0.125', 0.125],
    ['1234,567', 1234.567],
    ['10 000', 10_000],
    ['12\u202f500,5', 12_500.5],
    ['1.000.000', 1e6],
    ['1,000,000', 1e6],
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1e-3', 0.001],
    ['2,5E3', 2500],
    ['−2', -2],
    ['1e−3', 0.001],
    ['1/2', 0.5],
    ['-1,5 / 3', -0.5],
    ['-0', 0],
    ['50%', 0.5],
    ['0,7 % ', 0.007],
  ])('"%s" is %d', (typed, value) => {
    expect(readNumber(typed, language)).toEqual({ value, ambiguous: false });
  });

  test.each(['', ' ', 'abc', '-', '.', '1e', '2x', '1,2,3', '1.2.3', '1,2.3', '--1', '0x10'])(
    '"%s" is not a number',
    (typed) => expect(readNumber(typed, language)).toBeUndefined(),
  );

  test.each(['Infinity', 'NaN', '1/0', '1/', '/2', '1/2/3', '%', '5%%', '5%2', '1e999/1e999'])(
    '"%s" has no value',
    (typed) => expect(readNumber(typed, language)).toBeUndefined(),
  );

  test('there is a longest number', () => {
    expect(readNumber('1'.repeat(LONGEST_NUMBER), language)).toBeDefined();
    expect(readNumber('1'.repeat(LONGEST_NUMBER + 1), language)).toBeUndefined();
  });

  test('whatever a field shows is read back exactly', () => {
    const thousandths = fc.integer({ min: -999_999, max: 999_999 }).map((n) => n / 1000);
    const any = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(fc.oneof(any, thousandths), (value) => {
        expect(readNumber(writeExactly(value, language), language)?.value).toBe(value + 0);
      }),
      { numRuns: 300 },
    );
  });
});

test.each([
  ['10.000', 10_000, 10],
  ['10,000', 10, 10_000],
  ['1/1.000', 0.001, 1],
])('"%s" follows the language, and is flagged', (typed, pt, en) => {
  expect(readNumber(typed, 'pt')).toEqual({ value: pt, ambiguous: true });
  expect(readNumber(typed, 'en')).toEqual({ value: en, ambiguous: true });
});

test('an address takes a decimal point and nothing else', () => {
  expect(['10.000', '-1e-3', '.5'].map(readPlainNumber)).toEqual([10, -0.001, 0.5]);
  for (const text of ['', '2,5', '1/2', ' 1', '0x10', 'Infinity']) {
    expect(readPlainNumber(text), text).toBeUndefined();
  }
});
