import { findRoot } from '../numerics/roots';
import type { Pausing } from '../numerics/task';
import { type Cycle, describeCycle } from './cycle';
import type { Equilibrium } from './equilibrium';
import { distance, type Flow, type State } from './flow';
import { type Ray, rayFrom, type Turn, turnAbout } from './returnMap';
import { scattered } from './seeds';

/** A stretch of a ray. An orbit that crosses it is caught. */
export interface Trap {
  ray: Ray;
  from: number;
  to: number;
  attractor: Equilibrium | Cycle;
}

/** Where the ray is tried, in widths of the frame. */
const REACHES = [3e-4, 2e-3, 0.01, 0.025, 0.05, 0.1, 0.17, 0.26, 0.38, 0.55, 0.8, 1.5, 4];

const gain = ({ from, to }: Turn): number => (to - from) / from;

/** Tries the ray, more closely where turns change shape and where two cycles could hide. */
function* survey(
  turnAt: (reach: number) => Turn,
  width: number,
  halvings: number,
): Pausing<Turn[]> {
  const turns: Turn[] = [];
  function* take(reach: number): Pausing<Turn> {
    yield { done: 0 };
    turns.push(turnAt(reach));
    return turns[turns.length - 1];
  }
  const between = (a: Turn, b: Turn): Pausing<Turn> => take((a.from + b.from) / 2);
  for (const reach of REACHES) yield* take(reach * width);
  for (let k = 1; k < REACHES.length; k++) {
    let [a, b] = [turns[k - 1], turns[k]];
    if (a.shape !== b.shape) {
      for (let step = 0; step < halvings && a.to !== 0; step++) {
        const middle = yield* between(a, b);
        if (middle.shape === a.shape) a = middle;
        else b = middle;
      }
    } else if (k + 1 < REACHES.length && turns[k + 1].shape === a.shape) {
      const side = Math.sign(gain(b));
      const height = (turn: Turn): number => side * gain(turn);
      let c = turns[k + 1];
      if (!(height(b) > 1e-7 && height(b) < Math.min(height(a), height(c)))) continue;
      for (let step = 0; step < 5 && height(b) > 0; step++) {
        const [left, right] = [yield* between(a, b), yield* between(b, c)];
        if (height(left) < height(b)) [b, c] = [left, b];
        else if (height(right) < height(b)) [a, b] = [b, right];
        else [a, c] = [left, right];
      }
    }
  }
  return turns.sort((a, b) => a.from - b.from);
}

export function isSameCycle(flow: Flow, a: Cycle, b: Cycle): boolean {
  const corner = ({ ranges }: Cycle, end: 0 | 1): State => ranges.map((range) => range[end]);
  return ([0, 1] as const).every((end) => distance(flow, corner(a, end), corner(b, end)) < 1e-3);
}

/** With no divergence, as in a pendulum without friction, no cycle can attract or repel. */
const keepsArea = (flow: Flow): boolean =>
  !flow.isKinked &&
  scattered(flow, [0, 1], 8, flow.signed).every((state) => {
    const [[a], [, d]] = flow.jacobian(state);
    return a + d === 0;
  });

/**
 * The isolated cycles of a plane flow, stable or not. Each encloses an equilibrium that is not a
 * saddle, so it is a fixed point of the return map on a ray from one of those.
 */
export function* limitCycles(
  flow: Flow,
  equilibria: readonly Equilibrium[],
  tolerance = 1e-10,
): Pausing<{ cycles: Cycle[]; traps: Trap[] }> {
  const cycles: Cycle[] = [];
  const traps: Trap[] = [];
  if (flow.size !== 2 || keepsArea(flow)) return { cycles, traps };
  const width = flow.frame[0][1] - flow.frame[0][0];
  // A rough search does not look for cycles within a pixel of a separatrix.
  const halvings = tolerance > 1e-8 ? 7 : 12;
  for (const centre of equilibria) {
    const { state } = centre;
    const isOnEdge = state.some((x, i) => !x && (!flow.signed || flow.keepsSide[i]));
    if (!(centre.determinant > 0) || isOnEdge) continue;
    const turnAt = (reach: number): Turn => turnAbout(flow, centre, equilibria, reach, tolerance);
    const noise = (turn: Turn): number => 30 * tolerance * (Math.abs(state[0]) + turn.from);
    // Turns that close to within the error say nothing of which way orbits drift.
    const turns = (yield* survey(turnAt, width, halvings)).filter(
      (turn) => !(Math.abs(turn.to - turn.from) < noise(turn)),
    );
    /** The last turn, going from turn k by `step`, that is like it and drifts the same way. */
    const endOfRun = (k: number, step: 1 | -1): Turn => {
      const isLike = (other?: Turn): boolean =>
        other?.shape === turns[k].shape && gain(other) * gain(turns[k]) > 0;
      while (isLike(turns[k + step])) k += step;
      return turns[k];
    };
    const trap = (from: number, to: number, attractor: Trap['attractor']): void => {
      traps.push({ ray: rayFrom(flow, state, to), from, to, attractor });
    };
    if (centre.stability === 'stable' && turns.length && gain(turns[0]) < 0) {
      trap(0, endOfRun(0, 1).from, centre);
    }
    for (let k = 1; k < turns.length; k++) {
      const [inner, outer] = [turns[k - 1], turns[k]];
      if (inner.shape !== outer.shape || !(gain(inner) * gain(outer) < 0)) continue;
      const miss = (reach: number): number => {
        const turn = turnAt(reach);
        // Within the error of the integrator, a further search would only chase noise.
        return Math.abs(turn.to - reach) > 0.01 * noise(turn) ? turn.to - reach : 0;
      };
      const closed = turnAt(findRoot(miss, inner.from, outer.from));
      if (!(Math.abs(closed.to - closed.from) < noise(closed))) continue;
      yield { done: 0 };
      const found = describeCycle(
        flow,
        [state[0] + closed.from, state[1]],
        closed.period,
        tolerance,
      );
      const known = cycles.find((cycle) => isSameCycle(flow, cycle, found));
      if (!known) cycles.push(found);
      if (gain(inner) > 0) trap(endOfRun(k - 1, -1).from, endOfRun(k, 1).from, known ?? found);
    }
  }
  return { cycles, traps };
}
