import { median, pairs } from 'd3-array';
import type { FitParameter } from '../../engine/fit/problem';
import { both, counted, en, pt } from '../../language/tags';
import { inEach, type Text } from '../../language/text';
import { type Clock, TIME_UNITS, writeTime } from '../data/clock';
import type { Known } from './precision';
import type { Prepared } from './prepare';

const NO_UNIT = {
  one: { pt: 'unidade de tempo', en: 'unit of time' },
  many: { pt: 'unidades de tempo', en: 'units of time' },
};

const LOOKALIKES: Record<string, string> = { $: '＄', '*': '∗', _: ' ', '[': '(', ']': ')' };

/** A user's text, with nothing that our own prose would take for markup. */
export const asPlain = (text: string): string => text.replace(/[$*_[\]]/g, (s) => LOOKALIKES[s]);

const wordsFor = ({ unit }: Clock): typeof NO_UNIT => (unit ? TIME_UNITS[unit] : NO_UNIT);

export function perTime(clock: Clock): Text {
  const { one } = wordsFor(clock);
  return { pt: `por ${one.pt}`, en: `per ${one.en}` };
}

export function duration(length: Known, clock: Clock): Text {
  const { one, many } = wordsFor(clock);
  return inEach((language) => counted(length, one[language], many[language])[language]);
}

/** The unit of a rate or a time, where the file gives one. A rate of encounters depends on the counts' unit too. */
export function unitOf({ units = [0, 0] }: FitParameter, clock: Clock): Text | undefined {
  if (!clock.unit || !units[1] || units[0] < 0) return undefined;
  return units[1] < 0 ? perTime(clock) : wordsFor(clock).many;
}

/** A longer heading is a description, and would swamp a sentence. */
const LONGEST_LABEL = 28;

/** A count with its unit or, failing that, its heading. */
export function amount(count: Known, { counts }: Prepared, series = 0): Text {
  const { name, unit } = counts[series];
  const hasName = name && name.length <= LONGEST_LABEL && (!unit || counts.length > 1);
  const label = hasName
    ? ` (${name})`
    : unit && unit.length <= LONGEST_LABEL
      ? `\u00a0${unit}`
      : '';
  return both`${count}${asPlain(label)}`;
}

/** A date or a year names a moment. Any other time is a quantity. */
const isCalendar = ({ clock, origin, problem }: Prepared): boolean =>
  !!clock.style || (clock.unit === 'years' && origin + problem.inputs[0].at(-1)! > 1000);

/** "around 1987" or "at about 6.3 days", for a time of the problem, no finer than the rows allow. */
export function around(time: number, prepared: Prepared): Text {
  const { clock, origin, problem } = prepared;
  const [times] = problem.inputs;
  const span = times.at(-1)!;
  const gap = times.length > 300 ? 0 : (median(pairs(times, (a, b) => b - a)) ?? 0);
  const finest = 10 ** Math.floor(Math.log10(Math.max(gap / 3, span / 300)));
  const unit = isCalendar(prepared) && span > 5 ? Math.max(1, finest) : finest;
  const value = +(Math.round((origin + time) / unit) * unit).toPrecision(12);
  if (isCalendar(prepared)) {
    return {
      pt: `por volta de ${writeTime(clock, value, 'pt')}`,
      en: `around ${writeTime(clock, value, 'en')}`,
    };
  }
  const known = { value, digits: 8 };
  if (!clock.unit)
    return { pt: pt`por volta do instante ${known}`, en: en`at about time ${known}` };
  const length = duration(known, clock);
  return { pt: `ao fim de cerca de ${length.pt}`, en: `at about ${length.en}` };
}

/** What t means in a formula. */
export function originOfTime({ clock, origin }: Prepared): Text {
  const { many } = wordsFor(clock);
  const since = inEach((language) => writeTime(clock, origin, language));
  return clock.unit
    ? { pt: `$t$: ${many.pt} desde ${since.pt}`, en: `$t$: ${many.en} since ${since.en}` }
    : { pt: `$t$: tempo desde ${since.pt}`, en: `$t$: time since ${since.en}` };
}
