import { type Clock, DAY, LENGTHS, MONTHS_IN, type TimeUnit } from './clock';
import { type DateReading, readDateCell, SOME_LEAP_YEAR } from './dates';
import { namesDate, unitInHeading } from './headings';
import type { Ask } from './questions';
import type { Cell } from './source';
import { directionOf, isMostly, readEach, stepsOf } from './values';

export interface Times {
  values: number[];
  clock: Clock;
}

type Dates = (DateReading | undefined)[];
type Order = 'dmy' | 'mdy';

const under = (dates: Dates, order: Order): number[] => dates.map((date) => date?.[order] ?? NaN);

/** In `Jan-21, Feb-21` the number is a year; in `02/mar, 04/mar` it is a day. */
function orderOfShort(cells: Cell[], dates: Dates, example: Cell, ask: Ask): Order {
  const numbers = cells.map((cell, i) => (dates[i] ? Number(/\d+/.exec(`${cell}`)![0]) : NaN));
  const steps = stepsOf(numbers);
  const keepsNumber = steps.filter((step) => !step).length > steps.length / 2;
  const looksLikeYear = /^\D+[-/']\d\d$/.test(`${example}`);
  if (keepsNumber === looksLikeYear) return looksLikeYear ? 'mdy' : 'dmy';
  const answer = ask({
    id: 'short date',
    text: { pt: `Em «${example}», o que é o número?`, en: `In “${example}”, what is the number?` },
    options: [
      { id: 'dmy', label: { pt: 'o dia', en: 'the day' } },
      { id: 'mdy', label: { pt: 'o ano', en: 'the year' } },
    ],
  });
  return answer as Order;
}

function orderOf(cells: Cell[], dates: Dates, ask: Ask): Order {
  const doubt = dates.findIndex((date) => date && Math.abs(date.dmy - date.mdy) > 0);
  const [notDayFirst, notMonthFirst] = (['dmy', 'mdy'] as const).map((order) =>
    dates.some((date) => date && Number.isNaN(date[order])),
  );
  if (doubt < 0 || notDayFirst !== notMonthFirst) return notDayFirst ? 'mdy' : 'dmy';
  if (dates[doubt]!.form === 'short') return orderOfShort(cells, dates, cells[doubt], ask);
  const answer = ask({
    id: 'dates',
    text: {
      pt: `Em «${cells[doubt]}», o que vem primeiro?`,
      en: `In “${cells[doubt]}”, which comes first?`,
    },
    options: [
      { id: 'dmy', label: { pt: 'o dia', en: 'the day' } },
      { id: 'mdy', label: { pt: 'o mês', en: 'the month' } },
    ],
  });
  return answer as Order;
}

/** How many times a reading that goes round, as months and clocks do, has done so at each row. */
export function turnsOf(values: readonly number[], leastFall: number): number[] {
  const direction = directionOf(values);
  let [turns, last] = [0, NaN];
  return values.map((value) => {
    if (direction * (last - value) > leastFall) turns += direction;
    if (!Number.isNaN(value)) last = value;
    return turns;
  });
}

/** Dates with no year follow one another, so January comes after December. */
function placeInYears(moments: number[], ask: Ask): number[] {
  const turns = turnsOf(moments, 183 * DAY);
  const placed = (firstYear: number): number[] =>
    moments.map((moment, i) => new Date(moment).setUTCFullYear(firstYear + turns[i]));
  const leapDay = moments.findIndex(
    (moment) => Math.floor(moment / DAY) === Date.UTC(SOME_LEAP_YEAR, 1, 29) / DAY,
  );
  if (leapDay >= 0) return placed(SOME_LEAP_YEAR - turns[leapDay]);
  const common = placed(SOME_LEAP_YEAR + 1 + (turns.at(-1)! < 0 ? 2 : 0));
  const isBeforeMarch = (moment: number, i: number): boolean =>
    moment < Date.UTC(SOME_LEAP_YEAR, 2, 1) &&
    moments.some((other, k) => other >= Date.UTC(SOME_LEAP_YEAR, 2, 1) && turns[k] === turns[i]);
  const firstEarly = moments.findIndex((moment) => moment < Date.UTC(SOME_LEAP_YEAR, 2, 1));
  if (firstEarly < 0 || !isBeforeMarch(moments[firstEarly], firstEarly)) return common;
  const days = ask({
    id: 'leap',
    isEvident: true,
    text: {
      pt: 'As datas não têm ano. Quantos dias teve fevereiro?',
      en: 'The dates have no year. How many days did February have?',
    },
    options: ['28', '29'].map((id) => ({ id, label: id })),
  });
  return days === '28' ? common : placed(SOME_LEAP_YEAR - turns[firstEarly]);
}

/** Time since the earliest date: in whole months or years if the dates keep to one day of them. */
function elapsed(moments: number[], form: DateReading['form'], name: string): Times {
  const known = moments.filter(Number.isFinite);
  const zero = known.reduce((a, b) => Math.min(a, b));
  const first = new Date(zero);
  const style = form === 'short' ? 'month' : form;
  const allOn = (day: number, shift = 0): boolean =>
    known.every((moment) => moment % DAY === 0 && new Date(moment + shift).getUTCDate() === day);
  if (form === 'week' || (!allOn(first.getUTCDate()) && !allOn(1, DAY))) {
    const hasClock = known.some((moment) => moment % DAY !== 0);
    const asked = hasClock && !namesDate(name) ? unitInHeading(name) : undefined;
    const unit: TimeUnit = form === 'week' ? 'weeks' : asked && LENGTHS[asked] ? asked : 'days';
    return {
      values: moments.map((moment) => (moment - zero) / LENGTHS[unit]!),
      clock: { unit, zero, style: hasClock && form === 'date' ? 'moment' : style },
    };
  }
  const months = moments.map((moment) => {
    const date = new Date(moment);
    const years = date.getUTCFullYear() - first.getUTCFullYear();
    return 12 * years + date.getUTCMonth() - first.getUTCMonth();
  });
  const isYearly = months.every((count) => !(count % 12));
  const unit = isYearly ? 'years' : form === 'quarter' ? 'quarters' : 'months';
  return { values: months.map((count) => count / MONTHS_IN[unit]!), clock: { unit, zero, style } };
}

export function readDates(name: string, cells: Cell[], ask: Ask): Times | undefined {
  const read = readEach(cells, readDateCell);
  const lacksYear = ({ form }: DateReading): boolean => form === 'yearless' || form === 'short';
  const found = read.filter((date) => !!date);
  const isYearless = isMostly(found, lacksYear);
  // A date with no year cannot be placed among dates that have one, nor the reverse.
  const dates = read.map((date) => (date && lacksYear(date) === isYearless ? date : undefined));
  const order = orderOf(cells, dates, ask);
  const moments = under(dates, order);
  const { form } = dates[moments.findIndex(Number.isFinite)] ?? {};
  if (!form) return undefined;
  return form === 'yearless' || (form === 'short' && order === 'dmy')
    ? elapsed(placeInYears(moments, ask), 'yearless', name)
    : elapsed(moments, form, name);
}
