import { describe, expect, it } from 'vitest';
import type { Settings } from '../../../models/fields';
import { contentOf } from '../../draw';
import type { Goal, Prediction, Step } from '../../lesson';
import { assessed, bestFit, millionsIn, polynomialThrough, yearsUpTo } from './census';
import { cancel, curve, EARLY, earlyFit, least, residual, squares } from './squareSteps';
import { ceiling, forecast, overfit, pattern, trust } from './trustSteps';

// The fitted values are from SciPy (curve_fit, BarycentricInterpolator) on the official totals.

const questionOf = (step: Step) => contentOf(step, 0).question;
const wordsOf = (step: Step): string => JSON.stringify(contentOf(step, 0));

it('has every census, with the enslaved counted before 1870', () => {
  expect(yearsUpTo(2000)).toEqual(Array.from({ length: 16 }, (_, i) => 1850 + 10 * i));
  expect([1850, 1860, 1890, 2000].map(millionsIn)).toEqual([
    23.191876, 31.443321, 62.979766, 281.421906,
  ]);
});

describe('the fits', () => {
  it('to 1880 misses no census by 5%', () => {
    expect(earlyFit.values.r).toBeCloseTo(0.02580212, 7);
    expect(earlyFit.sse).toBeCloseTo(2.1107, 4);
    const [misses] = assessed(EARLY, earlyFit.values).residuals;
    const shares = yearsUpTo(1880).map((year, i) => Math.abs(misses[i]) / millionsIn(year));
    expect(Math.max(...shares)).toBeCloseTo(0.045, 3);
  });

  it('whose residuals cancel misses 1860 by over a million', () => {
    const r = contentOf(cancel, 0).scene!.values!.r as number;
    expect(r).toBeCloseTo(0.02617687, 7);
    expect(assessed(EARLY, { r }).residuals[0][1]).toBeCloseTo(1.301, 3);
  });

  it('of an exponential to 1940 leaves an arch', () => {
    const r = contentOf(pattern, 0).scene!.values!.r as number;
    const [misses] = assessed({ law: 'exponential', until: 1940 }, { r }).residuals;
    expect(misses.map((miss) => Math.round(miss) + 0)).toEqual([0, 3, 4, 7, 10, 11, 12, 8, 3, -16]);
  });

  it('of a logistic and a polynomial to 1940', () => {
    const { values, sse } = bestFit({ law: 'logistic', until: 1940 });
    expect(values.r).toBeCloseTo(0.03198986, 7);
    expect(values.K).toBeCloseTo(186.548, 3);
    expect(sse).toBeCloseTo(11.37803, 4);
    expect(polynomialThrough(1940)(1950)).toBeCloseTo(-309.337, 3);
  });
});

it.each([
  [curve, 'About 2.6% a year'],
  [residual, '50.2 - 57.1 = -6.9'],
  [squares, '0 + 1.21 + 1.69 + 4 = 6.9'],
  [least, 'The minimum is 2.11, at $r = 0.0258$'],
  [forecast, 'doubles every 27 years'],
  [forecast, '237 million, and 132 were counted. For 2000, it would give some 1100 million'],
  [ceiling, 'a sum of 778'],
  [ceiling, 'down to 11, with $r = 0.032$ and $K = 187$'],
  [overfit, 'was 151 million. The logistic gives 145; the polynomial, −309'],
  [trust, '187 \\\\pm 5$'],
])('step $0.id says "$1"', (step, words) => {
  expect(wordsOf(step)).toContain(words);
});

it('keeps the places of the true predictions, which stored progress refers to', () => {
  const outcomes = [forecast, overfit, trust].map(
    (step) => (questionOf(step) as Prediction).outcome,
  );
  expect(outcomes).toEqual([2, 1, 2]);
});

it('leads to the logistic fit whoever follows its advice, from any corner of the sliders', () => {
  const { miss } = questionOf(ceiling) as Goal;
  const ranges = contentOf(ceiling, 0).scene!.ranges!;
  const advice = (numbers: object) => miss({ numbers } as Settings)?.en;
  for (const start of ranges.r.flatMap((r) => ranges.K.map((K) => ({ r, K })))) {
    const numbers = { ...start };
    for (let moves = 0; moves < 300 && advice(numbers); moves++) {
      const words = advice(numbers)!;
      const sign = words.includes('raise') ? 1 : -1;
      if (words.includes('$r$')) numbers.r += sign * 0.0002;
      else numbers.K += sign * 2;
    }
    expect(advice(numbers), JSON.stringify(start)).toBeUndefined();
  }
});
