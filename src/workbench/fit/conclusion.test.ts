import { describe, expect, it } from 'vitest';
import { predict } from '../../engine/fit/predict';
import { findCandidate } from './candidates';
import { conclude } from './conclusion';
import { knownTo, writeKnown } from './precision';
import { schoolForm } from './schoolForm';
import { fitTo, upTo } from './series.test-support';
import { amount } from './units';

function said(id: string, times: number[], observed: number[][], fixed?: { Rec0: 0 }): string[] {
  const { candidate, prepared, result } = fitTo(id, times, observed, fixed && { fixed });
  const { headline, reason } = conclude(candidate, prepared, result);
  return [headline, reason].map(({ en }) => en.replaceAll('\u00a0', ' '));
}

const days = upTo(21);
/** With errors of ±1 in turn. */
const counted = (curve: (t: number) => number): number[][] => [
  days.map((t) => curve(t) + (-1) ** t),
];
const sCurve = (r: number, m: number) => (t: number) => 600 / (1 + Math.exp(-r * (t - m)));

describe('the headline', () => {
  it.each<[string, (t: number) => number, RegExp]>([
    ['line', (t) => 900 - 30 * t, /^It falls by about 30 birds per day/],
    ['line', () => 50, /no clear rise or fall/],
    ['logistic', () => 50, /no clear rise or fall/],
    ['malthus', (t) => 100 * 2 ** (t / 5), /doubles in about 5 days/],
    ['malthus', (t) => 9000 * 2 ** (-t / 4), /halves in about 4 days/],
    ['malthus', sCurve(0.6, 8), /poorly/],
    ['logarithmic', (t) => 80 * Math.log(t + 1), /rises ever more slowly/],
    ['logistic', sCurve(0.6, 8), /levels off at about 600 birds/],
    ['logistic', sCurve(-0.6, 8), /falls from a level of about 600 birds/],
    ['logistic', sCurve(0.3, 19), /^Still growing/],
    ['logistic', (t) => 100 * 2 ** (t / 5), /doubles in about 5/],
    ['logistic', (t) => 500 * Math.exp(-((t - 10) ** 2) / 9), /poorly/],
    ['gompertz', (t) => 600 * Math.exp(-Math.exp(-0.1 * (t - 15))), /^Still growing/],
  ])('of %s for %s', (id, curve, expected) => {
    expect(said(id, days, counted(curve))[0]).toMatch(expected);
  });

  it('calls a ceiling beyond the data a projection, and gives the typical error', () => {
    const [, reason] = said('logistic', days, counted(sCurve(0.3, 19)));
    expect(reason).toMatch(/only a projection\. Typical error: (1|0\.9\d) birds/);
  });

  it('gives the period of small cycles as 2π/√(ad), and none for part of a cycle', () => {
    const truth = { a: 1, b: 0.1, c: 0.01, d: 0.64, x0: 70, y0: 10 };
    const headlineFor = (times: number[]): string =>
      said(
        'lotka-volterra',
        times,
        predict(findCandidate('lotka-volterra')!.model, truth, [times]),
      )[0];
    expect(headlineFor(days)).toContain('a cycle of about 7.9 days');
    expect(headlineFor(days.map((t) => t / 5))).not.toContain('cycle');
  });

  it('gives an outbreak’s peak, N − (1 + ln R)·γ/β', () => {
    const truth = { beta: 0.001, gamma: 0.25, S0: 999, I0: 1, Rec0: 0 };
    const [, infected] = predict(findCandidate('sir-continuous')!.model, truth, [days]);
    const unseen = days.map(() => NaN);
    const [headline, reason] = said('sir-continuous', days, [unseen, infected, unseen], {
      Rec0: 0,
    });
    expect(headline).toContain('peaks');
    expect(reason).toMatch(/about 400 birds.*infects about 4\./);
  });

  it('gives the equilibrium of a map, (k − 1)/c', () => {
    const stocks = days.map((k) => 50 * k + 25);
    const next = stocks.map((x) => (3 * x) / (1 + 0.004 * x));
    expect(said('beverton-holt', stocks, [next])[0]).toContain('equilibrium at about 500 birds');
  });

  it('takes no markup from a heading', () => {
    const { prepared } = fitTo('line', days, [days]);
    const counts = [{ name: '$x$ **a** [[b|c]]', unit: '' }];
    expect(amount({ value: 5, digits: 2 }, { ...prepared, counts }).en).not.toMatch(/[$*[]/);
  });
});

it.each([
  [0.50012, 0.023, '0.500'],
  [663.02, 1.7, '663.0'],
  [48_321, 2300, '48\u202f300'],
  [9.996, 0.5, '10.0'],
  [1.4763e10, 2.3e9, '1.48\u00a0×\u00a010¹⁰'],
  [1e-9, 0.3, '0'],
])('%d ± %d is written %s', (value, error, text) => {
  expect(writeKnown(knownTo(value, error), 'en')).toBe(text);
});

it('writes the logistic as schools do, for a rise and for a fall', () => {
  expect(schoolForm({ r: 0.5, K: 600, x0: 10 }, 15).pt).toContain('{600}{1+59\\,e^{-0{,}5\\,t}}');
  expect(schoolForm({ r: -0.7, K: 420, x0: 400 }, 9).en).toContain('{420}{1+0.05\\,e^{0.7\\,t}}');
});
