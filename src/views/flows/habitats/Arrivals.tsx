import type { ReactNode } from 'react';
import { islandBalance } from '../../../engine/flows/habitats';
import { evenlySpaced } from '../../../engine/numerics/grid';
import { setPicked } from '../../../lab/axes';
import { toneOf, useLab, useMoment } from '../../../lab/context';
import { Chooser } from '../../../lab/controls/Control';
import { symbolHeading } from '../../../lab/panel/headings';
import { Panel } from '../../../lab/panel/Panel';
import { digits, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { isHabitat } from '../../../models/views';
import type { Point } from '../../../plots/frame';
import { Handle } from '../../../plots/Handle';
import { Label } from '../../../plots/Label';
import { Curve, Dots, Guide, Marker } from '../../../plots/marks';
import { Plot } from '../../../plots/Plot';
import { topFor } from '../../../plots/scale';
import { useRuns } from '../shared/analysis';
import { variableAxis } from '../shared/names';
import { valueAt } from '../shared/runs';

/** A farther island has this many times fewer arrivals, and a smaller one as many more extinctions. */
const OTHER = 2;

const words = {
  arrivals: { pt: 'chegadas', en: 'arrivals' },
  extinctions: { pt: 'extinções', en: 'extinctions' },
  farther: { pt: 'mais longe', en: 'farther' },
  smaller: { pt: 'mais pequena', en: 'smaller' },
} satisfies Record<string, Text>;

interface RateProps {
  /** The parameter that is its greatest height. */
  name: 'I' | 'E';
  label: Text;
  /** For another island: what multiplies that parameter. */
  factor?: number;
}

function Rate({ name, label, factor }: RateProps): ReactNode {
  const lab = useLab();
  const { P, [name]: own } = lab.settings.numbers;
  const [top, tone] = [own * (factor ?? 1), toneOf(lab.model, name)];
  const at = (share: number): Point => [P * (name === 'I' ? 1 - share : share), top * share];
  const [[low], [high], [x, y]] = [0, 1, 0.88].map(at);
  return (
    <>
      <Curve xs={[low, high]} ys={[0, top]} tone={tone} width={factor ? 1 : 2.6} />
      <Label
        {...{ x, y, tone }}
        text={label}
        side={name === 'I' ? 'above-right' : 'above-left'}
        or={[0.75, 0.6, 0.45].map(at)}
        isFree
      />
      {!factor && (
        <Handle
          x={high}
          y={top}
          moves="y"
          isOpen
          {...{ tone, label }}
          onMove={([, height]) => setPicked(lab, { [name]: height })}
        />
      )}
    </>
  );
}

function Now(): ReactNode {
  const moment = useMoment();
  const { main } = useRuns();
  const x = moment === undefined ? undefined : valueAt(main, 0, moment);
  return x !== undefined && <Guide x={x} tone="accent" width={2} />;
}

/** Arrivals and extinctions against the species on the island. */
export function Arrivals(): ReactNode {
  const { model, settings } = useLab(isHabitat);
  const { I, E, P } = settings.numbers;
  const { species, turnover } = islandBalance({ I, E, P });
  const hasOthers = settings.choices.others === '1';
  const others = [
    { I: I / OTHER, E, P },
    { I, E: E * OTHER, P },
    { I: I / OTHER, E: E * OTHER, P },
  ].map(islandBalance);
  const [level, rate] = [digits(species, 3), digits(turnover, 3)];
  return (
    <Panel
      table={() => ({
        columns: ['x', 'arrivals', 'extinctions'],
        headings: [symbolHeading('x'), words.arrivals, words.extinctions],
        digits: 12,
        rows: evenlySpaced([0, 1], 21).map((share) => [P * share, I * (1 - share), E * share]),
      })}
      tools={<Chooser name="others" />}
      caption={
        hasOthers
          ? {
              pt: pt`Retas finas: outras ilhas, com $I/${OTHER}$ e com $${OTHER}E$.`,
              en: en`Thin lines: other islands, with $I/${OTHER}$ and with $${OTHER}E$.`,
            }
          : {
              pt: 'O equilíbrio é onde as retas se cruzam.',
              en: 'The equilibrium is where the lines cross.',
            }
      }
    >
      <Plot
        x={variableAxis(model, 0, [0, P])}
        y={{
          domain: [0, topFor(1.1 * Math.max(I, hasOthers ? OTHER * E : E))],
          label: { pt: 'espécies por ano', en: 'species a year' },
        }}
        description={{
          pt: pt`As chegadas descem de ${I} até zero, e as extinções sobem de zero até ${E}. Cruzam-se em x = ${level}, à altura ${rate}.`,
          en: en`Arrivals fall from ${I} to zero, and extinctions rise from zero to ${E}. They cross at x = ${level}, at a height of ${rate}.`,
        }}
      >
        <Now />
        <Curve xs={[species, species]} ys={[0, turnover]} tone="ink" width={1.3} dash="dotted" />
        <Rate name="I" label={words.arrivals} />
        <Rate name="E" label={words.extinctions} />
        {hasOthers && (
          <>
            <Rate name="I" label={words.farther} factor={1 / OTHER} />
            <Rate name="E" label={words.smaller} factor={OTHER} />
            <Dots
              xs={others.map((other) => other.species)}
              ys={others.map((other) => other.turnover)}
              tone="muted"
            />
          </>
        )}
        <Marker x={species} y={turnover} />
      </Plot>
    </Panel>
  );
}
