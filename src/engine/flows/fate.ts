import type { Singularity } from '../formula/singularity';
import { isOnContinuum } from './continuum';
import type { Cycle } from './cycle';
import { type Equilibrium, equilibriumAt } from './equilibrium';
import { distance, type Flow, ratesAt, type State } from './flow';
import { isSameCycle } from './limitCycles';
import { type Extinction, type Failure, LARGEST_STATE, March, withTrace } from './march';
import { type Catcher, catcher, isCycle, portrait, type Portrait, REACH } from './portrait';
import { lyapunovExponent, MOST_RECURRENCE_STEPS, recurrence } from './recurrence';

/** What an orbit does in the long run. */
export type Fate =
  | { kind: 'equilibrium'; equilibrium: Equilibrium; extinctions?: Extinction[] }
  | { kind: 'cycle'; cycle: Cycle }
  | { kind: 'chaos'; exponent: number }
  | { kind: 'unbounded' }
  /** A variable would go negative and is stopped at zero, so what follows is not the equations' doing. */
  | { kind: 'held'; hold: Extinction }
  /** It is caught on a jump of the rule. */
  | { kind: 'slides'; time: number; state: State }
  | { kind: 'unknown'; failure?: Failure; singularity?: Singularity };

const MOST_STEPS = 6000;
const MOST_RESTARTS = 12;
const LEAST_CHAOTIC_PEAKS = 40;
/** A state of rest that was reached by following an orbit is known only to about this share. */
const AT_REST = 1e-8;
/** At its last rate, it would move less than this share in as long again as it has taken. */
const DRIFT = 1e-4;
/** In widths of the frame. */
const ARRIVED = 1e-11;

/** Where an orbit at rest is going: a variable that is tiny and still shrinking tends to zero. */
function limitOf(flow: Flow, march: March): State {
  const state = withTraces(march);
  const rates = ratesAt(flow, state);
  return flow.frame.map(([from, to], i) => {
    const size = Math.abs(state[i]);
    // Only these keep their digits when they are small.
    if (flow.floors[i] !== 'fading') return size < 1e-10 * (to - from) ? 0 : state[i];
    const isShrinking = (-rates[i] / state[i]) * march.time > 1e-3;
    return size < 1e-90 || (size < 1e-7 * (to - from) && isShrinking) ? 0 : state[i];
  });
}

function restAt(flow: Flow, march: March, { rests }: Portrait): Fate {
  const state = limitOf(flow, march);
  const known = rests.find((rest) => distance(flow, rest.state, state) < 1e-6);
  const equilibrium = known ?? equilibriumAt(flow, state, [], AT_REST);
  if (!known && equilibrium.type === 'degenerate' && isOnContinuum(flow, state))
    equilibrium.isOnContinuum = true;
  return { kind: 'equilibrium', equilibrium, extinctions: march.extinctions };
}

/** The state, with a trace of each population that has only underflowed. */
const withTraces = ({ state, units }: March): number[] =>
  Array.from(state, (x, i) => (units[i] ? withTrace(x, units[i]) : x));

/** Whether every rate is within the error of the integration, and too small to add up in time. */
function isAtRest(flow: Flow, march: March): boolean {
  const state = withTraces(march);
  const jacobian = flow.jacobian(state);
  return ratesAt(flow, state).every((rate, i) => {
    if (rate === 0 || (!flow.signed && state[i] === 0 && rate < 0)) return true;
    // What grows like a logarithm has a vanishing rate, and yet never stops.
    const width = flow.frame[i][1] - flow.frame[i][0];
    if (Math.abs(rate) * march.time > DRIFT * (Math.abs(state[i]) + width)) return false;
    // A population too rare to see is not at rest while it is growing.
    const isGrowing = Math.sign(march.units[i]) * rate > 0;
    const sizeOf = (j: number): number =>
      Math.abs(state[j]) + (isGrowing && j === i ? 0 : flow.frame[j][1] - flow.frame[j][0]);
    return (
      Math.abs(rate) <=
      AT_REST * jacobian[i].reduce((sum, slope, j) => sum + Math.abs(slope) * sizeOf(j), 0)
    );
  });
}

/** A test, cheap enough for every step, of whether an orbit has stopped to its last digits. */
function stillness(flow: Flow, march: March): () => boolean {
  let steps = 0;
  return () => {
    if (++steps % 64) return false;
    const state = withTraces(march);
    return ratesAt(flow, state).every((rate, i) => {
      const [move, size] = [Math.abs(rate) * march.time, Math.abs(state[i])];
      const width = flow.frame[i][1] - flow.frame[i][0];
      return move <= 1e-11 * size || (rate * state[i] < 0 && move + size < 1e-14 * width);
    });
  };
}

/** An orbit that has left for good cannot be told from a very large swing, except by following it. */
function comesBack(flow: Flow, march: March): boolean {
  const origin = flow.frame.map(() => 0);
  const near = 1e-6 * distance(flow, march.state, origin);
  // A spike can be too brief for the clock's last digit, so the clock is started again.
  for (let restarts = 0; restarts < MOST_RESTARTS; restarts++) {
    while (march.advance()) if (distance(flow, march.state, origin) < near) return true;
    const isBeyond = march.state.some((x) => Math.abs(x) > LARGEST_STATE);
    if (isBeyond || (march.failure !== 'explodes' && march.failure !== 'undefined')) break;
    march = new March(flow, withTraces(march), { mostSteps: MOST_STEPS });
  }
  return false;
}

