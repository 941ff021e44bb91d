import type { Interval } from '../numerics/grid';
import { durationOf } from './duration';
import { type Probe, scanParameter, startRange, turnsAtZero } from './ranges';
import { createRunner, type TrialRule } from './run';
import { GROWING, LIVELY, POOR, scoreOf, SWINGING, type Taste } from './score';
import { search, type Unknown } from './search';
import { type Shape, shapeOf } from './shape';

export interface Opened {
  /** The parameters, then the starts. */
  values: number[];
  ranges: Interval[];
  duration: number;
  /** The place of the parameter with most to show. */
  sweep: number;
  /** The work that it took, in arithmetical operations. */
  spent: number;
}

/** In arithmetical operations: the work allowed by the end of each stage. */
export const BUDGET = { values: 1_400_000, signs: 1_900_000, ranges: 2_600_000 };
/** A rule with more parameters is a model of something, whose signs are as written. */
const MOST_IN_A_NORMAL_FORM = 2;

/** Chooses values, ranges and a duration by trying a rule. The same question gets the same answer. */
export function open(rule: TrialRule, unknowns: readonly Unknown[], wishes: Omit<Taste, 'isFlow' | 'seeksSwings'>): Opened {
  const { isFlow, isSigned, parameters, variables } = rule;
  const seeksSwings = variables.length > 1 || !!rule.clock || (!isFlow && parameters.length > 0);
  const taste = { ...wishes, isFlow, seeksSwings };
  const { run, spent } = createRunner(rule);
  const shapeAt = (values: readonly number[]): Shape => shapeOf(run(values), isFlow);
  function score(values: number[]): number {
    const own = scoreOf(shapeAt(values), taste);
    if (isFlow || own <= POOR) return own;
    // Round numbers can put a map on a knife's edge, as when its growth factor is exactly 1.
    const nudged = values.map((value, i) =>
      unknowns[i].stiffness < Infinity ? 1.02 * value : value,
    );
    const beside = scoreOf(shapeAt(nudged), taste);
    return Math.min(own, beside > POOR ? beside + 0.5 : beside);
  }
  const probeOf =
    (values: number[], i: number): Probe =>
    (value) => {
      if (spent() >= BUDGET.ranges) return undefined;
      const shape = shapeAt(values.map((each, j) => (j === i ? value : each)));
      // A step that takes a population below zero has gone too far.
      const overshoots = !isFlow && shape.courses.some(({ low, start }, k) => taste.counts[k] && low < 0 && start >= 0);
      return overshoots && shape.outcome !== 'grows' ? { ...shape, outcome: 'fails' } : shape;
    };
  const enough = (seeksSwings ? SWINGING : LIVELY) - 0.1;
  const hasCoordinates = isSigned && !taste.counts.includes(true);
  const isAbstract = hasCoordinates && parameters.length <= MOST_IN_A_NORMAL_FORM;

  // Coordinates that only run away together show nothing of a phase plane.
  const isPlane = hasCoordinates && isFlow && variables.length > 1;
  const poor = isPlane ? GROWING : POOR;

  let best = search(unknowns, score, enough, () => spent() < BUDGET.values);
  // A negative parameter is chosen only where nothing else lives, or where only it gives
  // cycles to a map that positive values soon blow up.
  for (let i = 0; i < parameters.length; i++) {
    const { guess, stiffness, bounds } = unknowns[i];
    const isPoor = best.worth <= poor;
    const mayCycle = isAbstract && !isFlow && shapeAt(best.values).outcome !== 'swings' && probeOf(best.values, i)(10 * guess)?.outcome === 'fails';
    if (stiffness === Infinity || bounds[0] > -guess || !(isPoor || mayCycle)) continue;
    const allowed = spent() + (BUDGET.signs - spent()) / Math.min(2, parameters.length - i);
    const mirrored = unknowns.map((each, j) => (j === i ? { ...each, guess: -guess } : each));
    const found = search(mirrored, score, enough, () => spent() < allowed);
    if (isPoor ? found.worth > best.worth + 0.5 : shapeAt(found.values).outcome === 'swings') best = found;
  }

  // A sequence that only grows is easier to follow in whole numbers.
  if (isSigned && !isFlow && shapeAt(best.values).outcome === 'grows') {
    const whole = best.values.map((value, i) =>
      i >= parameters.length && value > 0 && value < 1 && unknowns[i].bounds[1] >= 1 ? 1 : value,
    );
    if (shapeAt(whole).outcome === 'grows') best = { ...best, values: whole };
  }

  const long = run(best.values, true);
  const shown = shapeOf(long, isFlow);
  const duration = durationOf(rule, long, shown, taste.duration);
  const values = [...best.values.slice(0, parameters.length), ...shown.courses.map((c) => c.start)];
  const starts = variables.map((_, i) =>
    startRange(i, shown, probeOf(values, parameters.length + i), isSigned, unknowns[parameters.length + i].reach),
  );
  const here = shapeAt(values);
  const scans = parameters.map((_, i) => {
    const probe = probeOf(values, i);
    const scan = scanParameter(values[i], here, probe, isFlow);
    if (isAbstract && !isFlow && values[i] >= 0 && !scan.hasSwings && probe(5)?.outcome === 'fails') {
      const there = probe(-0.5);
      const other = there && scanParameter(-0.5, there, probe, isFlow);
      if (other?.hasSwings) return { ...other, range: [other.range[0], Math.max(other.range[1], values[i])] as const };
    }
    const isTwoSided = values[i] > 0 && ((isPlane && values.some((value, j) => j < parameters.length && value < 0)) || (isAbstract && isFlow && parameters.length === 1 && turnsAtZero(values[i], probe)));
    return isTwoSided ? { ...scan, range: [-scan.range[1], scan.range[1]] as const } : scan;
  });
  const interests = scans.map(({ interest }) => interest);
  return {
    values,
    ranges: [...scans.map(({ range }) => range), ...starts],
    duration,
    sweep: interests.indexOf(Math.max(...interests)),
    spent: spent(),
  };
}
