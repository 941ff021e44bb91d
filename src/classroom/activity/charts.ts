import { extent } from 'd3-array';
import { evenlySpaced, type Interval } from '../../engine/numerics/grid';
import { valueAlong } from '../../lab/charts/along';
import type { Line } from '../../lab/charts/LinePlot';
import { both } from '../../language/tags';
import type { Text } from '../../language/text';
import type { Axis } from '../../plots/scale';
import { type Curve, LIMITS } from './activity';

/** A plot against time, as numbers. */
export interface Chart {
  x: Axis;
  y: Axis;
  lines: readonly Line[];
}

/** The least and the greatest height of some lines, taking in zero. */
export function spanOf(lines: readonly Pick<Line, 'ys'>[]): Interval {
  const ends = lines.flatMap(({ ys }) => extent(Array.from(ys).filter(Number.isFinite)));
  const [least = 0, most = 0] = extent([0, ...ends.map((end) => end ?? 0)]);
  return [least, most];
}

/** A frame that fitted the curve would give it away. */
const SPARE = 1.3;
const ROUND = [1, 1.5, 2, 3, 4, 5, 6, 8, 10];

function roundBeyond(size: number): number {
  if (size < 1e-100) return 0;
  const power = 10 ** Math.floor(Math.log10(SPARE * size));
  return +(power * (ROUND.find((each) => each * power >= SPARE * size) ?? 10)).toPrecision(2);
}

const SMOOTH_HEIGHTS = 81;

/** A line to be sketched, unless it stops short, overflows or has too many steps to store. */
export function curveOf({ x, y }: Pick<Chart, 'x' | 'y'>, line: Line): Curve | undefined {
  const [from, to] = x.domain;
  const count = line.xs ? SMOOTH_HEIGHTS : Math.round(to - from) + 1;
  if (!(to > from) || count < 2 || count > LIMITS.heights) return undefined;
  // An integrator's last time may fall a hair short of the horizon.
  const last = line.xs?.[line.xs.length - 1] ?? to;
  const end = Math.abs(last - to) < 1e-9 * (to - from) ? last : to;
  const ys = evenlySpaced(x.domain, count).map(
    (time) => valueAlong(line, Math.min(time, end)) ?? NaN,
  );
  if (!ys.every((value) => Math.abs(value) < 1e100)) return undefined;
  const [least, most] = spanOf([{ ys }]);
  const low = 0 - roundBeyond(-least);
  const high = roundBeyond(most) || -low || 1;
  return {
    across: { label: both`${x.label}`, range: [from, to] },
    up: { label: both`${nameOf(line) ?? y.label}`, range: [low, high] },
    heights: Array.from(ys, (value) => Math.round((1000 * (value - low)) / (high - low))),
  };
}

/** A line's name, unless it is one like "r = 0.5", which tells a value. */
export function nameOf({ label }: Line): Text | undefined {
  const name = label ? both`${label}` : undefined;
  return name && !/[=≈]|(^|\s)\d/.test(name.en) ? name : undefined;
}

/** Whether they differ by rounding at most. Reopening an activity must not make it another. */
export function isSameCurve(one?: Curve, other?: Curve): boolean {
  if (!one || !other) return one === other;
  const frameOf = ({ across, up, heights }: Curve): string =>
    JSON.stringify([across, up, heights.length]);
  return (
    frameOf(one) === frameOf(other) &&
    one.heights.every((height, i) => Math.abs(height - other.heights[i]) <= 1)
  );
}
