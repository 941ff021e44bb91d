import Papa from 'papaparse';
import { readDateCell } from './dates';
import { readNumberCell } from './numbers';
import type { Ask } from './questions';
import { type Cell, DATA_LIMITS, DataError, MEGABYTE, type Row } from './source';

const SAMPLE = 200;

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
  const withDigits = filled.filter((line) => /\d/.test(line)).slice(0, SAMPLE);
  const most = (test: (line: string) => boolean): boolean =>
    2 * withDigits.filter(test).length > withDigits.length;
  const plain = ['\t', ';', '|'].find((mark) => most((line) => line.includes(mark)));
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

function parseRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data: cells, errors }) {
      if (errors.some(({ code }) => code === 'MissingQuotes')) {
        throw new DataError('open-quote', line);
      }
      rows.push({ line, cells });
      line += cells.join('').split('\n').length;
    },
  });
  return rows;
}

export function splitText(raw: string, ask: Ask): { rows: Row[]; separator: string } {
  if (raw.length > DATA_LIMITS.megabytes * MEGABYTE) throw new DataError('too-large');
  const lines = raw
    .replace(/^\ufeff/, '')
    .trimEnd()
    .split(/\r\n?|[\n\u0085\u2028]/, DATA_LIMITS.rows + 1);
  if (lines.length > DATA_LIMITS.rows) throw new DataError('too-many-rows');
  const declared = /^"?sep=(.)"?\s*$/i.exec(lines[0])?.[1];
  // Excel's first line, and the fences and rules of Markdown, hold no data.
  const kept = lines.map((line) => (/^("?sep=.|```|\|[-:| ]+$)/i.test(line) ? '' : line));
  const separator = declared ?? chooseSeparator(kept, ask);
  if (!separator)
    return { separator, rows: kept.map((line, i) => ({ line: i + 1, cells: [line] })) };
  const spaced = separator === ' ' ? kept.map((line) => line.trim().replace(/ +/g, ' ')) : kept;
  // A quote counts only at the very start of a cell.
  const text = spaced.join('\n').replaceAll(`${separator} "`, `${separator}"`);
  return { separator, rows: parseRows(text, separator) };
}
