import { evenlySpaced, type Interval } from '../numerics/grid';
import type { Dynamics } from './flow';

type Point = readonly [x: number, y: number];

interface Nullcline {
  curves: Point[][];
  /** Whether the variable also stands still along the whole axis where it is zero. */
  includesAxis: boolean;
}

const CELLS = 40;

type Field = (x: number, y: number) => number;

/** Where `f` is zero on a segment whose ends differ in sign; undefined if it is a pole instead. */
function crossing(f: Field, a: Point, b: Point, fa: number, fb: number): Point | undefined {
  const size = Math.max(Math.abs(fa), Math.abs(fb));
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  let low = 0;
  let high = 1;
  let at = 0;
  let value = fa;
  for (let step = 0; step < 12 && Math.abs(value) > 1e-7 * size; step++) {
    at = low + (high - low) * (step % 3 === 2 ? 0.5 : fa / (fa - fb));
    value = f(a[0] + at * dx, a[1] + at * dy);
    if (value > 0 === fa > 0) {
      low = at;
      fa = value;
    } else {
      high = at;
      fb = value;
    }
  }
  return Math.abs(value) < 0.05 * size ? [a[0] + at * dx, a[1] + at * dy] : undefined;
}

/** Joins links between numbered points into the longest chains. */
function chains(links: Map<number, number[]>): number[][] {
  const used = new Set<number>();
  const looseEndsFirst = [...links.keys()].sort(
    (a, b) => links.get(a)!.length - links.get(b)!.length,
  );
  return looseEndsFirst.flatMap((first) => {
    const chain: number[] = [];
    let next = used.has(first) ? undefined : first;
    for (; next !== undefined; next = links.get(next)!.find((other) => !used.has(other))) {
      used.add(next);
      chain.push(next);
    }
    if (chain.length > 2 && links.get(chain.at(-1)!)!.includes(first)) chain.push(first);
    return chain.length > 1 ? [chain] : [];
  });
}

/** The curves on which `f` changes sign within a grid of its `values`, by marching squares. */
function zeroCurves(f: Field, values: Float64Array, xs: number[], ys: number[]): Point[][] {
  const width = xs.length;
  const nodeAt = (node: number): Point => [xs[node % width], ys[Math.floor(node / width)]];
  // Edge 2n runs rightwards from node n, and edge 2n + 1 upwards.
  const points = new Map<number, Point | undefined>();
  const isCrossed = (edge: number): boolean => {
    const from = edge >> 1;
    const to = from + (edge % 2 ? width : 1);
    if (values[from] > 0 === values[to] > 0 || !isFinite(values[from] + values[to])) return false;
    if (!points.has(edge))
      points.set(edge, crossing(f, nodeAt(from), nodeAt(to), values[from], values[to]));
    return !!points.get(edge);
  };
  const links = new Map<number, number[]>();
  const link = (a: number, b: number): void => {
    links.set(a, [...(links.get(a) ?? []), b]);
    links.set(b, [...(links.get(b) ?? []), a]);
  };
  for (let node = 0; node < values.length - width; node++) {
    const isAbove = values[node] > 0;
    const isPlain =
      values[node + 1] > 0 === isAbove &&
      values[node + width] > 0 === isAbove &&
      values[node + width + 1] > 0 === isAbove;
    if (isPlain || node % width === width - 1) continue;
    const edges = [2 * node, 2 * node + 3, 2 * (node + width), 2 * node + 1].filter(isCrossed);
    if (edges.length === 4) {
      const [low, high] = [nodeAt(node), nodeAt(node + width + 1)];
      const centre = f((low[0] + high[0]) / 2, (low[1] + high[1]) / 2);
      if (centre > 0 !== values[node] > 0) edges.push(edges.shift()!);
      link(edges[2], edges[3]);
    }
    if (edges.length > 1) link(edges[0], edges[1]);
  }
  return chains(links).map((chain) => chain.map((edge) => points.get(edge)!));
}

/** For each of two variables, where it neither grows nor falls within the box. */
export function nullclines(flow: Dynamics, box: readonly Interval[]): Nullcline[] {
  // Just inside an axis a rate has the sign of the growth per head; on the axis it is only zero.
  const [xs, ys] = box.map((side) =>
    evenlySpaced(side, CELLS + 1).map((x) => (x || flow.signed ? x : 1e-9 * side[1])),
  );
  const [point, rates] = [new Float64Array(2), new Float64Array(2)];
  const { keepsSign } = flow;
  function ratesAt(x: number, y: number): Float64Array {
    point[0] = x;
    point[1] = y;
    flow.rates(point, rates);
    if (keepsSign[0]) rates[0] /= x;
    if (keepsSign[1]) rates[1] /= y;
    return rates;
  }
  const grids = box.map(() => new Float64Array(xs.length * ys.length));
  for (let node = 0; node < grids[0].length; node++) {
    ratesAt(xs[node % xs.length], ys[Math.floor(node / xs.length)]);
    grids[0][node] = rates[0];
    grids[1][node] = rates[1];
  }
  return grids.map((values, variable) => ({
    curves: zeroCurves((x, y) => ratesAt(x, y)[variable], values, xs, ys),
    includesAxis: keepsSign[variable],
  }));
}
