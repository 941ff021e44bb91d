import type { Language, Text } from '../../language/text';
import { writeNumber } from '../../language/writeNumber';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

const unit = (pt: string, en: string, plural = `${pt}s`): { one: Text; many: Text } => ({
  one: { pt, en },
  many: { pt: plural, en: `${en}s` },
});

export const TIME_UNITS = {
  seconds: unit('segundo', 'second'),
  minutes: unit('minuto', 'minute'),
  hours: unit('hora', 'hour'),
  days: unit('dia', 'day'),
  weeks: unit('semana', 'week'),
  months: unit('mês', 'month', 'meses'),
  quarters: unit('trimestre', 'quarter'),
  years: unit('ano', 'year'),
  generations: unit('geração', 'generation', 'gerações'),
};

export type TimeUnit = keyof typeof TIME_UNITS;

/** The units that are always equally long, in milliseconds. */
export const LENGTHS: Partial<Record<TimeUnit, number>> = {
  seconds: 1000,
  minutes: 60_000,
  hours: HOUR,
  days: DAY,
  weeks: 7 * DAY,
};

/** The others, in months. */
export const MONTHS_IN: Partial<Record<TimeUnit, number>> = { months: 1, quarters: 3, years: 12 };

/** What the numbers of a column of times mean. */
export interface Clock {
  /** Absent where the file does not say. */
  unit?: TimeUnit;
  /** How the file writes a time, if not as a number. */
  style?: 'date' | 'moment' | 'yearless' | 'month' | 'quarter' | 'week' | 'season' | 'clock';
  /** The moment of time 0, in milliseconds since 1970 or, for a clock, since midnight. */
  zero?: number;
}

const pad = (value: number): string => `${value}`.padStart(2, '0');

function momentAt({ unit = 'days', zero = 0 }: Clock, time: number): number {
  const months = MONTHS_IN[unit];
  if (!months) return zero + time * LENGTHS[unit]!;
  const start = new Date(zero);
  const after = (count: number): number => {
    const [year, month] = [start.getUTCFullYear(), start.getUTCMonth() + count];
    return Math.min(Date.UTC(year, month, start.getUTCDate()), Date.UTC(year, month + 1, 0));
  };
  const whole = Math.floor(time * months);
  return after(whole) + (time * months - whole) * (after(whole + 1) - after(whole));
}

/** A time of the table as the file would write it: `1987`, `2020-03-02`, `9:20`, `2003/04`. */
export function writeTime(clock: Clock, time: number, language: Language): string {
  const { style } = clock;
  const plain = (): string =>
    Number.isInteger(time) && Math.abs(time) < 1e4
      ? `${time}`.replace('-', '−')
      : writeNumber(time, language, 6);
  if (!style) return plain();
  if (style === 'season') return `${Math.round(time)}/${pad((Math.round(time) + 1) % 100)}`;
  const moment = Math.round(momentAt(clock, time) / 1000) * 1000;
  const date = new Date(moment);
  const year = date.getUTCFullYear();
  if (!(year > 0 && year < 1e4) || (style === 'clock' && moment < 0)) return plain();
  const [month, day] = [pad(date.getUTCMonth() + 1), pad(date.getUTCDate())];
  const seconds = date.getUTCSeconds() ? `:${pad(date.getUTCSeconds())}` : '';
  const minutes = `${pad(date.getUTCMinutes())}${seconds}`;
  switch (style) {
    case 'clock':
      return `${Math.floor(moment / HOUR)}:${minutes}`;
    case 'moment':
      return `${year}-${month}-${day} ${date.getUTCHours()}:${minutes}`;
    case 'date':
      return `${year}-${month}-${day}`;
    case 'yearless':
      return `${day} ${MONTH_NAMES[language].split(' ')[date.getUTCMonth()]}`;
    case 'month':
      return `${year}-${month}`;
    case 'quarter':
      return `${year}-${{ pt: 'T', en: 'Q' }[language]}${Math.ceil(Number(month) / 3)}`;
    case 'week': {
      // A week belongs to the year of its Thursday.
      const thursday = new Date(moment + (3 - ((date.getUTCDay() + 6) % 7)) * DAY);
      const itsYear = thursday.getUTCFullYear();
      const week = Math.floor((+thursday - Date.UTC(itsYear, 0, 1)) / (7 * DAY)) + 1;
      return `${itsYear}-W${pad(week)}`;
    }
  }
}

const MONTH_NAMES = {
  pt: 'jan fev mar abr mai jun jul ago set out nov dez',
  en: 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec',
};
