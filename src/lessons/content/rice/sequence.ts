import { iterate } from '../../../engine/maps/one/map';
import type { Text } from '../../../language/text';
import type { Changes } from '../../../models/fields';
import linear from '../../../models/growth/linear';
import type { Point } from '../../../plots/frame';
import type { Scene } from '../../lesson';
import { mapOf, runOf } from '../maps';

type Rule = { a: number; b?: number; x0: number };

/** The term numbered `n` of x → ax + b. */
export const termOf = (rule: Rule, n: number): number => iterate(mapOf(linear, rule), rule.x0, n);

export const curveOf = (rule: Rule, steps: number): Point[] =>
  runOf(mapOf(linear, rule), rule.x0, steps);

export const YEARS = { pt: 'anos', en: 'years' };

export const sequence = (population: Text, frame: number, values: Changes): Scene => ({
  model: 'linear',
  adapt: { frame, axes: { population, time: YEARS } },
  values: { starts: [], ...values },
  panels: ['series'],
});

export const EUROS = { pt: 'euros', en: 'euros' };
