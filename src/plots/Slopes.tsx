import { memo, type ReactNode } from 'react';
import { cellCentres } from '../engine/numerics/grid';
import { useFrame } from './frame';
import { strokeOf } from './marks';

interface SlopesProps {
  slopeAt: (x: number, y: number) => number;
}

/** A short stroke with the given slope at each point of a grid, on either scale. */
export const Slopes = memo(function Slopes({ slopeAt }: SlopesProps): ReactNode {
  const { x, y, width, height, em } = useFrame();
  const gap = Math.max(1.6 * em, Math.sqrt(width * height) / 24);
  const lefts = cellCentres([0, width], Math.round(width / gap));
  const runInPixel = (x.domain[1] - x.domain[0]) / width;
  let path = '';
  for (const top of cellCentres([0, height], Math.round(height / gap))) {
    const value = y.invert(top);
    const riseInPixel = y.invert(top - 0.5) - y.invert(top + 0.5);
    for (const left of lefts) {
      const angle = Math.atan((slopeAt(x.invert(left), value) * runInPixel) / riseInPixel);
      if (Number.isNaN(angle)) continue;
      const [dx, dy] = [0.3 * gap * Math.cos(angle), -0.3 * gap * Math.sin(angle)];
      path += `M${(left - dx).toFixed(1)} ${(top - dy).toFixed(1)}l${(2 * dx).toFixed(1)} ${(2 * dy).toFixed(1)}`;
    }
  }
  return <path className="plot-line" d={path} style={strokeOf({ tone: 'faint', width: 1 })} />;
});
