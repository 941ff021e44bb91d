import { memo, type ReactNode } from 'react';
import type { Cycle } from '../../../engine/flows/cycle';
import type { Equilibrium } from '../../../engine/flows/equilibrium';
import { lookOf } from '../../../lab/charts/stability';
import { Orbit } from '../../../plots/arrows';
import { type Point, useFrame } from '../../../plots/frame';
import { Label } from '../../../plots/Label';
import { Marker } from '../../../plots/marks';
import { fillOf, kindOf } from '../shared/names';

/** A limit cycle, named on its upper right shoulder, where no nullcline crosses it. */
export const Loop = memo(function Loop({
  cycle,
  axes,
}: {
  cycle: Cycle;
  axes: readonly number[];
}): ReactNode {
  const [xs, ys] = axes.map((variable) => cycle.path[variable]);
  const [width, height] = axes.map(
    (variable) => cycle.ranges[variable][1] - cycle.ranges[variable][0],
  );
  const reach = (k: number): number => xs[k] / width + ys[k] / height;
  const spot = xs.reduce((best, _, k) => (reach(k) > reach(best) ? k : best), 0);
  const { y, em } = useFrame();
  // A small cycle's name would land on that of the equilibrium inside it.
  const isRoomy = y(0) - y(height) > 4 * em;
  const isStable = cycle.stability !== 'unstable';
  const name = isStable
    ? { pt: 'ciclo', en: 'cycle' }
    : { pt: 'ciclo instável', en: 'unstable cycle' };
  return (
    <>
      <Orbit xs={xs} ys={ys} arrows={[1]} tone="ink" width={2.2} dash={lookOf(isStable).pen.dash} />
      {isRoomy && <Label x={xs[spot]} y={ys[spot]} side="above-right" tone="ink" text={name} />}
    </>
  );
});

/** The states at rest, each named unless a name is already there. */
export function Rests({
  rests,
  axes: [across, up],
}: {
  rests: readonly Equilibrium[];
  axes: readonly number[];
}): ReactNode {
  const { x, y, em, width, height } = useFrame();
  const named: Point[] = [];
  // Where several fall on one spot of a projection, a stable one gets the name and goes on top.
  const rank = ({ state, stability }: Equilibrium): number =>
    Number(state.length > 2 && stability === 'stable');
  const markers = [...rests]
    .sort((a, b) => rank(b) - rank(a))
    .map((rest, k) => {
      const at = { x: rest.state[across], y: rest.state[up] };
      const pixel: Point = [x(at.x), y(at.y)];
      const isInView =
        pixel[0] > -1 && pixel[0] < width + 1 && pixel[1] > -1 && pixel[1] < height + 1;
      const isClear =
        isInView &&
        named.every(
          ([left, top]) =>
            Math.abs(left - pixel[0]) > 7 * em || Math.abs(top - pixel[1]) > 1.2 * em,
        );
      if (isClear) named.push(pixel);
      const side = pixel[0] > width - 5 * em ? 'above-left' : 'above-right';
      return (
        <Marker
          key={k}
          {...at}
          fill={fillOf(rest)}
          tone={rest.type === 'collapse' ? 'warning' : 'ink'}
          label={isClear && kindOf(rest)}
          side={side}
        />
      );
    });
  return rests[0]?.state.length > 2 ? markers.reverse() : markers;
}
