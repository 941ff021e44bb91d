import { distance, type State } from '../../flows/flow';
import { isInWholeNumbers, lastStep, orbit, stateAt } from './orbit';
import { carried, type System, termSizes } from './system';

const STEPS = 400;
/** As shares of the state: an error that does not show yet, and one that may be all there is. */
const [UNSEEN, RUINOUS] = [1e-6, 0.1];
const STEADY_STEPS = 6;

export interface Doubt {
  /** From this step on, rounding errors may be as large as the values. */
  step: number;
  /** Whether the orbit was closing in on something until they showed. */
  wasSettling: boolean;
}

/** Follows the rounding errors of an orbit's first steps, as the rule magnifies them. */
export function doubtOf(system: System, start: State): Doubt | undefined {
  const path = orbit(system, start, STEPS);
  if (isInWholeNumbers(path)) return undefined;
  const zero = start.map(() => 0);
  const sizeOf = (state: State): number => distance(system.change, state, zero);
  const moves: number[] = [];
  let [error, wasSettling] = [zero, false];
  for (let step = 1; step <= lastStep(path); step++) {
    const [before, state] = [stateAt(path, step - 1), stateAt(path, step)];
    const sizes = termSizes(system, before);
    // Each new error adds to the old in whichever direction that lies.
    error = carried(system, before, error).map(
      (x, i) => x + (x < 0 ? -0.25 : 0.25) * Number.EPSILON * sizes[i],
    );
    // A value that passes close to zero has not lost its accuracy.
    const share = sizeOf(error) / Math.max(sizeOf(state), sizeOf(before));
    if (!Number.isFinite(share)) return undefined;
    if (share > RUINOUS) return { step, wasSettling };
    if (share > UNSEEN) continue;
    moves.push(distance(system.change, state, before));
    const latest = moves.slice(-STEADY_STEPS);
    wasSettling =
      latest.length === STEADY_STEPS && latest.every((move, k) => !k || move < latest[k - 1]);
  }
  return undefined;
}
