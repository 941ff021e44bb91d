import { evenlySpaced } from '../../engine/numerics/grid';
import type { Point } from '../../plots/frame';
import type { SketchQuestion } from '../lesson';

/** How many heights a sketch has, evenly spaced from one end of its axis to the other. */
export const SKETCH_POINTS = 41;

/** The heights, as whole per cents of the vertical axis. It is stored with the student's progress. */
export type Sketch = readonly number[];

export const isSketch = (value: unknown): value is Sketch =>
  Array.isArray(value) &&
  value.length === SKETCH_POINTS &&
  value.every((height) => typeof height === 'number' && height >= 0 && height <= 100);

/** A sketch being made: the height at each place that the pen has marked. */
export type Marks = ReadonlyMap<number, number>;

export const LAST_PLACE = SKETCH_POINTS - 1;
/** A finger lifts before the edge, and the rest is taken as level. */
const FAR_ENOUGH = 0.85 * LAST_PLACE;

type Axes = Pick<SketchQuestion, 'across' | 'up'>;

/** The height at `x` of the line through some points, which is level beyond them. */
function heightAt(points: readonly Point[], x: number): number {
  const next = points.findIndex(([at]) => at >= x);
  if (next <= 0) return points.at(next)![1];
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

export const pointsOf = (marks: Marks): Point[] => [...marks].sort(([a], [b]) => a - b);

/** A point of the plot as a place and a height. */
export function markOf({ across, up }: Axes, [x, y]: Point): Point {
  const share = (value: number, [from, to]: readonly number[]): number =>
    (value - from) / (to - from);
  return [Math.round(LAST_PLACE * share(x, across.range)), Math.round(100 * share(y, up.range))];
}

export function pointOf({ across, up }: Axes, [place, height]: Point): Point {
  const along = (share: number, [from, to]: readonly number[]): number =>
    from + share * (to - from);
  return [along(place / LAST_PLACE, across.range), along(height / 100, up.range)];
}

/** The marks after a stroke, which replaces whatever it passes over. */
export function stroked(marks: Marks, from: Point, to: Point): Marks {
  const [low, high] = [Math.min(from[0], to[0]), Math.max(from[0], to[0])];
  const kept = [...marks].filter(([place]) => place < low || place > high);
  return new Map<number, number>([...kept, from, to]);
}

export const isComplete = (marks: Marks): boolean => Math.max(...marks.keys()) >= FAR_ENOUGH;

export function sketchOf(marks: Marks): Sketch {
  const points = pointsOf(marks);
  return Array.from({ length: SKETCH_POINTS }, (_, place) => Math.round(heightAt(points, place)));
}

/** The true curve as if it had been sketched. */
export const truthOf = (question: SketchQuestion): Sketch =>
  evenlySpaced(question.across.range, SKETCH_POINTS).map(
    (x) => markOf(question, [x, heightAt(question.truth.points, x)])[1],
  );
