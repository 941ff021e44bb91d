import type { ReactNode } from 'react';
import { rateAt } from '../../../engine/flows/phaseLine';
import { toneOf, useLab } from '../../../lab/context';
import { digits, en, pt } from '../../../language/tags';
import { isStock } from '../../../models/views';
import { Label } from '../../../plots/Label';
import { Curve, Graph, Marker } from '../../../plots/marks';
import { Plot } from '../../../plots/Plot';
import { useStock } from '../../../views/flows/line/analysis';
import { variableAxis } from '../../../views/flows/shared/names';
import { MOST, SEA } from './sea';

const TOP = 1.45 * MOST;

/** The growth and the catch, without the equilibria and arrows that would answer the question. */
export function Crossing({ children }: { children?: ReactNode }): ReactNode {
  const { model } = useLab(isStock);
  const { flow, harvest } = useStock();
  const { caught } = harvest!;
  const tone = toneOf(model, model.harvest!);
  const some = (share: number): number => share * SEA.K;
  const named = some([0.97, 0.6, 0.3].find((share) => caught(some(share)) < 0.9 * TOP) ?? 0.2);
  const [left, right] = [0.1, 0.9].map((share) => digits(caught(some(share)), 3));
  return (
    <Plot
      x={variableAxis(model, 0, [0, SEA.K])}
      y={{ domain: [0, TOP], label: { pt: 'mil t por ano', en: '1000 t a year' } }}
      description={{
        pt: pt`O crescimento é uma parábola, de 0 a ${SEA.K}. A captura vale ${left} em ${some(0.1)} e ${right} em ${some(0.9)}.`,
        en: en`Growth is a parabola, from 0 to ${SEA.K}. The catch is ${left} at ${some(0.1)} and ${right} at ${some(0.9)}.`,
      }}
    >
      <Graph f={(x) => rateAt(flow, x) + caught(x)} width={2.4} />
      <Graph f={caught} tone={tone} width={2.4} />
      <Label
        x={some(0.45)}
        y={MOST}
        side="above"
        tone="accent"
        text={{ pt: 'crescimento', en: 'growth' }}
      />
      <Label
        x={named}
        y={caught(named)}
        side="above-left"
        tone={tone}
        text={{ pt: 'captura', en: 'catch' }}
      />
      {children}
    </Plot>
  );
}

/** The same, with the way that the population goes from its start. */
export function Journey(): ReactNode {
  const { start, destination } = useStock();
  const end = destination.kind === 'rest' ? destination.rest.state[0] : start;
  const y = 0.06 * TOP;
  return (
    <Crossing>
      <Curve xs={[start, end]} ys={[y, y]} tone="ink" width={1.5} dash="dashed" />
      <Marker x={start} y={y} tone="accent" label={{ pt: 'início', en: 'start' }} side="above" />
      <Marker x={end} y={y} label={{ pt: 'fim', en: 'end' }} side="above" />
    </Crossing>
  );
}
