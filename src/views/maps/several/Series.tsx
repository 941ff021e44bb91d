import type { ReactNode } from 'react';
import { lastStep, stateAt } from '../../../engine/maps/several/orbit';
import type { Line } from '../../../lab/charts/LinePlot';
import { TimeChart } from '../../../lab/charts/TimeChart';
import { useLab, useMoment } from '../../../lab/context';
import { Panel } from '../../../lab/panel/Panel';
import { TablePanel } from '../../../lab/panel/TablePanel';
import { en, pt } from '../../../language/tags';
import { startName } from '../../../models/system';
import { isSystem } from '../../../models/views';
import { Label } from '../../../plots/Label';
import { Legend } from '../../../plots/Legend';
import { Dots } from '../../../plots/marks';
import { useHover } from '../../../plots/Readout';
import { useIsNarrow } from '../../../ui/useMedia';
import { useWords } from '../../../ui/useWords';
import { useAnalysis } from './analysis';
import {
  groupTone,
  isNamed,
  labelOf,
  nameOf,
  noticeOf,
  spanOf,
  stepsAxis,
  symbolOf,
  termOf,
} from './names';
import type { Run } from './run';
import { tableOfRun } from './tables';

const SIZE = { pt: 'tamanho (un. relativas)', en: 'size (relative units)' };
const VALUE = { pt: 'valor', en: 'value' };

/** A run of one quantity, the bolder the more steps it has. */
export const lineOf = (ys: Float64Array, more: Partial<Line>): Line => ({
  ys,
  width: ys.length > 101 ? 2 : 1.5,
  dots: ys.length > 51 ? 3.6 : 5,
  isPlayed: true,
  ...more,
});

/** The value of every group at the step under the pointer. */
function Readings({ run }: { run: Run }): ReactNode {
  const { n } = useWords();
  const { origin = 0 } = useLab().model;
  const moment = useMoment();
  const index = useHover((reading) => reading.time);
  if (index === undefined || index < origin || index - origin > (moment ?? lastStep(run)))
    return null;
  return stateAt(run, index - origin).map((y, k) => {
    const tone = groupTone(run.shown[k]);
    return (
      <g key={k}>
        <Dots xs={[index]} ys={[y]} tone={tone} width={8} />
        <Label x={index} y={y} side="above-right" tone={tone} text={n(y, 3)} isPassing />
      </g>
    );
  });
}

export function Series(): ReactNode {
  const lab = useLab(isSystem);
  const { t, n } = useWords();
  const isNarrow = useIsNarrow();
  const { orbit, run, start, present } = useAnalysis();
  const { groups, sizeAxis, rule, origin = 0 } = lab.model;
  const { shown, values } = run;
  const isAlone = shown.length === 1;
  const last = stateAt(run);
  const lines = shown.map((i, k) =>
    lineOf(values[k], {
      label: isAlone ? undefined : isNarrow ? `$${symbolOf(lab, i)}$` : labelOf(lab, i),
      tone: present[i] ? groupTone(i) : 'muted',
      opacity: present[i] ? 1 : 0.25,
    }),
  );
  const changes = shown
    .map((i, k) => `${t(labelOf(lab, i))}: ${n(start[i])} → ${n(last[k])}`)
    .join('; ');
  const quantity = sizeAxis ?? (rule.signed ? VALUE : SIZE);
  const subject = isNamed(lab)
    ? { pt: 'Os grupos', en: 'The groups' }
    : { pt: 'Os termos', en: 'The terms' };
  return (
    <Panel table={() => tableOfRun(lab, run)} notice={noticeOf(lab, run.stop)}>
      <TimeChart
        time={stepsAxis(lab)}
        y={{ domain: spanOf(values), label: isAlone ? `$${termOf(lab, shown[0])}$` : quantity }}
        lines={lines}
        run={lines.filter((_, k) => present[shown[k]])}
        starts={shown.map((i) => ({
          field: startName(groups[i]),
          name: labelOf(lab, i),
          tone: groupTone(i),
        }))}
        probe={([index]) =>
          Object.fromEntries(
            orbit.values.map((list, i) => [`group ${i}`, list[Math.round(index) - origin]]),
          )
        }
        description={{
          pt: pt`${subject} ao longo de ${lastStep(run)} passos. ${changes}.`,
          en: en`${subject} over ${lastStep(run)} steps. ${changes}.`,
        }}
      >
        <Readings run={run} />
      </TimeChart>
      {isNarrow && !isAlone && (
        <Legend items={shown.map((i) => ({ label: nameOf(lab, i, true), tone: groupTone(i) }))} />
      )}
    </Panel>
  );
}

export function Terms(): ReactNode {
  const lab = useLab(isSystem);
  const { run } = useAnalysis();
  const table = tableOfRun(lab, run);
  return <TablePanel table={table} most={31} digits={6} notice={noticeOf(lab, run.stop)} />;
}
