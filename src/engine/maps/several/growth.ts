import { boundsOf } from '../../numerics/grid';
import type { SystemOrbit } from './orbit';

/** Where a variable that has no bound is heading: up, down, or both ways in turn. */
export type Trend = 'up' | 'down' | 'wider';

/** From the values after a list has first come near its final size, on a logarithmic scale. */
export function trendOf(list: Float64Array): Trend {
  const largest = Math.max(...boundsOf(list).map(Math.abs));
  const threshold = largest > 1e100 ? 1e30 : largest / 4;
  const [low, high] = boundsOf(list.subarray(list.findIndex((x) => Math.abs(x) >= threshold)));
  return low > 0 ? 'up' : high < 0 ? 'down' : 'wider';
}

const AGREEING = 8;

/** The ratio of each term to the one before, if it has stopped changing and is not ±1. */
export function ratioOf(list: Float64Array): number | undefined {
  const tail = list.subarray(-AGREEING - 1);
  const ratios = Array.from(tail.subarray(1), (x, k) => x / tail[k]);
  const ratio = ratios[AGREEING - 1];
  const isSteady = ratios.every((each) => Math.abs(each - ratio) < 1e-12 * Math.abs(ratio));
  return isSteady && Math.abs(ratio) > 1 + 1e-9 ? ratio : undefined;
}

/** The heights of the peaks of a list, in order. */
export const peaksOf = (list: Float64Array): Float64Array =>
  list.filter((x, n) => x > list[n - 1] && x >= list[n + 1]);

/** Whether some variable's last two or three peaks each stand higher than the one before. */
export const hasRisingPeaks = ({ values }: SystemOrbit): boolean =>
  values.some((list) => {
    const peaks = peaksOf(list).subarray(-3);
    return peaks.length > 1 && peaks.every((peak, k) => !k || peak > peaks[k - 1]);
  });
