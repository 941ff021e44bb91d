import type { State } from '../flows/flow';
import { compileTogether } from '../formula/compile';
import { valueOf } from '../formula/rule';
import { inputsOf, namedAt, placeOf, type Problem, type Stop, treesOf, troubleWith } from './rule';

export interface Terms {
  /** `values[i][k]` is variable i at index `origin + k`. After a stop, the lists may differ in length. */
  values: Float64Array[];
  stop?: Stop;
}

const [HUGE, TINY] = [1e100, 1e-290];

const sizeAt = (values: Float64Array[], k: number): number =>
  Math.max(...values.map((list) => Math.abs(list[k])));

/** Why `next` cannot follow the first `count` states of `values`. */
function whyStopped(problem: Problem, values: Float64Array[], count: number, next: State): Stop {
  const { rule, parameters } = problem;
  const time = rule.origin + count;
  if (next.every(Number.isFinite)) return { reason: 'negative', time };
  const last = values.map((list) => list[count - 1]);
  const { singularity, isOverflow } = count
    ? troubleWith(Object.values(rule.formulas), namedAt(problem, last, time - 1))
    : troubleWith([rule.first!], parameters);
  const hasUnderflowed = values.some(
    (list, i) => last[i] === 0 && list[count - 2] !== 0 && Math.abs(list[count - 2]) < TINY,
  );
  if (!isOverflow) {
    return hasUnderflowed ? { reason: 'range', time } : { reason: 'undefined', time, singularity };
  }
  // In 2ⁿ/3ⁿ the parts overflow, while the terms are nowhere near it.
  const size = sizeAt(values, count - 1);
  const isLeaping = !next.some(Number.isNaN) && size > 2 * sizeAt(values, count - 2);
  return { reason: size > HUGE || isLeaping ? 'explodes' : 'range', time };
}

/** A sequence that looks back fails at its furthest term, and those before it still count. */
function upToStop({ rule, until }: Problem, values: Float64Array[], stop: Stop): Terms {
  const time = stop.time + placeOf(rule, stop.variable!).by;
  const isOneSequence = Object.keys(rule.ahead).length === values.length - 1;
  if (!isOneSequence || !values[0].length) return { values, stop: { ...stop, time } };
  const terms = Float64Array.from([...values[0], ...values.slice(1).map((list) => list.at(-1)!)]);
  return {
    values: values.map((_, i) => terms.slice(i, i + until - rule.origin + 1)),
    stop: time > until ? undefined : { ...stop, time },
  };
}

/** The terms of a map from its origin to `until`, or to the last that has a value. */
export function iterate(problem: Problem): Terms {
  const { rule, parameters, start, until } = problem;
  const step = compileTogether(treesOf(problem), inputsOf(rule));
  const first = rule.first === undefined ? start : [valueOf(rule.first, parameters)];
  const [size, count] = [first.length, until - rule.origin + 1];
  const values = first.map(() => new Float64Array(count));
  const state = Float64Array.of(...first, 0);
  const least = rule.signed ? -Number.MAX_VALUE : 0;
  for (let k = 0; k < count; k++) {
    for (let i = 0; i < size; i++) {
      if (!(state[i] >= least && state[i] < Infinity)) {
        const stop = whyStopped(problem, values, k, Array.from(state.subarray(0, size)));
        return upToStop(
          problem,
          values.map((list) => list.slice(0, k)),
          { ...stop, variable: i },
        );
      }
      values[i][k] = state[i];
    }
    state[size] = rule.origin + k;
    step(state, state);
  }
  return { values };
}
