import { findRoot } from '../numerics/roots';
import type { Task } from '../numerics/task';
import { maternityOf, openTime, type Stock, survivalOf } from './harvest';
import { growthRateOf, kernelAt, massOf, weightsOf } from './kernel';
import { type CrowdedStock, recruitsOf } from './recruitment';
import { LARGEST_COUNT, type Series, stepsOver, type Stop, valueAt } from './series';
import { createSurface, cutAt, record, type Surface } from './surface';

export interface RenewalRequest {
  /** With crowding, births have always been B0. Without, one newborn founds the population. */
  stock: Stock | CrowdedStock;
  tmax: number;
  /** The oldest age on the surface. */
  oldest: number;
  step?: number;
}

export interface Renewal {
  /** The mean over each step, placed at its middle. */
  births: Series;
  surface: Surface;
  /** At the horizon, if the run gets there. */
  last?: { births: number; population: number };
  stop?: Stop;
}

const MOST_RENEWAL_STEPS = 100_000;
const STEPS_A_SLICE = 64;
/** The share of R₀ that a crowded run leaves out at the oldest ages. */
const TAIL = 1e-12;

const isCrowded = (stock: Stock): stock is CrowdedStock => 'rec' in stock;

function stepFor(stock: Stock): number {
  const kernel = maternityOf(stock);
  const usual = stock.profile === 'genesis' ? 0.025 : stock.T < 5 ? 0.05 : 0.1;
  const growth = isCrowded(stock) ? 0 : Math.max(0, growthRateOf(kernel) ?? 0);
  const season = stock.harvest === 'season' ? stock.P / 20 : Infinity;
  const fastest = Math.max(kernel.decay, stock.mu) + stock.delta;
  return Math.min(usual, season, 0.05 / growth, 0.5 / fastest);
}

/** Σ weights[j] · history[now − j], for j from `first` to `last`. */
function convolve(
  weights: Float64Array,
  history: Float64Array,
  now: number,
  first: number,
  last: number,
): number {
  const end = Math.min(last, now);
  // Separate sums do not wait for one another.
  let [a, b, c, d, j] = [0, 0, 0, 0, first];
  for (; j + 3 <= end; j += 4) {
    const at = now - j;
    a += weights[j] * history[at];
    b += weights[j + 1] * history[at - 1];
    c += weights[j + 2] * history[at - 2];
    d += weights[j + 3] * history[at - 3];
  }
  for (; j <= end; j++) a += weights[j] * history[now - j];
  return a + b + c + d;
}

/** What is left of `mass` beyond each weight. */
function remainders(weights: Float64Array, mass: number): Float64Array {
  let left = mass;
  return weights.map((weight) => (left = left - weight > TAIL * mass ? left - weight : 0));
}

/** Takes one step of the open season from every cohort old enough to be caught. */
function fishSeason(stock: Stock, cohorts: Float64Array, now: number, step: number): void {
  const time = (now + 0.5) * step;
  const escapeSince = (since: number): number =>
    Math.exp(-stock.delta * (openTime(stock, time) - openTime(stock, since)));
  const newest = now - Math.floor(stock.c / step) - 1;
  if (newest < 0) return;
  cohorts[newest] *= escapeSince((newest + 0.5) * step + stock.c);
  const escape = escapeSince(time - step);
  if (escape < 1) for (let born = 0; born < newest; born++) cohorts[born] *= escape;
}

/** The births B that solve B = `others` + `own` · recruits(B), where newborns can breed at once. */
function withOwnYoung(stock: Stock, others: number, own: number): number {
  if (!own || !others) return others;
  if (!isCrowded(stock)) return others / (1 - own);
  const excess = (births: number): number => others + own * recruitsOf(stock, births) - births;
  return findRoot(excess, others, others + own / stock.q);
}

/** Solves the renewal equation B = G + M ∗ R by product integration, to second order. */
export function* renew(request: RenewalRequest): Task<Renewal> {
  const { stock, tmax, oldest, step = stepFor(stock) } = request;
  const wanted = stepsOver(tmax, step) + 1;
  const count = Math.min(wanted, MOST_RENEWAL_STEPS);
  const [maternity, survival] = [maternityOf(stock), survivalOf(stock)];
  const { nodes: weights, cells: founderYoung } = weightsOf(maternity, step, count);
  const beyond = remainders(weights, massOf(maternity));
  const past = isCrowded(stock) ? recruitsOf(stock, stock.B0) : 0;
  const first = Math.max(1, Math.floor(maternity.onset / step));
  // In a shrinking population without crowding, even the oldest mothers matter.
  const cut = isCrowded(stock) ? beyond.indexOf(0) : -1;
  const last = cut < 0 ? weights.findLastIndex((weight) => weight > 0) : cut;
  const isSeasonal = stock.harvest === 'season';
  const founderAt = (time: number): number => {
    if (!isSeasonal || time <= stock.c) return isCrowded(stock) ? 0 : 1;
    return Math.exp(-stock.delta * (openTime(stock, time) - openTime(stock, stock.c)));
  };

  const births = new Float64Array(count);
  /** The recruits of each step, less those that the seasons have taken so far. */
  const cohorts = new Float64Array(count);
  const ages = stepsOver(oldest, step) + 1;
  const surface = createSurface({ step, times: count, ages, firstTime: step / 2 });
  const { stride } = surface.ages;
  const alive = Float64Array.from({ length: surface.ages.count }, (_, row) =>
    kernelAt(survival, row * stride * step),
  );
  const living = weightsOf(survival, step, count).nodes;
  const livingBeyond = remainders(living, massOf(survival));
  const lastCounts: number[] = [];

  let now = 0;
  for (; now < count; now++) {
    if (isSeasonal) fishSeason(stock, cohorts, now, step);
    const time = (now + 0.5) * step;
    const inherited = past * beyond[now] + (founderAt(time) * founderYoung[now]) / step;
    const others = inherited + convolve(weights, cohorts, now, first, last);
    const born = withOwnYoung(stock, others, weights[0]);
    if (!(born < LARGEST_COUNT)) break;
    births[now] = born;
    cohorts[now] = isCrowded(stock) ? recruitsOf(stock, born) : born;
    record(surface, now, (age) => (age > now ? past : cohorts[now - age]) * alive[age / stride]);
    if (now >= count - 2) {
      const elders = past * livingBeyond[now] + founderAt(time) * kernelAt(survival, time);
      lastCounts.push(elders + convolve(living, cohorts, now, 0, now));
    }
    if (now % STEPS_A_SLICE === 0) yield { done: now / count };
  }

  const series = { first: step / 2, step, values: births.subarray(0, Math.max(1, now)) };
  const run = { births: series, surface: cutAt(surface, Math.max(1, now)) };
  if (now < wanted)
    return { ...run, stop: { cause: now < count ? 'overflow' : 'limit', time: now * step } };
  const counts = { first: (count - 1.5) * step, step, values: Float64Array.from(lastCounts) };
  return { ...run, last: { births: valueAt(series, tmax), population: valueAt(counts, tmax) } };
}
