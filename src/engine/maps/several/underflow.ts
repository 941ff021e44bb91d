import type { State } from '../../flows/flow';
import { evaluate } from '../../formula/compile';
import { type Numbers, partsOf, type Tree } from '../../formula/tree';
import { carried, type System } from './system';

/** Below this a number starts to lose its digits, and soon rounds to zero. */
export const LEAST_NORMAL = 2 ** -1022;
const LOOK_AHEAD = 2048;
/** The logarithm of a rise that leaves no doubt. */
const CLEAR_RISE = 50;

/** Whether a formula gives zero only because its value is too small for the computer. */
function isRoundedToZero(tree: Tree, at: Numbers): boolean {
  if (evaluate(tree, at) !== 0) return false;
  if (tree.type === 'call' && tree.callee === 'exp') return true;
  if (tree.type === 'binary' && '*/^'.includes(tree.operator)) {
    return partsOf(tree).every((part) => evaluate(part, at) !== 0 || isRoundedToZero(part, at));
  }
  const isIdle =
    tree.type === 'binary' &&
    (tree.operator === 'when' || tree.operator === 'unless') &&
    evaluate(tree.right, at) === Number(tree.operator === 'unless');
  return !isIdle && partsOf(tree).some((part) => isRoundedToZero(part, at));
}

/** Whether the step from `before` to a tiny `value` of one variable lost its digits. */
export function hasUnderflowed(system: System, before: State, i: number, value: number): boolean {
  const at = Object.fromEntries(system.names.map((name, j) => [name, before[j]]));
  return value !== 0 || isRoundedToZero(system.trees[i], at);
}

/**
 * Whether a variable that has underflowed would grow again. If so the computer's zero is no guide to
 * what follows; if not, it is as good as the true value.
 */
export function comesBack(system: System, from: State, variable: number): boolean {
  const state = [...from];
  const seed = state.map((_, i) => Number(i === variable));
  let [gap, rise, lateRise] = [seed, 0, 0];
  for (let step = 0; step < LOOK_AHEAD; step++) {
    const grown = carried(system, state, gap);
    system.step(state, state);
    // Beside a value of ordinary size, what was lost does not count.
    const kept = grown.map((x, i) => (Math.abs(state[i]) < LEAST_NORMAL ? x : 0));
    const length = Math.hypot(...kept);
    if (Number.isNaN(length) || !state.every(Number.isFinite)) return false;
    if (!length && Math.abs(state[variable]) >= LEAST_NORMAL) return false;
    gap = length ? kept.map((x) => x / length) : seed;
    rise = Math.max(0, rise + Math.log(length));
    if (step >= LOOK_AHEAD / 2) lateRise += Math.log(length);
    if (rise > CLEAR_RISE) return true;
  }
  return lateRise > 0.1;
}
