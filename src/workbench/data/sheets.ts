import type { Part } from './blocks';
import { excerpt, leaveOut } from './leftOut';
import type { Ask } from './questions';
import { type Cell, type Row, rowsOf, type Sheet } from './source';
import { isDatum } from './values';

const SAMPLE = 300;

const dataIn = ({ cells }: Row): number => cells.filter(isDatum).length;

/** Notes may hold a date or two, but hardly rows of numbers. */
function holdsTable({ rows, fault }: Sheet): boolean {
  const counts = rows.slice(0, SAMPLE).map(dataIn);
  return (
    !!fault || counts.filter(Boolean).length > 3 || counts.filter((count) => count > 1).length > 1
  );
}

function chooseSheet(sheets: Sheet[], ask: Ask): Sheet {
  const filled = sheets.filter(
    ({ rows, fault }) => fault || rows.some(({ cells }) => cells.some(isDatum)),
  );
  if (filled.length < 2) return filled[0] ?? sheets[0];
  const tables = filled.filter(holdsTable);
  const answer = ask({
    id: 'sheet',
    isEvident: tables.length === 1,
    text: { pt: 'Em que folha estão os dados?', en: 'Which sheet holds the data?' },
    options: [...new Set([...tables, ...filled])].map((sheet) => ({
      id: `${sheets.indexOf(sheet)}`,
      label: excerpt([sheet.name]),
      sample: excerpt(sheet.rows.find(({ cells }) => cells.some(Boolean))?.cells.slice(0, 6) ?? []),
    })),
  });
  return sheets[Number(answer)];
}

function withPercents(row: Row): Row {
  const { percents, cells } = row;
  if (!percents) return row;
  const shown = new Set(percents);
  // A fourth decimal, so that the point cannot be taken for a mark of thousands.
  const write = (cell: Cell): Cell =>
    typeof cell === 'number' ? `${/\.\d{3}$/.test(`${cell}`) ? `${cell}0` : cell}%` : cell;
  return { ...row, cells: cells.map((cell, i) => (shown.has(i) ? write(cell) : cell)) };
}

/** The rows of the sheet to use, as the spreadsheet shows them. */
export function readSheets(sheets: Sheet[], ask: Ask): Part {
  if (!sheets.length) return { rows: [], leftOut: [] };
  const sheet = chooseSheet(sheets, ask);
  const rows = rowsOf(sheet).map(withPercents);
  const hidden = rows.filter(({ isHidden, cells }) => isHidden && cells.some(isDatum));
  const columns = new Set(
    sheet.hiddenColumns?.filter((i) => rows.some(({ cells }) => isDatum(cells[i]))),
  );
  if (!hidden.length && !columns.size) return { rows, leftOut: [] };
  const answer = ask({
    id: 'hidden',
    isEvident: true,
    text: hidden.length
      ? {
          pt: 'A folha tem linhas ocultas ou filtradas. Usam-se?',
          en: 'The sheet has hidden or filtered rows. Use them?',
        }
      : {
          pt: 'A folha tem colunas ocultas. Usam-se?',
          en: 'The sheet has hidden columns. Use them?',
        },
    options: [
      {
        id: 'visible',
        label: { pt: 'não, só o que está à vista', en: 'no, only what is in view' },
      },
      { id: 'all', label: { pt: 'sim', en: 'yes' } },
    ],
  });
  if (answer === 'all') return { rows, leftOut: [] };
  const inView = (row: Row): Row =>
    columns.size
      ? { ...row, cells: row.cells.map((cell, i) => (columns.has(i) ? '' : cell)) }
      : row;
  return {
    rows: rows.filter(({ isHidden }) => !isHidden).map(inView),
    leftOut: hidden.map((row) => leaveOut(row, 'hidden')),
  };
}
