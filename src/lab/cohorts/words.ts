import type { Stop } from '../../engine/cohorts/series';
import { inEach, type Text } from '../../language/text';
import { writeNumber } from '../../language/writeNumber';
import { say } from '../../models/age/declare';

/** A text with the numbers put in for its `#` signs, in order. One near 1 keeps its side of 1. */
export function fill(pt: string, en: string, ...numbers: number[]): Text {
  return inEach((language) => {
    const rest = [...numbers];
    return { pt, en }[language].replaceAll('#', () => {
      const value = rest.shift()!;
      return writeNumber(value, language, Math.abs(value - 1) < 0.01 ? 6 : 3);
    });
  });
}

export const YEARS = say('anos', 'years');
export const AGE = say('idade, em anos', 'age in years');
export const OVER_TIME = say('Ao longo do tempo', 'Over time');
const GROWS = say('A população cresce.', 'The population grows.');
export const DIES_OUT = say('A população vai desaparecendo.', 'The population dwindles away.');
const HOLDS = say('A população mantém-se.', 'The population holds its own.');
export const NOBODY = say('Não há ninguém.', 'There is nobody.');
export const BOOM_AND_BUST = say('Fartura e escassez, sem fim.', 'Boom and bust, without end.');
export const REPLACEMENT = say('R₀ = 1: cada um substitui-se', 'R₀ = 1: each replaces itself');
export const HOPF = say('começam ou acabam os ciclos', 'cycles begin or end');
export const LATE_RANGE = say(
  'Mínimo e máximo no último quarto',
  'Least and most in the last quarter',
);
export const LATE_PERIOD = say('Período no último quarto', 'Period in the last quarter');

/** A growth rate this close to zero is rounding error. */
const STILL = 1e-10;

export const trendOf = (rate: number): Text =>
  rate > STILL ? GROWS : rate < -STILL ? DIES_OUT : HOLDS;

export function describePace(rate: number): Text | undefined {
  const years = Math.LN2 / Math.abs(rate);
  if (Math.abs(rate) <= STILL) return undefined;
  return rate > 0
    ? fill(
        'A longo prazo, a população duplica a cada # anos.',
        'In the long run the population doubles every # years.',
        years,
      )
    : fill(
        'A longo prazo, a população cai para metade a cada # anos.',
        'In the long run the population halves every # years.',
        years,
      );
}

export function describeStop(stop: Stop | undefined): Text | undefined {
  if (!stop) return undefined;
  return stop.cause === 'overflow'
    ? fill(
        'No ano # a população fica grande demais para continuar as contas, e a curva acaba aí.',
        'In year # the population grows too large to go on counting, and the curve ends there.',
        stop.time,
      )
    : fill(
        'Estes valores pedem passos tão curtos que o limite de cálculo só dá para # anos.',
        'These values need such short steps that the limit on computing allows only # years.',
        stop.time,
      );
}
