import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { both } from '../../language/tags';
import { type Language, LANGUAGES } from '../../language/text';
import { writeExactly, writeNumber } from '../../language/writeNumber';
import { judgeNumber } from '../judge';
import type { NumberQuestion } from '../lesson';
import { readAnswer } from './readAnswer';
import { shownAnswer } from './shown';
import { impliedScale } from './units';

type Asked = NumberQuestion & { scale?: number };

const asking = (answer: number, tolerance: number, rest: Partial<Asked> = {}): Asked => ({
  ...{ kind: 'number', prompt: both`…`, explanation: [], answer, tolerance },
  ...rest,
});

const QUESTIONS = {
  salmon: asking(10 * Math.exp(-2), 0.01, { scale: impliedScale('Count them in thousands.') }),
  logarithm: asking(Math.log(4), 0.01, { slips: [{ value: Math.log10(4), why: both`base` }] }),
  factor: asking(2690 / 2269, 0.015),
  interest: asking(100 * 1.02 ** 20, 1, { unit: '€' }),
  surplus: asking(8, 0.1, { unit: { pt: 'mil\u00a0t', en: 'thousand\u00a0t' } }),
  tonnes: asking(8000, 100, { unit: 't' }),
  grains: asking(64, 0),
  storks: asking(60, 0.4),
  females: asking(120, 0.5),
  coin: asking(0.25, 0.006),
  founders: asking(8 / 27, 0.001),
  lake: asking(1.967, 0.01, { unit: { pt: 'mil', en: 'thousand' } }),
  fish: asking(1967.3, 10, { unit: { pt: 'peixes', en: 'fish' } }),
  bank: asking(20, 0.1, { unit: { pt: 'milhões', en: 'million' } }),
  share: asking(200 / 3, 1, { unit: '%' }),
  gap: asking(-12.19, 0.7, { unit: { pt: 'salmões', en: 'salmon' } }),
  period: asking(1.5, 0.1, { unit: { pt: 'anos', en: 'years' } }),
  slow: asking(1.0213, 0.001),
};
type Name = keyof typeof QUESTIONS;

function replyTo(name: Name, typed: string, language: Language = 'pt'): string {
  const question = QUESTIONS[name];
  const entry = readAnswer(typed, { ...question, language });
  if ('fault' in entry) return `unread: ${entry.fault.en}`;
  const { why } = judgeNumber(question, entry.values);
  return why ? `wrong: ${why.en}` : 'right';
}

