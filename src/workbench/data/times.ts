import { greatest, groups } from 'd3-array';
import { readDates, type Times, turnsOf } from './calendar';
import { DAY, LENGTHS } from './clock';
import { monthOf, readClockCell, readDateCell, readSeasonCell } from './dates';
import { fold, namesDate, timeInHeading, unitInHeading } from './headings';
import { readNumberCell } from './numbers';
import type { Ask } from './questions';
import type { Cell } from './source';
import { convert, readSpanCell } from './spans';
import { isMonotonic, isMostly, readEach, stepsOf } from './values';

/** `2003/04` is a season, and not April, when every cell ends a year after it starts. */
function readSeasons(cells: Cell[], sample: Cell[]): Times | undefined {
  const found = sample.map(readSeasonCell).filter((season) => !!season);
  if (2 * found.length < sample.length || new Set(found.map(({ year }) => year)).size < 2) {
    return undefined;
  }
  const isYearly = found.every(({ length }) => length === 1);
  if (!isYearly && sample.some(readDateCell)) return undefined;
  if (found.some(({ length }) => length !== found[0].length)) return undefined;
  return {
    values: readEach(cells, (cell) => readSeasonCell(cell)?.year ?? NaN),
    clock: { unit: 'years', style: isYearly ? 'season' : undefined },
  };
}

function isMinutesAndSeconds(name: string, sample: Cell[], ask: Ask): boolean {
  if (!sample.every((cell) => !/:.*:|[a-z]/i.test(`${cell}`))) return false;
  if (/\b(mm?|min):(ss?|seg|sec)\b/i.test(name)) return !/h:m/i.test(name);
  const unit = unitInHeading(name);
  if (unit === 'hours' || /h:m/i.test(name)) return false;
  const example = sample.at(-1);
  const answer = ask({
    id: 'clock',
    isEvident: unit !== 'minutes' && unit !== 'seconds',
    text: { pt: `Como se lê «${example}»?`, en: `How should “${example}” be read?` },
    options: [
      { id: 'hours', label: { pt: 'horas e minutos', en: 'hours and minutes' } },
      { id: 'minutes', label: { pt: 'minutos e segundos', en: 'minutes and seconds' } },
    ],
  });
  return answer === 'minutes';
}

/** A clock that goes back has passed midnight, or has been started again for another series. */
function pastMidnight(cells: Cell[], moments: number[], ask: Ask): number[] {
  const turns = turnsOf(moments, 0);
  const at = turns.findIndex(Boolean);
  const start = moments.find(Number.isFinite);
  const isStopwatch = moments.some((moment) => moment >= DAY) || (!start && !moments[at]);
  if (at < 0 || isStopwatch) return moments;
  const before = cells[moments.findLastIndex((moment, i) => i < at && !Number.isNaN(moment))];
  const onward = moments.map((moment, i) => moment + turns[i] * DAY);
  const answer = ask({
    id: 'midnight',
    isEvident: stepsOf(onward).every((step) => Math.abs(step) <= DAY / 4),
    text: {
      pt: `Depois de «${before}» vem «${cells[at]}». É outro dia?`,
      en: `After “${before}” comes “${cells[at]}”. Is that another day?`,
    },
    options: [
      { id: 'next', label: { pt: 'sim, passou a meia-noite', en: 'yes, midnight has passed' } },
      { id: 'same', label: { pt: 'não, é o mesmo dia', en: 'no, it is the same day' } },
    ],
  });
  return answer === 'next' ? onward : moments;
}

function readClocks(name: string, cells: Cell[], sample: Cell[], ask: Ask): Times {
  const moments = readEach(cells, (cell) => readClockCell(cell) ?? (`${cell}` === '0' ? 0 : NaN));
  const asked = unitInHeading(name);
  const isShort = isMinutesAndSeconds(name, sample, ask);
  const unit = asked && LENGTHS[asked] ? asked : isShort ? 'minutes' : 'hours';
  const length = LENGTHS[unit]! * (isShort ? 60 : 1);
  return {
    values: (isShort ? moments : pastMidnight(cells, moments, ask)).map((each) => each / length),
    clock: { unit, style: isShort ? undefined : 'clock' },
  };
}

