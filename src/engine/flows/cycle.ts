import type { Interval } from '../numerics/grid';
import { type Dynamics, type Flow, ratesAt, type State } from './flow';
import { integrate, sample, type Solution } from './integrate';
import { TRACE } from './march';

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
const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
];

/** The average of `f` along an orbit, by Gauss's rule on each step. */
function meanAlong({ knots, at, end }: Solution, f: (state: State) => number): number {
  let sum = 0;
  for (let k = 1; k < knots.length; k++) {
    const length = knots[k] - knots[k - 1];
    for (const [node, weight] of GAUSS)
      sum += length * weight * f(at(knots[k - 1] + node * length));
  }
  return sum / end;
}

/** The trace of the matrix that carries a small departure once round the turn. */
function monodromyTrace(flow: Flow, turn: Solution): number {
  const n = flow.size;
  // The state is the matrix, row by row, and then the time.
  const departures: Dynamics = {
    size: n * n + 1,
    signed: true,
    keepsSign: [],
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
  return identity.reduce<number>((sum, isDiagonal, k) => sum + isDiagonal * last[k], 0);
}

/**
 * The divergence, less the growth per head of each population. That averages to zero round a cycle,
 * but in a huge swing its error alone would pass for attraction.
 */
function divergenceOf(flow: Flow): (state: State) => number {
  const { size, keepsSign } = flow;
  const [point, rates, slopes] = [size, size, size * size].map((n) => new Float64Array(n));
  return (state) => {
    for (let i = 0; i < size; i++) point[i] = keepsSign[i] ? Math.max(state[i], TRACE) : state[i];
    flow.rates(point, rates);
    flow.slopes(point, slopes);
    let sum = 0;
    for (let i = 0; i < size; i++)
      sum += slopes[i * (size + 1)] - (keepsSign[i] ? rates[i] / point[i] : 0);
    return sum;
  };
}

/** One multiplier is 1, and Liouville's formula gives the product of the others. */
function floquetExponent(flow: Flow, turn: Solution): number {
  const divergence = meanAlong(turn, divergenceOf(flow));
  if (flow.size === 2) return divergence;
  const half = (monodromyTrace(flow, turn) - 1) / 2;
  const discriminant = half ** 2 - Math.exp(divergence * turn.end);
  if (discriminant <= 0) return divergence / 2;
  return Math.log(Math.abs(half) + Math.sqrt(discriminant)) / turn.end;
}

/** Measures the cycle that returns to `point` after `period`. */
export function describeCycle(flow: Flow, point: State, period: number, tolerance?: number): Cycle {
  const events = point.map((_, i) => ({ value: (state: State) => ratesAt(flow, state)[i] }));
  const turn = integrate(flow, point, period, { events, tolerance });
  const extremes = [point, ...turn.hits.map(({ state }) => state)];
  const exponent = floquetExponent(flow, turn);
  const isNeutral = Math.abs(exponent * period) < NEUTRAL;
  return {
    point,
    period,
    ranges: point.map((_, i) => {
      const values = extremes.map((state) => state[i]);
      return [Math.min(...values), Math.max(...values)];
    }),
    means: point.map((_, i) => meanAlong(turn, (state) => state[i])),
    exponent: isNeutral ? 0 : exponent,
    stability: isNeutral ? 'neutral' : exponent < 0 ? 'stable' : 'unstable',
    path: sample(turn, 120).values,
  };
}