describe.each(LANGUAGES)('in %s', (language) => {
  it.each<[Name, right: string, wrong: string]>([
    ['salmon', '1.353', '1.535'],
    ['salmon', '1,353', '1,535'],
    ['salmon', '≈1,35', '≈1,53'],
    ['salmon', 'x=1,35', 'x=1,53'],
    ['salmon', 'x₁ ≈ 1.35.', 'x₁ ≈ 1.53.'],
    ['salmon', '10e^-2', '10e^2'],
    ['salmon', '5×2×e^(−2', '5×2×e^(−3'],
    ['salmon', '5 x 2 x e^-2', '5 x 3 x e^-2'],
    ['salmon', '10e⁻²', '10e⁻¹'],
    ['salmon', '10/e^2 =', '10/e ='],
    ['salmon', '1,35 milhares', '1,35 milhões'],
    ['salmon', '1353 salmões', '135 salmões'],
    ['logarithm', '1.386', '1.836'],
    ['logarithm', 'ln(4)', 'ln(3)'],
    ['logarithm', 'ln 4', 'ln 5'],
    ['logarithm', 'LN(4)', 'log10(4)'],
    ['logarithm', '2ln2', '2ln3'],
    ['logarithm', 'x* = ln 4 = 1,39', 'x* = ln 4 = 0,6'],
    ['factor', '1.186', '1.286'],
    ['factor', '2690/2269', '2269/2690'],
    ['factor', '2.690/2.269', '2.269/2.690'],
    ['interest', '148.595', '140.595'],
    ['interest', '149 euros', '140 euros'],
    ['interest', '149€', '140€'],
    ['interest', '€149', '€140'],
    ['interest', '100(1+2%)^20', '100(1+2%)^21'],
    ['surplus', '8 mil t', '9 mil t'],
    ['surplus', '8 mil', '9 mil'],
    ['surplus', '8000 t', '8 t'],
    ['surplus', '8 thousand tonnes a year', '8 million tonnes a year'],
    ['tonnes', '8 mil toneladas/ano', '80 mil toneladas/ano'],
    ['tonnes', '8.000', '9.000'],
    ['tonnes', '8,000 t', '9,000 t'],
    ['tonnes', '8×10³', '8×10⁴'],
    ['grains', '2^6', '2^7'],
    ['grains', '64 grãos', '63 grãos'],
    ['grains', '64', '64 mil'],
    ['storks', 'x=60', 'x=50'],
    ['storks', 'cerca de 60 cegonhas', 'cerca de 50 cegonhas'],
    ['females', '120 fêmeas', '121 fêmeas'],
    ['females', '40*1,5+30*2', '40*1,5+30'],
    ['coin', '25%', '50%'],
    ['coin', '25 por cento', '0,25 por cento'],
    ['coin', '¼', '½'],
    ['founders', '(2/3)^3', '(2/3)^2'],
    ['founders', '8/27', '8/9'],
    ['lake', '1,97 mil', '1,79 mil'],
    ['lake', '1967 peixes', '1697 peixes'],
    ['fish', '1,97 mil', '1,97'],
    ['bank', '20 milhões', '20 mil'],
    ['bank', '20 000 000 baleias', '20 mil milhões de baleias'],
    ['share', '67%', '33%'],
    ['share', 'pelo menos 67%', 'pelo menos 33%'],
    ['share', 'A partir de 67', 'A partir de 33'],
    ['females', 'no mínimo 120 fêmeas', 'at least 121'],
    ['share', '200/3%', '100/3%'],
    ['share', '(1-1/3)*100', '(1-2/3)*100'],
    ['share', '100% − 33%', '100% − 66%'],
    ['gap', '-12 salmões', '12 salmões'],
    ['period', '1,5 anos', '2,5 anos'],
  ])('%s takes "%s" and not "%s"', (name, right, wrong) => {
    expect(replyTo(name, right, language)).toBe('right');
    expect(replyTo(name, wrong, language)).toMatch(/^wrong/);
  });

  it('reads back any number as the site writes it', () => {
    const numbers = fc.double({ min: -1e12, max: 1e12, noNaN: true });
    fc.assert(
      fc.property(numbers, (number) => {
        const value = Math.abs(number) < 1e-100 ? 0 : +number.toPrecision(6);
        for (const typed of [writeExactly(value, language), writeNumber(value, language, 12)]) {
          expect(readAnswer(typed, { language })).toHaveProperty(
            'values',
            expect.arrayContaining([value]),
          );
        }
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('answers any text with values or a reason', () => {
    const pieces = [...'019.,+-*/^()%=≈ xet€$|{<!_', 'ln', 'log', 'mil', 'max', '\\frac', '²'];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (typed) => {
        const entry = readAnswer(typed.join(''), { language, unit: '%' });
        if ('fault' in entry) expect(entry.fault[language]).not.toContain('$');
        else expect(entry.values.length && entry.values.every(Number.isFinite)).toBe(true);
      }),
      { seed: 1, numRuns: 1500 },
    );
  });
});

it.each<[Name, string, RegExp]>([
  ['lake', '1967', /1000 times too large.*“thousand”/],
  ['surplus', '8000', /1000 times too large/],
  ['bank', '20 000 000', /times too large.*“million”/],
  ['tonnes', '8', /1000 times too small.*“t”/],
  ['coin', '25', /100 times too large.*% sign/],
  ['share', '2/3', /100 times too small/],
  ['logarithm', '0.602', /base/],
  ['logarithm', '1.420', /1\.42 is close/],
])('%s answers "%s" with %s', (name, typed, reply) => {
  expect(replyTo(name, typed)).toMatch(reply);
});

it.each<[Name, string, boolean]>([
  ['salmon', '10×0,14', true],
  ['salmon', '1,3', false],
  ['founders', '0,667^3', true],
  ['founders', '0,30', true],
  ['founders', '0,29', false],
  ['interest', '100×1,5', true],
  ['lake', '2', false],
  ['slow', '1,03', false],
  ['slow', '1', false],
  ['females', '120,8', false],
])('in %s, rounding excuses "%s": %s', (name, typed, isRight) => {
  expect(replyTo(name, typed) === 'right').toBe(isRight);
});

it.each([
  ['', 'Write a number'],
  ['x =', 'cannot work out “x”'],
  ['não sei', 'cannot work out “não”'],
  ['2x+1', 'cannot work out “x”'],
  ['5 ao quadrado', 'cannot work out “ao”'],
  ['8//27', 'cannot work out “/”'],
  ['3+', 'unfinished'],
  ['ln', 'unfinished'],
  ['1 1/2', 'two numbers in a row'],
  ['1,2,3', 'not a number'],
  ['2)', 'bracket'],
  ['1/0', 'no value'],
  ['ln(-1)', 'no value'],
  ['9^9^9', 'no value'],
  ['18 meses', 'Answer in years'],
  ['1'.repeat(81), 'up to 80 characters'],
])('"%s" is not judged: %s', (typed, reason) => {
  expect(replyTo('period', typed)).toMatch(/^unread/);
  expect(replyTo('period', typed)).toContain(reason);
});

it.each([
  ['1,353', [1.353]],
  ['1.353', [1.353, 1353]],
  ['log 100', [Math.log(100), 2]],
  ['9^1/2', [4.5, 3]],
])('a Portuguese reader is shown that "%s" is %j', (typed, values) => {
  expect(readAnswer(typed, { language: 'pt' })).toMatchObject({
    likely: values.map((value) => expect.closeTo(value, 12)),
  });
});

it.each([
  [undefined, '1.39', undefined],
  [1.39, '1.39', undefined],
  [1.386, '1.386', undefined],
  [1.38, '1.39', 'You answered 1.38, which is close enough.'],
  [2, '1.39', 'You answered 2.'],
])('after %s for ln 4, the box says %s', (given, box, note) => {
  const shown = shownAnswer(QUESTIONS.logarithm, given);
  expect([shown.box.en, shown.note?.en]).toEqual([box, note]);
});

it('keeps the zero of a rounded answer, and adds none to an exact one', () => {
  expect([15.02, 15].map((answer) => shownAnswer(asking(answer, 0.3)).box.pt)).toEqual([
    '15,0',
    '15',
  ]);
});

it('learns what a variable counts from the words of its step', () => {
  const said = ['In millions, $x$…', 'There are $x_n$ thousand salmon', 'A thousand years'];
  expect(said.map(impliedScale)).toEqual([1e6, 1e3, 1]);
});
