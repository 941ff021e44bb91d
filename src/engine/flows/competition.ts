import type { Numbers } from '../formula/tree';

/** Who is left when both species are there at first. With `either`, the start decides. */
export type Outcome = 'both' | 'first' | 'second' | 'either' | 'tie' | 'boundless';

/** A ratio this close to 1 is 1, but for the rounding of the numbers typed. */
const ROUNDING = 1e-14;
const shortOfOne = (ratio: number): number => (Math.abs(1 - ratio) < ROUNDING ? 0 : 1 - ratio);

export interface Rivalry {
  /** The share of each species' capacity that the other, alone and at rest, leaves free. */
  room: readonly [number, number];
  outcome: Outcome;
  /** Where the two nullclines cross with both species present. */
  crossing?: readonly [number, number];
}

/** The long run of Lotka and Volterra's competition, from the two tests of invasion. */
export function rivalry({ K1, K2, a12, a21 }: Numbers): Rivalry {
  const room = [shortOfOne((a12 * K2) / K1), shortOfOne((a21 * K1) / K2)] as const;
  const [first, second] = room.map(Math.sign);
  if (first !== second) return { room, outcome: first > second ? 'first' : 'second' };
  if (!first) return { room, outcome: 'tie' };
  const overlap = 1 - a12 * a21;
  if (a12 < 0 && shortOfOne(a12 * a21) <= 0) return { room, outcome: 'boundless' };
  const crossing = [(K1 * room[0]) / overlap, (K2 * room[1]) / overlap] as const;
  return { room, outcome: first > 0 ? 'both' : 'either', crossing };
}
