import { restsOf } from '../../engine/flows/equilibria';
import { createFlow, type Flow, type FlowSpec, type State } from '../../engine/flows/flow';
import { integrate, sample } from '../../engine/flows/integrate';
import type { Numbers } from '../../engine/formula/tree';
import { boundsOf, type Interval } from '../../engine/numerics/grid';
import type { Settings } from '../../models/fields';
import { topFor } from '../../plots/scale';

/** Only so many sizes of equilibrium are held; fewer where they repeat without end, as with sin x. */
const MOST_HELD = { usual: 4, wavy: 2 };
const MARGIN = 1.15;
/** An equilibrium is near an orbit within this many times its reach. */
const NEAR = 4;
/** An orbit that goes this many times beyond its starts and its equilibria is running away. */
const RUNAWAY = 50;
const SKETCH = { tolerance: 1e-4, mostSteps: 300 };
const MOST_REMEMBERED = 64;

/** The run with which a flow opens. */
interface Opening {
  start: State;
  span: number;
}

/** The least and the greatest value of each variable, zero included. */
function reachOf(flow: Flow, { start, span }: Opening): Interval[] {
  const { values } = sample(integrate(flow, start, span, SKETCH), 30);
  return values.map((list) => {
    const [least, most] = boundsOf([0, ...list]);
    return [least < -1e-3 * most ? least : 0, most];
  });
}

/** Those of populations, if the orbit could be theirs, and otherwise those near it. */
function worthSeeing(flow: Flow, states: State[], orbit: Interval[]): State[] {
  const isPositive = orbit.every(([least]) => !least);
  const isNear = (x: number, i: number): boolean =>
    Math.abs(x) <= NEAR * Math.max(-orbit[i][0], orbit[i][1], flow.frame[i][1]);
  const isInReach = (x: number, i: number): boolean =>
    x >= 0 || orbit[i][0] < 0 || (flow.size === 1 && !flow.keepsSide[i]);
  return states.filter(
    (state) =>
      (isPositive && state.every((x) => x >= 0)) || (state.every(isNear) && state.every(isInReach)),
  );
}

/** The frame of each variable, widened to hold the equilibria and any opening run. */
function widened(spec: Required<FlowSpec>, opening?: Opening): Interval[] {
  const flow = createFlow(spec);
  const found = restsOf(flow, flow.size > 3 ? 'quick' : 'thorough', opening?.start)
    .filter(({ type }) => type !== 'collapse')
    .map(({ state }) => state);
  const orbit = opening && reachOf(flow, opening);
  const states = orbit ? worthSeeing(flow, found, orbit) : found;
  const usual = Math.max(...spec.frame.map(([, to]) => to), ...states.flat().map(Math.abs));
  return spec.frame.map(([from, to], i) => {
    const sizes = [...new Set(states.map((state) => +Math.abs(state[i]).toPrecision(9)))];
    const held = MOST_HELD[flow.waves[i] ? 'wavy' : 'usual'];
    const farthest = sizes.sort((a, b) => a - b).slice(0, held).at(-1) ?? 0;
    const [least, most] = orbit?.[i] ?? [from, 0];
    const swing = orbit ? Math.max(-least, most) : 0;
    const reach = Math.max(MARGIN * farthest, swing < RUNAWAY * usual ? swing : 0);
    const top = reach > to ? topFor(reach) : to;
    return [least < 0 || states.some((state) => state[i] < 0) ? -top : 0, top];
  });
}

/**
 * Frames that follow the parameters: a typed rule does not say how large its populations get.
 * `specAt` gives a flow that rests where the model does, in the frame of its starting values.
 * Given a flow's `opening`, a frame goes below zero only if that run or a near equilibrium does.
 */
export function framesOf(
  names: readonly string[],
  specAt: (parameters: Numbers) => Required<FlowSpec>,
  opening?: Opening,
): (settings: Settings) => Interval[] {
  // Each diagram asks with settings of its own, so the key is the values.
  const known = new Map<string, Interval[]>();
  return ({ numbers }) => {
    const entries = names.map((name) => [name, numbers[name]] as const);
    const key = entries.join();
    if (!known.has(key)) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      known.set(key, widened(specAt(Object.fromEntries(entries)), opening));
    }
    return known.get(key)!;
  };
}
