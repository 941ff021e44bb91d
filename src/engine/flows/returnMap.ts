import { findRoot } from '../numerics/roots';
import { canAttract, type Equilibrium } from './equilibrium';
import { distance, type Flow, ratesAt, type State } from './flow';
import { March } from './march';
import { type Surrounding, Surroundings } from './surroundings';

/** One turn about a centre, from the ray that runs rightwards from it and back to that ray. */
export interface Turn {
  /** How far from the centre it starts. */
  from: number;
  /** How far from the centre it returns: 0 if it falls into the centre, NaN if it never returns. */
  to: number;
  period: number;
  /** The sense of the turn and the equilibria it encloses. Like turns have only like between them. */
  shape: string;
}

const MOST_STEPS_A_TURN = 2500;

/** The half-line that runs rightwards from (x, y), to be crossed upwards (1) or downwards (−1). */
export interface Ray {
  x: number;
  y: number;
  sense: number;
}

/** The ray from `centre`, in the sense in which the flow crosses it at `reach`. */
export const rayFrom = (flow: Flow, [x, y]: State, reach: number): Ray => ({
  x,
  y,
  sense: Math.sign(ratesAt(flow, [x + reach, y])[1]),
});

/** Whether the last step crosses the level of a ray in its sense, on either side of its start. */
export const crosses = ({ before, state }: March, { y, sense }: Ray): boolean =>
  sense * (before[1] - y) < 0 && sense * (state[1] - y) >= 0;

/** When it does so, and how far along the ray: to the left of its start, `reach` is negative. */
export function crossingOf(march: March, ray: Ray): { reach: number; time: number } {
  const time = findRoot((t) => march.valueAt(1, t) - ray.y, march.from, march.time);
  return { reach: march.valueAt(0, time) - ray.x, time };
}

/** An equilibrium other than the centre. A turn encloses it if it crosses its ray an odd number of times. */
interface Other {
  x: number;
  y: number;
  isEnclosed: boolean;
}

/** Notes each of the `others` whose ray is crossed by the last step, ended at (x, y). */
function noteCrossings({ before }: March, x: number, y: number, others: Other[]): void {
  for (let k = 0; k < others.length; k++) {
    const other = others[k];
    if (before[1] > other.y === y > other.y) continue;
    const share = (other.y - before[1]) / (y - before[1]);
    other.isEnclosed = other.isEnclosed !== before[0] + share * (x - before[0]) > other.x;
  }
}

/** Follows an orbit back to the ray, or else until it is in one of the `ends` or can go no further. */
function goRound(march: March, ray: Ray, ends: Surroundings, others: Other[]): boolean {
  const { state, extinctions } = march;
  while (march.advance() && !extinctions.length) {
    if (crosses(march, ray) && crossingOf(march, ray).reach > 0) return true;
    noteCrossings(march, state[0], state[1], others);
    if (ends.holding(state) >= 0) break;
  }
  return false;
}

/** The Poincaré map of a plane flow about `centre`, one of its `equilibria`. */
export function turnAbout(
  flow: Flow,
  centre: Equilibrium,
  equilibria: readonly Equilibrium[],
  from: number,
  tolerance: number,
): Turn {
  const ray = rayFrom(flow, centre.state, from);
  const start = [ray.x + from, ray.y];
  const core = centre.stability === 'stable' ? 1e-3 * distance(flow, start, centre.state) : -1;
  const sinks: Surrounding[] = [{ centre: centre.state, radius: core }];
  const others: Other[] = [];
  for (const other of equilibria) {
    if (other === centre) continue;
    others.push({ x: other.state[0], y: other.state[1], isEnclosed: false });
    if (canAttract(other)) sinks.push({ centre: other.state, radius: 1e-4 });
  }
  const ends = new Surroundings(flow, sinks);
  const march = new March(flow, start, { tolerance, mostSteps: MOST_STEPS_A_TURN });
  if (ray.sense && goRound(march, ray, ends, others)) {
    const { reach, time } = crossingOf(march, ray);
    noteCrossings(march, ray.x + reach, ray.y, others);
    const shape = `${ray.sense} ${others.map(({ isEnclosed }) => isEnclosed)}`;
    return { from, to: reach, period: time, shape };
  }
  if (ends.holding(march.state) !== 0) return { from, to: NaN, period: NaN, shape: 'lost' };
  return { from, to: 0, period: Infinity, shape: `${ray.sense} ${others.map(() => false)}` };
}

/**
 * Whether an orbit of populations goes right round an equilibrium and comes back nearer to it, before
 * any of them dies out. In a plane it is then shut in by its own path for ever.
 */
export function windsInwards(march: March, rests: readonly Equilibrium[]): boolean {
  const rays = rests
    .filter(({ state, determinant }) => determinant > 0 && !state.includes(0))
    .map(({ state }): Ray => ({ x: state[0], y: state[1], sense: 0 }));
  const latest = rays.map(() => ({ sense: 0, reach: 0 }));
  while (march.advance() && !march.extinctions.length) {
    const sense = march.state[1] > march.before[1] ? 1 : -1;
    for (let k = 0; k < rays.length; k++) {
      rays[k].sense = sense;
      const reach = crosses(march, rays[k]) ? crossingOf(march, rays[k]).reach : 0;
      if (reach <= 0) continue;
      if (sense === latest[k].sense && reach < latest[k].reach) return true;
      latest[k] = { sense, reach };
    }
  }
  return false;
}
