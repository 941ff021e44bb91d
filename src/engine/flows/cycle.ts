import { dot } from '../numerics/dot';
import { boundsOf, type Interval } from '../numerics/grid';
import { replaced } from '../numerics/replaced';
import { findRoot } from '../numerics/roots';
import { type Dynamics, type Flow, ratesAt, type State } from './flow';
import { integrate, sample, type Solution } from './integrate';
import { eigenvalues } from './linear';
import { withTrace } from './march';

export interface Cycle {
  /** A state on the cycle. */
  point: State;
  period: number;
  /** The least and the greatest value of each variable. */
  ranges: Interval[];
  /** The average of each variable over a period. */
  means: number[];
  /** The Floquet exponent: the rate at which a departure from the cycle grows. */
  exponent: number;
  /** A neutral cycle is one of a family of closed orbits. */
  stability: 'stable' | 'unstable' | 'neutral';
  /** One turn: `path[i]` lists the values of variable i. */
  path: number[][];
}

/** A departure that changes by less than this share in one turn is taken not to change. */
const NEUTRAL = 1e-6;
const GAUSS_NODES = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const GAUSS_WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

/** The nodes of Gauss's rule on each step, and both ends. With these weights, a sum is an average. */
function nodesOf({ knots, end }: Solution): { times: number[]; weights: number[] } {
  const [times, weights] = [[0], [0]];
  for (let k = 1; k < knots.length; k++) {
    const length = knots[k] - knots[k - 1];
    for (let j = 0; j < GAUSS_NODES.length; j++) {
      times.push(knots[k - 1] + GAUSS_NODES[j] * length);
      weights.push((length * GAUSS_WEIGHTS[j]) / end);
    }
  }
  times.push(end);
  weights.push(0);
  return { times, weights };
}

/** The matrix that carries a small departure once round the turn. */
function monodromy(flow: Flow, turn: Solution): number[][] {
  const n = flow.size;
  // The state is the matrix, row by row, and then the time.
  const departures: Dynamics = {
    size: n * n + 1,
    signed: true,
    keepsSide: [],
    rates(state, out) {
      const jacobian = flow.jacobian(turn.at(state[n * n]));
      for (let k = 0; k < n * n; k++) {
        const row = jacobian[Math.floor(k / n)];
        out[k] = row.reduce((sum, slope, j) => sum + slope * state[j * n + (k % n)], 0);
      }
      out[n * n] = 1;
    },
  };
  const identity = Array.from({ length: n * n }, (_, k) => (k % (n + 1) ? 0 : 1));
  const { last } = integrate(departures, [...identity, 0], turn.end, { tolerance: 1e-9 });
  return turn.last.map((_, i) => last.slice(i * n, (i + 1) * n));
}

/** The same by following neighbouring orbits, for slopes know nothing of what a jump does to them. */
function monodromyAcrossJumps(flow: Flow, turn: Solution): number[][] {
  // The turn may well begin on a jump.
  const from = turn.at(0.3719 * turn.end);
  const columns = flow.frame.map(([low, high], j) => {
    const gap = 1e-4 * (high - low);
    const [ahead, behind] = [gap, -gap].map(
      (by) => integrate(flow, replaced(from, j, from[j] + by), turn.end).last,
    );
    return ahead.map((x, i) => (x - behind[i]) / (2 * gap));
  });
  return from.map((_, i) => columns.map((column) => column[i]));
}

/**
 * The divergence at each state, less, in a plane, the growth per head of each population. That averages to zero
 * round a cycle, but in a huge swing its error alone would pass for attraction.
 */
function divergencesAt(flow: Flow, values: readonly number[][]): number[] {
  const { size, keepsSide } = flow;
  const [point, rates, slopes] = [size, size, size * size].map((n) => new Float64Array(n));
  return values[0].map((_, k) => {
    for (let i = 0; i < size; i++)
      point[i] = keepsSide[i] ? withTrace(values[i][k], values[i][0] || 1) : values[i][k];
    flow.rates(point, rates);
    flow.slopes(point, slopes);
    let sum = 0;
    for (let i = 0; i < size; i++)
      sum += slopes[i * (size + 1)] - (size === 2 && keepsSide[i] ? rates[i] / point[i] : 0);
    return sum;
  });
}

/** One multiplier is 1. In a plane, Liouville's formula gives the other. */
function floquetExponent(flow: Flow, turn: Solution, divergence: number): number {
  const hasJumps = !!flow.pieceAt;
  if (flow.size === 2 && !hasJumps) return divergence;
  const [own, ...others] = eigenvalues(
    (hasJumps ? monodromyAcrossJumps : monodromy)(flow, turn),
  ).sort((a, b) => Math.hypot(a.re - 1, a.im) - Math.hypot(b.re - 1, b.im));
  const largest = Math.max(...others.map(({ re, im }) => Math.hypot(re, im)));
  // How far the first is from 1 shows the error, which is large where a family of cycles doubles it.
  if (Math.abs(largest - 1) < 10 * Math.hypot(own.re - 1, own.im) + (hasJumps ? 1e-3 : 0)) return 0;
  if (hasJumps) return Math.log(largest) / turn.end;
  // Very small multipliers are lost in that error, but Liouville's formula gives their product.
  return Math.max(Math.log(largest) / turn.end, divergence / others.length);
}

/** Measures the cycle that returns to `point` after `period`. */
export function describeCycle(flow: Flow, point: State, period: number, tolerance?: number): Cycle {
  const turn = integrate(flow, point, period, { tolerance });
  const { times, weights } = nodesOf(turn);
  const values = point.map((_, i) => turn.along(i, times));
  const exponent = floquetExponent(flow, turn, dot(weights, divergencesAt(flow, values)));
  const isNeutral = Math.abs(exponent * period) < NEUTRAL;

  /** The value of a variable where it turns back, beside the node at which it is `found`. */
  function extreme(variable: number, found: number): number {
    const k = values[variable].indexOf(found);
    const rate = (time: number): number => ratesAt(flow, turn.at(time))[variable];
    // The two ends are the same point.
    const last = times.length - 1;
    const sides = k % last ? [k - 1, k] : [0, last - 1];
    const side = sides.find((j) => Math.sign(rate(times[j])) * rate(times[j + 1]) < 0);
    if (side === undefined) return found;
    return turn.at(findRoot(rate, times[side], times[side + 1]))[variable];
  }

  return {
    point,
    period,
    ranges: values.map(boundsOf).map(([least, most], i) => [extreme(i, least), extreme(i, most)]),
    means: values.map((list) => dot(weights, list)),
    exponent: isNeutral ? 0 : exponent,
    stability: isNeutral ? 'neutral' : exponent < 0 ? 'stable' : 'unstable',
    path: sample(turn, 120).values,
  };
}
