import { createFlow, type Dynamics, type State } from '../flows/flow';
import { jumpsIn } from '../flows/shape';
import { namesIn } from '../formula/tree';
import { type Problem, treesOf } from './rule';

/** A flow as the integrator takes it. That knows no time, so time is one more variable: a dial. */
export interface Dialled {
  dynamics: Dynamics;
  /** The start of a march that begins with this state, at this time. */
  begin(state: State, time: number): State;
  /** Reads the rule only between these times, which are on one side of any jump. */
  confine(earliest: number, latest: number): void;
}

/** The dial runs from 1 to about this, so that it is never taken for a variable that dies or explodes. */
const DIAL = 500;

/** `duration` is how long the flow will be followed. One that does not use time gets no dial. */
export function dialled(problem: Problem, duration: number): Dialled {
  const { rule, parameters, start } = problem;
  const { formulas, clock, signed, origin } = rule;
  const trees = treesOf(problem);
  // By the text, and not the trees, from which a parameter of 0 may have taken the clock.
  if (!Object.values(formulas).some((text) => text.split(/\W+/).includes(clock))) {
    const dynamics = createFlow({ rule: { change: formulas, signed }, parameters });
    return { dynamics, begin: (state) => state, confine() {} };
  }
  const flow = createFlow({ rule: { change: { ...formulas, [clock]: '1' }, signed }, parameters });
  const [size, unit] = [start.length, duration / DIAL];
  const point = new Float64Array(size + 1);
  let [begun, earliest, latest] = [origin, origin, origin];
  function timed(state: ArrayLike<number>): Float64Array {
    point.set(state);
    point[size] = Math.max(earliest, Math.min(latest, begun + (state[size] - 1) * unit));
    return point;
  }
  const hasOwnJumps = jumpsIn(trees)?.some((jump) => namesIn(jump).some((name) => name !== clock));
  return {
    dynamics: {
      size: size + 1,
      signed,
      keepsSide: flow.keepsSide,
      // These take every variable to be positive, and so time too.
      floors: origin >= 0 ? flow.floors : undefined,
      pieceAt: hasOwnJumps ? (state) => flow.pieceAt!(timed(state)) : undefined,
      rates(state, out) {
        flow.rates(timed(state), out);
        out[size] = 1 / unit;
      },
    },
    begin(state, time) {
      begun = time;
      return [...state, 1];
    },
    confine(from, to) {
      [earliest, latest] = [from, to];
    },
  };
}