/** Follows an orbit while it is near `state`, and says whether it comes too close to tell them apart. */
function arrives(flow: Flow, march: March, state: State): boolean {
  let gap = REACH;
  while (gap <= REACH && gap > ARRIVED && march.advance()) gap = distance(flow, march.state, state);
  return gap <= ARRIVED;
}

/** Near a borderline equilibrium an orbit may yet slip past, or stop short on a line of equilibria. */
function follow(flow: Flow, march: March, known: Portrait): ReturnType<Catcher> {
  const isStill = stillness(flow, march);
  const near = catcher(flow, known)(march, isStill);
  if (typeof near !== 'object' || isCycle(near) || near.stability === 'stable') return near;
  // Any closer, the integration's own error could carry it through.
  if (flow.signed && arrives(flow, march, near.state)) return near;
  const rests = known.rests.filter(({ stability }) => stability === 'stable');
  const end = catcher(flow, { ...known, rests })(march, isStill);
  const isCreeping = !isAtRest(flow, march) && distance(flow, march.state, near.state) < REACH;
  return end ?? (isCreeping ? near : undefined);
}

/** The end of an orbit that has stalled at a pole of the formulas, if it has. */
function atSingularity(flow: Flow, { state, failure }: March, start: State): Fate | undefined {
  const hasStalled =
    (failure === 'undefined' || failure === 'explodes') &&
    state.every((x) => Math.abs(x) <= LARGEST_STATE);
  const singularity = hasStalled && flow.singularity(Array.from(state), start);
  return singularity ? { kind: 'unknown', failure: 'undefined', singularity } : undefined;
}

/**
 * The fate of the orbit from `start`. It is settled by eigenvalues and return maps where it can
 * be, for near a bifurcation a transient outlasts any run.
 */
export function fate(flow: Flow, start: State, known: Portrait = portrait(flow)): Fate {
  const march = new March(flow, start, { mostSteps: MOST_STEPS });
  if (ratesAt(flow, start).every((rate) => rate === 0)) return restAt(flow, march, known);
  const end = follow(flow, march, known);
  if (end === 'unbounded') {
    if (comesBack(flow, march)) return { kind: 'unknown' };
    return atSingularity(flow, march, start) ?? { kind: end };
  }
  if (end && isCycle(end)) return { kind: 'cycle', cycle: end };
  if (end) return { kind: 'equilibrium', equilibrium: end, extinctions: march.extinctions };
  const last = Array.from(march.state);
  if (march.failure === 'slides') return { kind: 'slides', time: march.time, state: last };
  if (march.failure !== 'undefined' && isAtRest(flow, march)) return restAt(flow, march, known);
  if (march.failure !== 'too-long')
    return atSingularity(flow, march, start) ?? { kind: 'unknown', failure: march.failure };
  // A population that has underflowed would stay at zero if the orbit were resumed from here.
  const found = recurrence(flow, last.includes(0) ? start : last);
  if (!Array.isArray(found)) {
    const cycle = known.cycles.find((other) => isSameCycle(flow, other, found)) ?? found;
    return { kind: 'cycle', cycle };
  }
  if ((flow.signed || flow.size > 2) && found.length) {
    const later = new March(flow, found[found.length - 1].state);
    if (isAtRest(flow, later)) return restAt(flow, later, known);
  }
  if (flow.size > 2 && found.length > LEAST_CHAOTIC_PEAKS) {
    const final = found[found.length - 1];
    const interval = (final.time - found[0].time) / (found.length - 1);
    const exponent = lyapunovExponent(flow, final.state, interval, 200);
    if (exponent * interval > 0.05) return { kind: 'chaos', exponent };
  }
  return { kind: 'unknown' };
}

function firstHold(flow: Flow, start: State, mostSteps: number): Fate | undefined {
  if (flow.signed || !flow.floors.includes('none')) return undefined;
  const march = new March(flow, start, { mostSteps });
  while (!march.hold && march.advance());
  return march.hold && { kind: 'held', hold: march.hold };
}

/** The fate that the equations themselves give: it is `held` if the stop at zero comes into it. */
export function ownFate(flow: Flow, start: State, known?: Portrait): Fate {
  const early = firstHold(flow, start, MOST_STEPS);
  if (early) return early;
  const found = fate(flow, start, known);
  const isCaught = found.kind === 'equilibrium' || (found.kind === 'cycle' && flow.size === 2);
  return (!isCaught && firstHold(flow, start, MOST_STEPS + MOST_RECURRENCE_STEPS)) || found;
}

/**
 * The fate found in a flow whose orbits are known to close wherever every population is present. If
 * such an orbit seemed to end or to escape, its swing was too wide or too slow to follow.
 */
export function amongClosedOrbits(found: Fate, start: State): Fate {
  const isStill =
    found.kind === 'equilibrium' &&
    found.equilibrium.state.every((x, i) => Math.abs(x - start[i]) <= 1e-5 * start[i]);
  const isLost = (found.kind === 'equilibrium' && !isStill) || found.kind === 'unbounded';
  return isLost && !start.includes(0) ? { kind: 'unknown' } : found;
}
