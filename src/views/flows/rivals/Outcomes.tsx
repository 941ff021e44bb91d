import type { ReactNode } from 'react';
import { type Outcome, rivalry } from '../../../engine/flows/competition';
import { evenlySpaced } from '../../../engine/numerics/grid';
import { parameterAxis, setPicked } from '../../../lab/axes';
import { useLab } from '../../../lab/context';
import { symbolHeading } from '../../../lab/panel/headings';
import { Panel } from '../../../lab/panel/Panel';
import { en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { clamp, type Point, useFrame } from '../../../plots/frame';
import { Handle } from '../../../plots/Handle';
import { Label } from '../../../plots/Label';
import { Area, Band, Curve, Guide } from '../../../plots/marks';
import { Plot } from '../../../plots/Plot';
import { wordOf } from '../../../ui/table';
import type { Tone } from '../../../ui/tone';
import { variableTone } from '../shared/names';

const OUTCOMES: Record<Outcome, Text> = {
  both: { pt: 'coexistem', en: 'coexist' },
  first: { pt: 'só carpas', en: 'carp win' },
  second: { pt: 'só trutas', en: 'trout win' },
  either: { pt: 'depende', en: 'either wins' },
  tie: { pt: 'empate', en: 'draw' },
  boundless: { pt: 'sem limite', en: 'no limit' },
};
const MUTUALISM: Text = { pt: 'mutualismo', en: 'mutualism' };
/** The values of each effect in the table. */
const TABLE_SIDE = 21;

function Regions({ ratio }: { ratio: number }): ReactNode {
  const { x, y } = useFrame();
  const [[left, right], [bottom, top]] = [x.domain, y.domain];
  const [across, up] = [clamp(ratio, x.domain), clamp(1 / ratio, y.domain)];
  const xs = evenlySpaced([left, 1 / bottom], 60);
  const ys = xs.map((a12) => 1 / a12);
  const named = (text: Text, [x0, x1]: Point, [y0, y1]: Point, tone: Tone): ReactNode => {
    // Other places in its region, for when the handle or another name is in the middle.
    const [middle, ...or] = [0.5, 0.75, 0.25].map((share): Point => [
      (x0 + x1) / 2,
      y0 + share * (y1 - y0),
    ]);
    const isThere = x1 > x0 && y1 > y0;
    return isThere && <Label x={middle[0]} y={middle[1]} side="centre" {...{ text, tone, or }} />;
  };
  return (
    <>
      <Band x={[left, across]} y={[up, top]} tone={variableTone(0)} opacity={0.16} />
      <Band x={[across, right]} y={[bottom, up]} tone={variableTone(1)} opacity={0.16} />
      <Band x={[across, right]} y={[up, top]} tone="muted" opacity={0.16} />
      <Area xs={xs} ys={ys} base={xs.map(() => bottom)} tone="warning" />
      <Curve xs={xs} ys={ys} tone="warning" width={1} />
      <Curve xs={[left, 0, 0]} ys={[0, 0, bottom]} tone="muted" width={1} dash="dotted" />
      <Guide x={ratio} tone="muted" />
      <Guide y={1 / ratio} tone="muted" />
      {named(OUTCOMES.first, [left, across], [up, top], variableTone(0))}
      {named(OUTCOMES.second, [across, right], [bottom, up], variableTone(1))}
      {named(OUTCOMES.either, [across, right], [up, top], 'ink')}
      {named(OUTCOMES.both, [left, Math.min(across, 0.3)], [0, up], 'ink')}
      {named(MUTUALISM, [left, 0], [1 / left, 0], 'muted')}
      <Label x={left} y={bottom} side="above-right" tone="warning" text={OUTCOMES.boundless} />
    </>
  );
}

/** The outcome for each pair of effects, at the present capacities. */
export function Outcomes(): ReactNode {
  const lab = useLab();
  const { numbers } = lab.settings;
  const { K1, K2, a12, a21 } = numbers;
  const [x, y] = ['a12', 'a21'].map((name) => parameterAxis(lab, name));
  const pick = ([a12, a21]: Point): void => setPicked(lab, { a12, a21 });
  const now = OUTCOMES[rivalry(numbers).outcome];
  return (
    <Panel
      table={() => {
        const [xs, ys] = [x, y].map(({ domain }) =>
          evenlySpaced(domain, TABLE_SIDE).map((value) => +value.toFixed(10)),
        );
        return {
          columns: ['a12', 'a21', 'outcome'],
          headings: [symbolHeading('a12'), symbolHeading('a21'), { pt: 'desfecho', en: 'outcome' }],
          rows: xs.flatMap((a12) =>
            ys.map((a21) => [a12, a21, wordOf(rivalry({ K1, K2, a12, a21 }).outcome, OUTCOMES)]),
          ),
        };
      }}
    >
      <Plot
        x={x}
        y={y}
        onPick={pick}
        description={{
          pt: pt`O desfecho para cada par de efeitos. As carpas invadem se o efeito nelas for menor do que ${K1 / K2}; as trutas, se for menor do que ${K2 / K1}. Agora: ${now}.`,
          en: en`The outcome for each pair of effects. The carp invade if the effect on them is below ${K1 / K2}; the trout, if it is below ${K2 / K1}. Now: ${now}.`,
        }}
      >
        <Regions ratio={K1 / K2} />
        <Handle
          x={a12}
          y={a21}
          moves="both"
          tone="ink"
          label={{ pt: 'Os dois efeitos', en: 'The two effects' }}
          onMove={pick}
        />
      </Plot>
    </Panel>
  );
}
