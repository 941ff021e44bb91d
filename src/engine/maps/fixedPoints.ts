import { findRoot } from '../numerics/roots';
import type { Map1D } from './map';
import { classify, signAboveNoise, type Stability } from './stability';

export interface FixedPoint {
  x: number;
  slope: number;
  stability: Stability;
}

/** Where to look: finely among everyday sizes, coarsely out to the limits of the numbers. */
const GRID: number[] = [];
for (let power = -280; power <= 280;) {
  // The offset keeps round numbers, which are often the roots, off the grid.
  GRID.push(10 ** (power + 0.0123));
  const size = Math.abs(power);
  power += size < 4 ? 1 / 24 : size < 16 ? 1 / 4 : size < 32 ? 1 : 8;
}

export function fixedPointAt(map: Map1D, x: number): FixedPoint {
  return { x, slope: map.slope(x), stability: classify(map, x) };
}

/** Whether f(x) = x for every x, so that the fixed points cannot be listed. */
export function isIdentity(map: Map1D): boolean {
  return map.f(0) === 0 && GRID.every((x) => Math.abs(map.f(x) - x) <= Number.EPSILON * x);
}

/**
 * f′ − 1 along the grid. Where it nears zero and retreats it may have crossed twice in between,
 * so its extreme there is sampled too.
 */
function sampleTilts(map: Map1D): { x: number; tilt: number }[] {
  const at = (x: number): { x: number; tilt: number } => ({ x, tilt: map.slope(x) - 1 });
  const bend = (x: number): number => map.derivative(2, x);
  const samples = GRID.map(at);
  for (let i = 1; i < GRID.length - 1; i++) {
    const { tilt } = samples[i];
    const [before, after] = [samples[i - 1], samples[i + 1]];
    const isNearest = before.tilt / tilt > 1 + 1e-9 && after.tilt / tilt >= 1;
    if (isNearest && bend(before.x) * bend(after.x) < 0) {
      samples.push(at(findRoot(bend, before.x, after.x)));
    }
  }
  return samples.length > GRID.length ? samples.sort((a, b) => a.x - b.x) : samples;
}

/**
 * Every fixed point with x ≥ 0, in order. The search also stops wherever f′ = 1, so it finds
 * points where the graph only touches the diagonal, and pairs closer than the grid.
 */
export function fixedPoints(map: Map1D): FixedPoint[] {
  const gap = (x: number): number => map.f(x) - x;
  const tilt = (x: number): number => map.slope(x) - 1;
  const roots: number[] = gap(0) === 0 ? [0] : [];
  let last = { x: 0, side: Math.sign(gap(0)) || 0 };

  function visit(x: number, isTurn: boolean): void {
    const height = gap(x);
    const side = signAboveNoise(height, x);
    if (side) {
      if (last.side === -side) {
        const root = findRoot(gap, last.x, x);
        // The sign also changes across a pole.
        if (Math.abs(gap(root)) <= 1e-6 * root) roots.push(root);
      }
      last = { x, side };
    } else if (isTurn && Number.isFinite(height)) {
      roots.push(x);
      last = { x, side: 0 };
    }
  }

  let lastTilt = { x: 0, side: 0 };
  for (const { x, tilt: excess } of sampleTilts(map)) {
    const side = signAboveNoise(excess, 1);
    if (side && lastTilt.side === -side) visit(findRoot(tilt, lastTilt.x, x), true);
    if (side) lastTilt = { x, side };
    visit(x, false);
  }
  return roots.map((root) => fixedPointAt(map, sharpen(map, root)));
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
