import type { Scale } from '../../engine/fit/problem';
import type { Numbers } from '../../engine/formula/tree';
import type { Column } from '../data/columns';
import type { Table } from '../data/table';
import type { Candidate } from './candidate';

export type Span = [from: number, to: number];

/** How a table is to be used, as plain JSON. Columns go by their index. */
export interface Choice {
  /** With none, the rows are one unit of time apart. */
  time: number | null;
  /** One for each of the candidate's series; null where it was not observed. */
  series: (number | null)[];
  /** For a stock–recruit table: the column of parents, with their offspring in `series`. */
  stock: number | null;
  scale: Scale;
  /** In place of the candidate's own fixed values. */
  fixed?: Numbers;
  /** The time of the starting values, if earlier than the first row. */
  origin?: number;
  /** Lines that the student has taken out. */
  excluded?: number[];
  /** The stretch to fit, ends included, in the table's time (`origin` + the problem's time). */
  span?: Span;
}

const TIME =
  /^t$|^(time|tempo|years?|anos?|days?|dias?|hours?|horas?|weeks?|semanas?|months?|m[eê]s|meses|gera|genera)(?:\b|_|[çt])/i;
const STOCK = /spawn|stock|reprodutor|progenitor|parent/i;
const RECRUITS = /recruit|recrut|descend|offspring/i;
const ROLES: Record<string, RegExp> = {
  prey: /prey|presa|hare|lebre|rabbit|coelho/i,
  predators: /predat|predad|lynx|lince|fox|raposa|wol[fv]|lobo/i,
  susceptible: /^s$|sus/i,
  infected: /^i$|infe|doente|sick|cases|casos/i,
  recovered: /^r$|recover|recuper|remov/i,
};

function isMonotonic({ values }: Column): boolean {
  const known = values.filter(Number.isFinite);
  return [1, -1].some((sign) =>
    known.every((value, i) => !i || sign * (value - known[i - 1]) >= 0),
  );
}

/** A first guess from the headings and the values, for the preview to show and the student to mend. */
export function suggestChoice({ columns }: Table, candidate: Candidate): Choice {
  const usable = columns.flatMap(({ type }, i) => (type === 'text' ? [] : [i]));
  const numeric = usable.filter((i) => columns[i].type === 'number');
  const named = (pattern: RegExp | undefined, among: number[]): number | undefined =>
    among.find((i) => pattern?.test(columns[i].name));
  const [stock, recruits] = [named(STOCK, numeric), named(RECRUITS, numeric)];
  const isStockTable = stock !== undefined && recruits !== undefined && stock !== recruits;
  const isSingle = candidate.series.length === 1;
  const timeLike =
    named(TIME, usable) ??
    usable.find((i) => columns[i].type === 'date') ??
    (!isStockTable && isMonotonic(columns[usable[0]]) ? usable[0] : null);
  const counts = numeric.filter((i) => i !== timeLike);
  const time = counts.length ? timeLike : null;
  const choice = { time, stock: null, scale: 'values' } as const;
  if (isStockTable && isSingle && candidate.method === 'pairs') {
    return { ...choice, stock, series: [recruits] };
  }

  const pool = counts.length ? counts : numeric;
  const byName = candidate.series.map(({ en }) => named(ROLES[en], pool));
  const spare = pool.filter((i) => !byName.includes(i));
  // An outbreak is often recorded by its infected alone.
  const infected = candidate.series.findIndex(({ en }) => en === 'infected');
  if (infected >= 0 && pool.length < candidate.series.length) {
    byName[infected] ??= spare.shift();
    return { ...choice, series: byName.map((i) => i ?? null) };
  }
  return { ...choice, series: byName.map((i) => i ?? spare.shift() ?? null) };
}
