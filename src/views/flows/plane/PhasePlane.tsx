import { type ComponentProps, type ReactNode, useMemo, useState } from 'react';
import type { BasinCells } from '../../../engine/flows/basins';
import type { Interval } from '../../../engine/numerics/grid';
import { PhaseFrame, Trail } from '../../../lab/charts/PhaseFrame';
import { useLab } from '../../../lab/context';
import { Chooser } from '../../../lab/controls/Control';
import { Player } from '../../../lab/controls/Player';
import { Panel } from '../../../lab/panel/Panel';
import { both, en, listed, pt, tuple } from '../../../language/tags';
import type { Changes } from '../../../models/fields';
import { MOST_OTHER_ORBITS, startField, startsOf } from '../../../models/flow';
import { isFlow } from '../../../models/views';
import { DirectionField } from '../../../plots/arrows';
import { Button } from '../../../ui/Button';
import type { Tone } from '../../../ui/tone';
import { useFlow, useOutlook, useRuns } from '../shared/analysis';
import { CONTINUUM, extentOfContinuum, isolated, kindOf, variableAxis } from '../shared/names';
import type { Run } from '../shared/runs';
import { tableOfRuns } from '../shared/tables';
import { useFlowJob } from '../shared/useFlowJob';
import { BasinBorders, BasinKey, BasinShading, isDivided } from './Basins';
import { Nullclines } from './Nullclines';
import { Loop, Rests } from './phaseLayers';

/** How long the animation of a whole run lasts, in seconds. */
const PLAYING_TIME = 15;

interface PhasePlaneProps {
  /** What the axes cover, where they should not follow the orbits. */
  box?: readonly Interval[];
  /** Of the main orbit, where the accent would pass for the first variable's nullcline. */
  tone?: Tone;
  /** Further layers, under the orbits. */
  children?: ReactNode;
}

/** The plane of two variables; with more, the shadow of the orbits on two of them. */
export function PhasePlane({
  box: fixedBox,
  tone = 'accent',
  children,
}: PhasePlaneProps): ReactNode {
  const lab = useLab(isFlow);
  const { model, settings, change } = lab;
  const { spec, flow, rests } = useFlow();
  const runs = useRuns();
  const { main, others } = runs;
  const box = fixedBox ?? runs.box;
  const isPlane = flow.size === 2;
  const outlook = useOutlook();
  const [cells, setCells] = useState<BasinCells>(128);
  const basins = useFlowJob('basins', isPlane ? { spec, box, cells } : undefined);
  const names = model.variables.map(({ name }) => name);
  const [across, up] = isPlane
    ? [0, 1]
    : ['across', 'up'].map((axis) => names.indexOf(settings.choices[axis]));
  const axes = useMemo(() => [across, up], [across, up]);
  const fields = axes.map((variable) => startField(model.variables[variable]));
  const { tmax } = settings.numbers;
  const { fate, borders = [], continua = [], cycles: planeCycles = [] } = outlook.result ?? {};
  const cycles = !isPlane && fate?.kind === 'cycle' ? [fate.cycle] : planeCycles;

  const trailOf = ({ times, values }: Run): ComponentProps<typeof Trail> => ({
    times,
    xs: values[across],
    ys: values[up],
  });
  // A click keeps the orbit that was there, so that a portrait builds up.
  const keep = (): Changes => ({
    starts: startsOf(model, settings).slice(0, MOST_OTHER_ORBITS).flat(),
  });
  const shown = isolated(rests).filter(
    ({ type, stability }) => type !== 'collapse' || stability === 'stable',
  );
  const places = listed([
    ...shown.map((rest) => both`${tuple(rest.state)}: ${kindOf(rest)}`),
    ...continua.map((each) => both`${CONTINUUM}: ${extentOfContinuum(model, each)}`),
  ]);
  return (
    <Panel
      table={() => tableOfRuns(model, [main, ...others])}
      jobs={[runs.job, outlook, basins]}
      caption={{ pt: 'Clica para lançar outra órbita.', en: 'Click to start another orbit.' }}
      tools={
        <>
          {!isPlane && <Chooser name="across" />}
          {!isPlane && <Chooser name="up" />}
          {others.length > 0 && (
            <Button label={{ pt: 'Limpar', en: 'Clear' }} onClick={() => change({ starts: [] })} />
          )}
          <Player end={tmax} speed={tmax / PLAYING_TIME} stride={tmax / 100} />
        </>
      }
    >
      <PhaseFrame
        x={variableAxis(model, axes[0], box[axes[0]])}
        y={variableAxis(model, axes[1], box[axes[1]])}
        fields={fields}
        orbit={trailOf(main)}
        onClick={keep}
        description={{
          pt: pt`Plano de fase. A órbita acaba em ${tuple(main.last)}. Ciclos limite: ${cycles.length}. Equilíbrios: ${places}.`,
          en: en`Phase plane. The orbit ends at ${tuple(main.last)}. Limit cycles: ${cycles.length}. Equilibria: ${places}.`,
        }}
      >
        {isDivided(basins.result) && <BasinShading basins={basins.result} onCells={setCells} />}
        {isDivided(basins.result) && <BasinBorders borders={borders} />}
        {isPlane && <DirectionField rates={flow.rates} />}
        <Nullclines model={model} flow={flow} rests={rests} />
        {children}
        {others.map((run, k) => (
          <Trail key={k} {...trailOf(run)} tone="muted" width={1.1} />
        ))}
        <Trail {...trailOf(main)} tone={tone} width={1.8} />
        {cycles.map((cycle, k) => (
          <Loop key={k} cycle={cycle} axes={axes} />
        ))}
        <Rests rests={shown} axes={axes} />
      </PhaseFrame>
      <BasinKey basins={basins.result} />
    </Panel>
  );
}
