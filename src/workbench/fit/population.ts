import { inEach } from '../../language/text';
import type { Column } from '../data/columns';
import { chooseGroup, glimpse } from '../data/groups';
import { namesCount, namesNoCount, namesRemark } from '../data/headings';
import { describeLines, excerpt } from '../data/leftOut';
import type { Ask, Option } from '../data/questions';
import type { Cell } from '../data/source';
import type { Table } from '../data/table';
import { directionOf, filledDown } from '../data/values';

/** The rows that are one population. */
export interface Population {
  rows: readonly number[];
  /** What the file calls it. */
  labels: string[];
  /** Rows that share a time were said to be replicates. */
  isPooled: boolean;
  /** The columns that told it from the others. */
  grouping: number[];
}

const REPLICATES = {
  pt: 'todos, como réplicas da mesma população',
  en: 'all, as replicates of one population',
};
const ONE = { pt: 'todos: são a mesma população', en: 'all: they are one population' };

function bunchesOf(rows: readonly number[], keyOf: (row: number) => unknown): number[][] {
  const bunches = new Map<unknown, number[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (bunches.has(key)) bunches.get(key)!.push(row);
    else bunches.set(key, [row]);
  }
  return [...bunches.values()];
}

/** The stretches over which time keeps going one way. */
function runsOf(rows: readonly number[], times: number[]): number[][] {
  const direction = directionOf(rows.map((row) => times[row]));
  const runs: number[][] = [];
  rows.forEach((row, k) => {
    if (!k || direction * (times[row] - times[rows[k - 1]]) < 0) runs.push([]);
    runs.at(-1)!.push(row);
  });
  return runs;
}

