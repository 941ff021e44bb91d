import { findRoot } from '../numerics/roots';
import type { LifeHistory, World } from './penna';

/** The steady state of an infinite population. */
export interface Stationary {
  /** The daily chance of surviving the crowding. */
  v: number;
  size: number;
  /** The greatest age that anyone reaches, l*. */
  longevity: number;
  /** For each age, its share of the population. Known for T = 1, or without mutation. */
  shares?: number[];
  /** For each age a, the share of those aged a − 1 who reach it; NaN where there are none. */
  survival?: number[];
}

type StationaryRequest = LifeHistory & Pick<World, 'L' | 'M' | 'Nmax' | 'order'> & { T: number };

/**
 * Genomes fall into classes by their age of genetic death, l; class L never meets it. The class that
 * replaces itself under the worst crowding sets the size. Undefined means that none can.
 */
export function stationary(request: StationaryRequest): Stationary | undefined {
  const { L, M, T, RM, RX, B, Nmax, order } = request;
  const delay = order === 'die' ? 1 : 0;
  const keeps = (l: number): number => Math.min(1, (L - l + T - 1) / L) ** M;
  function young(l: number, v: number): number {
    let sum = 0;
    for (let age = Math.min(l - delay, RX); age >= RM; age--) sum = sum * v + B;
    return sum * v ** (RM + delay);
  }

  let [top, v] = [-1, 1];
  // Without mutation the founders' clean genomes are all there is.
  for (let l = M ? Math.min(T - 1, L) : L; l <= L; l++) {
    const surplus = (chance: number): number => keeps(l) * young(l, chance) - 1;
    if (surplus(v) > 1e-13) [top, v] = [l, findRoot(surplus, 0, v)];
  }
  if (top < 0) return undefined;
  const state = { v, size: Nmax * (1 - v), longevity: Math.min(top, L - 1) };
  if (T > 1 && M) return state;

  // Lower classes cannot replace themselves, and are fed by mutation from those above.
  const reaching = new Array<number>(L + 1).fill(0);
  reaching[top] = 1;
  for (let l = top - 1, fromAbove = young(top, v); l >= 0; l--) {
    const inflow = (keeps(l) - keeps(l + 1)) * fromAbove;
    const births = inflow && inflow / (1 - keeps(l) * young(l, v));
    fromAbove += young(l, v) * births;
    reaching[l] = reaching[l + 1] + births;
  }
  const alive = reaching.slice(0, L).map((count, age) => count * v ** age);
  const total = alive.reduce((sum, count) => sum + count);
  return {
    ...state,
    shares: alive.map((count) => count / total),
    survival: alive.map((_, age) =>
      reaching[age - 1] ? (v * reaching[age]) / reaching[age - 1] : NaN,
    ),
  };
}
