import { sizeAfter } from '../numerics/logistic';

/** A birth–death process. Each of N individuals gives birth at rate a1 − b1·N and dies at a2 + b2·N. */
export interface Process {
  a1: number;
  a2: number;
  b1: number;
  b2: number;
  n0: number;
}

export const birthRate = ({ a1, b1 }: Process, size: number): number =>
  size * Math.max(0, a1 - b1 * size);

export const deathRate = ({ a2, b2 }: Process, size: number): number => size * (a2 + b2 * size);

/** Without crowding, individuals are independent and the law has a closed form. */
export const isLinear = ({ b1, b2 }: Process): boolean => b1 + b2 === 0;

/** Where births balance deaths. It is not positive if deaths always win. */
export const capacityOf = ({ a1, a2, b1, b2 }: Process): number => (a1 - a2) / (b1 + b2);

/** The solution of dN/dt = births − deaths. */
export function deterministic({ a1, a2, b1, b2, n0 }: Process, time: number): number {
  const breeding = { rate: a1 - a2, crowding: b1 + b2 };
  if (b1 * n0 <= a1) return sizeAfter(breeding, n0, time);
  // Nobody is born until the population has fallen to this size.
  const barren = a1 / b1;
  const fall = Math.log((a2 / barren + b2) / (a2 / n0 + b2)) / a2;
  return time <= fall
    ? sizeAfter({ rate: -a2, crowding: b2 }, n0, time)
    : sizeAfter(breeding, barren, time - fall);
}
