import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { normal } from '../../engine/fit/noise';
import { assess, predict } from '../../engine/fit/predict';
import { createRandom } from '../../engine/numerics/random';
import { findCandidate } from './candidates';
import { conclude } from './conclusion';
import { rowsToDraw, withShortKey } from './light';
import { fitTo, upTo } from './series.test-support';

function columnsOf(file: string): number[][] {
  const text = readFileSync(new URL(`cases/${file}.csv`, import.meta.url), 'utf8');
  const rows = text.trim().split('\n').slice(1);
  return rows[0].split(',').map((_, i) => rows.map((row) => parseFloat(row.split(',')[i])));
}

describe('the optimum is SciPy’s', () => {
  it.each([
    ['long-history', 'logistic', { r: 0.017471, K: 1.4763e10 }],
    ['decline', 'logistic', { r: -0.69751, K: 420.41 }],
    ['seasons', 'logistic', { r: 0.52987, K: 269.52 }],
    ['many-cycles', 'lotka-volterra', { a: 1.6815, b: 0.029842, c: 0.0060642, d: 1.1279 }],
  ])('%s', (file, id, reference) => {
    const [times, ...observed] = columnsOf(file);
    const { values } = fitTo(id, times, observed).result;
    for (const [name, value] of Object.entries(reference))
      expect(values[name] / value, name).toBeCloseTo(1, 3);
  });

  it('and its period is told, though the peaks are uneven', () => {
    const [times, ...observed] = columnsOf('many-cycles');
    const { candidate, prepared, result } = fitTo('lotka-volterra', times, observed);
    // The prey peak on day 2.0 and, six cycles later, on day 32.0.
    expect(conclude(candidate, prepared, result).headline.en).toMatch(
      /cycle of about (4\.9|5|5\.1)\sdays/,
    );
  }, 30_000);

  it('with the standard error of a start that is derived', () => {
    const [times, counts] = columnsOf('seasons');
    const { estimates } = fitTo('logistic', times, [counts]).result;
    expect(estimates[2].standardError).toBeCloseTo(1.1097, 3);
  });
});

it('keeps in step with twenty noisy cycles', () => {
  const truth = { a: 1.1, b: 0.05, c: 0.002, d: 0.6, x0: 700, y0: 12 };
  const random = createRandom(3);
  const times = upTo(170);
  const observed = predict(findCandidate('lotka-volterra')!.model, truth, [times]).map((column) =>
    column.map((x) => x * Math.exp(0.2 * normal(random))),
  );
  const { prepared, result } = fitTo('lotka-volterra', times, observed);
  expect(result.sse).toBeLessThan(assess(prepared.problem, truth).sse);
}, 30_000);

it.each([
  ['line', { a: -3, b: 200 }],
  ['logarithmic', { a: 4, b: 12, c: 1 }],
  ['gompertz', { r: 0.9, K: 500, m: 25 }],
  ['gompertz', { r: -0.2, K: 500, m: 15 }],
  ['logistic', { r: -0.6, K: 80, x0: 80 / (1 + Math.exp(-0.6 * 28)) }],
  ['logistic', { r: 0.2, K: 80, x0: 300 }],
])('%s recovers %o', (id, truth) => {
  const times = upTo(40);
  const { values } = fitTo(id, times, predict(findCandidate(id)!.model, truth, [times])).result;
  for (const [name, value] of Object.entries(truth)) expect(values[name] / value).toBeCloseTo(1, 5);
});

it.each([
  ['logistic', 'malthus'],
  ['logarithmic', 'logarithmic'],
  ['ricker', 'ricker'],
  ['hassell', 'beverton-holt'],
  ['hassell', 'ricker'],
  ['maynard-smith-slatkin', 'beverton-holt'],
  ['generalized-beverton-holt', 'beverton-holt'],
  ['modified-ricker', 'ricker'],
])(
  '%s, with nothing held, fits no worse than %s',
  (general, special) => {
    const walks = fc.record({
      seed: fc.nat(),
      drift: fc.constantFrom(-0.4, 0, 0.1, 0.5),
      scale: fc.constantFrom('values' as const, 'logs' as const),
    });
    const holds = fc.property(walks, ({ seed, drift, scale }) => {
      const random = createRandom(seed);
      let [time, count] = [0, 10 ** (6 * random())];
      const times = upTo(14).map(() => (time += Math.exp(1.5 * normal(random))));
      const counts = times.map(() => (count *= Math.exp(drift + 0.3 * normal(random))));
      const wide = fitTo(general, times, [counts], { scale, fixed: {} }).result;
      const narrow = fitTo(special, times, [counts], { scale }).result;
      expect(wide.sse).toBeLessThanOrEqual(narrow.sse * (1 + 1e-5));
    });
    fc.assert(holds, { numRuns: 10, seed: 1 });
  },
  30_000,
);

describe('a long table', () => {
  const times = upTo(20_000);
  const counts = times.map((t) => (t === 12_345 ? 1e6 : 5 + 2 * t));

  it('is fitted on every row', () => {
    const { a } = fitTo('line', times, [counts]).result.values;
    const lever = (12_345 - 9999.5) / ((20_000 * (20_000 ** 2 - 1)) / 12);
    expect(a).toBeCloseTo(2 + (1e6 - 5 - 2 * 12_345) * lever, 6);
  });

  it('is drawn by a sample that keeps its outliers', () => {
    const rows = rowsToDraw([counts]);
    expect(rows.length).toBeLessThanOrEqual(4001);
    expect(rows).toContain(12_345);
  });

  it('has a short key that one changed count alters, and reaches the worker whole', () => {
    const { model } = findCandidate('line')!;
    const [first, second] = [counts, counts.map((x, k) => (k === 7 ? -x : x))].map((column) =>
      withShortKey({ model, inputs: [times], observed: [column], scale: 'values' }),
    );
    expect(JSON.stringify(first).length).toBeLessThan(400);
    expect(JSON.stringify(first)).not.toBe(JSON.stringify(second));
    expect(structuredClone(first).observed).toEqual([counts]);
  });
});
