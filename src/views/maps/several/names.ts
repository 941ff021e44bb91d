import { nameToTex, nameToText } from '../../../engine/formula/symbols';
import type { Threshold } from '../../../engine/maps/several/branches';
import type { SystemStop } from '../../../engine/maps/several/orbit';
import { boundsOf, type Interval } from '../../../engine/numerics/grid';
import type { Time } from '../../../lab/charts/TimeChart';
import { SINGULARITIES } from '../../../lab/finding';
import { both, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { resolve, type Settings } from '../../../models/fields';
import { ownerOf, type SystemModel } from '../../../models/system';
import { type Axis, topFor, withNearby } from '../../../plots/scale';
import { series, type Tone } from '../../../ui/tone';

/** A model at its settings, which choose the story that it is told in. */
export interface Told {
  model: SystemModel;
  settings: Settings;
}

export const groupTone = (variable: number): Tone => series(variable);

export function symbolOf({ model }: Told, variable: number): string {
  const { name, symbol = name } = model.groups[ownerOf(model, variable)];
  return nameToTex(symbol);
}

export const clockOf = ({ model }: Told): string => nameToTex(model.clock ?? 'n');

/** A group's term at an index: F_{n+1}, or x_{1,n} if its symbol has a subscript already. */
export function termOf(told: Told, variable: number, index = clockOf(told)): string {
  const symbol = symbolOf(told, variable);
  return symbol.includes('_{') ? `${symbol.slice(0, -1)},${index}}` : `${symbol}_{${index}}`;
}

export const labelOf = ({ model, settings }: Told, variable: number): Text =>
  resolve(model.groups[ownerOf(model, variable)].label, settings);

/** A typed group has no name but its symbol. */
export const isNamed = (told: Told, variable = 0): boolean =>
  labelOf(told, variable).en !== nameToText(told.model.groups[ownerOf(told.model, variable)].name);

/** A group's symbol with its name, if it has one: "prey, N", or "N prey". */
export function nameOf(told: Told, variable: number, isSymbolFirst = false): Text | string {
  const [name, symbol] = [labelOf(told, variable), `$${symbolOf(told, variable)}$`];
  if (!isNamed(told, variable)) return symbol;
  return isSymbolFirst ? both`${symbol} ${name}` : both`${name}, ${symbol}`;
}

/** An axis from zero that holds some values and the landmarks near them, below zero only if need be. */
export function spanOf(
  lists: readonly ArrayLike<number>[],
  landmarks: readonly number[] = [],
): Interval {
  const ends = lists.flatMap(boundsOf).filter(Number.isFinite);
  const [depth, height] = [-Math.min(0, ...ends), Math.max(0, ...ends)];
  const depths = landmarks.map((level) => -level);
  return [
    depth > 1e-290 ? -topFor(withNearby(depth, depths)) : 0,
    height > 1e-290 || depth <= 1e-290 ? topFor(withNearby(height, landmarks)) : 0,
  ];
}

export const groupAxis = (told: Told, variable: number, domain: Interval): Axis => ({
  domain,
  label: nameOf(told, variable),
  tone: groupTone(ownerOf(told.model, variable)),
  link: `group ${variable}`,
});

export const stepsAxis = (told: Told): Time => ({
  label: {
    pt: `tempo (passos), $${clockOf(told)}$`,
    en: `time (steps), $${clockOf(told)}$`,
  },
  integer: true,
  until: told.settings.numbers.steps,
});

const THRESHOLDS: Record<Threshold['kind'], Text> = {
  crossing: { pt: 'um valor próprio passa por 1', en: 'an eigenvalue passes 1' },
  fold: { pt: 'dois equilíbrios juntam-se', en: 'two equilibria meet' },
  flip: { pt: 'um valor próprio passa por −1', en: 'an eigenvalue passes −1' },
  spiral: { pt: 'as oscilações deixam de amortecer', en: 'swings stop dying down' },
  corner: { pt: 'a estabilidade muda de repente', en: 'stability changes abruptly' },
};

/** Only of our own models is it known what an eigenvalue of 1 means. */
export const thresholdName = (kind: Threshold['kind'], isOurs: boolean): Text =>
  kind === 'crossing' && isOurs
    ? {
        pt: 'um grupo entra ou sai de um equilíbrio',
        en: 'a group enters or leaves an equilibrium',
      }
    : THRESHOLDS[kind];

/** `stop` counts terms, as `termStop` gives it. */
export function describeStop(told: Told, stop: SystemStop): Text {
  const { reason, step, variable, singularity } = stop;
  const fault = singularity && SINGULARITIES[singularity];
  const why = fault ? { pt: pt`: a regra ${fault}`, en: en`: the rule ${fault}` } : '';
  const symbol = `$${symbolOf(told, variable)}$`;
  const who = isNamed(told, variable) ? both`${symbol} (${labelOf(told, variable)})` : symbol;
  const at = { pt: pt`No passo ${step}, ${who}`, en: en`At step ${step}, ${who}` };
  return {
    negative: isNamed(told, variable)
      ? {
          pt: pt`${at} ficaria negativo: a regra tira mais do que há.`,
          en: en`${at} would be negative: the rule removes more than there is.`,
        }
      : {
          pt: pt`${at} ficaria negativo, e uma população não desce abaixo de zero.`,
          en: en`${at} would be negative, and a population cannot go below zero.`,
        },
    underflow: {
      pt: pt`${at} é pequeno demais para o computador, mas não é zero e pode voltar a crescer.`,
      en: en`${at} is too small for the computer, but it is not zero and can grow again.`,
    },
    overflow: {
      pt: pt`${at} já não cabe no computador.`,
      en: en`${at} is too large for the computer.`,
    },
    undefined: {
      pt: pt`${at} deixa de ter valor${why}.`,
      en: en`${at} has no value${why}.`,
    },
  }[reason];
}

/** Why the curves end before the horizon, if they do. */
export function noticeOf(told: Told, stop: SystemStop | undefined): Text | undefined {
  const why = stop && describeStop(told, stop);
  return why && { pt: pt`${why} Paramos aí.`, en: en`${why} We stop there.` };
}

const SPOILT: Record<SystemStop['reason'], Text> = {
  negative: { pt: 'um valor negativo', en: 'a negative value' },
  underflow: { pt: 'um valor pequeno demais', en: 'too small a value' },
  overflow: { pt: 'um valor grande demais', en: 'too large a value' },
  undefined: { pt: 'um valor impossível', en: 'an impossible value' },
};

/** The same in one line, for a panel that shares the stage with the series. */
export const briefNoticeOf = (stop: SystemStop | undefined): Text | undefined =>
  stop && {
    pt: pt`O passo ${stop.step} daria ${SPOILT[stop.reason]}.`,
    en: en`Step ${stop.step} would give ${SPOILT[stop.reason]}.`,
  };
