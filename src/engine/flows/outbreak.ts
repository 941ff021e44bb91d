import type { Numbers } from '../formula/tree';
import { findRoot } from '../numerics/roots';
import type { State } from './flow';
import { eigenvaluesByQr } from './spectrum';

// Epidemics in a closed population, on paper.

/** Whether a case leaves more than one. An excess that is only rounding does not count. */
export const spreads = (reproduction: number): boolean => reproduction > 1 + 1e-12;

/** e^−this is zero to the computer. */
const DEEPEST = 800;

export interface Wave {
  /** The new cases from one case, at the start. */
  reproduction: number;
  /** The susceptibles that are infected in the end, and those that never are. */
  caught: number;
  escaped: number;
  /** Those caught while there are more susceptibles than γ/β. */
  beforePeak: number;
  /** The most that carry the disease at once. */
  peak: number;
}

/** One outbreak with lasting immunity, among `S` susceptibles. `carriers` include the incubating. */
export function waveOf({ beta, gamma }: Numbers, S: number, carriers: number): Wave {
  const [reproduction, threshold] = [(beta * S) / gamma, gamma / beta];
  if (!carriers || !beta || !S)
    return { reproduction, caught: 0, escaped: S, beforePeak: 0, peak: carriers };
  // In z = ln(S/escaped), which keeps the digits of both a tiny outbreak and a tiny remnant.
  const excess = (z: number): number => beta * (carriers - S * Math.expm1(-z)) - gamma * z;
  const z = excess(DEEPEST) > 0 ? DEEPEST : findRoot(excess, 0, DEEPEST);
  const beforePeak = spreads(reproduction) ? S - threshold : 0;
  const recovered = beforePeak && threshold && threshold * (Math.log(S) - Math.log(threshold));
  return {
    reproduction,
    caught: -S * Math.expm1(-z),
    escaped: S * Math.exp(-z),
    beforePeak,
    peak: carriers + Math.max(0, beforePeak - recovered),
  };
}

export interface Endemic {
  /** S, E, I and R. */
  state: State;
  /** The time between the late waves, unless they fade too fast to be seen. */
  period?: number;
}

/** Where SEIR ends among `total` people, if immunity fades and the disease can stay. */
export function endemicOf(
  { beta, sigma, gamma, omega }: Numbers,
  total: number,
): Endemic | undefined {
  if (!omega || !spreads((beta * total) / gamma)) return undefined;
  const S = gamma / beta;
  // The rest are shared in proportion to the time spent in each group.
  const [E, I, R] = [sigma, gamma, omega].map(
    (rate) => (total - S) / (rate / sigma + rate / gamma + rate / omega),
  );
  const [slowest] = eigenvaluesByQr([
    [-beta * I - omega, -omega, -gamma - omega],
    [beta * I, -sigma, gamma],
    [0, sigma, -gamma],
  ]).sort((a, b) => b.re - a.re);
  const turn = Math.abs(slowest.im);
  return {
    state: [S, E, I, R],
    period: turn > Math.abs(slowest.re) ? (2 * Math.PI) / turn : undefined,
  };
}
