import { type Dynamics, ratesAt, type State } from './flow';
import { LARGEST_STATE } from './march';

export interface EulerSteps {
  states: State[];
  /** The rates at each of them. */
  slopes: State[];
  /** Why the next step was not taken, and where it would have led. */
  stop?: { reason: 'negative' | 'explodes' | 'undefined'; next: State };
}

/** How many steps of length `h` fit in a span, whatever the rounding of 0.3/0.1. */
export const stepsWithin = (span: number, h: number): number => Math.floor(span / h + 1e-9);

/** The map that jumps along the tangent. It ends before a step that would leave the domain. */
export function eulerSteps(
  ratesOf: (state: State, step: number) => State,
  signed: boolean,
  start: State,
  h: number,
  steps: number,
): EulerSteps {
  const [states, slopes] = [[start], [ratesOf(start, 0)]];
  for (let step = 0; step < steps; step++) {
    const rates = slopes[step];
    const next = states[step].map((x, i) => x + h * rates[i]);
    const reason = next.some(Number.isNaN)
      ? 'undefined'
      : next.some((x) => Math.abs(x) >= LARGEST_STATE)
        ? 'explodes'
        : !signed && next.some((x) => x < 0) && 'negative';
    if (reason) return { states, slopes, stop: { reason, next } };
    states.push(next);
    slopes.push(ratesOf(next, step + 1));
  }
  return { states, slopes };
}

/** The same for a flow that does not use time. */
export const eulerOrbit = (flow: Dynamics, start: State, h: number, steps: number): State[] =>
  eulerSteps((state) => ratesAt(flow, state), flow.signed, start, h, steps).states;
