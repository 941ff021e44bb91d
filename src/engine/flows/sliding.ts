import { findChange } from '../numerics/roots';
import { type Dynamics, ratesAt, type State } from './flow';

/**
 * The place, within `reaches` ahead of `state`, at which the rule jumps and the far side pushes
 * straight back. The equations give no way on from there, and an integrator would only chatter.
 */
export function trapAhead(
  flow: Dynamics,
  state: State,
  reaches: readonly number[],
): State | undefined {
  const { pieceAt } = flow;
  if (!pieceAt) return undefined;
  /** The straight way on from a state, by its share of the reach. */
  function ahead(from: State): (share: number) => State {
    const rates = ratesAt(flow, from);
    const time = Math.min(...rates.map((rate, i) => (rate ? reaches[i] / Math.abs(rate) : 1e300)));
    return (share) => from.map((x, i) => x + share * time * rates[i]);
  }
  const [own, way] = [pieceAt(state), ahead(state)];
  if (pieceAt(way(1)) === own) return undefined;
  const share = findChange((at) => pieceAt(way(at)) === own, 0, 1);
  if (pieceAt(ahead(way(share + 1e-4))(1)) !== own) return undefined;
  return way(share).map((x, i) => (Math.abs(x) < 1e-6 * reaches[i] ? 0 : x));
}
