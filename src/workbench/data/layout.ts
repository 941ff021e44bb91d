import { mode } from 'd3-array';
import { timeInHeading } from './headings';
import type { Written } from './joinTimes';
import { excerpt, leaveOut, type LeftOut } from './leftOut';
import { isMissing, readNumberCell } from './numbers';
import type { Ask } from './questions';
import { DataError, type Row } from './source';
import { isDatum, isYear, stepsOf } from './values';

const SAMPLE = 300;
const SUMMARY = /^((sub|grand )?tota(l|is|ls)|soma|sum|m[eé]dia|mean|average)( geral)?:?$/i;

/** The cells of one table, column by column. */
export interface Grid {
  written: Written[];
  /** The line of the file that each row came from or, if `isSideways`, its column. */
  lines: number[];
  isSideways?: boolean;
  leftOut: LeftOut[];
}

/** The columns in which values outnumber words, going by rows that hold some value. */
function valueColumns(rows: Row[]): number[] {
  const votes: number[] = [];
  const sample = rows.slice(0, SAMPLE).filter(({ cells }) => cells.some(isDatum));
  for (const { cells } of sample) {
    cells.forEach((cell, i) => {
      votes[i] = (votes[i] ?? 0) + (isDatum(cell) ? 1 : isMissing(cell) ? 0 : -1);
    });
  }
  return votes.flatMap((vote, i) => (vote > 0 ? [i] : []));
}

/** `Tempo; 10 mg; 20 mg` can only be headings. */
const namesTime = ({ cells }: Row): boolean =>
  timeInHeading(`${cells[0]}`) === 'sure' && !isDatum(cells[0]) && !cells.some(readNumberCell);

const isHeading = (row: Row, ask: Ask): boolean =>
  namesTime(row) ||
  ask({
    id: 'header',
    text: {
      pt: `O que é a linha ${row.line} («${excerpt(row.cells)}»)?`,
      en: `What is line ${row.line} (“${excerpt(row.cells)}”)?`,
    },
    options: [
      { id: 'headings', label: { pt: 'os títulos das colunas', en: 'the column headings' } },
      { id: 'data', label: { pt: 'dados', en: 'data' } },
    ],
  }) === 'headings';

/** Tells the title, the headings and the data apart. No row is empty or ends in an empty cell. */
export function findLayout(rows: Row[], separator: string | undefined, ask: Ask): Grid {
  const columns = valueColumns(rows);
  if (!columns.length) throw new DataError('no-numbers');
  const hasValue = ({ cells }: Row): boolean => columns.some((i) => isDatum(cells[i]));
  const isClean = (row: Row | undefined): boolean =>
    !row ||
    (hasValue(row) && columns.every((i) => isDatum(row.cells[i]) || isMissing(row.cells[i])));
  const settled = rows.findIndex((row, i) => isClean(row) && isClean(rows[i + 1]));
  const top = rows.slice(0, settled < 0 ? rows.findIndex(hasValue) : settled);
  const sample: Row[] = [];
  rows.some((row) => hasValue(row) && sample.push(row) === SAMPLE);
  const width = mode(sample, ({ cells }) => cells.length);
  const isWords = (row: Row): boolean =>
    !hasValue(row) && row.cells.length >= Math.min(2, width) && !row.cells.every(isMissing);

  let last = top.findLastIndex(isWords);
  // `day, 2019, 2020` may be headings, or data with a slip in them.
  const doubtful = top.findLastIndex(hasValue);
  const isUnderTitle =
    last >= 0 &&
    doubtful > last &&
    timeInHeading(`${top[doubtful].cells[0]}`) &&
    !isDatum(top[doubtful].cells[0]);
  if ((last < 0 || isUnderTitle) && doubtful >= 0 && isHeading(top[doubtful], ask)) last = doubtful;
  const isDouble =
    separator !== ' ' &&
    width > 1 &&
    last > 0 &&
    isWords(top[last - 1]) &&
    top[last - 1].line === top[last].line - 1;
  const first = isDouble ? last - 1 : Math.max(last, 0);
  const headings = rows.slice(first, last + 1);

  // Commas and spaces also occur inside numbers, so an extra cell may be half of one.
  const named = Math.max(0, ...headings.map(({ cells }) => cells.length));
  if (separator === ',' && named && named < width) {
    throw new DataError('comma-clash', rows[last + 1].line);
  }
  const isRagged = ({ cells }: Row): boolean =>
    separator === ' '
      ? cells.length !== width
      : separator === ',' && cells.length > (named || width);

  function causeOf(row: Row, index: number): LeftOut['cause'] | undefined {
    if (index < first) return 'title';
    if (row.cells.some((cell) => typeof cell === 'string' && SUMMARY.test(cell))) {
      // Only at the foot, or in place of a value: a column of labels may well say "média".
      const isInValues = columns.some((i) => SUMMARY.test(String(row.cells[i])));
      const isLabel = ({ cells }: Row): boolean => cells.some((cell) => SUMMARY.test(`${cell}`));
      if (isInValues || (index === rows.length - 1 && !rows.slice(last + 1, -1).some(isLabel))) {
        return 'summary';
      }
    }
    if (!hasValue(row) && !(index >= top.length && width === 1)) {
      return last < 0 && index < top.length ? 'title' : 'text';
    }
    return isRagged(row) ? 'ragged' : undefined;
  }

  const body: Row[] = [];
  const leftOut: LeftOut[] = [];
  rows.forEach((row, index) => {
    if (headings.includes(row)) return;
    const cause = causeOf(row, index);
    if (cause) leftOut.push(leaveOut(row, cause));
    else body.push(row);
  });
  // R numbers its rows, and writes no heading over the numbers.
  const isNumbered = body.every(({ cells }, k) => `${cells[0]}` === `${k + 1}`);
  const second = body.map(({ cells }) => readNumberCell(cells[1])?.en ?? NaN);
  const steps = stepsOf(second);
  const isTimeSecond =
    second.every(isYear) || (steps.length > 1 && steps.every((step) => step === steps[0]));
  const shift = Number(named > 1 && named === width - 1 && isNumbered && isTimeSecond);
  // Headings of several words, parted by spaces, cannot be matched to their columns.
  const isAstray = separator === ' ' && named + shift !== width;
  if (isAstray) leftOut.push(...headings.map((row) => leaveOut(row, 'title')));
  const length = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const written = Array.from({ length }, (_, i) => ({
    name: isAstray
      ? ''
      : excerpt([...new Set(headings.map(({ cells }) => cells[i - shift] ?? ''))], ' '),
    cells: body.map(({ cells }) => cells[i] ?? ''),
  }));
  return { written, lines: body.map(({ line }) => line), leftOut };
}
