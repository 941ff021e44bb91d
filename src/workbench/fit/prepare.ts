import { groups, mean } from 'd3-array';
import type { FitProblem } from '../../engine/fit/problem';
import type { Text } from '../../language/text';
import type { Clock } from '../data/clock';
import { excerpt, type LeftOut } from '../data/leftOut';
import { isMissing } from '../data/numbers';
import type { Cell } from '../data/source';
import type { Table } from '../data/table';
import type { Candidate } from './candidate';
import type { Choice } from './choice';
import { looksUnread, nameOf } from './countColumns';
import { describeChoice } from './sentence';
import { clockOf } from './timeColumn';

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
  uncounted: {
    pt: 'Só há uma coluna com valores. São precisas duas: o tempo e as contagens.',
    en: 'Only one column has values. Two are needed: the time and the counts.',
  },
  unread: (name: Text, cell: string) => ({
    pt: `Não há contagens para ajustar: em «${name.pt}», «${cell}» não se lê como um número.`,
    en: `There are no counts to fit: in “${name.en}”, “${cell}” cannot be read as a number.`,
  }),
  origin: {
    pt: 'O instante inicial não pode vir depois da primeira observação.',
    en: 'The starting time cannot be later than the first observation.',
  },
  repeated: (a: number, b: number) => ({
    pt: `As linhas ${a} e ${b} têm o mesmo tempo. Para formar pares, cada tempo só pode aparecer uma vez.`,
    en: `Lines ${a} and ${b} have the same time. To form pairs, each time can appear only once.`,
  }),
};

/** One count of each series, at one time. */
interface Observation {
  row: number;
  time: number;
  values: number[];
}

/** Why a table gives no counts, naming the column that seems to hold them. */
function lackOfCounts({ columns }: Table): Text {
  const isFilled = (cell: Cell): boolean => !isMissing(cell);
  const hasNumbers = columns.filter(({ type }) => type !== 'text').length > 1;
  const at = columns.findLastIndex(
    (column) =>
      looksUnread(column) || (!hasNumbers && column.type === 'text' && column.cells.some(isFilled)),
  );
  if (at < 0) return hasNumbers ? obstacles.columns : obstacles.uncounted;
  return obstacles.unread(nameOf(columns[at], at), excerpt([columns[at].cells.find(isFilled)!]));
}

/** The observations that the choice leaves, in the file's order, and what it leaves out. */
function observe(
  { columns, lines, leftOut: unread, isSideways }: Table,
  { time, stock, series, replicates = [], sentinels = [], scale, span, ...choice }: Choice,
  needsAll: boolean,
): { observations: Observation[]; leftOut: LeftOut[] } {
  const leftOut = [...unread];
  function drop(row: number, cause: LeftOut['cause'], column?: number): number {
    const cells = column === undefined ? columns.slice(0, 12) : [columns[column]];
    const content = excerpt(cells.map(({ cells }) => cells[row]));
    leftOut.push({ line: lines[row], cause, column, content, isAcross: isSideways });
    return NaN;
  }
  function valueAt(row: number, column: number): number {
    const { values, cells } = columns[column];
    const value = values[row];
    if (Number.isNaN(value))
      return drop(row, isMissing(cells[row]) ? 'missing' : 'unreadable', column);
    if (column === time) return value;
    if (sentinels.includes(value)) return drop(row, 'missing', column);
    return scale === 'logs' && value <= 0 ? drop(row, 'not-positive', column) : value;
  }
  const excluded = new Set(choice.excluded);
  const across = stock ?? time;
  const sets = [series, ...replicates.map((column) => [column])];
  const observations: Observation[] = [];
  for (const row of choice.rows ?? lines.keys()) {
    // With no time column, a row left out or left blank is still a step of time.
    const step = lines[row] - lines[0];
    const when = time === null ? step : columns[time].values[row];
    if (span && (when < span[0] || when > span[1])) continue;
    const at = excluded.has(lines[row])
      ? drop(row, 'excluded')
      : across === null
        ? step
        : valueAt(row, across);
    if (Number.isNaN(at)) continue;
    for (const set of sets) {
      const values = set.map((column) => (column === null ? NaN : valueAt(row, column)));
      if (values[needsAll ? 'every' : 'some'](Number.isFinite))
        observations.push({ row, time: at, values });
    }
  }
  return { observations, leftOut };
}

