type ToPixels = (value: number) => number;

/** Browsers drop a path whose coordinates are too large. */
const FAR = 1e5;

/** In whole tenths of a pixel. */
const place = (pixels: number): number => Math.round(Math.max(-FAR, Math.min(FAR, pixels)) * 10);

/** Writing a decimal is most of the cost of a path, so those within a screen are kept. */
const written = new Array<string>(20_000).fill('');

const write = (tenths: number): string =>
  tenths >= 0 && tenths < written.length
    ? (written[tenths | 0] ||= `${Math.abs(tenths) / 10}`)
    : `${tenths / 10}`;

/**
 * SVG path data through the points; a NaN leaves a gap. Of a run of points within one column of
 * pixels only the ends and the extremes are kept, so the size of the path is bounded by the plot's.
 */
export function linePath(
  xs: ArrayLike<number> | undefined,
  ys: ArrayLike<number>,
  x: ToPixels,
  y: ToPixels,
): string {
  let path = '';
  let command = 'M';
  let run:
    | { x: number; lastX: number; last: number; low: number; high: number; count: number }
    | undefined;
  function endRun(): void {
    if (run && run.count > 2) path += `L${write(run.x)} ${write(run.low)}V${write(run.high)}`;
    if (run && run.count > 1) path += `L${write(run.lastX)} ${write(run.last)}`;
    run = undefined;
  }
  for (let i = 0; i < ys.length; i++) {
    const px = place(x(xs ? xs[i] : i));
    const py = place(y(ys[i]));
    if (Number.isNaN(px + py)) {
      endRun();
      command = 'M';
    } else if (run && Math.abs(px - run.x) < 5) {
      run.lastX = px;
      run.last = py;
      run.low = Math.min(run.low, py);
      run.high = Math.max(run.high, py);
      run.count++;
    } else {
      endRun();
      path += `${command}${write(px)} ${write(py)}`;
      command = 'L';
      run = { x: px, lastX: px, last: py, low: py, high: py, count: 1 };
    }
  }
  endRun();
  return path;
}

/** A segment of no length at each point: with round caps, one path draws all the dots. */
export function dotsPath(
  xs: ArrayLike<number> | undefined,
  ys: ArrayLike<number>,
  x: ToPixels,
  y: ToPixels,
): string {
  let path = '';
  for (let i = 0; i < ys.length; i++) {
    const px = place(x(xs ? xs[i] : i));
    const py = place(y(ys[i]));
    if (!Number.isNaN(px + py)) path += `M${write(px)} ${write(py)}h0`;
  }
  return path;
}
