import { inEach, type Text } from '../../language/text';
import { writeNumber } from '../../language/writeNumber';
import type { Column } from '../data/columns';
import { glimpse } from '../data/groups';
import { namesCount, namesNoCount, namesRowNumber } from '../data/headings';
import { describeLines } from '../data/leftOut';
import type { Ask, Option } from '../data/questions';
import type { Table } from '../data/table';
import { isMostly, sampleOf } from '../data/values';
import type { Candidate } from './candidate';
import type { Population } from './population';
import { countsRows, isSurelyTime } from './timeColumn';

const ROLES: Record<string, RegExp> = {
  prey: /prey|presa|hare|lebre|rabbit|coelho/i,
  predators: /predat|predad|lynx|lince|fox|raposa|wol[fv]|lobo/i,
  susceptible: /^s$|sus/i,
  infected: /^i$|infe|doente|sick|cases|casos/i,
  recovered: /^r$|recover|recuper|remov/i,
};

/** More columns than this are different samples, and not replicates of one. */
const MOST_REPLICATES = 12;

export const nameOf = ({ name }: Column, index: number): Text =>
  name ? inEach(() => name) : { pt: `coluna ${index + 1}`, en: `column ${index + 1}` };

export const optionFor = (columns: Column[], i: number, rows: readonly number[]): Option => ({
  id: `${i}`,
  label: nameOf(columns[i], i),
  sample: glimpse(
    [...rows.slice(0, 3), ...rows.slice(3).slice(-1)].map((row) => columns[i].cells[row]),
  ),
});

/** Text that is full of digits: counts, perhaps, in a form that we cannot read. */
export const looksUnread = ({ type, name, cells }: Column): boolean =>
  type === 'text' &&
  !namesNoCount(name) &&
  isMostly(sampleOf(cells), (cell) => /^[^\p{L}]*\d/u.test(`${cell}`));

/** Which of the `free` columns holds each population of the model. */
export function chooseCounts(
  { columns }: Table,
  candidate: Candidate,
  free: number[],
  { rows }: Population,
  ask: Ask,
): { series: (number | null)[]; replicates?: number[] } {
  const { series, method, model } = candidate;
  const numeric = free.filter(
    (i) =>
      columns[i].type === 'number' && rows.some((row) => !Number.isNaN(columns[i].values[row])),
  );
  if (!numeric.length) return { series: series.map(() => null) };
  const varies = ({ values }: Column): boolean => {
    const first = values[rows.find((row) => !Number.isNaN(values[row]))!];
    return rows.some((row) => Math.abs(values[row] - first) > 0);
  };
  const isOther = (column: Column): boolean =>
    isSurelyTime(column) ||
    namesNoCount(column.name) ||
    (countsRows(column) &&
      (numeric.length > 1 || namesRowNumber(column.name)) &&
      !namesCount(column.name)) ||
    (numeric.length > 1 && !varies(column));
  const likely = numeric.filter((i) => !isOther(columns[i]));
  const unlikely = numeric.filter((i) => !likely.includes(i));
  const isClear = !columns.some(looksUnread);
  const options = (some: number[]): Option[] => some.map((i) => optionFor(columns, i, rows));

  if (series.length === 1) {
    // A column set aside for its heading may be the count after all: "Population (sd)".
    const hasRival = unlikely.some(
      (i) => namesCount(columns[i].name) && !namesRowNumber(columns[i].name),
    );
    const isNamed = likely.length === 1 && namesCount(columns[likely[0]].name);
    if (likely.length === 1 && (isNamed || (isClear && !hasRival))) return { series: likely };
    const mayPool = likely.length > 1 && likely.length <= MOST_REPLICATES;
    const pool = {
      id: 'all',
      label: {
        pt: 'todas, como réplicas da mesma população',
        en: 'all, as replicates of one population',
      },
    };
    const answer = ask({
      id: 'count',
      text: { pt: 'Que contagens queres ajustar?', en: 'Which counts should be fitted?' },
      options: [
        ...options(likely),
        ...(mayPool ? [pool] : []),
        ...options(likely.length > 1 ? [] : unlikely),
      ],
    });
    return answer === 'all'
      ? { series: [likely[0]], replicates: likely.slice(1) }
      : { series: [Number(answer)] };
  }

  const chosen: (number | null | undefined)[] = [];
  series.forEach(({ en }, k) => {
    const named = likely.filter(
      (i) =>
        !chosen.includes(i) &&
        (ROLES[en]?.test(columns[i].name) || columns[i].name === model.variables[k]),
    );
    chosen[k] = named.length === 1 ? named[0] : undefined;
  });
  // An outbreak is often recorded by its infected alone.
  const infected = series.findIndex(({ en }) => en === 'infected');
  for (const k of new Set([...(infected < 0 ? [] : [infected]), ...series.keys()])) {
    if (chosen[k] !== undefined) continue;
    const left = (likely.length ? likely : unlikely).filter((i) => !chosen.includes(i));
    const isLast =
      chosen.filter((i) => i === undefined).length === 1 && likely.length === series.length;
    const isForced =
      left.length === 1 && isClear && likely.length > 0 && (isLast || k === infected);
    if (!left.length || isForced) {
      chosen[k] = left[0] ?? null;
      continue;
    }
    const none = { id: 'none', label: { pt: 'em nenhuma', en: 'none of them' } };
    const answer = ask({
      id: `count ${series[k].en}`,
      text: {
        pt: `Em que coluna está «${series[k].pt}»?`,
        en: `Which column holds “${series[k].en}”?`,
      },
      options: method === 'pairs' ? options(left) : [...options(left), none],
    });
    chosen[k] = answer === 'none' ? null : Number(answer);
  }
  return { series: chosen.map((i) => i ?? null) };
}

/** The values that stand for "not measured", such as −999 among counts. */
export function chooseSentinels(
  { columns, lines, isSideways }: Table,
  used: number[],
  rows: readonly number[],
  ask: Ask,
): number[] {
  const isNines = (value: number): boolean =>
    (value < 0 || value >= 999) && /^(-1|-?9+(\.9+)?|-8{3,})$/.test(`${value}`);
  const sentinels = new Set<number>();
  for (const { values } of used.map((i) => columns[i])) {
    const suspects = new Set(rows.map((row) => values[row]).filter(isNines));
    const usual = rows
      .map((row) => values[row])
      .filter((value) => Number.isFinite(value) && !suspects.has(value));
    const largest = usual.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const arePositive = usual.every((value) => value >= 0);
    for (const value of suspects) {
      const at = rows.flatMap((row, k) => (values[row] === value ? k : []));
      // 999 may be a true count: it is doubted where it leaps out from its neighbours.
      const leaps = at.some((k) =>
        [k - 1, k + 1].every((near) => !(Math.abs(values[rows[near]]) > Math.abs(value) / 3)),
      );
      if (!(value < 0 && arePositive) && !leaps && Math.abs(value) < 3 * largest) continue;
      const where = describeLines(
        at.map((k) => lines[rows[k]]),
        isSideways,
      );
      const written = inEach((language) => writeNumber(value, language, 12));
      const answer = ask({
        id: `sentinel ${value}`,
        text: {
          pt: `O que quer dizer ${written.pt} (${where.pt.toLowerCase()})?`,
          en: `What does ${written.en} mean (${where.en.toLowerCase()})?`,
        },
        options: [
          { id: 'missing', label: { pt: 'falta o valor', en: 'the value is missing' } },
          { id: 'value', label: { pt: 'é mesmo esse valor', en: 'it is a true value' } },
        ],
      });
      if (answer === 'missing') sentinels.add(value);
    }
  }
  return [...sentinels];
}
