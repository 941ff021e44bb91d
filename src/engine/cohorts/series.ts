/** Values at the times `first`, `first + step`, … */
export interface Series {
  first: number;
  step: number;
  values: Float64Array;
}

/** Why a run ended before its horizon: the numbers grew too large, or the work did. */
export interface Stop {
  cause: 'overflow' | 'limit';
  time: number;
}

export const LARGEST_COUNT = 1e100;

/** How many steps it takes to cover a length, forgiving rounding errors. */
export const stepsOver = (length: number, step: number): number =>
  Math.max(1, Math.ceil(length / step - 1e-9));

export const timesOf = ({ first, step, values }: Series): Float64Array =>
  values.map((_, i) => first + i * step);

export const endOf = ({ first, step, values }: Series): number =>
  first + (values.length - 1) * step;

/** By linear interpolation; held level beyond the ends. */
export function valueAt({ first, step, values }: Series, time: number): number {
  const place = Math.max(0, Math.min(values.length - 1, (time - first) / step));
  const before = Math.floor(place);
  const share = place - before;
  return share ? (1 - share) * values[before] + share * values[before + 1] : values[before];
}

interface Swing {
  low: number;
  high: number;
  /** The mean time between rises through the middle, if there are two. */
  period?: number;
}

const LEVEL = 1e-6;

/** The range and period of a stretch of the run, given as shares of it: by default its last quarter. */
export function swingOf({ step, values }: Series, from = 0.75, to = 1): Swing {
  const part = values.subarray(Math.floor(from * values.length), Math.ceil(to * values.length));
  const low = part.reduce((least, value) => Math.min(least, value), Infinity);
  const high = part.reduce((most, value) => Math.max(most, value), 0);
  const middle = (low + high) / 2;
  const rises: number[] = [];
  for (let i = 1; i < part.length; i++) {
    if (part[i - 1] < middle && part[i] >= middle)
      rises.push(i - (part[i] - middle) / (part[i] - part[i - 1]));
  }
  if (rises.length < 2 || high - low < LEVEL * high) return { low, high };
  return { low, high, period: (step * (rises.at(-1)! - rises[0])) / (rises.length - 1) };
}

/** The growth rate over the whole periods that fill the last quarter of the run, or over the last one. */
export function growthOverPeriods(series: Series, period: number): number | undefined {
  const end = endOf(series);
  const span = Math.max(1, Math.floor(end / 4 / period)) * period;
  const rate = Math.log(valueAt(series, end) / valueAt(series, end - span)) / span;
  return span < end && Number.isFinite(rate) ? rate : undefined;
}
