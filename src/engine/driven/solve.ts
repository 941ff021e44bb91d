import type { State } from '../flows/flow';
import {
  type Accuracy,
  type Extinction,
  type Failure,
  LARGEST_STATE,
  March,
  MOST_FLOW_STEPS,
} from '../flows/march';
import type { Pausing } from '../numerics/task';
import { dialled } from './dial';
import { hairAt, landmarks } from './landmarks';
import { Path } from './path';
import { namedAt, type Problem, slopesOf, type Stop, treesOf, troubleWith } from './rule';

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

const STEPS_A_SLICE = 100;

function whyStopped(problem: Problem, failure: Failure, state: State, time: number): Stop {
  const { rule, start } = problem;
  const isHuge = state.some((x) => Math.abs(x) > LARGEST_STATE);
  if (isHuge || (failure !== 'undefined' && failure !== 'explodes'))
    return { reason: failure, time };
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
  const path = new Path(origin, start, rule.signed);
  if (!slopesOf(problem)(start, origin).every(Number.isFinite)) {
    return { path, stop: whyStopped(problem, 'undefined', start, origin) };
  }

  const span = until - origin;
  const { dynamics, begin, confine } = dialled(problem, end - origin);
  let march: March | undefined;
  let held: Extinction | undefined;
  let [steps, begun] = [0, origin];
  for (const landmark of landmarks(treesOf(problem), rule.clock, origin, span)) {
    const target = Math.min(end, landmark.time);
    if (!march) begun = path.end;
    confine(begun + hairAt(begun, span), target - hairAt(target, span));
    march ??= new March(dynamics, begin(path.last, begun), { tolerance, mostSteps });
    while (steps < mostSteps && march.advance(target - begun)) {
      path.add(march, march.time === target - begun ? target : begun + march.time);
      held ??= march.hold && { ...march.hold, time: begun + march.hold.time };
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
