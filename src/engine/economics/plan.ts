import { accrued, crowdedBy, sizeAfter } from '../numerics/logistic';
import { integrateSettling } from '../numerics/quadrature';
import { type Fishery, profitRate, underEffort } from './fishery';

/** Clark's problem: the effort from 0 to `emax` that gives the most discounted profit. */
export interface Problem extends Fishery {
  delta: number;
  emax: number;
  x0: number;
  /** Infinite for an owner who never leaves. */
  horizon: number;
  /** The stock that must be left at a finite horizon, if any. */
  endStock?: number;
}

/** A stretch of steady effort. */
export interface Arc {
  /** No boats, all boats, or just enough to keep the stock still. */
  kind: 'rest' | 'full' | 'hold';
  effort: number;
  from: number;
  to: number;
  /** The stock at `from`. */
  start: number;
}

/** Arcs end to end, from time 0 to the horizon. */
export type Plan = readonly Arc[];

/** After this many time constants, what is left of an exponential is lost in rounding. */
const FADED = 40;
/** The same for growth, which may first have to lift the smallest stock that a number can hold. */
const GROWN = 800;

export function stockOn(problem: Problem, arc: Arc, time: number): number {
  if (arc.kind === 'hold') return arc.start;
  return sizeAfter(underEffort(problem, arc.effort), arc.start, time - arc.from);
}

export const arcAt = (plan: Plan, time: number): Arc =>
  plan.find(({ to }) => time < to) ?? plan[plan.length - 1];

export const stockAt = (problem: Problem, plan: Plan, time: number): number =>
  stockOn(problem, arcAt(plan, time), time);

/** The stock at the horizon, or its limit if there is no horizon. */
export const finalStock = (problem: Problem, plan: Plan): number =>
  stockAt(problem, plan, problem.horizon);

function quickestChange(problem: Problem, { effort, start }: Arc): number {
  const { rate, crowding } = underEffort(problem, effort);
  return 1 / (Math.abs(rate) + crowding * start + problem.delta);
}

function valueOfArc(problem: Problem, arc: Arc): number {
  const { delta } = problem;
  const { kind, effort, from, to, start } = arc;
  if (!effort) return 0;
  const discount = Math.exp(-delta * from);
  if (kind === 'hold') {
    return discount * profitRate(problem, start, effort) * accrued(-delta, to - from);
  }
  const law = underEffort(problem, effort);
  const earned = (time: number): number =>
    Math.exp(-delta * time) * profitRate(problem, sizeAfter(law, start, time), effort);
  const length = Math.min(to - from, FADED / delta);
  return discount * integrateSettling(earned, length, quickestChange(problem, arc));
}

/** The discounted profit of a plan. There is none to give for an endless plan with no discount. */
export function presentValue(problem: Problem, plan: Plan): number | undefined {
  const { to, effort } = plan[plan.length - 1];
  if (problem.delta === 0 && to === Infinity && effort > 0) return undefined;
  return plan.reduce((sum, arc) => sum + valueOfArc(problem, arc), 0);
}

/**
 * What is gained by starting an arc with a little more stock, up to a positive factor: the
 * switching function of the maximum principle. A switch is well timed where it is zero. Stock left
 * at a free end is lost; otherwise the next arc takes it up.
 */
export function gainFromWaiting(problem: Problem, arc: Arc, end: 'free' | 'fixed'): number {
  const { r, K, q, p, c, delta } = problem;
  const law = underEffort(problem, arc.effort);
  const weight = (time: number): number =>
    Math.exp(-delta * time) / crowdedBy(law, arc.start, time);
  const gain = (time: number): number => {
    const x = sizeAfter(law, arc.start, time);
    return weight(time) * (p * x * (r - (2 * r * x) / K - delta) + (c / q) * ((r * x) / K + delta));
  };
  const length = Math.min(arc.to - arc.from, GROWN / (delta + Math.max(0, law.rate)));
  const lost = end === 'free' ? p * sizeAfter(law, arc.start, length) - c / q : 0;
  return integrateSettling(gain, length, quickestChange(problem, arc)) - weight(length) * lost;
}
