import Papa from 'papaparse';
import { readDateCell } from './dates';
import { readNumberCell } from './numbers';
import type { Ask } from './questions';
import { type Cell, DATA_LIMITS, DataError, MEGABYTE, type Row } from './source';

const SAMPLE = 200;
/** Empty lines included: those of a whole spreadsheet. */
const MOST_LINES = 2 ** 20 + 1;

/** Full-width digits, odd spaces and invisible marks as their plain selves. */
export const tidy = (cell: Cell): Cell =>
  typeof cell === 'number' || !/[^!-~]/.test(cell)
    ? cell
    : cell
        .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
        .replace(/\p{Cf}/gu, '')
        .replace(/\s+/g, ' ')
        .trim();

export const isValue = (cell: Cell | undefined): boolean =>
  (readNumberCell(cell) ?? readDateCell(cell)) !== undefined;

/** An empty separator means a single column. */
function chooseSeparator(lines: string[], ask: Ask): string {
  const filled = lines.filter((line) => line.trim());
  const withDigits: string[] = [];
  filled.some((line) => /\d/.test(line) && withDigits.push(line) === SAMPLE);
  const most = (test: (line: string) => boolean): boolean =>
    2 * withDigits.filter(test).length > withDigits.length;
  const unquoted = (line: string): string => line.replace(/(^|,) ?"[^"]*"(?=,|$)/g, '$1');
  const plain = ['\t', ';', '|'].find((mark) => most((line) => unquoted(line).includes(mark)));
  if (plain) return plain;

  const words = (line: string): string[] => line.trim().split(/ +/);
  const isSpaced = most((line) => words(line).length > 1 && words(line).every(isValue));
  const mark = isSpaced ? ' ' : ',';
  const isWhole = (line: string): boolean => isValue(tidy(line));
  if (!most(isWhole)) return isSpaced || most((line) => line.includes(',')) ? mark : ' ';

  // Each line could be one number: `1,5` or `2 300`.
  const example = withDigits.find((line) => isWhole(line) && line.trim().includes(mark))?.trim();
  if (!example) return '';
  const above = filled[filled.findIndex(isWhole) - 1];
  const isAlwaysSplit = withDigits.every((line) => !isWhole(line) || line.includes(mark));
  if (mark === ',' && /,\S/.test(above ?? '') && isAlwaysSplit) return mark;
  const options = [
    { id: 'columns', label: { pt: 'colunas diferentes', en: 'separate columns' } },
    { id: 'single', label: { pt: 'um só número', en: 'a single number' } },
  ];
  const answer = ask({
    id: 'separator',
    text: {
      pt: `Como se lê a linha «${example}»?`,
      en: `How should the line “${example}” be read?`,
    },
    options: isAlwaysSplit ? options : options.reverse(),
  });
  return answer === 'columns' ? mark : '';
}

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
