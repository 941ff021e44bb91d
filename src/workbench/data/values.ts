import { readClockCell, readDateCell, readSeasonCell } from './dates';
import { isMissing } from './numbers';
import { readQuantity } from './quantities';
import type { Cell } from './source';
import { readSpanCell } from './spans';

/** A time that is written as one, and not as a bare number. */
export const isWrittenTime = (cell: Cell | undefined): boolean =>
  !!(readDateCell(cell) ?? readSeasonCell(cell) ?? readSpanCell(cell)?.isSure) ||
  readClockCell(cell) !== undefined;

/** A number or a time, however it is written. */
export const isDatum = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' ||
  (!!cell && /\d/.test(cell) && (!!readQuantity(cell) || isWrittenTime(cell)));

export const isWord = (cell: Cell | undefined): boolean => !isMissing(cell) && !isDatum(cell);

export const isYear = (value: number): boolean =>
  Number.isInteger(value) && value >= 1500 && value <= 2200;

const SAMPLE = 120;

/** Cells that are filled, from all along a column. */
export function sampleOf(cells: readonly Cell[]): Cell[] {
  const filled = cells.filter((cell) => !isMissing(cell));
  if (filled.length <= SAMPLE) return filled;
  return Array.from({ length: SAMPLE }, (_, i) => filled[Math.floor((i * filled.length) / SAMPLE)]);
}

export const isMostly = <Item>(items: readonly Item[], test: (item: Item) => unknown): boolean =>
  items.length > 0 && 2 * items.filter((item) => test(item)).length >= items.length;

/** Reads each different cell once: a long table repeats its times. */
export function readEach<Reading>(
  cells: readonly Cell[],
  read: (cell: Cell) => Reading,
): Reading[] {
  const seen = new Map<Cell, Reading>();
  return cells.map((cell) => {
    if (!seen.has(cell)) seen.set(cell, read(cell));
    return seen.get(cell) as Reading;
  });
}

/** A label written once stands for the empty cells after it. */
export function filledDown(cells: readonly Cell[]): Cell[] {
  let last: Cell = '';
  return cells.map((cell) => (last = cell === '' ? last : cell));
}

/** The differences between neighbours, passing over what is missing. */
export function stepsOf(values: readonly number[]): number[] {
  const known = values.filter(Number.isFinite);
  return known.slice(1).map((value, i) => value - known[i]);
}

export function isMonotonic(values: readonly number[]): boolean {
  const steps = stepsOf(values);
  return steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
}

/** 1 if the values mostly rise, else −1. */
export const directionOf = (values: readonly number[]): number =>
  stepsOf(values).reduce((sum, step) => sum + Math.sign(step), 0) < 0 ? -1 : 1;
