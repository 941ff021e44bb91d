import { findRoot } from '../../numerics/roots';
import { isState, iterate, iterateWithSlope, type Map1D, sizeAt } from './map';
import { orbit } from './orbit';
import { signAboveNoise, slopeAt } from './stability';

export interface Cycle {
  period: number;
  /** In the order visited, starting from the smallest. */
  points: number[];
  /** The product of the slopes around the cycle: it attracts when this is between −1 and 1. */
  multiplier: number;
}

export function cycleThrough(map: Map1D, x: number, period: number): Cycle {
  const points = [...orbit(map, x, period - 1).values];
  const first = points.indexOf(Math.min(...points));
  return {
    period,
    points: [...points.slice(first), ...points.slice(0, first)],
    multiplier: points.reduce((product, point) => product * slopeAt(map, point), 1) + 0,
  };
}

/** A point near `guess` that returns to itself after `period` steps, by Newton's method. */
export function periodicPointNear(map: Map1D, guess: number, period: number): number | undefined {
  let x = guess;
  for (let attempt = 0; attempt < 40 && isState(map, x); attempt++) {
    const [image, slope] = iterateWithSlope(map, x, period);
    if (Math.abs(image - x) <= 2 * Number.EPSILON * Math.abs(x)) return x;
    const correction = (image - x) / (1 - slope);
    x += correction;
    if (isState(map, x) && Math.abs(correction) <= 1e-12 * sizeAt(map, x)) return x;
  }
  return isState(map, x) && Math.abs(iterate(map, x, period) - x) <= 1e-12 * sizeAt(map, x)
    ? x
    : undefined;
}

/**
 * The limit of x under g = f^times, however slowly it is approached. While g is increasing, the
 * orbit can only creep to the first fixed point of g in its direction, so we walk there in strides.
 * `barriers` are known fixed points. Gives ±Infinity if nothing stops the walk, and undefined if g
 * turns back on the way.
 */
export function creepLimit(
  map: Map1D,
  x: number,
  times: number,
  barriers: readonly number[],
): number | undefined {
  const gap = (y: number): number => iterate(map, y, times) - y;
  const direction = Math.sign(gap(x));
  if (direction === 0) return x;
  const ahead = barriers.filter((barrier) => (barrier - x) * direction >= 0);
  const barrier = direction > 0 ? Math.min(...ahead) : Math.max(...ahead);
  let [from, short] = [x, x];
  for (
    let stride = Math.abs(gap(x)), count = 0;
    Math.abs(from) < 1e280;
    stride *= ++count < 80 ? 2 : 1e4
  ) {
    // Halving the way to a barrier keeps the walk from jumping over a root just before it.
    const room = Math.abs(barrier - from);
    if (room <= 1e-9 * Math.abs(barrier || x) && Number.isFinite(barrier)) return barrier;
    const to = from + direction * Math.min(stride, room / 2);
    if (!isState(map, to)) return undefined;
    const [image, slope] = iterateWithSlope(map, to, times);
    const side = signAboveNoise(image - to, to);
    // Near zero, a formula such as ln(1 + x) has far more rounding than x itself.
    if (side === -direction && Math.abs(image - to) > map.rounding(0, to))
      return findRoot(gap, short, to);
    if (side !== -direction) short = to;
    if (!(slope >= 0)) return undefined;
    from = to;
  }
  return direction * Infinity;
}

/** The shortest attracting cycle at `x`, given that x returns after `times` steps. */
export function attractingCycleAt(map: Map1D, x: number, times: number): Cycle | undefined {
  for (let period = 1; period <= times; period++) {
    if (times % period) continue;
    const point = periodicPointNear(map, x, period);
    if (point === undefined || Math.abs(point - x) > 1e-3 * sizeAt(map, x)) continue;
    const cycle = cycleThrough(map, point, period);
    if (Math.abs(cycle.multiplier) <= 1 + 1e-11) return cycle;
  }
  return undefined;
}
