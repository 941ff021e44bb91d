import { cellCentres, type Interval } from '../../numerics/grid';
import type { Task } from '../../numerics/task';
import { BLOCK, Ensemble, type Varied } from './ensemble';
import { type Fate, fate } from './fate';
import { fixedPointAt } from './fixedPoints';
import { createMap, type MapSpec } from './map';

export const OUTCOMES = [
  'extinction',
  'equilibrium',
  'period-2',
  'period-4',
  'other',
  'chaos',
  'unbounded',
  'negative',
  'zero',
  'unknown',
] as const;

export type Outcome = (typeof OUTCOMES)[number];

interface Axis {
  parameter: string;
  range: Interval;
  cells: number;
}

export interface PlaneRequest extends MapSpec {
  start: number;
  across: Axis;
  up: Axis;
}

export interface Plane {
  across: Axis;
  up: Axis;
  /** Indices into OUTCOMES, row after row from the bottom. */
  outcomes: Uint8Array;
}

const ofPeriod = (period: number): Outcome =>
  period === 1 ? 'equilibrium' : period === 2 ? 'period-2' : period === 4 ? 'period-4' : 'other';

/** A signed variable that tends to zero does not die out. */
const atZero = (isSigned?: boolean): Outcome => (isSigned ? 'zero' : 'extinction');

export function outcomeOf(result: Fate, isSigned?: boolean): Outcome {
  switch (result.kind) {
    case 'equilibrium':
      return result.point.x === 0 ? atZero(isSigned) : 'equilibrium';
    case 'cycle':
      return ofPeriod(result.cycle.period);
    case 'stopped':
      if (result.stop.reason === 'undefined') return 'unknown';
      return result.stop.reason === 'negative' ? 'negative' : 'unbounded';
    case 'undecided':
      return 'other';
    default:
      return result.kind;
  }
}

const TRANSIENT = 12 * BLOCK;
const RECORDED = 6 * BLOCK;

/** The outcome for each member. Plain cases are read off the ensemble; `fate` takes the rest. */
function outcomesOf(spec: MapSpec, varied: Varied, start: number): Outcome[] {
  const ensemble = new Ensemble(spec, varied, start);
  ensemble.settle(TRANSIENT);
  const { states, settled, restless } = ensemble;
  const found = new Array<Outcome | undefined>(states.length).fill(undefined);
  const logSlopes = new Float64Array(states.length);
  const origins = states.slice();
  const { signed } = spec.rule;

  let step = 0;
  ensemble.follow(settled, 5, logSlopes, (x, members, count) => {
    for (let i = 0; step > 0 && i < count; i++) {
      if (Math.abs(x[i] - origins[members[i]]) > 1e-6 * Math.abs(x[i])) continue;
      found[members[i]] ??= x[i] === 0 && step === 1 ? atZero(signed) : ofPeriod(step);
    }
    step++;
  });
  for (const member of settled) {
    // A zero that repels may have been reached by underflow.
    if (start && found[member] === atZero(signed) && !ensemble.zeroAttracts[member])
      found[member] = undefined;
    else found[member] ??= 'other';
  }

  const falls = new Uint8Array(states.length);
  ensemble.follow(restless, RECORDED, logSlopes, (x, members, count) => {
    for (let i = 0; i < count; i++) if (x[i] < origins[members[i]]) falls[members[i]] = 1;
  });
  for (const member of restless) {
    const staysNear = !signed || Math.abs(states[member]) < 1e4 * Math.abs(origins[member]);
    if (falls[member] && staysNear && logSlopes[member] / RECORDED > 0.08) found[member] = 'chaos';
  }

  return found.map((outcome, member) => {
    if (outcome) return outcome;
    const changes = Object.entries(varied).map(([name, values]) => [name, values[member]]);
    const map = createMap(spec, Object.fromEntries(changes));
    // Searching for every fixed point would cost more than the orbit; zero is the one that matters.
    return outcomeOf(fate(map, start, map.f(0) === 0 ? [fixedPointAt(map, 0)] : []), signed);
  });
}

/** The long-run outcome over a plane of two parameters. */
export function* plane(request: PlaneRequest): Task<Plane> {
  const { across, up, start } = request;
  const outcomes = new Uint8Array(across.cells * up.cells);
  const xs = cellCentres(across.range, across.cells);
  for (const [row, y] of cellCentres(up.range, up.cells).entries()) {
    const varied = { [across.parameter]: xs, [up.parameter]: xs.map(() => y) };
    const found = outcomesOf(request, varied, start).map((outcome) => OUTCOMES.indexOf(outcome));
    outcomes.set(found, row * across.cells);
    yield { done: (row + 1) / up.cells };
  }
  return { across, up, outcomes };
}
