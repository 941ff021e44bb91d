import { type ReactNode, useMemo } from 'react';
import { distinctLandmarks } from '../../../engine/flows/branches';
import type { Equilibrium } from '../../../engine/flows/equilibrium';
import { observe } from '../../../engine/flows/flow';
import type { Interval } from '../../../engine/numerics/grid';
import { DIAGRAM_CURSOR, ParameterPlot } from '../../../lab/charts/ParameterPlot';
import { useLab } from '../../../lab/context';
import { Chooser } from '../../../lab/controls/Control';
import { Panel } from '../../../lab/panel/Panel';
import type { PanelView } from '../../../lab/view';
import { both, en, listed, pt } from '../../../language/tags';
import { resolve } from '../../../models/fields';
import { isFlow } from '../../../models/views';
import { Marker } from '../../../plots/marks';
import { largestOf, topFor } from '../../../plots/scale';
import { useWords } from '../../../ui/useWords';
import { useFlow } from './analysis';
import { Diagram, heightsOf, type Quantity } from './branchLayers';
import { fillOf, isolated, variableAxis, variableTone } from './names';
import { isBifurcation, LANDMARKS, type Sweep, useSweep } from './sweep';
import { tableOfSweep } from './tables';

const NO_BRANCHES = {
  ends: {
    pt: 'Não há equilíbrios isolados: a curva mostra onde acaba esta órbita.',
    en: 'There are no isolated equilibria: the curve shows where this orbit ends.',
  },
  endless: {
    pt: 'Não há equilíbrios isolados para mostrar.',
    en: 'There are no isolated equilibria to show.',
  },
};

/**
 * The frame of a variable, widened for cycles and for branches, unless these run off to
 * infinity or repeat without end. A frame that starts at zero has nothing below it worth seeing.
 */
function extentOf(
  [from, to]: Interval,
  { branches, bands, endings }: Sweep,
  variable: number,
  isWavy: boolean,
): Interval {
  const heights = [
    ...endings.map(({ state }) => state?.[variable] ?? 0),
    ...(isWavy ? [] : branches)
      .flatMap((branch) => heightsOf(branch, variable))
      .filter((height) => from < 0 || height >= 0),
    ...bands.flatMap(({ ranges }) => ranges.flatMap((range) => range[variable])),
  ];
  const reach = endings.length ? Infinity : 4 * (to - from);
  const [low, high] = [largestOf(heights.map((height) => -height)), largestOf(heights)];
  return [
    -low < Math.min(0, from) && low < reach ? -topFor(low) : from,
    high > to && high < reach ? topFor(high) : to,
  ];
}

function BranchDiagram({ quantity }: { quantity: Quantity }): ReactNode {
  const lab = useLab(isFlow);
  const { model, settings } = lab;
  const { t } = useWords();
  const { spec, flow, rests } = useFlow();
  const { sweep, jobs } = useSweep();
  const name = settings.choices.sweep;
  const value = settings.numbers[name];

  const isCatch = quantity === 'catch';
  const [from, to] = isCatch ? [0, 0] : resolve(model.variables[quantity].frame, settings);
  const isWavy = !isCatch && flow.waves[quantity];
  const domain = useMemo(
    (): Interval =>
      isCatch
        ? [0, topFor(1.15 * largestOf(...sweep.branches.map(({ catches }) => catches)))]
        : extentOf([from, to], sweep, quantity, isWavy),
    [isCatch, from, to, sweep, quantity, isWavy],
  );
  const up = isCatch
    ? { domain, label: t({ pt: 'captura em equilíbrio', en: 'catch at equilibrium' }) }
    : variableAxis(model, quantity, domain);
  const heightOf = ({ state, type }: Equilibrium): number =>
    isCatch ? (type === 'collapse' ? 0 : observe(spec, model.catchRate!)(state)) : state[quantity];

  const thresholds = listed(
    distinctLandmarks(sweep.landmarks)
      .filter(isBifurcation)
      .map(({ kind, parameter }) => both`${parameter}: ${LANDMARKS[kind]}`),
  );
  return (
    <Panel
      table={() => tableOfSweep(model, spec, name, sweep)}
      jobs={jobs}
      notice={
        sweep.endings.length
          ? NO_BRANCHES[sweep.endings.some(({ state }) => state) ? 'ends' : 'endless']
          : undefined
      }
      tools={
        <>
          {!isCatch && model.variables.length > 1 && <Chooser name="shown" />}
          {model.parameters.length > 1 && (
            <Chooser name="sweep" also={settings.lists.compare && { compare: [] }} />
          )}
        </>
      }
    >
      <ParameterPlot
        name={name}
        cursor={DIAGRAM_CURSOR}
        x={{ live: true }}
        y={up}
        description={{
          pt: pt`Os equilíbrios ao longo do parâmetro: estáveis a cheio, instáveis a tracejado. Limiares: ${thresholds}.`,
          en: en`The equilibria along the parameter: stable ones solid, unstable ones dashed. Thresholds: ${thresholds}.`,
        }}
      >
        <Diagram
          sweep={sweep}
          quantity={quantity}
          tone={isCatch || model.variables.length === 1 ? 'accent' : variableTone(quantity)}
        />
        {isolated(rests)
          .filter(
            (rest) => rest.stability === 'stable' || (rest.type !== 'collapse' && heightOf(rest)),
          )
          .map((rest, k) => (
            <Marker key={k} x={value} y={heightOf(rest)} fill={fillOf(rest)} />
          ))}
      </ParameterPlot>
    </Panel>
  );
}

export function Branches(): ReactNode {
  const { model, settings } = useLab(isFlow);
  const shown = model.variables.findIndex(({ name }) => name === settings.choices.shown);
  return <BranchDiagram quantity={Math.max(0, shown)} />;
}

export const lastingCatch: PanelView = {
  title: { pt: 'Captura', en: 'Catch' },
  View: () => <BranchDiagram quantity="catch" />,
};
