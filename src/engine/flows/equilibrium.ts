import { replaced } from '../numerics/replaced';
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
  /** The rule has a corner or a jump there, and so no one slope and no eigenvalues. */
  isCorner?: boolean;
  /** It is not isolated: equilibria fill a curve or more through it. */
  isOnContinuum?: boolean;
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
  const above = -ratesAt(flow, [x + step])[0];
  const below = x === 0 && !flow.signed ? NaN : ratesAt(flow, [x - step])[0];
  // A side on which there are no states has no say.
  const [left, right] = [isNaN(below) ? above : below, isNaN(above) ? below : above];
  if (left > 0) return right > 0 ? 'stable' : 'from-left';
  if (right > 0) return 'from-right';
  return left < 0 || right < 0 ? 'unstable' : 'undecided';
}

/** The size below which a slope is only rounding, from the slopes a little way off. */
function noiseNear(flow: Flow, state: State, precision: number): number {
  const nearby = flow.jacobian(state.map((x) => 1.01 * x));
  return precision * Math.max(0, ...nearby.flat().map(Math.abs).filter(Number.isFinite));
}

const widthOf = ({ frame }: Flow, i: number): number => frame[i][1] - frame[i][0];

/** The Jacobian, with zero for each slope that is only the rounding of those a little way off. */
function cleanJacobian(flow: Flow, state: State): number[][] {
  const nearby = flow.jacobian(state.map((x, i) => 1.01 * x || 0.01 * widthOf(flow, i)));
  const isNoise = (slope: number, other: number): boolean =>
    Math.abs(slope) < 1e-13 * Math.abs(other) && Number.isFinite(other);
  return flow
    .jacobian(state)
    .map((row, i) => row.map((slope, j) => (isNoise(slope, nearby[i][j]) ? 0 : slope)));
}

/** The Jacobian at a state; undefined at a corner or a jump, where each side has its own. */
export function soleJacobian(flow: Flow, state: State): number[][] | undefined {
  if (!flow.isKinked) return cleanJacobian(flow, state);
  const around = (share: number): State[] =>
    state
      .flatMap((x, i) =>
        [share, -share].map((by) => replaced(state, i, x + by * (Math.abs(x) || widthOf(flow, i)))),
      )
      .filter((other) => flow.signed || other.every((x) => x >= 0));
  const agree = (measure: (at: State) => number[]): boolean => {
    const [close, far] = [1e-10, 1e-4].map((share) => around(share).map(measure));
    const spread = (lists: number[][], k: number): number =>
      Math.max(...lists.map((list) => list[k])) - Math.min(...lists.map((list) => list[k]));
    // What is continuous differs far less close by than further off.
    return close[0].every(
      (value, k) => !(spread(close, k) > 0.1 * spread(far, k) + 1e-12 * Math.abs(value)),
    );
  };
  if (!agree((at) => flow.jacobian(at).flat()) || !agree((at) => ratesAt(flow, at)))
    return undefined;
  // On the edge of the populations only the inner side counts.
  return cleanJacobian(flow, flow.signed ? state : state.map((x) => x || 1e-200));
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
  const slopes = soleJacobian(flow, state);
  const jacobian = (slopes ?? state.map(() => state.map(() => NaN)))
    .filter(isFree)
    .map((row) => row.filter(isFree));
  if (!jacobian.length || !jacobian.flat().every(Number.isFinite)) {
    const bySides = flow.size === 1 ? stabilityBySides(flow, state[0]) : 'undecided';
    const [type, stability] = jacobian.length
      ? ['degenerate' as const, bySides]
      : ['collapse' as const, 'stable' as const];
    const bare = { state, eigenvalues: [], trace: 0, determinant: 0, type, stability };
    return slopes || !jacobian.length ? bare : { ...bare, isCorner: true };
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
    trace: eigenvalues.some(({ re }) => re) ? trace : 0,
    determinant: eigenvalues.every(({ re, im }) => re || im) ? determinant : 0,
    type: isCollapse ? 'collapse' : typeOf(eigenvalues, jacobian),
    stability: growth < 0 ? 'stable' : growth > 0 ? 'unstable' : undecided,
    recoveryTime: growth < 0 && !isCollapse ? -1 / growth : undefined,
  };
}
