import type { Point } from '../../plots/frame';
import type { Size } from '../../ui/useSize';

/** The places in the row of the groups that an arrow joins; −1 for the outside. */
export interface Ends {
  from: number;
  to: number;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Route {
  /** From the tail to the tip, in straight legs. */
  points: Point[];
  /** The middle of the first line of its caption, which has two. */
  caption: Point;
  /** The same, for a caption on what arrives, where there is room for one apart. */
  gainCaption?: Point;
}

export interface DiagramLayout {
  /** The size of the lettering, which shrinks only if the diagram would not fit. */
  em: number;
  boxes: Box[];
  routes: Route[];
}

export const LINE_HEIGHT = 1.25;

/**
 * The groups in a row. Arrivals come from above and departures leave below; neighbours are joined
 * straight, and others by a bridge.
 */
export function layOutDiagram(count: number, arrows: readonly Ends[], size: Size): DiagramLayout {
  const isBridge = ({ from, to }: Ends): boolean => from >= 0 && to >= 0 && Math.abs(to - from) > 1;
  const hasBridge = arrows.some(isBridge);
  const needed = (hasBridge ? 16 : 14) - (arrows.some(({ to }) => to < 0) ? 0 : 4.5);
  const em = Math.min(size.em, size.width / (8 * count), size.height / needed);
  const spare = Math.min(size.height - needed * em, 7 * em);
  const shaft = 2.3 * em + spare / 4;
  const rise = hasBridge ? 3.9 * em + spare / 4 : shaft;
  const height = 4.2 * em + spare / 2;
  const top = (size.height - needed * em - spare) / 2 + (hasBridge ? 3 : 2.6) * em + rise;
  const pitch = Math.min(size.width / (count - 0.33), 16 * em);
  const width = Math.min(0.63 * pitch, 7.5 * em);
  const centres = Array.from(
    { length: count },
    (_, i) => size.width / 2 + (i - (count - 1) / 2) * pitch,
  );
  const above = (x: number, y: number): Point => [x, y - (0.45 + LINE_HEIGHT) * em];

  function route(arrow: Ends): Route {
    const { from, to } = arrow;
    if (from < 0) {
      // Towards the outside of the row, clear of the captions between the boxes.
      const x =
        centres[to] + Math.sign(centres[to] - size.width / 2) * (hasBridge ? 0.27 : 0.2) * width;
      return {
        points: [
          [x, top - shaft],
          [x, top],
        ],
        caption: above(x, top - shaft),
      };
    }
    if (to < 0) {
      const [x, y] = [centres[from], top + height];
      return {
        points: [
          [x, y],
          [x, y + shaft],
        ],
        caption: [x, y + shaft + 1.1 * em],
      };
    }
    const [way, middle] = [Math.sign(to - from), (centres[from] + centres[to]) / 2];
    const inset = isBridge(arrow) ? 0.3 : 0.5;
    const [tail, tip] = [centres[from] + way * inset * width, centres[to] - way * inset * width];
    if (isBridge(arrow)) {
      const deck = top - rise;
      return {
        points: [
          [tail, top],
          [tail, deck],
          [tip, deck],
          [tip, top],
        ],
        caption: above(middle, deck - 0.35 * em),
      };
    }
    const inwards = hasBridge ? Math.sign(size.width / 2 - middle) * 0.5 * em : 0;
    const y = top + Math.min(height / 2, 2.1 * em);
    return {
      points: [
        [tail, y],
        [tip, y],
      ],
      caption: above(middle + inwards, top),
      gainCaption: [middle, top + height + 1.1 * em],
    };
  }

  return {
    em,
    boxes: centres.map((centre) => ({ left: centre - width / 2, top, width, height })),
    routes: arrows.map(route),
  };
}
