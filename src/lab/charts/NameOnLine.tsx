import { min, sort } from 'd3-array';
import type { ReactNode } from 'react';
import type { Point } from '../../plots/frame';
import { Label } from '../../plots/Label';
import { useLab, useMoment } from '../context';
import { valueAlong } from './along';
import type { Line } from './LinePlot';

const [MOST_TRIED, MOST_OFFERED] = [100, 5];

/** Names a line where it is farthest from the `rest`, on the part that has been drawn. */
export function NameOnLine({ line, rest }: { line: Line; rest: readonly Line[] }): ReactNode {
  const now = (useMoment() ?? Infinity) + (useLab().model.origin ?? 0);
  const { xs, ys, first = 0, label, tone = 'accent', isPlayed } = line;
  const stride = Math.ceil(ys.length / MOST_TRIED);
  const points = Array.from({ length: Math.ceil(ys.length / stride) }, (_, k): Point => {
    const i = k * stride;
    return [xs?.[i] ?? first + i, ys[i]];
  }).filter(([x, y]) => Number.isFinite(y) && !(isPlayed && x > now));
  const gapAt = ([x, y]: Point): number =>
    min(rest, (other) => Math.abs((valueAlong(other, x) ?? NaN) - y)) ?? Infinity;
  const [best, ...or] = sort(points, (point) => -gapAt(point)).slice(0, MOST_OFFERED);
  if (!best || !label) return null;
  return <Label x={best[0]} y={best[1]} text={label} side="above-right" {...{ or, tone }} isFree />;
}
