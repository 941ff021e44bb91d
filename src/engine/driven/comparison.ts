import { type EulerSteps, eulerSteps, stepsWithin } from '../flows/euler';
import type { Pausing } from '../numerics/task';
import { namedAt, type Problem, slopesOf, troubleWith } from './rule';
import { type Run, runOfSolution } from './run';
import { solve } from './solve';

export interface EulerRequest {
  problem: Problem;
  h: number;
  mostSteps: number;
}

/** Euler's method beside the solution. */
export interface Comparison extends EulerSteps {
  times: number[];
  /** The solution at each of these times, for as long as it lasts. */
  truths: number[][];
  solution: Run;
}

export function eulerOf({ problem, h, mostSteps }: EulerRequest): EulerSteps & { times: number[] } {
  const { rule, start, until } = problem;
  const slopesAt = slopesOf(problem);
  // 3 × 0.3 is a hair short of 0.9, where a season may begin.
  const timeAt = (step: number): number => +(rule.origin + step * h).toPrecision(15);
  const steps = eulerSteps(
    (state, step) => slopesAt(state, timeAt(step)),
    rule.signed,
    start,
    h,
    Math.min(mostSteps, stepsWithin(until - rule.origin, h)),
  );
  const times = steps.states.map((_, step) => timeAt(step));
  if (steps.stop && !steps.stop.next.every(Number.isFinite)) {
    // A division by zero gives infinity, and an overflow may give no number at all.
    const at = namedAt(problem, steps.states.at(-1)!, times.at(-1)!);
    const { isOverflow } = troubleWith(Object.values(rule.formulas), at);
    steps.stop.reason = isOverflow ? 'explodes' : 'undefined';
  }
  return { ...steps, times };
}

export function* comparison(request: EulerRequest): Pausing<Comparison> {
  const { problem, h } = request;
  const steps = eulerOf(request);
  const solved = yield* solve(problem);
  const { path, stop } = solved;
  const known = steps.times.filter((time, step) => !stop || !step || time < path.end - 1e-6 * h);
  const truths = known.map((time) => problem.start.map((_, i) => path.at(i, time)));
  return { ...steps, truths, solution: runOfSolution(solved) };
}
