import { max } from 'd3-array';
import type { Numbers } from '../formula/tree';
import { createRandom, type Random } from '../numerics/random';
import { clamp, type Point, sumOfSquares } from './descend';
import { residualsOf } from './predict';
import { type FitProblem, freeParameters, thin, typicalSize } from './problem';

/** The units that the parameters of population models commonly have. */
const COMMON_UNITS = [
  [0, 0],
  [1, 0],
  [-1, 0],
  [0, -1],
  [-1, -1],
  [1, -1],
  [2, 0],
] as const;

/** The starting state that the data suggest. A variable that was not observed has none. */
export function observedStart({ model, observed }: FitProblem): Numbers {
  if (model.kind === 'curve') return {};
  return Object.fromEntries(
    model.variables.flatMap((variable, i) => {
      const first = observed[i].find((value) => !Number.isNaN(value));
      return first === undefined ? [] : [[`${variable}0`, first || 1e-3 * max(observed[i])!]];
    }),
  );
}

/** Draws values of about the size that the data and the units suggest. */
function guesser(problem: FitProblem, random: Random): () => Numbers {
  const start = observedStart(problem);
  return () => {
    const drawn = freeParameters(problem).map((parameter) => {
      const { name, units, positive, min = -Infinity } = parameter;
      if (Object.hasOwn(start, name)) return [name, clamp(start[name], parameter)];
      const powers = units ?? COMMON_UNITS[Math.floor(random() ** 1.5 * COMMON_UNITS.length)];
      const sign = !positive && min < 0 && random() < 0.15 ? -1 : 1;
      const spread = Math.exp(4 * (random() - random()));
      return [name, clamp(sign * typicalSize(problem, powers) * spread, parameter)];
    });
    return { ...Object.fromEntries(drawn), ...problem.fixed };
  };
}

/** The usable ones among `count` guesses, best first. They are the same every time. */
export function* guesses(problem: FitProblem, count: number): Generator<void, Point[]> {
  const guess = guesser(problem, createRandom(1));
  const points: Point[] = [];
  for (let i = 0; i < count; i++) {
    const values = guess();
    const sse = sumOfSquares(residualsOf(problem, values, false));
    if (sse < Infinity) points.push({ values, sse });
    if (i % 8 === 7) yield;
  }
  return points.sort((a, b) => a.sse - b.sse);
}

/**
 * The formulas against the observed slopes of a flow, or the next values of a map. This needs no
 * integration and has few false minima, but every variable must have been observed.
 */
export function stepwise(problem: FitProblem): FitProblem | undefined {
  const { model, inputs, observed } = problem;
  const [times] = inputs;
  const isFlow = model.kind === 'flow';
  const rows = times.flatMap((time, k) => {
    const span = times[k + 1] - time;
    const isWhole = observed.every((column) => Number.isFinite(column[k] + column[k + 1]));
    return isWhole && (isFlow ? span > 0 : span === 1) ? [k] : [];
  });
  const starts = model.variables.map((variable) => `${variable}0`);
  const parameters = model.parameters.filter(({ name }) => !starts.includes(name));
  if (rows.length < parameters.length || !rows.length) return undefined;
  return {
    model: { ...model, kind: 'curve', parameters },
    inputs: observed.map((x) => rows.map((k) => (isFlow ? (x[k] + x[k + 1]) / 2 : x[k]))),
    observed: observed.map((x) =>
      rows.map((k) => (isFlow ? (x[k + 1] - x[k]) / (times[k + 1] - times[k]) : x[k + 1])),
    ),
    scale: 'values',
    fixed: problem.fixed,
  };
}

/** Values of the right size but not yet fitted: where the sliders start for a fit by hand. */
export function firstGuess(problem: FitProblem): Numbers {
  const sample = thin(problem, 100);
  const search = guesses(sample, 24);
  let step = search.next();
  while (!step.done) step = search.next();
  return step.value[0]?.values ?? guesser(sample, createRandom(1))();
}
