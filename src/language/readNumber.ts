import type { Language } from './text';
import { decimalMark } from './writeNumber';

interface Reading {
  value: number;
  /** The other language would read it differently (`10.000`), so show what was understood. */
  ambiguous: boolean;
}

export const LONGEST_NUMBER = 60;

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$/;
const ONE_GROUP = /^[+-]?\d+[.,]\d{3}$/;

/** A number as an address writes it: a decimal point and nothing else. */
export function readPlainNumber(text: string): number | undefined {
  return text.length <= LONGEST_NUMBER && PLAIN.test(text) ? Number(text) + 0 : undefined;
}

function readDecimal(text: string, language: Language): Reading | undefined {
  const groupMark = GROUPED.exec(text)?.[1];
  const ambiguous = groupMark !== undefined && ONE_GROUP.test(text);
  const isGrouped = groupMark && !(ambiguous && groupMark === decimalMark(language));
  const value = readPlainNumber(
    (isGrouped ? text.replaceAll(groupMark, '') : text).replace(',', '.'),
  );
  return value === undefined ? undefined : { value, ambiguous };
}

/** A number as people type it: comma or point, spaces, `1e-3`, `1/2`, `−`, `50%`. */
export function readNumber(typed: string, language: Language): Reading | undefined {
  if (typed.length > LONGEST_NUMBER) return undefined;
  const [, hundredths] = /^([^%]+)%\s*$/.exec(typed) ?? [];
  if (hundredths) {
    const reading = readNumber(hundredths, language);
    return reading && { ...reading, value: +(reading.value / 100).toPrecision(15) };
  }
  const parts = typed.replace(/\s/g, '').replace(/[−–]/g, '-').split('/');
  const [top, bottom] = parts.map((part) => readDecimal(part, language));
  if (parts.length === 1) return top;
  if (parts.length > 2 || !top || !bottom?.value) return undefined;
  const value = top.value / bottom.value;
  return Number.isNaN(value) ? undefined : { value, ambiguous: top.ambiguous || bottom.ambiguous };
}
