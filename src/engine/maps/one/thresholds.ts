import { evenlySpaced, type Interval } from '../../numerics/grid';
import { findChange, findRoot } from '../../numerics/roots';
import type { Pausing } from '../../numerics/task';
import { type FixedPoint, fixedPointAt, isFixed, rootsOf } from './fixedPoints';
import type { Map1D } from './map';
import { orbit } from './orbit';
import { tidy } from './rounding';
import { aroundOf } from './searchGrid';

/**
 * `persistence`: a population's slope at zero passes 1. `exchange`: the slope at any other
 * equilibrium does. `fold`: two equilibria meet. `runaway`: an equilibrium leaves through zero or
 * infinity. `flip`: the slope at an equilibrium passes −1.
 */
export interface Bifurcation {
  kind: 'persistence' | 'exchange' | 'fold' | 'runaway' | 'flip';
  value: number;
}

interface Thresholds {
  points: Bifurcation[];
  /** Each flip, with the end of the range towards which its equilibrium repels. */
  flips: { value: number; x: number; end: number }[];
}

const SAMPLES = 49;

/**
 * The equilibria that no value of the parameter moves, and the region that matters. An orbit that
 * never passes one of them, as a gene's frequency never passes 1, is untouched by what lies beyond.
 */
function regionOf(maps: readonly Map1D[], start?: number): { anchors: number[]; region: Interval } {
  const usual = maps[maps.length >> 1];
  if (start === undefined) return { anchors: [0], region: [-Infinity, Infinity] };
  let [low, high] = usual.seams().isWavy ? aroundOf(start) : [-Infinity, Infinity];
  const anchors = rootsOf(usual, start)
    .roots.map((x) => tidy(x, 1e-12 * Math.abs(x)))
    .filter((x) => x >= low && x <= high)
    .filter((x) => maps.every((map) => isFixed(map, x) || Number.isNaN(map.f(x))));
  const visited = maps.flatMap((map) => {
    const { values, stop } = orbit(map, start, 100);
    return stop ? [start] : [Math.min(...values), Math.max(...values)];
  });
  for (const x of anchors) {
    const doubt = 1e-9 * Math.abs(x);
    if (x < start && Math.min(...visited) >= x - doubt) low = Math.max(low, x - doubt);
    if (x > start && Math.max(...visited) <= x + doubt) high = Math.min(high, x + doubt);
  }
  const inside = anchors.filter((x) => x >= low && x <= high);
  return { anchors: usual.isSigned ? inside : [...new Set([0, ...inside])], region: [low, high] };
}

const countStable = (points: readonly FixedPoint[]): number =>
  points.filter(({ stability }) => stability === 'stable').length;

/** Where the equilibria change in number or stability; given a `start`, those that it can meet. */
export function* thresholds(
  mapAt: (value: number) => Map1D,
  range: Interval,
  start?: number,
): Pausing<Thresholds> {
  const span = range[1] - range[0];
  // The ends of a range may be outside the parameter's domain, and a round value may be a threshold.
  const values = evenlySpaced([range[0] + 1e-9 * span, range[1] - 1e-9 * span], SAMPLES).map(
    (value, i) => (i % (SAMPLES - 1) ? value + 6.18e-5 * span : value),
  );
  const usual = mapAt(values[SAMPLES >> 1]);
  const { isSigned } = usual;
  const { hasKinks, hasJumps, isWavy } = usual.seams();
  const { anchors, region } = regionOf(start === undefined ? [usual] : values.map(mapAt), start);
  function pointsAt(value: number): FixedPoint[] {
    const map = mapAt(value);
    return rootsOf(map, start)
      .roots.filter((x) => x >= region[0] && x <= region[1] && (isSigned || x > 0))
      .map((x) => fixedPointAt(map, x));
  }
  const growthAt = (x: number) => (value: number) => {
    const map = mapAt(value);
    if (!isFixed(map, x)) return NaN;
    const { slope, sides } = hasKinks
      ? fixedPointAt(map, x)
      : { slope: map.slope(x), sides: undefined };
    return (sides ? sides[+(x <= (start ?? x))] : slope) - 1;
  };

  const found: Thresholds = { points: [], flips: [] };
  function add(kind: Bifurcation['kind'], near: number): void {
    // The slopes of a corner are known to seven digits.
    const value = tidy(near, (hasKinks ? 1e-7 : kind === 'runaway' ? 1e-10 : 1e-13) * span);
    const isKnown = found.points.some((point) => Math.abs(point.value - value) < 1e-6 * span);
    const isInside = Math.min(value - range[0], range[1] - value) > 1e-7 * span;
    if (!isKnown && isInside) found.points.push({ kind, value });
  }

  let before = pointsAt(values[0]);
  for (let i = 1; i < SAMPLES; i++) {
    let [from, to] = [values[i - 1], values[i]];
    const last = pointsAt(to);
    let after = last;
    const change = after.length - before.length;
    const count = before.length;
    let border: number | undefined;
    for (const x of anchors) {
      const growth = growthAt(x);
      const ends = [growth(from), growth(to)];
      if (ends[0] > 0 === ends[1] > 0 || ends.some(Number.isNaN)) continue;
      border = findRoot(growth, from, to);
      add(x === 0 && !isSigned ? 'persistence' : 'exchange', border);
    }
    // At a corner or the edge of a wave, equilibria that repel come and go to no effect.
    const matters = !(hasKinks || isWavy) || countStable(before) !== countStable(after);
    const isAnchored = border !== undefined;
    if (!isAnchored && change && matters && !hasJumps) {
      border = findChange((v) => pointsAt(v).length === count, from, to);
      if (change % 2 === 0) add('fold', border);
      else if (!isWavy) add('runaway', border);
    }
    // An equilibrium may be born and flip within one cell.
    if (border !== undefined && change > 0)
      before = pointsAt((from = border + (to - border) * 1e-4));
    if (border !== undefined && change < 0)
      after = pointsAt((to = border + (from - border) * 1e-4));

    for (let rank = 0; before.length === after.length && rank < after.length; rank++) {
      const [was, is] = [before[rank].slope, after[rank].slope];
      const slopeAt = (value: number): number => pointsAt(value)[rank]?.slope;
      // From one side of ±1 to the other by a corner or a pole, it repels all along.
      if (!(Math.min(Math.abs(was), Math.abs(is)) <= 1)) continue;
      if (was < -1 !== is < -1) {
        const value = findRoot((v) => slopeAt(v) + 1, from, to);
        add('flip', value);
        found.flips.push({ value, x: pointsAt(value)[rank]?.x, end: range[+(is < -1)] });
      } else if (was > 1 !== is > 1 && !isAnchored) {
        add(
          'exchange',
          findChange((v) => (slopeAt(v) ?? is) > 1 === was > 1, from, to),
        );
      }
    }
    before = last;
    if (i % 8 === 0) yield { done: i / SAMPLES / 2 };
  }
  return found;
}
