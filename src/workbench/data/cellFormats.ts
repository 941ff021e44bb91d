import { walk } from './archive';
import type { Cell } from './source';

const DAY = 86_400_000;

/** What a number format makes of a number. A `clock` starts again each day; a `duration` does not. */
export interface Format {
  kind: 'number' | 'percent' | 'date' | 'clock' | 'duration';
  hasSplitSeconds?: boolean;
}

/** Where date numbers start. Excel's 1900 has a 29 February; LibreOffice's has not. */
export type Calendar = '1900' | '1900 as in Excel' | '1904';

/** A clock time of more days than this holds a date as well. */
const LONGEST_CLOCK = 10_000;

/** The formats that a workbook may use without spelling them out, each by a code of its kind. */
const BUILT_IN: [code: string, ids: number[]][] = [
  ['0%', [9, 10]],
  ['d', [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58]],
  ['h', [18, 19, 20, 21, 32, 33, 34, 35, 45, 52, 53, 55, 56]],
  ['[h]', [46]],
  ['ss.0', [47]],
];

function formatOf(written: string): Format {
  const code = written
    .slice(0, 255)
    .toLowerCase()
    .replace(/"[^"]*"|[\\_*].|\[(?!(h+|m+|s+)\])[^\]]*\]|general|am\/pm/g, '')
    .split(';')[0];
  const hasSplitSeconds = /s\]?[.,]0/.test(code);
  if (code.includes('[')) return { kind: 'duration', hasSplitSeconds };
  if (!hasSplitSeconds && /[0#?]/.test(code)) {
    return { kind: code.includes('%') ? 'percent' : 'number' };
  }
  if (/[dy]|mmm/.test(code)) return { kind: 'date' };
  if (/[hs]/.test(code)) return { kind: 'clock', hasSplitSeconds };
  return { kind: code.includes('m') ? 'date' : 'number' };
}

/** The format of each style of cell, from a workbook's styles. */
export function readFormats(file: Uint8Array | undefined): Format[] {
  const codes = new Map(BUILT_IN.flatMap(([code, ids]) => ids.map((id) => [id, code] as const)));
  const ids: number[] = [];
  // Named styles and conditional formats use the same tags, in lists of their own.
  let list = '';
  walk(file, {
    open(tag, attribute) {
      if (tag === 'numFmts' || tag === 'cellXfs') list = tag;
      const id = Number(attribute('numFmtId'));
      if (list === 'numFmts' && tag === 'numFmt') codes.set(id, attribute('formatCode') ?? '');
      if (list === 'cellXfs' && tag === 'xf') ids.push(id);
    },
    close(tag) {
      if (tag === list) list = '';
    },
  });
  return ids.map((id) => formatOf(codes.get(id) ?? ''));
}

function epochOf(days: number, calendar: Calendar): number {
  if (calendar === '1904') return Date.UTC(1904, 0, 1);
  return Date.UTC(1899, 11, calendar === '1900 as in Excel' && days >= 0 && days < 60 ? 31 : 30);
}

function writeDate(days: number, calendar: Calendar): Cell {
  if (calendar === '1900 as in Excel' && Math.floor(days) === 60) return '1900-02-29';
  const date = new Date(epochOf(days, calendar) + Math.round((days * DAY) / 1000) * 1000);
  const year = date.getUTCFullYear();
  return year >= 0 && year <= 9999 ? date.toJSON().slice(0, 19).replace('T00:00:00', '') : days;
}

function writeDuration(days: number, hasSplitSeconds = false): string {
  const step = hasSplitSeconds ? 1 : 1000;
  const time = Math.round((Math.abs(days) * DAY) / step) * step;
  const withinHour = new Date(time % 3_600_000)
    .toJSON()
    .slice(14, 23)
    .replace(/\.?0*$/, '');
  return `${days < 0 && time ? '-' : ''}${Math.floor(time / 3_600_000)}:${withinHour}`;
}

/** A stored number as the cell that it stands for. */
export function formatted(value: number, format: Format, calendar: Calendar): Cell {
  const { kind } = format;
  if (kind === 'number' || Math.abs(value) > 1e15) return value;
  if (kind === 'percent') return Number((value * 100).toPrecision(15));
  if (kind === 'date' || (kind === 'clock' && value > LONGEST_CLOCK)) {
    return writeDate(value, calendar);
  }
  return writeDuration(value, format.hasSplitSeconds);
}

/** The date number of an ISO date or time, which strict workbooks store in its place. */
export function daysOf(iso: string, calendar: Calendar): number {
  const [, date, time = '00:00'] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:[\d:.]+)?Z?$/.exec(iso) ?? [];
  if (!date) return Date.parse(`1970-01-01T${iso.replace(/^T|Z$/g, '')}Z`) / DAY;
  const moment = Date.parse(`${date}T${time}Z`);
  const early = (moment - epochOf(0, calendar)) / DAY;
  return (moment - epochOf(early, calendar)) / DAY;
}
