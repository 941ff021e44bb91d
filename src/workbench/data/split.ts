import Papa from 'papaparse';
import type { Ask } from './questions';
import { chooseSeparator } from './separator';
import { DATA_LIMITS, DataError, MEGABYTE, type Row } from './source';

/** Empty lines included: those of a whole spreadsheet. */
const MOST_LINES = 2 ** 20 + 1;

/** Whether quotes that were meant as text, such as ditto marks, have swallowed other cells. */
function hasSwallowed(cell: string, delimiter: string, isMalformed: boolean): boolean {
  const isBreak = (mark: string | undefined): boolean => mark === '\n' || mark === delimiter;
  if (isMalformed) return cell.includes('\n') || (cell.includes('"') && cell.includes(delimiter));
  return (
    isBreak(cell[0]) &&
    isBreak(cell.at(-1)) &&
    cell.includes('\n') &&
    cell.includes(delimiter) &&
    /\d/.test(cell)
  );
}

function parseRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  const hasQuotes = text.includes('"');
  let [line, size] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data: cells, errors }) {
      const has = (fault: string): boolean => errors.some(({ code }) => code === fault);
      const isMalformed = has('InvalidQuotes');
      if (has('MissingQuotes') && !isMalformed) throw new DataError('open-quote', line);
      if (
        has('MissingQuotes') ||
        (hasQuotes && cells.some((cell) => hasSwallowed(cell, delimiter, isMalformed)))
      ) {
        throw new DataError('stray-quote', line);
      }
      // A spreadsheet writes separators for its empty cells too, far beyond the data.
      const width = cells.findLastIndex((cell) => cell.trim()) + 1;
      if (width > DATA_LIMITS.columns) throw new DataError('too-many-columns', line);
      if ((size += width) > DATA_LIMITS.cells) throw new DataError('too-many-cells');
      if (width) rows.push({ line, cells: cells.slice(0, width) });
      line++;
      if (!hasQuotes) return;
      for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    },
  });
  return rows;
}

const LINE_BREAK = /\r\n?|[\n\u0085\u2028]/;

/** Counts without splitting, so that a text past the limit is refused at once. */
function hasTooManyRows(text: string): boolean {
  const filled = /[^\s,;|"][^\r\n\u0085\u2028]*/g;
  let count = 0;
  while (filled.test(text)) if (++count > DATA_LIMITS.rows) return true;
  return false;
}

export function splitText(raw: string, ask: Ask): { rows: Row[]; separator: string } {
  if (raw.length > DATA_LIMITS.megabytes * MEGABYTE) throw new DataError('too-large');
  if (hasTooManyRows(raw)) throw new DataError('too-many-rows');
  const lines = raw
    .replace(/^\ufeff/, '')
    .trimEnd()
    .split(LINE_BREAK, MOST_LINES + 1);
  if (lines.length > MOST_LINES) throw new DataError('too-many-rows');
  const declared = /^"?sep=(.)"?\s*$/i.exec(lines[0])?.[1];
  // Excel's first line, and the fences and rules of Markdown, hold no data.
  const kept = lines.map((line) => (/^("?sep=.|```|\|[-:| ]+$)/i.test(line) ? '' : line));
  const separator = declared ?? chooseSeparator(kept, ask);
  if (!separator)
    return {
      separator,
      rows: kept.flatMap((line, i) => (line ? { line: i + 1, cells: [line] } : [])),
    };
  const spaced = separator === ' ' ? kept.map((line) => line.trim().replace(/ +/g, ' ')) : kept;
  // A quote counts only at the very start of a cell.
  const text = spaced.join('\n').replaceAll(`${separator} "`, `${separator}"`);
  return { separator, rows: parseRows(text, separator) };
}
