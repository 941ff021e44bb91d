import { sum, variance } from 'd3-array';
import type { FitProblem } from './problem';

/** For each series, the sum of squares about its mean, on the problem's scale. */
export function variations({ observed, scale }: FitProblem): number[] {
  return observed.map((column) => {
    const known = column.filter(Number.isFinite);
    const spread = variance(scale === 'logs' ? known.map(Math.log) : known);
    return spread ? (known.length - 1) * spread : 0;
  });
}

/** How well a curve follows one series. */
export interface Quality {
  series: number;
  /** The root of the mean squared residual, on the problem's scale. */
  typicalError: number;
  /** The share of the variation that is left, 1 − R². */
  unexplained: number;
  /** Neighbouring residuals are more alike than chance would make them. */
  hasPattern: boolean;
}

const variationsByProblem = new WeakMap<FitProblem, number[]>();

/** For each series that was observed. `residuals` are those of `assess`. */
export function qualityOf(problem: FitProblem, residuals: readonly number[][]): Quality[] {
  const totals = variationsByProblem.get(problem) ?? variations(problem);
  variationsByProblem.set(problem, totals);
  return residuals.flatMap((column, series) => {
    const misses = column.filter((miss) => !Number.isNaN(miss));
    const { length } = misses;
    if (!length) return [];
    const sse = sum(misses, (miss) => miss * miss);
    // Durbin and Watson's ratio is 2 ± 2/√n for independent errors, and small for a drift.
    const ratio = sum(misses, (miss, k) => (miss - misses[k - 1]) ** 2) / sse;
    const size = problem.scale === 'logs' ? length : sum(problem.observed[series], (y) => y * y);
    const unexplained = sse <= 1e-14 * size ? 0 : sse / totals[series];
    const hasPattern = unexplained > 1e-6 && ratio < Math.min(1.2, 2 - 3.6 / Math.sqrt(length));
    return { series, typicalError: Math.sqrt(sse / length), unexplained, hasPattern };
  });
}
