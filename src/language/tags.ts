import { CONVENTIONS } from './conventions';
import { inEach, type Language, type Text } from './text';
import { numberToTex, writeNumber } from './writeNumber';

export interface Rounded {
  value: number;
  digits: number;
}

/** A number to be written with so many significant digits, where 4 will not do. */
export const digits = (value: number, count: number): Rounded => ({ value, digits: count });

/** To three digits, or to six near 1, so that it shows which side of 1 it is on. */
export const about = (value: number): Rounded => digits(value, Math.abs(value - 1) < 0.01 ? 6 : 3);

/** What a tag can write. */
export type Part = number | Rounded | Text | string;

function writePart(part: Part, language: Language, before: string): string {
  if (typeof part === 'string') return part;
  if (typeof part === 'object' && 'pt' in part) return part[language];
  const isInFormula = (before.match(/\$\$?/g) ?? []).length % 2 === 1;
  const rounded = typeof part === 'number' ? digits(part, 4) : part;
  return (isInFormula ? numberToTex : writeNumber)(rounded.value, language, rounded.digits);
}

const tagFor =
  (language: Language) =>
  (pieces: TemplateStringsArray, ...parts: Part[]): string =>
    parts.reduce<string>(
      (before, part, i) => before + writePart(part, language, before) + pieces[i + 1],
      pieces[0],
    );

/** Template tags that write each number as the language does, inside a formula or outside. */
export const pt = tagFor('pt');
export const en = tagFor('en');

/** The same formula or number in both languages, each with its own decimal mark. */
export const both = (pieces: TemplateStringsArray, ...parts: Part[]): Text => ({
  pt: pt(pieces, ...parts),
  en: en(pieces, ...parts),
});

/** The words that agree with a number as it is written. */
export const agreeing = (amount: Part, one: string, many: string): string =>
  en`${amount}` === '1' ? one : many;

/** A number and its noun: "1 year", "2.5 years". For use inside the tag of the noun's language. */
export const counted = (amount: Part, one: string, many: string): Text =>
  both`${amount}\u00a0${agreeing(amount, one, many)}`;

/**
 * A number of thousands as people say the count: 0.366 is 366, and 1.732 is 1732, or 1730 to three
 * digits. A count is always whole.
 */
export const inUnits = (thousands: number, count = 15): Rounded =>
  digits(Math.round(+(1000 * thousands).toPrecision(count)), 15);

/** A share as a percentage, never rounded up to the whole. */
export function percent(share: number, count = 2): Text {
  const nines = share < 1 ? Math.ceil(-Math.log10(1 - share)) : 0;
  return both`${digits(100 * share, Math.min(15, Math.max(count, nines)))}%`;
}

/** A state, to three digits: one number as it is, or several in brackets. */
export const tuple = (values: readonly number[]): Text =>
  inEach((language) => {
    const written = values.map((value) => writeNumber(value, language, 3));
    const list = written.join(`${CONVENTIONS[language].separator}\u00a0`);
    return values.length > 1 ? `(${list})` : list;
  });

const NONE: Text = { pt: 'nenhum', en: 'none' };

/** Things in a row, or "none". */
export const listed = (parts: readonly Part[], between: Text | string = '; '): Text =>
  inEach(
    (language) =>
      parts.map((part) => writePart(part, language, '')).join(writePart(between, language, '')) ||
      NONE[language],
  );
