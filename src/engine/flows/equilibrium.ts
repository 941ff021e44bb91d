import { type Flow, ratesAt, type State } from './flow';
import { invariantsOf, type Matrix } from './invariants';
import { type Complex, eigenvalues as eigenvaluesOf } from './linear';

/**
 * `degenerate` has an eigenvalue of zero. `collapse` is no true equilibrium: a population there is
 * at zero only because it can fall no further.
 */
export type EquilibriumType =
  'node' | 'spiral' | 'saddle' | 'centre' | 'star' | 'degenerate-node' | 'degenerate' | 'collapse';

/** `from-left` and `from-right`, with one variable only, attract from that side alone. */
export type Stability = 'stable' | 'unstable' | 'from-left' | 'from-right' | 'undecided';

export interface Equilibrium {
  state: State;
  /** The largest real part first. In a collapse, those of the populations that are left. */
  eigenvalues: Complex[];
  trace: number;
  determinant: number;
  type: EquilibriumType;
  stability: Stability;
  /** The time in which a small departure shrinks by a factor e, if it does. */
  recoveryTime?: number;
}

export const canAttract = ({ stability, type }: Equilibrium): boolean =>
  stability !== 'unstable' && type !== 'centre';

function typeOf(values: Complex[], jacobian: Matrix): EquilibriumType {
  const [first, last] = [values[0], values[values.length - 1]];
  if (values.some(({ re, im }) => !re && !im)) return 'degenerate';
  if (first.re > 0 && last.re < 0) return 'saddle';
  if (values.some(({ re }) => !re)) return 'centre';
  if (values.some(({ im }) => im)) return 'spiral';
  if (values.length !== 2 || first.re !== last.re) return 'node';
  return jacobian[0][1] || jacobian[1][0] ? 'degenerate-node' : 'star';
}

/** With one variable and a slope of zero, the sign of the rate on each side decides. */
function stabilityBySides(flow: Flow, x: number): Stability {
  const step = 1e-4 * (Math.abs(x) || flow.frame[0][1] - flow.frame[0][0]);
  const right = -ratesAt(flow, [x + step])[0];
  const left = x === 0 && !flow.signed ? right : ratesAt(flow, [x - step])[0];
  if (left > 0) return right > 0 ? 'stable' : 'from-left';
  if (right > 0) return 'from-right';
  return left < 0 || right < 0 ? 'unstable' : 'undecided';
}

/** The size below which a slope is only rounding, from the slopes a little way off. */
function noiseNear(flow: Flow, state: State, precision: number): number {
  const nearby = flow.jacobian(state.map((x) => 1.01 * x));
  return precision * Math.max(0, ...nearby.flat().map(Math.abs).filter(Number.isFinite));
}

/**
 * Classifies a state at rest. `held` variables are at zero with a negative rate. A slope below
 * the share `precision` of the others counts as zero.
 */
export function equilibriumAt(
  flow: Flow,
  state: State,
  held: readonly boolean[] = [],
  precision = 1e-11,
): Equilibrium {
  const isFree = (_: unknown, i: number): boolean => !held[i];
  const jacobian = flow
    .jacobian(state)
    .filter(isFree)
    .map((row) => row.filter(isFree));
  if (!jacobian.length || !jacobian.flat().every(Number.isFinite)) {
    const bySides = flow.size === 1 ? stabilityBySides(flow, state[0]) : 'undecided';
    const [type, stability] = jacobian.length
      ? ['degenerate' as const, bySides]
      : ['collapse' as const, 'stable' as const];
    return { state, eigenvalues: [], trace: 0, determinant: 0, type, stability };
  }
  const noise = noiseNear(flow, state, precision);
  const eigenvalues = eigenvaluesOf(jacobian).map(({ re, im }) => ({
    re: Math.abs(re) > noise ? re : 0,
    im,
  }));
  const growth = eigenvalues[0].re;
  const undecided = flow.size === 1 && !growth ? stabilityBySides(flow, state[0]) : 'undecided';
  const { trace, determinant } = invariantsOf(jacobian);
  const isCollapse = held.includes(true);
  return {
    state,
    eigenvalues,
    trace,
    determinant,
    type: isCollapse ? 'collapse' : typeOf(eigenvalues, jacobian),
    stability: growth < 0 ? 'stable' : growth > 0 ? 'unstable' : undecided,
    recoveryTime: growth < 0 && !isCollapse ? -1 / growth : undefined,
  };
}
