import { inEach, type Language } from '../../language/text';
import { writeNumber } from '../../language/writeNumber';
import { fold } from './headings';
import type { NumberReading } from './numbers';
import { type Quantity, readQuantity } from './quantities';
import type { Ask } from './questions';
import type { Cell } from './source';

export interface Counts {
  values: number[];
  /** As the cells write it, or empty. */
  unit: string;
  /** The rows whose flag, footnote mark or error was set aside. */
  marked: number[];
}

/** What the rest of the file says about decimal marks. */
export interface Habits {
  separator?: string;
  convention: () => Language | undefined;
}

type Readings = (Quantity | undefined)[];

export function soleConvention(readings: Readings): Language | undefined {
  const [pt, en] = (['pt', 'en'] as const).map((id) => readings.some((each) => each?.shows === id));
  return pt === en ? undefined : pt ? 'pt' : 'en';
}

function askDecimal(cell: Cell, reading: NumberReading, ask: Ask, evident?: Language): Language {
  const isDecimal = (mark: Language): boolean => Math.abs(reading[mark]) < 1000;
  const options = (['en', 'pt'] as const).map((id) => {
    const value = inEach((language) => writeNumber(reading[id], language, 6));
    const label = isDecimal(id)
      ? { pt: `${value.pt} (casas decimais)`, en: `${value.en} (decimal places)` }
      : { pt: `${value.pt} (milhares)`, en: `${value.en} (thousands)` };
    return { id, label };
  });
  const text = { pt: `Que número é «${cell}»?`, en: `Which number is “${cell}”?` };
  return ask({ id: 'decimal', text, options, isEvident: evident === 'en' }) as Language;
}

/** `1.234` follows the rest of its column, then the rest of the table; failing both, we ask. */
function conventionOf(cells: Cell[], readings: Readings, habits: Habits, ask: Ask): Language {
  const at = readings.findIndex((reading) => reading && reading.pt !== reading.en);
  const doubtful = readings[at];
  if (!doubtful) return 'en';
  const own = soleConvention(readings);
  if (own) return own;
  // 800 and then 1.224 is hardly a fall to one.
  const hasHundreds = readings.some((each) => each && each.pt === each.en && each.en >= 100);
  const isFall = (mark: Language): boolean => hasHundreds && Math.abs(doubtful[mark]) < 100;
  const shared = habits.convention();
  if (shared && !isFall(shared)) return shared;
  const hasOnlyPoints = habits.separator === ',' && !cells.some((cell) => `${cell}`.includes(','));
  return askDecimal(cells[at], doubtful, ask, hasOnlyPoints && !isFall('en') ? 'en' : undefined);
}

const PREFIXES: Record<string, number> = { k: 1e3, '': 1, m: 1e-3, µ: 1e-6, μ: 1e-6, u: 1e-6 };
const FLAG = /^([a-fnprsuz]{1,3}|[A-Z]|Pro|Pre|Rv|Po|est\.?|prov\.?)$/;

const stemOf = (unit: string): string => fold(unit).replace(/e?s?\.?$/, '');

/** What a value in one unit is multiplied by to be in another; NaN if we cannot tell. */
function ratioOf(from: string, to: string): number {
  if (stemOf(from) === stemOf(to)) return 1;
  const [a, b] = [from, to].map((unit) => /^([kmµμu]?)([gl])$/.exec(unit.toLowerCase()));
  return a && b && a[2] === b[2] ? PREFIXES[a[1]] / PREFIXES[b[1]] : NaN;
}

/** Letters on nearly every cell are a unit; a letter or two on some of them, a flag. */
function unitOf(readings: Readings): string {
  const tally = new Map<string, number>();
  let count = 0;
  for (const reading of readings) {
    if (reading) count++;
    if (reading?.tail) tally.set(reading.tail, (tally.get(reading.tail) ?? 0) + 1);
  }
  const units = [...tally].filter(([tail, times]) => !FLAG.test(tail) || times > 0.8 * count);
  const carried = units.reduce((sum, [, times]) => sum + times, 0);
  const isFirstOnly = carried === 1 && readings.find(Boolean)?.tail === units[0][0];
  return 2 * carried >= count || isFirstOnly ? units.sort((a, b) => b[1] - a[1])[0][0] : '';
}

export function readCounts(cells: Cell[], habits: Habits, ask: Ask): Counts {
  const readings = cells.map(readQuantity);
  const convention = conventionOf(cells, readings, habits, ask);
  const unit = readings.some((reading) => reading?.tail) ? unitOf(readings) : '';
  const marked: number[] = [];
  const values = readings.map((reading, row) => {
    if (!reading) return NaN;
    const { tail, factor = 1, isMarked } = reading;
    const ratio = !tail || tail === unit ? 1 : unit ? ratioOf(tail, unit) : NaN;
    const isFlagged = Number.isNaN(ratio) && FLAG.test(tail!);
    if (isMarked || isFlagged) marked.push(row);
    const scale = factor * (isFlagged ? 1 : ratio);
    return scale === 1
      ? reading[convention]
      : Number((reading[convention] * scale).toPrecision(15));
  });
  return { values, unit, marked };
}
