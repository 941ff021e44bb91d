import type { Singularity } from '../../formula/singularity';
import { isState, type Map1D } from './map';

/** Why step number `step` could not be taken. */
export interface Stop {
  reason: 'negative' | 'overflow' | 'undefined';
  step: number;
  /** What left it undefined, where that is known. */
  singularity?: Singularity;
  /** It is undefined only in being too small to tell from zero, from which it would grow again. */
  isUnderflow?: boolean;
}

export interface Orbit {
  /** x[0], x[1], … up to the horizon, or up to the last valid state. */
  values: Float64Array;
  stop?: Stop;
  /** Every term was worked out in fractions. */
  isExact?: boolean;
}

export const isPopulation = (x: number): boolean => x >= 0 && x < Infinity;

/** Why `x` is no population. An infinity that comes of a division by zero is not growth. */
export function whyStopped(x: number, find: () => Singularity | undefined): Omit<Stop, 'step'> {
  const singularity = Number.isFinite(x) ? undefined : find();
  if (singularity) return { reason: 'undefined', singularity };
  return { reason: Number.isNaN(x) ? 'undefined' : x < 0 ? 'negative' : 'overflow' };
}

function stopped(map: Map1D, values: Float64Array, x: number): Orbit {
  const step = values.length;
  const last = values[step - 1];
  // Beyond the largest number, ∞ − ∞ has no value either.
  const size = map.isSigned && Math.abs(last) > 1e50 ? Infinity : Math.abs(x);
  const why = whyStopped(map.isSigned ? size : x, () => map.singularity(last));
  return { values, stop: { ...why, step } };
}

/** Whether the step from x gives a zero that is not one, and would hold an orbit that should recover. */
const isLostAfter = (map: Map1D, x: number): boolean =>
  map.f(0) === 0 && Math.abs(map.slope(0)) > 1 && map.underflows(x);

export function orbit(map: Map1D, start: number, steps: number): Orbit {
  const values = new Float64Array(steps + 1);
  values[0] = start;
  let step = 1;
  for (const x of map.exactTerms(start)) {
    if (step > steps) return { values, isExact: true };
    if (!isState(map, x)) return stopped(map, values.subarray(0, step), x);
    values[step++] = x;
  }
  for (; step <= steps; step++) {
    const last = values[step - 1];
    const x = map.f(last);
    if (!isState(map, x)) return stopped(map, values.subarray(0, step), x);
    if (x === 0 && last !== 0 && isLostAfter(map, last)) {
      const stop: Stop = { reason: 'undefined', isUnderflow: true, step };
      return { values: values.subarray(0, step), stop };
    }
    values[step] = x + 0;
  }
  return { values };
}
