import type { Interval } from '../numerics/grid';
import { edgeBetween, isLost } from './edge';
import { ENDS, roundNear } from './round';
import type { Outcome, Shape } from './shape';
import type { Probe, Trial } from './trial';

export interface Scan {
  range: Interval;
  /** How much a diagram along this parameter would show. */
  interest: number;
  hasSwings: boolean;
}

/** Multiples of a value at which to look for another outcome. */
const ABOVE = [1.25, 1.6, 2, 2.8, 4];
/** A map is followed further, in search of its cycles. */
const FAR_ABOVE = [5.5, 7.5, 10, 14, 20, 28, 40];
const BELOW = [0.7, 0.3, 0.03];

/** A range on the side of `value`: past the next change of outcome, and not far into runs that are lost. */
function scan(value: number, here: Shape, probe: Probe, isFlow: boolean): Scan {
  const unit = value || 0.5;
  const seen = new Set([here.outcome]);
  let [isLevelMoved, hasThreshold] = [false, false];
  function look(multiple: number): Outcome | undefined {
    const shape = probe(multiple * unit);
    if (shape && Math.abs(multiple - 1) < 1.1) {
      if (isFlow || !isLost(shape.outcome)) seen.add(shape.outcome);
      isLevelMoved ||= shape.courses.some(
        ({ lateSize }, i) =>
          Math.abs(lateSize - here.courses[i].lateSize) > 0.1 * here.courses[i].size,
      );
    }
    return shape?.outcome;
  }

  /** The far end, as a multiple of the value, and the crisis that ends a map's cycles and chaos. */
  let reach = here.outcome === 'fails' ? 1.2 : 2;
  let hasSwung = here.outcome === 'swings';
  let crisis: number | undefined;
  let [before, last] = [1, here.outcome];
  for (const multiple of isFlow ? ABOVE : [...ABOVE, ...FAR_ABOVE]) {
    if (isLost(last) || (hasSwung && multiple > (isFlow ? 2 : 2 * reach))) break;
    const outcome = look(multiple);
    if (!outcome) break;
    if (isLost(outcome) && !isFlow) {
      const edge = edgeBetween(before * unit, multiple * unit, probe);
      if (last === 'swings' || probe(edge)?.outcome === 'swings') crisis = edge;
    }
    const beginsToSwing = outcome === 'swings' && !hasSwung;
    hasSwung ||= beginsToSwing;
    if (
      beginsToSwing ||
      (outcome !== last && last === here.outcome && last !== 'swings' && multiple <= 4)
    ) {
      hasThreshold = true;
      reach = Math.max(reach, beginsToSwing ? 2 * Math.sqrt(before * multiple) : multiple);
      if (isFlow || !isLost(outcome)) seen.add(outcome);
    }
    [before, last] = [multiple, outcome];
  }
  if (crisis !== undefined) seen.add('swings');
  const reachesOne = unit >= 0.2 && reach * unit < 1 && !isLost(probe(1)?.outcome);
  const far = crisis ?? (reachesOne ? 1 : roundNear(reach * unit, ENDS));

  // Zero is the natural end, unless most of the track would then be of no use.
  let near = 0;
  const below = BELOW.map(look);
  const isIdle = (outcome?: Outcome): boolean => outcome === 'fails' || outcome === 'dies';
  if (isIdle(below[0]) && !isIdle(here.outcome) && far / unit < 1.4) near = roundNear(unit / 2);
  if (value < 0) {
    const beyond = probe(-far / 2);
    near = isFlow || !isLost(beyond?.outcome) ? -far : edgeBetween(0, -far / 2, probe);
  }
  return {
    range: value < 0 ? [far, near] : [near, far],
    hasSwings: seen.has('swings'),
    interest:
      seen.size +
      (!isFlow && seen.has('swings') ? 1 : 0) +
      (hasThreshold ? 0.6 : 0) +
      (isLevelMoved ? 0.5 : 0),
  };
}

/** Whether the outcome changes just where a parameter changes sign, as in r·x − x³. */
function turnsAtZero(value: number, probe: Probe): boolean {
  const [below, at, above] = [-0.1, 0, 0.1].map(
    (share) => probe(share * Math.min(value, 1))?.outcome,
  );
  return at !== 'still' && below !== above && below !== 'grows' && above !== 'grows';
}

/** The range of a parameter, which goes below zero only where there is something to see. */
export function parameterRange(trial: Trial, value: number, here: Shape, probe: Probe): Scan {
  const { isFlow, parameters, variables } = trial.rule;
  const own = scan(value, here, probe, isFlow);
  if (value < 0 || !trial.hasCoordinates) return own;
  if (isFlow) {
    const isTwoSided =
      (variables.length > 1 && here.outcome === 'grows') ||
      (parameters.length === 1 && turnsAtZero(value || 1, probe));
    return isTwoSided ? { ...own, range: [-own.range[1], own.range[1]] } : own;
  }
  // Where positive values only blow a map up, its cycles may lie on the other side.
  const mayCycle = trial.isNormalForm && !own.hasSwings && probe(5)?.outcome === 'fails';
  const there = mayCycle && probe(-0.5);
  const other = there && scan(-0.5, there, probe, isFlow);
  if (!other || !other.hasSwings) return own;
  return { ...other, range: [other.range[0], Math.max(other.range[1], value)] };
}
