import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { OUTCOMES, type Plane } from '../../engine/maps/plane';
import { cellCentres } from '../../engine/numerics/grid';
import { type MapModel, specOf } from '../../models/map';
import { type Painter, Raster } from '../../plots/canvases';
import type { Point } from '../../plots/frame';
import { Handle } from '../../plots/Handle';
import { Legend } from '../../plots/Legend';
import { Curve } from '../../plots/marks';
import { outline } from '../../plots/outline';
import { Plot } from '../../plots/Plot';
import type { Table } from '../../ui/DataTable';
import { useTheme } from '../../ui/preferences';
import { Select } from '../../ui/choices';
import { useWords } from '../../ui/useWords';
import { nearestAllowed, parameterAxis } from '../axes';
import { useLab } from '../context';
import type { PanelKind } from '../kind';
import { Panel } from '../panel/Panel';
import { useIsInView } from '../Unhurried';
import { KEY, legendOf, type Shade } from './fateKey';
import { useMapJob } from './useMapJob';
import { type ChoiceField, resolve } from '../../models/fields';

/** The fine map takes a good part of a second, so it waits until the panel has been in view. */
const CELLS = { fine: [200, 120], rough: [24, 16] };

export function usePlaneCells(): number[] {
  const [wasInView, setWasInView] = useState(false);
  if (useIsInView() && !wasInView) setWasInView(true);
  return wasInView ? CELLS.fine : CELLS.rough;
}

const SHADES = OUTCOMES.map((outcome) => KEY[outcome]);

/** Each cell in the shade of its outcome, or clear where that has none. */
export function Cells({
  plane,
  shades = SHADES,
}: {
  plane: Plane;
  shades?: readonly (Shade | undefined)[];
}): ReactNode {
  const { across, up, outcomes } = plane;
  const { theme } = useTheme();
  const paint = useCallback<Painter>(
    (pixels) => {
      const colours = shades.map((shade) => (shade ? [...shade[theme], 255] : []));
      outcomes.forEach((outcome, i) => {
        const row = up.cells - 1 - Math.floor(i / across.cells);
        pixels.set(colours[outcome], 4 * (row * across.cells + (i % across.cells)));
      });
    },
    [across, up, outcomes, shades, theme],
  );
  return (
    <Raster x={across.range} y={up.range} columns={across.cells} rows={up.cells} paint={paint} />
  );
}

export function tableOf(plane: Plane | undefined): Table {
  if (!plane) return { columns: ['outcome'], rows: [] };
  const [xs, ys] = [plane.across, plane.up].map(({ range, cells }) => cellCentres(range, cells));
  return {
    columns: [plane.across.parameter, plane.up.parameter, 'outcome'],
    rows: Array.from(plane.outcomes, (outcome, i) => [
      xs[i % xs.length],
      ys[Math.floor(i / xs.length)],
      OUTCOMES[outcome],
    ]),
  };
}

/** The menu of one axis. Choosing the other axis's parameter swaps the two. */
function AxisChooser({ name, other }: { name: string; other: string }): ReactNode {
  const { model, settings, change } = useLab();
  const { meaning, options } = model.fields.find((field) => field.name === name) as ChoiceField;
  const { [name]: own, [other]: others } = settings.choices;
  return (
    <Select
      label={resolve(meaning, settings)}
      value={own}
      options={options}
      onChange={(id) => change({ [name]: id, [other]: id === others ? own : others })}
    />
  );
}

function OutcomePlane(): ReactNode {
  const lab = useLab<MapModel>();
  const { model, settings, change } = lab;
  const words = useWords();
  const { t } = words;
  const { theme } = useTheme();
  const { across, up } = settings.choices;
  const [x, y] = [across, up].map((name) => parameterAxis(lab, name, words));
  const { rule, parameters } = specOf(model, settings);
  const cells = usePlaneCells();
  const job = useMapJob('plane', {
    rule,
    parameters: { ...parameters, [across]: 0, [up]: 0 },
    start: settings.numbers.x0,
    across: { parameter: across, range: x.domain, cells: cells[0] },
    up: { parameter: up, range: y.domain, cells: cells[1] },
  });
  const { answered } = job;
  const plane =
    answered?.across.parameter === across && answered.up.parameter === up ? job.result : undefined;
  const present = useMemo(() => OUTCOMES.filter((_, i) => plane?.outcomes.includes(i)), [plane]);
  const proved = useMemo(() => {
    if (!model.provedGlobal || !answered) return undefined;
    const { across, up, parameters } = answered;
    const holds = (x: number, y: number): boolean =>
      model.provedGlobal!({ ...parameters, [across.parameter]: x, [up.parameter]: y });
    return outline(holds, across.range, up.range);
  }, [model, answered]);
  const hasProof = plane && proved && proved.xs.length > 0;

  const pick = ([toX, toY]: Point): void =>
    change({ [across]: nearestAllowed(lab, across, toX), [up]: nearestAllowed(lab, up, toY) });
  const found = present.map((outcome) => t(KEY[outcome].label)).join(', ');
  return (
    <Panel
      table={() => tableOf(plane)}
      jobs={[job]}
      tools={
        <>
          <AxisChooser name="across" other="up" />
          <AxisChooser name="up" other="across" />
        </>
      }
    >
      <Plot
        x={x}
        y={y}
        onPick={pick}
        description={t({
          pt: `O destino da população para cada par de valores: ${found}.`,
          en: `The fate of the population for each pair of values: ${found}.`,
        })}
      >
        {plane && <Cells plane={plane} />}
        {hasProof && <Curve {...proved} tone="paper" width={4} />}
        {hasProof && <Curve {...proved} tone="accent" width={2} />}
        <Handle
          x={settings.numbers[across]}
          y={settings.numbers[up]}
          moves="both"
          tone="ink"
          label={t({ pt: 'Ponto no mapa de destinos', en: 'Point on the map of fates' })}
          onMove={pick}
        />
      </Plot>
      <Legend
        items={[
          ...legendOf(
            present.map((outcome) => KEY[outcome]),
            theme,
          ),
          ...(hasProof
            ? [
                {
                  label: { pt: 'estabilidade global provada', en: 'proved globally stable' },
                  colour: 'var(--accent)',
                  shape: 'line' as const,
                },
              ]
            : []),
        ]}
      />
    </Panel>
  );
}

export const plane: PanelKind = {
  title: { pt: 'Mapa de destinos', en: 'Map of fates' },
  View: OutcomePlane,
};
