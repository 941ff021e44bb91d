import { findRoot } from '../../numerics/roots';
import type { Task } from '../../numerics/task';
import { creepLimit, periodicPointNear } from './cycles';
import { createMap, iterate, iterateWithSlope, type Map1D, sizeAt } from './map';
import type { Family } from './sweep';
import { type Bifurcation, thresholds } from './thresholds';

export interface Doubling {
  value: number;
  /** The period that is born here. */
  period: number;
  /** The gap before the previous doubling, divided by the gap before this one. */
  ratio?: number;
}

export interface Bifurcations {
  parameter: string;
  points: Bifurcation[];
  /** The first cascade, as far as the range goes. */
  doublings: Doubling[];
  /** Where the doublings pile up and chaos begins, if they were followed all the way. */
  accumulation?: number;
}

const DOUBLINGS = 8;

type MapAt = (value: number) => Map1D;

/** A point of a cycle, and the parameter's value there. */
interface CyclePoint {
  value: number;
  x: number;
}

/** A point of the attracting cycle of `period` that branches off at `birth`, if one does. */
function newborn(map: Map1D, birth: CyclePoint, period: number): number | undefined {
  const parent = periodicPointNear(map, birth.x, period / 2);
  if (parent === undefined) return undefined;
  const x = creepLimit(map, parent ? parent * (1 + 1e-7) : 1e-7, period, []);
  return x && Number.isFinite(x) ? x : undefined;
}

/** Follows the cycle of `period` through `from`, in `stride`s, to where it flips in turn. */
function nextFlip(
  mapAt: MapAt,
  from: CyclePoint,
  period: number,
  stride: number,
  end: number,
): CyclePoint | undefined {
  let { value, x } = from;
  let multiplier = iterateWithSlope(mapAt(value), x, period)[1];

  for (let attempt = 0; attempt < 400 && (end - value) * stride > 0; attempt++) {
    const ahead = Math.abs(stride) < Math.abs(end - value) ? value + stride : end;
    const map = mapAt(ahead);
    const point = periodicPointNear(map, x, period);
    const reached = point !== undefined ? iterateWithSlope(map, point, period)[1] : NaN;
    const isParent =
      point !== undefined &&
      Math.abs(iterate(map, point, period / 2) - point) < 1e-9 * sizeAt(map, point);
    if (point === undefined || isParent || !(Math.abs(reached - multiplier) < 0.3)) {
      stride /= 2;
    } else if (reached < -1) {
      const pointAt = (v: number): number => periodicPointNear(mapAt(v), point, period) ?? NaN;
      const excess = (v: number): number => iterateWithSlope(mapAt(v), pointAt(v), period)[1] + 1;
      const flip = findRoot(excess, value, ahead);
      return { value: flip, x: pointAt(flip) };
    } else {
      [value, x, multiplier] = [ahead, point, reached];
      stride *= 1.5;
    }
  }
  return undefined;
}

function* cascade(mapAt: MapAt, first: CyclePoint, end: number): Generator<Doubling> {
  let flip: CyclePoint | undefined = first;
  let gap = 0;
  let ratio: number | undefined;
  for (let period = 2; flip; period *= 2) {
    const stride = gap
      ? gap / 50
      : Math.sign(end - flip.value) * Math.abs(flip.value || end) * 1e-3;
    const value = flip.value + stride;
    const x = newborn(mapAt(value), flip, period);
    if (x === undefined) return;
    yield { value: flip.value, period, ratio };
    if (period === 2 ** DOUBLINGS) return;
    const next = nextFlip(mapAt, { value, x }, period, stride, end);
    if (next)
      [ratio, gap] = [gap ? gap / (next.value - flip.value) : undefined, next.value - flip.value];
    flip = next;
  }
}

/** Where, along one parameter, the equilibria change in number or stability, and what follows. */
export function* bifurcations(family: Family & { start?: number }): Task<Bifurcations> {
  const { parameter, range } = family;
  const mapAt: MapAt = (value) => createMap(family, { [parameter]: value });
  const { points, flips } = yield* thresholds(mapAt, range, family.start);

  const doublings: Doubling[] = [];
  for (const flip of flips) {
    for (const doubling of cascade(mapAt, flip, flip.end)) {
      yield { done: 0.5 + doublings.push(doubling) / DOUBLINGS / 2 };
    }
    if (doublings.length) break;
  }
  if (doublings.length < DOUBLINGS) return { parameter, points, doublings };
  const [previous, { value, ratio }] = doublings.slice(-2);
  return {
    parameter,
    points,
    doublings,
    accumulation: value + (value - previous.value) / (ratio! - 1),
  };
}
