import { distance, ratesAt, type State } from '../../flows/flow';
import type { Complex } from '../../flows/linear';
import type { Interval } from '../../numerics/grid';
import type { Task } from '../../numerics/task';
import { CHAOS_THRESHOLD } from '../one/fate';
import {
  classify,
  equilibriumAt,
  isAtRest,
  isIsolated,
  modulus,
  type SystemEquilibrium,
} from './equilibria';
import { hasRisingPeaks, peaksOf, ratioOf, type Trend, trendOf } from './growth';
import {
  isInWholeNumbers,
  lastStep,
  orbit,
  stateAt,
  type SystemOrbit,
  type SystemStop,
} from './orbit';
import { doubtOf } from './rounding';
import { carried, isLinear, presentFrom, type System, termSizes } from './system';

/**
 * What an orbit does in the long run. `within` is its equilibrium as seen by the variables that
 * are present. A `loop` keeps swinging within the same bounds, with no short period; a `widening`
 * orbit swings further and further both ways. An `unbounded` one has a `stop` if it overflows soon
 * enough to see it, and a `ratio` if its rule is linear and that of successive terms has a limit.
 * A `stopped` one has a `limit` if it first came to rest, as the secant method does before its 0/0.
 * From the step of a `rounding` fate, what is computed may be all rounding.
 */
export type SystemFate =
  | { kind: 'equilibrium'; point: SystemEquilibrium; within: SystemEquilibrium; isAlone: boolean }
  | { kind: 'cycle'; states: State[] }
  | { kind: 'loop' }
  | { kind: 'widening' }
  | { kind: 'chaos'; exponent: number }
  | { kind: 'unbounded'; variable: number; trend: Trend; ratio?: number; stop?: SystemStop }
  | { kind: 'stopped'; stop: SystemStop; hasRisingPeaks: boolean; limit?: State }
  | { kind: 'rounding'; step: number }
  | { kind: 'undecided' };

type Unbounded = Extract<SystemFate, { kind: 'unbounded' }>;

const STAGE = 2048;
const STAGES = 12;
export const FATE_STEPS = STAGE * STAGES;
export const LONGEST_PERIOD = 64;

/** In widths of the frame: an orbit has arrived, or is near enough to tell if it is closing in. */
const ARRIVED = 1e-10;
const NEAR = 1e-2;
/** A population that shrinks for ever sticks at some such size, where the digits run out. */
const UNDERFLOW = 1e-280;

export const isSameState = (a: State, b: State): boolean =>
  a.every((x, i) => Math.abs(x - b[i]) <= 1e-14 * Math.abs(x));

const rangesOf = ({ values }: SystemOrbit): Interval[] =>
  values.map((list) => [Math.min(...list), Math.max(...list)]);

/** The furthest that a stretch of orbit goes from a state. */
const reachFrom = ({ change }: System, ranges: Interval[], state: State): number =>
  Math.max(
    ...[0, 1].map((end) =>
      distance(
        change,
        ranges.map((range) => range[end]),
        state,
      ),
    ),
  );

/** The shortest period of the end of an orbit, with each variable judged against its own size. */
function periodOf(system: System, path: SystemOrbit): number | undefined {
  const last = stateAt(path);
  // Whole numbers repeat exactly or not at all, so a long period can be trusted.
  const isWhole = isInWholeNumbers(path);
  // A value made of terms that cancel is only as exact as those terms.
  const sizes = system.signed ? termSizes(system, stateAt(path, STAGE - 1)) : last;
  for (let period = 1; period <= (isWhole ? STAGE : LONGEST_PERIOD); period++) {
    const repeats = (list: Float64Array, i: number): boolean =>
      Math.abs(last[i] - list[STAGE - period]) <= (isWhole ? 0 : ARRIVED * sizes[i] + 1e-300);
    if (path.values.every(repeats)) return period;
  }
  return undefined;
}

