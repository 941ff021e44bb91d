import type { Numbers } from '../formula/tree';

// The logistic stock under the catch B·x²/(N² + x²), in the two numbers that decide its shape.

interface Scaled {
  /** K/N. */
  q1: number;
  /** r·N/B. */
  r1: number;
}

export const scaled = ({ r, K, B, N }: Numbers): Scaled => ({ q1: K / N, r1: (r * N) / B });

/** Where x/N = `s` > 1 is a double equilibrium. */
export const foldAt = (s: number): Scaled => ({
  q1: (2 * s ** 3) / (s ** 2 - 1),
  r1: (2 * s ** 3) / (1 + s ** 2) ** 2,
});

/** The `s` at which the two folds meet. */
export const CUSP = Math.sqrt(3);