const averaged = (observations: Observation[]): Observation[] =>
  groups(observations, ({ time }) => time).map(([, same]) => ({
    ...same[0],
    values: same[0].values.map((_, i) => mean(same, ({ values }) => values[i])!),
  }));

/** The least-squares problem that a table, a model and the student's choices make. */
export function prepare(
  table: Table,
  candidate: Candidate,
  given: Choice,
): Prepared | { obstacle: Text } {
  const { columns, lines, isSideways } = table;
  const { model, method } = candidate;
  const series = candidate.series.map((_, i) => given.series[i] ?? null);
  const stock = method === 'pairs' && series.length === 1 ? given.stock : null;
  const choice = { ...given, series, stock, span: stock === null ? given.span : undefined };
  const { scale, time } = choice;
  const chosen = series.filter((column) => column !== null);
  if (!chosen.length) return { obstacle: lackOfCounts(table) };
  const isPresent = [time, stock, ...chosen].every((i) => i === null || columns[i]);
  if (!isPresent || (method === 'pairs' && chosen.length < series.length)) {
    return { obstacle: obstacles.columns };
  }

  const { observations, leftOut } = observe(table, choice, method === 'pairs');
  if (stock === null) observations.sort((a, b) => a.time - b.time);
  const isAveraged =
    method === 'pairs' && stock === null && !!(choice.isPooled || choice.replicates?.length);
  const valuesOf = (some: Observation[]): number[][] =>
    series.map((_, i) => some.map(({ values }) => values[i]));
  const unobserved = Object.entries(candidate.unobserved ?? {}).filter(([name]) =>
    model.variables.some((variable, i) => name === `${variable}0` && series[i] === null),
  );
  const fixed = { ...Object.fromEntries(unobserved), ...(choice.fixed ?? candidate.fixed) };
  const first = stock === null ? (observations[0]?.time ?? 0) : 0;
  const clock = time === null ? {} : clockOf(columns[time]);
  function prepared(inputs: number[][], targets: Observation[], used = observations): Prepared {
    const rows = [...new Set(used.map(({ row }) => row))];
    // A span is told by the first and last times that fall in it.
    const span: Choice['span'] =
      choice.span && used.length ? [used[0].time, used.at(-1)!.time] : choice.span;
    return {
      problem: { model, inputs, observed: valuesOf(targets), scale, fixed },
      lines: targets.map(({ row }) => lines[row]),
      origin: first,
      clock,
      counts: series.map((i) => ({ name: columns[i!]?.name ?? '', unit: columns[i!]?.unit ?? '' })),
      sentence: describeChoice(table, candidate, { ...choice, span }, { rows, clock, isAveraged }),
      leftOut: leftOut.sort((a, b) => a.line - b.line),
    };
  }

  if (stock !== null) return prepared([observations.map(({ time }) => time)], observations);
  if (method === 'trajectory') {
    const { origin = first } = choice;
    if (origin > first) return { obstacle: obstacles.origin };
    return { ...prepared([observations.map(({ time }) => time - origin)], observations), origin };
  }

  const counts = isAveraged ? averaged(observations) : observations;
  const gaps = counts.slice(1).map(({ time }, k) => time - counts[k].time);
  const repeat = gaps.indexOf(0);
  if (repeat >= 0) {
    return {
      obstacle: obstacles.repeated(lines[counts[repeat].row], lines[counts[repeat + 1].row]),
    };
  }
  const sorted = [...gaps].sort((a, b) => a - b);
  const step = sorted.at((sorted.length - 1) >> 1) ?? 1;
  const isStep = gaps.map((gap) => Math.abs(gap - step) <= STEP_TOLERANCE * step);
  const alone = counts.filter((_, k) => !isStep[k] && !isStep[k - 1]);
  for (const { row } of alone) {
    const content = excerpt([time, ...chosen].map((i) => columns[i!]?.cells[row] ?? ''));
    leftOut.push({ line: lines[row], cause: 'gap', content, isAcross: isSideways });
  }
  const unpaired = new Set(alone.map(({ time }) => time));
  const parents = valuesOf(counts.filter((_, k) => isStep[k]));
  const offspring = counts.filter((_, k) => isStep[k - 1]);
  return {
    ...prepared(
      parents,
      offspring,
      observations.filter(({ time }) => !unpaired.has(time)),
    ),
    step,
  };
}
