import { type Attribute, isTrue, walk } from './archive';
import { type Calendar, daysOf, type Format, formatted } from './cellFormats';
import { type Range, spreadMerged } from './merges';
import { type Cell, DATA_LIMITS, DataError, MEGABYTE, type Row, type Sheet } from './source';

/** The rows that a refused sheet keeps, to be known by. */
const GLIMPSE = 30;

/** What the sheets of one workbook share. */
export interface Book {
  strings: string[];
  formats: Format[];
  calendar: Calendar;
  /** How many more cells it may hold. */
  room: number;
  advance: (bytes: number) => void;
}

interface Stored {
  column: number;
  type: string;
  style: number;
  text: string;
  formula?: string;
}

/** Characters that XML cannot hold are written as `_x000D_`. */
const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** The texts that cells refer to by number, without their guides to pronunciation (`rPh`). */
export function readStrings(file: Uint8Array | undefined, advance: Book['advance']): string[] {
  const strings: string[] = [];
  let [whole, isPhonetic] = ['', false];
  walk(file, {
    advance,
    open(tag) {
      if (tag === 'si') whole = '';
      else if (tag === 'rPh') isPhonetic = true;
    },
    close(tag, text) {
      if (tag === 't' && !isPhonetic) whole += text;
      else if (tag === 'rPh') isPhonetic = false;
      else if (tag === 'si') strings.push(unescaped(whole));
    },
  });
  return strings;
}

function cellOf({ text, type, style, formula }: Stored, book: Book): Cell {
  // A formula that was never calculated must not pass for an empty cell.
  if (!text.trim()) return formula === undefined || type === 'str' ? '' : `=${formula}`;
  if (type === 's') {
    const string = book.strings[Number(text)];
    if (string === undefined) throw new DataError('damaged');
    return string;
  }
  if (type === 'b') return isTrue(text) ? 'TRUE' : 'FALSE';
  const value = type === 'n' ? Number(text) : type === 'd' ? daysOf(text, book.calendar) : NaN;
  if (!Number.isFinite(value)) return unescaped(text);
  const format = book.formats[style] ?? { kind: 'number' };
  const isPlainDate = type === 'd' && format.kind === 'number';
  return isPlainDate ? text : formatted(value, format, book.calendar);
}

/** `AB7` as 27. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; i < 4 && reference.charCodeAt(i) > 64; i++) {
    column = column * 26 + (reference.charCodeAt(i) & 31);
  }
  if (!column) throw new DataError('damaged');
  return column - 1;
}

function rangeOf(reference: string): Range {
  const [from, to = from] = reference.replaceAll('$', '').split(':');
  const [top, bottom] = [from, to].map((corner) => Number(corner.replace(/\D/g, '')));
  return { top, bottom, left: columnOf(from), right: columnOf(to) };
}

const isHidden = (attribute: Attribute, size: 'ht' | 'width'): boolean =>
  isTrue(attribute('hidden')) || Number(attribute(size)) === 0;

/** Adds the rows to `rows` as they come, and gives the hidden columns. */
function readRows(file: Uint8Array, book: Book, rows: Row[]): number[] {
  const hidden = new Set<number>();
  const merged: Range[] = [];
  let row: Row = { line: 0, cells: [] };
  let stored: Stored = { column: -1, type: 'n', style: 0, text: '' };
  let [size, letters, width, isPhonetic] = [0, 0, 0, false];

  function grow(cells: number): void {
    size += cells;
    if (size > DATA_LIMITS.cells) throw new DataError('too-many-cells');
    if (size > book.room) throw new DataError('full-workbook');
  }

  function keep(cell: Cell): void {
    // Empty cells and spaces pad many sheets far beyond their data.
    if (typeof cell === 'string' && !cell.trim()) return;
    // A text is stored once, however many cells show it.
    if (typeof cell === 'string') letters += cell.length;
    if (letters > DATA_LIMITS.unzippedMegabytes * MEGABYTE)
      throw new DataError('too-large-unzipped');
    const { column, style } = stored;
    if (column >= DATA_LIMITS.columns) throw new DataError('too-many-columns');
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = cell;
    if (typeof cell === 'number' && book.formats[style]?.kind === 'percent') {
      (row.percents ??= []).push(column);
    }
  }

  walk(file, {
    advance: book.advance,
    open(tag, attribute) {
      if (tag === 'c') {
        const reference = attribute('r');
        const column = reference ? columnOf(reference) : stored.column + 1;
        const style = Number(attribute('s') ?? 0);
        stored = { column, type: attribute('t') ?? 'n', style, text: '' };
      } else if (tag === 'row') {
        row = { line: Number(attribute('r')) || row.line + 1, cells: [] };
        if (isHidden(attribute, 'ht')) row.isHidden = true;
        stored.column = -1;
      } else if (tag === 'rPh') isPhonetic = true;
      else if (tag === 'mergeCell') merged.push(rangeOf(attribute('ref') ?? ''));
      else if (tag === 'col' && isHidden(attribute, 'width')) {
        const last = Math.min(Number(attribute('max')), DATA_LIMITS.columns);
        for (let i = Math.max(1, Number(attribute('min'))); i <= last; i++) hidden.add(i - 1);
      }
    },
    close(tag, text) {
      if (tag === 'v' || (tag === 't' && !isPhonetic)) stored.text += text;
      else if (tag === 'c') keep(cellOf(stored, book));
      else if (tag === 'f') stored.formula = text;
      else if (tag === 'rPh') isPhonetic = false;
      else if (tag === 'row' && row.cells.length) {
        // An array grown by steps has room to spare; its copy has none.
        row.cells = row.cells.slice();
        if (rows.push(row) > DATA_LIMITS.rows) throw new DataError('too-many-rows');
        width = Math.max(width, row.cells.length);
        grow(row.cells.length);
      }
    },
  });
  let spread = 0;
  spreadMerged(rows, merged, (cells) => {
    if ((spread += cells) > DATA_LIMITS.cells) throw new DataError('too-many-cells');
  });
  book.room -= size + spread;
  return [...hidden].filter((column) => column < width);
}

/** The stored values of a sheet's cells. What is wrong with one sheet does not spoil the others. */
export function readSheet(name: string, read: () => Uint8Array, book: Book): Sheet {
  const rows: Row[] = [];
  try {
    const hiddenColumns = readRows(read(), book, rows);
    return { name, rows, ...(hiddenColumns.length > 0 && { hiddenColumns }) };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { name, rows: rows.slice(0, GLIMPSE), fault: error.refusal.cause };
  }
}
