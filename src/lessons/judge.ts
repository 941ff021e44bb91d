import { digits, en, pt } from '../language/tags';
import type { Text } from '../language/text';
import type { Point } from '../plots/frame';
import type { NumberQuestion } from './lesson';

/** The allowance keeps a difference of exactly the tolerance from failing by rounding. */
const isNear = (value: number, target: number, tolerance: number): boolean =>
  Math.abs(value - target) <= tolerance * (1 + 1e-9);

const rounded = (value: number, count: number): number => +value.toPrecision(count);

/**
 * Whether rounding explains a miss of the tolerance: working to three digits, which costs up to 1%,
 * or a right answer given to two. A count, or an answer that comes out exactly, needs no rounding.
 */
function isRounded({ answer, tolerance }: NumberQuestion, value: number): boolean {
  const exact = rounded(answer, 12);
  if (Number.isInteger(exact) || exact === rounded(answer, 3)) return false;
  const error = Math.abs(value - answer);
  if (error < Math.min(0.01 * Math.abs(answer), 1.9 * tolerance)) return true;
  // 2 for 1.97 and 100 for 102 are as likely to be guesses.
  const isGuess = Number.isInteger(value) && value === rounded(value, 1);
  return value === rounded(answer, 2) && error <= 5 * tolerance && !isGuess;
}

const slipOf = ({ slips = [], tolerance }: NumberQuestion, value: number): Text | undefined =>
  slips.find((slip) => isNear(value, slip.value, tolerance))?.why;

const isRight = (question: NumberQuestion, value: number): boolean =>
  isNear(value, question.answer, question.tolerance) ||
  (!slipOf(question, value) && isRounded(question, value));

/** The word for a number that would be right in another unit. */
function wordOnUnits(question: NumberQuestion, value: number): Text | undefined {
  const factor = [100, 1e3, 1e6, 0.01, 1e-3, 1e-6].find((each) => isRight(question, value / each));
  if (!factor || !value || Math.abs(question.answer) <= question.tolerance) return undefined;
  const { unit } = question;
  const times = Math.round(Math.max(factor, 1 / factor));
  const advice = unit
    ? { pt: pt`a resposta é em «${unit}»`, en: en`the answer is in “${unit}”` }
    : times === 100
      ? { pt: 'uma percentagem leva o sinal %', en: 'a percentage needs its % sign' }
      : { pt: 'vê em que unidade se está a contar', en: 'see what unit is being counted' };
  return {
    pt: pt`${digits(value, 6)} é ${times} vezes ${factor > 1 ? 'maior' : 'menor'} do que devia. Atenção às unidades: ${advice}.`,
    en: en`${digits(value, 6)} is ${times} times too ${factor > 1 ? 'large' : 'small'}. Mind the units: ${advice}.`,
  };
}

/** The replies to a wrong number, from the most telling to the least. */
const REPLIES: readonly ((question: NumberQuestion, value: number) => Text | false | undefined)[] =
  [
    slipOf,
    (question, value) =>
      isRight(question, -value) && {
        pt: pt`Não é ${digits(value, 6)}: olha para o sinal.`,
        en: en`It is not ${digits(value, 6)}: look at the sign.`,
      },
    ({ answer, tolerance }, value) =>
      isNear(value, answer, Math.min(5 * tolerance, 0.1 * Math.abs(answer))) && {
        pt: pt`${digits(value, 6)} está perto. Revê as contas e arredonda só no fim.`,
        en: en`${digits(value, 6)} is close. Go over your working, and round only at the end.`,
      },
    wordOnUnits,
  ];

/** Judges the readings of one entry. Gives the one that is right, or else one and why it is not. */
export function judgeNumber(
  question: NumberQuestion,
  readings: readonly number[],
): { value: number; why?: Text } {
  const right = readings.find((value) => isRight(question, value));
  if (right !== undefined) return { value: right };
  for (const reply of REPLIES) {
    for (const value of readings) {
      const why = reply(question, value);
      if (why) return { value, why };
    }
  }
  const [value] = readings;
  const why = {
    pt: pt`Não é ${digits(value, 6)}. Tenta outra vez${question.hint ? ', ou pede uma pista' : ''}.`,
    en: en`It is not ${digits(value, 6)}. Try again${question.hint ? ', or ask for a hint' : ''}.`,
  };
  return { value, why };
}

/** What is wrong with a numeric answer, or undefined if it is right. */
export const missOfNumber = (question: NumberQuestion, value: number): Text | undefined =>
  judgeNumber(question, [value]).why;

/** As many decimal places as the tolerance warrants. */
export const placesOf = ({ tolerance }: NumberQuestion): number =>
  tolerance ? Math.max(0, Math.ceil(-Math.log10(2 * tolerance) + 0.3 - 1e-9)) : 10;

export const roundedAnswer = (question: NumberQuestion): number =>
  +question.answer.toFixed(placesOf(question));

/** How near a corner of the cobweb counts as on it, as a share of the axis: a fingertip. */
export const CORNER_REACH = 0.06;

/** What is wrong with `point` as the end of a leg of the cobweb, or undefined if it is right. */
export function missOfCorner(from: Point, to: Point, point: Point, top: number): Text | undefined {
  const isLevel = (axis: 0 | 1): boolean => isNear(point[axis], to[axis], CORNER_REACH * top);
  if (isLevel(0) && isLevel(1)) return undefined;
  if (from[0] === to[0]) {
    return isLevel(0)
      ? {
          pt: 'A direção está certa. O canto fica no gráfico de $f$: a altura dele é a população seguinte.',
          en: 'The direction is right. Stop on the graph of $f$: its height is the next population.',
        }
      : {
          pt: 'Agora queres saber $f(x)$ para este $x$: segue na vertical até ao gráfico.',
          en: 'Now you want $f(x)$ for this $x$: go straight up or down to the graph.',
        };
  }
  return isLevel(1)
    ? {
        pt: 'A direção está certa. O canto fica na diagonal, onde $x$ é igual a esta altura.',
        en: 'The direction is right. Stop on the diagonal, where $x$ equals this height.',
      }
    : {
        pt: 'Esta altura é a nova população. Para a passar ao eixo dos $x$, segue na horizontal até à diagonal.',
        en: 'This height is the new population. To turn it into an $x$, go across to the diagonal.',
      };
}
