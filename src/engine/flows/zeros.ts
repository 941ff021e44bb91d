import { findRoot } from '../numerics/roots';
import { distance, type Flow, ratesAt, type State } from './flow';
import { eliminate } from './linear';
import { faceSeeds, lineSeeds, REACH, type Search, topOf, waveSeeds } from './seeds';

type Line = (x: number) => number;

/** The places in a list at which it turns back. */
function turnsIn(values: readonly number[]): number[] {
  const places: number[] = [];
  for (let k = 1; k < values.length - 1; k++) {
    const rise = values[k] - values[k - 1];
    const next = values[k + 1] - values[k];
    if (rise * next < 0 || (next === 0 && rise !== 0)) places.push(k);
  }
  return places;
}

/** The places in a list that hold zero, or after which it changes sign. */
function crossingsIn(values: readonly number[]): number[] {
  const places: number[] = [];
  for (let k = 0; k < values.length - 1; k++) {
    if (values[k] === 0 || Math.sign(values[k]) * values[k + 1] < 0) places.push(k);
  }
  return places;
}

/** Where `rate`, known on a grid, turns back; with its value there, or 0 where it only touches zero. */
function turningPoints(rate: Line, slope: Line, grid: number[], rates: number[]): number[][] {
  return turnsIn(rates)
    .filter((k) => slope(grid[k - 1]) * slope(grid[k + 1]) < 0)
    .map((k) => {
      const x = findRoot(slope, grid[k - 1], grid[k + 1]);
      const size = Math.max(Math.abs(rates[k - 1]), Math.abs(rates[k + 1]));
      return [x, Math.abs(rate(x)) < 1e-11 * size ? 0 : rate(x)];
    });
}

function rootsAmong(rate: Line, xs: number[], values: number[], hasJumps: boolean): number[] {
  return crossingsIn(values).flatMap((k) => {
    // A run of exact zeros is underflow, or a whole stretch at rest.
    if (values[k] === 0) return k > 0 && values[k - 1] && values[k + 1] ? [xs[k]] : [];
    const root = findRoot(rate, xs[k], xs[k + 1]);
    const least = Math.min(Math.abs(values[k]), Math.abs(values[k + 1]));
    const isPole = !(Math.abs(rate(root)) <= least);
    const most = Math.max(Math.abs(values[k]), Math.abs(values[k + 1]));
    const isJump =
      hasJumps &&
      rate(root) !== 0 &&
      [-1e-14, 1e-14].some((share) => Math.abs(rate(root * (1 + share))) > 1e-6 * most);
    return isPole || isJump ? [] : [root];
  });
}

/** With one variable free: sign changes between the turning points, which finds double roots too. */
function zerosOnLine(flow: Flow, variable: number, search: Search, near: State): State[] {
  const { size } = flow;
  const point = new Float64Array(size);
  const out = new Float64Array(size * size);
  function rate(x: number): number {
    point[variable] = x;
    flow.rates(point, out);
    return out[variable];
  }
  function slope(x: number): number {
    point[variable] = x;
    flow.slopes(point, out);
    return out[variable * (size + 1)];
  }
  const xs = lineSeeds(flow, variable, search, near);
  const values: number[] = [];
  for (let k = 0; k < xs.length; k++) values.push(rate(xs[k]));
  for (const [x, value] of turningPoints(rate, slope, xs, values)) {
    const k = xs.findLastIndex((other) => other <= x) + 1;
    xs.splice(k, 0, x);
    values.splice(k, 0, value);
  }
  return rootsAmong(rate, xs, values, !!flow.pieceAt).map((x) =>
    flow.frame.map((_, i) => (i === variable ? x : 0)),
  );
}

/** Newton's method. Unless `signed`, it moves by ratios, so a value stays positive and may be very small. */
function descender(
  flow: Flow,
  free: number[],
  known: State[],
  signed: boolean,
): (seed: State) => State | undefined {
  const { size, keepsSide } = flow;
  const tops = flow.frame.map((_, i) => topOf(flow, i));
  const n = free.length;
  // It takes hundreds of steps at each move of a slider, so a step allocates nothing.
  const [state, rates, slopes, rows, step] = [size, size, size * size, n * (n + 1), n].map(
    (length) => new Float64Array(length),
  );
  const unit = (i: number): number => (signed ? tops[i] + Math.abs(state[i]) : state[i]);
  function isKnown(zero: State): boolean {
    for (let k = 0; k < n; k++) {
      if (!(Math.abs(zero[free[k]] - state[free[k]]) < 1e-6 * unit(free[k]))) return false;
    }
    return true;
  }
  /** Fills `rows` with Newton's equations, and says whether the state is at rest already. */
  function linearise(): boolean {
    flow.rates(state, rates);
    flow.slopes(state, slopes);
    let isAtRest = true;
    for (let k = 0, at = 0; k < n; k++) {
      const i = free[k];
      for (let m = 0; m < n; m++) {
        // Dividing a population's rate by its size removes the root at zero.
        const own = m === k && keepsSide[i] ? rates[i] * (unit(i) / state[i]) : 0;
        rows[at++] = slopes[i * size + free[m]] * unit(free[m]) - own;
      }
      rows[at++] = rates[i];
      if (rates[i] !== 0) isAtRest = false;
    }
    return isAtRest;
  }
  return (seed) => {
    state.set(seed);
    for (let round = 0, wild = 0; round < 60 && wild < 12; round++) {
      if (linearise()) return round || flow.waves.includes(true) ? Array.from(state) : undefined;
      if (!eliminate(rows, n, step)) return undefined;
      let length = 0;
      for (let k = 0; k < n; k++) length = Math.max(length, Math.abs(step[k]));
      if (length > 0.9) wild++;
      const share = signed || length < 0.9 ? 1 : Math.min(1, 4 / length);
      for (let k = 0; k < n; k++) {
        const i = free[k];
        const move = share * step[k];
        state[i] = signed || move < 0.9 ? state[i] - move * unit(i) : state[i] / 10;
      }
      if (length < 1e-13 || (round > 45 && length < 1e-7)) return Array.from(state);
      if (known.some(isKnown)) return undefined;
    }
    return undefined;
  };
}

