import type { Interval } from '../../numerics/grid';
import { findRoot } from '../../numerics/roots';
import { isPlain, type Map1D } from './map';
import { ascending, GRID, searchGrid } from './searchGrid';
import {
  classify,
  type Sides,
  sidesAt,
  signAboveNoise,
  slopeAt,
  type Stability,
} from './stability';

export interface FixedPoint {
  x: number;
  /** NaN on a corner, which has `sides` instead. */
  slope: number;
  sides?: Sides;
  stability: Stability;
  /** The rule has no value here, but orbits tend to it, as Newton's method does to a double root. */
  isHole?: boolean;
}

export interface Equilibria {
  /** Those that stand alone, in order. */
  points: FixedPoint[];
  /** The stretches in which every value is one. */
  continua: Interval[];
  /** The limits that are no equilibria only for want of a value. */
  holes: FixedPoint[];
  /** There are too many to list, and these are the nearest. */
  hasMore: boolean;
}

const MOST_LISTED = 9;

export function fixedPointAt(map: Map1D, x: number): FixedPoint {
  const sides = sidesAt(map, x);
  const stability = classify(map, x, sides);
  if (!sides) return { x, slope: slopeAt(map, x), stability };
  return sides[0] === sides[1]
    ? { x, slope: sides[0], stability }
    : { x, slope: NaN, sides, stability };
}

/** Whether f(x) = x for every x, so that the fixed points cannot be listed. */
export function isIdentity(map: Map1D): boolean {
  const stays = (x: number): boolean => Math.abs(map.f(x) - x) <= Number.EPSILON * Math.abs(x);
  return stays(0) && GRID.every((x) => stays(x) && (!map.isSigned || stays(-x)));
}

/** Whether f(x) = x, as far as the rounding in the formula lets us know. */
export function isFixed(map: Map1D, x: number): boolean {
  const gap = Math.abs(map.f(x) - x);
  return gap <= 1e-9 * Math.max(1, Math.abs(x)) && gap <= 4 * map.rounding(0, x);
}

/**
 * f′ − 1 along the grid. Where it nears zero and retreats it may have crossed twice in between,
 * so its extreme there is sampled too.
 */
function sampleTilts(map: Map1D, grid: number[]): { places: number[]; tilts: number[] } {
  const bend = (x: number): number => map.derivative(2, x);
  const [places, tilts, extremes] = [grid.slice(), grid.slice(), [] as number[]];
  for (let i = 0; i < grid.length; i++) tilts[i] = map.slope(grid[i]) - 1;
  for (let i = 1; i < grid.length - 1; i++) {
    const isNearest = tilts[i - 1] / tilts[i] > 1 + 1e-9 && tilts[i + 1] / tilts[i] >= 1;
    if (isNearest && bend(grid[i - 1]) * bend(grid[i + 1]) < 0) {
      extremes.push(findRoot(bend, grid[i - 1], grid[i + 1]));
    }
  }
  for (const x of extremes) {
    const at = places.findLastIndex((place) => place <= x) + 1;
    places.splice(at, 0, x);
    tilts.splice(at, 0, map.slope(x) - 1);
  }
  return { places, tilts };
}

/**
 * Where the graph meets the diagonal along a grid. The search also stops wherever f′ = 1, so it
 * finds points where the graph only touches, and pairs closer than the grid.
 */
function crossings(map: Map1D, grid: number[]): number[] {
  const gap = (x: number): number => map.f(x) - x;
  const tilt = (x: number): number => map.slope(x) - 1;
  const isCareful = !isPlain(map);
  const roots: number[] = [];
  const last = { x: 0, side: map.isSigned ? 0 : Math.sign(gap(0)) || 0 };

  function visit(x: number, isTurn: boolean): void {
    const height = gap(x);
    const side = isCareful && isFixed(map, x) ? 0 : signAboveNoise(height, x);
    if (side) {
      if (last.side === -side) {
        const isZero = last.x < 0 && x > 0 && isFixed(map, 0);
        const root = isZero ? 0 : findRoot(gap, last.x, x);
        // The sign also changes across a pole.
        if (Math.abs(gap(root)) <= 1e-6 * Math.abs(root) || isFixed(map, root)) roots.push(root);
      }
      last.x = x;
      last.side = side;
    } else if (isTurn && Number.isFinite(height)) {
      roots.push(x);
      last.x = x;
      last.side = 0;
    }
  }

  const { places, tilts } = sampleTilts(map, grid);
  for (let i = 0, from = 0, lastSide = 0; i < places.length; i++) {
    const side = signAboveNoise(tilts[i], 1);
    if (side && lastSide === -side) visit(findRoot(tilt, places[from], places[i]), true);
    if (side) {
      from = i;
      lastSide = side;
    }
    visit(places[i], false);
  }
  return roots;
}

