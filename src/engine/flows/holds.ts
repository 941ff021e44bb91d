import { replaced } from '../numerics/replaced';
import { type Dynamics, ratesAt, type State } from './flow';

/** Whether the rate of a variable at zero is negative, whatever the `errors` in the others. */
export function isPushedBelow(
  flow: Dynamics,
  state: State,
  variable: number,
  errors: readonly number[],
): boolean {
  const edge = state.map((x, i) => (i === variable ? 0 : Math.max(0, x)));
  const pushAt = (at: State): number => ratesAt(flow, at)[variable];
  const push = pushAt(edge);
  if (!(push < 0)) return false;
  const doubt = errors.reduce((sum, error, i) => {
    if (i === variable || !error) return sum;
    return sum + (Math.abs(pushAt(replaced(edge, i, edge[i] + error)) - push) || 0);
  }, 0);
  return push + doubt < 0;
}
