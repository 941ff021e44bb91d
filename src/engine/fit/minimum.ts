import { max } from 'd3-array';
import { valueOf } from '../formula/rule';
import type { Numbers } from '../formula/tree';
import { descend, type Effort, type Point, sumOfSquares } from './descend';
import { residualsOf } from './predict';
import { type FitModel, type FitProblem, type Relative, thin } from './problem';
import { allowed, search } from './search';

const EXACT: Effort = { iterations: 200, gain: 1e-10, isExact: true };
/** A long table is brought to its minimum on so many rows, and then takes only a few steps on all. */
const MOST_ROWS = 4000;
const LAST_STEPS: Effort = { ...EXACT, iterations: 12, gain: 1e-9 };

export interface Minimum extends Point {
  hasConverged: boolean;
}

/** The same data for a relative, unless it cannot hold what the problem holds. */
export function problemFor(
  problem: FitProblem,
  { model, gives }: Relative,
): FitProblem | undefined {
  const canHold = Object.entries(problem.fixed ?? {}).every(([name, value]) => {
    const same = model.parameters.find((each) => each.name === name);
    return same && !Object.hasOwn(gives, name) && (value > 0 || !same.positive);
  });
  return canHold ? { ...problem, model } : undefined;
}

/** A model's parameters from those of a relative. */
export function carried({ parameters }: FitModel, { gives }: Relative, values: Numbers): Numbers {
  return Object.fromEntries(
    parameters.map(({ name }) => [name, valueOf(gives[name] ?? name, values)]),
  );
}

function* polish(problem: FitProblem, start: Numbers): Generator<void, Minimum> {
  if (problem.inputs[0].length <= MOST_ROWS) return yield* descend(problem, start, EXACT);
  const near = yield* descend(thin(problem, MOST_ROWS), start, EXACT);
  const all = yield* descend(problem, near.values, LAST_STEPS);
  return { ...all, hasConverged: all.hasConverged || near.hasConverged };
}

/** The lowest point found on all the rows. It is no higher than that of any special case. */
export function* minimum(problem: FitProblem): Generator<void, Minimum | undefined> {
  const simpler: Numbers[] = [];
  for (const relative of problem.model.specialCases ?? []) {
    const its = problemFor({ ...problem, start: undefined }, relative);
    const found = its && (yield* minimum(its));
    if (!found) continue;
    const last = max(problem.inputs[0])!;
    simpler.push(...allowed(problem, carried(problem.model, relative, { ...found.values, last })));
  }
  const rough = yield* search(problem, [...allowed(problem, problem.start), ...simpler]);
  let best = rough && (yield* polish(problem, rough.values));
  for (const start of simpler) {
    if (sumOfSquares(residualsOf(problem, start, true)) >= (best?.sse ?? Infinity)) continue;
    best = yield* descend(
      problem,
      start,
      problem.inputs[0].length > MOST_ROWS ? LAST_STEPS : EXACT,
    );
  }
  return best && best.sse < Infinity ? best : undefined;
}
