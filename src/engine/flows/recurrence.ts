import { findRoot } from '../numerics/roots';
import { type Cycle, describeCycle } from './cycle';
import { distance, type Flow, ratesAt, type State } from './flow';
import { March } from './march';

const MOST_PEAKS_A_TURN = 16;
export const MOST_RECURRENCE_STEPS = 40_000;
/** Unrelated weights, so that no symmetry of the flow keeps their sum still. */
const WEIGHTS = [1, 0.618, 0.382, 0.777, 0.271, 0.539];

interface Peak {
  time: number;
  state: State;
}

/** The cycle on which an orbit settles or, failing that, the peaks that it goes through. */
export function recurrence(flow: Flow, start: State): Cycle | Peak[] {
  const climb = (state: ArrayLike<number>): number =>
    ratesAt(flow, state).reduce(
      (sum, rate, i) => sum + (WEIGHTS[i] * rate) / (flow.frame[i][1] - flow.frame[i][0]),
      0,
    );
  const march = new March(flow, start, { mostSteps: MOST_RECURRENCE_STEPS });
  const peaks: Peak[] = [];
  // One that shrinks from peak to peak, far below anything seen, is on its way out.
  const isCompared = (x: number, earlier: number, i: number): boolean =>
    flow.keepsSide[i] && !(flow.size > 2 && Math.abs(x) < Math.min(Math.abs(earlier), 1e-14));
  let [before, swing] = [climb(start), 0];
  while (march.advance()) {
    const after = climb(march.state);
    swing = Math.max(swing, distance(flow, march.state, peaks.at(-1)?.state ?? start));
    if (before > 0 && after <= 0) {
      const time = findRoot((t) => climb(march.stateAt(t)), march.from, march.time);
      const state = march.stateAt(time);
      const recent = peaks.slice(-MOST_PEAKS_A_TURN).reverse();
      // A rare population is compared by ratio: two troughs may both look like zero, yet differ.
      const isWithin = (share: number) => (peak: Peak) =>
        distance(flow, peak.state, state) < share * swing &&
        state.every(
          (x, i) =>
            !isCompared(x, peak.state[i], i) || Math.abs(x - peak.state[i]) <= 1e-3 * Math.abs(x),
        );
      if (swing > 1e-6 && recent.some(isWithin(1e-8))) {
        // An orbit that closes in from alternate sides repeats first after two turns.
        return describeCycle(flow, state, time - recent.find(isWithin(1e-5))!.time);
      }
      peaks.push({ time, state });
      swing = 0;
    }
    before = after;
  }
  return peaks;
}

/** The mean rate at which a nearby orbit moves away, over `rounds` stretches of the given length. */
export function lyapunovExponent(flow: Flow, start: State, length: number, rounds: number): number {
  const GAP = 1e-6;
  const after = (state: State): State => {
    const march = new March(flow, state, { tolerance: 1e-9, mostSteps: 2000 });
    while (march.advance(length));
    return march.failure ? state.map(() => NaN) : Array.from(march.state);
  };
  let state = start;
  let twin: State = start.map((x) => x * (1 + GAP));
  let growth = 0;
  for (let round = 0; round < rounds; round++) {
    const before = distance(flow, state, twin);
    [state, twin] = [after(state), after(twin)];
    const gap = distance(flow, state, twin);
    growth += Math.log(gap / before);
    twin = twin.map((x, i) => state[i] + ((x - state[i]) * GAP) / gap);
  }
  return growth / (length * rounds);
}
