import { equilibria as restsOfFlow } from '../../flows/equilibria';
import { distance, type Flow, ratesAt, type State } from '../../flows/flow';
import { type Complex, eigenvalues as eigenvaluesOf } from '../../flows/linear';
import { UNIT_SLOPE_TOLERANCE } from '../one/stability';
import { isOnContinuum, restNear } from './continuum';
import { lastStep, stateAt, type SystemOrbit } from './orbit';
import { isOnKink, type System } from './system';

export interface SystemEquilibrium {
  state: State;
  /** Of the map's Jacobian, the largest modulus first. */
  eigenvalues: Complex[];
  /** The largest modulus: what a step multiplies a small departure by, in the long run. */
  radius: number;
  /** `borderline` has a radius of 1, where the eigenvalues do not decide. */
  stability: 'stable' | 'unstable' | 'borderline';
}

export const modulus = ({ re, im }: Complex): number => Math.hypot(re, im);

/** Where the rule has no slopes to judge by. */
const undecidedAt = (state: State): SystemEquilibrium => ({
  state,
  eigenvalues: [],
  radius: 1,
  stability: 'borderline',
});

const aboveRounding = (x: number): number => (Math.abs(x) < 1e-14 ? 0 : x);

/** Classifies a state at rest by its slopes, against departures of the variables that are `present`. */
export function equilibriumAt(
  change: Pick<Flow, 'jacobian'>,
  state: State,
  present: readonly boolean[] = state.map(() => true),
): SystemEquilibrium {
  const isPresent = (_: unknown, i: number): boolean => present[i];
  const slopes = change
    .jacobian(state)
    .filter(isPresent)
    .map((row) => row.filter(isPresent));
  if (!slopes.flat().every(Number.isFinite)) return undecidedAt(state);
  const eigenvalues = (slopes.length ? eigenvaluesOf(slopes) : [])
    .map(({ re, im }) => ({ re: aboveRounding(1 + re), im }))
    .sort((a, b) => modulus(b) - modulus(a));
  const radius = Math.max(0, ...eigenvalues.map(modulus));
  const side = radius < 1 ? 'stable' : 'unstable';
  const stability = Math.abs(radius - 1) > UNIT_SLOPE_TOLERANCE ? side : 'borderline';
  return { state, eigenvalues, radius, stability };
}

/** The same, for a rule that may have a corner there. */
export const classify = (
  system: System,
  state: State,
  present?: readonly boolean[],
): SystemEquilibrium =>
  isOnKink(system, state) ? undecidedAt(state) : equilibriumAt(system.change, state, present);

/** Whether a gap in some direction neither shrinks nor grows, as it must along a continuum. */
const mayHaveNeighbours = ({ eigenvalues }: SystemEquilibrium): boolean =>
  !eigenvalues.length || eigenvalues.some(({ re, im }) => Math.hypot(re - 1, im) < 1e-6);

export const isIsolated = (system: System, point: SystemEquilibrium): boolean =>
  !mayHaveNeighbours(point) || !isOnContinuum(system, point.state);

/** Every isolated equilibrium, those on the boundary included. Populations are never negative. */
export const equilibria = (system: System): SystemEquilibrium[] =>
  restsOfFlow(system.change)
    .map(({ state }) => classify(system, state))
    .filter((point) => isIsolated(system, point));

/** Whether there is a continuum of equilibria along an axis, or near one of some states. */
export const hasContinuum = (system: System, near: readonly State[]): boolean =>
  idlePopulations(system).length > 0 ||
  near.some((guess) => {
    const state = restNear(system, guess);
    return state && !isIsolated(system, classify(system, state));
  });

const MOST_COMPARED = 200;

/** In order of how near an orbit comes to each. */
export function nearestFirst(
  { change }: System,
  points: readonly SystemEquilibrium[],
  path: SystemOrbit,
): SystemEquilibrium[] {
  const stride = Math.ceil((lastStep(path) + 1) / MOST_COMPARED);
  const visited = Array.from({ length: Math.floor(lastStep(path) / stride) + 1 }, (_, k) =>
    stateAt(path, lastStep(path) - k * stride),
  );
  return points
    .map((point) => ({
      point,
      gap: Math.min(...visited.map((state) => distance(change, state, point.state))),
    }))
    .sort((a, b) => a.gap - b.gap)
    .map(({ point }) => point);
}

/** The populations that, when alone, stay at any size: a whole axis of equilibria. */
export function idlePopulations({ change }: System): number[] {
  const isIdle = (variable: number): boolean =>
    [0.137, Math.SQRT1_2, Math.PI].every((share) => {
      const state = change.frame.map(([, top], i) => (i === variable ? share * top : 0));
      return ratesAt(change, state).every((rate) => Math.abs(rate) <= 1e-15 * state[variable]);
    });
  return change.frame.map((_, i) => i).filter(isIdle);
}
