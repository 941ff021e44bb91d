import type { Numbers } from '../../formula/tree';
import type { Interval } from '../../numerics/grid';
import { createMap, type Map1D } from './map';
import type { Family } from './sweep';

export const LOGISTIC = 'r*x*(1 - x)';
export const RICKER = 'r*x*exp(-x)';
export const BEVERTON_HOLT = 'r*x/(1 + x)';

/** Where the logistic map's periods 2, 4, 8, 16 and 32 are born, and where they pile up. */
export const LOGISTIC_DOUBLINGS = [3, 1 + Math.sqrt(6), 3.5440903596, 3.5644072661, 3.5687594195];
export const LOGISTIC_ACCUMULATION = 3.5699456719;

export const mapOf = (next: string, parameters: Numbers = {}): Map1D =>
  createMap({ rule: { next }, parameters });

/** The maps `next` as `r` runs over `range`. */
export const familyOf = (next: string, range: Interval): Family => ({
  rule: { next },
  parameters: { r: range[0] },
  parameter: 'r',
  range,
});

/** The logistic map's cycle of period 2, which exists for r > 3. */
export const logisticPair = (r: number): number[] =>
  [-1, 1].map((sign) => (r + 1 + sign * Math.sqrt((r - 3) * (r + 1))) / (2 * r));

export const signedMapOf = (next: string, parameters: Numbers = {}): Map1D =>
  createMap({ rule: { next, signed: true }, parameters });