function readSpans(name: string, cells: Cell[], sample: Cell[]): Times | undefined {
  const isNamed = timeInHeading(name) === 'sure';
  const found = sample.map(readSpanCell).filter((span) => !!span);
  const isTime = isNamed
    ? found.length > 0
    : isMostly(sample, (cell) => readSpanCell(cell)?.isSure);
  if (!isTime) return undefined;
  const asked = unitInHeading(name);
  const unit =
    asked ??
    greatest(
      groups(found, (span) => span.unit),
      ([, same]) => same.length,
    )?.[0];
  const spans = readEach(cells, readSpanCell);
  const worded = spans.map((span) => (span ? convert(span.value, span.unit, unit) : NaN));
  const all = cells.map((cell, i) => (spans[i] ? worded[i] : (readNumberCell(cell)?.en ?? NaN)));
  // In `0, 30, 1 h` nothing says what 30 is.
  const values =
    asked || isMonotonic(all) ? all : all.map((value, i) => (value ? worded[i] : value));
  return { values, clock: { unit } };
}

function readMonthNames(cells: Cell[]): Times {
  const months = readEach(cells, (cell) => monthOf(fold(`${cell}`)) || NaN);
  const turns = turnsOf(months, 0);
  return { values: months.map((month, i) => month + 12 * turns[i]), clock: { unit: 'months' } };
}

/** `20200302` and `202003`, under a heading of time. */
function spelledOut(name: string, cells: Cell[], sample: Cell[]): Cell[] | undefined {
  const compact = /^((?:19|20)\d\d)([0-5]\d)([0-3]\d)?$/;
  if (!timeInHeading(name) || !sample.every((cell) => compact.test(`${cell}`))) return undefined;
  const mark = unitInHeading(name) === 'weeks' ? '-W' : '-';
  const spell = (cell: Cell): Cell =>
    `${cell}`.replace(compact, (_, year, part, day) =>
      day ? `${year}-${part}-${day}` : `${year}${mark}${part}`,
    );
  return sample.map(spell).every(readDateCell) ? cells.map(spell) : undefined;
}

/** A column whose cells are written as times. Bare numbers are not, whatever their heading. */
export function readTimes(
  name: string,
  cells: Cell[],
  sample: Cell[],
  ask: Ask,
): Times | undefined {
  if (!sample.length) return undefined;
  const spelled = spelledOut(name, cells, sample);
  if (spelled) return readDates(name, spelled, ask);
  if (sample.every((cell) => typeof cell === 'number' || /^[\d.,]+$/.test(cell))) {
    const isDotted = namesDate(name) && sample.every((cell) => /^\d\d\.\d\d\.?$/.test(`${cell}`));
    if (isDotted)
      return readDates(
        name,
        cells.map((cell) => `${cell}`.replace('.', '/').replace('.', '')),
        ask,
      );
    return isMostly(sample, readDateCell) ? readDates(name, cells, ask) : undefined;
  }
  const seasons = readSeasons(cells, sample);
  if (seasons) return seasons;
  // `5-9` and `10-14` are ages more often than dates.
  const isRange = (cell: Cell): boolean => /^\d\d?-\d\d?$/.test(`${cell}`) && !timeInHeading(name);
  if (isMostly(sample, (cell) => readDateCell(cell) && !isRange(cell)))
    return readDates(name, cells, ask);
  if (isMostly(sample, (cell) => readClockCell(cell) !== undefined)) {
    return readClocks(name, cells, sample, ask);
  }
  if (isMostly(sample, (cell) => monthOf(fold(`${cell}`)))) return readMonthNames(cells);
  return readSpans(name, cells, sample);
}
