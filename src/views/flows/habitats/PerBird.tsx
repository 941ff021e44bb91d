import type { ReactNode } from 'react';
import { rateAt, slopeAt } from '../../../engine/flows/phaseLine';
import { evenlySpaced, type Interval } from '../../../engine/numerics/grid';
import { setPicked } from '../../../lab/axes';
import { STARTING_POINT } from '../../../lab/charts/PhaseFrame';
import { toneOf, useLab } from '../../../lab/context';
import { symbolHeading } from '../../../lab/panel/headings';
import { Panel } from '../../../lab/panel/Panel';
import { en, pt } from '../../../language/tags';
import { isHabitat } from '../../../models/views';
import type { Point } from '../../../plots/frame';
import { Handle } from '../../../plots/Handle';
import { Label } from '../../../plots/Label';
import { Band, Graph } from '../../../plots/marks';
import { Plot } from '../../../plots/Plot';
import { topFor } from '../../../plots/scale';
import { useStock } from '../line/analysis';
import { PhaseLine, RestMarkers, Traveller } from '../line/PhaseLine';
import { variableAxis } from '../shared/names';

const GROWTH = { pt: 'crescimento por ave', en: 'growth per bird' };

/** x′/x, in which the losses of a small colony are as plain as the gains of a large one. */
export function PerBird(): ReactNode {
  const lab = useLab(isHabitat);
  const { A, K, r } = lab.settings.numbers;
  const { flow, start } = useStock();
  const perBird = (x: number): number => (x ? rateAt(flow, x) / x : slopeAt(flow, 0));
  const domain: Interval = [0, Math.max(1.2 * K, start)];
  const top = Math.max(perBird((A + K) / 2), r / 2);
  const setStart = ([x0]: Point): void => setPicked(lab, { x0 });
  return (
    <Panel
      table={() => ({
        columns: ['x', 'growth_per_bird'],
        headings: [symbolHeading('x'), GROWTH],
        digits: 12,
        rows: evenlySpaced(domain, 121).map((x) => [x, perBird(x)]),
      })}
      caption={{
        pt: '● estável, ○ instável. Na faixa, são poucas demais.',
        en: '● stable, ○ unstable. In the band, they are too few.',
      }}
    >
      <Plot
        x={variableAxis(lab.model, 0, domain)}
        y={{
          domain: [-topFor(Math.max(r, top / 4)), topFor(1.1 * top)],
          label: { pt: "crescimento por ave, $x'/x$", en: "growth per bird, $x'/x$" },
        }}
        follow={perBird}
        onPick={setStart}
        description={{
          pt: pt`O crescimento por ave é uma parábola: positivo entre ${A} e ${K}, e negativo fora daí.`,
          en: en`The growth per bird is a parabola: positive between ${A} and ${K}, and negative elsewhere.`,
        }}
      >
        <Band x={[0, A]} tone="warning" opacity={0.08} />
        <PhaseLine />
        <Graph f={perBird} width={2.4} />
        <Label x={A} y={0} side="below-right" text="$A$" tone={toneOf(lab.model, 'A')} />
        <Label x={K} y={0} side="below-left" text="$K$" tone={toneOf(lab.model, 'K')} />
        <Handle x={start} y={0} moves="x" label={STARTING_POINT} onMove={setStart} />
        <Traveller />
        <RestMarkers />
      </Plot>
    </Panel>
  );
}
