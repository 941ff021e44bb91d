import { createFlow, type Dynamics, ratesAt, type State } from '../flows/flow';
import {
  type Accuracy,
  type Extinction,
  type Failure,
  LARGEST_STATE,
  March,
  MOST_FLOW_STEPS,
} from '../flows/march';
import type { Pausing } from '../numerics/task';
import { hairAt, landmarks } from './landmarks';
import { Path } from './path';
import { namedAt, type Problem, type Stop, treesOf, troubleWith } from './rule';

export interface Solved {
  path: Path;
  stop?: Stop;
  /** The first time that a population was held at zero, when its formula would take it below. */
  held?: Extinction;
}

interface Options extends Accuracy {
  /** A time past the horizon to go on to. */
  beyond?: number;
}

const STEPS_A_SLICE = 500;
/** The integrator knows no time, so time is one more variable. It runs from 1 to about this. */
const DIAL = 500;

/** The flow whose last variable is time. */
export const withClock = ({ rule, parameters }: Problem): Dynamics =>
  createFlow({
    rule: { change: { ...rule.formulas, [rule.clock]: '1' }, signed: rule.signed },
    parameters,
  });

function whyStopped(problem: Problem, failure: Failure, state: State, time: number): Stop {
  const { rule, start } = problem;
  const isHuge = state.some((x) => Math.abs(x) > LARGEST_STATE);
  if (isHuge || failure === 'stiff' || failure === 'too-long') return { reason: failure, time };
  const { singularity, isOverflow } = troubleWith(
    Object.values(rule.formulas),
    namedAt(problem, state, time),
    namedAt(problem, start, rule.origin),
  );
  if (singularity) return { reason: 'undefined', time, singularity };
  return { reason: isOverflow && failure === 'undefined' ? 'range' : failure, time };
}

/** The solution of a flow, a step ending at every landmark and starting afresh at every kink. */
export function* solve(problem: Problem, options: Options = {}): Pausing<Solved> {
  const { rule, start, until } = problem;
  const { origin } = rule;
  const { tolerance, mostSteps = MOST_FLOW_STEPS, beyond: end = until } = options;
  const flow = withClock(problem);
  const path = new Path(origin, start, rule.signed);
  if (!ratesAt(flow, [...start, origin]).every(Number.isFinite)) {
    return { path, stop: whyStopped(problem, 'undefined', start, origin) };
  }

  const [size, span, unit] = [start.length, until - origin, (end - origin) / DIAL];
  const point = new Float64Array(size + 1);
  /** When the march began, and the times between which it reads the rule: on one side of a jump. */
  let [begun, earliest, latest] = [origin, origin, origin];
  const dynamics: Dynamics = {
    size: size + 1,
    signed: flow.signed,
    keepsSide: flow.keepsSide,
    rates(state, out) {
      point.set(state);
      point[size] = Math.max(earliest, Math.min(latest, begun + (state[size] - 1) * unit));
      flow.rates(point, out);
      out[size] = 1 / unit;
    },
  };
  function heldIn({ state }: March): Extinction | undefined {
    if (rule.signed || !state.includes(0)) return undefined;
    const variable = ratesAt(dynamics, state).findIndex((rate, i) => !state[i] && rate < 0);
    return variable < 0 ? undefined : { variable, time: path.end };
  }

  let march: March | undefined;
  let held: Extinction | undefined;
  let steps = 0;
  for (const landmark of landmarks(treesOf(problem), rule.clock, origin, span)) {
    const target = Math.min(end, landmark.time);
    latest = target - hairAt(target, span);
    if (!march) {
      [begun, earliest] = [path.end, path.end + hairAt(path.end, span)];
      march = new March(dynamics, [...path.last, 1], { tolerance, mostSteps });
      held ??= heldIn(march);
    }
    while (steps < mostSteps && march.advance(target - begun)) {
      path.add(march, march.time === target - begun ? target : begun + march.time);
      held ??= heldIn(march);
      if (++steps % STEPS_A_SLICE === 0) {
        yield { done: Math.max(steps / mostSteps, (path.end - origin) / (end - origin)) };
      }
    }
    if (path.end >= end && !march.failure) break;
    const failure = march.failure ?? (steps >= mostSteps && 'too-long');
    if (failure) return { path, held, stop: whyStopped(problem, failure, path.last, path.end) };
    if (landmark.isKink) march = undefined;
  }
  return { path, held };
}
