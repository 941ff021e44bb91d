import { boundsOf, type Interval } from '../../../engine/numerics/grid';
import { topFor, withNearby } from '../../../plots/scale';

/** The least and the greatest of zero and some lists of finite values. */
export function extentOf(...lists: readonly ArrayLike<number>[]): Interval {
  const bounds = lists.filter(({ length }) => length).map((list) => boundsOf(list));
  return [Math.min(0, ...bounds.flat()), Math.max(0, ...bounds.flat())];
}

/** An extent widened to the equilibria nearby. It goes below zero only for want of any above. */
export function withEquilibria([low, high]: Interval, places: readonly number[]): Interval {
  const size = Math.max(high, -low);
  const reach = (own: number, levels: number[]): number =>
    Math.max(own, ...levels.filter((level) => withNearby(size, [level]) >= level));
  const needsBelow = low < 0 || places.every((x) => x < 0);
  const depth = needsBelow
    ? reach(
        -low,
        places.map((x) => -x),
      )
    : 0;
  return [0 - depth, reach(high, [...places])];
}

/** The axis that holds an extent, with a little room. `frame` is as for `topFor`. */
export function axisFor([low, high]: Interval, frame?: number): Interval {
  if (low >= 0) return [0, topFor(high, frame)];
  // Half of each end, so that the length of the axis is still a number.
  const spare = 0.1 * (high / 2 - low / 2);
  return [Math.max(low - spare, -8e307), Math.min(high + spare, 8e307)];
}
