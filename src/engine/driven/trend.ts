import { boundsOf, type Interval } from '../numerics/grid';
import { boundsIn, type History } from './history';
import { type Repetition, repetitionOf, risesThrough } from './period';

/** Ways to leave every bound. What `swells` swings ever more widely. */
export type Escape = 'grows' | 'falls' | 'swells';

/**
 * What one variable does late in a long run. One that `approaches` is still moving, and its level is
 * extrapolated; one that `wanders` keeps within a range, with no period found.
 */
export type Trend =
  | { kind: 'settles' | 'approaches'; level: number }
  | ({ kind: 'repeats' } & Repetition)
  | { kind: 'wanders'; range: Interval }
  | { kind: Escape | 'unknown' };

/** The run is read in so many stretches, each twice as long as the one before. */
const STRETCHES = 5;
/** A spread this small beside the level, or a size this small beside the peak, is no movement. */
const [STILL, NOTHING] = [1e-8, 1e-10];
const LARGEST_PEAK = 1e6;
/** From one stretch to the next, the spread of 1/√n falls to 0.71, and that of ln n not at all. */
const [SHRINKING, UNSHRINKING] = [0.85, 0.98];
const LEAST_SWINGS = 8;

const changesOf = (list: readonly number[]): number[] => list.slice(1).map((x, k) => x - list[k]);
const ratiosOf = (list: readonly number[]): number[] => list.slice(1).map((x, k) => x / list[k]);
const spreadOf = ([low, high]: Interval): number => high - low;
const sizeOf = ([low, high]: Interval): number => Math.max(-low, high);

/** Whether each stretch adds at least as much as the last, with no sign of tiring. */
function keepsRising(ends: readonly number[], least: number): boolean {
  const gains = changesOf(ends);
  const ratios = ratiosOf(gains);
  return (
    gains.every((gain) => gain > 0) &&
    gains.at(-1)! > least &&
    ratios.every((ratio) => ratio >= UNSHRINKING) &&
    ratios.at(-1)! >= 0.9 * ratios.at(-2)!
  );
}

function escapeOf(ranges: readonly Interval[]): Escape | undefined {
  const last = ranges.at(-1)!;
  const least = Math.max(0.02 * spreadOf(last), 1e-12 * sizeOf(last));
  const goes = (end: 0 | 1, sign: number): boolean =>
    keepsRising(
      ranges.map((range) => sign * range[end]),
      least,
    );
  if (goes(0, 1) && goes(1, 1)) return 'grows';
  if (goes(0, -1) && goes(1, -1)) return 'falls';
  return goes(1, 1) || goes(0, -1) ? 'swells' : undefined;
}

/** Aitken's limit of three values whose differences shrink steadily, or NaN. */
function extrapolated([a, b, c]: readonly number[]): number {
  const ratio = (c - b) / (b - a);
  return ratio > 0 && ratio < SHRINKING ? c + ((c - b) * ratio) / (1 - ratio) : NaN;
}

/** The level that ever narrower ranges close in on, with only the digits that they agree on. */
function limitOf(ranges: readonly Interval[]): number | undefined {
  const ratios = ratiosOf(ranges.map(spreadOf)).slice(-3);
  if (!ratios.every((ratio) => ratio < SHRINKING)) return undefined;
  const middles = ranges.map(([low, high]) => (low + high) / 2);
  const [before, after] = [middles.slice(-4), middles.slice(-3)].map(extrapolated);
  const remaining = spreadOf(ranges.at(-1)!) / (1 - ratios.at(-1)!);
  const doubt = Math.max(Math.abs(after - before), 1e-6 * remaining);
  const [level, error] = doubt < remaining ? [after, doubt] : [middles.at(-1)!, remaining];
  const isFading = ratiosOf(ranges.map(sizeOf)).at(-1)! < SHRINKING;
  if (isFading && Math.abs(level) <= 3 * error) return 0;
  const digits = Math.floor(Math.log10(Math.abs(level) / error));
  return digits >= 2 ? +level.toPrecision(Math.min(digits, 6)) : undefined;
}

/** What a history shows between its start and `end`. */
export function trendOf(history: History, end: number): Trend {
  const origin = history.times[0];
  const stretches = Array.from({ length: STRETCHES }, (_, k): Interval => {
    const length = (end - origin) / 2 ** (STRETCHES - k);
    return [origin + length, origin + 2 * length];
  });
  const ranges = stretches.map((stretch) => boundsIn(history, stretch));
  const [earlier, range] = ranges.slice(-2);
  const escape = escapeOf(ranges);
  if (escape) return { kind: escape };

  const [spread, size] = [spreadOf(range), sizeOf(range)];
  const peak = Math.min(LARGEST_PEAK, sizeOf(boundsOf(history.values)));
  if (spread <= STILL * size && size > 1e-290) {
    return { kind: 'settles', level: +(range[0] + spread / 2).toPrecision(8) };
  }
  if (size <= NOTHING * peak) return { kind: 'settles', level: 0 };
  const late = stretches.at(-1)!;
  const repetition = repetitionOf(history, late, range);
  if (repetition) return { kind: 'repeats', ...repetition };
  const level = limitOf(ranges);
  if (level !== undefined) return { kind: 'approaches', level };
  const isSteady = range.every((bound, i) => Math.abs(bound - earlier[i]) < 0.05 * spread);
  const swings = risesThrough(history, range[0] + spread / 2, late).length;
  if (!isSteady || swings < LEAST_SWINGS) return { kind: 'unknown' };
  return { kind: 'wanders', range: history.between?.bounds(late) ?? range };
}

/** How a history that ends in overflow got there. One that `isSlowing` might yet have turned back. */
export function explosionOf({ times, values }: History): { way: Escape; isSlowing: boolean } {
  const sizes = Array.from(values, Math.abs);
  const [from, to] = [sizes.find(Boolean) ?? 1, boundsOf(sizes)[1]].map(Math.log);
  const [half, most, all] = [0.5, 0.75, 0.999].map((share) =>
    Math.max(
      0,
      sizes.findIndex((size) => Math.log(size) >= from + share * (to - from)),
    ),
  );
  const [low, high] = boundsOf(Array.from(values).slice(half));
  const stride = times[all] - times[Math.max(0, all - 1)];
  return {
    way: low < 0 && high > 0 ? 'swells' : low < 0 ? 'falls' : 'grows',
    isSlowing: times[all] - times[most] > 1.1 * (times[most] - times[half]) + 2 * stride,
  };
}
