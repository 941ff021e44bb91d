import type { ReactNode } from 'react';
import type { Interval } from '../../../engine/numerics/grid';
import { setPicked } from '../../../lab/axes';
import { useLab } from '../../../lab/context';
import { en, pt } from '../../../language/tags';
import { words } from '../../../models/neighbours/competition.words';
import { type Point, useFrame } from '../../../plots/frame';
import { Handle } from '../../../plots/Handle';
import { topFor } from '../../../plots/scale';
import { useWords } from '../../../ui/useWords';
import { PhasePlane } from '../plane/PhasePlane';
import { useRuns } from '../shared/analysis';
import { variableTone } from '../shared/names';
import { effectThrough, farEnd } from './geometry';

const SPECIES = [
  { name: words.x, capacity: 'K1', effect: 'a12' },
  { name: words.y, capacity: 'K2', effect: 'a21' },
];

/** Puts a species' own coordinate first, or back in its place. */
const turned = (species: number, [a, b]: Point): Point => (species ? [b, a] : [a, b]);

/** The foot of a species' nullcline, which slides it. */
function Foot({ species }: { species: number }): ReactNode {
  const lab = useLab();
  const { name, capacity } = SPECIES[species];
  const [x, y] = turned(species, [lab.settings.numbers[capacity], 0]);
  return (
    <Handle
      {...{ x, y }}
      moves={species ? 'y' : 'x'}
      isOpen
      tone={variableTone(species)}
      label={{ pt: pt`Deslocar a reta das ${name}`, en: en`Slide the ${name}’s line` }}
      onMove={(point) => setPicked(lab, { [capacity]: point[species] })}
    />
  );
}

/** The far end of a species' nullcline, which turns it about its foot. */
export function Tip({ species }: { species: number }): ReactNode {
  const lab = useLab();
  const frame = useFrame();
  const { n } = useWords();
  const { name, capacity, effect } = SPECIES[species];
  const { [capacity]: K, [effect]: a } = lab.settings.numbers;
  const corner = turned(species, [frame.x.domain[1], frame.y.domain[1]]);
  const [x, y] = turned(species, farEnd(K, a, corner));
  return (
    <Handle
      {...{ x, y }}
      moves="both"
      tone={variableTone(species)}
      label={{ pt: pt`Rodar a reta das ${name}`, en: en`Turn the ${name}’s line` }}
      valueText={n(a)}
      onMove={(point) =>
        setPicked(lab, { [effect]: effectThrough(K, turned(species, point), corner) })
      }
    />
  );
}

/** Axes that hold the runs and both capacities, and stay still over the sliders' usual values. */
export function useBox(): Interval[] {
  const { K1, K2 } = useLab().settings.numbers;
  const least = Math.min(150, 4 * Math.max(K1, K2));
  return useRuns().box.map(([, top], i) => {
    const K = i ? K2 : K1;
    return [0, Math.max(least, top, K < 0.95 * least ? 0 : topFor(1.1 * K))];
  });
}

export function LinesPlane(): ReactNode {
  return (
    <PhasePlane box={useBox()}>
      <Foot species={0} />
      <Tip species={0} />
      <Foot species={1} />
      <Tip species={1} />
    </PhasePlane>
  );
}
