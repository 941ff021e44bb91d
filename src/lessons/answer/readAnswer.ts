import { readConstant } from '../../engine/formula/typed/constant';
import { TypedError } from '../../engine/formula/typed/fault';
import { CALL_SPELLINGS, FUNCTION_SPELLINGS } from '../../engine/formula/typed/spelling';
import { both, en, pt } from '../../language/tags';
import type { Language, Text } from '../../language/text';
import { decimalMark } from '../../language/writeNumber';
import { areAtOdds, readUnit } from './units';

export const LONGEST_ANSWER = 80;

export interface Asking {
  language: Language;
  /** As printed beside the box. */
  unit?: Text | string;
  /** With no unit: 1000 if the step has said that it counts in thousands. */
  scale?: number;
}

export type Entry =
  | {
      /** Every reading, in the question's unit, the likeliest first. */
      values: number[];
      /** Those that a reader of this language could mean. */
      likely: number[];
    }
  | { fault: Text };

const EMPTY = {
  pt: 'Escreve um número ou uma conta, como 2,5 ou ln(4).',
  en: 'Write a number or a calculation, such as 2.5 or ln(4).',
};
const TOO_LONG = {
  pt: pt`A resposta pode ter até ${LONGEST_ANSWER} caracteres.`,
  en: en`An answer can have up to ${LONGEST_ANSWER} characters.`,
};
const NO_VALUE = {
  pt: 'Essa conta não dá um número. Terá uma divisão por zero, a raiz ou o logaritmo de um negativo, ou uma potência enorme?',
  en: 'That has no value. Is there a division by zero, the root or logarithm of a negative number, or a huge power?',
};

function faultOf({ fault, span }: TypedError, sum: string): Text {
  const letters = (text: string, end: RegExp): string => end.exec(text)![0];
  const isWord = /\p{L}/u.test(sum.charAt(span.position));
  const found = isWord
    ? letters(sum.slice(0, span.position), /\p{L}*$/u) +
      letters(sum.slice(span.position), /^\p{L}*/u)
    : sum.slice(span.position, span.end);
  // The reply is read as prose, where these would begin a formula, a term or bold type.
  const culprit = found.replaceAll('$', '＄').replace(/\*\*|\[\[/g, (pair) => pair[0]);
  switch (fault) {
    case 'expected-value':
      return {
        pt: 'A conta está incompleta: falta um número.',
        en: 'The calculation is unfinished: a number is missing.',
      };
    case 'expected-operator':
    case 'stray-comma':
      return {
        pt: 'Há dois números seguidos. Escreve só um, ou põe um sinal entre eles.',
        en: 'There are two numbers in a row. Write just one, or put a sign between them.',
      };
    case 'expected-closing':
    case 'unopened-bracket':
      return { pt: 'Há um parêntese sem par.', en: 'A bracket has no partner.' };
    case 'bad-number':
      return { pt: `«${culprit}» não é um número.`, en: `“${culprit}” is not a number.` };
    case 'too-deep':
      return { pt: 'Há parênteses ou sinais a mais.', en: 'There are too many brackets or signs.' };
    default:
      return {
        pt: `Não sei calcular «${culprit}». Escreve só o número, ou uma conta com + − × / ^, ln e e^.`,
        en: `I cannot work out “${culprit}”. Write just the number, or a calculation with + − × / ^, ln and e^.`,
      };
  }
}

/** What is left after `x =`, `≈`, "about" or "at least", without a closing full stop or equals sign. */
const withoutLead = (typed: string): string =>
  typed
    .replace(/\s+/g, ' ')
    .replace(/[ =.]+$/, '')
    .replace(/^.*(?:(?:^|[^<>!])=|[≈≃≅~])/, '')
    .replace(/^ *(?:cerca de|aprox\p{L}*\.?|approx\p{L}*\.?|about|around|roughly|uns|umas)/iu, '')
    .replace(/^ *(?:pelo menos|no m[ií]nimo|a partir de|at least)/iu, '')
    .replace(/^ *€/, '')
    .trim();

const isMathematics = (word: string): boolean =>
  FUNCTION_SPELLINGS.has(word) ||
  CALL_SPELLINGS.has(word) ||
  /^(?:pi|[^tghk€])$/u.test(word) ||
  /^(?:ao|squared|cubed)$/.test(word);

/** Parts a sum from the words that follow it. */
function split(text: string): [sum: string, words: string] {
  // Raised letters, as in eˣ, are no words.
  const tail = /[\p{Ll}\p{Lu}€](?:[ /-]?[\p{Ll}\p{Lu}€])*$/u.exec(text)?.[0] ?? '';
  const start = [...tail.matchAll(/[\p{L}€]+/gu)].find(
    ([word]) => !isMathematics(word.toLowerCase()),
  );
  const at = start ? text.length - tail.length + start.index : text.length;
  return at ? [text.slice(0, at).trim(), text.slice(at)] : [text, ''];
}

/** As on a calculator: x multiplies, and the last brackets need not be closed. */
function completed(sum: string): string {
  const open = sum.split('(').length - sum.split(')').length;
  return (
    sum
      .replace(/([\d)%] ?)[xX](?= ?(?:[\d(]|e\^|ln))/g, '$1*')
      .replace(/^([-−]?\d+,) (?=\d+$)/, '$1')
      .replace(/\) ?%/g, ')*1%') + ')'.repeat(Math.max(0, open))
  );
}

const tidy = (values: number[]): number[] => [
  ...new Set(values.filter(Number.isFinite).map((value) => +value.toPrecision(15) + 0)),
];

/** Reads what a student types for a number: a sum, with words before it and a unit after it. */
export function readAnswer(typed: string, { language, unit, scale = 1 }: Asking): Entry {
  if (typed.length > LONGEST_ANSWER) return { fault: TOO_LONG };
  const [written, words] = split(withoutLead(typed));
  if (!written) return { fault: EMPTY };
  const asked = unit ? readUnit(both`${unit}`[language]) : { scale, nouns: [] };
  const given = readUnit(words);
  if (areAtOdds(given, asked)) {
    return { fault: { pt: pt`Responde em ${unit!}.`, en: en`Answer in ${unit!}.` } };
  }

  // A bare number is in the box's unit. One with a unit of its own says how many in all.
  const isAbsolute =
    asked.scale < 1 ? given.scale !== 1 || written.includes('%') : words.length > 0;
  const factor = isAbsolute ? given.scale / asked.scale : 1;
  const sum = completed(written);
  // In 200/3% the sign is the box's unit, and in 1 − 25% it belongs to the last number.
  const sums = asked.scale < 1 && /^[^%]+%$/.test(sum) ? [`(${sum.slice(0, -1)})*1%`] : [];
  const read = (thousands: string): number[] =>
    tidy([sum, ...sums].flatMap((each) => readConstant(each, thousands)).map((x) => x * factor));
  try {
    const own = decimalMark(language);
    const likely = read(own === ',' ? '.' : ',');
    return likely.length
      ? { likely, values: tidy([...likely, ...read(own)]) }
      : { fault: NO_VALUE };
  } catch (error) {
    if (error instanceof TypedError) return { fault: faultOf(error, sum) };
    throw error;
  }
}
