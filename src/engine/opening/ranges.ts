import type { Interval } from '../numerics/grid';
import { ENDS, roundNear, roundUp, tidy } from './round';
import type { Outcome, Shape } from './shape';

/** The run with one value changed; nothing once the work allowed has been done. */
export type Probe = (value: number) => Shape | undefined;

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

const isLost = (outcome?: Outcome): boolean => outcome === 'fails' || outcome === 'grows';

/** The last round value from `good` towards `bad` at which the run is not lost. */
function edgeBetween(good: number, bad: number, probe: Probe): number {
  const size = Math.abs(good) || Math.abs(bad);
  const unit = 10 ** Math.floor(Math.log10(size));
  const step = unit / (size < 3 * unit ? 20 : 10);
  const inward = bad > good ? Math.floor : Math.ceil;
  let [inside, outside] = [inward(tidy(good / step)), inward(tidy(bad / step)) + Math.sign(bad - good)];
  while (Math.abs(outside - inside) > 1) {
    const middle = Math.round((inside + outside) / 2);
    const shape = probe(tidy(middle * step));
    if (!shape || isLost(shape.outcome)) outside = middle;
    else inside = middle;
  }
  const edge = tidy(inside * step);
  return (edge - good) * (bad - good) > 0 ? edge : good;
}

/** The range of a parameter: past the next change of outcome, and not far into runs that are lost. */
export function scanParameter(value: number, here: Shape, probe: Probe, isFlow: boolean): Scan {
  const unit = value || 0.5;
  const seen = new Set([here.outcome]);
  let [isLevelMoved, hasThreshold] = [false, false];
  function look(multiple: number): Outcome | undefined {
    const shape = probe(multiple * unit);
    if (shape && Math.abs(multiple - 1) < 1.1) {
      if (isFlow || !isLost(shape.outcome)) seen.add(shape.outcome);
      isLevelMoved ||= shape.courses.some(
        ({ lateSize }, i) => Math.abs(lateSize - here.courses[i].lateSize) > 0.1 * here.courses[i].size,
      );
    }
    return shape?.outcome;
  }

  /** The far end, as a multiple of the value, and the crisis that ends a map's cycles and chaos. */
  let reach = here.outcome === 'fails' ? 1.2 : 2;
  let crisis: number | undefined;
  let [before, last] = [1, here.outcome];
  for (const multiple of isFlow ? ABOVE : [...ABOVE, ...FAR_ABOVE]) {
    if (isLost(last) || (last === 'swings' && multiple > (isFlow ? 2 : 2 * reach))) break;
    const outcome = look(multiple);
    if (!outcome) break;
    if (isLost(outcome) && !isFlow) {
      const edge = edgeBetween(before * unit, multiple * unit, probe);
      if (last === 'swings' || probe(edge)?.outcome === 'swings') crisis = edge;
    }
    const beginsToSwing = outcome === 'swings' && last !== 'swings';
    if (beginsToSwing || (outcome !== last && last === here.outcome && last !== 'swings' && multiple <= 4)) {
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
    interest: seen.size + (!isFlow && seen.has('swings') ? 1 : 0) + (hasThreshold ? 0.6 : 0) + (isLevelMoved ? 0.5 : 0),
  };
}

/** Whether the outcome changes just where a parameter changes sign, as in r·x − x³. */
export function turnsAtZero(value: number, probe: Probe): boolean {
  const [below, at, above] = [-0.1, 0, 0.1].map((share) => probe(share * Math.min(value, 1))?.outcome);
  return at !== 'still' && below !== above && below !== 'grows' && above !== 'grows';
}

/** The range of the start of variable `i`: around its run, and short of starts that are lost. */
export function startRange(i: number, here: Shape, probe: Probe, isSigned: boolean, reach = 0): Interval {
  const { start, low, size, lateSize } = here.courses[i];
  if (isLost(here.outcome)) {
    const top = roundUp(Math.max(2 * Math.abs(start), Number.isInteger(start) ? 10 : 1));
    return [isSigned && low < 0 ? -top : 0, top];
  }
  const fallback = Math.max(...here.courses.map(({ size }) => size)) || 1;
  let top = Math.max(roundNear(Math.max(2 * lateSize, reach), ENDS), roundUp(size || fallback));
  if (here.courses.length === 1 && top < 1.5 * Math.abs(start)) top = roundUp(2 * Math.abs(start));
  if (top < 1 && Math.abs(start) >= 0.1) top = 1;
  if (here.courses.length > 1) return [isSigned && low < -0.02 * size ? -top : 0, top];

  if (isLost(probe(0.95 * top)?.outcome))
    top = roundUp(Math.max(Math.abs(start), edgeBetween(start, top, probe)) || top);
  const mirror = isSigned ? probe(-Math.abs(start) || -top / 10) : undefined;
  const hasOtherSide = mirror?.outcome === 'settles' && mirror.courses[0].high < 0;
  return [isSigned && (low < -0.02 * size || hasOtherSide) ? -top : 0, top];
}
