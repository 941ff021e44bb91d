import type { State } from '../../flows/flow';
import { type Stop, whyStopped } from '../one/orbit';
import { type System, termSizes } from './system';
import { comesBack, hasUnderflowed, LEAST_NORMAL } from './underflow';

export interface SystemStop extends Omit<Stop, 'reason'> {
  /** In an `underflow` a value is too small for the computer, and would later grow again. */
  reason: Stop['reason'] | 'underflow';
  /** The first variable that the step would spoil. */
  variable: number;
}

export interface SystemOrbit {
  /** `values[i][n]` is variable i after n steps, up to the horizon or the last valid state. */
  values: Float64Array[];
  stop?: SystemStop;
}

/** From here on, a value with no number is ∞ − ∞ and not a fault of the rule. */
const HUGE = 1e100;

/** Fills `values` from step `from`, and gives the first step that needs a closer look, or 0. */
function fill(values: Float64Array[], system: System, state: Float64Array, from: number): number {
  const { step: advance, signed } = system;
  for (let step = from; step < values[0].length; step++) {
    advance(state, state);
    for (let i = 0; i < state.length; i++) {
      const size = signed ? Math.abs(state[i]) : state[i];
      const isUsual =
        size >= LEAST_NORMAL
          ? size < Infinity
          : size >= 0 && Math.abs(values[i][step - 1]) < LEAST_NORMAL;
      if (!isUsual) return step;
      values[i][step] = state[i];
    }
  }
  return 0;
}

/** Why a state cannot follow `before`. A population below zero only by rounding is set to zero. */
function faultOf(
  system: System,
  before: State,
  state: Float64Array,
): Omit<SystemStop, 'step'> | undefined {
  for (const [variable, x] of state.entries()) {
    if (!Number.isFinite(x)) {
      const why = whyStopped(x, () => system.change.singularity(before));
      const isHuge = Number.isNaN(x) && before.some((each) => Math.abs(each) > HUGE);
      const isOver = !why.singularity && (isHuge || (system.signed && x < 0));
      return isOver ? { reason: 'overflow', variable } : { ...why, variable };
    }
    if (x >= 0 || system.signed) continue;
    if (-x > 4 * Number.EPSILON * termSizes(system, before)[variable]) {
      return { reason: 'negative', variable };
    }
    state[variable] = 0;
  }
  return undefined;
}

export function orbit(system: System, start: State, steps: number): SystemOrbit {
  const values = start.map((x) => new Float64Array(steps + 1).fill(x, 0, 1));
  const state = Float64Array.from(start);
  const faded = new Set<number>();
  for (let step = 0; (step = fill(values, system, state, step + 1));) {
    const before = values.map((list) => list[step - 1]);
    let fault = faultOf(system, before, state);
    for (const [variable, x] of state.entries()) {
      values[variable][step] = x;
      const isNewlyTiny = Math.abs(x) < LEAST_NORMAL && Math.abs(before[variable]) >= LEAST_NORMAL;
      if (fault || !isNewlyTiny || faded.has(variable)) continue;
      if (!hasUnderflowed(system, before, variable, x)) continue;
      if (comesBack(system, [...state], variable)) fault = { reason: 'underflow', variable };
      faded.add(variable);
    }
    if (fault) {
      return { values: values.map((list) => list.subarray(0, step)), stop: { ...fault, step } };
    }
  }
  return { values };
}

export const lastStep = ({ values }: SystemOrbit): number => values[0].length - 1;

/** The state at a step, or the last one if the orbit ends sooner. */
export const stateAt = (path: SystemOrbit, step = Infinity): number[] =>
  path.values.map((list) => list[Math.min(step, lastStep(path))]);

export const isInWholeNumbers = ({ values }: SystemOrbit): boolean =>
  values.every((list) => list.every(Number.isSafeInteger));
