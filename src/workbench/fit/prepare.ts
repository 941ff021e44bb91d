import type { FitProblem } from '../../engine/fit/problem';
import type { Text } from '../../language/text';
import type { Clock } from '../data/clock';
import { excerpt, type LeftOut } from '../data/leftOut';
import { isMissing } from '../data/numbers';
import type { Table } from '../data/table';
import type { Candidate } from './candidate';
import type { Choice } from './choice';

export interface Prepared {
  problem: FitProblem;
  /** For each row of the problem, the line of the file with what is to be predicted. */
  lines: number[];
  /** The table's time at the problem's time 0. */
  origin: number;
  /** For successive pairs, the time that one step takes. */
  step?: number;
  /** The rows and cells that play no part, those of the table included. */
  leftOut: LeftOut[];
  /** The unit of time, and what `writeTime` needs to write the table's time as the file does. */
  clock: Clock;
  /** For each series, its heading and its unit (`mg`, `%`, `milhares`): plain text, or empty. */
  counts: { name: string; unit: string }[];
  /** What was fitted, as plain text that quotes the file. */
  sentence: Text;
  obstacle?: undefined;
}

/** Gaps this near the usual one count as one step: months are not all the same length. */
const STEP_TOLERANCE = 0.11;

const obstacles = {
  columns: {
    pt: 'Escolhe uma coluna para cada população do modelo.',
    en: 'Choose a column for each population of the model.',
  },
  origin: {
    pt: 'O instante inicial não pode vir depois da primeira observação.',
    en: 'The starting time cannot be later than the first observation.',
  },
  repeated: (a: number, b: number) => ({
    pt: `As linhas ${a} e ${b} têm o mesmo tempo. Para formar pares, cada tempo só pode aparecer uma vez.`,
    en: `Lines ${a} and ${b} have the same time. To form pairs, each time can appear only once.`,
  }),
};

/** The least-squares problem that a table, a model and the student's choices make. */
export function prepare(
  table: Table,
  candidate: Candidate,
  choice: Choice,
): Prepared | { obstacle: Text } {
  const { columns, lines } = table;
  const { model, method } = candidate;
  const { scale, time } = choice;
  const series = candidate.series.map((_, i) => choice.series[i] ?? null);
  const stock = method === 'pairs' && series.length === 1 ? choice.stock : null;
  const chosen = series.filter((column) => column !== null);
  const isPresent = [time, stock, ...chosen].every((i) => i === null || columns[i]);
  if (!isPresent || chosen.length < (method === 'pairs' ? series.length : 1)) {
    return { obstacle: obstacles.columns };
  }

  const leftOut = [...table.leftOut];
  function drop(row: number, cause: LeftOut['cause'], column?: number): false {
    const cells = column === undefined ? columns : [columns[column]];
    const content = excerpt(cells.map(({ cells }) => cells[row]));
    leftOut.push({ line: lines[row], cause, column, content });
    return false;
  }
  const isUsable = (row: number, column: number): boolean =>
    !Number.isNaN(columns[column].values[row]) &&
    !(scale === 'logs' && column !== time && columns[column].values[row] <= 0);
  function check(row: number, column: number): boolean {
    if (isUsable(row, column)) return true;
    if (!Number.isNaN(columns[column].values[row])) return drop(row, 'not-positive', column);
    return drop(row, isMissing(columns[column].cells[row]) ? 'missing' : 'unreadable', column);
  }
  const excluded = new Set(choice.excluded);
  const across = stock ?? time;
  // With no time column, a row left out or left blank is still a step of time.
  const timeOf = (row: number): number =>
    time === null ? lines[row] - lines[0] : columns[time].values[row];
  const rows = [...lines.keys()].filter((row) => {
    if (excluded.has(lines[row])) return drop(row, 'excluded');
    if (across !== null && !check(row, across)) return false;
    if (choice.span && (timeOf(row) < choice.span[0] || timeOf(row) > choice.span[1])) return false;
    const usable = chosen.map((column) => check(row, column));
    return method === 'pairs' ? usable.every(Boolean) : usable.some(Boolean);
  });
  if (stock === null) rows.sort((a, b) => timeOf(a) - timeOf(b));

  const valuesAt = (some: number[]): number[][] =>
    series.map((i) =>
      some.map((row) => (i !== null && isUsable(row, i) ? columns[i].values[row] : NaN)),
    );
  const unobserved = Object.entries(candidate.unobserved ?? {}).filter(([name]) =>
    model.variables.some((variable, i) => name === `${variable}0` && series[i] === null),
  );
  const fixed = { ...Object.fromEntries(unobserved), ...(choice.fixed ?? candidate.fixed) };
  const first = rows.length && stock === null ? timeOf(rows[0]) : 0;
  const prepared = (inputs: number[][], targets: number[]): Prepared => ({
    problem: { model, inputs, observed: valuesAt(targets), scale, fixed },
    lines: targets.map((row) => lines[row]),
    origin: first,
    clock: { unit: time === null ? undefined : columns[time].unit },
    counts: series.map((i) => ({ name: i === null ? '' : columns[i].name, unit: '' })),
    sentence: { pt: `${rows.length} linhas.`, en: `${rows.length} rows.` },
    leftOut: leftOut.sort((a, b) => a.line - b.line),
  });

  if (stock !== null) return prepared([rows.map((row) => columns[stock].values[row])], rows);
  if (method === 'trajectory') {
    const { origin = first } = choice;
    if (origin > first) return { obstacle: obstacles.origin };
    return { ...prepared([rows.map((row) => timeOf(row) - origin)], rows), origin };
  }

  const gaps = rows.slice(1).map((row, k) => timeOf(row) - timeOf(rows[k]));
  const repeat = gaps.indexOf(0);
  if (repeat >= 0)
    return { obstacle: obstacles.repeated(lines[rows[repeat]], lines[rows[repeat + 1]]) };
  const sorted = [...gaps].sort((a, b) => a - b);
  const step = sorted.at((sorted.length - 1) >> 1) ?? 1;
  const isStep = gaps.map((gap) => Math.abs(gap - step) <= STEP_TOLERANCE * step);
  rows.forEach((row, k) => isStep[k] || isStep[k - 1] || drop(row, 'gap'));
  const parents = valuesAt(rows.filter((_, k) => isStep[k]));
  return {
    ...prepared(
      parents,
      rows.filter((_, k) => isStep[k - 1]),
    ),
    step,
  };
}
