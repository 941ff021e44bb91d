import type { Numbers } from '../formula/tree';
import type { Task } from '../numerics/task';
import { type Point, sumOfSquares } from './descend';
import { carried, type Minimum, minimum, problemFor } from './minimum';
import { MOST_MAP_STEPS, residualsOf } from './predict';
import { type FitProblem, freeParameters, observations } from './problem';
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

/** Akaike's criterion for small samples. The variance of the errors counts as a parameter. */
function aicc(sse: number, count: number, parameters: number): number | undefined {
  const k = parameters + 1;
  if (count <= k + 1) return undefined;
  return count * Math.log(sse / count) + 2 * k + (2 * k * (k + 1)) / (count - k - 1);
}

/** What is left of a perfect fit. It must not rank one model above another, or pin a parameter down. */
function roundingOf(problem: FitProblem): number {
  const observed = observations(problem);
  const sizes = problem.scale === 'logs' ? observed.length : sumOfSquares(observed);
  return 1e-16 * sizes + Number.MIN_VALUE * observed.length;
}

/** The minimum in the best of the model's forms, or in its own parameters if no form can hold what is fixed. */
function* estimate(
  problem: FitProblem,
): Generator<void, (Minimum & Pick<Fit, 'estimates'>) | undefined> {
  const { model } = problem;
  const blurred = (point: Point): Point => ({
    ...point,
    sse: Math.max(point.sse, roundingOf(problem)),
  });
  const forms = (model.forms ?? []).map((form) => ({ form, its: problemFor(problem, form) }));
  if (!forms[0]?.its) {
    const best = yield* minimum(problem);
    return best && { ...best, estimates: estimatesAt(problem, blurred(best)) };
  }
  let best;
  for (const { form, its } of forms) {
    const found: Minimum | undefined = its && (yield* minimum(its));
    if (found && found.sse < (best?.found.sse ?? Infinity) * (1 - 1e-7))
      best = { form, its, found };
  }
  if (!best) return undefined;
  const { form, its, found } = best;
  const values = carried(model, form, found.values);
  const all = estimatesAt(its!, blurred(found), form.gives);
  return {
    values,
    sse: sumOfSquares(residualsOf(problem, values, true)),
    hasConverged: found.hasConverged,
    estimates: model.parameters.map(({ name }) => all.find((each) => each.name === name)!),
  };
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

  const best = yield* estimate(problem);
  if (!best || best.sse === Infinity) return failed('no-value');
  const { values, sse, estimates } = best;
  const isLost = estimates.some(({ state }) => state === 'undetermined');
  const rounding = roundingOf(problem);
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
