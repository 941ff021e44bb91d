import type { Interval } from '../engine/numerics/grid';
import { clamp } from './frame';
import type { Pixels } from './path';

/** So far out that a line towards it is upright, yet small enough to compute with. */
const FAR: Interval = [-1e9, 1e9];

/**
 * A line of pixels with whatever leaves a box pressed against its sides. Inside the box it is the
 * same line and encloses the same area. A browser would lay out every dash of the part far outside.
 */
export function pressedInto(across: Interval, up: Interval, { lefts, tops }: Pixels): Pixels {
  const xs: number[] = [];
  const ys: number[] = [];
  function add(x: number, y: number): void {
    xs.push(clamp(x, across));
    ys.push(clamp(y, up));
  }
  function addCrossings(fromX: number, fromY: number, toX: number, toY: number): void {
    const shares = [
      ...across.map((side) => (side - fromX) / (toX - fromX)),
      ...up.map((side) => (side - fromY) / (toY - fromY)),
    ].filter((share) => share > 0 && share < 1);
    for (const share of shares.sort((a, b) => a - b))
      add(fromX + share * (toX - fromX), fromY + share * (toY - fromY));
  }
  // Which of the nine regions, in and around the box, the last point was in.
  let before = -1;
  for (let i = 0; i < tops.length; i++) {
    const x = lefts[i];
    const y = tops[i];
    const region =
      (x < across[0] ? 1 : x > across[1] ? 2 : 0) + (y < up[0] ? 3 : y > up[1] ? 6 : 0);
    if (i && region !== before)
      addCrossings(clamp(lefts[i - 1], FAR), clamp(tops[i - 1], FAR), clamp(x, FAR), clamp(y, FAR));
    add(x, y);
    before = region;
  }
  return { lefts: xs, tops: ys };
}
