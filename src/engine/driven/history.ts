import { boundsOf, type Interval } from '../numerics/grid';
import type { Path } from './path';

/** One variable over a long run. */
export interface History {
  /** The indices of a map, or the ends of a flow's steps. */
  times: ArrayLike<number>;
  values: ArrayLike<number>;
  /** A flow's value at any time, and its exact extremes. A map has neither. */
  between?: { at: (time: number) => number; bounds: (interval: Interval) => Interval };
}

export const historyOfTerms = (values: Float64Array, origin: number): History => ({
  times: values.map((_, k) => origin + k),
  values,
});

export function historyOfPath(path: Path, variable: number): History {
  const at = (time: number): number => path.at(variable, time);
  return {
    times: path.knots,
    values: path.knots.map(at),
    between: { at, bounds: (interval) => path.bounds(variable, interval) },
  };
}

/** The lowest and highest values recorded between two times. */
export function boundsIn({ times, values, between }: History, [from, to]: Interval): Interval {
  const inside = between ? [between.at(from), between.at(to)] : [];
  for (let k = 0; k < times.length && times[k] <= to; k++) {
    if (times[k] >= from) inside.push(values[k]);
  }
  return boundsOf(inside);
}
