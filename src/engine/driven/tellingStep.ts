import { finish } from '../numerics/task';
import { eulerOf } from './comparison';
import type { Problem } from './rule';
import { solve } from './solve';

const ROUGH = { tolerance: 1e-6, mostSteps: 1500 };
const [FEWEST_STEPS, MOST_STEPS] = [15, 1500];
/** How far the steps may stray, as a share of the solution's spread. */
const MOST_ERROR = 0.25;
/** A solution that ends early, or reaches zero, is judged on this share of its life. */
const SHARE_BEFORE_STOP = 0.7;

/** The longest round step with which Euler's method is seen to follow the solution, and to err. */
export function tellingStep(problem: Problem): number {
  const { origin } = problem.rule;
  const span = problem.until - origin;
  const { path, stop, held } = finish(solve(problem, ROUGH));
  const end = held && held.time > origin ? held.time : stop && path.end;
  const until = end === undefined ? problem.until : origin + SHARE_BEFORE_STOP * (end - origin);
  const allowed = problem.start.map((_, i) => {
    const [low, high] = path.bounds(i, [origin, until]);
    return MOST_ERROR * (high - low);
  });
  // A step as long as a season would meet the same month every time.
  const fewest = Math.max(FEWEST_STEPS, stop ? 0 : Math.min(MOST_STEPS / 3, path.knots.length / 4));
  const power = Math.floor(Math.log10(span));
  const lengths = [1, 2, 3, 4]
    .flatMap((down) => [5, 2, 1].map((lead) => Number(`${lead}e${power - down + 1}`)))
    .filter((h) => span / h >= fewest && span / h <= MOST_STEPS);
  function follows(h: number): boolean {
    const steps = eulerOf({ problem: { ...problem, until }, h, mostSteps: MOST_STEPS });
    return (
      !steps.stop &&
      steps.states.every((state, n) =>
        state.every((x, i) => Math.abs(x - path.at(i, steps.times[n])) <= allowed[i]),
      )
    );
  }
  return lengths.find(follows) ?? lengths.at(-1)!;
}
