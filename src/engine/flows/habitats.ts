import type { Numbers } from '../formula/tree';

/** A share of the patches smaller than this is a rounding error. */
export const ROUNDING = 1e-14;

interface Patches {
  /** The share of all patches that stays occupied: zero from the threshold on. */
  occupied: number;
  /** The share that must be left standing, which is also the share that stays empty. */
  needed: number;
  isOnThreshold: boolean;
}

/** The long run of Levins's patches, of which a share `D` is destroyed. */
export function patchBalance({ c, m, D }: Numbers): Patches {
  const needed = m / c;
  const spare = 1 - D - needed;
  const isOnThreshold = Math.abs(spare) < ROUNDING;
  return { occupied: isOnThreshold ? 0 : Math.max(0, spare), needed, isOnThreshold };
}

/** The species on MacArthur and Wilson's island, and how many are replaced per unit of time. */
export function islandBalance({ I, E, P }: Numbers): { species: number; turnover: number } {
  const share = I / (I + E);
  return { species: P * share, turnover: E * share };
}
