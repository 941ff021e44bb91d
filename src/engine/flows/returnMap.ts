import { findRoot } from '../numerics/roots';
import { canAttract, type Equilibrium } from './equilibrium';
import { distance, type Flow, ratesAt, type State } from './flow';
import { March } from './march';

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

/**
 * How far right of `centre` the last step crosses its level in the given sense, and when.
 * `before` is the height at the start of the step.
 */
export function rayCrossing(
  march: March,
  before: number,
  centre: State,
  sense: number,
): { reach: number; time: number } | undefined {
  const y = centre[1];
  if (!(sense * (before - y) < 0 && sense * (march.state[1] - y) >= 0)) return undefined;
  const time = findRoot((t) => march.valueAt(1, t) - y, march.from, march.time);
  const reach = march.valueAt(0, time) - centre[0];
  return reach > 0 ? { reach, time } : undefined;
}

export const senseAt = (flow: Flow, [x, y]: State, reach: number): number =>
  Math.sign(ratesAt(flow, [x + reach, y])[1]);

/** The Poincaré map of a plane flow about `centre`, one of its `equilibria`. */
export function turnAbout(
  flow: Flow,
  centre: Equilibrium,
  equilibria: readonly Equilibrium[],
  from: number,
  tolerance: number,
): Turn {
  const start = [centre.state[0] + from, centre.state[1]];
  const sense = senseAt(flow, centre.state, from);
  const others = equilibria.filter((other) => other !== centre);
  const sinks = others.filter(canAttract);
  const isEnclosed = others.map(() => false);
  const shape = (): string => `${sense} ${isEnclosed}`;
  const inside = centre.stability === 'stable' ? 1e-3 * distance(flow, start, centre.state) : 0;
  const march = new March(flow, start, { tolerance, mostSteps: MOST_STEPS_A_TURN });
  const isReached = (sink: Equilibrium): boolean => distance(flow, march.state, sink.state) < 1e-4;
  let [x, y] = start;
  while (sense && march.advance() && !march.extinctions.length) {
    const { state } = march;
    const back = rayCrossing(march, y, centre.state, sense);
    const nextX = back ? centre.state[0] + back.reach : state[0];
    const nextY = back ? centre.state[1] : state[1];
    for (let i = 0; i < others.length; i++) {
      const other = others[i].state;
      if (y > other[1] === nextY > other[1]) continue;
      if (x + ((nextX - x) * (other[1] - y)) / (nextY - y) > other[0])
        isEnclosed[i] = !isEnclosed[i];
    }
    if (back) return { from, to: back.reach, period: back.time, shape: shape() };
    if (distance(flow, state, centre.state) < inside) {
      isEnclosed.fill(false);
      return { from, to: 0, period: Infinity, shape: shape() };
    }
    if (sinks.some(isReached)) break;
    x = nextX;
    y = nextY;
  }
  return { from, to: NaN, period: NaN, shape: 'lost' };
}

/**
 * Whether an orbit of populations goes right round an equilibrium and comes back nearer to it, before
 * any of them dies out. In a plane it is then shut in by its own path for ever.
 */
export function windsInwards(march: March, rests: readonly Equilibrium[]): boolean {
  const rays = rests
    .filter(({ state, determinant }) => determinant > 0 && !state.includes(0))
    .map(({ state }) => ({ centre: state, sense: 0, reach: 0 }));
  for (let y = march.state[1]; march.advance() && !march.extinctions.length; y = march.state[1]) {
    const sense = Math.sign(march.state[1] - y);
    for (const ray of rays) {
      const crossing = rayCrossing(march, y, ray.centre, sense);
      if (!crossing) continue;
      if (sense === ray.sense && crossing.reach < ray.reach) return true;
      ray.sense = sense;
      ray.reach = crossing.reach;
    }
  }
  return false;
}
