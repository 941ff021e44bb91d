import { givenSurvival, type Law } from './law';

/** The sizes `from` to `to`, both included. */
export interface Bin {
  from: number;
  to: number;
  exact?: number;
  /** The share of the simulated populations. */
  seen?: number;
}

/** Past this, whole numbers cannot all be told apart. */
const LARGEST_COUNT = 1e15;

const MOST_BINS = 45;

export const chanceBetween = (law: Law, from: number, to: number): number =>
  from === to ? law.chanceOf(from) : Math.max(0, law.chanceUpTo(to) - law.chanceUpTo(from - 1));

function roundWidth(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least)!;
}

/**
 * Bins of one round width over the likely sizes and all the simulated ones. Where they reach down
 * to extinction, or it is likely enough to see, it comes first in a bin of its own.
 */
export function histogram(law?: Law, census?: Int32Array): Bin[] {
  let [low, high] = [Infinity, 1];
  const living = law && givenSurvival(law);
  if (living) {
    low = Math.max(1, Math.floor(living.mean - 4 * living.deviation));
    high = Math.ceil(living.mean + 4 * living.deviation);
  }
  census?.forEach((size) => {
    low = Math.min(low, size);
    high = Math.max(high, size);
  });
  if (!(high <= LARGEST_COUNT) || !(law || census)) return [];
  if (low < high / 4 || (law && law.alive < 0.999)) low = 0;
  [low, high] = [Math.max(0, low - 2), Math.max(high + 2, 8)];

  const width = roundWidth((high - low) / MOST_BINS);
  const first = Math.floor(Math.max(0, low - 1) / width) * width + 1;
  const bins: Bin[] = first === 1 ? [{ from: 0, to: 0 }] : [];
  const offset = bins.length;
  for (let from = first; from <= high; from += width) bins.push({ from, to: from + width - 1 });
  const counts = bins.map(() => 0);
  census?.forEach((size) => counts[offset + Math.floor((size - first) / width)]++);
  // Each bin starts where the last one ended, so its lower sum is known already.
  const sums = new Map<number, number>();
  const summed = law && {
    ...law,
    chanceUpTo: (size: number) => sums.get(size) ?? sums.set(size, law.chanceUpTo(size)).get(size)!,
  };
  return bins.map(({ from, to }, i) => ({
    from,
    to,
    exact: summed && chanceBetween(summed, from, to),
    seen: census && counts[i] / census.length,
  }));
}
