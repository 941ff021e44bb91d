import type { Stop } from '../../../engine/maps/one/orbit';
import { type Sides, UNIT_SLOPE_TOLERANCE } from '../../../engine/maps/one/stability';
import type { Interval } from '../../../engine/numerics/grid';
import { SINGULARITIES } from '../../../lab/finding';
import { digits, en, pt, type Rounded } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { MapModel } from '../../../models/map';

/** Why a curve ends early. */
export function describeStop(
  { reason, step, singularity, isUnderflow }: Stop,
  { origin = 0 }: Pick<MapModel, 'origin'> = {},
): Text {
  const fault = singularity
    ? SINGULARITIES[singularity]
    : { pt: 'não dá nenhum número', en: 'gives no number' };
  const when = origin
    ? { pt: `No termo de índice ${origin + step},`, en: `At the term with index ${origin + step},` }
    : { pt: pt`No passo ${step}`, en: en`At step ${step}` };
  const what = {
    negative: {
      pt: 'a regra daria um número negativo',
      en: 'the rule would give a negative number',
    },
    overflow: {
      pt: 'o número já não cabe no computador',
      en: 'the number is too large for the computer',
    },
    undefined: isUnderflow
      ? {
          pt: 'o número não é zero, mas é pequeno demais para o computador',
          en: 'the number is not zero, but is too small for the computer',
        }
      : { pt: pt`a regra ${fault}`, en: en`the rule ${fault}` },
  }[reason];
  return {
    pt: pt`${when} ${what}, por isso a curva acaba aí.`,
    en: en`${when} ${what}, so the curve ends there.`,
  };
}

export const isUnit = (slope: number): boolean =>
  Math.abs(Math.abs(slope) - 1) <= UNIT_SLOPE_TOLERANCE;

/** A slope with enough digits to show on which side of ±1 it is. */
export const writeSlope = (slope: number): Rounded =>
  digits(
    slope,
    isUnit(slope)
      ? 3
      : Math.min(14, Math.max(3, 2 - Math.floor(Math.log10(Math.abs(Math.abs(slope) - 1))))),
  );

/** Why an equilibrium has no single slope. */
export function describeCorner([left, right]: Sides): Text {
  if (Number.isNaN(left) || Number.isNaN(right)) {
    return { pt: 'o gráfico dá aí um salto', en: 'the graph jumps there' };
  }
  const [l, r] = [left, right].map(writeSlope);
  return {
    pt: pt`o gráfico tem aí um bico, com declive ${l} à esquerda e ${r} à direita`,
    en: en`the graph has a corner there, with slope ${l} on the left and ${r} on the right`,
  };
}

export function describeContinuum([from, to]: Interval): Text {
  if (from === -Infinity && to === Infinity) return { pt: 'qualquer valor', en: 'every value' };
  if (to === Infinity)
    return { pt: pt`qualquer valor acima de ${from}`, en: en`every value above ${from}` };
  if (from === -Infinity)
    return { pt: pt`qualquer valor abaixo de ${to}`, en: en`every value below ${to}` };
  return {
    pt: pt`qualquer valor entre ${from} e ${to}`,
    en: en`every value between ${from} and ${to}`,
  };
}
