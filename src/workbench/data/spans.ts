import { DAY, LENGTHS, MONTHS_IN, type TimeUnit } from './clock';
import { fold, unitOfWord } from './headings';
import { readNumberCell } from './numbers';
import type { Cell } from './source';

/** A time written with a word. `T3` has no unit; `D3` may be a well, so it is not `isSure`. */
export interface Span {
  value: number;
  unit?: TimeUnit;
  isSure: boolean;
}

const MONTH = (365.25 / 12) * DAY;
const lengthOf = (unit: TimeUnit): number => LENGTHS[unit] ?? MONTH * (MONTHS_IN[unit] ?? NaN);

export const convert = (value: number, from?: TimeUnit, to?: TimeUnit): number =>
  !from || !to || from === to ? value : (value * lengthOf(from)) / lengthOf(to);

function numberIn(text: string): number {
  const { pt = NaN, en = NaN } = readNumberCell(text) ?? {};
  return Math.abs(pt) < Math.abs(en) ? pt : en;
}

const PART = /(-?\d+(?:[.,]\d+)?)(?:\.?[ºª°]|st|nd|rd|th)? ?([a-z]*)\.?(?:,? (?:e |and )?)?/y;
const NEXT: Partial<Record<TimeUnit, TimeUnit>> = { hours: 'minutes', minutes: 'seconds' };

/** `12 h`, `3.º dia`, `1h30`, `2 d 4 h`. */
function readParts(text: string): Span | undefined {
  let span: Span | undefined;
  let last: TimeUnit | undefined;
  for (PART.lastIndex = 0; PART.lastIndex < text.length;) {
    const [, digits, word] = PART.exec(text) ?? [];
    if (!digits) return undefined;
    const isImplied = !word || (word === 'm' && last === 'hours');
    last = isImplied ? last && NEXT[last] : unitOfWord(word);
    if (!last) return undefined;
    span ??= { value: 0, unit: last, isSure: true };
    span.value += convert(numberIn(digits), last, span.unit);
  }
  return span;
}

/** Also `Dia 7`, `t = 3`, `Y1961` and `8000 a.C.` */
export function readSpanCell(cell: Cell | undefined): Span | undefined {
  if (typeof cell !== 'string' || cell.length > 30 || !/\d/.test(cell) || !/[a-z]/i.test(cell)) {
    return undefined;
  }
  const text = fold(cell)
    .replace('−', '-')
    .replace(/^t ?= ?(?=.*[a-z])/, '');
  const [, count, era] = /^(\d[\d ]*?) ?(a\.? ?c\.?|bce?|d\.? ?c\.?|ad|ce)$/.exec(text) ?? [];
  if (era) {
    const sign = /^(a.*c|b)/.test(era) ? -1 : 1;
    return { value: sign * numberIn(count), unit: 'years', isSure: true };
  }
  const [, word, digits] = /^([a-z]+)\.?[ _=]*(-?\d+(?:[.,]\d+)?)$/.exec(text) ?? [];
  if (!word) return readParts(text);
  const value = numberIn(digits);
  if (/^[xyf]$/.test(word)) {
    return /^(1[5-9]|20)\d\d$/.test(digits) ? { value, unit: 'years', isSure: true } : undefined;
  }
  if (/^(t|tempo|time)$/.test(word)) return { value, isSure: word !== 't' || text.includes('=') };
  const unit = unitOfWord(word);
  return unit && (word.length > 1 || word === 'd')
    ? { value, unit, isSure: word.length > 1 }
    : undefined;
}
