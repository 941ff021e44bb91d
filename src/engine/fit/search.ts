import { bisectRight, least, sum } from 'd3-array';
import type { Numbers } from '../formula/tree';
import { cyclesIn, retimed } from './cycles';
import { clamp, descend, type Effort, type Point, sumOfSquares } from './descend';
import { residualsOf } from './predict';
import { type FitProblem, freeParameters, observations, thin } from './problem';
import { variations } from './quality';
import { shapedGuesses } from './shapes';
import { guesses, observedStart, stepwise } from './starts';

const ROUGH: Effort = { iterations: 40, gain: 1e-5, isExact: false };
/** Enough to stay in step with the data, on the way to a longer stretch. */
const PASSING: Effort = { iterations: 10, gain: 1e-3, isExact: false };
const ROUGH_ROWS = 200;
const ROWS_A_CYCLE = 12;

const CURVE = { guesses: 300, least: 6, most: 24 };
const ORBIT = { guesses: 80, least: 3, most: 12 };

/** With more cycles than this, a guess at the whole orbit is seldom in step with the data. */
const FEW_CYCLES = 2.6;

/** Fits ever longer stretches, so that a wrong period is mended before it has added up. */
function* descendByStretches(problem: FitProblem, start: Numbers): Generator<void, Point> {
  let point = { values: start, sse: Infinity };
  for (const share of [1 / 27, 1 / 9, 1 / 3, 1]) {
    if (share < 1 && share * problem.inputs[0].length < 12) continue;
    point = yield* descend(thin(problem, ROUGH_ROWS, share), point.values, ROUGH);
  }
  return point;
}

function* stepwiseStart(problem: FitProblem): Generator<void, Numbers | undefined> {
  const steps = stepwise(problem.model.kind === 'flow' ? thin(problem, 2 * ROUGH_ROWS) : problem);
  const [best] = steps ? yield* minima(steps) : [];
  return best && { ...observedStart(problem), ...best.values };
}

/** Leaving this share of the variation unexplained, an orbit is not at a false period or peak. */
const CLOSE_FIT = 0.01;

/** The free parameters within their domains, with the fixed ones; nothing if one has no value. */
export function allowed(problem: FitProblem, values: Numbers | undefined): Numbers[] {
  const free = freeParameters(problem);
  if (!values || !free.every(({ name }) => Number.isFinite(values[name]))) return [];
  const entries = free.map((each) => [each.name, clamp(values[each.name], each)]);
  return [{ ...Object.fromEntries(entries), ...problem.fixed }];
}

const bestFirst = (points: Point[]): Point[] => points.sort((a, b) => a.sse - b.sse || 0);

/** Minima found from many starting points, on a sample of the rows. */
function* minima(problem: FitProblem): Generator<void, Point[]> {
  const sample = thin(problem, ROUGH_ROWS);
  const isCurve = problem.model.kind === 'curve';
  const plan = isCurve ? CURVE : ORBIT;
  const found: Point[] = [];
  for (const start of isCurve ? [] : allowed(problem, yield* stepwiseStart(problem))) {
    found.push(yield* descend(sample, start, ROUGH), yield* descendByStretches(problem, start));
  }
  const exact = 1e-14 * sumOfSquares(observations(sample));
  const isSettled = (tries: number): boolean => {
    const lowest = Math.min(...found.map(({ sse }) => sse));
    const alike = found.filter(({ sse }) => sse < lowest * 1.001 + exact).length;
    // Unrelated guesses can agree on a false minimum, so it takes a few of them.
    return alike >= 2 && tries >= plan.least;
  };
  const isClose = found.some(({ sse }) => sse < CLOSE_FIT * sum(variations(sample)));
  const shaped = yield* shapedGuesses(sample);
  const drawn = isClose || shaped.length ? shaped : yield* guesses(sample, plan.guesses);
  for (let tries = 0; tries < Math.min(plan.most, drawn.length) && !isSettled(tries); tries++) {
    const { values } = drawn[tries];
    found.push(
      yield* !isCurve && tries % 2
        ? descendByStretches(problem, values)
        : descend(sample, values, ROUGH),
    );
  }
  return bestFirst(found);
}

/** Fits the first cycles alone, and carries that orbit on through the rest. */
function* minimaOfCycles(
  problem: FitProblem,
  sample: FitProblem,
  cycles: number,
): Generator<void, Point[]> {
  const [times] = problem.inputs;
  function first(count: number, scale = problem.scale): FitProblem {
    const until = times[0] + ((times.at(-1)! - times[0]) * count) / cycles;
    const share = Math.min(1, Math.max(10, bisectRight(times, until)) / times.length);
    return { ...thin(problem, Math.max(ROUGH_ROWS / 2, ROWS_A_CYCLE * count) | 0, share), scale };
  }
  // On logarithms the troughs and the smaller population count too, which steadies the orbit.
  const canLog = problem.scale === 'values' && observations(problem).every((x) => x > 0);
  const found: Point[] = [];
  for (const [opening, scale] of [
    [1.5, canLog ? 'logs' : problem.scale],
    [2.5, problem.scale],
  ] as const) {
    let [point] = yield* minima(first(opening, scale));
    if (!point) continue;
    const early = point.values;
    for (let count = 1.6 * opening; count < cycles; count *= 1.6)
      point = yield* descend(first(count, scale), point.values, PASSING);
    point = yield* descend({ ...sample, scale }, point.values, PASSING);
    found.push(yield* descend(sample, point.values, ROUGH));
    for (const start of retimed(sample, early, cycles).slice(0, 1))
      found.push(yield* descend(sample, start, ROUGH));
  }
  const best = least(found, ({ sse }) => sse);
  for (const start of best ? retimed(sample, best.values, cycles).slice(0, 2) : [])
    found.push(yield* descend(sample, start, ROUGH));
  return found;
}

/** The lowest minimum found on a sample of the rows, from `starts` and from starts of its own. */
export function* search(
  problem: FitProblem,
  starts: readonly Numbers[],
): Generator<void, Point | undefined> {
  const cycles = problem.model.kind === 'curve' ? 0 : cyclesIn(problem);
  const sample = thin(problem, Math.max(ROUGH_ROWS, ROWS_A_CYCLE * cycles));
  const found = cycles > FEW_CYCLES ? yield* minimaOfCycles(problem, sample, cycles) : [];
  // An orbit that is out of step explains nothing, so one that explains most is the right one.
  const isInStep = found.some(({ sse }) => sse < 0.3 * sum(variations(sample)));
  for (const { values } of isInStep ? [] : yield* minima(problem))
    found.push({ values, sse: sumOfSquares(residualsOf(sample, values, false)) });
  for (const start of starts) found.push(yield* descend(sample, start, ROUGH));
  // The sample may have missed the rows where a model has no value.
  return bestFirst(found).find(
    ({ values }) => sumOfSquares(residualsOf(problem, values, false)) < Infinity,
  );
}
