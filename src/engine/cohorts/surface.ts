import type { Series } from './series';

/** Evenly spaced nodes: one in every `stride` of a finer grid. */
export interface Nodes {
  first: number;
  step: number;
  count: number;
  stride: number;
}

/** A density over age and time, column after column of equal time. */
export interface Surface {
  times: Nodes;
  ages: Nodes;
  values: Float64Array;
}

const MOST_TIMES = 480;
const MOST_AGES = 160;

// With strides that are powers of two, a cohort that meets one node keeps meeting nodes.
function thinned(first: number, step: number, count: number, most: number): Nodes {
  const stride = 2 ** Math.max(0, Math.ceil(Math.log2(count / most)));
  return { first, step: step * stride, count: Math.ceil(count / stride), stride };
}

interface Grid {
  /** The same in age and in time. */
  step: number;
  times: number;
  ages: number;
  firstTime?: number;
  firstAge?: number;
}

/** Room for a picture of a run on this grid. Its size is bounded, whatever the grid's. */
export function createSurface({ step, firstTime = 0, firstAge = 0, ...counts }: Grid): Surface {
  const times = thinned(firstTime, step, counts.times, MOST_TIMES);
  const ages = thinned(firstAge, step, counts.ages, MOST_AGES);
  return { times, ages, values: new Float64Array(times.count * ages.count).fill(NaN) };
}

/** Keeps the grid's time number `moment`, if it is one of the surface's. */
export function record(
  { times, ages, values }: Surface,
  moment: number,
  densityAt: (age: number) => number,
): void {
  if (moment % times.stride) return;
  const start = (moment / times.stride) * ages.count;
  for (let row = 0; row < ages.count; row++) values[start + row] = densityAt(row * ages.stride);
}

/** The surface without the times that a run never reached. */
export function cutAt(surface: Surface, moments: number): Surface {
  const count = Math.min(surface.times.count, Math.ceil(moments / surface.times.stride));
  const values = surface.values.subarray(0, count * surface.ages.count);
  return { ...surface, times: { ...surface.times, count }, values };
}

interface Slices {
  /** The node nearest to the point asked for. */
  time: number;
  age: number;
  /** Everyone alive at that time, by age. */
  byAge: Series;
  /** Those of that age, over time. */
  byTime: Series;
  /** Those born together with them, over time. */
  cohort: Series;
}

const nearest = ({ first, step, count }: Nodes, value: number): number =>
  Math.max(0, Math.min(count - 1, Math.round((value - first) / step)));

/** The three cuts through a point. They hold computed values only: nothing is interpolated. */
export function slicesAt({ times, ages, values }: Surface, time: number, age: number): Slices {
  const [column, row] = [nearest(times, time), nearest(ages, age)];
  const cut = (length: number, start: number, jump: number): Float64Array =>
    Float64Array.from({ length }, (_, i) => values[start + i * jump]);
  const stride = Math.max(times.stride, ages.stride);
  const [across, up] = [stride / times.stride, stride / ages.stride];
  const back = Math.floor(Math.min(column / across, row / up));
  const on = Math.floor(Math.min((times.count - 1 - column) / across, (ages.count - 1 - row) / up));
  const jump = across * ages.count + up;
  return {
    time: times.first + column * times.step,
    age: ages.first + row * ages.step,
    byAge: { ...ages, values: cut(ages.count, column * ages.count, 1) },
    byTime: { ...times, values: cut(times.count, row, ages.count) },
    cohort: {
      first: times.first + (column - back * across) * times.step,
      step: across * times.step,
      values: cut(back + on + 1, column * ages.count + row - back * jump, jump),
    },
  };
}
