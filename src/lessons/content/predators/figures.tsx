import { type ReactNode, useState } from 'react';
import type { BasinCells } from '../../../engine/flows/basins';
import { PhaseFrame, Trail } from '../../../lab/charts/PhaseFrame';
import { TimeChart } from '../../../lab/charts/TimeChart';
import { useLab } from '../../../lab/context';
import { en, pt, tuple } from '../../../language/tags';
import { YEARS } from '../../../models/fisheries/stock';
import { isFlow } from '../../../models/views';
import { DirectionField } from '../../../plots/arrows';
import { Marker } from '../../../plots/marks';
import { BasinKey, BasinShading, isDivided } from '../../../views/flows/plane/Basins';
import { Nullclines } from '../../../views/flows/plane/Nullclines';
import { Loop } from '../../../views/flows/plane/phaseLayers';
import { useFlow, useOutlook, useRuns } from '../../../views/flows/shared/analysis';
import { variableAxis, variableTone } from '../../../views/flows/shared/names';
import { useFlowJob } from '../../../views/flows/shared/useFlowJob';

const AXES = [0, 1];

/** The prey alone, so that the predators can still be sketched. */
export function Sardines(): ReactNode {
  const { tmax } = useLab().settings.numbers;
  const { main, box } = useRuns();
  return (
    <TimeChart
      time={{ until: tmax, label: YEARS }}
      y={{ domain: box[0], label: { pt: 'sardinhas (un. relativas)', en: 'sardines (relative)' } }}
      lines={[{ xs: main.times, ys: main.values[0], tone: variableTone(0), isPlayed: true }]}
      description={{
        pt: 'As sardinhas sobem e descem, em ondas sempre iguais.',
        en: 'The sardines rise and fall, in waves that are all alike.',
      }}
    />
  );
}

/** The phase plane with only its orbits: the model's page also names each kind of equilibrium. */
export function Plane({ under, children }: { under?: ReactNode; children?: ReactNode }): ReactNode {
  const { model } = useLab(isFlow);
  const { flow } = useFlow();
  const { main, others, box } = useRuns();
  const [first, ...rest] = [main, ...others].map(({ times, values: [xs, ys] }) => ({
    times,
    xs,
    ys,
  }));
  const [from, to] = [main.values.map(([value]) => value), main.last].map(tuple);
  return (
    <PhaseFrame
      x={variableAxis(model, 0, box[0])}
      y={variableAxis(model, 1, box[1])}
      fields={['x0', 'y0']}
      orbit={first}
      description={{
        pt: pt`Plano de fase. A órbita roda no sentido contrário ao dos ponteiros, de ${from} até ${to}.`,
        en: en`Phase plane. The orbit turns anticlockwise, from ${from} to ${to}.`,
      }}
    >
      {under}
      <DirectionField rates={flow.rates} />
      {rest.map((trail, k) => (
        <Trail key={k} {...trail} tone="muted" width={1.1} />
      ))}
      <Trail {...first} tone="accent" width={1.8} />
      {children}
    </PhaseFrame>
  );
}

export function PlaneWithLines(): ReactNode {
  const { model } = useLab(isFlow);
  const { flow, rests } = useFlow();
  const [x, y] = rests.find(({ state }) => !state.includes(0))!.state;
  return (
    <Plane under={<Nullclines model={model} flow={flow} rests={rests} />}>
      <Marker x={x} y={y} label={{ pt: 'equilíbrio', en: 'equilibrium' }} side="above-right" />
    </Plane>
  );
}

export function PlaneWithCycle({ under }: { under?: ReactNode }): ReactNode {
  const { result } = useOutlook();
  return (
    <>
      <Plane under={under}>
        {result?.cycles.map((cycle, k) => (
          <Loop key={k} cycle={cycle} axes={AXES} />
        ))}
      </Plane>
      {!result && <div aria-busy="true" />}
    </>
  );
}

export function PlaneWithBasin(): ReactNode {
  const { spec } = useFlow();
  const { box } = useRuns();
  const [cells, setCells] = useState<BasinCells>(128);
  const { result } = useFlowJob('basins', { spec, box, cells });
  return (
    <>
      <PlaneWithCycle
        under={isDivided(result) && <BasinShading basins={result} onCells={setCells} />}
      />
      <BasinKey basins={result} />
      {!result && <div aria-busy="true" />}
    </>
  );
}
