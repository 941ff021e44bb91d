import { evenlySpaced, type Interval } from '../numerics/grid';
import type { Flow } from './flow';

export interface Line {
  xs: number[];
  ys: number[];
}

interface Nullcline {
  curves: Line[];
  /** Whether the variable also stands still along the whole axis where it is zero. */
  includesAxis: boolean;
}

/** How many cells lie along each side of the grid. */
export type NullclineCells = 24 | 40;

const MOST_NODES = 41 * 41;

// Kept between calls: a large typed array takes longer to make than to fill.
const grids = [new Float64Array(MOST_NODES), new Float64Array(MOST_NODES)];
const signs = new Uint8Array(MOST_NODES);

/** A function on a grid: `values` lists it row by row, and `at` gives it anywhere. */
interface Field {
  xs: number[];
  ys: number[];
  values: Float64Array;
  at: (x: number, y: number) => number;
}

/** A point where a curve crosses an edge of the grid, and the points that it is joined to. */
interface Crossing {
  x: number;
  y: number;
  joined: Crossing[];
  isUsed: boolean;
}

/** Where the field is zero between two nodes that differ in sign; undefined if it is a pole instead. */
function crossing({ xs, ys, values, at }: Field, from: number, to: number): Crossing | undefined {
  const side = xs.length;
  const left = xs[from % side];
  const bottom = ys[(from / side) | 0];
  const dx = xs[to % side] - left;
  const dy = ys[(to / side) | 0] - bottom;
  let before = values[from];
  let after = values[to];
  const size = Math.max(Math.abs(before), Math.abs(after));
  let low = 0;
  let high = 1;
  let share = 0;
  let value = before;
  for (let step = 0; step < 12 && Math.abs(value) > 1e-5 * size; step++) {
    share = low + (high - low) * (step % 3 === 2 ? 0.5 : before / (before - after));
    value = at(left + share * dx, bottom + share * dy);
    if (value > 0 === before > 0) {
      low = share;
      before = value;
    } else {
      high = share;
      after = value;
    }
  }
  if (!(Math.abs(value) < 0.05 * size)) return undefined;
  return { x: left + share * dx, y: bottom + share * dy, joined: [], isUsed: false };
}

function join(a: Crossing, b: Crossing): void {
  a.joined.push(b);
  b.joined.push(a);
}

/** The line from `first`, through points that no other has taken. */
function lineFrom(first: Crossing): Line {
  const line: Line = { xs: [], ys: [] };
  let last = first;
  for (let next: Crossing | undefined = first; next; next = next.joined.find(isFree)) {
    line.xs.push(next.x);
    line.ys.push(next.y);
    next.isUsed = true;
    last = next;
  }
  if (line.xs.length > 2 && last.joined.includes(first)) {
    line.xs.push(first.x);
    line.ys.push(first.y);
  }
  return line;
}

const isFree = ({ isUsed }: Crossing): boolean => !isUsed;

/** The cells, each known by its lower left node, whose corners differ in sign. */
function mixedCells(values: Float64Array, side: number): number[] {
  for (let node = 0; node < side * side; node++) signs[node] = values[node] > 0 ? 1 : 0;
  const cells: number[] = [];
  for (let node = 0; node < side * side - side - 1; node++) {
    const above = signs[node] + signs[node + 1] + signs[node + side] + signs[node + side + 1];
    if (above % 4 && node % side < side - 1) cells.push(node);
  }
  return cells;
}

/** The curves on which a field changes sign, by marching squares. */
function zeroCurves(field: Field): Line[] {
  const { xs, ys, values, at } = field;
  const side = xs.length;
  const points = new Map<number, Crossing | undefined>();
  function addCrossing(found: Crossing[], from: number, to: number): void {
    if (values[from] > 0 === values[to] > 0 || !isFinite(values[from] + values[to])) return;
    const edge = from * MOST_NODES + to;
    if (!points.has(edge)) points.set(edge, crossing(field, from, to));
    const point = points.get(edge);
    if (point) found.push(point);
  }
  for (const node of mixedCells(values, side)) {
    const found: Crossing[] = [];
    addCrossing(found, node, node + 1);
    addCrossing(found, node + 1, node + side + 1);
    addCrossing(found, node + side, node + side + 1);
    addCrossing(found, node, node + side);
    if (found.length === 4) {
      const [column, row] = [node % side, Math.floor(node / side)];
      const centre = at((xs[column] + xs[column + 1]) / 2, (ys[row] + ys[row + 1]) / 2);
      if (centre > 0 !== values[node] > 0) found.push(found.shift()!);
      join(found[2], found[3]);
    }
    if (found.length > 1) join(found[0], found[1]);
  }
  const lines: Line[] = [];
  // From the loose ends first; what is left is closed.
  for (const joins of [1, 2]) {
    points.forEach((point) => {
      if (point?.joined.length === joins && isFree(point)) lines.push(lineFrom(point));
    });
  }
  return lines;
}

/** For each of two variables, where it neither grows nor falls within the box. */
export function nullclines(
  flow: Flow,
  box: readonly Interval[],
  cells: NullclineCells = 40,
): Nullcline[] {
  const side = cells + 1;
  // Just inside an axis a rate has the sign of the growth per head; on the axis it is only zero.
  const [xs, ys] = box.map((range) =>
    evenlySpaced(range, side).map((x) => (x || range[0] < 0 ? x : 1e-9 * range[1])),
  );
  const [point, rates] = [new Float64Array(2), new Float64Array(2)];
  const keepsSign = flow.keepsSide.map((keeps, i) => keeps && box[i][0] >= 0);
  function ratesAt(x: number, y: number): Float64Array {
    point[0] = x;
    point[1] = y;
    flow.rates(point, rates);
    if (keepsSign[0]) rates[0] /= x;
    if (keepsSign[1]) rates[1] /= y;
    return rates;
  }
  function fillRow(row: number): void {
    for (let column = 0; column < side; column++) {
      ratesAt(xs[column], ys[row]);
      grids[0][row * side + column] = rates[0];
      grids[1][row * side + column] = rates[1];
    }
  }
  for (let row = 0; row < side; row++) fillRow(row);
  return grids.map((values, variable) => ({
    curves: zeroCurves({ xs, ys, values, at: (x, y) => ratesAt(x, y)[variable] }),
    includesAxis: keepsSign[variable],
  }));
}
