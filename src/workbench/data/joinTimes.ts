import { readDates, type Times } from './calendar';
import { HOUR, type TimeUnit } from './clock';
import { monthOf, readClockCell, readDateCell } from './dates';
import { fold, timeInHeading, unitInHeading } from './headings';
import type { Ask } from './questions';
import type { Cell } from './source';
import { filledDown, isMonotonic, isMostly, readEach, sampleOf } from './values';

export interface Written {
  name: string;
  cells: Cell[];
}

export interface JoinedTime extends Written, Times {
  /** The columns that it is made of. */
  parts: number[];
}

const MONTH_NAMES = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

const wholeIn = (cell: Cell): number =>
  monthOf(fold(`${cell}`)) || Number(/^\D{0,10}(\d{1,4})\D{0,14}$/.exec(`${cell}`)?.[1]);

const clockOf = (cell: Cell): number =>
  readClockCell(cell) ?? Number(/^\d\d?(?= ?h?$)/.exec(`${cell}`)?.[0]) * HOUR;

/** One time from a year, a month, a day and an hour in columns of their own. */
export function joinTimes(columns: Written[], samples: Cell[][], ask: Ask): JoinedTime | undefined {
  const units = columns.map(({ name }) =>
    timeInHeading(name) === 'sure' ? unitInHeading(name) : undefined,
  );
  const find = (test: (sample: Cell[], i: number) => boolean): number | undefined => {
    const at = samples.findIndex((sample, i) => sample.length > 0 && test(sample, i));
    return at < 0 ? undefined : at;
  };
  const part = (unit: TimeUnit, least: number, most: number): number | undefined =>
    find((sample, i) => {
      const numbers = units[i] === unit ? sample.map(wholeIn) : [];
      return isMostly(numbers, (value) => value >= least) && !numbers.some((value) => value > most);
    });
  const numbersIn = (i: number): number[] => readEach(filledDown(columns[i].cells), wholeIn);
  const [year, month, day] = [
    part('years', 1000, 2999),
    part('months', 1, 12),
    part('days', 1, 31),
  ];

  function datesOf(): { parts: number[]; cells: Cell[] } | undefined {
    const join = (
      parts: number[],
      write: (...numbers: number[]) => string,
    ): ReturnType<typeof datesOf> => {
      const numbers = parts.map(numbersIn);
      const own = columns[parts.at(-1)!].cells;
      const cells = own.map((cell, row) => cell && write(...numbers.map((each) => each[row])));
      return { parts, cells };
    };
    if (month !== undefined && day !== undefined) {
      return year === undefined
        ? join([month, day], (m, d) => `${d} ${MONTH_NAMES[m - 1]}`)
        : join([year, month, day], (y, m, d) => `${y}-${m}-${d}`);
    }
    const within = { M: month, W: part('weeks', 1, 53), Q: part('quarters', 1, 4) };
    const [letter, inner] = Object.entries(within).find(([, i]) => i !== undefined) ?? [];
    if (year === undefined || inner === undefined) return undefined;
    return join([year, inner], (y, number) => `${y}-${letter}${number}`);
  }

  const joined = datesOf();
  const dated = find((sample) =>
    isMostly(sample, (cell) => !/:/.test(`${cell}`) && readDateCell(cell)),
  );
  const counted = find(
    (sample, i) => units[i] === 'days' && sample.every((cell) => wholeIn(cell) >= 0),
  );
  const base = joined?.parts ?? [dated ?? counted].filter((i) => i !== undefined);
  if (!base.length) return undefined;
  const days = joined?.cells ?? filledDown(columns[base[0]].cells);
  const hour = find((sample, i) => {
    const isClock = isMostly(sample, (cell) => readClockCell(cell) !== undefined);
    if (!isClock && (units[i] !== 'hours' || new Set(days).size === days.length)) return false;
    const moments = sampleOf(columns[i].cells).map(clockOf);
    const isStopwatch = moments[0] === 0 && isMonotonic(moments);
    return !isStopwatch && moments.every((moment) => !(moment > 24 * HOUR));
  });
  if (hour === undefined && !joined) return undefined;

  const parts = hour === undefined ? base : [...base, hour];
  const name = parts
    .map((i) => columns[i].name)
    .filter(Boolean)
    .join(' + ');
  const cells = days.map((_, row) =>
    parts
      .map((i) => columns[i].cells[row])
      .join(' ')
      .trim(),
  );
  if (hour === undefined) {
    const times = readDates('', days, ask);
    return times && { name, cells, parts, ...times };
  }
  const hours = readEach(columns[hour].cells, (cell) => clockOf(cell) / HOUR);
  if (!joined && dated === undefined) {
    const values = numbersIn(base[0]).map((count, row) => count + hours[row] / 24);
    return { name, cells, parts, values, clock: { unit: 'days' } };
  }
  const two = (value: number): string => `${Math.floor(value)}`.padStart(2, '0');
  const stamps = days.map((date, row) => {
    const seconds = Math.round(hours[row] * 3600);
    return `${date} ${two(seconds / 3600)}:${two((seconds / 60) % 60)}:${two(seconds % 60)}`;
  });
  const times = readDates('hours', stamps, ask);
  return times && { name, cells, parts, ...times };
}
