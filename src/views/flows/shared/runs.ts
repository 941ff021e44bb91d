import { createFlow, type FlowSpec, type State } from '../../../engine/flows/flow';
import { integrate, sample, type Samples, type Solution } from '../../../engine/flows/integrate';
import { boundsOf } from '../../../engine/numerics/grid';
import { valueAlong } from '../../../lab/charts/along';

export interface RunRequest {
  spec: FlowSpec;
  start: State;
  tmax: number;
  tolerance?: number;
}

/** An orbit as plain data, ready to draw. */
export interface Run
  extends Samples, Pick<Solution, 'end' | 'stop' | 'last' | 'extinctions' | 'hold'> {}

/** Within a pixel over ten turns, in a tenth of the steps. The orbits are redone when the drag ends. */
export const DRAGGING_TOLERANCE = 1e-5;

/** How far a drawn curve may stray from the orbit, as a share of the orbit's extent. */
const SLACK = 5e-4;
/** The long steps of a loose tolerance are drawn in parts, or they would show their corners. */
const PARTS = 3;
const MOST_POINTS = 20_000;

/** Leaves out the points that a straight line would pass through anyway. */
function simplified({ times, values }: Samples, explodes: boolean): Samples {
  const slack = SLACK * Math.max(1, times.length / MOST_POINTS) ** 2;
  const allowed = values.map(boundsOf).map(([least, most]) => slack * (most - least));
  function strays(from: number, near: number, to: number): boolean {
    const k = Math.ceil(near);
    const share = (times[k] - times[from]) / (times[to] - times[from]);
    for (let i = 0; i < values.length; i++) {
      const list = values[i];
      // The extent of an explosion is far off the plot, and would swallow all that is on it.
      const most = explodes ? slack * (Math.abs(list[k]) + Math.abs(list[0])) : allowed[i];
      if (Math.abs(list[from] + share * (list[to] - list[from]) - list[k]) > most) return true;
    }
    return false;
  }
  const kept = [0];
  for (let to = 2; to < times.length; to++) {
    const from = kept[kept.length - 1];
    if (
      strays(from, (2 * from + to) / 3, to) ||
      strays(from, (from + to) / 2, to) ||
      strays(from, to - 1, to)
    )
      kept.push(to - 1);
  }
  if (times.length > 1) kept.push(times.length - 1);
  const pick = (list: number[]): number[] => kept.map((k) => list[k]);
  return { times: pick(times), values: values.map(pick) };
}

/** `flow` is that of the request, where it is at hand. */
export function run(
  { spec, start, tmax, tolerance }: RunRequest,
  mostSteps?: number,
  flow = createFlow(spec),
): Run {
  const solution = integrate(flow, start, tmax, { tolerance, mostSteps });
  const { end, stop, last, extinctions, hold } = solution;
  const isLoose = tolerance !== undefined && tolerance > 1e-8;
  const points = isLoose
    ? sample(solution, 100, PARTS)
    : simplified(sample(solution, 200), stop === 'explodes');
  return { ...points, end, stop, last, extinctions, hold };
}

export const valueAt = (run: Samples, variable: number, time: number): number | undefined =>
  valueAlong({ xs: run.times, ys: run.values[variable] }, time);
