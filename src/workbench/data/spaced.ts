import { fold, unitOfWord } from './headings';
import type { Ask } from './questions';
import { type Cell, DataError, type Row } from './source';
import { isDatum } from './values';

const isGroup = (cell: Cell): boolean => /^\d{3}([.,]\d+)?$/.test(`${cell}`);
const mayLead = (cell: Cell): boolean => /^-?[1-9]\d{0,2}$/.test(`${cell}`);

/** `Tempo (h)` is one heading. */
const joinBrackets = ({ line, cells }: Row): Row => ({
  line,
  cells: cells
    .join('\n')
    .replace(/\n(?=[([])/g, ' ')
    .split('\n'),
});

/** `12 h` and `Dia 7` are each one time. */
function joinTime(row: Row): Row {
  const [a, b, ...rest] = row.cells;
  const isUnit = (cell: Cell): boolean => !!unitOfWord(fold(`${cell}`));
  const isSplit = (isDatum(a) && isUnit(b)) || (rest.length === 1 && isUnit(a) && isDatum(b));
  return isSplit && rest.length ? { ...row, cells: [`${a} ${b}`, ...rest] } : row;
}

/** In text copied from a page, a space parts the columns and may also part the thousands. */
export function mendSpaces(given: Row[], ask: Ask): Row[] {
  const rows = given.map((row) => (row.cells.some(isDatum) ? joinTime(row) : joinBrackets(row)));
  const data = rows.filter(({ cells }) => cells.length > 1 && cells.every(isDatum));
  const isSplit = ({ cells }: Row): boolean =>
    cells.some((cell, i) => i > 1 && isGroup(cell) && mayLead(cells[i - 1]));
  const example = data.find(isSplit);
  if (!example) return rows;
  const named = rows[rows.indexOf(data[0]) - 1]?.cells.length;
  const isEven = data.every(({ cells }) => cells.length === example.cells.length);
  const isOneCount = ({ cells }: Row): boolean =>
    cells.length === 2 || (mayLead(cells[1]) && cells.slice(2).every(isGroup));
  const hasLeadingZero = data.some(({ cells }) =>
    cells.slice(2).some((cell) => /^0\d\d$/.test(`${cell}`)),
  );
  if (isEven && named === example.cells.length && !hasLeadingZero) return rows;
  if (!data.every(isOneCount)) {
    const isOver = (row: Row): boolean =>
      isSplit(row) && row.cells.length > (named ?? data[0].cells.length);
    const isClash = hasLeadingZero || data.filter(isOver).length > 1;
    if (isClash) throw new DataError('space-clash', example.line);
    return rows;
  }
  const [time, ...groups] = example.cells;
  const answer = ask({
    id: 'spaces',
    isEvident: named === 2,
    text: {
      pt: `Como se lê a linha «${example.cells.join(' ')}»?`,
      en: `How should the line “${example.cells.join(' ')}” be read?`,
    },
    options: [
      { id: 'thousands', label: `${time} | ${groups.join('')}` },
      { id: 'columns', label: example.cells.join(' | ') },
    ],
  });
  if (answer === 'columns') return rows;
  const joined = new Set(data);
  return rows.map((row) =>
    joined.has(row) ? { ...row, cells: [row.cells[0], row.cells.slice(1).join(' ')] } : row,
  );
}
