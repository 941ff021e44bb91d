import { bisector } from 'd3-array';
import type { Row } from './source';

/** Lines from 1 and columns from 0, both ends included. */
export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

const byLine = bisector((row: Row) => row.line);

const isFilled = (row: Row | undefined, column: number): boolean =>
  (row?.cells[column] ?? '') !== '';

/**
 * Repeats each merged heading or label over the cells that it covers. A title stays in one cell,
 * and so does a count, which would otherwise be observed twice. `spend` gets the cells visited.
 */
export function spreadMerged(rows: Row[], ranges: Range[], spend: (cells: number) => void): void {
  if (!ranges.length) return;
  // A column with nothing of its own only makes its neighbour wider.
  const isUsed: boolean[] = [];
  for (const { cells } of rows) cells.forEach((cell, i) => cell !== '' && (isUsed[i] = true));
  const firstColumn = isUsed.indexOf(true);

  for (const { top, bottom, left, right } of ranges) {
    const start = byLine.left(rows, top);
    const first = rows[start];
    if (first?.line !== top || !isFilled(first, left)) continue;
    const cell = first.cells[left];
    const covered = rows.slice(start, byLine.right(rows, bottom));
    const last = Math.min(right, isUsed.length - 1);
    spend(covered.length * Math.max(1, last - left + 1));

    const isText = typeof cell === 'string';
    const isTitle = left === firstColumn && first.cells.length === left + 1;
    const below = rows[start + covered.length];
    const headsWords = isFilled(below, left) && typeof below.cells[left] === 'string';
    const end = !isTitle && (isText || headsWords) ? last : left;
    for (const { cells } of covered) {
      // A number that labels rows, such as a year, has their data to its right.
      if (!isText && !headsWords && cells.length <= right + 1) continue;
      for (let column = left; column <= end; column++) {
        if (!isUsed[column]) continue;
        while (cells.length < column) cells.push('');
        cells[column] = cell;
      }
    }
  }
}
