import { inEach, type Language } from '../../language/text';
import { writeNumber } from '../../language/writeNumber';
import { type DateReading, elapsed, readDateCell, type TimeUnit } from './dates';
import { isMissing, type NumberReading, readNumberCell } from './numbers';
import type { Ask } from './questions';
import type { Cell } from './source';

export interface Column {
  /** Empty where the file gives none. */
  name: string;
  type: 'number' | 'date' | 'text';
  /** As written. */
  cells: Cell[];
  /** As understood; NaN where missing or unreadable. Dates count `unit`s from `since`. */
  values: number[];
  unit?: TimeUnit;
  since?: string;
}

type Numbers = (NumberReading | undefined)[];

function soleConvention(readings: Numbers): Language | undefined {
  const shown = new Set(readings.flatMap((reading) => reading?.shows ?? []));
  return shown.size === 1 ? [...shown][0] : undefined;
}

function askDecimal(cell: Cell, reading: NumberReading, ask: Ask): Language {
  const isDecimal = (mark: Language): boolean => Math.abs(reading[mark]) < 1000;
  const options = (['en', 'pt'] as const).map((id) => {
    const value = inEach((language) => writeNumber(reading[id], language, 6));
    const label = isDecimal(id)
      ? { pt: `${value.pt} (casas decimais)`, en: `${value.en} (decimal places)` }
      : { pt: `${value.pt} (milhares)`, en: `${value.en} (thousands)` };
    return { id, label };
  });
  const text = { pt: `Que número é «${cell}»?`, en: `Which number is “${cell}”?` };
  return ask({ id: 'decimal', text, options }) as Language;
}

function momentsOf(cells: Cell[], dates: (DateReading | undefined)[], ask: Ask): number[] {
  const under = (order: keyof DateReading): number[] => dates.map((date) => date?.[order] ?? NaN);
  const doubt = dates.findIndex((date) => date && Math.abs(date.dmy - date.mdy) > 0);
  const [notDayFirst, notMonthFirst] = (['dmy', 'mdy'] as const).map((order) =>
    dates.some((date) => date && Number.isNaN(date[order])),
  );
  if (doubt < 0 || notDayFirst !== notMonthFirst) return under(notDayFirst ? 'mdy' : 'dmy');
  const order = ask({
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
  return under(order as keyof DateReading);
}

/** `1.234` follows the rest of its column, then the rest of the table; failing both, we ask. */
export function readColumns(
  written: Pick<Column, 'name' | 'cells'>[],
  separator: string | undefined,
  ask: Ask,
): Column[] {
  const numbers = written.map(({ cells }) => cells.map(readNumberCell));
  return written.map(({ name, cells }, i): Column => {
    const filled = cells.filter((cell) => !isMissing(cell)).length;
    const isMostly = (readings: unknown[]): boolean =>
      filled > 0 && 2 * readings.filter(Boolean).length >= filled;
    const readings = numbers[i];
    if (isMostly(readings)) {
      const doubt = readings.findIndex((reading) => reading && reading.pt !== reading.en);
      const doubtful = readings[doubt];
      const hasOnlyPoints = separator === ',' && !cells.some((cell) => `${cell}`.includes(','));
      const convention = !doubtful
        ? 'en'
        : (soleConvention(readings) ??
          soleConvention(numbers.flat()) ??
          (hasOnlyPoints ? 'en' : askDecimal(cells[doubt], doubtful, ask)));
      return { name, type: 'number', cells, values: readings.map((r) => r?.[convention] ?? NaN) };
    }
    const dates = cells.map(readDateCell);
    const moments = isMostly(dates) ? momentsOf(cells, dates, ask) : [];
    if (moments.some(Number.isFinite)) return { name, type: 'date', cells, ...elapsed(moments) };
    return { name, type: 'text', cells, values: cells.map(() => NaN) };
  });
}
