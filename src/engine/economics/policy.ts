import type { Interval } from '../numerics/grid';
import { sizeAfter, timeBetween } from '../numerics/logistic';
import { findRoot } from '../numerics/roots';
import { breakEvenStock, canPay, effortToHold, goldenStock, underEffort } from './fishery';
import { type Arc, finalStock, gainFromWaiting, type Plan, type Problem, stockOn } from './plan';

// The maximum principle lets the fleet set out only at or below the golden stock, and come home
// only at or above it. That leaves at most three arcs, and one or two times to find.

type Kind = Arc['kind'];
type Leg = readonly [kind: Kind, until: number];

export interface Policy {
  plan: Plan;
  /** Why the golden stock cannot be kept, or the end stock cannot be met. */
  obstacle?: 'no-stock' | 'never-pays' | 'small-fleet' | 'end-too-high' | 'end-too-low';
}

function effortOf(problem: Problem, kind: Kind): number {
  if (kind === 'hold') return effortToHold(problem, goldenStock(problem, problem.delta));
  return kind === 'full' ? problem.emax : 0;
}

/** One arc a leg, even where it has no length. */
function arcsOf(problem: Problem, legs: readonly Leg[]): Arc[] {
  let [from, start] = [0, problem.x0];
  return legs.map(([kind, until]) => {
    const to = Math.max(from, Math.min(until, problem.horizon));
    const effort = effortOf(problem, kind);
    const arc: Arc = { kind: effort ? kind : 'rest', effort, from, to, start };
    if (to > from) [from, start] = [to, stockOn(problem, arc, to)];
    return arc;
  });
}

function planOf(problem: Problem, legs: readonly Leg[]): Plan {
  const plan: Arc[] = [];
  for (const arc of arcsOf(problem, legs).filter(({ from, to }) => to > from)) {
    const last = plan.at(-1);
    if (last?.kind === arc.kind) last.to = arc.to;
    else plan.push(arc);
  }
  return plan;
}

/** Where a falling function crosses zero, or the end of the interval that is nearest to that. */
function crossing(falling: (time: number) => number, [from, to]: Interval): number {
  if (!(falling(from) > 0)) return from;
  return falling(to) < 0 ? findRoot(falling, from, to) : to;
}

const timeUnder = (problem: Problem, kind: Kind, from: number, to: number): number =>
  timeBetween(underEffort(problem, effortOf(problem, kind)), from, to);

/** The most rapid approach to the golden stock. */
function approach(problem: Problem): Leg {
  const target = goldenStock(problem, problem.delta);
  const kind = problem.x0 < target ? 'rest' : 'full';
  return [kind, timeUnder(problem, kind, problem.x0, target)];
}

function freeEnd(problem: Problem, obstacle: Policy['obstacle']): Leg[] {
  const { x0, horizon } = problem;
  if (obstacle === 'never-pays') {
    const floor = breakEvenStock(problem);
    return [
      ['full', x0 > floor ? timeUnder(problem, 'full', x0, floor) : 0],
      ['rest', horizon],
    ];
  }
  const [first, arrival] = approach(problem);
  if (first === 'full' && (obstacle || arrival >= horizon)) return [['full', horizon]];
  const leavingAt = (time: number): Leg[] => [
    [first, Math.min(arrival, time)],
    ['hold', time],
    ['full', horizon],
  ];
  if (horizon === Infinity && !obstacle) return leavingAt(Infinity);
  const gain = (time: number): number =>
    gainFromWaiting(problem, arcsOf(problem, leavingAt(time))[2], 'free');
  const latest = obstacle ? Math.min(arrival, horizon) : horizon;
  return leavingAt(crossing(gain, [first === 'full' ? arrival : 0, latest]));
}

function fixedEnd(problem: Problem, endStock: number, obstacle: Policy['obstacle']): Leg[] {
  const { horizon } = problem;
  const [first, arrival] = approach(problem);
  if (!obstacle) {
    const target = goldenStock(problem, problem.delta);
    const last = endStock < target ? 'full' : 'rest';
    const departure = horizon - timeUnder(problem, last, target, endStock);
    if (arrival <= departure) {
      return [
        [first, arrival],
        ['hold', departure],
        [last, horizon],
      ];
    }
  }
  const [second, sign]: [Kind, number] = first === 'rest' ? ['full', 1] : ['rest', -1];
  const legs = (turn: number, back: number): Leg[] => [
    [first, turn],
    [second, back],
    [first, horizon],
  ];
  const excess = (turn: number, back: number): number =>
    sign * (finalStock(problem, planOf(problem, legs(turn, back))) - endStock);
  const latest = crossing((turn) => -excess(turn, horizon), [0, horizon]);
  if (!obstacle) return legs(latest, horizon);
  // The stock will drift through the golden stock, so it may pay to turn before reaching it.
  const turningAt = (turn: number): Leg[] =>
    legs(turn, turn < latest ? crossing((back) => excess(turn, back), [turn, horizon]) : horizon);
  const gain = (turn: number): number =>
    sign * gainFromWaiting(problem, arcsOf(problem, turningAt(turn))[1], 'fixed');
  return turningAt(crossing(gain, [0, Math.min(arrival, latest)]));
}

/** The end stocks that can be met: from all boats all the time to none at all. */
export function reachableEnds(problem: Problem): Interval {
  const after = (effort: number): number =>
    sizeAfter(underEffort(problem, effort), problem.x0, problem.horizon);
  return [after(problem.emax), after(0)];
}

/** The best plan. If the end stock is out of reach, it is the plan that comes nearest. */
export function optimalPolicy(problem: Problem): Policy {
  const { x0, emax, horizon, endStock } = problem;
  const always = (kind: Kind): Plan => planOf(problem, [[kind, horizon]]);
  if (x0 === 0) return { plan: always('rest'), obstacle: 'no-stock' };
  const isFleetSmall = emax < effortOf(problem, 'hold');
  const obstacle = !canPay(problem) ? 'never-pays' : isFleetSmall ? 'small-fleet' : undefined;
  if (endStock === undefined)
    return { plan: planOf(problem, freeEnd(problem, obstacle)), obstacle };
  const [lowest, highest] = reachableEnds(problem);
  if (endStock > highest) return { plan: always('rest'), obstacle: 'end-too-high' };
  // Zero is never reached, though the lowest end may round to it.
  if (endStock < lowest || !endStock) return { plan: always('full'), obstacle: 'end-too-low' };
  return { plan: planOf(problem, fixedEnd(problem, endStock, obstacle)), obstacle };
}
