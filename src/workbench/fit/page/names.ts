import type { Words } from '../../../ui/useWords';
import { type Clock, TIME_UNITS, writeTime } from '../../data/clock';
import type { Column } from '../../data/columns';
import { unitInHeading } from '../../data/headings';
import type { Table } from '../../data/table';
import type { Candidate } from '../candidate';
import type { Choice } from '../choice';
import { nameOf } from '../countColumns';
import type { Fitting } from './context';

export const LONGEST_NAME = 40;

export function shortName(column: Column, index: number, { t }: Words): string {
  const name = t(nameOf(column, index));
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
}

function nameOfTime(heading: string, clock: Clock, { t, language }: Words): string {
  const name = heading || t({ pt: 'tempo', en: 'time' });
  if (!clock.unit) return name;
  const unit = t(TIME_UNITS[clock.unit].many);
  if (clock.zero === undefined)
    return unitInHeading(heading) === clock.unit ? name : `${name} (${unit})`;
  return `${unit} ${t({ pt: 'desde', en: 'since' })} ${writeTime(clock, 0, language)}`;
}

/** What the axes of a fit are called. */
export function namesOf(
  { columns }: Table,
  { time, stock, series, replicates }: Choice,
  { method, series: roles }: Candidate,
  clock: Clock,
  words: Words,
): Fitting['names'] {
  const { t } = words;
  function name(i: number | null): string {
    if (i === null) return '';
    const { name: own, unit = '' } = columns[i];
    return shortName(columns[i], i, words) + (own.includes(unit) ? '' : ` (${unit})`);
  }
  const names = replicates?.length ? [t(roles[0])] : series.map(name);
  if (method === 'pairs') {
    const before = {
      pt: `${names[0]}, na contagem anterior`,
      en: `${names[0]}, at the count before`,
    };
    return { across: name(stock) || t(before), series: names };
  }
  const across =
    time === null
      ? t({ pt: 'passos desde a primeira linha', en: 'steps since the first row' })
      : nameOfTime(columns[time].name.slice(0, LONGEST_NAME), clock, words);
  return { across, series: names };
}
