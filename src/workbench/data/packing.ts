import { sum } from 'd3-array';
import { DataError, type DataSource, type Sheet } from './source';

/** Up to so many cells are read in less time than a worker takes to start. */
const FEW_CELLS = 5000;
const LETTERS_A_CELL = 6;

export function isSmall(source: DataSource): boolean {
  if ('packed' in source) return false;
  if ('text' in source) return source.text.length <= FEW_CELLS * LETTERS_A_CELL;
  return sum(source.sheets, ({ rows }) => sum(rows, ({ cells }) => cells.length)) <= FEW_CELLS;
}

/** Many rows stall the page each time they are stored or sent to a worker. One string does not. */
export const pack = (sheets: Sheet[]): DataSource =>
  isSmall({ sheets }) ? { sheets } : { packed: JSON.stringify(sheets) };

export function sheetsOf(source: Exclude<DataSource, { text: string }>): Sheet[] {
  if ('sheets' in source) return source.sheets;
  try {
    return JSON.parse(source.packed);
  } catch {
    throw new DataError('damaged');
  }
}
