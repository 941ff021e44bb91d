import type { ReactNode } from 'react';
import { cssColour, type Tone } from '../ui/tone';
import { clamp, useFrame } from './frame';

interface BarsProps {
  /** The middle of each bar. */
  xs: readonly number[];
  /** A NaN leaves its bar out. */
  ys: readonly number[];
  /** In the units of the horizontal axis. */
  width: number;
  tone?: Tone;
  opacity?: number;
}

/** Upright bars from zero, a hair apart. */
export function Bars({ xs, ys, width, tone = 'accent', opacity }: BarsProps): ReactNode {
  const { x, y, clip } = useFrame();
  const floor = y(clamp(0, y.domain));
  const bars = ys.map((value, i) => {
    if (Number.isNaN(value)) return '';
    const [left, right] = [-0.5, 0.5].map((side) => x(clamp(xs[i] + side * width, x.domain)));
    const gap = Math.min(0.5, (right - left) / 6);
    return `M${left + gap} ${floor}V${y(clamp(value, y.domain))}H${right - gap}V${floor}z`;
  });
  return <path d={bars.join('')} clipPath={clip} fill={cssColour(tone)} fillOpacity={opacity} />;
}
