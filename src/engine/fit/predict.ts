import { createFlow } from '../flows/flow';
import { integrate } from '../flows/integrate';
import { compile } from '../formula/compile';
import { expand } from '../formula/rule';
import type { Numbers, Tree } from '../formula/tree';
import type { FitModel, FitProblem } from './problem';

export const MOST_MAP_STEPS = 50_000;

// A search tries many absurd parameters, and must give each of them up quickly.
const ROUGH = { tolerance: 1e-6, mostSteps: 1500 };
const EXACT = { tolerance: 1e-10, mostSteps: 40_000 };
/** More rows can hold more cycles, and are allowed so many steps each. */
const STEPS_A_ROW = 6;

/** A column for each formula; NaN where the model has no value. */
type Columns = number[][];

const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);

const treesByModel = new WeakMap<FitModel, Tree[]>();

function evaluators(model: FitModel, values: Numbers): ((state: number[]) => number)[] {
  const { variables, formulas, parameters } = model;
  const names = [...variables, ...parameters.map(({ name }) => name)];
  const trees = treesByModel.get(model) ?? formulas.map((formula) => expand(formula, names));
  treesByModel.set(model, trees);
  return trees.map((tree) => compile(tree, variables, values));
}

function flowAt(
  { variables, formulas }: FitModel,
  values: Numbers,
  times: readonly number[],
  isExact: boolean,
): Columns {
  const change = Object.fromEntries(variables.map((variable, i) => [variable, formulas[i]]));
  // Stopping at zero would put a crease in the sum of squares.
  const flow = createFlow({ rule: { change, signed: true }, parameters: values });
  const start = variables.map((variable) => values[`${variable}0`]);
  const mostSteps = Math.min(15_000, Math.max(ROUGH.mostSteps, STEPS_A_ROW * times.length));
  const accuracy = isExact ? EXACT : { ...ROUGH, mostSteps };
  const { along, end } = integrate(flow, start, times.at(-1) ?? 0, accuracy);
  return variables.map((_, i) =>
    along(i, times).map((x, k) => (times[k] <= end ? finite(x) : NaN)),
  );
}

function mapAt(model: FitModel, values: Numbers, times: readonly number[]): Columns {
  const rules = evaluators(model, values);
  let state = model.variables.map((variable) => values[`${variable}0`]);
  const columns = state.map(() => new Array<number>(times.length).fill(NaN));
  for (let row = 0, step = 0; row < times.length; row++) {
    if (!Number.isInteger(times[row]) || times[row] > MOST_MAP_STEPS) continue;
    for (; step < times[row]; step++) state = rules.map((rule) => rule(state));
    for (let i = 0; i < columns.length; i++) columns[i][row] = finite(state[i]);
  }
  return columns;
}

/** What the model gives at `inputs`, which are laid out as in a problem. */
export function predict(
  model: FitModel,
  values: Numbers,
  inputs: FitProblem['inputs'],
  isExact = true,
): Columns {
  const [first] = inputs;
  if (model.kind === 'flow') return flowAt(model, values, first, isExact);
  if (model.kind === 'map') return mapAt(model, values, first);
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
