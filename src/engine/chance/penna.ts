import type { Task } from '../numerics/task';
import { Colony, type Day } from './colony';
import { Recorder, type Run } from './record';

/** When and how much an individual breeds. */
export interface LifeHistory {
  RM: number;
  RX: number;
  B: number;
}

export interface Season extends LifeHistory {
  /** The share killed each day, whatever their genes. */
  loss?: number;
}

/** T active diseases kill; or else each multiplies the risk of death by m. */
type Harm = { T: number } | { m: number };

/** What all the seasons of a run have in common. */
export interface World {
  L: number;
  M: number;
  harm: Harm;
  Nmax: number;
  order: Day['order'];
  n0: number;
}

export interface PennaRequest extends World {
  /** Each lasts a month, and the last one for ever. */
  seasons: readonly Season[];
  steps: number;
  seed: number;
}

export const DAYS_IN_MONTH = 30;

/** The month that a day belongs to: days 1 to 30 are the first, and so is day 0. */
export const monthOf = (day: number): number => Math.floor(Math.max(day - 1, 0) / DAYS_IN_MONTH);

export function survivalChance(harm: Harm, crowding: number, diseases: number): number {
  if ('m' in harm) return Math.max(0, 1 - harm.m ** diseases * crowding);
  return diseases < harm.T ? Math.max(0, 1 - crowding) : 0;
}

/** Gives the record after each day, and ends with it complete. */
function* days(request: PennaRequest, frames?: number): Generator<Run, Run> {
  const { L, M, harm, Nmax, order, n0, seasons, steps, seed } = request;
  const colony = new Colony(L, n0, seed);
  const recorder = new Recorder(colony, steps, frames);
  for (let day = 0; day < steps; day++) {
    const { RM, RX, B, loss = 0 } = seasons[Math.min(monthOf(day), seasons.length - 1)];
    const crowding = colony.size / Nmax;
    const survival = (k: number): number => survivalChance(harm, crowding, k) * (1 - loss);
    if (!colony.live({ RM, RX, B, M, order, survival })) return recorder.end('overflow');
    recorder.note();
    if (!colony.size) return recorder.end('extinct');
    yield recorder.run;
  }
  return recorder.end();
}

/** Individuals' days before the first draft, so that a quick drag keeps the old picture. */
const FIRST_DRAFT = 4_000_000;

interface ColoniesRequest {
  each: readonly PennaRequest[];
  /** The most frames to keep of each. */
  frames?: number;
  /** Whether to show the runs while they are unfinished. */
  hasDrafts?: boolean;
}

/** Runs several colonies side by side, a day at a time. */
export function* colonies(request: ColoniesRequest): Task<Run[]> {
  const lives = request.each.map((one) => days(one, request.frames));
  const runs: Run[] = [];
  const ended = new Set<number>();
  for (let work = 0, day = 1; ended.size < lives.length; day++) {
    for (const [i, life] of lives.entries()) {
      if (ended.has(i)) continue;
      const { done, value } = life.next();
      if (done) ended.add(i);
      runs[i] = value;
      work += value.sizes[value.day];
    }
    const draft =
      request.hasDrafts && work > FIRST_DRAFT ? runs.map((run) => ({ ...run })) : undefined;
    yield { done: Math.min(1, day / Math.max(1, request.each[0].steps)), draft };
  }
  return runs;
}
