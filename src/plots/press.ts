import type { Interval } from '../engine/numerics/grid';
import { clamp } from './frame';

/** So far out that a line towards it is upright, yet small enough to compute with. */
const FAR: Interval = [-1e9, 1e9];

/**
 * A line of pixels with whatever leaves a box pressed against its sides. Inside the box it is the
 * same line and encloses the same area. A browser would lay out every dash of the part far outside.
 */
export function pressedInto(
  across: Interval,
  up: Interval,
  xs: readonly number[],
  ys: readonly number[],
): { xs: number[]; ys: number[] } {
  const pressed = { xs: [] as number[], ys: [] as number[] };
  function add(x: number, y: number): void {
    pressed.xs.push(clamp(x, across));
    pressed.ys.push(clamp(y, up));
  }
  let [fromX, fromY] = [NaN, NaN];
  for (let i = 0; i < xs.length; i++) {
    const toX = clamp(xs[i], FAR);
    const toY = clamp(ys[i], FAR);
    const shares: number[] = [];
    for (let side = 0; side < 2; side++) {
      if ((fromX - across[side]) * (toX - across[side]) < 0)
        shares.push((across[side] - fromX) / (toX - fromX));
      if ((fromY - up[side]) * (toY - up[side]) < 0)
        shares.push((up[side] - fromY) / (toY - fromY));
    }
    if (shares.length > 1) shares.sort((a, b) => a - b);
    for (const share of shares) add(fromX + share * (toX - fromX), fromY + share * (toY - fromY));
    add((fromX = toX), (fromY = toY));
  }
  return pressed;
}
