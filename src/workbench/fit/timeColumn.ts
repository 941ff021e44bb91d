import type { Clock } from '../data/clock';
import type { Column } from '../data/columns';
import {
  namesCount,
  namesDate,
  namesRowNumber,
  timeInHeading,
  unitInHeading,
} from '../data/headings';
import type { Table } from '../data/table';
import { isMonotonic, isYear, stepsOf } from '../data/values';

const knownIn = ({ values }: Column): number[] => values.filter(Number.isFinite);

function holdsYears(column: Column): boolean {
  const known = knownIn(column);
  return column.type === 'number' && known.length > 0 && known.every(isYear);
}

function isEven({ values }: Column): boolean {
  const steps = stepsOf(values);
  return steps.every((step) => step !== 0 && Math.abs(step - steps[0]) <= 1e-6 * Math.abs(step));
}

/** 1, 2, 3… or 0, 1, 2… */
export function countsRows({ values }: Column): boolean {
  const [first] = values;
  return (
    values.length > 2 &&
    (first === 0 || first === 1) &&
    values.every((value, i) => value === first + i)
  );
}

/** By its cells or by its heading, it can be nothing else. */
export const isSurelyTime = ({ type, name }: Column): boolean =>
  type === 'time' || (type === 'number' && timeInHeading(name) === 'sure');

export function clockOf(column: Column): Clock {
  if (column.clock) return column.clock;
  // A spreadsheet counts its dates in days, and has been in the tens of thousands since 1955.
  const isSerial = namesDate(column.name) && knownIn(column).every((day) => day > 2e4 && day < 6e4);
  const byValues = holdsYears(column) ? 'years' : isSerial ? 'days' : undefined;
  return { unit: unitInHeading(column.name) ?? byValues };
}

/** Whether `other` is the same time in other units, or a coarser one: the year of a date. */
function follows(other: Column, fine: Column, isCoarser: boolean): boolean {
  const rows = [...fine.values.keys()]
    .filter((row) => Number.isFinite(fine.values[row] + other.values[row]))
    .sort((a, b) => fine.values[a] - fine.values[b]);
  const [xs, ys] = [fine, other].map(({ values }) => rows.map((row) => values[row]));
  if (isCoarser) return !!fine.clock?.style || isMonotonic(ys);
  const share = (all: number[], i: number): number => (all[i] - all[0]) / (all.at(-1)! - all[0]);
  return rows.every((_, i) => Math.abs(share(xs, i) - share(ys, i)) < 0.01);
}

/** The column that is known to be time, among those that are free; undefined if in doubt. */
export function findTime({ columns, isSideways }: Table, free: number[]): number | undefined {
  if (isSideways && free[0] === 0) return 0;
  const parts = columns.at(-1)!.parts ?? [];
  const sure = free.filter((i) => isSurelyTime(columns[i]) && !parts.includes(i));
  if (sure.length === 1) {
    const [column] = sure.map((i) => columns[i]);
    const isStill = column.values.length > 2 && new Set(knownIn(column)).size < 2;
    return isStill ? undefined : sure[0];
  }
  if (sure.length) {
    const sizes = new Map(sure.map((i) => [i, new Set(knownIn(columns[i])).size]));
    const finest = sure.reduce((best, i) => (sizes.get(i)! > sizes.get(best)! ? i : best));
    const agrees = (i: number): boolean =>
      i === finest || follows(columns[i], columns[finest], sizes.get(i)! < sizes.get(finest)!);
    return sure.every(agrees) ? finest : undefined;
  }
  // The time is there, and could not be read.
  if (columns.some(({ type, name }) => type === 'text' && timeInHeading(name) === 'sure')) {
    return undefined;
  }
  const open = free.filter((i) => !namesCount(columns[i].name) && !namesRowNumber(columns[i].name));
  const hinted = open.filter(
    (i) =>
      (timeInHeading(columns[i].name) || holdsYears(columns[i])) && isMonotonic(columns[i].values),
  );
  if (hinted.length === 1 && (hinted[0] === free[0] || isEven(columns[hinted[0]]))) {
    return free.length > 1 ? hinted[0] : undefined;
  }

  // With nothing else to go by, a first column that moves steadily, beside the counts.
  const [first, second] = free.map((i) => columns[i]);
  if (!second || open[0] !== free[0] || !isMonotonic(first.values)) return undefined;
  if (!first.name && countsRows(first) && (second.name || free.length > 2)) return undefined;
  if (free.length > 2) return !first.name && isEven(first) && !isEven(second) ? free[0] : undefined;
  const isPlausible = !isEven(second) && (!first.name || first.values[0] === 0);
  return isEven(first) || isPlausible ? free[0] : undefined;
}
