import { chooseTable } from './blocks';
import { chooseGroup, glimpse } from './groups';
import { monthOf } from './dates';
import { fold, namesNoCount, timeInHeading } from './headings';
import type { Written } from './joinTimes';
import type { Grid } from './layout';
import { excerpt, leaveOut } from './leftOut';
import { isMissing } from './numbers';
import { readQuantity } from './quantities';
import type { Ask } from './questions';
import type { Cell, Row } from './source';
import {
  filledDown,
  isDatum,
  isMonotonic,
  isMostly,
  isWord,
  isWrittenTime,
  isYear,
} from './values';

/** How far down the row of times may be: instruments write their settings first. */
const DEEPEST = 100;
/** Up to this many series are all kept, so that a model can use several of them. */
const FEW = 12;

interface TimeRow {
  index: number;
  /** The columns that hold a time. */
  places: number[];
  /** It can be nothing but time. */
  isSure: boolean;
}

const numberOf = (cell: Cell): number => readQuantity(cell)?.en ?? NaN;
const isMonth = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' && cell.length < 11 && monthOf(fold(cell)) > 0;
const isDated = (cell: Cell): boolean =>
  isYear(numberOf(cell)) || isWrittenTime(cell) || isMonth(cell);

function asTimeRow(rows: Row[], index: number): TimeRow | undefined {
  const { cells } = rows[index];
  const places = cells.flatMap((cell, i) => (isDatum(cell) || isMonth(cell) ? [i] : []));
  if (places.length < 3) return undefined;
  const below = rows.slice(index + 1, index + 30);
  const holdsData = (row: Row): boolean => places.some((i) => isDatum(row.cells[i]));
  const series = below.filter(holdsData);
  if (!series.length) return undefined;
  // Under headings of their own, these are the first data of an ordinary table.
  const over = rows[index - 1]?.cells ?? [];
  if (new Set(places.map((i) => over[i]).filter(isWord)).size > places.length / 2) return undefined;

  const times = places.map((i) => cells[i]);
  const labels = cells.slice(0, places[0]);
  const isNamed = labels.some((label) => timeInHeading(`${label}`) === 'sure');
  const areDated = times.every(isDated) && new Set(times).size > 1;
  const numbers = times.map(numberOf);
  const isOrdered = new Set(numbers).size === numbers.length && isMonotonic(numbers);
  const firstBelow = series.map((row) => row.cells[0] ?? '');
  const mayRunDown = isMostly(firstBelow, (cell) =>
    isNamed || !labels.length ? isDatum(cell) || isMonth(cell) : isDated(cell),
  );
  if (areDated || (isNamed && !mayRunDown)) {
    const isSure = !mayRunDown || (!labels.length && !isMostly(firstBelow, isDated));
    return { index, places, isSure };
  }
  const isLong = places.length > Math.max(3, rows.length - index);
  const isHeading = !mayRunDown && !rows.slice(0, index).some(holdsData);
  return isOrdered && (isHeading || (isLong && !isNamed))
    ? { index, places, isSure: false }
    : undefined;
}

function findTimeRow(rows: Row[]): TimeRow | undefined {
  let doubtful: TimeRow | undefined;
  let full = 0;
  for (let index = 0; index < Math.min(DEEPEST, rows.length) && full < 4; index++) {
    const found = asTimeRow(rows, index);
    const isLabelled = isWord(rows[index].cells[0]) && timeInHeading(`${rows[index].cells[0]}`);
    if (found?.isSure && (!full || isLabelled)) return found;
    if (!full) doubtful = found;
    if (rows[index].cells.filter(isDatum).length > 2) full++;
    else if (index && rows.slice(index - 1, index + 1).every(({ cells }) => isDatum(cells[0])))
      full++;
  }
  return doubtful;
}

function askDirection(rows: Row[], { index, places, isSure }: TimeRow, ask: Ask): boolean {
  const { line, cells } = rows[index];
  const answer = ask({
    id: 'direction',
    isEvident: isSure,
    text: { pt: 'Onde está o tempo?', en: 'Where is the time?' },
    options: [
      {
        id: 'along',
        label: { pt: `ao longo da linha ${line}`, en: `along line ${line}` },
        sample: glimpse(places.map((i) => cells[i])),
      },
      {
        id: 'down',
        label: { pt: 'numa coluna', en: 'down a column' },
        sample: glimpse(rows.slice(index + 1).map((row) => row.cells[0])),
      },
    ],
  });
  return answer === 'along';
}

