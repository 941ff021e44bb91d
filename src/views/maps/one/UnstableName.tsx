import { memo, type ReactNode } from 'react';
import type { Sweep } from '../../../engine/maps/one/sweep';
import { STABILITY } from '../../../lab/charts/stability';
import { useFrame } from '../../../plots/frame';
import { Label } from '../../../plots/Label';
import { widthOf } from '../../../plots/RichText';
import { useWords } from '../../../ui/useWords';
import type { BranchLine } from './useMapJob';

/** How many places along each branch are tried. */
const TRIES = 30;

/** The visits to a box, given in shares of the sweep's sides. A cycle's thin branch has many. */
function inkIn({ columns, rows, visits }: Sweep, across: number[], up: number[]): number {
  const [left, right] = across.map((share) => Math.round(share * columns));
  const [bottom, top] = up.map((share) => Math.round(share * rows));
  let ink = 0;
  for (let column = left; column < right; column++) {
    for (let row = bottom; row < top; row++) ink += visits[column * rows + row];
  }
  return ink;
}

interface UnstableNameProps {
  sweep: Sweep;
  branches: readonly BranchLine[];
}

/** Names a dashed branch of the diagram where it hides least. */
export const UnstableName = memo(function UnstableName({
  sweep,
  branches,
}: UnstableNameProps): ReactNode {
  const { x, y, em, width, height } = useFrame();
  const text = useWords().t(STABILITY.unstable.name);
  const [wide, high] = [((widthOf(text) + 0.8) * em) / width, (1.5 * em) / height];
  let best: { x: number; y: number; right: number; up: number; ink: number } | undefined;
  // The branch at zero lies along the axis, where it is hardly seen: any other is named instead.
  const unstable = branches.filter(({ stable }) => !stable);
  const raised = unstable.filter(({ ys }) => ys.at(-1) !== 0);
  for (const { xs, ys } of raised.length ? raised : unstable) {
    const stride = Math.ceil(xs.length / TRIES);
    for (let i = 1; i < xs.length && best?.ink !== 0; i += stride) {
      const [u, v] = [x(xs[i]) / width, 1 - y(ys[i]) / height];
      // The two corners that the branch itself does not cross.
      const lean = ys[i] >= ys[i - 1] ? -1 : 1;
      for (const right of [1, -1]) {
        const up = right * lean;
        const across = [u, u + right * wide].sort((a, b) => a - b);
        const upwards = [v, v + up * high].sort((a, b) => a - b);
        if (![...across, ...upwards].every((share) => share >= 0 && share <= 1)) continue;
        // Past the end of its branch it would seem to name the stable one.
        if (across[0] * width < x(xs[0]) || across[1] * width > x(xs.at(-1)!)) continue;
        const ink = inkIn(sweep, across, upwards);
        if (!best || ink < best.ink) best = { x: xs[i], y: ys[i], right, up, ink };
      }
    }
  }
  if (!best) return null;
  const side = `${best.up > 0 ? 'above' : 'below'}-${best.right > 0 ? 'right' : 'left'}` as const;
  return <Label x={best.x} y={best.y} side={side} tone="accent" text={text} />;
});
