import { inEach, type Language, type Text } from '../../language/text';
import { writeNumber } from '../../language/writeNumber';
import { type Clock, TIME_UNITS, writeTime } from '../data/clock';
import { namesNoCount, namesRemark } from '../data/headings';
import { excerpt } from '../data/leftOut';
import type { Table } from '../data/table';
import type { Candidate } from './candidate';
import type { Choice } from './choice';
import { nameOf } from './countColumns';

interface Used {
  rows: readonly number[];
  clock: Clock;
  /** Replicates were averaged at each time. */
  isAveraged: boolean;
}

/** Says what was fitted: "Habitantes against Ano, Portugal, 64 rows, in years." */
export function describeChoice(
  { columns, isSideways }: Table,
  candidate: Candidate,
  { time, stock, series, replicates = [], labels = [], isPooled, span }: Choice,
  { rows, clock, isAveraged }: Used,
): Text {
  const constant = columns.find(
    ({ type, name, cells }) =>
      type === 'text' &&
      !namesNoCount(name) &&
      !namesRemark(name) &&
      rows.length > 1 &&
      rows.every((row) => cells[row] !== '' && cells[row] === cells[rows[0]]),
  );
  const whose = labels.length || !constant ? labels : [excerpt([constant.cells[rows[0]]])];

  function say(language: Language): string {
    const t = (pt: string, en: string): string => ({ pt, en })[language];
    const name = (i: number): string => {
      const { unit = '', name: own } = columns[i];
      return nameOf(columns[i], i)[language] + (own.includes(unit) ? '' : ` (${unit})`);
    };
    const names = series.flatMap((i, k) => {
      const role = candidate.series[k]?.[language];
      if (i === null || !role) return [];
      return series.length > 1 && role !== columns[i].name ? `${name(i)} (${role})` : name(i);
    });
    const all = [...names, ...replicates.map(name)];
    const counts = [all.slice(0, -1).join(', '), all.at(-1)]
      .filter(Boolean)
      .join(t(' e ', ' and '));
    const across = stock ?? time;
    const against =
      across === null
        ? t('do número da linha', 'the row number')
        : !columns[across].name && stock === null
          ? t('do tempo', 'time')
          : t('de ', '') + nameOf(columns[across], across)[language];
    const what =
      candidate.method === 'pairs' && stock === null
        ? t(
            `${counts} em função da contagem anterior, pela ordem ${against}`,
            `${counts} against the count before, in order of ${against}`,
          )
        : t(`${counts} em função ${against}`, `${counts} against ${against}`);
    const noun = isSideways ? t('coluna', 'column') : t('linha', 'row');
    const [from, to] = span?.map((end) => writeTime(clock, end, language)) ?? [];
    const unit = clock.unit
      ? t('em ', 'in ') + TIME_UNITS[clock.unit].many[language]
      : t('sem unidade de tempo indicada', 'with no unit of time given');
    const parts = [
      what,
      ...whose,
      isAveraged
        ? t('pela média das réplicas', 'by the mean of the replicates')
        : (isPooled || replicates.length > 0) && t('com réplicas', 'with replicates'),
      span && t(`só de ${from} a ${to}`, `only from ${from} to ${to}`),
      `${writeNumber(rows.length, language, 9)} ${noun}${rows.length === 1 ? '' : 's'}`,
      stock === null && time !== null && unit,
    ];
    return `${parts.filter(Boolean).join(', ')}.`;
  }
  return inEach(say);
}
