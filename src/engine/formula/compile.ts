import { assemble, execute } from './program';
import { bind, type Numbers, type Tree } from './tree';

/** Several formulas in the same variables as one function, which writes their values into `out`. */
export function compileTogether(
  trees: readonly Tree[],
  variables: readonly string[],
): (state: ArrayLike<number>, out: Float64Array | number[]) => void {
  const program = assemble(trees, variables);
  const { values, results } = program;
  const size = variables.length;
  return (state, out) => {
    for (let i = 0; i < size; i++) values[i] = state[i];
    execute(program);
    for (let i = 0; i < results.length; i++) out[i] = values[results[i]];
  };
}

/** The formula as a function of a state that lists `variables` in order. */
export function compile(
  tree: Tree,
  variables: readonly string[],
  parameters: Numbers,
): (state: ArrayLike<number>) => number {
  const program = assemble([bind(tree, parameters)], variables);
  const { values } = program;
  const [result] = program.results;
  const size = variables.length;
  return (state) => {
    for (let i = 0; i < size; i++) values[i] = state[i];
    execute(program);
    return values[result];
  };
}

/** The formula as a function of one variable. */
export function compileUnary(
  tree: Tree,
  variable: string,
  parameters: Numbers,
): (x: number) => number {
  const program = assemble([bind(tree, parameters)], [variable]);
  const { values } = program;
  const [result] = program.results;
  return (x) => {
    values[0] = x;
    execute(program);
    return values[result];
  };
}

export const evaluate = (tree: Tree, values: Numbers): number => compile(tree, [], values)([]);
