import { readDateCell } from '../data/dates';
import { readNumberCell } from '../data/numbers';
import type { Cell, Sheet } from '../data/source';
import type { Dataset } from './saved';

/** Version 1 knew plain numbers, and dates with a year. */
const wasValue = (cell: Cell): boolean =>
  !!readNumberCell(cell) ||
  (/^(date|month)$/.test(readDateCell(cell)?.form ?? '') && !/^\d{4}m/i.test(`${cell}`));

const heldValues = ({ rows }: Sheet): boolean => rows.some(({ cells }) => cells.some(wasValue));

/** What version 1 took for granted becomes the answer to the questions now asked. */
export function fromVersion1(dataset: Dataset): Dataset {
  const { source, columns } = dataset;
  const answers = { ...dataset.answers };
  if ('sheets' in source) {
    // It counted only the sheets with values.
    const useful = source.sheets.filter(heldValues);
    const sheet = useful[useful.length === 1 ? 0 : Number(answers.sheet)];
    if (sheet) answers.sheet = `${source.sheets.indexOf(sheet)}`;
  }
  // Its roles are of upright columns, and no column of time meant one step to a row.
  const roles = Object.values(columns);
  if (roles.length) answers.direction = 'down';
  if (roles.some(({ time, stock }) => time === null && stock === null)) answers.time = 'rows';
  return { ...dataset, answers };
}
