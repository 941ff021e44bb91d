import { takePath, writeCommand } from './pathWriter';
import type { Pixels } from './pixels';

/** Browsers drop a path whose coordinates are too large. */
const FAR = 1e5;
/** No point left out of a line is further from it than this, in pixels. Most are within half of it. */
export const SLACK = 0.35;
/** Points closer than this across, in tenths of a pixel, are in one column. */
const COLUMN = 5;

/** In whole tenths of a pixel. */
const place = (pixels: number): number =>
  Math.round(10 * (pixels < -FAR ? -FAR : pixels > FAR ? FAR : pixels)) | 0;

const isGap = ({ lefts, tops }: Pixels, i: number): boolean =>
  Number.isNaN(lefts[i]) || Number.isNaN(tops[i]);

/** The points that a line needs: it would pass through the others anyway. */
function corners({ lefts, tops }: Pixels): number[] {
  const kept = tops.length ? [0] : [];
  let from = 0;
  // Each longer chord moves those already left out by no more than it misses the newest by.
  let strayed = 0;
  for (let i = 1; i < tops.length - 1; i++) {
    const dx = lefts[i + 1] - lefts[from];
    const dy = tops[i + 1] - tops[from];
    const x = lefts[i] - lefts[from];
    const y = tops[i] - tops[from];
    const square = dx * dx + dy * dy;
    const along = x * dx + y * dy;
    strayed += Math.abs(x * dy - y * dx) / Math.sqrt(square);
    if (strayed < SLACK && along >= 0 && along <= square) continue;
    kept.push((from = i));
    strayed = 0;
  }
  if (tops.length > 1) kept.push(tops.length - 1);
  return kept;
}

/**
 * SVG path data through the points. Of a run of points within one column of pixels only the ends
 * and the extremes are kept, so the size of the path is bounded by the plot's.
 */
export function linePath(pixels: Pixels): string {
  const { lefts, tops } = pixels;
  const kept = corners(pixels);
  let command = 'M';
  for (let k = 0; k < kept.length;) {
    const first = k++;
    if (isGap(pixels, kept[first])) {
      command = 'M';
      continue;
    }
    const x = place(lefts[kept[first]]);
    let y = place(tops[kept[first]]);
    writeCommand(command, x, y);
    command = 'L';
    let low = y;
    let high = y;
    for (; k < kept.length && !isGap(pixels, kept[k]); k++) {
      if (Math.abs(place(lefts[kept[k]]) - x) >= COLUMN) break;
      y = place(tops[kept[k]]);
      if (y < low) low = y;
      if (y > high) high = y;
    }
    if (k > first + 2) {
      writeCommand('L', x, low);
      writeCommand('V', high);
    }
    if (k > first + 1) writeCommand('L', place(lefts[kept[k - 1]]), y);
  }
  return takePath();
}

/** A segment of no length at each point: with round caps, one path draws all the dots. */
export function dotsPath(pixels: Pixels): string {
  for (let i = 0; i < pixels.tops.length; i++) {
    if (isGap(pixels, i)) continue;
    writeCommand('M', place(pixels.lefts[i]), place(pixels.tops[i]));
    writeCommand('h', 0);
  }
  return takePath();
}