/** A state of rest, with zero in place of each value that differs from it only by rounding. */
export function tidied(flow: Flow, state: State): State {
  const without = (share: number): State =>
    state.map((x, i) => (Math.abs(x) < share * topOf(flow, i) ? 0 : x));
  const bare = without(1e-6);
  if (bare.every((x, i) => x === state[i])) return bare;
  const slopes = flow.jacobian(bare);
  const isAtRest = ratesAt(flow, bare).every((rate, i) => {
    const terms = bare.reduce((sum, x, j) => sum + (x && Math.abs(slopes[i][j] * x)), 0);
    return rate === 0 || Math.abs(rate) <= 1e-14 * terms;
  });
  return isAtRest ? bare : without(1e-15);
}

/** Whether the rates only tend to zero beside a state, and jump at the state itself. */
export function isBesideRest(flow: Flow, state: State, free: readonly number[]): boolean {
  if (!flow.pieceAt) return false;
  const [rates, slopes] = [ratesAt(flow, state), flow.jacobian(state)];
  const sizeOf = (i: number): number =>
    slopes[i].reduce(
      (sum, slope, j) => sum + Math.abs(slope) * (topOf(flow, j) + Math.abs(state[j])),
      0,
    );
  return free.some((i) => Math.abs(rates[i]) > 1e-9 * sizeOf(i));
}

/** How many of the nearest zeros of a wavy rule are used to guess at their neighbours. */
const PATTERN = 5;

/**
 * Whether a rate ignores its own variable, as in x′ = y. Such a flow may rest on an edge where a
 * search along that edge sees nothing but zeros.
 */
function hasVelocity(flow: Flow): boolean {
  if (!flow.keepsSide.includes(false)) return false;
  const slopes = flow.jacobian(flow.frame.map((_, i) => Math.SQRT1_2 * topOf(flow, i)));
  return flow.floors.includes('none') && slopes.some((row, i) => !row[i] && !flow.keepsSide[i]);
}

/** With several variables free: Newton's method from many seeds. */
function zerosOnPlane(flow: Flow, free: number[], search: Search, near: State): State[] {
  const origin = flow.frame.map(() => 0);
  const zeros: State[] = [];
  function searchFrom(seeds: readonly State[], signed: boolean): void {
    const descend = descender(flow, free, zeros, signed);
    for (const seed of seeds) {
      const zero = descend(seed);
      if (!zero || !(distance(flow, zero, origin) < REACH)) continue;
      const isKnown = (other: State): boolean => distance(flow, zero, other) < 1e-9;
      if (!signed || !zeros.some(isKnown)) zeros.push(zero);
    }
  }
  const { floors, waves } = flow;
  const signed = flow.signed || (free.length === flow.size && hasVelocity(flow));
  // A signed rule may still be one of populations, whose sizes can be far apart.
  if (!flow.signed || floors.includes('fading'))
    searchFrom(faceSeeds(flow, free, search, false), false);
  if (signed) searchFrom(faceSeeds(flow, free, search, true), true);
  if (!free.some((i) => waves[i])) return zeros;
  const nearest = (): State[] => byDistance(flow, zeros, near).slice(0, PATTERN);
  const other = nearest().at(0) ?? near;
  const centre = near.map((x, i) => (!free.includes(i) ? 0 : waves[i] ? x : other[i]));
  searchFrom(waveSeeds(flow, free, centre), signed);
  for (let round = 0; round < 2; round++) {
    const some = nearest();
    const guesses = some.flatMap((a) =>
      some.flatMap((b) => some.map((c) => a.map((x, i) => x + b[i] - c[i]))),
    );
    const isFresh = (guess: State): boolean =>
      (signed || free.every((i) => guess[i] > 0)) &&
      zeros.every((zero) => distance(flow, zero, guess) > 1e-9);
    searchFrom(guesses.filter(isFresh), signed);
  }
  return zeros;
}

function byDistance(flow: Flow, states: readonly State[], near: State): State[] {
  const gap = (state: State): number =>
    state.reduce((sum, x, i) => sum + ((x - near[i]) / topOf(flow, i)) ** 2, 0);
  return [...states].sort((a, b) => gap(a) - gap(b));
}

/** The states at which the `free` variables are at rest while the others are zero, nearest first. */
export function zerosOnFace(flow: Flow, free: number[], search: Search, near: State): State[] {
  if (!free.length) return [flow.frame.map(() => 0)];
  const zeros =
    free.length === 1
      ? zerosOnLine(flow, free[0], search, near)
      : zerosOnPlane(flow, free, search, near);
  const found = byDistance(flow, zeros, near);
  if (free.length === 1 || !(flow.signed || hasVelocity(flow))) return found;
  return found
    .map((zero) => tidied(flow, zero))
    .filter((zero) => flow.signed || zero.every((x) => x >= 0))
    .filter((zero) => !isBesideRest(flow, zero, free));
}
