import { readDateCell } from './dates';
import { readNumberCell } from './numbers';
import { readQuantity } from './quantities';
import type { Ask } from './questions';
import { tidy } from './tidy';
import { isDatum } from './values';

/** The lines, and the cells of each, that are looked at. */
const SAMPLE = { lines: 300, cells: 40 };
const PLAIN_MARKS = ['\t', ';', '|'];

function cellsOf(line: string, mark: string): string[] {
  const cells =
    mark === ' ' ? line.trim().split(/ +/, SAMPLE.cells) : line.split(mark, SAMPLE.cells);
  return cells.map((cell) => `${tidy(cell)}`.replace(/^"(.*)"$/, '$1'));
}

const dataIn = (line: string, mark: string): number =>
  line.includes(mark) ? cellsOf(line, mark).filter(isDatum).length : 0;

const isPlainValue = (cell: string): boolean => !!(readNumberCell(cell) ?? readDateCell(cell));
const isOneCell = (line: string): boolean =>
  isPlainValue(`${tidy(line)}`) || !!readQuantity(tidy(line));

/** Unlike a note or an instrument's setting, which may hold digits too. */
const looksLikeRow = (line: string): boolean =>
  isOneCell(line) ||
  [...PLAIN_MARKS, ','].some((mark) => dataIn(line, mark) > 0) ||
  dataIn(line, ' ') >= Math.max(2, cellsOf(line, ' ').length / 2);

/** `08:00 0,02`, but not `2 March 2024,15`. */
function hasCommasInNumbers(line: string): boolean {
  const words = cellsOf(line, ' ');
  return (
    !isOneCell(line) &&
    words.filter(isDatum).length > 1 &&
    words.every((word) => !word.includes(',') || (isDatum(word) && /\d,\d/.test(word))) &&
    !cellsOf(line, ',').every(isDatum)
  );
}

const unquoted = (line: string): string => line.replace(/(^|,) ?"[^"]*"(?=,|$)/g, '$1');

/** What parts the columns of a text. An empty separator means a single column. */
export function chooseSeparator(lines: string[], ask: Ask): string {
  const withDigits: string[] = [];
  lines.some((line) => /\d/.test(line) && withDigits.push(line) === SAMPLE.lines);
  const rows = withDigits.filter(looksLikeRow);
  const sample = rows.length > 1 ? rows : withDigits;
  const most = (test: (line: string) => boolean): boolean =>
    2 * sample.filter(test).length > sample.length;
  const hasCommaAbove = (line: string | undefined): boolean => {
    const above = lines.slice(0, Math.max(0, lines.indexOf(line!))).findLast((each) => each.trim());
    return /,\S/.test(above ?? '');
  };

  // In `2020,15,sun; wind` the semicolon is only part of a remark.
  const parts = (line: string, mark: string): boolean =>
    unquoted(line).includes(mark) && (dataIn(line, mark) > 0 || dataIn(line, ',') < 2);
  const plain = PLAIN_MARKS.find((mark) => most((line) => parts(line, mark)));
  if (plain) return plain;

  const isSpaced =
    most((line) => /[^, ] +\S/.test(line) && cellsOf(line, ' ').every(isPlainValue)) ||
    (most(hasCommasInNumbers) && !hasCommaAbove(sample[0]));
  const mark = isSpaced ? ' ' : ',';
  if (!most(isOneCell)) return isSpaced || most((line) => line.includes(',')) ? mark : ' ';

  // Each line could be one number: `1,5` or `2 300`.
  const example = sample.find((line) => isOneCell(line) && line.trim().includes(mark))?.trim();
  if (!example) return '';
  const isAlwaysSplit = sample.every((line) => !isOneCell(line) || line.includes(mark));
  if (mark === ',' && isAlwaysSplit && hasCommaAbove(sample.find(isOneCell))) return mark;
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
