import type { Interval } from '../numerics/grid';
import { edgeBetween, isLost } from './edge';
import { ENDS, roundNear, roundUp } from './round';
import type { Shape } from './shape';
import type { Probe } from './trial';

/** The range of the start of variable `i`: around its run, and short of starts that are lost. */
export function startRange(
  i: number,
  here: Shape,
  probe: Probe,
  isSigned: boolean,
  reach = 0,
): Interval {
  const { start, low, size, lateSize } = here.courses[i];
  if (isLost(here.outcome)) {
    const top = roundUp(Math.max(2 * Math.abs(start), Number.isInteger(start) ? 10 : 1));
    return [isSigned && low < 0 ? -top : 0, top];
  }
  const fallback = Math.max(...here.courses.map(({ size }) => size)) || 1;
  let top = Math.max(roundNear(Math.max(2 * lateSize, reach), ENDS), roundUp(size || fallback));
  if (here.courses.length === 1 && top < 1.5 * Math.abs(start)) top = roundUp(2 * Math.abs(start));
  if (top < 1 && Math.abs(start) >= 0.1) top = 1;
  if (here.courses.length > 1) return [isSigned && low < -1e-3 * size ? -top : 0, top];

  if (isLost(probe(0.95 * top)?.outcome))
    top = roundUp(Math.max(Math.abs(start), edgeBetween(start, top, probe)) || top);
  const mirror = isSigned ? probe(-Math.abs(start) || -top / 10) : undefined;
  const hasOtherSide = mirror?.outcome === 'settles' && mirror.courses[0].high < 0;
  return [isSigned && (low < -1e-3 * size || hasOtherSide) ? -top : 0, top];
}
