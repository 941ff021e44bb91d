import { rivalry } from '../../../engine/flows/competition';
import type { Numbers } from '../../../engine/formula/tree';
import type { Result } from '../../../lab/Results';
import type { Mark } from '../../../ui/Marks';

const CARP = { pt: 'limiar de invasão das carpas', en: 'the carp’s threshold of invasion' };
const TROUT = { pt: 'limiar de invasão das trutas', en: 'the trout’s threshold of invasion' };
const RUNAWAY = { pt: 'abaixo, crescem sem limite', en: 'below it, they grow without limit' };

/** The values of a parameter at which the outcome changes. */
export function thresholdsOf(name: string, { K1, K2, a12, a21 }: Numbers): Mark[] {
  const runaway = (other: number): Mark[] =>
    other < 0 ? [{ value: 1 / other, label: RUNAWAY }] : [];
  const marks: Record<string, Mark[] | undefined> = {
    a12: [{ value: K1 / K2, label: CARP }, ...runaway(a21)],
    a21: [{ value: K2 / K1, label: TROUT }, ...runaway(a12)],
    K1: [
      { value: a12 * K2, label: CARP },
      { value: K2 / a21, label: TROUT },
    ],
    K2: [
      { value: K1 / a12, label: CARP },
      { value: a21 * K1, label: TROUT },
    ],
  };
  return marks[name] ?? [];
}

export function invasionResults(numbers: Numbers): Result[] {
  const [carp, trout] = rivalry(numbers).room;
  return [
    {
      label: {
        pt: 'Taxa de invasão das carpas (por ano)',
        en: 'Invasion rate of the carp (a year)',
      },
      value: numbers.r1 * carp,
    },
    {
      label: {
        pt: 'Taxa de invasão das trutas (por ano)',
        en: 'Invasion rate of the trout (a year)',
      },
      value: numbers.r2 * trout,
    },
  ];
}
