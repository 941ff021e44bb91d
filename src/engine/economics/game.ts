import { sizeAfter } from '../numerics/logistic';
import { createRandom } from '../numerics/random';
import { type Stock, underMortality } from './logistic';

// Each year the fleet lands its catch, what is left grows logistically for a year, and then the
// sea multiplies it by that year's luck.

export const GAME_YEARS = 30;
const GAME_STOCK: Stock = { r: 0.5, K: 100 };

/** Equally likely, so that luck is 1 on average. */
export const LUCK = { bad: 0.8, usual: 1, good: 1.2 } as const;

export type Weather = keyof typeof LUCK;

interface GameYear {
  /** Before the fishing. */
  stock: number;
  caught: number;
  weather: Weather;
}

export interface Game {
  years: GameYear[];
  /** What is in the sea after the last year played. */
  stock: number;
  caught: number;
  /** The catch plus the stock, so that emptying the sea in the last year gains nothing. */
  score: number;
  /** The year, from 1, in which the last fish was caught. */
  emptiedIn?: number;
}

/** The catch wanted in a year (from 0), knowing the stock but not the weather to come. */
export type Strategy = (stock: number, year: number) => number;

export function weatherOf(seed: number): Weather[] {
  const random = createRandom(seed);
  const kinds = Object.keys(LUCK) as Weather[];
  return Array.from({ length: GAME_YEARS }, () => kinds[Math.floor(random() * kinds.length)]);
}

/** What a stock left in the sea becomes in a usual year. */
export const regrown = (left: number): number => sizeAfter(underMortality(GAME_STOCK, 0), left, 1);

export function play(sea: readonly Weather[], strategy: Strategy): Game {
  const game: Game = { years: [], stock: GAME_STOCK.K, caught: 0, score: 0 };
  sea.forEach((weather, year) => {
    const { stock } = game;
    const caught = Math.min(stock, strategy(stock, year));
    game.years.push({ stock, caught, weather });
    game.caught += caught;
    game.stock = LUCK[weather] * regrown(stock - caught);
    if (game.stock === 0) game.emptiedIn ??= year + 1;
  });
  return { ...game, score: game.caught + game.stock };
}

/** The stock that gains most in a year: the slope of `regrown` is 1 there. */
export const BEST_LEFT = GAME_STOCK.K / (1 + Math.exp(GAME_STOCK.r / 2));

/** The share and the whole amount that would give the largest catch if every year were usual. */
export const BEST_SHARE = 1 - BEST_LEFT / regrown(BEST_LEFT);
const BEST_QUOTA = Math.floor(regrown(BEST_LEFT) - BEST_LEFT);

/**
 * The score is the first stock plus every year's gain, and the expected gain depends only on what
 * is left. Even a bad year refills `BEST_LEFT`, so always leaving it has the best expected score.
 */
export const RIVALS = {
  effort: (stock) => BEST_SHARE * stock,
  quota: () => BEST_QUOTA,
  optimal: (stock) => Math.max(0, stock - BEST_LEFT),
} satisfies Record<string, Strategy>;
