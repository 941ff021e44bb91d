import { LARGEST_VALUE } from '../../models/fields';
import { fold } from './headings';
import { type NumberReading, readNumberCell } from './numbers';
import type { Cell } from './source';

/** A number with whatever was written around it. */
export interface Quantity extends NumberReading {
  /** A power of ten, or a word such as `mil`, that multiplies it. */
  factor?: number;
  /** The letters after it: a unit, or a flag such as `p`. */
  tail?: string;
  /** It carried a footnote mark, a flag or an error. */
  isMarked?: boolean;
}

const LONGEST = 60;
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const LEAD =
  /^(?:(?:[~≈┴⊥*]|ca?\.|cerca de|about|(?:Pro|Pre|Rv|Po|Pe|e|f|s)(?= )|\(\p{L}{1,3}\)) ?)+/u;
const DIGITS = /^[+\-−–]?[.,]?\d(?:\d|[.,]\d|[ '’]\d{3}(?!\d))*(?:e[+\-−]?\d+)?/i;
const POWER = /^(?: ?[x×*·] ?10)?(?: ?(?:\^|\*\*) ?[({]?([+\-−]?\d+)[)}]?|(⁻?[⁰¹²³⁴-⁹]+))/i;
const ERROR = / ?(?:±|\+\/?-) ?\d[\d.,]*/;
const NOTES = /(?: ?(?:[*†‡┴⊥]+|\[[^\]]{1,12}\]|\([^)]{1,12}\)))+$/;
const UNIT =
  /^[\p{L}%‰/][\p{L}%‰/.²³⁻¹]*(?:-?[123])?(?: [\p{L}/][\p{L}/.²³⁻¹]*(?:-?[123])?){0,2}$/u;
const MAGNITUDES: [RegExp, number][] = [
  [/^(mil milhoes|bilhao|bilhoes|billions?|bn)\b/, 1e9],
  [/^(milhao|milhoes|millions?|mi)\b/, 1e6],
  [/^(mil|milhares|thousands?)\b/, 1e3],
];

function exponentOf([, plain, raised]: string[]): number {
  const digits = plain ?? raised.replace(/[^⁻]/g, (digit) => `${RAISED.indexOf(digit)}`);
  return Number(digits.replace(/[−⁻]/, '-'));
}

/** `12 mg`, `45%`, `1,2 × 10^5`, `12 ± 1`, `409 841 b`, `3,1 milhões`. Not `<10`, nor `12–15`. */
export function readQuantity(cell: Cell | undefined): Quantity | undefined {
  const plain = readNumberCell(cell);
  if (plain || typeof cell !== 'string' || cell.length > LONGEST || !/\d/.test(cell)) return plain;
  const bare = cell
    .replace(LEAD, '')
    .replace(ERROR, '')
    .replace(/^\(([^)]*)\)(?= ?[x×*·])/, '$1')
    .replace(NOTES, '');
  const digits = DIGITS.exec(bare)?.[0];
  let number = readNumberCell(digits);
  if (!digits || !number) return undefined;
  let [rest, factor, isMarked] = [bare.slice(digits.length), 1, bare !== cell];

  const power = POWER.exec(rest);
  if (power) {
    const isMultiplied = /^ ?[x×*·] ?10/i.test(power[0]);
    if (isMultiplied || digits === '10') factor = Number(`1e${exponentOf(power)}`);
    else if (power[2]) isMarked = true;
    else return undefined;
    if (!isMultiplied && digits === '10') number = { pt: 1, en: 1 };
    rest = rest.slice(power[0].length);
  }
  if (/^[kKM]$/.test(rest)) [factor, rest] = [factor * (rest === 'M' ? 1e6 : 1e3), ''];
  let tail = rest.trim();
  for (const [word, size] of MAGNITUDES) {
    const length = word.exec(fold(tail))?.[0].length;
    if (!length) continue;
    [factor, tail] = [factor * size, tail.slice(length).replace(/^ (de |of )?/, '')];
  }
  if (tail && (tail.length > 24 || !UNIT.test(tail) || /^\p{L}\d$/u.test(tail.replace(/^m/, '')))) {
    return undefined;
  }
  const isTooLarge = !(Math.abs(number.en * factor) <= LARGEST_VALUE);
  return isTooLarge ? undefined : { ...number, factor, tail, isMarked };
}
