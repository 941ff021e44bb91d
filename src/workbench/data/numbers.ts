import { LONGEST_NUMBER, readNumber } from '../../language/readNumber';
import type { Language } from '../../language/text';
import { LARGEST_VALUE } from '../../models/fields';
import type { Cell } from './source';

/** A cell's value under each language's decimal mark, and the convention that it gives away. */
export interface NumberReading extends Record<Language, number> {
  shows?: Language;
}

const SHAPE = /^[+\-−–]?(\d{1,3}([ '’]\d{3})+([.,]\d+)?|[\d.,]+)(e[+\-−]?\d+)?$/i;
/** The commonest shape, which both languages read alike: three decimals could be thousands. */
const SIMPLE_DECIMAL = /^\d+([.,])(?:\d{1,2}|\d{4,})$/;
/** With the signs of Eurostat (`:`), INE and PORDATA (`x`, `//`, `§`) and the World Bank (`..`). */
const MISSING =
  /^(|[-–—?.…]+|:( [a-z]{1,3})?|x|\/\/|§|n\.?\/?[ad]\.?|nan|null|none|s\/d|#.*[!?]|#n\/[ad])$/i;

export const isMissing = (cell: Cell | undefined): boolean =>
  typeof cell !== 'number' && MISSING.test(cell ?? '');

function conventionOf(text: string): Language | undefined {
  const mark = text.match(/[.,]/g)?.at(-1);
  if (!mark) return undefined;
  const isDecimal = text.indexOf(mark) === text.lastIndexOf(mark);
  return (mark === ',') === isDecimal ? 'pt' : 'en';
}

/** Stricter than a typed field: `1 2` and `1/2` in a file are not numbers. */
export function readNumberCell(cell: Cell | undefined): NumberReading | undefined {
  if (typeof cell === 'number') {
    return Math.abs(cell) <= LARGEST_VALUE ? { pt: cell, en: cell } : undefined;
  }
  if (!cell || cell.length > LONGEST_NUMBER) return undefined;
  if (/^\d+$/.test(cell)) return readNumberCell(Number(cell));
  const mark = SIMPLE_DECIMAL.exec(cell)?.[1];
  if (mark) {
    const value = Number(mark === ',' ? cell.replace(',', '.') : cell);
    return { en: value, pt: value, shows: mark === ',' ? 'pt' : 'en' };
  }
  if (!SHAPE.test(cell)) return undefined;
  const text = cell.replace(/['’]/g, '');
  const reading = readNumber(text, 'en');
  if (!reading || Math.abs(reading.value) > LARGEST_VALUE) return undefined;
  const en = reading.value;
  if (reading.ambiguous) return { en, pt: readNumber(text, 'pt')?.value ?? NaN };
  return { en, pt: en, shows: conventionOf(text) };
}
