import { findRoot } from '../numerics/roots';
import type { Dynamics, State } from './flow';
import { type Accuracy, type Extinction, type Failure, March } from './march';
import { CURVE_LENGTH, curveAt } from './stepper';

/** Something that happens when `value` passes through zero, such as arrival at a target stock. */
interface FlowEvent {
  value: (state: State, time: number) => number;
  /** Only when it rises (1) or falls (−1) through zero. */
  direction?: 1 | -1;
  /** Whether the orbit ends there. */
  stops?: boolean;
}

interface Hit {
  /** The place of the event in the list given. */
  event: number;
  time: number;
  state: State;
}

export interface Solution {
  /** The horizon, unless an event or a failure came first. */
  end: number;
  stop: 'horizon' | 'event' | Failure;
  /** The state at `end`. */
  last: State;
  /** Each time a population reached zero. The orbit goes on, with that population held there. */
  extinctions: Extinction[];
  /** The first time that a variable was kept from going negative. */
  hold?: Extinction;
  hits: Hit[];
  /** The ends of the steps, from 0 to `end`: close together where the orbit changes fast. */
  knots: number[];
  /** The state at any time from 0 to `end`. */
  at(time: number): State;
  /** One variable at each of these times, which must not decrease. */
  along(variable: number, times: readonly number[]): number[];
}

const PROBES = 4;

/** The crossings within the last step. Several probes catch two crossings in one long step. */
function hitsWithin(march: March, { value, direction }: FlowEvent, event: number): Hit[] {
  const valueAt = (time: number): number =>
    value(time === march.time ? Array.from(march.state) : march.stateAt(time), time);
  const hits: Hit[] = [];
  let [from, before] = [march.from, valueAt(march.from)];
  for (let probe = 1; probe <= PROBES; probe++) {
    const to = march.time - (1 - probe / PROBES) * (march.time - march.from);
    const after = valueAt(to);
    const crossing = before < 0 && after >= 0 ? 1 : before > 0 && after <= 0 ? -1 : 0;
    if (crossing && crossing === (direction ?? crossing)) {
      const time = findRoot(valueAt, from, to);
      hits.push({ event, time, state: march.stateAt(time) });
    }
    [from, before] = [to, after];
  }
  return hits;
}

/** The last step that starts at or before `time`. */
function stepAt(knots: readonly number[], time: number): number {
  let low = 0;
  let high = knots.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (knots[middle] <= time) low = middle;
    else high = middle;
  }
  return low;
}

interface Options extends Accuracy {
  events?: readonly FlowEvent[];
  /** Ends the orbit after the first step to such a state. Far cheaper than an event, but not exact. */
  isOver?: (state: Float64Array) => boolean;
}

/** The steps of an orbit, and the events on the way. */
interface Log {
  knots: number[];
  spans: number[];
  curves: number[];
  hits: Hit[];
}

/** Marches on, writing to `log`, and gives the hit that stopped it, if one did. */
function follow(
  march: March,
  until: number,
  { events, isOver }: Options,
  log: Log,
): Hit | undefined {
  const { knots, spans, curves, hits } = log;
  let final: Hit | undefined;
  while (!final && !isOver?.(march.state) && march.advance(until)) {
    if (events?.length) {
      const found = events.flatMap((event, i) => hitsWithin(march, event, i));
      final = found.sort((a, b) => a.time - b.time).find(({ event }) => events[event].stops);
      hits.push(...(final ? found.slice(0, found.indexOf(final) + 1) : found));
    }
    knots.push(final?.time ?? march.time);
    spans.push(march.span);
    for (let i = 0; i < march.curves.length; i++) curves.push(march.curves[i]);
  }
  return final;
}

/** The orbit from `start` at time 0 to time `until`. It never throws and never hangs: see `stop`. */
export function integrate(
  flow: Dynamics,
  start: State,
  until: number,
  options: Options = {},
): Solution {
  const march = new March(flow, start, options);
  const log: Log = { knots: [0], spans: [], curves: [], hits: [] };
  const final = follow(march, until, options, log);
  const { knots, spans, curves, hits } = log;
  const end = knots[knots.length - 1];
  const last = final?.state ?? Array.from(march.state);
  const extinctions = march.extinctions.filter(({ time }) => time <= end);
  const { units, stops } = march;
  function valueIn(step: number, variable: number, time: number): number {
    if (time >= end) return last[variable];
    const fraction = Math.max(0, time - knots[step]) / spans[step];
    const inner = curveAt(curves, CURVE_LENGTH * (step * flow.size + variable), fraction);
    if (units[variable]) return units[variable] * Math.exp(inner);
    return flow.signed && !stops[variable] ? inner : Math.max(0, inner);
  }
  function at(time: number): State {
    const step = stepAt(knots, time);
    return time >= end ? last : start.map((_, i) => valueIn(step, i, time));
  }
  function along(variable: number, times: readonly number[]): number[] {
    const values = times.slice();
    for (let k = 0, step = 0; k < times.length; k++) {
      while (step < spans.length - 1 && knots[step + 1] <= times[k]) step++;
      values[k] = valueIn(step, variable, times[k]);
    }
    return values;
  }
  const stop = final ? 'event' : end >= until ? 'horizon' : (march.failure ?? 'event');
  const hold = march.hold && march.hold.time <= end ? march.hold : undefined;
  return { end, stop, last, extinctions, hold, hits, knots, at, along };
}

/** An orbit as plain data: `values[i][k]` is variable i at `times[k]`. */
export interface Samples {
  times: number[];
  values: number[][];
}

function timesOf({ knots, end }: Solution, count: number, leastParts: number): number[] {
  const times = [0];
  for (let k = 1; k < knots.length; k++) {
    const length = knots[k] - knots[k - 1];
    const parts = Math.max(leastParts, Math.ceil((count * length) / end));
    for (let part = parts - 1; part >= 0; part--) times.push(knots[k] - (length * part) / parts);
  }
  return times;
}

/** Points for a smooth drawing: `leastParts` in each step, and at least `count` in all, spread over time. */
export function sample(solution: Solution, count = 400, leastParts = 1): Samples {
  const times = timesOf(solution, count, leastParts);
  return { times, values: solution.last.map((_, i) => solution.along(i, times)) };
}
