import type { Point } from './ink';

// A slide is laid out afresh for each shape of window, so ink is tied to the part that it began on.

/** Where an anchor's origin is in the window, and its units across and down, in pixels. */
export type Ruler = readonly [left: number, top: number, across: number, down: number];

/** Innermost first. */
const PARTS = [
  '.plot',
  '.slide-title',
  '.slide-banner',
  '.slide-words',
  '.slide-figure',
  '.slide-controls',
  '.slide',
];

/** The part under a point of the window, as `.plot 0`. */
export function anchorAt(root: Element, [x, y]: Point): string {
  for (const part of PARTS) {
    const index = [...root.querySelectorAll(part)].findIndex((element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      return x >= left && x < right && y >= top && y < bottom;
    });
    if (index >= 0) return `${part} ${index}`;
  }
  return '.slide 0';
}

/** A plot is measured by its axes, words by their type, and the rest by their box. */
export function rulerOf(root: Element, anchor: string): Ruler | undefined {
  const [part, index] = anchor.split(' ');
  const element = PARTS.includes(part) ? root.querySelectorAll(part)[+index] : undefined;
  const box = part === '.plot' ? element?.querySelector('.plot-above') : element;
  if (!box) return undefined;
  const { left, top, width, height } = box.getBoundingClientRect();
  if (!width || !height) return undefined;
  if (part !== '.slide-title' && part !== '.slide-words') return [left, top, width, height];
  const em = parseFloat(getComputedStyle(box).fontSize);
  return [left, top, em, em];
}

export const measured = ([left, top, across, down]: Ruler, [x, y]: Point): Point => [
  (x - left) / across,
  (y - top) / down,
];
