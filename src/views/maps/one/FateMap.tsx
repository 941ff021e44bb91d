import { type ReactNode, useCallback, useState } from 'react';
import { OUTCOMES, type Plane, type PlaneRequest } from '../../../engine/maps/one/plane';
import { cellCentres } from '../../../engine/numerics/grid';
import { findNumberField, parameterAxis, rangeHolding, setPicked } from '../../../lab/axes';
import { useLab } from '../../../lab/context';
import { useIsInView } from '../../../lab/Follow';
import { useIsExporting } from '../../../lab/panel/exporting';
import { HEADINGS, symbolHeading } from '../../../lab/panel/headings';
import { en, listed, pt } from '../../../language/tags';
import { specOf } from '../../../models/map';
import { isMap } from '../../../models/views';
import { paintCells, type Painter, Raster } from '../../../plots/canvases';
import type { Point } from '../../../plots/frame';
import { Handle } from '../../../plots/Handle';
import { Legend, type LegendItem } from '../../../plots/Legend';
import { Plot } from '../../../plots/Plot';
import { useTheme } from '../../../ui/preferences';
import type { Table } from '../../../ui/table';
import { KEY, type Shade } from './fateKey';

export const FATE_MAP = { pt: 'Mapa de destinos', en: 'Map of fates' };

/** The fine map takes a good part of a second, so it waits until the panel has been in view. */
const CELLS = { fine: [200, 120], rough: [24, 16] };

function usePlaneCells(): number[] {
  const [wasInView, setWasInView] = useState(false);
  const [isInView, isExporting] = [useIsInView(), useIsExporting()];
  if ((isInView || isExporting) && !wasInView) setWasInView(true);
  return wasInView ? CELLS.fine : CELLS.rough;
}

/** The plane of two parameters. Their current values are left out, so moving them asks for nothing new. */
export function usePlaneRequest(across: string, up: string): PlaneRequest {
  const lab = useLab(isMap);
  const { numbers } = lab.settings;
  const { rule, parameters } = specOf(lab.model, lab.settings);
  const cells = usePlaneCells();
  const [x, y] = [across, up].map((parameter, i) => ({
    parameter,
    range: rangeHolding(findNumberField(lab, parameter), numbers[parameter]),
    cells: cells[i],
  }));
  return {
    rule,
    parameters: { ...parameters, [across]: 0, [up]: 0 },
    start: numbers.x0,
    across: x,
    up: y,
  };
}

const SHADES = OUTCOMES.map((outcome) => KEY[outcome]);

export const shadesIn = (plane: Plane | undefined): Shade[] =>
  SHADES.filter((_, i) => plane?.outcomes.includes(i));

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
      const colours = shades.map((shade) => shade && [...shade[theme], 255]);
      paintCells(pixels, outcomes, across.cells, colours);
    },
    [across, outcomes, shades, theme],
  );
  return (
    <Raster x={across.range} y={up.range} columns={across.cells} rows={up.cells} paint={paint} />
  );
}

export function tableOf(across: string, up: string, plane: Plane | undefined): Table {
  const head = {
    columns: [across, up, 'outcome'],
    headings: [symbolHeading(across), symbolHeading(up), HEADINGS.outcome],
  };
  if (!plane) return { ...head, rows: [] };
  const words = OUTCOMES.map((id) => ({ id, name: KEY[id].label }));
  const [xs, ys] = [plane.across, plane.up].map(({ range, cells }) => cellCentres(range, cells));
  return {
    ...head,
    rows: Array.from(plane.outcomes, (outcome, i) => [
      xs[i % xs.length],
      ys[Math.floor(i / xs.length)],
      words[outcome],
    ]),
  };
}

interface FateMapProps {
  across: string;
  up: string;
  /** The shades that appear in it, and any other keys. */
  shades: readonly Shade[];
  more?: LegendItem | false;
  /** Its `Cells`, and any other layers. */
  children: ReactNode;
}

/** The plane of two parameters, with a point that sets them both. */
export function FateMap({ across, up, shades, more, children }: FateMapProps): ReactNode {
  const lab = useLab(isMap);
  const [x, y] = [across, up].map((name) => parameterAxis(lab, name));
  const { theme } = useTheme();
  const found = listed(shades.map(({ label }) => label));
  const whose = specOf(lab.model, lab.settings).rule.signed
    ? { pt: 'da sucessão', en: 'of the sequence' }
    : { pt: 'da população', en: 'of the population' };
  const description = {
    pt: pt`O destino ${whose} para cada par de valores: ${found}.`,
    en: en`The fate ${whose} for each pair of values: ${found}.`,
  };
  const keys = shades.map((each) => ({ label: each.label, colour: `rgb(${each[theme].join()})` }));
  const pick = ([toX, toY]: Point): void => setPicked(lab, { [across]: toX, [up]: toY });
  return (
    <>
      <Plot x={x} y={y} onPick={pick} description={description}>
        {children}
        <Handle
          x={lab.settings.numbers[across]}
          y={lab.settings.numbers[up]}
          moves="both"
          tone="ink"
          label={{ pt: 'Ponto no mapa de destinos', en: 'Point on the map of fates' }}
          onMove={pick}
        />
      </Plot>
      <Legend items={[...keys, more]} />
    </>
  );
}
