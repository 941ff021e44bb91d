import { boundsOf } from '../numerics/grid';
import type { Run } from './run';

/** What one variable does in a run. */
export interface Course {
  start: number;
  low: number;
  high: number;
  /** The largest size that it has, and the largest late in the run. */
  size: number;
  lateSize: number;
  /** Its least value late in the run. */
  lateLow: number;
  /** How far it still moves late in the run, as a share of all its movement. */
  lateSwing: number;
  /** The times of its visible peaks and troughs. */
  turns: number[];
  /** The time it would take to cross its whole range at its greatest speed. */
  dash: number;
}

/** `fails`: it loses its value or explodes. `grows`: without bound, but no faster than n! does. */
export type Outcome = 'fails' | 'still' | 'grows' | 'dies' | 'settles' | 'swings';

export interface Shape {
  outcome: Outcome;
  courses: Course[];
  /** The turns of the variable that has most. A run that grows has some only if it spirals. */
  turns: number[];
  /** The time that shows what there is to see. */
  duration: number;
  /** Whether rounding stops it later on. */
  isCutShort?: boolean;
}

/** Shares of a variable's range. */
const [VISIBLE_TURN, ARRIVED] = [0.03, 0.02];
/** Below this share of its largest size, a variable has gone. */
export const GONE = 0.02;
export const TURNS_TO_SHOW = 10;

function courseOf({ times, count }: Run, list: Float64Array): Course {
  let [low, high, lateLow, lateHigh, speed] = [list[0], list[0], Infinity, -Infinity, 0];
  const late = 0.7 * times[count - 1];
  for (let k = 0; k < count; k++) {
    const value = list[k];
    if (value < low) low = value;
    if (value > high) high = value;
    if (k) speed = Math.max(speed, Math.abs(value - list[k - 1]) / (times[k] - times[k - 1]));
    if (times[k] < late) continue;
    if (value < lateLow) lateLow = value;
    if (value > lateHigh) lateHigh = value;
  }
  const size = Math.max(high, -low);
  const visible = Math.max(VISIBLE_TURN * (high - low), 0.01 * size);
  const turns: number[] = [];
  for (let k = 1, extreme = 0, heading = 0; k < count; k++) {
    const move = list[k] - list[extreme];
    if (move * heading > 0) extreme = k;
    else if (Math.abs(move) > visible) {
      if (heading) turns.push(times[extreme]);
      heading = Math.sign(move);
      extreme = k;
    }
  }
  return {
    start: list[0],
    low,
    high,
    size,
    lateSize: Math.max(lateHigh, -lateLow),
    lateLow,
    lateSwing: high > low ? (lateHigh - lateLow) / (high - low) : 0,
    turns,
    dash: speed ? (high - low) / speed : Infinity,
  };
}

/** When the run is first `factor` times as large as at its start, or else when it stops. */
export function timeToGrow({ times, series, count }: Run, factor: number): number {
  const bound = factor * (Math.max(...series.map((list) => Math.abs(list[0]))) || 1);
  let first = count - 1;
  for (const list of series)
    for (let k = 0; k < first; k++) if (Math.abs(list[k]) >= bound) first = k;
  return times[first];
}

function timeToArrive({ times, series, count }: Run, courses: Course[]): number {
  let last = 0;
  series.forEach((list, i) => {
    const near = Math.max(ARRIVED * (courses[i].high - courses[i].low), 0.005 * courses[i].size);
    for (let k = count - 2; k >= last; k--)
      if (Math.abs(list[k] - list[count - 1]) > near) last = k + 1;
  });
  return times[last];
}

/** A map that doubles, as the tent does, uses up a number's 53 bits and then only seems to stop. */
function beforeBitsRunOut(run: Run): Run {
  const { stop, count, series } = run;
  const [list] = series;
  if (stop !== 'rests' || count < 53 || count > 150 || list[count - 1] !== list[count - 2])
    return run;
  const [[low, high], [least, most]] = [list.subarray(35, 45), list.subarray(0, 45)].map(boundsOf);
  return high - low > 0.3 * (most - least) ? { ...run, stop: 'enough', count: 45 } : run;
}

export function shapeOf(whole: Run, isFlow: boolean): Shape {
  const run = isFlow ? whole : beforeBitsRunOut(whole);
  const courses = run.series.map((list) => courseOf(run, list));
  const { turns, lateSwing } = courses.reduce((a, b) => (b.turns.length > a.turns.length ? b : a));
  const end = run.times[run.count - 1];
  const shape = (outcome: Outcome, duration: number): Shape => ({
    outcome,
    courses,
    turns,
    duration,
    isCutShort: run !== whole,
  });

  if (run.stop === 'breaks') return shape('fails', end);
  if (run.stop === 'escapes' && end < 1.25 * timeToGrow(run, 1e6) + (isFlow ? 0 : 1))
    return shape('fails', end);
  if (courses.every(({ low, high, size }) => high - low <= 0.01 * size)) return shape('still', end);

  const sizeUntil = (share: number, list: Float64Array): number => {
    let size = 0;
    for (let k = 0; run.times[k] < share * end; k++) size = Math.max(size, Math.abs(list[k]));
    return size;
  };
  const isGrowing = (course: Course, i: number): boolean =>
    course.size > 1.2 * sizeUntil(0.6, run.series[i]) &&
    course.size > 1.02 * sizeUntil(0.9, run.series[i]) &&
    (course.turns.length < 4 ||
      course.lateLow > 2 * sizeUntil(0.3, run.series[i]) ||
      timeToGrow(run, isFlow ? 1e4 : 100) < end);
  // Booms and busts that only widen are shown before one of them dwarfs the rest.
  const toDwarf = timeToGrow(run, 30);
  const early = turns.filter((time) => time <= toDwarf);
  const spirals = courses.length > 1 && toDwarf < end && (isFlow || toDwarf > 2 * early.length);
  if (
    spirals &&
    early.length >= 4 &&
    (run.stop === 'escapes' || courses.some(({ size, lateSize }) => lateSize < GONE * size))
  )
    return { outcome: 'grows', courses, turns: early, duration: toDwarf };
  if (run.stop === 'escapes' || (run.stop === 'enough' && courses.some(isGrowing)))
    return {
      outcome: 'grows',
      courses,
      turns: spirals ? early : [],
      duration: spirals && early.length >= 4 ? toDwarf : timeToGrow(run, isFlow ? 50 : 500),
    };

  const toSwing = turns[TURNS_TO_SHOW - 1] ?? Infinity;
  if (turns.length >= 4 && lateSwing > 0.08 && turns[turns.length - 1] > 0.6 * end)
    return shape('swings', Math.min(toSwing, end));
  const hasDied = courses.some(({ size, lateSize }) => size && lateSize < GONE * size);
  return shape(
    hasDied ? 'dies' : 'settles',
    Math.min(1.3 * timeToArrive(run, courses), 1.3 * toSwing),
  );
}
