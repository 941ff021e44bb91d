import { orbit } from '../../../engine/maps/several/orbit';
import { createSystem } from '../../../engine/maps/several/system';
import sir from '../../../models/contagion/sir';
import { type Changes, initialSettings } from '../../../models/fields';
import type { Animals } from '../../../models/model';
import { reproductionOf, startOf, systemSpecOf } from '../../../models/system';
import type { Scene } from '../../lesson';

export const R0 = '\\mathcal{R}_0';

export const reproductionAt = (values: Changes): number =>
  reproductionOf(sir, initialSettings(sir.fields, values))!;

/** S, I and R at every step. */
export function runOf(steps: number, values: Changes): Float64Array[] {
  const settings = initialSettings(sir.fields, values);
  return orbit(createSystem(systemSpecOf(sir, settings)), startOf(sir, settings), steps).values;
}

/** S, I and R after so many steps. */
export const stateAfter = (steps: number, values: Changes): number[] =>
  runOf(steps, values).map((group) => group[steps]);

/** Nobody is born and nobody dies. */
export const CLOSED = { Lambda: 0, mu: 0 };

const RABBITS: Animals = { drawn: ['rabbit', 'sickRabbit', 'rabbit'], heads: 1000, clock: 'step' };

export const town = (values: Changes): Scene => ({
  model: 'sir',
  adapt: { sizeAxis: { pt: 'coelhos (milhares)', en: 'rabbits (thousands)' }, animals: RABBITS },
  values,
});
