import type { Interval } from '../engine/numerics/grid';
import { createRoom, type Pixels } from './pixels';

/** So far out that a line towards it is upright, yet small enough to compute with. */
const FAR = 1e9;

const room = createRoom();

const near = (pixel: number): number => Math.max(-FAR, Math.min(FAR, pixel));

/** The places in a list at which it has just passed one of two sides. */
function passings(list: Float64Array, low: number, high: number): number[] {
  const places: number[] = [];
  for (let i = 1; i < list.length; i++) {
    if (list[i] < low !== list[i - 1] < low || list[i] > high !== list[i - 1] > high)
      places.push(i);
  }
  return places;
}

function confine(list: Float64Array, low: number, high: number): void {
  for (let i = 0; i < list.length; i++) list[i] = Math.max(low, Math.min(high, list[i]));
}

/** The points, in order, at which the segment ending at point `i` crosses the lines of the box. */
function crossings(across: Interval, up: Interval, { lefts, tops }: Pixels, i: number): number[][] {
  const [x, y] = [near(lefts[i - 1]), near(tops[i - 1])];
  const [dx, dy] = [near(lefts[i]) - x, near(tops[i]) - y];
  return [...across.map((side) => (side - x) / dx), ...up.map((side) => (side - y) / dy)]
    .filter((share) => share > 0 && share < 1)
    .sort((a, b) => a - b)
    .map((share) => [x + share * dx, y + share * dy]);
}

/**
 * A line of pixels with whatever leaves a box pressed against its sides. Inside the box it is the
 * same line and encloses the same area. A browser would lay out every dash of the part far outside.
 */
export function pressedInto(across: Interval, up: Interval, line: Pixels): Pixels {
  const cuts = [...new Set([...passings(line.lefts, ...across), ...passings(line.tops, ...up)])];
  const { lefts, tops } = room(line.tops.length + 4 * cuts.length);
  let [from, length] = [0, 0];
  function copyUpTo(to: number): void {
    lefts.set(line.lefts.subarray(from, to), length);
    tops.set(line.tops.subarray(from, to), length);
    length += to - from;
    from = to;
  }
  for (const cut of cuts.sort((a, b) => a - b)) {
    copyUpTo(cut);
    for (const [x, y] of crossings(across, up, line, cut)) {
      lefts[length] = x;
      tops[length++] = y;
    }
  }
  copyUpTo(line.tops.length);
  const pressed = { lefts: lefts.subarray(0, length), tops: tops.subarray(0, length) };
  confine(pressed.lefts, ...across);
  confine(pressed.tops, ...up);
  return pressed;
}
