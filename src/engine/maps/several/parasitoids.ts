import type { Numbers } from '../../formula/tree';
import { findRoot } from '../../numerics/roots';

/** The parasitoids at Nicholson and Bailey's equilibrium of both species; NaN if there is none. */
export function parasitoidsAtRest({ r, q, a, c }: Numbers): number {
  if (q >= a * c) return NaN;
  // With u = aP, the hosts that keep the parasitoids level are u/(ac(1 − e^−u)), which rises with u.
  const hostsAt = (u: number): number => (u ? u / -Math.expm1(-u) : 1) / (a * c);
  return findRoot((u) => r * (1 - q * hostsAt(u)) - u, 0, r) / a;
}
