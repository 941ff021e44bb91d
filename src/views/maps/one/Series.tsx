import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Orbit } from '../../../engine/maps/one/orbit';
import type { Line } from '../../../lab/charts/LinePlot';
import { TimeChart } from '../../../lab/charts/TimeChart';
import { useLab } from '../../../lab/context';
import { Chooser } from '../../../lab/controls/Control';
import { Panel } from '../../../lab/panel/Panel';
import { useHidesOutcome } from '../../../lab/panel/Slot';
import { TablePanel } from '../../../lab/panel/TablePanel';
import { both, en, pt } from '../../../language/tags';
import type { MapModel } from '../../../models/map';
import { isMap } from '../../../models/views';
import { Label, roomFor } from '../../../plots/Label';
import { Guide, type Pen } from '../../../plots/marks';
import type { Table } from '../../../ui/table';
import { inTone } from '../../../ui/Tex';
import { series as seriesTone } from '../../../ui/tone';
import { useWords } from '../../../ui/useWords';
import { type MapAnalysis, useAnalysis } from './analysis';
import { clockOf, letterOf } from './letter';
import { describeStop } from './words';

/** Past so many steps an orbit is dots alone. */
const MOST_JOINED = 400;

const TWIN_TONE = seriesTone(1);
const otherTone = (index: number): Pen['tone'] => seriesTone(index + 2);

function termsOf({ orbit, others, twin }: MapAnalysis, model: MapModel): Table {
  const term = letterOf(model, 'n');
  const orbits = [orbit, ...others, ...(twin ? [twin] : [])];
  const length = Math.max(...orbits.map(({ values }) => values.length));
  return {
    columns: ['n', 'x', ...others.map((_, i) => `x_${i + 2}`), ...(twin ? ['twin'] : [])],
    headings: [
      `$${clockOf(model)}$`,
      `$${term}$`,
      ...others.map((_, i) => `$${inTone(term, otherTone(i))}$`),
      ...(twin ? [{ pt: 'gémea', en: 'twin' }] : []),
    ],
    rows: Array.from({ length }, (_, step) => [
      (model.origin ?? 0) + step,
      ...orbits.map(({ values }) => values[step]),
    ]),
  };
}

export function Series(): ReactNode {
  const lab = useLab(isMap);
  const { n } = useWords();
  const analysis = useAnalysis();
  const { orbit, others, twin, equilibria, bottom, top } = analysis;
  const { origin = 0 } = lab.model;
  const { x0, steps } = lab.settings.numbers;
  const { values } = orbit;
  const stop = [orbit, ...others].find((each) => each.stop)?.stop;
  // Before the run starts, the equilibria would give away where it ends.
  const isAtStart = useStore(lab.store, ({ moment }) => moment === 0);
  const levels =
    useHidesOutcome() || isAtStart
      ? []
      : equilibria.filter(({ x }) => x !== 0 && x >= bottom && x <= top);
  const [first, last] = [x0, values[values.length - 1]];
  const lineOf = ({ values }: Orbit, tone: Pen['tone']): Line => ({
    ys: values,
    tone,
    width: 1.4,
    opacity: 0.8,
    dots: 4,
    isPlayed: true,
    isScattered: steps - origin > MOST_JOINED,
  });
  const rest = others.map((other, i) => ({
    ...lineOf(other, otherTone(i)),
    label: `$${letterOf(lab.model, origin)}$ = ${n(other.values[0])}`,
  }));
  const subject = analysis.map.isSigned
    ? { pt: 'A sucessão', en: 'The sequence' }
    : { pt: 'A população', en: 'The population' };
  const main = { ...lineOf(orbit, 'accent'), width: 1.8, opacity: 1, dots: 6 };
  return (
    <Panel
      table={() => termsOf(analysis, lab.model)}
      tools={<Chooser name="twin" />}
      notice={stop && describeStop(stop, lab.model)}
    >
      <TimeChart
        time={{
          until: steps,
          label: both`${lab.model.axes.time}, $${clockOf(lab.model)}$`,
          integer: true,
        }}
        y={{
          domain: [bottom, top],
          label: both`${lab.model.axes.population}, $${letterOf(lab.model, 'n')}$`,
          link: 'population',
        }}
        margins={{ right: Math.max(1.9, roomFor(rest.map(({ label }) => ({ text: label })))) }}
        lines={[main, ...(twin ? [lineOf(twin, TWIN_TONE)] : []), ...rest]}
        run={[main]}
        levels={levels.map(({ x, stability }) => ({
          y: x,
          stability,
          label: `$${letterOf(lab.model)}^*$`,
        }))}
        starts={[{ field: 'x0' }]}
        behind={bottom < 0 && <Guide y={0} />}
        description={{
          pt: pt`${subject} ao longo de ${values.length - 1} passos: começa em ${first} e acaba em ${last}.`,
          en: en`${subject} over ${values.length - 1} steps: it starts at ${first} and ends at ${last}.`,
        }}
      >
        {twin && (
          <Label
            x={steps}
            y={top}
            side="below-left"
            tone={TWIN_TONE}
            text={{ pt: 'gémea: começa a $10^{-6}$', en: 'twin: starts $10^{-6}$ away' }}
          />
        )}
      </TimeChart>
    </Panel>
  );
}

export function Terms(): ReactNode {
  const analysis = useAnalysis();
  const { stop } = analysis.orbit;
  const { model } = useLab(isMap);
  const table = termsOf(analysis, model);
  return (
    <TablePanel
      table={table}
      most={65}
      digits={analysis.twin ? 8 : 6}
      notice={stop && describeStop(stop, model)}
    />
  );
}