/** Asks until the rows are known to be of one population. `counted` are columns already given a role. */
export function choosePopulation(
  { columns, lines, leftOut, isSideways }: Table,
  time: number | null,
  counted: readonly (number | null)[],
  ask: Ask,
): Population {
  const when = time === null ? undefined : columns[time];
  const isTimed = (row: number): boolean => !when || !Number.isNaN(when.values[row]);
  const others = [...columns.keys()].filter(
    (i) => i !== time && !counted.includes(i) && !when?.parts?.includes(i) && !columns[i].parts,
  );
  const numeric = others.filter((i) => columns[i].type === 'number');
  const shown: Column | undefined =
    columns[
      counted.find((i) => i !== null) ??
        numeric.find((i) => namesCount(columns[i].name)) ??
        numeric.at(-1)!
    ];
  const sampleOf = (rows: number[]): string =>
    glimpse(
      [...rows.slice(0, 3), ...rows.slice(3).slice(-1)].map((row) => shown?.cells[row] ?? ''),
    );
  const rank = (i: number): number =>
    (columns[i].type === 'text' ? 0 : 2) +
    Number(namesNoCount(columns[i].name) || namesRemark(columns[i].name));

  const found: Population = { rows: [...lines.keys()], labels: [], isPooled: false, grouping: [] };
  /** Rows that nothing so far tells apart. */
  const clashesIn = (rows: readonly number[]): number[][] =>
    when
      ? bunchesOf(rows.filter(isTimed), (row) => when.values[row]).filter(
          (bunch) => bunch.length > 1,
        )
      : [];
  const isRising = when?.values.every((value, row, all) => !row || value > all[row - 1]);
  let clashes = isRising ? [] : clashesIn(found.rows);

  for (const i of others.sort((a, b) => rank(a) - rank(b))) {
    const { type, name, cells } = columns[i];
    if (type !== 'text' && !clashes.length) continue;
    const labels: Cell[] = type === 'text' && cells[0] !== '' ? filledDown(cells) : cells;
    const rows = found.rows.filter(isTimed);
    const size = new Set(rows.map((row) => labels[row])).size;
    if (size < 2) continue;
    const parting = clashes.filter((bunch) =>
      bunch.some((row) => labels[row] !== labels[bunch[0]]),
    );
    const deepest = clashes.reduce((most, bunch) => Math.max(most, bunch.length), 0);
    const partsTimes = 2 * parting.length > clashes.length;
    const isLastCount =
      !counted.length && numeric.every((k) => k === i || found.grouping.includes(k));
    const isGrouping =
      type === 'text'
        ? (partsTimes && size < rows.length) ||
          (2 * size <= rows.length && !namesRemark(name) && rows.every((row) => cells[row] !== ''))
        : partsTimes && size <= deepest && size < rows.length && !isLastCount && !namesCount(name);
    if (!isGrouping) continue;

    const together = partsTimes ? REPLICATES : ONE;
    const labelOf = (row: number): Cell => labels[row];
    const group = chooseGroup({ id: `group ${i}`, name, rows, labelOf, sampleOf, together }, ask);
    found.grouping.push(i);
    if (group.label === undefined) found.isPooled ||= partsTimes;
    else {
      const label = labelOf(group.rows[0]);
      found.rows = found.rows.filter((row) => labelOf(row) === label);
      found.labels.push(type === 'text' ? group.label : `${name} ${group.label}`.trim());
    }
    const kept = new Set(found.rows);
    clashes = clashes
      .flatMap((bunch) =>
        bunchesOf(
          bunch.filter((row) => kept.has(row)),
          labelOf,
        ),
      )
      .filter((bunch) => bunch.length > 1);
  }
  if (!when) return found;

  const runs = runsOf(found.rows.filter(isTimed), when.values);
  const areSeries =
    runs.length > 1 && runs.every((run) => run.length > 1) && 3 * runs.length <= found.rows.length;
  if (
    !clashes.length &&
    (!areSeries || found.isPooled || found.grouping.length > found.labels.length)
  )
    return found;

  const titles = new Map(leftOut.map(({ line, content }) => [line + 1, content]));
  const titleOf = ([row]: number[]): string | undefined =>
    isSideways ? undefined : titles.get(lines[row]);
  const options = (areSeries ? runs : []).map((run, k): Option => {
    const where = describeLines(
      run.map((row) => lines[row]),
      isSideways,
    );
    const title = titleOf(run);
    return {
      id: `${k}`,
      label: inEach((language) => (title ? `${title}: ` : '') + where[language]),
      sample: sampleOf(run),
    };
  });
  const [a, b] = clashes[0] ?? [runs[0].at(-1)!, runs[1][0]];
  const [first, second] = [a, b].map((row) => excerpt([when.cells[row]]));
  const where = describeLines([lines[a], lines[b]], isSideways);
  const answer = ask({
    id: 'repeats',
    text: clashes.length
      ? {
          pt: `O tempo «${first}» repete-se (${where.pt.toLowerCase()}). Que contagens queres ajustar?`,
          en: `The time “${first}” is repeated (${where.en.toLowerCase()}). Which counts should be fitted?`,
        }
      : {
          pt: `O tempo volta atrás, de «${first}» para «${second}» (${where.pt.toLowerCase()}). Que contagens queres ajustar?`,
          en: `Time goes back, from “${first}” to “${second}” (${where.en.toLowerCase()}). Which counts should be fitted?`,
        },
    options: [
      ...options,
      {
        id: 'all',
        label: clashes.length
          ? { ...REPLICATES, pt: REPLICATES.pt.replace('todos', 'todas') }
          : { pt: 'todas, postas por ordem', en: 'all, put in order' },
        sample: clashes.length ? sampleOf(clashes[0]) : undefined,
      },
    ],
  });
  if (answer === 'all') return { ...found, isPooled: clashes.length > 0 };
  const rows = runs[Number(answer)];
  const label = titleOf(rows) ?? `${lines[rows[0]]}–${lines[rows.at(-1)!]}`;
  return { ...found, rows, labels: [...found.labels, label] };
}
