// The solution of x′ = x·(rate − crowding·x).

export interface Logistic {
  /** Growth per head when rare. It may be zero or negative. */
  rate: number;
  crowding: number;
}

/** The integral of exp(rate·s) from 0 to `time`. */
export const accrued = (rate: number, time: number): number =>
  rate === 0 ? time : Math.expm1(rate * time) / rate;

/** How many times smaller the population is at `time` than it would be with no crowding. */
export const crowdedBy = ({ rate, crowding }: Logistic, start: number, time: number): number =>
  1 + crowding * start * accrued(rate, time);

export function sizeAfter(law: Logistic, start: number, time: number): number {
  const { rate, crowding } = law;
  if (start === 0 || time === 0) return start;
  // Each form keeps its exponential below 1, so that neither overflows.
  if (rate < 0) return (start * Math.exp(rate * time)) / crowdedBy(law, start, time);
  return start / (Math.exp(-rate * time) + crowding * start * accrued(-rate, time));
}

/** The time from one size to another: infinite if it is never reached. */
export function timeBetween({ rate, crowding }: Logistic, from: number, to: number): number {
  if (from === to) return 0;
  const span = (to - from) / (from * (rate - crowding * to));
  const time = rate === 0 ? span : Math.log1p(rate * span) / rate;
  return time >= 0 && to > 0 ? time : Infinity;
}
