import { memo, type ReactNode, useMemo } from 'react';
import type { SystemBranch } from '../../../engine/maps/several/branches';
import type { SystemSweep } from '../../../engine/maps/several/sweep';
import { boundsOf, type Interval } from '../../../engine/numerics/grid';
import { DIAGRAM_CURSOR, ParameterPlot } from '../../../lab/charts/ParameterPlot';
import { lookOf, STABILITY } from '../../../lab/charts/stability';
import { useLab } from '../../../lab/context';
import { Chooser } from '../../../lab/controls/Control';
import { Panel } from '../../../lab/panel/Panel';
import { en, pt } from '../../../language/tags';
import { topsOf } from '../../../models/system';
import { isSystem } from '../../../models/views';
import { Scatter } from '../../../plots/canvases';
import { Legend, type LegendItem } from '../../../plots/Legend';
import { Band, Curve } from '../../../plots/marks';
import { useAnalysis } from './analysis';
import { groupAxis, groupTone, isNamed, spanOf } from './names';
import { tableOfBranches } from './tables';
import { familyOf, useBranches, useSystemJob } from './useSystemJob';

const RUN = { columns: 400, transient: 3000, recorded: 48 };

/** Curves of equilibria, dashed where unstable. `stretch` rescales the parameter. */
export const BranchCurves = memo(function BranchCurves(props: {
  branches: readonly SystemBranch[];
  variable: number;
  stretch?: number;
}): ReactNode {
  const { branches, variable, stretch = 1 } = props;
  return [...branches]
    .sort((a, b) => +a.isStable - +b.isStable)
    .map(({ parameters, states, isStable, isCentre }, k) => (
      <Curve
        key={k}
        xs={parameters.map((value) => value * stretch)}
        ys={states.map((state) => state[variable])}
        tone={groupTone(variable)}
        {...lookOf(isCentre ? 'centre' : isStable).pen}
      />
    ));
});

/** The stretches of the parameter over which the orbit stops. */
function stoppedRanges({ values, stops }: SystemSweep): Interval[] {
  const half = (values[1] - values[0]) / 2;
  const ranges: [number, number][] = [];
  values.forEach((value, k) => {
    if (stops[k] && stops[k - 1]) ranges.at(-1)![1] = value + half;
    else if (stops[k]) ranges.push([value - half, value + half]);
  });
  return ranges;
}

const LongRun = memo(function LongRun({
  sweep,
  variable,
}: {
  sweep: SystemSweep;
  variable: number;
}): ReactNode {
  const ys = sweep.visits[variable];
  const xs = useMemo(
    () => ys.map((_, k) => sweep.values[Math.floor(k / RUN.recorded)]),
    [sweep, ys],
  );
  return (
    <>
      <Scatter xs={xs} ys={ys} tone="ink" />
      {stoppedRanges(sweep).map((range, k) => (
        <Band key={k} x={range} tone="warning" opacity={0.1} />
      ))}
    </>
  );
});

const VISITS: LegendItem = {
  label: { pt: pt`após ${RUN.transient} passos`, en: en`after ${RUN.transient} steps` },
  tone: 'ink',
};
const FAILS = {
  label: { pt: 'com este início, a regra falha', en: 'from this start, the rule fails' },
  colour: 'var(--warning-wash)',
};

/** A typed rule may also outgrow the computer's numbers, which is no fault of the rule. */
const STOPS = {
  ...FAILS,
  label: { pt: 'com este início, o cálculo falha', en: 'from this start, the computation fails' },
};

export function Sweep(): ReactNode {
  const lab = useLab(isSystem);
  const { model, settings } = lab;
  const { start } = useAnalysis();
  const name = settings.choices.sweep;
  const { shown = model.groups[0].name } = settings.choices;
  const variable = model.groups.findIndex((group) => group.name === shown);
  const along = useBranches(name);
  const runs = useSystemJob('sweep', { ...familyOf(lab, name), start, ...RUN });
  const [branches, sweep] = [along.result?.branches, runs.result];
  const usual = topsOf(model, settings)[variable];
  const bounds = useMemo(() => sweep?.visits.map(boundsOf), [sweep])?.[variable] ?? [];
  // A run to infinity would flatten the rest, and what is left of a fading one is nothing to fit.
  const ends = bounds
    .filter((end) => Math.abs(end) > 1e-3 * usual && Number.isFinite(end))
    .map((end) => Math.sign(end) * Math.min(Math.abs(end), 5 * usual));
  const domain = spanOf([ends.length ? ends : [usual]]);
  const tone = groupTone(variable);
  const kinds: LegendItem[] = [
    { label: STABILITY.stable.name, tone, shape: 'line' },
    { label: STABILITY.unstable.name, tone, shape: 'dashed' },
  ];
  if (branches?.some(({ isCentre }) => isCentre)) {
    kinds.push({ label: STABILITY.centre.name, tone, shape: 'dotted' });
  }
  return (
    <Panel
      table={() => tableOfBranches(lab, name, branches ?? [])}
      jobs={[along, runs]}
      tools={
        <>
          {'shown' in settings.choices && <Chooser name="shown" />}
          <Chooser name="sweep" />
        </>
      }
    >
      <ParameterPlot
        name={name}
        cursor={DIAGRAM_CURSOR}
        y={groupAxis(lab, variable, domain)}
        description={{
          pt: 'Diagrama de bifurcação: os equilíbrios, e os valores visitados a longo prazo, para cada valor do parâmetro.',
          en: 'Bifurcation diagram: the equilibria, and the values visited in the long run, for each value of the parameter.',
        }}
      >
        {sweep && <LongRun sweep={sweep} variable={variable} />}
        {branches && <BranchCurves branches={branches} variable={variable} />}
      </ParameterPlot>
      <Legend
        items={[
          ...(branches?.length === 0 ? [] : kinds),
          VISITS,
          ...(sweep?.stops.some(Boolean) ? [isNamed(lab) ? FAILS : STOPS] : []),
        ]}
      />
    </Panel>
  );
}
