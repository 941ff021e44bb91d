import { evenlySpaced, type Interval } from '../numerics/grid';
import { findChange } from '../numerics/roots';
import { type Equilibrium, equilibriumAt, soleJacobian } from './equilibrium';
import type { Flow } from './flow';
import { integrate } from './integrate';
import { TRACE } from './march';

// With one variable an orbit can only follow the sign of its rate to the next state of rest, so its
// fate is known without waiting for it.

export type Direction = 1 | -1;

export type Destination =
  | { kind: 'still' }
  | { kind: 'rest'; rest: Equilibrium; direction: Direction }
  | { kind: 'unbounded'; direction: Direction }
  /** The rate jumps there from one sign to the other, and is never zero. */
  | { kind: 'jump'; at: number }
  /** The rate is infinite there, or has no value. */
  | { kind: 'barrier'; at: number };

const PROBES = 200;
/** How far the way to infinity is searched for a barrier, in frames. */
const FAR = 1000;
/** Further still, only a rate that has turned round counts, for a formula may overflow. */
const FURTHER = [1e6, 1e9, 1e12, 1e15, 1e18];
const QUICK = { mostSteps: 4000 };

const [point, rates] = [new Float64Array(1), new Float64Array(1)];

export function rateAt(flow: Flow, x: number): number {
  point[0] = x;
  flow.rates(point, rates);
  return rates[0];
}

export const slopeAt = (flow: Flow, x: number): number => flow.jacobian([x])[0][0];

/** The first pole among `probes` at which the rate keeps its sign, as 1/(1 − x)² does. */
function poleAmong(flow: Flow, probes: readonly number[]): number | undefined {
  const speed = (x: number): number => Math.abs(rateAt(flow, x));
  const speeds = probes.map(speed);
  for (let i = 1; i < probes.length - 1; i++) {
    if (!(speeds[i] > speeds[i - 1] && speeds[i] >= speeds[i + 1])) continue;
    let [from, to] = [probes[i - 1], probes[i + 1]];
    const hair = 1e-9 * (to - from);
    for (let cuts = 0; cuts < 90; cuts++) {
      const third = (to - from) / 3;
      if (speed(from + third) < speed(to - third)) from += third;
      else to -= third;
    }
    // A mere peak is flat on top.
    if (speed(from) > 10 * speed(from - hair)) return from;
  }
  return undefined;
}

/** The end of an orbit that is stopped `at` a corner or a jump; undefined if the rule has none there. */
function atKink(flow: Flow, near: number, direction: Direction): Destination | undefined {
  const width = flow.frame[0][1] - flow.frame[0][0];
  const at = Math.abs(near) < 1e-12 * width ? 0 : +near.toPrecision(12);
  const rateBeside = (share: number): number =>
    direction * rateAt(flow, at + direction * share * (Math.abs(at) || width));
  const [before, after] = [rateBeside(-1e-9), rateBeside(1e-9)];
  if (!(before > 0 && after <= 0) || before > 2 * rateBeside(-1e-6)) return undefined;
  if (rateAt(flow, at) === 0 || after === 0)
    return { kind: 'rest', rest: equilibriumAt(flow, [at]), direction };
  return soleJacobian(flow, [at]) ? undefined : { kind: 'jump', at };
}

