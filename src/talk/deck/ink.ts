import { create } from 'zustand';
import { useTalk } from './talk';

export type Point = readonly [x: number, y: number];

/** Points measured from a part of the slide, so that they follow it to a window of any shape. */
export interface Mark {
  /** As `anchors.ts` names it. */
  anchor: string;
  points: readonly Point[];
}

/** On one slide. Past this the oldest stroke goes. */
export const MOST_STROKES = 200;
/** Past this a stroke carries on as another. */
export const MOST_POINTS = 500;

export const useInk = create<{ strokes: readonly Mark[]; spot?: Mark }>(() => ({ strokes: [] }));

export const beginStroke = (stroke: Mark): void =>
  useInk.setState(({ strokes }) => ({ strokes: [...strokes, stroke].slice(-MOST_STROKES) }));

/** Does nothing once the ink has been wiped, as when the slide is turned in mid-stroke. */
export function extendStroke(point: Point): void {
  const { strokes } = useInk.getState();
  if (!strokes.length) return;
  const { anchor, points } = strokes.at(-1)!;
  if (points.length >= MOST_POINTS) return beginStroke({ anchor, points: [points.at(-1)!, point] });
  useInk.setState({ strokes: [...strokes.slice(0, -1), { anchor, points: [...points, point] }] });
}

export const erase = (): void => useInk.setState({ strokes: [] });

export const pointAt = (spot?: Mark): void => useInk.setState({ spot });

// Ink lasts through a slide's steps, so that a guess can be drawn before the answer.
useTalk.subscribe(({ position, tool }, before) => {
  if (position.index !== before.position.index) useInk.setState({ strokes: [], spot: undefined });
  else if (tool !== before.tool) pointAt();
});
