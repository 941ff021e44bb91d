import type { ReactNode } from 'react';
import { rivalry } from '../../../engine/flows/competition';
import type { Numbers } from '../../../engine/formula/tree';
import { Trail } from '../../../lab/charts/PhaseFrame';
import { useLab } from '../../../lab/context';
import { en, pt, tuple } from '../../../language/tags';
import { isFlow } from '../../../models/views';
import type { Point } from '../../../plots/frame';
import { Label } from '../../../plots/Label';
import { Area, Curve, Marker } from '../../../plots/marks';
import { Plot } from '../../../plots/Plot';
import { farEnd } from '../../../views/flows/rivals/geometry';
import { Tip, turned } from '../../../views/flows/rivals/Lines';
import { useRuns } from '../../../views/flows/shared/analysis';
import { variableAxis, variableTone } from '../../../views/flows/shared/names';

const CORNER: Point = [170, 110];
const NAMES = [
  { pt: 'carpas param', en: 'carp stop' },
  { pt: 'trutas param', en: 'trout stop' },
];

function endsOf(species: number, { K1, K2, a12, a21 }: Numbers): Point[] {
  const [K, effect] = species ? [K2, a21] : [K1, a12];
  return [turned(species, [K, 0]), turned(species, farEnd(K, effect, turned(species, CORNER)))];
}

/** A species' nullcline, with the side on which it grows shaded. */
function Line({ species }: { species: number }): ReactNode {
  const [foot, tip] = endsOf(species, useLab().settings.numbers);
  const [from, to] = species ? [foot, tip] : [tip, foot];
  const [best, ...or] = [0.15, 0.3, 0.85, 0.7].map((share): Point => [
    foot[0] + share * (tip[0] - foot[0]),
    foot[1] + share * (tip[1] - foot[1]),
  ]);
  const tone = variableTone(species);
  return (
    <>
      <Area xs={[0, from[0], to[0]]} ys={[from[1], from[1], to[1]]} tone={tone} opacity={0.1} />
      <Curve xs={[from[0], to[0]]} ys={[from[1], to[1]]} tone={tone} />
      <Label x={best[0]} y={best[1]} side="above-right" text={NAMES[species]} {...{ tone, or }} />
    </>
  );
}

function Plane({ isCarpOnly, children }: { isCarpOnly?: boolean; children: ReactNode }): ReactNode {
  const { model, settings } = useLab(isFlow);
  const ends = [0, 1].flatMap((species) => endsOf(species, settings.numbers).map(tuple));
  const trout = {
    pt: pt` A das trutas vai de ${ends[2]} a ${ends[3]}.`,
    en: en` The trout’s runs from ${ends[2]} to ${ends[3]}.`,
  };
  const more = isCarpOnly ? '' : trout;
  return (
    <Plot
      x={variableAxis(model, 0, [0, CORNER[0]])}
      y={variableAxis(model, 1, [0, CORNER[1]])}
      description={{
        pt: pt`Plano de fase. A reta das carpas vai de ${ends[0]} a ${ends[1]}.${more}`,
        en: en`Phase plane. The carp’s line runs from ${ends[0]} to ${ends[1]}.${more}`,
      }}
    >
      <Line species={0} />
      {!isCarpOnly && <Line species={1} />}
      {children}
    </Plot>
  );
}

function Start(): ReactNode {
  const { x0, y0 } = useLab().settings.numbers;
  return <Marker x={x0} y={y0} label={tuple([x0, y0])} />;
}

function Crossing(): ReactNode {
  const { crossing } = rivalry(useLab().settings.numbers);
  return crossing && <Marker x={crossing[0]} y={crossing[1]} fill="hollow" />;
}

function Orbits(): ReactNode {
  const { main, others } = useRuns();
  return [main, ...others].map(({ times, values: [xs, ys] }, k) => (
    <Trail key={k} {...{ times, xs, ys }} tone="ink" width={1.6} />
  ));
}

export const CarpLine = (): ReactNode => (
  <Plane isCarpOnly>
    <Start />
  </Plane>
);

export const Today = (): ReactNode => (
  <Plane>
    <Start />
  </Plane>
);

export const Crossed = (): ReactNode => (
  <Plane>
    <Crossing />
  </Plane>
);

export const Course = (): ReactNode => (
  <Plane>
    <Orbits />
  </Plane>
);

export const Turning = (): ReactNode => (
  <Plane>
    <Orbits />
    <Tip species={0} />
  </Plane>
);
