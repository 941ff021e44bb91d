import type { ReactNode } from 'react';
import { setPicked } from '../../../lab/axes';
import { STABILITY } from '../../../lab/charts/stability';
import { toneOf, useLab } from '../../../lab/context';
import { Panel } from '../../../lab/panel/Panel';
import type { PanelView } from '../../../lab/view';
import { both, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { resolve, withChanges } from '../../../models/fields';
import { reproductionOf, topsOf } from '../../../models/system';
import { isSystem } from '../../../models/views';
import { clamp, type Point, roundFor, useFrame } from '../../../plots/frame';
import { Handle } from '../../../plots/Handle';
import { Label } from '../../../plots/Label';
import { Band, Guide, Marker } from '../../../plots/marks';
import { Plot } from '../../../plots/Plot';
import { widthOf } from '../../../plots/RichText';
import { type Axis, topFor } from '../../../plots/scale';
import { useWords } from '../../../ui/useWords';
import { useAnalysis } from './analysis';
import { groupTone, labelOf } from './names';
import { besideOne } from './settling';
import { BranchCurves } from './Sweep';
import { tableOfBranches } from './tables';
import { useBranches } from './useSystemJob';

const USUAL_TOP = 5;
const SYMBOL = 'ℛ₀';

interface Scale {
  value: number;
  /** What ℛ₀ is when its lever is 1. */
  perUnit: number;
  axis: Axis;
  description: Text;
  /** Moves the lever so that ℛ₀ has the value picked. */
  pick: (point: Point) => void;
}

function useScale(): Scale {
  const lab = useLab(isSystem);
  const { reproduction } = useAnalysis();
  const { lever, meaning, above, below } = lab.model.reproduction!;
  const value = reproduction!;
  const perUnit = reproductionOf(lab.model, withChanges(lab.settings, { [lever]: 1 }))!;
  const top = value <= USUAL_TOP ? USUAL_TOP : topFor(value);
  const side =
    Math.abs(value - 1) < 1e-12
      ? { pt: 'no limiar', en: 'at the threshold' }
      : value < 1
        ? below
        : above;
  return {
    value,
    perUnit,
    axis: { domain: [0, top], label: both`${resolve(meaning, lab.settings)}, ${SYMBOL}` },
    description: both`${SYMBOL} = ${besideOne(value)}: ${resolve(side, lab.settings)}.`,
    pick: ([picked]) =>
      perUnit &&
      setPicked(lab, {
        [lever]: roundFor(picked / perUnit, { domain: [0, top / perUnit], isLog: false }),
      }),
  };
}

/** The two sides of the threshold, named, and a cursor that can be dragged across it. */
function Sides({ value, pick }: Scale): ReactNode {
  const { model, settings } = useLab(isSystem);
  const { t } = useWords();
  const { x, y, em } = useFrame();
  const { lever, above, below } = model.reproduction!;
  const [tone, top] = [toneOf(model, lever), y.domain[1]];
  const beneath = t(resolve(below, settings));
  const reading = t(both`${SYMBOL} = ${besideOne(value)}`);
  // Near the line at 1 the reading steps aside: to its own side, if it fits there.
  const half = (widthOf(reading) / 2 + 0.5) * em;
  const [at, line] = [x(clamp(value, x.domain)), x(1)];
  const centre =
    value < 1 && line > 2 * half ? Math.min(at, line - half) : Math.max(at, line + half);
  return (
    <>
      <Band x={[0, 1]} />
      <Band x={[1, Infinity]} tone="series-1" opacity={0.08} />
      <Guide x={1} tone="ink" width={1.5} />
      {x(1) > widthOf(beneath) * em && (
        <Label x={0.5} y={top} side="below" tone="accent" text={beneath} />
      )}
      <Label x={1} y={top} side="below-right" tone="series-1" text={resolve(above, settings)} />
      <Label
        x={clamp(x.invert(centre), x.domain)}
        y={y.invert(y(0) - 0.5 * em)}
        tone={tone}
        text={reading}
      />
      <Handle
        x={value}
        y={0}
        moves="x"
        tone={tone}
        label={{ pt: 'Número de reprodução', en: 'Reproduction number' }}
        onMove={pick}
      />
    </>
  );
}

function Gauge(): ReactNode {
  const scale = useScale();
  return (
    <Panel table={() => ({ columns: ['R0'], headings: [SYMBOL], rows: [[scale.value]] })}>
      <Plot
        x={scale.axis}
        y={{ domain: [0, 1], label: '', ticks: [] }}
        margins={{ left: 1.2 }}
        onPick={scale.pick}
        description={scale.description}
      >
        <Sides {...scale} />
      </Plot>
    </Panel>
  );
}

/** The gauge, with the equilibria of the group at stake above it. */
function Threshold(): ReactNode {
  const lab = useLab(isSystem);
  const { equilibria } = useAnalysis();
  const scale = useScale();
  const { lever, group } = lab.model.reproduction!;
  const variable = lab.model.groups.findIndex(({ name }) => name === group);
  const job = useBranches(lever);
  const branches = job.result?.branches ?? [];
  const highest = equilibria.reduce(
    (a, b) => (b.state[variable] > a.state[variable] ? b : a),
    equilibria[0],
  );
  const level = highest?.state[variable] ?? 0;
  const name = labelOf(lab, variable);
  return (
    <Panel table={() => tableOfBranches(lab, lever, branches)} jobs={[job]}>
      <Plot
        x={scale.axis}
        y={{
          domain: [0, topFor(1.4 * level, topsOf(lab.model, lab.settings)[variable])],
          label: { pt: pt`${name} no equilíbrio`, en: en`${name} at equilibrium` },
          tone: groupTone(variable),
          link: `group ${variable}`,
        }}
        onPick={scale.pick}
        description={scale.description}
      >
        <BranchCurves branches={branches} variable={variable} stretch={scale.perUnit} />
        {level > 0 && <Marker x={scale.value} y={level} fill={STABILITY[highest.stability].fill} />}
        <Sides {...scale} />
      </Plot>
    </Panel>
  );
}

const title = { pt: 'O limiar', en: 'The threshold' };
export const gauge: PanelView = { title, View: Gauge };
export const threshold: PanelView = { title, View: Threshold };
