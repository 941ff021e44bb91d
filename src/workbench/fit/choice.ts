import type { Scale } from '../../engine/fit/problem';
import type { Numbers } from '../../engine/formula/tree';
import { type Answers, type Ask, interview, type Question } from '../data/questions';
import type { Table } from '../data/table';
import type { Candidate } from './candidate';
import { chooseCounts, chooseSentinels, optionFor } from './countColumns';
import { choosePopulation } from './population';
import { findTime, isSurelyTime } from './timeColumn';

export type Span = [from: number, to: number];

/** What each column is for. Columns go by their index. */
export interface Roles {
  /** With none, the rows are one unit of time apart. */
  time: number | null;
  /** One for each of the candidate's series; null where it was not observed. */
  series: (number | null)[];
  /** For a stock–recruit table: the column of parents, with their offspring in `series`. */
  stock: number | null;
}

/** How a table is to be used, as plain JSON. */
export interface Choice extends Roles {
  scale: Scale;
  /** The rows of the population, by their index, if the table holds others too. */
  rows?: readonly number[];
  /** What the file calls that population. */
  labels?: string[];
  /** More columns that count the only series. */
  replicates?: number[];
  /** Rows that share a time are replicates. */
  isPooled?: boolean;
  /** Values that mean "not measured". */
  sentinels?: number[];
  /** In place of the candidate's own fixed values. */
  fixed?: Numbers;
  /** The time of the starting values, if earlier than the first row. */
  origin?: number;
  /** Lines that the student has taken out. */
  excluded?: number[];
  /** The stretch to fit, ends included, in the table's time (`origin` + the problem's time). */
  span?: Span;
}

const STOCK = /spawn|stock|reprodutor|progenitor|parent/i;
const RECRUITS = /recruit|recrut|descend|offspring/i;

/** The roles that the headings of a stock–recruit table give. */
function stockRoles(
  { columns }: Table,
  { method, series }: Candidate,
): Omit<Roles, 'time'> | undefined {
  const [stocks, recruits] = [STOCK, RECRUITS].map((pattern) =>
    columns.flatMap(({ type, name }, i) => (type === 'number' && pattern.test(name) ? i : [])),
  );
  const isPlain = stocks.length === 1 && recruits.length === 1 && stocks[0] !== recruits[0];
  return isPlain && method === 'pairs' && series.length === 1
    ? { stock: stocks[0], series: recruits }
    : undefined;
}

function askTime({ columns, lines }: Table, free: number[], ask: Ask): number | null {
  const counts = columns.filter(({ type }) => type === 'number').length;
  // The only numbers of a table are its counts.
  const offered = free.filter((i) => counts > 1 || isSurelyTime(columns[i]));
  const unread = columns.find(({ type, cells }, i) => type === 'text' && !i && cells.some(Boolean));
  const example = `${unread?.cells.find(Boolean)}`.slice(0, 30);
  const rows = [...lines.keys()];
  const answer = ask({
    id: 'time',
    text:
      unread && !offered.length
        ? {
            pt: `«${example}» não se lê como um tempo. O que serve de tempo?`,
            en: `“${example}” cannot be read as a time. What serves as time?`,
          }
        : { pt: 'Que coluna é o tempo?', en: 'Which column is the time?' },
    options: [
      ...offered.map((i) => optionFor(columns, i, rows)),
      {
        id: 'rows',
        label: {
          pt: 'nenhuma: cada linha é um passo de tempo',
          en: 'none: each row is one step of time',
        },
      },
    ],
  });
  return answer === 'rows' ? null : Number(answer);
}

/**
 * Which cells are time, which are counts, and which rows are one population. What the table does
 * not settle is a question, and until it is answered the choice rests on a guess.
 * `given` are the roles that the student set in the preview.
 */
export function choose(
  table: Table,
  candidate: Candidate,
  answers: Answers = {},
  given?: Roles,
): { choice: Choice; questions: Question[] } {
  const { ask, questions } = interview(answers);
  const { columns, lines } = table;
  const isPresent = (i: number | null): boolean =>
    i === null || (i in columns && columns[i].type !== 'text');
  const roles =
    given && [given.time, given.stock, ...given.series].every(isPresent) ? given : undefined;
  const hasCounts = roles && (roles.stock !== null || roles.series.some((i) => i !== null));
  const counts = hasCounts ? roles : stockRoles(table, candidate);
  const stock = counts?.stock ?? null;
  const counted = counts ? [...counts.series, stock] : [];
  const free = [...columns.keys()].filter(
    (i) => columns[i].type !== 'text' && !counted.includes(i),
  );

  const known = roles ? roles.time : findTime(table, free);
  const time = known ?? (stock === null ? askTime(table, free, ask) : null);
  // Parents and offspring may come in any order, and several to a year.
  const askOfRows: Ask = (doubt) => (stock !== null && doubt.id === 'repeats' ? 'all' : ask(doubt));
  const population = choosePopulation(table, time, counted, askOfRows);
  const taken = [time, ...population.grouping, ...(columns.at(-1)!.parts ?? [])];
  const { series, replicates }: Pick<Choice, 'series' | 'replicates'> =
    counts ??
    chooseCounts(
      table,
      candidate,
      free.filter((i) => !taken.includes(i)),
      population,
      ask,
    );
  const used = [stock, ...series, ...(replicates ?? [])].filter((i) => i !== null);
  const { rows, labels, isPooled } = population;
  const choice: Choice = {
    time,
    stock,
    series,
    scale: 'values',
    rows: rows.length < lines.length ? rows : undefined,
    labels,
    replicates,
    isPooled: isPooled && questions.every(({ isAnswered }) => isAnswered),
    sentinels: chooseSentinels(table, used, rows, ask),
  };
  return { choice, questions };
}

/** The choice that follows from the first option of every question. */
export const suggestChoice = (table: Table, candidate: Candidate): Choice =>
  choose(table, candidate).choice;
