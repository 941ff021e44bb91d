import { type ReactNode, useMemo } from 'react';
import { OUTCOMES } from '../../engine/maps/plane';
import { HARVEST } from '../../engine/maps/response';
import type { Timing } from '../../engine/maps/timing';
import type { HarvestModel } from '../../models/harvest/harvest';
import { specOf } from '../../models/map';
import type { Point } from '../../plots/frame';
import { Handle } from '../../plots/Handle';
import { Legend } from '../../plots/Legend';
import { Plot } from '../../plots/Plot';
import type { Table } from '../../ui/DataTable';
import { useTheme } from '../../ui/preferences';
import { useWords } from '../../ui/useWords';
import { nearestAllowed, parameterAxis } from '../axes';
import { useLab } from '../context';
import type { PanelKind } from '../kind';
import { KEY, legendOf, type Shade } from '../map/fateKey';
import { Cells, plane, tableOf, usePlaneCells } from '../map/OutcomePlane';
import { useMapJob } from '../map/useMapJob';
import { Panel } from '../panel/Panel';
import { HYDRA } from './look';

const MOMENT = 'theta';

/** A stronger shade of the equilibrium's colour, since it is one kind of equilibrium. */
const HYDRA_KEY: Shade = { label: HYDRA, light: [64, 160, 146], dark: [48, 140, 128] };

const HYDRA_SHADES = [undefined, HYDRA_KEY];

function withHydra(timing: Timing | undefined): Table {
  const { columns, rows } = tableOf(timing);
  return {
    columns: [...columns, 'hydra'],
    rows: rows.map((row, i) => [...row, timing!.hydra[i]]),
  };
}

function TimingMap(): ReactNode {
  const lab = useLab<HarvestModel>();
  const { model, settings, change } = lab;
  const words = useWords();
  const { t } = words;
  const { theme } = useTheme();
  const [x, y] = [HARVEST, MOMENT].map((name) => parameterAxis(lab, name, words));
  const { rule, parameters } = specOf(model, settings);
  const cells = usePlaneCells();
  const job = useMapJob('timing', {
    rule,
    parameters: { ...parameters, [HARVEST]: 0, [MOMENT]: 0 },
    start: settings.numbers.x0,
    across: { parameter: HARVEST, range: x.domain, cells: cells[0] },
    up: { parameter: MOMENT, range: y.domain, cells: cells[1] },
  });
  const { result } = job;
  const keys = useMemo(
    () => [
      ...(result?.hydra.includes(1) ? [HYDRA_KEY] : []),
      ...OUTCOMES.filter((_, i) => result?.outcomes.includes(i)).map((outcome) => KEY[outcome]),
    ],
    [result],
  );
  const pick = ([harvest, moment]: Point): void =>
    change({
      [HARVEST]: nearestAllowed(lab, HARVEST, harvest),
      [MOMENT]: nearestAllowed(lab, MOMENT, moment),
    });
  const found = keys.map(({ label }) => t(label)).join(', ');
  return (
    <Panel table={() => withHydra(result)} jobs={[job]}>
      <Plot
        x={x}
        y={y}
        onPick={pick}
        description={t({
          pt: `O destino da população para cada captura e cada momento: ${found}.`,
          en: `The fate of the population for each harvest and each moment: ${found}.`,
        })}
      >
        {result && <Cells plane={result} />}
        {result && <Cells plane={{ ...result, outcomes: result.hydra }} shades={HYDRA_SHADES} />}
        <Handle
          x={settings.numbers[HARVEST]}
          y={settings.numbers[MOMENT]}
          moves="both"
          tone="ink"
          label={t({ pt: 'Ponto no mapa de destinos', en: 'Point on the map of fates' })}
          onMove={pick}
        />
      </Plot>
      <Legend items={legendOf(keys, theme)} />
    </Panel>
  );
}

export const timing: PanelKind = { title: plane.title, View: TimingMap };
