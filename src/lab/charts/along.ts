import { bisectRight } from 'd3-array';
import type { Terms } from '../../plots/pixels';

/** The height of a line at `x`, or nothing beyond its ends. Its `xs` must rise. */
export function valueAlong({ xs, ys, first = 0 }: Terms, x: number): number | undefined {
  if (!xs) return ys[Math.round(x) - first];
  const next = bisectRight(xs, x);
  if (xs[next - 1] === x) return ys[next - 1];
  if (next < 1 || next >= Math.min(xs.length, ys.length)) return undefined;
  const share = (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
  return ys[next - 1] + share * (ys[next] - ys[next - 1]);
}

/** The values that the animation has reached: a step at a time, or smoothly between `times`. */
export function played(
  values: ArrayLike<number>,
  moment: number | undefined,
  times?: ArrayLike<number>,
): ArrayLike<number> {
  if (moment === undefined) return values;
  const length = times ? bisectRight(times, moment) : Math.floor(moment) + 1;
  if (length >= values.length) return values;
  const reached = Array.from({ length }, (_, i) => values[i]);
  return times ? [...reached, valueAlong({ xs: times, ys: values }, moment) ?? NaN] : reached;
}
