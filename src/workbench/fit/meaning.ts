import type { Fit } from '../../engine/fit/fit';
import type { Result } from '../../lab/Results';
import type { Text } from '../../language/text';
import { type Known, roughly } from './precision';
import type { Prepared } from './prepare';

/** What a fit says about the population. */
export interface Meaning {
  headline: Text;
  details?: (Text | false)[];
  /** The numbers in the words, in full. */
  results?: Result[];
}

export interface Fitted {
  prepared: Prepared;
  fit: Fit;
  /** The typical error of the first series, in its units. */
  error: number;
}

/** Nothing, where the fit shows nothing that can be put in words. */
export type Interpreter = (fitted: Fitted) => Meaning | undefined;

/** A parameter's standard error as a share of its value: 0 if held, Infinity if there is none. */
export function doubtOf({ estimates }: Fit, name: string): number {
  const { state, value, standardError } = estimates.find((each) => each.name === name)!;
  if (state === 'fixed') return 0;
  return state === 'fitted' && value ? standardError! / Math.abs(value) : Infinity;
}

/** A quantity that is as uncertain as the parameter that it comes from. */
export const asSureAs = (value: number, fit: Fit, name: string): Known =>
  roughly(value, doubtOf(fit, name) * Math.abs(value));
