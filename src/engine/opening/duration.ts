import { roundUp } from './round';
import type { Run, TrialRule } from './run';
import { type Shape, timeToGrow, TURNS_TO_SHOW } from './shape';

/** Three variables may be chaotic, which takes many swings to show. */
const TURNS_IN_SPACE = 40;
const [FEWEST_STEPS, MOST_STEPS] = [10, 1000];

function needed(rule: TrialRule, run: Run, shape: Shape, usual: number): number {
  const { outcome, turns, duration } = shape;
  if (outcome === 'still' || !duration) return usual;
  if (outcome === 'fails') return 1.1 * duration;
  if (outcome === 'grows')
    return duration < usual || turns.length >= 4 ? duration : Math.max(usual, timeToGrow(run, 3));
  if (outcome === 'swings' && rule.isFlow && rule.variables.length > 2 && !rule.clock)
    return turns[Math.min(TURNS_IN_SPACE, turns.length) - 1];
  // A few swings of many will do.
  const fewest = turns[TURNS_TO_SHOW / 2];
  return outcome === 'swings' && fewest <= usual ? Math.min(duration, usual) : duration;
}

/** A round length of time, or number of steps, that shows a run: `usual` if that will do. */
export function durationOf(rule: TrialRule, run: Run, shape: Shape, usual: number): number {
  const time = needed(rule, run, shape, usual);
  // A slider may bring a map to cycles, which need room.
  const needsRoom =
    !rule.isFlow &&
    shape.outcome !== 'grows' &&
    (rule.parameters.length > 0 || shape.outcome === 'swings');
  const isAtRest = shape.outcome === 'settles' || shape.outcome === 'dies';
  const least = needsRoom ? 0 : shape.outcome === 'grows' ? 0.7 : 0.35;
  if (time >= least * usual && time <= 1.1 * usual) return usual;
  return rule.isFlow
    ? roundUp(isAtRest && time < usual ? 1.4 * time : time)
    : Math.min(MOST_STEPS, Math.max(FEWEST_STEPS, roundUp(time)));
}
