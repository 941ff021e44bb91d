import { type Fit, fit } from '../../engine/fit/fit';
import type { FitProblem } from '../../engine/fit/problem';
import { finish } from '../../engine/numerics/task';
import type { Candidate } from './candidate';
import { findCandidate } from './candidates';
import type { Prepared } from './prepare';

export const upTo = (count: number): number[] => [...Array(count).keys()];

/** A model fitted to counts of birds by the day, from `times[0]` on. */
export function fitTo(
  id: string,
  times: number[],
  observed: number[][],
  changes: Partial<FitProblem> = {},
): { candidate: Candidate; prepared: Prepared; result: Fit } {
  const candidate = findCandidate(id)!;
  const { model, fixed, method } = candidate;
  const origin = method === 'pairs' ? 0 : times[0];
  const inputs = [times.map((time) => time - origin)];
  const problem: FitProblem = { model, fixed, inputs, observed, scale: 'values', ...changes };
  const prepared = {
    problem,
    origin,
    clock: { unit: 'days' },
    counts: observed.map(() => ({ name: '', unit: 'birds' })),
  } as Prepared;
  return { candidate, prepared, result: finish(fit(problem)) as Fit };
}
