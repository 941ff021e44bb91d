import { DAY } from './clock';
import { fold } from './headings';
import type { Cell } from './source';

/** A date under each of its two readings, in milliseconds since 1970; NaN where impossible. */
export interface DateReading {
  /** With the day first. `Mar-21` is then the 21st of March. */
  dmy: number;
  /** With the month first. `Mar-21` is then March 2021. */
  mdy: number;
  /** `yearless` dates fall in `SOME_LEAP_YEAR`. `short` is a month's name and one small number. */
  form: 'date' | 'month' | 'quarter' | 'week' | 'yearless' | 'short';
}

export const SOME_LEAP_YEAR = 2000;

const MONTHS = [
  'jan(eiro|uary)?',
  'fev(ereiro)?|feb(ruary)?',
  'mar(co|ch)?',
  'abr(il)?|apr(il)?',
  'maio?|may',
  'jun(ho|e)?',
  'jul(ho|y)?',
  'ago(sto)?|aug(ust)?',
  'set(embro)?|sep(t|tember)?',
  'out(ubro)?|oct(ober)?',
  'nov(embro|ember)?',
  'dez(embro)?|dec(ember)?',
].map((names) => new RegExp(`^(${names})\\.?$`));
const WEEKDAY =
  /^(seg|ter|qua|qui|sex|sab|dom|mon|tue|wed|thu|fri|sat|sun)(unda|ca|rta|nta|ta|ado|ingo|[a-z]*day)?(-feira)?[.,]* /;
const CLOCK =
  /(?:t|,? )(\d{1,2})[:h](\d\d)(?::(\d\d(?:\.\d+)?))? ?(am|pm)?(?:z| utc|([+-])(\d\d):?(\d\d))?$/;

/** From 1; 0 if the word is no month. */
export const monthOf = (word: string): number => MONTHS.findIndex((name) => name.test(word)) + 1;

function momentOf(year: string | number, month: number, day: number): number {
  if (!/^(\d\d){1,2}$/.test(`${year}`)) return NaN;
  const century = `${year}`.length === 4 ? 0 : Number(year) < 50 ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : NaN;
}

/** The Monday of an ISO week. The first week holds the 4th of January. */
function mondayOf(year: string, week: number): number {
  const fourth = momentOf(year, 1, 4);
  const first = fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY;
  return week >= 1 && week <= 53 ? first + (week - 1) * 7 * DAY : NaN;
}

type Day = [form: DateReading['form'], dmy: number, mdy?: number];

function readPeriod(text: string): Day | undefined {
  const [, year, letter, number] =
    /^(\d{4})[-/ ]?([wqtm])(\d\d?)$/.exec(text) ??
    /^(?=.*(\d{4})$)([wqt])(\d\d?)[-/ ]\d{4}$/.exec(text) ??
    /^(?=.*(\d{4})$)(?=.*?([qt]))(\d)\.?[ºo°]? ?(?:q|t|trim\.?|trimestre)(?: de)?[-/ ]?\d{4}$/.exec(
      text,
    ) ??
    [];
  if (!year) return undefined;
  if (letter === 'w') return ['week', mondayOf(year, +number)];
  if (letter === 'm') return ['month', momentOf(year, +number, 1)];
  return ['quarter', momentOf(year, 3 * +number - 2, 1)];
}

function readNamedMonth(text: string): Day | undefined {
  const parts = text
    .replace(/(\d)(st|nd|rd|th|º)/, '$1')
    .replace(/(\d)([a-z])|([a-z])(\d)/g, '$1$3 $2$4')
    .split(/[-/.,' ]+/)
    .filter((part) => part && part !== 'de');
  const digits = parts.filter((part) => /^\d+$/.test(part));
  if (digits.length !== parts.length - 1) return undefined;
  const month = monthOf(parts.find((part) => !digits.includes(part))!);
  const [a, b] = digits;
  if (!month || !a || digits.length > 2) return undefined;
  if (b) return ['date', a.length === 4 ? momentOf(a, month, +b) : momentOf(b, month, +a)];
  if (a.length === 4) return ['month', momentOf(a, month, 1)];
  return ['short', momentOf(SOME_LEAP_YEAR, month, +a), momentOf(a, month, 1)];
}

function readDay(text: string): Day | undefined {
  const iso = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text);
  if (iso) return ['date', momentOf(iso[1], +iso[3], +iso[4])];
  const [, a, , b, year] = /^(\d\d?)([-/.])(\d\d?)\2(\d+)$/.exec(text) ?? [];
  if (year) return ['date', momentOf(year, +b, +a), momentOf(year, +a, +b)];
  const [, left, right] = /^(\d{1,4})[-/](\d{1,4})$/.exec(text) ?? [];
  if (!left) return readPeriod(text) ?? readNamedMonth(text);
  if (left.length === 4) return ['month', momentOf(left, +right, 1)];
  if (right.length === 4) return ['month', momentOf(right, +left, 1)];
  const inSomeYear = (month: string, day: string): number => momentOf(SOME_LEAP_YEAR, +month, +day);
  return ['yearless', inSomeYear(right, left), inSomeYear(left, right)];
}

function timeOf([, hours, minutes, seconds, half, sign, ...zone]: string[]): number {
  const hour = half ? (+hours % 12) + (half === 'pm' ? 12 : 0) : +hours;
  const offset = sign ? Number(sign + '1') * (+zone[0] * 60 + +zone[1]) : 0;
  return ((hour * 60 + +minutes - offset) * 60 + Number(seconds ?? 0)) * 1000;
}

/** Dates are read as UTC, so that the device's time zone never changes a result. */
export function readDateCell(cell: Cell | undefined): DateReading | undefined {
  if (typeof cell !== 'string' || cell.length > 50 || !/\d/.test(cell)) return undefined;
  const text = /[a-z]/i.test(cell) ? fold(cell).replace(WEEKDAY, '') : cell;
  const clock = CLOCK.exec(text);
  const [form, dmy = NaN, mdy = dmy] = readDay(text.slice(0, clock?.index)) ?? [];
  if (!form || (Number.isNaN(dmy) && Number.isNaN(mdy))) return undefined;
  const time = clock ? timeOf(clock) : 0;
  return { form, dmy: dmy + time, mdy: mdy + time };
}

/** `9:20`, `26:00:00`, `1.02:00:00` (a day and two hours) or `2:15 pm`, in milliseconds. */
export function readClockCell(cell: Cell | undefined): number | undefined {
  const parts =
    /^(?:(\d+)(?:\.|d ?| days?,? ))?(\d{1,5}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?|h)?$/i.exec(
      typeof cell === 'string' ? cell : '',
    );
  if (!parts) return undefined;
  const [, days = 0, hours, minutes, seconds = '0', half] = parts;
  const halfDay = half ? `${half.toLowerCase()}m` : '';
  return +days * DAY + timeOf(['', hours, minutes, seconds.replace(',', '.'), halfDay]);
}

/** The first year of `2003/04`, `2003-2004`, `03/04` or `1990–1995`, and how many more it takes in. */
export function readSeasonCell(
  cell: Cell | undefined,
): { year: number; length: number } | undefined {
  const [, from, to] = /^(\d\d|\d{4}) ?[-–/] ?(\d\d|\d{4})$/.exec(`${cell}`) ?? [];
  if (!from || to.length > from.length) return undefined;
  const length = to.length === 4 ? +to - +from : (+to - (+from % 100) + 100) % 100;
  return length > 0 ? { year: new Date(momentOf(from, 1, 1)).getUTCFullYear(), length } : undefined;
}
