import { replaced } from '../numerics/replaced';
import type { Flow, State } from './flow';

// Where the search for equilibria looks.

/** How far it goes, in frames: beyond them and, for populations, down towards zero. */
export const REACH = 1e9;

const outwards = (count: number): number[] =>
  Array.from({ length: count }, (_, k) => REACH ** (((k + 1) / count) ** 1.5));

/**
 * How closely a line is scanned, inside its frame and outside; how many seeds cross a plane; and
 * how many are scattered for each free variable where a grid would be too large.
 */
const SEARCHES = {
  thorough: { inside: 100, outside: outwards(90), seeds: 5, scattered: 12 },
  quick: { inside: 30, outside: outwards(12), seeds: 2, scattered: 4 },
};

export type Search = keyof typeof SEARCHES;

/** The largest size that a variable has in its frame. */
export const topOf = ({ frame }: Flow, variable: number): number =>
  Math.max(-frame[variable][0], frame[variable][1]);

/** Positive places along one variable: `count` across its frame, and others ever further outside, in order. */
function seedsAlong(flow: Flow, variable: number, count: number, factors: number[]): number[] {
  const [from, to] = flow.signed ? [0, topOf(flow, variable)] : flow.frame[variable];
  // Slightly off centre, for symmetric places are often singular.
  const cell = (1.0173 * (to - from)) / count;
  const seeds: number[] = [];
  for (let k = factors.length - 1; k >= 0; k--) seeds.push((from + cell / 2) / factors[k] ** 2);
  for (let k = 0; k < count; k++) seeds.push(from + (k + 0.5) * cell);
  const last = seeds[seeds.length - 1];
  for (let k = 0; k < factors.length; k++) {
    const beyond = to + (to - from) * (factors[k] - 1);
    if (beyond > last) seeds.push(beyond);
  }
  return seeds;
}

/** Places on both sides of `centre`, each `ratio` times further off, to meet a wave of any length. */
function ripples(flow: Flow, variable: number, centre: number, ratio: number): number[] {
  const top = topOf(flow, variable);
  const places: number[] = [];
  for (let gap = 1e-4 * top; gap < 300 * top; gap *= ratio) places.push(centre - gap, centre + gap);
  return places.filter((x) => flow.signed || x > 0);
}

/** The places at which a line is scanned, in order. */
export function lineSeeds(flow: Flow, variable: number, search: Search, near: State): number[] {
  const { inside, outside } = SEARCHES[search];
  let seeds = seedsAlong(flow, variable, inside, outside);
  if (flow.signed) {
    // Any nearer to zero, the rounding of a rate such as x − sin x would pass for roots.
    const clear = seeds.filter((x) => x > 1e-6 * topOf(flow, variable));
    seeds = [...clear.map((x) => -x).reverse(), 0, ...clear];
  }
  if (!flow.waves[variable]) return seeds;
  return [...seeds, ...ripples(flow, variable, near[variable], 1.04)].sort((a, b) => a - b);
}

/** Multiples of these fill a cube evenly. */
const STRIDES = [2, 3, 5, 7, 11, 13].map(Math.sqrt);
/** In frames. */
const SHELLS = [1, 0.3, 4, 1, 20, 0.03, 2, 300];

/** `count` states spread over the `free` variables, at several scales; on both sides of zero if `isSigned`. */
export const scattered = (flow: Flow, free: number[], count: number, isSigned: boolean): State[] =>
  Array.from({ length: count }, (_, k) =>
    flow.frame.map((_, i) => {
      const share = ((k + 1) * STRIDES[i % STRIDES.length]) % 1;
      const size = SHELLS[k % SHELLS.length] * topOf(flow, i);
      return free.includes(i) ? size * (isSigned ? 2 * share - 1 : share) : 0;
    }),
  );

/** Where Newton's method starts on a face: at positive values, or if `isSigned` at any. */
export function faceSeeds(flow: Flow, free: number[], search: Search, isSigned: boolean): State[] {
  const { seeds, scattered: each } = SEARCHES[search];
  if (isSigned || flow.size > 3) {
    // The many faces of a large system share the work.
    const share = free.length === flow.size ? 1 : flow.size > 4 ? 1 / 8 : 1 / 2;
    return scattered(flow, free, Math.ceil(share * each * free.length), isSigned);
  }
  let grid: State[] = [flow.frame.map(() => 0)];
  for (const i of free) {
    const places = seedsAlong(flow, i, free.length === 2 ? seeds : 2, [6]);
    grid = grid.flatMap((seed) => places.map((x) => replaced(seed, i, x)));
  }
  return grid;
}

/** Starts on the lines through `centre` along which the rates have waves. */
export const waveSeeds = (flow: Flow, free: number[], centre: State): State[] =>
  free.flatMap((i) =>
    flow.waves[i] ? ripples(flow, i, centre[i], 1.25).map((x) => replaced(centre, i, x)) : [],
  );
