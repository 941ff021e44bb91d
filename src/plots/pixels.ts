import type { Frame } from './frame';

type Scales = Pick<Frame, 'x' | 'y'>;

/** Points of a plot in pixels. A NaN leaves a gap. */
export interface Pixels {
  lefts: Float64Array;
  tops: Float64Array;
}

export interface Points {
  /** By default 0, 1, 2, … */
  xs?: ArrayLike<number>;
  ys: ArrayLike<number>;
}

/** Points that may be counted from another number than 0, where they have no `xs`. */
export interface Terms extends Points {
  first?: number;
}

/** Where the points lie across, unless that is simply 0, 1, 2, … */
export const placesOf = ({ xs, ys, first }: Terms): ArrayLike<number> | undefined =>
  xs ?? (first ? Float64Array.from(ys, (_, i) => first + i) : undefined);

/**
 * Room for some points, good until it is next asked for. Plain arrays come in several inner forms,
 * and the browser would compile the drawing again, in mid-drag, for each one that it met.
 */
export function createRoom(): (count: number) => Pixels {
  let numbers = new Float64Array(2 ** 12);
  return (count) => {
    if (numbers.length < 2 * count) numbers = new Float64Array(4 * count);
    return { lefts: numbers.subarray(0, count), tops: numbers.subarray(count, 2 * count) };
  };
}

const room = createRoom();

/** Fills `list` with the first of the values. */
function fill(list: Float64Array, values: ArrayLike<number>): void {
  const isLonger = values.length > list.length;
  list.set(isLonger ? Array.prototype.slice.call(values, 0, list.length) : values);
}

function scaled({ x, y }: Scales, pixels: Pixels): Pixels {
  x.inPlace(pixels.lefts);
  y.inPlace(pixels.tops);
  return pixels;
}

/** Where the points fall. The next call, of this or of `pixelsAround`, writes over the answer. */
export function pixelsOf(frame: Scales, { xs, ys }: Points): Pixels {
  const { lefts, tops } = room(Math.min(ys.length, xs?.length ?? Infinity));
  if (xs) fill(lefts, xs);
  else for (let i = 0; i < lefts.length; i++) lefts[i] = i;
  fill(tops, ys);
  return scaled(frame, { lefts, tops });
}

/** The two edges of a region: the points, and `base` under them. */
export function pixelsAround(
  frame: Scales,
  { xs, ys }: Required<Points>,
  base: ArrayLike<number> | number,
): [top: Pixels, base: Pixels] {
  const { lefts, tops } = pixelsOf(frame, { xs, ys });
  const floor = new Float64Array(tops.length);
  if (typeof base === 'number') floor.fill(base);
  else fill(floor, base);
  frame.y.inPlace(floor);
  return [
    { lefts, tops },
    { lefts, tops: floor },
  ];
}
