import { attractingCycleAt, creepLimit, type Cycle, cycleThrough } from './cycles';
import { type FixedPoint, fixedPointAt, holeSize, limitsOf } from './fixedPoints';
import { type Exponent, exponentAlong } from './lyapunov';
import { iterateWithSlope, type Map1D, sizeAt } from './map';
import { orbit, type Stop } from './orbit';
import { signAboveNoise, UNIT_SLOPE_TOLERANCE } from './stability';

/** What an orbit does in the long run. */
export type Fate =
  | { kind: 'equilibrium'; point: FixedPoint }
  | { kind: 'cycle'; cycle: Cycle }
  | { kind: 'chaos'; exponent: Exponent; isExact?: boolean }
  // It goes up, unless its `way` is down or to and fro.
  | { kind: 'unbounded'; way?: 'down' | 'both' }
  | { kind: 'stopped'; stop: Stop }
  | { kind: 'undecided' };

const LONGEST_PERIOD = 256;

/** Below this, a positive exponent from a finite orbit is no evidence of chaos. */
export const CHAOS_THRESHOLD = 0.005;

/** Steps taken before each look at the orbit. */
const STAGES = [64, 448, 4096];

/** A state this near an earlier one, relative to its size, repeats it. */
const RETURNED = 1e-11;

/** A chaotic orbit is followed this many steps further if its exponent is less sure than this. */
const SECOND_LOOK = { steps: 8192, error: 0.003 };

/** The estimate from the last stage and the second look together, which is twice as long. */
const pooled = (first: Exponent, second: Exponent): Exponent => ({
  value: (first.value + 2 * second.value) / 3,
  error: Math.hypot(first.error, 2 * second.error) / 3,
});

function equilibriumAt(map: Map1D, x: number, known: readonly FixedPoint[]): Fate {
  const doubt = 1e-9 * Math.abs(x) + (map.isSigned ? 4 * map.rounding(0, x) : 0);
  const point = known.find((fixed) => Math.abs(fixed.x - x) <= doubt);
  return { kind: 'equilibrium', point: point ?? fixedPointAt(map, x) };
}

/** The way in which a signed orbit runs off, to judge by its last states. */
function runaway(states: ArrayLike<number>): Fate {
  const last = Array.from(states).slice(-4);
  const moves = last.slice(1).map((x, i) => x - last[i]);
  if (moves.every((move) => move >= 0)) return { kind: 'unbounded' };
  return { kind: 'unbounded', way: moves.every((move) => move <= 0) ? 'down' : 'both' };
}

/** The fate of an orbit that was cut short after `elapsed` earlier steps. */
function cutShort(map: Map1D, values: Float64Array, stop: Stop, elapsed: number): Fate {
  if (!map.isSigned || stop.reason !== 'overflow') {
    return { kind: 'stopped', stop: { ...stop, step: elapsed + stop.step } };
  }
  const beyond = map.f(values[values.length - 1]);
  return runaway(Number.isNaN(beyond) ? values : [...values.slice(-2), beyond]);
}

/** The number of steps after which the orbit comes closest to where it began. */
function closestReturn(values: Float64Array): number {
  const distance = (step: number): number => Math.abs(values[step] - values[0]);
  const near = RETURNED * Math.abs(values[0]);
  let closest = 1;
  for (let step = 2; step < values.length && distance(closest) > near; step++) {
    if (distance(step) < distance(closest)) closest = step;
  }
  return closest;
}

/** The limit of the orbit of x, if it repeats every `times` steps or is creeping towards that. */
function limitFrom(
  map: Map1D,
  x: number,
  times: number,
  known: readonly FixedPoint[],
): Fate | undefined {
  const barriers = known.map((fixed) => fixed.x);
  const [image, slope] = iterateWithSlope(map, x, times);
  const hasReturned = Math.abs(image - x) <= RETURNED * sizeAt(map, x);
  if (hasReturned && times === 1 && barriers.includes(x)) return equilibriumAt(map, x, known);
  // Terms that swing about zero, or ever further out, move steadily if taken two at a time.
  if (map.isSigned && !hasReturned && times === 1 && slope < 0) return limitFrom(map, x, 2, known);
  const mayCreep = slope >= 0 && (slope < 1.2 || times <= (map.isSigned ? 2 : 1));
  const limit = hasReturned ? x : mayCreep ? creepLimit(map, x, times, barriers) : undefined;
  if (limit === undefined) return undefined;
  if (Math.abs(limit) === Infinity) {
    return map.isSigned ? runaway(orbit(map, x, 3).values) : { kind: 'unbounded' };
  }
  const barrier = known.find((fixed) => fixed.x === limit);
  if (barrier && barrier.stability !== 'unstable') return { kind: 'equilibrium', point: barrier };
  // An orbit that lands exactly on a repelling cycle stays on it.
  const cycle =
    attractingCycleAt(map, limit, times) ??
    (image === x && Math.abs(slope) > 1.2 ? cycleThrough(map, x, times) : undefined);
  if (cycle?.period === 1) return equilibriumAt(map, cycle.points[0], known);
  return cycle && { kind: 'cycle', cycle };
}

