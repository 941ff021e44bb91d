import type { ReactNode } from 'react';
import type { Run } from '../../engine/driven/run';
import { valueAlong } from '../../lab/charts/along';
import type { Line } from '../../lab/charts/LinePlot';
import { TimeChart } from '../../lab/charts/TimeChart';
import { useLab } from '../../lab/context';
import { Player } from '../../lab/controls/Player';
import { DIGITS } from '../../lab/panel/digits';
import { symbolHeading } from '../../lab/panel/headings';
import { Panel } from '../../lab/panel/Panel';
import { TablePanel } from '../../lab/panel/TablePanel';
import { en, listed, pt, tuple } from '../../language/tags';
import { type DrivenModel, EULER_STEP, isDriven, problemOf } from '../../models/driven';
import type { Table } from '../../ui/table';
import { series } from '../../ui/tone';
import { useRun } from './analysis';
import { domainFor, extentOf, timeAxis } from './axes';
import { namesOf, noticeOf, shownOf, symbolOf } from './names';
import { SlopeField } from './SlopeField';

const VALUE = { pt: 'valor', en: 'value' };
/** Seconds that the animation takes, and presses of the step button in a flow. */
const [DURATION, STRIDES] = [10, 50];
const MOST_ROWS = 101;

export function tableOfRun(
  model: DrivenModel,
  { times, values }: Run,
  shown = shownOf(model),
): Table {
  const { clock, origin } = model.equation;
  return {
    columns: [clock, ...shown.map((i) => namesOf(model)[i])],
    headings: [symbolHeading(clock), ...shown.map((i) => symbolOf(model, i))],
    digits: times && [12, ...shown.map(() => DIGITS.orbit)],
    ignores: [EULER_STEP],
    rows: Array.from(values[0], (_, k) => [
      times?.[k] ?? origin + k,
      ...shown.map((i) => values[i][k]),
    ]),
  };
}

export function Series(): ReactNode {
  const { model, settings } = useLab(isDriven);
  const { run, job } = useRun();
  const { rule, until } = problemOf(model, settings);
  const [shown, span, isMap] = [shownOf(model), until - rule.origin, rule.kind === 'map'];
  const isAlone = shown.length === 1;
  const count = run.values[0].length;
  const lines = shown.map((i, place): Line => ({
    xs: run.times,
    ys: run.values[i],
    tone: series(place),
    label: isAlone ? undefined : symbolOf(model, i),
    isPlayed: true,
    ...(isMap && { width: 1.5, dots: count > 51 ? 3.6 : 5 }),
  }));
  const starts = shown.flatMap((i, place) => {
    const field = model.startFields[i];
    return field
      ? { field, name: isAlone ? undefined : namesOf(model)[i], tone: series(place) }
      : [];
  });
  const domain = domainFor(...shown.map((i) => extentOf(run, i)));
  const ends = listed(
    count ? [0, count - 1].map((k) => tuple(lines.map(({ ys }) => ys[k]))) : [],
    ' → ',
  );
  return (
    <Panel
      table={() => tableOfRun(model, run)}
      jobs={[job]}
      notice={job.isBusy ? undefined : noticeOf(model, run)}
      tools={
        <Player
          end={span}
          speed={isMap ? Math.max(2, span / DURATION) : span / DURATION}
          stride={isMap ? 1 : span / STRIDES}
        />
      }
    >
      <TimeChart
        time={timeAxis(rule, until)}
        y={{ domain, label: isAlone ? symbolOf(model, shown[0]) : VALUE }}
        {...{ lines, starts }}
        levels={domain[0] < 0 ? [{ y: 0, tone: 'faint' }] : []}
        behind={!isMap && isAlone && <SlopeField />}
        follow={(time) => valueAlong({ ...lines[0], first: rule.origin }, time)}
        description={{
          pt: pt`Do primeiro valor ao último: ${ends}.`,
          en: en`From the first value to the last: ${ends}.`,
        }}
      />
    </Panel>
  );
}

export function Terms(): ReactNode {
  const { model } = useLab(isDriven);
  const { run } = useRun();
  const table = tableOfRun(model, run);
  const isWhole = table.rows.every((row) => row.every(Number.isInteger));
  return (
    <TablePanel
      table={table}
      most={MOST_ROWS}
      digits={isWhole ? 15 : 7}
      notice={noticeOf(model, run)}
    />
  );
}