/** A root of order 3 to 5 is known to few digits; f″ = 0 or f‴ = 0 there gives the rest. */
function sharpen(map: Map1D, root: number): number {
  if (root === 0 || Math.abs(map.slope(root) - 1) > 1e-8) return root;
  const [from, to] = [root * (1 - 3e-3), root * (1 + 3e-3)];
  for (const order of [2, 3] as const) {
    const derivative = (x: number): number => map.derivative(order, x);
    if (!(derivative(from) * derivative(to) < 0)) continue;
    const flat = findRoot(derivative, from, to);
    if (!signAboveNoise(map.f(flat) - flat, flat)) return flat;
  }
  return root;
}

/** Between two seams a formula is analytic, so it lies on the diagonal all the way or nowhere. */
function continuaOf(map: Map1D, seams: readonly number[]): Interval[] {
  const ends = [...(map.isSigned ? [-Infinity] : []), ...seams, Infinity];
  const found: Interval[] = [];
  ends.slice(1).forEach((to, i) => {
    const from = ends[i];
    const isOnDiagonal = [0.0137, 0.382, 0.971].every((share) => {
      const [edge, way] = from > -Infinity ? [from, 1] : [to, -1];
      const x =
        edge + way * share * (to - from < Infinity ? to - from : 10 * (Math.abs(edge) || 1));
      return Math.abs(map.slope(x) - 1) < 1e-14 && isFixed(map, x);
    });
    if (!isOnDiagonal || to - from < 1e-9 * Math.abs(from)) return;
    const isJoined = found.at(-1)?.[1] === from && isFixed(map, from);
    found.push([isJoined ? found.pop()![0] : from, to]);
  });
  return found;
}

/** The stretch that holds `x`, its ends included. */
export const continuumAt = (continua: readonly Interval[], x: number): Interval | undefined =>
  continua.find(([from, to]) => Math.max(from - x, x - to) <= 1e-9 * Math.abs(x));

/** Nearer to a hole than this, rounding takes over. */
export const holeSize = (x: number): number => 1e-4 * (Math.abs(x) || 1);

const drawsIntoHole = (map: Map1D, x: number): boolean =>
  Number.isNaN(map.f(x)) &&
  [-1, 1].every((side) => Math.abs(map.f(x + side * holeSize(x)) - x) < 0.99 * holeSize(x));

/** The places of the equilibria, however many. Those of a wavy map are complete only around `near`. */
export function rootsOf(
  map: Map1D,
  near = 0,
): Pick<Equilibria, 'continua' | 'holes'> & { roots: number[] } {
  if (isPlain(map)) {
    if (isIdentity(map)) return { roots: [], continua: [[0, Infinity]], holes: [] };
    const roots = crossings(map, GRID).map((root) => sharpen(map, root));
    const isApart = (x: number): boolean => x > 1e-6 || !isFixed(map, 0.382 * x);
    return {
      roots: map.f(0) === 0 ? [0, ...roots.filter(isApart)] : roots,
      continua: [],
      holes: [],
    };
  }
  const { places, seams } = searchGrid(map, near);
  const continua = continuaOf(map, seams);
  const onSeams = seams.filter((x) => isFixed(map, x));
  const holes = seams.filter((x) => drawsIntoHole(map, x));
  const between = crossings(map, places)
    .filter((x) => holes.every((hole) => Math.abs(x - hole) > holeSize(hole)))
    .filter((x) => !sidesAt(map, x)?.some(Number.isNaN))
    .map((root) => sharpen(map, root));
  const roots: number[] = [];
  for (const x of ascending([...onSeams, ...between])) {
    if (continuumAt(continua, x)) continue;
    const last = roots.at(-1);
    // Two that the graph never leaves the diagonal between are one, and a seam is the exact place.
    if (last === undefined || !isFixed(map, last + 0.382 * (x - last))) roots.push(x);
    else if (onSeams.includes(x)) roots[roots.length - 1] = x;
  }
  return {
    roots,
    continua,
    holes: holes.map((x) => ({ x, slope: NaN, stability: 'stable', isHole: true })),
  };
}

/** The equilibria of a map; of endless ones, those nearest to `near`. */
export function equilibriaOf(map: Map1D, near = 0): Equilibria {
  const { roots, continua, holes } = rootsOf(map, near);
  const nearest = roots
    .sort((a, b) => Math.abs(a - near) - Math.abs(b - near))
    .slice(0, MOST_LISTED);
  return {
    points: ascending(nearest).map((x) => fixedPointAt(map, x)),
    continua,
    holes,
    hasMore: roots.length > MOST_LISTED,
  };
}

/** The fixed points that stand alone, in order. */
export const fixedPoints = (map: Map1D, near = 0): FixedPoint[] => equilibriaOf(map, near).points;

/** The fixed points and the holes: all that an orbit can tend to alone. */
export function limitsOf(map: Map1D, near: number): FixedPoint[] {
  const { points, holes } = equilibriaOf(map, near);
  return [...points, ...holes];
}
