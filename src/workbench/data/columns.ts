import type { Language } from '../../language/text';
import type { Clock } from './clock';
import { type Habits, readCounts, soleConvention } from './counts';
import { unitInBrackets } from './headings';
import { joinTimes, type Written } from './joinTimes';
import { readQuantity } from './quantities';
import type { Ask } from './questions';
import type { Cell } from './source';
import { readTimes } from './times';
import { isMostly, sampleOf } from './values';

export interface Column {
  /** Empty where the file gives none. */
  name: string;
  /** `time`: written as a date, a clock time or with a word. Years are a `number`. */
  type: 'number' | 'time' | 'text';
  /** As written. */
  cells: Cell[];
  /** As understood; NaN where missing or unreadable. */
  values: number[];
  /** Of times. */
  clock?: Clock;
  /** Of numbers: from the cells or the heading. */
  unit?: string;
  /** The rows whose flag, footnote mark or error was set aside. */
  marked?: number[];
  /** Of a time put together from other columns: which. It comes after those of the file. */
  parts?: number[];
}

export function readColumns(written: Written[], separator: string | undefined, ask: Ask): Column[] {
  const samples = written.map(({ cells }) => sampleOf(cells));
  let shared: { mark?: Language } | undefined;
  const habits: Habits = {
    separator,
    convention: () => (shared ??= { mark: soleConvention(samples.flat().map(readQuantity)) }).mark,
  };
  const joined = joinTimes(written, samples, ask);
  const columns = written.map(({ name, cells }, i): Column => {
    // The parts of a joined time raise no doubts of their own.
    const askOfIt: Ask = joined?.parts.includes(i) ? ({ options }) => options[0].id : ask;
    const times = readTimes(name, cells, samples[i], askOfIt);
    if (times) return { name, type: 'time', cells, ...times };
    if (!isMostly(samples[i], readQuantity)) {
      return { name, type: 'text', cells, values: cells.map(() => NaN) };
    }
    const counts = readCounts(cells, habits, ask);
    return { name, type: 'number', cells, ...counts, unit: counts.unit || unitInBrackets(name) };
  });
  return joined ? [...columns, { ...joined, type: 'time' }] : columns;
}
