import { chooseTable, type Part, startsOfTables } from './blocks';
import { type Column, readColumns } from './columns';
import { findLayout, type Grid } from './layout';
import { type Answers, type Ask, interview, type Question } from './questions';
import { sheetsOf } from './packing';
import { readSheets } from './sheets';
import { readSideways } from './sideways';
import {
  DATA_LIMITS,
  DataError,
  type DataSource,
  type OrRefusal,
  orRefusal,
  type Row,
} from './source';
import { mendSpaces } from './spaced';
import { splitText } from './split';
import { tidy } from './tidy';

export interface Table extends Omit<Grid, 'written'> {
  columns: Column[];
}

/** While a question is unanswered the table, or the refusal, rests on a guess. */
export type TableReading = OrRefusal<{ table: Table }> & { questions: Question[] };

function tidyRows(rows: Row[]): Row[] {
  if (rows.length > DATA_LIMITS.rows) throw new DataError('too-many-rows');
  let widest = 0;
  const tidied = rows.flatMap(({ line, cells }) => {
    const width = cells.findLastIndex((cell) => tidy(cell) !== '') + 1;
    if (width > DATA_LIMITS.columns) throw new DataError('too-many-columns', line);
    widest = Math.max(widest, width);
    return width ? [{ line, cells: cells.slice(0, width).map(tidy) }] : [];
  });
  // Columns are as long as the table, however few of their cells are filled.
  if (widest * tidied.length > 2 * DATA_LIMITS.cells) throw new DataError('too-many-cells');
  return tidied;
}

function gridOf(rows: Row[], separator: string | undefined, ask: Ask): Grid {
  const part = chooseTable(rows, startsOfTables(rows), ask);
  const grid = readSideways(part.rows, ask) ?? findLayout(part.rows, separator, ask);
  return { ...grid, leftOut: [...part.leftOut, ...grid.leftOut] };
}

function tableOf(source: DataSource, ask: Ask): Table {
  const given: Part & { separator?: string } =
    'text' in source
      ? { ...splitText(source.text, ask), leftOut: [] }
      : readSheets(sheetsOf(source), ask);
  const { separator } = given;
  const rows = tidyRows(given.rows);
  if (!rows.length) throw new DataError('empty');
  const { written, ...grid } = gridOf(
    separator === ' ' ? mendSpaces(rows, ask) : rows,
    separator,
    ask,
  );
  const columns = readColumns(written, separator, ask);
  if (columns.every(({ type }) => type === 'text')) throw new DataError('no-numbers');
  const leftOut = [...given.leftOut, ...grid.leftOut].sort((a, b) => a.line - b.line);
  return { ...grid, columns, leftOut };
}

export function readTable(source: DataSource, answers: Answers = {}): TableReading {
  const { ask, questions } = interview(answers);
  return { ...orRefusal(() => ({ table: tableOf(source, ask) })), questions };
}
