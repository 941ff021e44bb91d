import { isOnContinuum } from './continuum';
import { type Equilibrium, equilibriumAt } from './equilibrium';
import { distance, type Flow, ratesAt, type State, subsetsOf } from './flow';
import type { Search } from './seeds';
import { zerosOnFace } from './zeros';

/** How many are kept on one face. Waves can give them without end, and are searched only nearby. */
const MOST_KEPT = { usual: 24, line: 16, plane: 9 };

/** Every way of choosing which variables are not zero, where zero is a special value for them. */
function faces({ size, signed, keepsSide }: Flow): number[][] {
  const all = Array.from({ length: size }, (_, i) => i);
  return subsetsOf(all).filter(
    (free) => !signed || !free.length || all.every((i) => keepsSide[i] || free.includes(i)),
  );
}

const byPosition = (a: Equilibrium, b: Equilibrium): number =>
  a.state.map((x, i) => x - b.state[i]).find(Boolean) ?? 0;

export interface Rests {
  /** In order of the first variable. */
  rests: Equilibrium[];
  /** Whether others, further off, were found and left out. */
  hasMore: boolean;
}

/**
 * The isolated states at which a flow can rest: its equilibria, and the states of collapse, where a
 * population is at zero although its rate is negative. Of very many, those nearest to `near` are
 * kept. Of a continuum only the origin is, marked as such.
 */
export function surveyRests(
  flow: Flow,
  search: Search = 'thorough',
  near: State = flow.frame.map(() => 0),
): Rests {
  const rests: Equilibrium[] = [];
  let hasMore = false;
  // Newton's method finds a multiple root to half the digits only.
  const isNew = (state: State): boolean =>
    rests.every(
      (rest) =>
        distance(flow, rest.state, state) >
        (flow.signed && rest.type === 'degenerate' ? 1e-6 : 1e-12),
    );
  for (const free of faces(flow)) {
    const hasWaves = free.some((i) => flow.waves[i]);
    let room = MOST_KEPT[!hasWaves ? 'usual' : free.length > 1 ? 'plane' : 'line'];
    for (const state of zerosOnFace(flow, free, search, near)) {
      const pushes = ratesAt(flow, state).map((rate, i) => (free.includes(i) ? 0 : rate));
      if (!pushes.every((push) => push === 0 || (push < 0 && !flow.signed))) continue;
      if (!isNew(state)) continue;
      const rest = equilibriumAt(flow, state, pushes.map(Boolean));
      if (rest.type === 'degenerate' && isOnContinuum(flow, state)) {
        if (!free.length) rests.push({ ...rest, isOnContinuum: true });
      } else if (room-- > 0) rests.push(rest);
      else {
        hasMore = true;
        break;
      }
    }
  }
  return { rests: rests.sort(byPosition), hasMore };
}

export const restsOf = (flow: Flow, search?: Search, near?: State): Equilibrium[] =>
  surveyRests(flow, search, near).rests;

/** The states at which every rate is zero. */
export const equilibria = (flow: Flow, near?: State): Equilibrium[] =>
  restsOf(flow, 'thorough', near).filter(({ type }) => type !== 'collapse');

/** In order of their distance from an orbit, given as the list of values of each variable. */
export function nearestFirst<Rest extends { state: State }>(
  flow: Flow,
  rests: readonly Rest[],
  orbit: readonly (readonly number[])[],
): Rest[] {
  const points = orbit[0].map((_, k) => orbit.map((values) => values[k]));
  const gapOf = ({ state }: Rest): number =>
    points.reduce((least, point) => Math.min(least, distance(flow, state, point)), Infinity);
  return rests
    .map((rest) => ({ rest, gap: gapOf(rest) }))
    .sort((a, b) => a.gap - b.gap)
    .map(({ rest }) => rest);
}
