import { compareFits, type Comparison, type Contender } from '../../engine/fit/compare';
import { fit } from '../../engine/fit/fit';
import type { FitProblem } from '../../engine/fit/problem';
import type { Task } from '../../engine/numerics/task';

export type Rival = { id: string } & Pick<FitProblem, 'model' | 'fixed'>;

/** Fits each rival in turn to the same data, and ranks them with the model already fitted. */
function* compare({ own, rivals }: { own: Contender; rivals: Rival[] }): Task<Comparison> {
  const contenders = [own];
  for (const [index, { id, model, fixed }] of rivals.entries()) {
    const problem = { ...own.problem, model, fixed, start: undefined };
    const task = fit(problem);
    let step = task.next();
    for (; !step.done; step = task.next())
      yield { done: (index + step.value.done) / rivals.length };
    contenders.push({ id, problem, result: step.value });
  }
  return compareFits(contenders);
}

export const jobs = { fit, compare };
