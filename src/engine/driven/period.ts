import { boundsOf, type Interval } from '../numerics/grid';
import { findRoot } from '../numerics/roots';
import type { History } from './history';

export interface Repetition {
  period: number;
  range: Interval;
}

const LONGEST_CYCLE = 1000;
/** How many times one period of a flow may rise through its middle value. */
const MOST_RISES = 32;
const LEAST_REPEATS = 4;
/** How closely the values must come back, as a share of their spread. */
const TOLERANCE = { map: 1e-6, flow: 1e-4 };
const PROBES = 200;

/** The places in the history at which it rises through a level, between two times. */
export function risesThrough(
  { times, values }: History,
  level: number,
  [from, to]: Interval,
): number[] {
  const rises: number[] = [];
  for (let k = 1; k < times.length && times[k] <= to; k++) {
    if (times[k - 1] >= from && values[k - 1] < level && values[k] >= level) rises.push(k);
  }
  return rises;
}

function cycleOf(
  { times, values }: History,
  [from, to]: Interval,
  spread: number,
): Repetition | undefined {
  const [first, last] = [Math.ceil(from - times[0]), Math.floor(to - times[0])];
  const longest = Math.min(LONGEST_CYCLE, (last - first) / LEAST_REPEATS);
  for (let period = 2; period <= longest; period++) {
    // Each term is held against the last cycle, so that a slow drift adds up.
    const gapAt = (k: number): number => Math.abs(values[k] - values[last - ((last - k) % period)]);
    let k = last - period;
    while (k >= first && gapAt(k) <= TOLERANCE.map * spread) k--;
    if (k >= first) continue;
    return { period, range: boundsOf(Array.from({ length: period }, (_, j) => values[last - j])) };
  }
  return undefined;
}

function waveOf(
  history: History,
  stretch: Interval,
  [low, high]: Interval,
): Repetition | undefined {
  const { times } = history;
  const { at, bounds } = history.between!;
  // Off the very middle, where a symmetrical wave may only touch.
  const level = low + 0.53 * (high - low);
  const rises = risesThrough(history, level, stretch);
  const timeOf = (k: number): number =>
    findRoot((time) => at(time) - level, times[k - 1], times[k]);
  for (let count = 1; count <= MOST_RISES && count * LEAST_REPEATS < rises.length; count++) {
    const repeats = Math.floor((rises.length - 1) / count);
    const [from, to] = [rises.at(-1 - repeats * count)!, rises.at(-1)!].map(timeOf);
    const period = (to - from) / repeats;
    const comesBack = (probe: number): boolean => {
      const time = to - period * ((probe * Math.SQRT2) % 1);
      const earlier = time - period * (1 + (probe % (repeats - 1)));
      const earliest = time - period * (repeats - 1);
      const gap = Math.max(Math.abs(at(earlier) - at(time)), Math.abs(at(earliest) - at(time)));
      return gap <= TOLERANCE.flow * (high - low);
    };
    if (Array.from({ length: PROBES }).every((_, probe) => comesBack(probe))) {
      return { period, range: bounds([to - period, to]) };
    }
  }
  return undefined;
}

/** The shortest period with which a history repeats all through a stretch, in which it covers `range`. */
export const repetitionOf = (
  history: History,
  stretch: Interval,
  range: Interval,
): Repetition | undefined =>
  history.between
    ? waveOf(history, stretch, range)
    : cycleOf(history, stretch, range[1] - range[0]);
