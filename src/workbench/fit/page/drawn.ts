import { extent, nice } from 'd3-array';
import { predict } from '../../../engine/fit/predict';
import type { FitProblem } from '../../../engine/fit/problem';
import type { Numbers } from '../../../engine/formula/tree';
import { evenlySpaced, type Interval } from '../../../engine/numerics/grid';
import type { Candidate } from '../candidate';
import { rowsToDraw, withRows } from '../light';
import type { Prepared } from '../prepare';

/** Enough for some fifty cycles. */
const CURVE_POINTS = { curve: 500, flow: 1200, map: 1200 };

/** Several populations fitted on pairs have no curve, so they are drawn line by line. */
export const isByLine = ({ method, series }: Candidate): boolean =>
  method === 'pairs' && series.length > 1;

export function spanOf(...lists: readonly (readonly number[])[]): Interval {
  const [low = 0, high = 1] = extent(lists.flatMap((list) => extent(list) as number[]));
  return low < high ? nice(low, high + (high - low) / 50, 10) : [low, low + 1];
}

/** Where each row goes on the horizontal axis. */
export function placesOf(
  candidate: Candidate,
  { problem, lines, origin }: Prepared,
): readonly number[] {
  if (isByLine(candidate)) return lines;
  const [inputs] = problem.inputs;
  return candidate.method === 'pairs' ? inputs : inputs.map((time) => time + origin);
}

export interface Drawn {
  /** With only the rows that are drawn. */
  problem: FitProblem;
  xs: readonly number[];
}

const known = new WeakMap<Prepared, Drawn>();

export function drawnOf(candidate: Candidate, prepared: Prepared): Drawn {
  if (!known.has(prepared)) {
    const rows = rowsToDraw(prepared.problem.observed);
    const places = placesOf(candidate, prepared);
    const xs = rows.map((row) => places[row]);
    known.set(prepared, { problem: withRows(prepared.problem, rows), xs });
  }
  return known.get(prepared)!;
}

/** The model's smooth curves for these values, over a stretch of the horizontal axis. */
export function curvesOf(
  candidate: Candidate,
  prepared: Prepared,
  values: Numbers,
  [from, to]: Interval,
): { xs: readonly number[]; columns: number[][] } {
  const { problem, xs } = drawnOf(candidate, prepared);
  const { model } = problem;
  if (isByLine(candidate)) return { xs, columns: predict(model, values, problem.inputs) };
  const [shift, first] = candidate.method === 'pairs' ? [0, from] : [prepared.origin, 0];
  const even = evenlySpaced([first, to - shift], CURVE_POINTS[model.kind]);
  const inputs = model.kind === 'map' ? [...new Set(even.map(Math.floor))] : even;
  return {
    xs: inputs.map((input) => input + shift),
    columns: predict(model, values, [inputs], false),
  };
}
