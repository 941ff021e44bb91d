import { Matrix, solve } from 'ml-matrix';
import type { Numbers } from '../formula/tree';
import { residualsOf } from './predict';
import { type FitParameter, type FitProblem, freeParameters, typicalSize } from './problem';
import { dot } from '../numerics/dot';

const LARGEST = 1e100;
/** A curve that rises after millennia starts from almost nothing. */
const SMALLEST = 1e-290;
/** A positive parameter changes by at most e³ times in one step. */
const LONGEST_LOG_STEP = 3;
/** Past this many observations, steps are chosen by one-sided differences, at half the cost. */
const MOST_CENTRAL = 2000;

export interface Point {
  values: Numbers;
  /** Infinity where the model has no value. */
  sse: number;
}

export interface Effort {
  iterations: number;
  /** The search ends when a step gains less than this share of the sum of squares. */
  gain: number;
  /** Whether to pay for central differences and a tighter integration. */
  isExact: boolean;
}

export function sumOfSquares(residuals: ArrayLike<number>): number {
  const sum = dot(residuals, residuals);
  return Number.isNaN(sum) ? Infinity : sum;
}

export const clamp = (value: number, { positive, min, max = LARGEST }: FitParameter): number =>
  Math.min(max, Math.max(min ?? (positive ? SMALLEST : -LARGEST), value));

/** `value` after a step along its own axis, which for a positive parameter is logarithmic. */
export const moved = (value: number, step: number, { positive }: FitParameter): number =>
  positive ? value * Math.exp(step) : value + step;

/** For each parameter, how fast the predictions rise along its axis. */
export function sensitivities(
  problem: FitProblem,
  values: Numbers,
  residuals: Float64Array,
  isExact: boolean,
  isCentral = isExact,
): Float64Array[] {
  return freeParameters(problem).map((parameter) => {
    const { name, positive, units } = parameter;
    // A step in proportion to a value near zero would be lost in rounding.
    const least = units && !positive ? 1e-2 * typicalSize(problem, units) : 0;
    const size = positive ? 1 : Math.max(Math.abs(values[name]), least) || 1e-3;
    const h = (isCentral ? 1e-5 : 1e-6) * size;
    const at = (step: number): Float64Array =>
      residualsOf(problem, { ...values, [name]: moved(values[name], step, parameter) }, isExact);
    const after = at(h);
    const before = isCentral ? at(-h) : residuals;
    const width = isCentral ? 2 * h : h;
    const slopes = new Float64Array(after.length);
    for (let i = 0; i < slopes.length; i++) {
      const slope = (before[i] - after[i]) / width;
      if (Number.isFinite(slope)) slopes[i] = slope;
    }
    return slopes;
  });
}

/** JᵀJ with a unit diagonal, so that parameters of very different sizes lose no digits. */
export function normalMatrix(columns: Float64Array[]): { matrix: Matrix; norms: number[] } {
  const norms = columns.map((column) => Math.sqrt(dot(column, column)));
  const rows = columns.map((a, i) => columns.map((b, j) => dot(a, b) / norms[i] / norms[j] || 0));
  return { matrix: new Matrix(rows), norms };
}

/** Levenberg–Marquardt within bounds. It pauses after each step. */
export function* descend(
  problem: FitProblem,
  start: Numbers,
  { iterations, gain, isExact }: Effort,
): Generator<void, Point & { hasConverged: boolean }> {
  const free = freeParameters(problem);
  let values = start;
  let residuals = residualsOf(problem, values, isExact);
  let sse = sumOfSquares(residuals);
  const isCentral = isExact && residuals.length <= MOST_CENTRAL;
  let damping = isExact ? 1e-6 : 1e-2;
  for (let iteration = 0; iteration < iterations && sse < Infinity; iteration++) {
    const columns = sensitivities(problem, values, residuals, isExact, isCentral);
    const pulls = columns.map((column) => dot(column, residuals));
    const active = free.flatMap(({ name, min, max }, i) =>
      !pulls[i] || !Number.isFinite(pulls[i]) || values[name] === (pulls[i] < 0 ? min : max)
        ? []
        : [i],
    );
    const before = sse;
    const normal = active.length ? normalMatrix(active.map((i) => columns[i])) : undefined;
    while (normal && sse === before && damping < 1e8) {
      const steps = solve(
        Matrix.eye(active.length, active.length, damping).add(normal.matrix),
        Matrix.columnVector(active.map((i, k) => pulls[i] / normal.norms[k])),
      );
      const trial = { ...values };
      let expected = 0;
      active.forEach((i, k) => {
        const { name, positive } = free[i];
        const most = positive ? LONGEST_LOG_STEP : Infinity;
        const step = steps.get(k, 0) / normal.norms[k];
        expected += step * pulls[i];
        trial[name] = clamp(
          moved(values[name], Math.max(-most, Math.min(most, step)), free[i]),
          free[i],
        );
      });
      if (!(expected > gain * sse)) break;
      const trialResiduals = residualsOf(problem, trial, isExact);
      const trialSse = sumOfSquares(trialResiduals);
      if (trialSse < sse) [values, residuals, sse] = [trial, trialResiduals, trialSse];
      damping = Math.max(1e-12, damping * (sse < before ? 0.2 : 8));
    }
    if (before - sse <= gain * sse) return { values, sse, hasConverged: true };
    yield;
  }
  return { values, sse, hasConverged: false };
}
