import type { Point } from '../../../plots/frame';

// A species' nullcline is own + effect × other = capacity. Each point here is (own, other).

/** Where the line leaves the box between the origin and `corner`. */
export function farEnd(capacity: number, effect: number, [width, height]: Point): Point {
  const own = capacity - effect * height;
  if (own >= 0 && own <= width) return [own, height];
  const edge = own < 0 ? 0 : width;
  return [edge, (capacity - edge) / effect];
}

/** The effect whose line passes through a point, kept off the axis, where it would be infinite. */
export const effectThrough = (capacity: number, [own, other]: Point, [, height]: Point): number =>
  +((capacity - own) / Math.max(other, height / 20)).toPrecision(3);
