import type { Language } from '../language/text';
import type { Size } from '../ui/useSize';
import { widthOf } from './RichText';
import { type Axis, createScale, type Scale, type Tick, ticksOf } from './scale';

/** Room around the data area, in ems. */
export interface Margins {
  left?: number;
  right?: number;
}

export interface Layout {
  left: number;
  top: number;
  width: number;
  height: number;
  em: number;
  x: Scale;
  y: Scale;
  across: Axis;
  up: Axis;
  xTicks: readonly Tick[];
  yTicks: readonly Tick[];
}

const widest = (ticks: readonly Tick[]): number =>
  Math.max(0, ...ticks.map(({ label }) => widthOf(label)));

/** The data area alone, for a plot too small for axes. */
export function layOutBare(across: Axis, up: Axis, size: Size): Layout {
  const { em } = size;
  const [width, height] = [size.width - 2 * em, size.height - 2 * em].map(Math.round);
  const [x, y] = [createScale(across, [0, width]), createScale(up, [height, 0])];
  const [unnamedX, unnamedY] = [across, up].map((axis) => ({ ...axis, label: '' }));
  return {
    left: em,
    top: em,
    width,
    height,
    em,
    x,
    y,
    across: unnamedX,
    up: unnamedY,
    xTicks: [],
    yTicks: [],
  };
}

/** Fits axes, ticks and labels into a box, leaving the rest for the data. `leastLeft` is in pixels. */
export function layOut(
  across: Axis,
  up: Axis,
  size: Size,
  margins: Margins,
  language: Language,
  leastLeft = 0,
): Layout {
  const { em } = size;
  const top = em * (up.label ? 1.8 : 0.7);
  const bottom = em * (0.5 + (across.ticks?.length === 0 ? 0 : 1.05) + (across.label ? 1.3 : 0));
  const height = Math.max(1, Math.round(size.height - top - bottom));
  const yTicks = ticksOf(up, Math.max(2, Math.min(6, height / em / 3.2)), language);
  const needed = Math.round(em * (margins.left ?? Math.max(2.4, widest(yTicks) + 0.9)));
  const left = Math.max(needed, leastLeft);
  const width = Math.max(1, Math.round(size.width - left - em * (margins.right ?? 1.2)));

  let count = Math.max(2, Math.min(10, width / em / 5));
  let xTicks = ticksOf(across, count, language);
  while (count > 1 && (xTicks.length - 1) * (widest(xTicks) + 1) * em > width) {
    xTicks = ticksOf(across, (count -= 1), language);
  }
  const x = createScale(across, [0, width]);
  const y = createScale(up, [height, 0]);
  return { left, top: Math.round(top), width, height, em, x, y, across, up, xTicks, yTicks };
}
