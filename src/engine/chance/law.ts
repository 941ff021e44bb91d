/** What is known exactly about the size of a population at one time. */
export interface Law {
  mean: number;
  variance: number;
  /** The chance of being alive, kept apart from P(0) so that a tiny one keeps its digits. */
  alive: number;
  chanceOf(size: number): number;
  chanceUpTo(size: number): number;
}

/** The chances of `from`, `from` + 1, …; all others are negligible. */
export interface Chances {
  from: number;
  values: Float64Array;
}

export const chanceIn = ({ from, values }: Chances, size: number): number =>
  values[size - from] ?? 0;

export function sumOver({ from, values }: Chances, weight: (size: number) => number): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * weight(from + i);
  return sum;
}

/** `extinct` is the chance of 0, and `living` has those of the other sizes. */
export function tabulatedLaw(living: Chances, extinct = 0): Law {
  const mean = sumOver(living, (size) => size);
  return {
    mean,
    variance: extinct * mean ** 2 + sumOver(living, (size) => (size - mean) ** 2),
    alive: sumOver(living, () => 1),
    chanceOf: (size) => (size ? chanceIn(living, size) : extinct),
    chanceUpTo: (most) => extinct + sumOver(living, (size) => +(size <= most)),
  };
}

/** The mean and standard deviation among the populations that are still alive, if any can be. */
export function givenSurvival({
  mean,
  variance,
  alive,
}: Law): { mean: number; deviation: number } | undefined {
  if (!(alive > 1e-200)) return undefined;
  const among = mean / alive;
  const spread = variance / alive - among ** 2 * (1 - alive);
  return { mean: among, deviation: Math.sqrt(Math.max(0, spread)) };
}

const NEGLIGIBLE = 1e-300;

/**
 * The binomial law, built outwards from its mode by the ratios of neighbouring terms. No factorial
 * appears, so it holds for any number of trials. `miss` is 1 − `hit`, given so as not to lose digits.
 */
export function binomial(trials: number, hit: number, miss: number): Chances {
  const mode = Math.min(trials, Math.floor((trials + 1) * hit));
  const [below, above]: number[][] = [[], [1]];
  for (let k = mode, term = 1; k > 0 && term > NEGLIGIBLE; k--)
    below.push((term *= (k * miss) / ((trials - k + 1) * hit)));
  for (let k = mode, term = 1; k < trials && term > NEGLIGIBLE; k++)
    above.push((term *= ((trials - k) * hit) / ((k + 1) * miss)));
  const values = new Float64Array(below.length + above.length);
  values.set(below.reverse());
  values.set(above, below.length);
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  for (let i = 0; i < values.length; i++) values[i] /= total;
  return { from: mode - below.length, values };
}
