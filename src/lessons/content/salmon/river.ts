import { type FixedPoint, fixedPoints } from '../../../engine/maps/one/fixedPoints';
import type { Map1D } from '../../../engine/maps/one/map';
import { en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Changes } from '../../../models/fields';
import ricker from '../../../models/growth/ricker';
import type { Scene } from '../../lesson';
import { mapOf } from '../maps';

/** The rule of a river whose salmon leave `gamma` young each. */
export const riverAt = (gamma: number): Map1D => mapOf(ricker, { gamma });

export const equilibriumAt = (gamma: number): FixedPoint => fixedPoints(riverAt(gamma)).at(-1)!;

const AXES = {
  population: { pt: 'salmões (milhares)', en: 'salmon (thousands)' },
  time: { pt: 'geração', en: 'generation' },
};

const ANIMALS = { drawn: ['salmon'], heads: 1000, clock: 'generation' };

/** One population, with no tangent until the lesson comes to slopes. */
export const river = (values: Changes, frame = 4): Scene => ({
  model: 'ricker',
  adapt: { frame, axes: AXES, animals: ANIMALS, hasPlainDiagram: true },
  values: { starts: [], tangent: '0', ...values },
});

/** Announces a river, unless it is the one of the step before. */
export const movingTo = (gamma: number, before?: number): Text | undefined =>
  gamma === before
    ? undefined
    : {
        pt: pt`Outro rio: agora $\\gamma = ${gamma}$.`,
        en: en`Another river: now $\\gamma = ${gamma}$.`,
      };
