import { restsOf } from '../../engine/flows/equilibria';
import type { Equilibrium } from '../../engine/flows/equilibrium';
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
export interface Opening {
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
function worthSeeing(flow: Flow, rests: Equilibrium[], orbit: Interval[]): Equilibrium[] {
  const isPositive = orbit.every(([least]) => !least);
  const isNear = (x: number, i: number): boolean =>
    Math.abs(x) <= NEAR * Math.max(-orbit[i][0], orbit[i][1], flow.frame[i][1]);
  // On a line, the other side of zero matters if the orbit can get there or others settle there.
  const isInReach = ({ state, stability }: Equilibrium): boolean =>
    state.every((x, i) => x >= 0 || orbit[i][0] < 0) ||
    (flow.size === 1 && !flow.waves[0] && (!flow.keepsSide[0] || stability === 'stable'));
  return rests.filter(
    (rest) =>
      (isPositive && rest.state.every((x) => x >= 0)) ||
      (rest.state.every(isNear) && isInReach(rest)),
  );
}

/** The frame of each variable, widened to hold the equilibria, or fitted to them and an opening run. */
function widened(spec: Required<FlowSpec>, opening?: Opening): Interval[] {
  const flow = createFlow(spec);
  const found = restsOf(flow, flow.size > 3 ? 'quick' : 'thorough', opening?.start).filter(
    ({ type }) => type !== 'collapse',
  );
  const orbit = opening && reachOf(flow, opening);
  const states = (orbit ? worthSeeing(flow, found, orbit) : found).map(({ state }) => state);
  const usual = Math.max(...spec.frame.map(([, to]) => to), ...states.flat().map(Math.abs));
  return spec.frame.map(([from, to], i) => {
    const sizes = [...new Set(states.map((state) => +Math.abs(state[i]).toPrecision(9)))];
    const held = MOST_HELD[flow.waves[i] ? 'wavy' : 'usual'];
    const farthest =
      sizes
        .sort((a, b) => a - b)
        .slice(0, held)
        .at(-1) ?? 0;
    const [least, most] = orbit?.[i] ?? [from, 0];
    const swing = orbit ? Math.max(-least, most) : 0;
    const isFitted = swing > 0 && swing < RUNAWAY * usual;
    const reach = Math.max(MARGIN * farthest, isFitted ? swing : 0);
    const top = reach > to || isFitted ? topFor(Math.max(reach, to / 10)) : to;
    return [least < 0 || (orbit && states.some((state) => state[i] < 0)) ? -top : 0, top];
  });
}

/**
 * Frames that follow the parameters: a typed rule does not say how large its populations get.
 * `specAt` gives a flow that rests where the model does, in the frame of its starting values.
 * Given a flow's opening run, a frame goes below zero only if that run or a near equilibrium does.
 */
export function framesOf(
  names: readonly string[],
  specAt: (parameters: Numbers) => Required<FlowSpec>,
  openingAt?: (numbers: Numbers) => Opening,
): (settings: Settings) => Interval[] {
  // Each diagram asks with settings of its own, so the key is the values.
  const known = new Map<string, Interval[]>();
  return ({ numbers }) => {
    const entries = names.map((name) => [name, numbers[name]] as const);
    const opening = openingAt?.(numbers);
    const key = [entries, opening?.start].join();
    if (!known.has(key)) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      known.set(key, widened(specAt(Object.fromEntries(entries)), opening));
    }
    return known.get(key)!;
  };
}
