import type { Extinction } from '../flows/march';
import { boundsOf, type Interval } from '../numerics/grid';
import type { Pausing } from '../numerics/task';
import { iterate } from './iterate';
import type { Problem, Stop } from './rule';
import { solve, type Solved } from './solve';

/** A run as plain data, ready to draw. */
export interface Run {
  /** Left out for a map, whose terms count from its origin. */
  times?: number[];
  values: ArrayLike<number>[];
  /** The lowest and highest values of each variable. */
  bounds: Interval[];
  stop?: Stop;
  held?: Extinction;
}

/** A long run has steps enough to draw without cutting them up. */
const [MOST_PARTS, MOST_POINTS] = [4, 20_000];

export function runOfSolution({ path, stop, held }: Solved): Run {
  const whole: Interval = [path.knots[0], path.end];
  const parts = Math.min(MOST_PARTS, Math.ceil(MOST_POINTS / path.knots.length));
  const times = path.timesIn(whole, parts);
  return {
    times,
    values: path.last.map((_, i) => times.map((time) => path.at(i, time))),
    bounds: path.last.map((_, i) => path.bounds(i, whole)),
    stop,
    held,
  };
}

/** The run up to the horizon. */
export function* run(problem: Problem, accuracy?: Parameters<typeof solve>[1]): Pausing<Run> {
  if (problem.rule.kind === 'flow') return runOfSolution(yield* solve(problem, accuracy));
  const terms = iterate(problem);
  return { ...terms, bounds: terms.values.map(boundsOf) };
}
