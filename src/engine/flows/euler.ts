import type { Dynamics, State } from './flow';
import { LARGEST_STATE } from './march';

/** The map that jumps along the flow's tangent. It ends before a step that would leave the domain. */
export function eulerOrbit(flow: Dynamics, start: State, h: number, steps: number): State[] {
  const states = [start];
  const [point, rates] = [new Float64Array(flow.size), new Float64Array(flow.size)];
  const isValid = (x: number): boolean => Math.abs(x) < LARGEST_STATE && (flow.signed || x >= 0);
  while (states.length <= steps) {
    const state = states[states.length - 1];
    point.set(state);
    flow.rates(point, rates);
    const next = state.map((x, i) => x + h * rates[i]);
    if (!next.every(isValid)) break;
    states.push(next);
  }
  return states;
}