/** Narrows many series down by the columns that label them. */
function chooseSeries(series: Row[], heading: Row, places: number[], ask: Ask): Row[] {
  const ends = [...new Set([places[0], places[1], places.at(-2)!, places.at(-1)!])];
  const sampleOf = ([row]: number[]): string =>
    glimpse(ends.map((i) => series[row].cells[i] ?? ''));
  const isCode = (i: number): number =>
    Number(namesNoCount(`${heading.cells[i]}`) || !series.some(({ cells }) => isWord(cells[i])));
  const isSparse = (i: number): number => Number(!isMostly(series, ({ cells }) => cells[i] !== ''));
  const labelling = [...Array(places[0]).keys()].sort(
    (a, b) => isCode(a) - isCode(b) || isSparse(a) - isSparse(b),
  );
  let rows: readonly number[] = [...series.keys()];
  for (const i of [...labelling, -1]) {
    const labelOf = (row: number): Cell =>
      i < 0 ? series[row].line : (series[row].cells[i] ?? '');
    if (rows.length <= FEW || rows.every((row) => labelOf(row) === labelOf(rows[0]))) continue;
    const name = excerpt([heading.cells[i] ?? '']);
    ({ rows } = chooseGroup(
      { id: `series ${i}`, name: timeInHeading(name) ? '' : name, rows, labelOf, sampleOf },
      ask,
    ));
  }
  return rows.map((row) => series[row]);
}

/** The table turned upright, if its time runs along a row. */
export function readSideways(all: Row[], ask: Ask): Grid | undefined {
  const first = findTimeRow(all);
  if (!first || !askDirection(all, first, ask)) return undefined;
  const model = all[first.index].cells;
  const isNamed = timeInHeading(`${model[0]}`) === 'sure';
  const startsAgain = ({ cells }: Row): boolean =>
    (isNamed && cells[0] === model[0]) || first.places.every((i) => cells[i] === model[i]);
  const hasData = ({ cells }: Row): boolean => cells.some(isDatum);
  const starts = all.flatMap((row, i) => {
    if (i <= first.index + 1 || !startsAgain(row)) return [];
    return hasData(all[i - 1]) ? i : i - 1;
  });
  const { rows, leftOut } = chooseTable(
    all,
    starts.length ? [0, ...starts] : [],
    ask,
    'table along',
  );
  const index = rows[0] === all[0] ? first.index : rows.findIndex(startsAgain);
  const heading = rows[index];
  const places = heading.cells.flatMap((cell, i) => (isDatum(cell) || isMonth(cell) ? [i] : []));
  const holdsData = ({ cells }: Row): boolean => places.some((i) => isDatum(cells[i]));
  const below = rows.slice(index + 1);
  const isLabel = (cell: Cell | undefined): boolean => !isMissing(cell);
  const along = ({ cells }: Row): Cell[] => places.map((i) => cells[i] ?? '');

  // Where the years come round again, the row above or below them says for whom.
  const repeats = new Set(along(heading)).size < places.length;
  const bands = [rows[index - 1], below[0]].filter(
    (row) => repeats && row && !holdsData(row) && new Set(along(row).filter(isWord)).size > 1,
  );
  const series = chooseSeries(below.filter(holdsData), heading, places, ask);
  const labelsOf = ({ cells }: Row): Cell[] => cells.slice(0, places[0]).filter(isLabel);
  const nameOf = (row: Row): string => {
    const words = row.cells
      .slice(0, places[0])
      .filter((cell, i) => isWord(cell) && !namesNoCount(`${heading.cells[i]}`));
    return excerpt([...new Set(words.length ? words : labelsOf(row))], ', ');
  };
  const timeName = [...labelsOf(heading), rows[index - 1]?.cells[places[0]] ?? ''].find(
    (label) => timeInHeading(`${label}`) === 'sure',
  );
  const written: Written[] = [
    { name: excerpt([timeName ?? '']), cells: along(heading) },
    ...bands.map((row) => ({ name: '', cells: filledDown(along(row)) })),
    ...series.map((row) => ({ name: nameOf(row), cells: along(row) })),
  ];
  const unused = (some: Row[]): Row[] => some.filter((row) => !bands.includes(row));
  return {
    written,
    lines: places.map((i) => i + 1),
    isSideways: true,
    leftOut: [
      ...leftOut,
      ...unused(rows.slice(0, index)).map((row) => leaveOut(row, 'title')),
      ...unused(below.filter((row) => !holdsData(row))).map((row) => leaveOut(row, 'text')),
      ...heading.cells.flatMap((cell, i) =>
        i > places[0] && isWord(cell) && !isMonth(cell)
          ? { ...leaveOut({ line: i + 1, cells: [cell] }, 'unreadable'), isAcross: true }
          : [],
      ),
    ],
  };
}
