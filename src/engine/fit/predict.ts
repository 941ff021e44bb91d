import { createFlow } from '../flows/flow';
import { integrate } from '../flows/integrate';
import { compile } from '../formula/compile';
import { expand } from '../formula/rule';
import type { Numbers, Tree } from '../formula/tree';
import type { FitModel, FitProblem } from './problem';

export const MOST_MAP_STEPS = 50_000;

// A search tries many absurd parameters, and must give each of them up quickly.
const ROUGH = { tolerance: 1e-6, mostSteps: 1500 };
const EXACT = { tolerance: 1e-10, mostSteps: 20_000 };

/** A column for each formula; NaN where the model has no value. */
type Columns = number[][];

const treesByModel = new WeakMap<FitModel, Tree[]>();

function evaluators(model: FitModel, values: Numbers): ((state: number[]) => number)[] {
  const { variables, formulas, parameters } = model;
  const names = [...variables, ...parameters.map(({ name }) => name)];
  const trees = treesByModel.get(model) ?? formulas.map((formula) => expand(formula, names));
  treesByModel.set(model, trees);
  return trees.map((tree) => compile(tree, variables, values));
}

/** The state at each of a rising series of times. */
function orbit(
  model: FitModel,
  values: Numbers,
  until: number,
  isExact: boolean,
): (time: number) => readonly number[] {
  const { variables, formulas } = model;
  const nowhere = variables.map(() => NaN);
  let state = variables.map((variable) => values[`${variable}0`]);
  if (model.kind === 'flow') {
    const change = Object.fromEntries(variables.map((variable, i) => [variable, formulas[i]]));
    // Stopping at zero would put a crease in the sum of squares.
    const flow = createFlow({ rule: { change, signed: true }, parameters: values });
    const { at, end } = integrate(flow, state, until, isExact ? EXACT : ROUGH);
    return (time) => (time <= end ? at(time) : nowhere);
  }
  const rules = evaluators(model, values);
  let step = 0;
  return (time) => {
    if (!Number.isInteger(time) || time > MOST_MAP_STEPS) return nowhere;
    for (; step < time; step++) state = rules.map((rule) => rule(state));
    return state;
  };
}

/** What the model gives at `inputs`, which are laid out as in a problem. */
export function predict(
  model: FitModel,
  values: Numbers,
  inputs: FitProblem['inputs'],
  isExact = true,
): Columns {
  const [first] = inputs;
  const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);
  if (model.kind !== 'curve') {
    const stateAt = orbit(model, values, first.at(-1) ?? 0, isExact);
    const columns = model.variables.map(() => new Array<number>(first.length).fill(NaN));
    for (let row = 0; row < first.length; row++) {
      const state = stateAt(first[row]);
      for (let i = 0; i < columns.length; i++) columns[i][row] = finite(state[i]);
    }
    return columns;
  }
  const point = inputs.map(() => 0);
  return evaluators(model, values).map((formula) =>
    first.map((_, row) => {
      for (let i = 0; i < point.length; i++) point[i] = inputs[i][row];
      return finite(formula(point));
    }),
  );
}

const residual = ({ scale }: FitProblem, observed: number, predicted: number): number =>
  scale === 'logs' ? Math.log(observed / predicted) : observed - predicted;

/** Observed minus predicted, on the problem's scale, for each observation in turn. */
export function residualsOf(problem: FitProblem, values: Numbers, isExact: boolean): Float64Array {
  const { model, inputs, observed } = problem;
  const predicted = predict(model, values, inputs, isExact);
  const residuals = new Float64Array(observed.length * inputs[0].length);
  let count = 0;
  observed.forEach((column, i) => {
    for (let row = 0; row < column.length; row++) {
      if (!Number.isNaN(column[row]))
        residuals[count++] = residual(problem, column[row], predicted[i][row]);
    }
  });
  return residuals.subarray(0, count);
}

export interface Assessment {
  predicted: Columns;
  /** On the problem's scale; NaN where nothing was observed or predicted. */
  residuals: Columns;
  /** Infinity if the model has no value at some observation. */
  sse: number;
}

/** How well the given values do, as when fitting by hand. */
export function assess(problem: FitProblem, values: Numbers): Assessment {
  const predicted = predict(problem.model, values, problem.inputs);
  let sse = 0;
  const residuals = problem.observed.map((column, i) =>
    column.map((observed, row) => {
      const miss = residual(problem, observed, predicted[i][row]);
      if (!Number.isNaN(observed)) sse += miss * miss;
      return Number.isFinite(miss) ? miss : NaN;
    }),
  );
  return { predicted, residuals, sse: Number.isNaN(sse) ? Infinity : sse };
}
