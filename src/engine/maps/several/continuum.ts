import { distance, ratesAt, type State } from '../../flows/flow';
import { dot } from '../../numerics/dot';
import { replaced } from '../../numerics/replaced';
import { type System, termSizes } from './system';

/** In widths of the frame: how far off a neighbour is looked for. */
const NUDGE = 0.01;

/** A very slow drift repeats itself to many digits too, but its change is not mere rounding. */
export function isAtRest(system: System, state: State): boolean {
  const sizes = termSizes(system, state);
  return ratesAt(system.change, state).every(
    (rate, i) => Math.abs(rate) <= 1e-14 * sizes[i] + 1e-300,
  );
}

/** The shortest step that solves some linear equations, skipping any that the others imply. */
function shortestStep(rows: number[][], right: number[]): number[] {
  const step = rows[0].map(() => 0);
  const basis: number[][] = [];
  rows.forEach((row, i) => {
    const rest = basis.reduce((left, unit) => {
      const share = dot(left, unit);
      return left.map((x, j) => x - share * unit[j]);
    }, row);
    const length = Math.hypot(...rest);
    if (!(length > 1e-7 * Math.hypot(...row))) return;
    const unit = rest.map((x) => x / length);
    const move = (right[i] - dot(row, step)) / length;
    unit.forEach((x, j) => (step[j] += move * x));
    basis.push(unit);
  });
  return step;
}

/**
 * An equilibrium near a state, by a Newton's method that also works where they are not isolated.
 * It keeps to the slopes at `base`, if given: just off a continuum they no longer show its direction.
 */
export function restNear(system: System, guess: State, base?: State): State | undefined {
  const { change, signed } = system;
  const widths = change.frame.map(([from, to]) => to - from);
  let state = guess;
  for (let round = 0; round < 30 && state.every(Number.isFinite); round++) {
    if (isAtRest(system, state)) return signed || state.every((x) => x >= 0) ? state : undefined;
    const rows = change
      .jacobian(base ?? state)
      .map((row) => row.map((slope, j) => slope * widths[j]));
    const step = shortestStep(rows, ratesAt(change, state));
    state = state.map((x, i) => {
      const next = x - step[i] * widths[i];
      return Math.abs(next) < 1e-14 * widths[i] ? 0 : next;
    });
  }
  return undefined;
}

/** Whether an equilibrium has others as near to it as one likes: a curve of them, or more. */
export function isOnContinuum(system: System, state: State): boolean {
  const { change } = system;
  const hasNeighbour = (i: number, share: number): boolean => {
    const [from, to] = change.frame[i];
    const other = restNear(system, replaced(state, i, state[i] + share * (to - from)), state);
    const gap = other ? distance(change, other, state) / Math.abs(share) : 0;
    return gap > 0.05 && gap < 3;
  };
  // A neighbour at one distance alone may be just another isolated equilibrium.
  return state.some((_, i) =>
    [NUDGE, -NUDGE].some((share) => hasNeighbour(i, share) && hasNeighbour(i, share / 100)),
  );
}
