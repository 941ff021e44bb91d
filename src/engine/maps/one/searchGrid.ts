import { evenlySpaced, type Interval } from '../../numerics/grid';
import { findRoot } from '../../numerics/roots';
import type { Map1D } from './map';
import { tidy } from './rounding';

/** Where to look: finely among everyday sizes, coarsely out to the limits of the numbers. */
export const GRID: number[] = [];
for (let power = -280; power <= 280;) {
  // The offset keeps round numbers, which are often the roots, off the grid.
  GRID.push(10 ** (power + 0.0123));
  const size = Math.abs(power);
  power += size < 4 ? 1 / 24 : size < 16 ? 1 / 4 : size < 32 ? 1 : 8;
}
const BOTH_WAYS = [...GRID.map((x) => -x).reverse(), ...GRID];

/** A wave is followed evenly for this far on each side of the place of interest, in so many steps. */
const [WAVE_REACH, WAVE_SAMPLES] = [25.0123, 600];
/** Further out than this, a wave is lost in the rounding of x. */
const FARTHEST_WAVE = 1e9;

const MOST_DISTANT = 8;

export const ascending = (values: Iterable<number>): number[] =>
  [...new Set(values)].sort((a, b) => a - b);

/** The stretch about `near` in which no equilibrium of a wavy map is missed for lack of samples. */
export const aroundOf = (near: number): Interval => [near - WAVE_REACH, near + 1.01 * WAVE_REACH];

/** Where to look for equilibria, and the seams of the graph among those places. Zero is always one. */
export function searchGrid(map: Map1D, near: number): { places: number[]; seams: number[] } {
  const { switches, isWavy } = map.seams();
  let places = map.isSigned ? BOTH_WAYS : GRID;
  if (isWavy) {
    const even = evenlySpaced(aroundOf(near), WAVE_SAMPLES).filter((x) => map.isSigned || x > 0);
    places = ascending([...places, ...even].filter((x) => Math.abs(x) < FARTHEST_WAVE));
  }
  const seams = [0];
  for (const part of switches) {
    let [from, side, distant] = [0, 0, 0];
    for (const to of places) {
      const next = Math.sign(part(to));
      if (!next) continue;
      // A sawtooth has a seam between any two distant places, and only the near ones are worth finding.
      const isWanted =
        next === -side &&
        (Math.min(Math.abs(to), Math.abs(to - near)) < WAVE_REACH || distant++ < MOST_DISTANT);
      if (isWanted && !(from < 0 && to > 0 && part(0) === 0)) {
        const seam = findRoot(part, from, to);
        seams.push(tidy(seam, 8 * Number.EPSILON * Math.abs(seam)));
      }
      [from, side] = [to, next];
    }
  }
  if (seams.length === 1) return { places, seams };
  const beside = seams.flatMap((x) => (x ? [x * (1 - 1e-11), x * (1 + 1e-11)] : []));
  return { places: ascending([...places, ...beside]), seams: ascending(seams) };
}