/** The largest Lyapunov exponent along a stretch, for the variables that are present. */
function exponentAlong(system: System, path: SystemOrbit): number {
  const present = presentFrom(system, stateAt(path, 0));
  let gap = present.map((isThere, i) => (isThere ? Math.SQRT2 ** i : 0));
  let sum = 0;
  for (let step = 0; step < lastStep(path); step++) {
    const grown = carried(system, stateAt(path, step), gap);
    const length = Math.hypot(...grown);
    gap = grown.map((x) => x / length);
    sum += Math.log(length);
  }
  return sum / lastStep(path);
}

const reachOf = (range: Interval): number => Math.max(...range.map(Math.abs));

function unbounded(system: System, list: Float64Array, variable: number): Unbounded {
  const ratio = isLinear(system) ? ratioOf(list) : undefined;
  return { kind: 'unbounded', variable, trend: trendOf(list), ratio };
}

function stoppedFate(system: System, start: State, stop: SystemStop): SystemFate {
  const path = orbit(system, start, stop.step - 1);
  if (stop.reason === 'overflow') {
    return { ...unbounded(system, path.values[stop.variable], stop.variable), stop };
  }
  const [before, last] = [stateAt(path, Math.max(0, stop.step - 2)), stateAt(path)];
  const hasSettled =
    stop.reason === 'undefined' &&
    stop.step > 3 &&
    last.every((x, i) => Math.abs(x - before[i]) <= 1e-7 * Math.abs(x));
  const limit = hasSettled ? last : undefined;
  return { kind: 'stopped', stop, hasRisingPeaks: hasRisingPeaks(path), limit };
}

/**
 * The variable of a linear rule that has no bound, or −1. Its growth so far shows that only if no
 * eigenvalue is so near 1 that it could be a slow approach or a slow turn.
 */
function runawayOf(system: System, state: State, earlier: Interval[], latest: Interval[]): number {
  if (!isLinear(system)) return -1;
  const { eigenvalues, stability } = equilibriumAt(system.change, state);
  const isSlow = (root: Complex): boolean => {
    const gap = Math.hypot(root.re - 1, root.im);
    return gap > 1e-9 && gap < 1e-2 && modulus(root) < 1 + 1e-9;
  };
  if (stability === 'stable' || eigenvalues.some(isSlow)) return -1;
  return latest.findIndex((range, i) => reachOf(range) > 1.3 * reachOf(earlier[i]) + UNDERFLOW);
}

/** For an orbit that has neither settled nor stopped, from its last stretch and an earlier one. */
function restlessFate(system: System, path: SystemOrbit, earlier: Interval[]): SystemFate {
  if (Math.max(...path.values.map((list) => peaksOf(list).length)) < 8)
    return { kind: 'undecided' };
  const exponent = exponentAlong(system, path);
  const widths = (ranges: Interval[]): number[] => ranges.map(([low, high]) => high - low);
  const [before, now] = [widths(earlier), widths(rangesOf(path))];
  const size = distance(
    system.change,
    now,
    now.map(() => 0),
  );
  // Swings that keep growing also drive neighbouring orbits apart.
  const isBounded = now.every((width, i) => width <= 100 * before[i] + UNDERFLOW);
  if (exponent > 2 * CHAOS_THRESHOLD && isBounded && !isLinear(system)) {
    return { kind: 'chaos', exponent };
  }
  const isSteady = size > 1e-6 && distance(system.change, before, now) < 2e-3 * size;
  return { kind: isSteady && Math.abs(exponent) < CHAOS_THRESHOLD ? 'loop' : 'undecided' };
}

