import { iterate, type Map1D } from './map';

/** `from-left` and `from-right` are semi-stable: they attract from that side only. */
export type Stability = 'stable' | 'unstable' | 'from-left' | 'from-right' | 'neutral';

/** A slope this close to ±1 is ±1 as far as rounding lets us know. */
export const UNIT_SLOPE_TOLERANCE = 1e-12;

/** The sign of a difference, or 0 where it is within rounding of numbers of the given size. */
export function signAboveNoise(difference: number, size: number): number {
  return Math.abs(difference) > 8 * Number.EPSILON * Math.abs(size) ? Math.sign(difference) : 0;
}

const clearSign = (value: number): number =>
  Number.isFinite(value) && Math.abs(value) > 1e-9 ? Math.sign(value) : 0;

/** Whether f² moves the nearest points on one side towards x (1), away (−1) or not at all (0). */
function pull(map: Map1D, x: number, side: 1 | -1): number {
  for (let distance = 1e-9; distance < 1; distance *= 2) {
    const near = x + side * distance * Math.abs(x || 1);
    const size = Math.max(Math.abs(x), Math.abs(near));
    const direction = signAboveNoise(iterate(map, near, 2) - near, 16 * size);
    if (direction) return -side * direction;
  }
  return 0;
}

/** The third derivative of f∘f at a fixed point of slope −1, from f″ and f‴ there. Negative is stable. */
export const flipTest = (second: number, third: number): number => -2 * third - 3 * second ** 2;

/** The pull from the left and from the right of a fixed point whose slope is ±1. */
function pullsAtUnitSlope(map: Map1D, x: number, slope: number): [number, number] {
  const size = Math.abs(x) || 1;
  const second = map.derivative(2, x) * size;
  const third = map.derivative(3, x) * size ** 2;
  if (slope > 0 && clearSign(second)) return [Math.sign(second), -Math.sign(second)];
  const cubic = clearSign(slope > 0 ? third : flipTest(second, third));
  if (cubic && Number.isFinite(second)) return [-cubic, -cubic];
  // The first three derivatives do not decide (x − x⁵) or do not exist (x − x^2.5).
  return [pull(map, x, -1), pull(map, x, 1)];
}

/** The slopes to the left and to the right of a corner. A side on which the graph jumps has NaN. */
export type Sides = readonly [left: number, right: number];

/** The two slopes at x, if the graph has a corner or a jump there. */
export function sidesAt(map: Map1D, x: number): Sides | undefined {
  const { hasKinks, switches } = map.seams();
  const reach = 1e-9 * (Math.abs(x) || 1e-3);
  if (!hasKinks || switches.every((part) => part(x - reach) * part(x + reach) > 0))
    return undefined;
  const [left, right] = [x - reach, x + reach].map((near) => {
    const slope = map.slope(near);
    const isJoined = Math.abs(map.f(near) - map.f(x)) <= 100 * reach * (1 + Math.abs(slope));
    // Taken beside the corner, it is good to about seven digits.
    return isJoined ? +slope.toFixed(7) + 0 : NaN;
  });
  // Zero is the edge of the populations: only its right side counts.
  if (x === 0 && !map.isSigned)
    return right === +map.slope(0).toFixed(7) ? undefined : [right, right];
  return left === right && left === +map.slope(x).toFixed(7) ? undefined : [left, right];
}

/** The slope at a point of an equilibrium or a cycle, which is 0 if only rounding says otherwise. */
export function slopeAt(map: Map1D, x: number): number {
  const slope = map.slope(x);
  if (!(Math.abs(slope) < 1e-9)) return slope;
  return Math.abs(slope) <= 8 * map.rounding(1, x, map.rounding(0, x)) ? 0 : slope;
}

/** The pull from each side of a corner. A negative slope hands the orbit over to the other side. */
function pullsAtCorner(map: Map1D, x: number, sides: Sides): number[] {
  return sides.map((own, i) => {
    const other = sides[1 - i];
    const factor = own >= 0 ? own : other >= 0 ? other : own * other;
    if (Number.isNaN(own) || Number.isNaN(factor)) return -1;
    return factor === 1 ? pull(map, x, own < 0 === !i ? 1 : -1) : Math.sign(1 - factor);
  });
}

export function classify(map: Map1D, x: number, sides = sidesAt(map, x)): Stability {
  const slope = map.slope(x);
  const excess = Math.abs(slope) - 1;
  if (!sides && Math.abs(excess) > UNIT_SLOPE_TOLERANCE) return excess < 0 ? 'stable' : 'unstable';
  const [fromLeft, fromRight] = sides
    ? pullsAtCorner(map, x, sides)
    : pullsAtUnitSlope(map, x, slope);
  const left = x === 0 && !map.isSigned ? fromRight : fromLeft;
  if (left > 0) return fromRight > 0 ? 'stable' : 'from-left';
  if (fromRight > 0) return 'from-right';
  return left < 0 || fromRight < 0 ? 'unstable' : 'neutral';
}