/** `rests` are the flow's states of rest, in order. */
export function destinationOf(
  flow: Flow,
  rests: readonly Equilibrium[],
  start: number,
): Destination {
  const here = rests.find(({ state: [x] }) => Math.abs(x - start) <= 1e-13 * Math.abs(x));
  const rate = rateAt(flow, start);
  if (here || rate === 0) return { kind: 'still' };
  if (!Number.isFinite(rate)) return { kind: 'barrier', at: start };
  const direction = rate > 0 ? 1 : -1;
  const isAhead = ({ state: [x] }: Equilibrium): boolean => direction * (x - start) > 0;
  const rest = direction > 0 ? rests.find(isAhead) : rests.findLast(isAhead);
  const width = flow.frame[0][1] - flow.frame[0][0];
  const beyond = flow.signed || direction > 0 ? start + direction * FAR * width : 0;
  const end = rest?.state[0] ?? beyond;
  function goesOn(x: number): boolean {
    const speed = direction * rateAt(flow, x);
    if (speed !== 0 || !flow.isKinked) return speed >= 0;
    // A smooth rate is zero over a stretch only by underflow; one with corners may really be.
    const edge = findChange((other) => rateAt(flow, other) !== 0, start, x);
    return Math.abs(rateAt(flow, edge + 1e-6 * (start - edge))) < 1e-200;
  }
  // Closer together near the start, where the picture is.
  const power = Math.abs(end - start) > 2 * width ? 5 : 1;
  const probes = evenlySpaced([0, 1], PROBES).map((s) => start + (end - start) * s ** power);
  if (!rest && end) {
    const further = FURTHER.map((frames) => start + direction * frames * width);
    probes.push(...further.slice(0, further.findIndex((x) => direction * rateAt(flow, x) < 0) + 1));
  }
  const isArrival = (x: number): boolean => !!rest && Math.abs(x - end) < 1e-6 * Math.abs(end);
  const blocked = probes.findIndex((x) => !isArrival(x) && !goesOn(x));
  const pole = poleAmong(flow, blocked < 0 ? probes : probes.slice(0, blocked));
  if (pole !== undefined && !(flow.pieceAt && !flow.singularity([pole], [start])))
    return { kind: 'barrier', at: pole };
  if (blocked < 0 || (rest && blocked === PROBES - 1)) {
    if (rest) return { kind: 'rest', rest, direction };
    return end ? { kind: 'unbounded', direction } : { kind: 'barrier', at: 0 };
  }
  const at = findChange(goesOn, probes[blocked - 1], probes[blocked]);
  const kink = flow.isKinked && atKink(flow, at, direction);
  if (kink) return kink;
  const usual = Math.max(Math.abs(rate), Math.abs(rateAt(flow, probes[blocked - 1])));
  // A rate such as x ln x tends to zero at zero, though it has no value there.
  const trace = Math.sign(start) * TRACE;
  const isZero = Math.abs(at) < 1e-12 * Math.abs(start) && goesOn(trace);
  const place = isZero ? 0 : at;
  // A flow may have more equilibria than are listed.
  if (!(Math.abs(rateAt(flow, isZero ? trace : at)) < 1e-9 * usual))
    return { kind: 'barrier', at: place };
  return { kind: 'rest', rest: equilibriumAt(flow, [place]), direction };
}

/** The stretches between states of rest, within `range`. */
export function stretchesOf(rests: readonly Equilibrium[], [from, to]: Interval): Interval[] {
  const inside = rests.map(({ state: [x] }) => x).filter((x) => x > from && x < to);
  return [from, ...inside].map((start, i) => [start, inside[i] ?? to]);
}

/** When a population that is bound for zero gets there, if it does so in finite time. */
export function extinctionTime(flow: Flow, start: number): number | undefined {
  if (flow.keepsSide[0] || (flow.signed && flow.floors[0] !== 'sudden')) return undefined;
  const perHead = (x: number): number => Math.abs(rateAt(flow, x) / x);
  // Losses per head that grow only like a logarithm take for ever.
  if (Number.isNaN(rateAt(flow, 0)) && perHead(TRACE) < 3 * perHead(Math.sqrt(TRACE)))
    return undefined;
  const { extinctions, stop, end } = integrate(flow, [start], 1e12, QUICK);
  // A rate that is infinite at zero stops the integrator an instant short of it.
  const isAbrupt = stop === 'undefined' && rateAt(flow, 0) === -Infinity;
  return extinctions.at(0)?.time ?? (isAbrupt ? end : undefined);
}

/** The times up to `until` at which the curve changes from speeding up to slowing down, or back. */
export function inflections(flow: Flow, start: number, until: number): number[] {
  const events = [{ value: ([x]: readonly number[]) => slopeAt(flow, x) }];
  const { hits } = integrate(flow, [start], until, { ...QUICK, events });
  // A straight stretch of a rule in pieces has a slope of zero, and no bend to change.
  const bends = ([x]: readonly number[]): boolean =>
    !flow.isKinked || slopeAt(flow, x * (1 + 1e-6)) * slopeAt(flow, x * (1 - 1e-6)) < 0;
  return hits.filter(({ state }) => bends(state)).map(({ time }) => time);
}
