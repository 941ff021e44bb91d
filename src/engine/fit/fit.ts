import type { Numbers } from '../formula/tree';
import type { Task } from '../numerics/task';
import { descend, type Effort } from './descend';
import { MOST_MAP_STEPS } from './predict';
import { type FitProblem, freeParameters, observations } from './problem';
import { search } from './search';
import { type Estimate, estimatesAt } from './uncertainty';

export type FitFailure =
  'too-few-points' | 'not-positive' | 'not-steps' | 'no-value' | 'no-convergence';

export interface Fit {
  status: 'fitted' | 'undetermined';
  /** Of every parameter, the fixed ones too. */
  values: Numbers;
  estimates: Estimate[];
  sse: number;
  /** The number of terms in the sum. */
  count: number;
  /** Absent where there are too few points for it. */
  aicc?: number;
}

export type FitResult = Fit | { status: 'failed'; cause: FitFailure };

const EXACT: Effort = { iterations: 200, gain: 1e-10, isExact: true };

/** Akaike's criterion for small samples. The variance of the errors counts as a parameter. */
function aicc(sse: number, count: number, parameters: number): number | undefined {
  const k = parameters + 1;
  if (count <= k + 1) return undefined;
  return count * Math.log(sse / count) + 2 * k + (2 * k * (k + 1)) / (count - k - 1);
}

function* solve(problem: FitProblem): Generator<void, FitResult> {
  const failed = (cause: FitFailure): FitResult => ({ status: 'failed', cause });
  const observed = observations(problem);
  const { length: count } = observed;
  const { length: unknowns } = freeParameters(problem);
  const isStep = (time: number): boolean => Number.isInteger(time) && time <= MOST_MAP_STEPS;
  if (count <= unknowns) return failed('too-few-points');
  if (problem.scale === 'logs' && observed.some((value) => value <= 0))
    return failed('not-positive');
  if (problem.model.kind === 'map' && !problem.inputs[0].every(isStep)) return failed('not-steps');

  const rough = yield* search(problem);
  const best = rough && (yield* descend(problem, rough.values, EXACT));
  if (!best || best.sse === Infinity) return failed('no-value');
  const { values, sse } = best;
  const estimates = estimatesAt(problem, best);
  const isLost = estimates.some(({ state }) => state === 'undetermined');
  // What is left of a perfect fit is rounding, which must not rank one model above another.
  const sizes = problem.scale === 'logs' ? count : observed.reduce((sum, y) => sum + y * y, 0);
  const rounding = 1e-16 * sizes + Number.MIN_VALUE * count;
  if (!best.hasConverged && !isLost && sse > rounding) return failed('no-convergence');
  const criterion = aicc(Math.max(sse, rounding), count, unknowns);
  return {
    status: isLost ? 'undetermined' : 'fitted',
    values,
    estimates,
    sse,
    count,
    aicc: criterion,
  };
}

/** The least-squares fit, from starting values of its own. The same problem gives the same fit. */
export function* fit(problem: FitProblem): Task<FitResult> {
  const work = solve(problem);
  for (let pauses = 0; ; pauses++) {
    const step = work.next();
    if (step.done) return step.value;
    // How many steps it will take is not known beforehand.
    yield { done: pauses / (pauses + 100) };
  }
}
