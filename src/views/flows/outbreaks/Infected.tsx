import type { ReactNode } from 'react';
import type { Line } from '../../../lab/charts/LinePlot';
import { TimeChart } from '../../../lab/charts/TimeChart';
import { useLab } from '../../../lab/context';
import { Panel } from '../../../lab/panel/Panel';
import { remember } from '../../../lab/remember';
import { both, digits, en, pt } from '../../../language/tags';
import type { OutbreakModel } from '../../../models/contagion/outbreak';
import { flowSpecOf, givenStarts } from '../../../models/flow';
import { isOutbreak } from '../../../models/views';
import { Label } from '../../../plots/Label';
import { Area } from '../../../plots/marks';
import { largestOf, topFor } from '../../../plots/scale';
import { useRuns } from '../shared/analysis';
import { noticeOf, variableAxis, variableTone } from '../shared/names';
import { run } from '../shared/runs';
import { tableOfRuns } from '../shared/tables';
import { analyse } from './analysis';

/** The percentages of the contacts that are cut in the curves for comparison. */
const CUTS = [20, 40];
/** A curve for comparison that needs more steps is left out, for it would hold up a slider. */
const MOST_STEPS = 2000;

const flattened = remember((model: OutbreakModel, settings) => {
  if (!('beds' in settings.numbers)) return [];
  const [spec, { start }] = [flowSpecOf(model, settings), analyse(model, settings)];
  const { tmax } = settings.numbers;
  return CUTS.map((cut) => {
    const beta = +((spec.parameters.beta * (100 - cut)) / 100).toPrecision(15);
    const parameters = { ...spec.parameters, beta };
    return { cut, beta, ...run({ spec: { ...spec, parameters }, start, tmax }, MOST_STEPS) };
  }).filter(({ stop }) => stop === 'horizon');
});

/** The infected alone. With a hospital, beside its beds and the curves that fewer contacts would give. */
export function Infected(): ReactNode {
  const { model, settings } = useLab(isOutbreak);
  const { main, job } = useRuns();
  const { beds = 0, tmax } = settings.numbers;
  const fewer = flattened(model, settings);
  const infected = model.variables.findIndex(({ name }) => name === 'I');
  const tone = variableTone(infected);
  const own = { xs: main.times, ys: main.values[infected], tone, width: 2.4, isPlayed: true };
  const others = fewer.map(({ times, values }, k): Line => ({
    xs: times,
    ys: values[infected],
    tone: 'muted',
    width: 1.2,
    dash: k ? 'dashed' : undefined,
  }));
  const highest = largestOf(own.ys);
  const hasBeds = beds > 0 && beds <= analyse(model, settings).total;
  const top = topFor(Math.max(highest, hasBeds ? 1.2 * beds : 0) || 1);
  const [given] = givenStarts(model, settings);
  const runs = [main, ...fewer];
  return (
    <Panel
      table={() =>
        tableOfRuns(
          model,
          runs,
          fewer.map(({ beta }) => ({ beta })),
          runs.map(() => given),
        )
      }
      jobs={[job]}
      notice={job.isBusy ? undefined : noticeOf(model, [main])}
      caption={
        fewer.length
          ? { pt: 'A cinzento, com menos contactos.', en: 'In grey, with fewer contacts.' }
          : undefined
      }
    >
      <TimeChart
        time={{ until: tmax, label: both`${model.time}, $t$` }}
        y={variableAxis(model, infected, [0, top])}
        lines={[own, ...others]}
        run={[own]}
        levels={
          hasBeds
            ? [{ y: beds, tone: 'ink', stability: false, label: { pt: 'camas', en: 'beds' } }]
            : []
        }
        behind={<Area xs={own.xs} ys={own.ys} tone={tone} />}
        description={{
          pt: pt`Os infetados até ao instante ${main.end}. Chegam a cerca de ${digits(highest, 2)}.`,
          en: en`The infected up to time ${main.end}. They reach about ${digits(highest, 2)}.`,
        }}
      >
        {fewer.map(({ cut, times, values }) => {
          const peak = largestOf(values[infected]);
          const time = times[values[infected].indexOf(peak)];
          const side = time > 0.8 * tmax ? 'above-left' : 'above-right';
          return (
            time > 0 && (
              <Label key={cut} x={time} y={peak} side={side} tone="muted" text={`−${cut}%`} />
            )
          );
        })}
      </TimeChart>
    </Panel>
  );
}
