import { isOnContinuum } from '../../flows/continuum';
import { equilibria as restsOfFlow, nearestFirst } from '../../flows/equilibria';
import { distance, type Flow, ratesAt, type State } from '../../flows/flow';
import { type Complex, eigenvalues as eigenvaluesOf, solve } from '../../flows/linear';
import { UNIT_SLOPE_TOLERANCE } from '../one/stability';
import { lastStep, orbit, stateAt, type SystemOrbit } from './orbit';
import { isOnKink, type System, termSizes } from './system';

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

/** Whether orbits from just beside an equilibrium come to rest just beside it. */
function holdsNeighbours(system: System, state: State): boolean {
  const { change } = system;
  return [1e-2, 1e-4].every((share) => {
    const beside = state.map((x, i) => x + share * change.frame[i][1]);
    const end = stateAt(orbit(system, beside, 200));
    const gap = distance(change, end, state) / share;
    return gap > 0.05 && gap < 3 && isAtRest(system, end);
  });
}

export const isIsolated = (system: System, point: SystemEquilibrium): boolean =>
  !mayHaveNeighbours(point) ||
  !(isOnContinuum(system.change, point.state) || holdsNeighbours(system, point.state));

/** Whether a state only seems at rest by lying a rounding away from a jump, as 0.99… does mod 1. */
function isBesideJump({ change }: System, { state, eigenvalues }: SystemEquilibrium): boolean {
  if (eigenvalues.length) return false;
  const tidy = state.map((x) => +aboveRounding(x).toPrecision(12));
  return ratesAt(change, tidy).some((rate, i) => Math.abs(rate) > 1e-6 * change.frame[i][1]);
}

/** Every isolated equilibrium, those on the boundary included. Populations are never negative. */
export const equilibria = (system: System, near?: State): SystemEquilibrium[] =>
  restsOfFlow(system.change, near)
    .map(({ state }) => classify(system, state))
    .filter((point) => !isBesideJump(system, point) && isIsolated(system, point));

/** A very slow drift repeats itself to many digits too, but its change is not mere rounding. */
export function isAtRest(system: System, state: State): boolean {
  const sizes = termSizes(system, state);
  return ratesAt(system.change, state).every(
    (rate, i) => Math.abs(rate) <= 1e-14 * sizes[i] + 1e-300,
  );
}

/** The equilibrium that Newton's method reaches from a state, if it is not one of those `known`. */
function newRestFrom(system: System, guess: State, known: readonly State[]): State | undefined {
  const { change, signed } = system;
  let state = guess;
  for (let round = 0; round < 12; round++) {
    const step = solve(change.jacobian(state), ratesAt(change, state));
    if (!step) return undefined;
    state = state.map((x, i) => x - step[i]);
    if (known.some((other) => distance(change, other, state) < 1e-4)) return undefined;
    if (isAtRest(system, state)) return signed || state.every((x) => x >= 0) ? state : undefined;
  }
  return undefined;
}

const MOST_COMPARED = 200;
const SEEDING_STEPS = [0, 3, 10, Infinity];

/** The equilibria in order of how near an orbit comes. It can show some that a wide search misses. */
export function equilibriaNear(system: System, path: SystemOrbit): SystemEquilibrium[] {
  const points = equilibria(system, stateAt(path, 0));
  for (const step of SEEDING_STEPS) {
    const known = points.map(({ state }) => state);
    const state = newRestFrom(system, stateAt(path, step), known);
    const point = state && classify(system, state);
    if (point && !mayHaveNeighbours(point)) points.push(point);
  }
  const stride = Math.ceil((lastStep(path) + 1) / MOST_COMPARED);
  const visited = path.values.map((list) => [...list.filter((_, n) => n % stride === 0)]);
  return nearestFirst(system.change, points, visited);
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