function* computedFate(system: System, start: State, known: readonly State[]): Task<SystemFate> {
  const { change } = system;
  const present = presentFrom(system, start);
  function restingAt(state: State): SystemFate {
    const [point, within] = [classify(system, state), classify(system, state, present)];
    return { kind: 'equilibrium', point, within, isAlone: isIsolated(system, point) };
  }
  // Rounding alone would push an orbit off a repelling equilibrium on which it starts.
  const perch = known.find((state) => isSameState(state, start));
  if (perch) return restingAt(perch);
  const attractors = known.filter(
    (state) => classify(system, state, present).stability !== 'unstable',
  );

  const history: Interval[][] = [];
  let path = orbit(system, start, 0);
  for (let stage = 0; stage < STAGES; stage++) {
    path = orbit(system, stateAt(path), STAGE);
    const { stop } = path;
    if (stop) return stoppedFate(system, start, { ...stop, step: stage * STAGE + stop.step });
    const last = stateAt(path);
    const reached = attractors.find((state) => distance(change, state, last) < 100 * ARRIVED);
    if (reached) return restingAt(reached);
    const period = periodOf(system, path);
    if (period === 1 && isAtRest(system, last)) return restingAt(withoutRounding(system, last));
    if (period && period > 1 && !attractors.some((at) => distance(change, at, last) < 1e-5)) {
      const states = Array.from({ length: period }, (_, k) => stateAt(path, STAGE - k));
      return { kind: 'cycle', states: states.reverse() };
    }
    history.push(rangesOf(path));
    yield { done: stage / STAGES };
  }
  const [earlier, latest] = [history[STAGES / 2], history[STAGES - 1]];
  const origin = start.map(() => 0);
  const approached = attractors.find((state) => {
    const reach = reachFrom(system, latest, state);
    const size = Math.max(1, distance(change, state, origin));
    return reach < NEAR * size && reach < 0.9 * reachFrom(system, earlier, state);
  });
  if (approached) return restingAt(approached);
  const remains = withoutFading(system, stateAt(path));
  if (isAtRest(system, remains) && equilibriumAt(change, remains, present).stability !== 'unstable')
    return restingAt(remains);
  const runaway = runawayOf(system, start, earlier, latest);
  if (runaway >= 0) return unbounded(system, path.values[runaway], runaway);
  const restless = restlessFate(system, path, earlier);
  return restless.kind === 'undecided' && isWidening(history) ? { kind: 'widening' } : restless;
}

/** Whether an orbit has ended on something that is not known to hold its neighbours. */
function isPerched(system: System, found: SystemFate): boolean {
  if (found.kind === 'equilibrium') {
    return found.within.stability === 'unstable' || !found.within.eigenvalues.length;
  }
  if (found.kind !== 'cycle') return false;
  const turns = orbit(system, found.states[0], 4 * LONGEST_PERIOD);
  return exponentAlong(system, turns) > 10 * CHAOS_THRESHOLD;
}

/** `known` lists the isolated equilibria. */
export function* fate(system: System, start: State, known: readonly State[]): Task<SystemFate> {
  const found = yield* computedFate(system, start, known);
  const isAtStart = found.kind === 'equilibrium' && isSameState(found.point.state, start);
  if (found.kind === 'chaos' || isAtStart) return found;
  // Rounding can throw an orbit off its way to a saddle, or drop it on something that repels.
  const doubt = doubtOf(system, start);
  const isDecisive = doubt && (doubt.wasSettling || isPerched(system, found));
  return isDecisive ? { kind: 'rounding', step: doubt.step } : found;
}

/** The state with zero for each value that is only what underflow or cancellation left over. */
function withoutRounding(system: System, state: State): State {
  const sizes = termSizes(system, state);
  return state.map((x, i) => (Math.abs(x) < UNDERFLOW + 1e-14 * sizes[i] ? 0 : x));
}

/** The state without the populations that are all but gone, and still shrink by a steady share. */
function withoutFading({ change }: System, state: State): State {
  const rates = ratesAt(change, state);
  return state.map((x, i) =>
    Math.abs(x) < 100 * ARRIVED * change.frame[i][1] && rates[i] / x <= -1e-6 ? 0 : x,
  );
}

/** Whether, for some population, each third of the run went both lower and higher than the last. */
function isWidening(history: Interval[][]): boolean {
  return history[0].some((_, i) => {
    const thirds = [0, 1, 2].map((k) =>
      history.slice((k * STAGES) / 3, ((k + 1) * STAGES) / 3).flatMap((ranges) => ranges[i]),
    );
    const lows = thirds.map((ends) => Math.min(...ends));
    const highs = thirds.map((ends) => Math.max(...ends));
    return [1, 2].every((k) => lows[k] < lows[k - 1] && highs[k] > highs[k - 1]);
  });
}
