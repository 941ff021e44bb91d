import { cellCentres, type Interval } from '../numerics/grid';
import { narrowChange } from '../numerics/roots';
import { type Task, within } from '../numerics/task';
import { restsOf } from './equilibria';
import { fate, ownFate } from './fate';
import { createFlow, type Flow, type FlowSpec, type State } from './flow';
import { March } from './march';
import { portrait, ROUGH } from './portrait';
import { windsInwards } from './returnMap';

const COLUMNS = 60;
const HALVINGS = 20;

/**
 * Where the orbit from `start` comes to rest, across a range of a parameter. Where equilibria fill
 * a curve, as after an epidemic, this is what there is to know. A stop at zero is an ending only
 * if `isHarvest`.
 */
export function* endings(
  spec: FlowSpec,
  name: string,
  range: Interval,
  start: State,
  isHarvest = false,
): Task<{ parameter: number; state?: State }[]> {
  const found = [];
  for (const parameter of cellCentres(range, COLUMNS)) {
    yield { done: found.length / COLUMNS };
    const end = (isHarvest ? fate : ownFate)(createFlow(spec, { [name]: parameter }), start);
    found.push({
      parameter,
      state: end.kind === 'equilibrium' ? end.equilibrium.state : undefined,
    });
  }
  return found;
}

/** The first turns of an orbit, which mostly settle its survival without a search for cycles. */
const FIRST_TURNS = { tolerance: 1e-9, mostSteps: 600 };

function collapses(flow: Flow, start: State): boolean {
  if (flow.signed || !flow.keepsSign.includes(false)) return false;
  const rests = restsOf(flow);
  const march = new March(flow, start, FIRST_TURNS);
  if (flow.size === 2 && windsInwards(march, rests)) return false;
  const known = march.extinctions.length ? { rests, cycles: [], traps: [] } : portrait(flow, ROUGH);
  const end = fate(flow, start, known);
  return end.kind === 'equilibrium' && end.equilibrium.type === 'collapse';
}

/**
 * The values of a parameter at which the orbit from `start` changes between surviving and
 * collapsing. They depend on the start, so they are not bifurcations.
 */
export function* cliffs(
  spec: FlowSpec,
  name: string,
  range: Interval,
  start: State,
): Task<number[]> {
  const isDoomed = (value: number): boolean =>
    collapses(createFlow(spec, { [name]: value }), start);
  const values = [range[0] + 1e-3 * (range[1] - range[0]), ...cellCentres(range, 8), range[1]];
  const found: number[] = [];
  let before = isDoomed(values[0]);
  for (let k = 1; k < values.length; k++) {
    const after = isDoomed(values[k]);
    yield { done: k / values.length };
    if (before !== after) {
      const search = narrowChange(
        (x) => isDoomed(x) === before,
        values[k - 1],
        values[k],
        HALVINGS,
      );
      const [low, high] = yield* within(search, k / values.length);
      found.push((low + high) / 2);
    }
    before = after;
  }
  return found;
}
