import { inEach } from '../../language/text';
import { type Column, readColumns } from './columns';
import { findLayout } from './layout';
import { excerpt, type LeftOut } from './leftOut';
import type { Answers, Ask, Question } from './questions';
import {
  DATA_LIMITS,
  DataError,
  type DataSource,
  type OrRefusal,
  orRefusal,
  type Row,
  rowsOf,
  type Sheet,
} from './source';
import { isValue, splitText, tidy } from './split';

export interface Table {
  columns: Column[];
  /** The line of the file that each row came from. */
  lines: number[];
  leftOut: LeftOut[];
}

/** While a question is unanswered the table, or the refusal, rests on a guess. */
export type TableReading = OrRefusal<{ table: Table }> & { questions: Question[] };

function chooseSheet(sheets: Sheet[], ask: Ask): Row[] {
  const useful = sheets.filter(({ rows }) => rows.some(({ cells }) => cells.some(isValue)));
  if (useful.length < 2) return sheets.length ? rowsOf(useful[0] ?? sheets[0]) : [];
  const answer = ask({
    id: 'sheet',
    text: { pt: 'Em que folha estão os dados?', en: 'Which sheet holds the data?' },
    options: useful.map(({ name }, i) => ({ id: `${i}`, label: inEach(() => excerpt([name])) })),
  });
  return rowsOf(useful[Number(answer)]);
}

function tidyRows(rows: Row[]): Row[] {
  if (rows.length > DATA_LIMITS.rows) throw new DataError('too-many-rows');
  return rows.flatMap(({ line, cells }) => {
    const width = cells.findLastIndex((cell) => tidy(cell) !== '') + 1;
    if (width > DATA_LIMITS.columns) throw new DataError('too-many-columns', line);
    return width ? [{ line, cells: cells.slice(0, width).map(tidy) }] : [];
  });
}

function tableOf(source: DataSource, ask: Ask): Table {
  const { rows: raw, separator } =
    'text' in source
      ? splitText(source.text, ask)
      : { rows: chooseSheet(source.sheets, ask), separator: undefined };
  const rows = tidyRows(raw);
  if (!rows.length) throw new DataError('empty');
  const { headings, body, leftOut } = findLayout(rows, separator, ask);
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const written = Array.from({ length: width }, (_, i) => ({
    name: excerpt([
      headings
        .map(({ cells }) => cells[i] ?? '')
        .join(' ')
        .trim(),
    ]),
    cells: body.map(({ cells }) => cells[i] ?? ''),
  }));
  const columns = readColumns(written, separator, ask);
  if (!columns.some(({ type }) => type === 'number')) throw new DataError('no-numbers');
  return { columns, lines: body.map(({ line }) => line), leftOut };
}

function read(source: DataSource, answers: Answers): TableReading {
  const questions: Question[] = [];
  const ask: Ask = (question) => {
    const answer = question.options.find(({ id }) => id === answers[question.id]);
    const chosen = (answer ?? question.options[0]).id;
    if (!questions.some(({ id }) => id === question.id)) {
      questions.push({ ...question, chosen, isAnswered: answer !== undefined });
    }
    return chosen;
  };
  return { ...orRefusal(() => ({ table: tableOf(source, ask) })), questions };
}

const unanswered = new WeakMap<DataSource, TableReading>();

/** A file is checked before it is accepted and then shown, so its first reading is kept. */
export function readTable(source: DataSource, answers: Answers = {}): TableReading {
  if (Object.keys(answers).length) return read(source, answers);
  if (!unanswered.has(source)) unanswered.set(source, read(source, answers));
  return unanswered.get(source)!;
}
