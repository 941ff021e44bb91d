import { evenlySpaced } from '../../numerics/grid';
import type { Task } from '../../numerics/task';
import { exponentOf, fate } from './fate';
import { exponentAlong } from './lyapunov';
import { createMap, type Map1D } from './map';
import { orbit } from './orbit';
import type { Family } from './sweep';

/** Where an orbit ends up. Without a known end it has no numbers, for a transient would pose as one. */
export interface LongRun {
  outcome:
    | 'extinction'
    | 'equilibrium'
    | 'cycle'
    | 'chaos'
    | 'unbounded'
    | 'negative'
    | 'undefined'
    | 'undecided';
  period?: number;
  /** Solved for on an equilibrium or a cycle; in chaos, the extremes of a long orbit. */
  lowest?: number;
  highest?: number;
  exponent?: number;
  /** The standard error of an exponent that is only estimated. */
  error?: number;
}

const VALUES = 401;
const CHAOS = { transient: 10_000, recorded: 40_000 };

export function longRunOf(map: Map1D, start: number): LongRun {
  let end = fate(map, start);
  if (end.kind === 'chaos') {
    const { values, stop } = orbit(map, start, CHAOS.transient + CHAOS.recorded);
    // Near a window of order, what looked like chaos may have been a long transient.
    end = stop ? { kind: 'stopped', stop } : fate(map, values[values.length - 1]);
    if (end.kind === 'chaos') {
      const states = values.subarray(CHAOS.transient);
      const { value, error } = exponentAlong(map, states);
      return {
        outcome: 'chaos',
        lowest: states.reduce((a, b) => Math.min(a, b)),
        highest: states.reduce((a, b) => Math.max(a, b)),
        exponent: value,
        error,
      };
    }
  }
  if (end.kind === 'stopped') {
    const { reason, isUnderflow } = end.stop;
    if (isUnderflow) return { outcome: 'undecided' };
    return { outcome: reason === 'overflow' ? 'unbounded' : reason };
  }
  if (end.kind === 'unbounded' || end.kind === 'undecided') return { outcome: end.kind };
  const points = end.kind === 'cycle' ? end.cycle.points : [end.point.x];
  const [lowest, highest] = [Math.min(...points), Math.max(...points)];
  const exponent = exponentOf(end);
  return {
    outcome: highest || map.isSigned ? end.kind : 'extinction',
    period: points.length,
    lowest,
    highest,
    exponent,
  };
}

/** The long run from one start, at evenly spaced values of a parameter, both ends included. */
export function* longRuns(
  family: Family & { start: number },
): Task<(LongRun & { value: number })[]> {
  const found: (LongRun & { value: number })[] = [];
  for (const spaced of evenlySpaced(family.range, VALUES)) {
    // Each row is computed at the very value that is printed.
    const value = +spaced.toPrecision(15);
    const map = createMap(family, { [family.parameter]: value });
    found.push({ value, ...longRunOf(map, family.start) });
    yield { done: found.length / VALUES };
  }
  return found;
}