/**
 * Chaos is declared only when no attracting cycle is in reach and the exponent is clearly
 * positive. Slow convergence is resolved by `creepLimit`; what remains is `undecided`.
 * A `glance` takes a twentieth of the steps, and leaves chaos and long transients undecided.
 */
export function fate(
  map: Map1D,
  start: number,
  known = limitsOf(map, start),
  { glance = false } = {},
): Fate {
  // Rounding alone would push an orbit off a repelling equilibrium on which it starts.
  const perch = known.find(
    ({ x, isHole }) => !isHole && Math.abs(x - start) <= 1e-13 * Math.abs(start),
  );
  if (perch && !signAboveNoise(map.f(start) - start, start)) {
    return { kind: 'equilibrium', point: perch };
  }
  let states: Float64Array = Float64Array.of(start);
  let elapsed = 0;
  let isExact: boolean | undefined;
  for (const steps of glance ? STAGES.slice(0, -1) : STAGES) {
    const run = orbit(map, states[states.length - 1], steps);
    const { values, stop } = run;
    isExact = run.isExact;
    const hole = known.find(
      ({ x, isHole }) =>
        isHole && values.some((each) => each !== x && Math.abs(each - x) < holeSize(x)),
    );
    if (hole) return { kind: 'equilibrium', point: hole };
    if (stop) return cutShort(map, values, stop, elapsed);
    states = values;
    elapsed += steps;
    // The orbit is read backwards, which shows its returns without taking further steps.
    const recent = values.slice(-1 - Math.min(steps / 4, 2 * LONGEST_PERIOD)).reverse();
    const [x, times] = [values[steps], closestReturn(recent)];
    if (isExact && recent[times] === x) {
      const cycle = cycleThrough(map, x, times);
      if (times === 1) return equilibriumAt(map, x, known);
      // Terms that merely close in on something also repeat, once rounded.
      if (Math.abs(recent[1] - x) > 1e-9 * Math.abs(x) && times <= LONGEST_PERIOD)
        return { kind: 'cycle', cycle };
    }
    const limit = limitFrom(map, x, times, known);
    // Strides may step over a jump that turns the orbit back, so a long run must bear them out.
    const isDoubtful = limit?.kind === 'unbounded' && map.seams().hasJumps;
    if (limit && (!isDoubtful || (steps === STAGES.at(-1) && growthOf(values) > 1.2))) return limit;
  }
  if (glance) return { kind: 'undecided' };
  const exponent = exponentAlong(map, states);
  const isChaos = exponent.value > CHAOS_THRESHOLD + 2 * exponent.error && isWandering(states);
  if (!isChaos || (map.isSigned && growthOf(states) > 1e6)) return { kind: 'undecided' };
  if (exponent.error < SECOND_LOOK.error) return { kind: 'chaos', exponent, isExact };
  const further = orbit(map, states[states.length - 1], SECOND_LOOK.steps);
  if (further.stop) return cutShort(map, further.values, further.stop, elapsed);
  return { kind: 'chaos', exponent: pooled(exponent, exponentAlong(map, further.values)), isExact };
}

/** How many times further from zero the second half of an orbit reaches than the first. */
function growthOf(states: Float64Array): number {
  const reach = (part: Float64Array): number => part.reduce((a, b) => Math.max(a, Math.abs(b)), 0);
  const middle = states.length >> 1;
  return reach(states.subarray(middle)) / reach(states.subarray(0, middle));
}

/** A long climb from a tiny population also has a positive exponent, but it hardly ever turns. */
function isWandering(states: Float64Array): boolean {
  let falls = 0;
  for (let i = 1; i < states.length; i++) if (states[i] < states[i - 1]) falls++;
  return falls >= 8;
}

const logOf = (slope: number): number =>
  Math.abs(Math.abs(slope) - 1) <= UNIT_SLOPE_TOLERANCE ? 0 : Math.log(Math.abs(slope));

/** The Lyapunov exponent: exact on an equilibrium or a cycle, estimated in chaos. */
export function exponentOf(outcome: Fate): number | undefined {
  switch (outcome.kind) {
    case 'equilibrium':
      return Number.isNaN(outcome.point.slope) ? undefined : logOf(outcome.point.slope);
    case 'cycle':
      return logOf(outcome.cycle.multiplier) / outcome.cycle.period;
    case 'chaos':
      return outcome.exponent.value;
    default:
      return undefined;
  }
}
