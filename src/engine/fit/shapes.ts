import { max, min, pairs } from 'd3-array';
import { valueOf } from '../formula/rule';
import type { Numbers } from '../formula/tree';
import { dot } from '../numerics/dot';
import { evenlySpaced } from '../numerics/grid';
import { clamp, type Point, sumOfSquares } from './descend';
import { predict, residualsOf } from './predict';
import { type FitProblem, thin } from './problem';

const RATES = 12;
const MOMENTS = 13;

/** The factor that brings a curve nearest to the observations. */
function bestFactor({ observed: [observed], scale }: FitProblem, curve: number[]): number {
  const rows = [...observed.keys()].filter((k) => !Number.isNaN(observed[k]));
  if (scale === 'logs') {
    const total = rows.reduce((sum, k) => sum + Math.log(observed[k] / curve[k]), 0);
    return Math.exp(total / rows.length);
  }
  const top = max(curve) ?? NaN;
  const [ys, xs] = [rows.map((k) => observed[k]), rows.map((k) => curve[k] / top)];
  return dot(xs, ys) / dot(xs, xs) / top;
}

/**
 * For a model with a `shape`, the best curve at each rate, best first. The rates run from a change
 * that takes all the data to one between two rows, and the moments follow the rows, however uneven.
 */
export function* shapedGuesses(problem: FitProblem): Generator<void, Point[]> {
  const { model, inputs, fixed } = problem;
  const { shape, parameters } = model;
  const [times] = inputs;
  const span = times.at(-1)! - times[0];
  if (!shape || !(span > 0)) return [];
  const gap = min(pairs(times, (a, b) => b - a || NaN))!;
  const rates = evenlySpaced([Math.log(0.3 / span), Math.log(3 / gap)], RATES).map(Math.exp);
  const moments = Object.values(shape).join().includes('moment')
    ? [times[0] - span / 4, ...thin(problem, MOMENTS).inputs[0], times.at(-1)! + span / 4]
    : [0];
  function valuesAt(given: Numbers): Numbers {
    const entries = parameters.map((each) => [
      each.name,
      clamp(valueOf(shape![each.name], given), each),
    ]);
    return { ...Object.fromEntries(entries), ...fixed };
  }
  const points: Point[] = [];
  for (const rate of rates.flatMap((each) => [each, -each])) {
    let best: Point = { values: {}, sse: Infinity };
    for (const moment of moments) {
      const [curve] = predict(model, valuesAt({ rate, moment, size: 1 }), inputs);
      const values = valuesAt({ rate, moment, size: bestFactor(problem, curve) });
      const sse = sumOfSquares(residualsOf(problem, values, false));
      if (sse < best.sse) best = { values, sse };
    }
    if (best.sse < Infinity) points.push(best);
    yield;
  }
  return points.sort((a, b) => a.sse - b.sse);
}
