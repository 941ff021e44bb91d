import { findRoot } from '../numerics/roots';
import { floorOf, type Kernel, kernelAt, massOf, peaksOf, transform } from './kernel';

/** The feedback strength at which a steady state gives way to a cycle, and the cycle's frequency. */
export interface Onset {
  feedback: number;
  frequency: number;
}

/** No recruitment law on offer has a stronger feedback, so a boundary beyond it is never met. */
const STRONGEST_FEEDBACK = 1000;
const MOST_SAMPLES = 20_000;
const SAMPLES_A_TURN = 48;
const NEGLIGIBLE = 1e-9;

/** The solutions of (1 − γ)·Φ(iω) = R₀ with γ > 1, by rising ω, until no later one can have a lower γ. */
export function crossingsOf(kernel: Kernel): Onset[] {
  const R0 = massOf(kernel);
  // A kernel that only falls from birth keeps Im Φ below zero.
  if (!(R0 > 0) || (kernel.onset === 0 && kernel.power === 0)) return [];
  // |Φ(iω)| is at most the kernel's total variation over ω.
  const variation = 2 * peaksOf(kernel).reduce((sum, peak) => sum + peak);
  const corners = kernel.pieces
    .flatMap(({ from, to }) => [from, to])
    .filter((age) => age < Infinity && kernelAt(kernel, age) > NEGLIGIBLE * variation);
  const ripple = (2 * Math.PI) / SAMPLES_A_TURN / Math.max(kernel.onset, ...corners);
  const tail = -floorOf(kernel);
  const stepAt = (frequency: number): number =>
    Math.min(ripple, (tail + frequency) / (8 * (kernel.power + 1)));
  const imaginary = (frequency: number): number => transform(kernel, 0, frequency).im;

  const crossings: Onset[] = [];
  let lowest = STRONGEST_FEEDBACK;
  let [from, wasAbove] = [0, false];
  for (let i = 0; i < MOST_SAMPLES && from * R0 < variation * (lowest - 1); i++) {
    const to = from + stepAt(from);
    const isAbove = imaginary(to) > 0;
    if (isAbove !== wasAbove) {
      const frequency = findRoot(imaginary, from, to);
      const feedback = 1 - R0 / transform(kernel, 0, frequency).re;
      if (feedback > 1 && feedback < STRONGEST_FEEDBACK) {
        crossings.push({ feedback, frequency });
        lowest = Math.min(lowest, feedback);
      }
    }
    [from, wasAbove] = [to, isAbove];
  }
  return crossings;
}

/** The Hopf boundary: the lowest crossing, which need not be the first. Undefined if there is none. */
export const onsetOf = (kernel: Kernel): Onset | undefined =>
  crossingsOf(kernel).sort((a, b) => a.feedback - b.feedback)[0];
