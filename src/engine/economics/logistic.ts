import type { Logistic } from '../numerics/logistic';

export interface Stock {
  r: number;
  K: number;
}

/** A logistic stock under a steady effort is logistic again, so its course is known on paper. */
export const underMortality = ({ r, K }: Stock, mortality: number): Logistic => ({
  rate: r - mortality,
  crowding: r / K,
});

export const surplus = ({ r, K }: Stock, x: number): number => r * x * (1 - x / K);

export const largestYield = ({ r, K }: Stock): number => (r * K) / 4;
