import { max, mean } from 'd3-array';
import type { Numbers } from '../formula/tree';

export interface FitParameter {
  name: string;
  /** Searched by its logarithm, so that it never reaches zero. */
  positive?: boolean;
  /** Ends that it may reach. */
  min?: number;
  max?: number;
  /** Its units as powers of population and of time, which tell its likely size. */
  units?: readonly [population: number, time: number];
}

export interface FitModel {
  /**
   * `curve`: each formula gives an output from the inputs, which `variables` name. `flow` and
   * `map`: the formulas are followed through time, from parameters named `<variable>0`.
   */
  kind: 'curve' | 'flow' | 'map';
  variables: readonly string[];
  formulas: readonly string[];
  parameters: readonly FitParameter[];
  /**
   * For a curve in time: each parameter as a formula in a `rate`, a `moment` and a `size`, to which
   * the curve must be proportional. The search then tries every rate and moment that the data span.
   */
  shape?: Formulas;
  /** Simpler models that it contains, or comes as near to as one likes. It never fits worse. */
  specialCases?: readonly Relative[];
  /** Its curves with parameters that are easier to search. They are fitted in its place. */
  forms?: readonly Relative[];
}

type Formulas = Readonly<Record<string, string>>;

/** Another model, whose curves this one can draw too. */
export interface Relative {
  model: FitModel;
  /** Our parameters as formulas in its own and `last`, the largest input. The rest keep their names. */
  gives: Formulas;
}

export type Scale = 'values' | 'logs';

/** All plain data, fit to be sent to a worker. */
export interface FitProblem {
  model: FitModel;
  /** For a curve, a column for each variable; otherwise one, of rising times from 0 on. */
  inputs: readonly (readonly number[])[];
  /** A column for each formula, with NaN where nothing was observed. */
  observed: readonly (readonly number[])[];
  scale: Scale;
  /** Parameters that are given, not fitted. */
  fixed?: Numbers;
  /** One more starting point to try, such as a fit made by hand. */
  start?: Numbers;
}

export const freeParameters = ({ model, fixed = {} }: FitProblem): FitParameter[] =>
  model.parameters.filter(({ name }) => !Object.hasOwn(fixed, name));

export const observations = ({ observed }: FitProblem): number[] =>
  observed.flatMap((column) => column.filter((value) => !Number.isNaN(value)));

const sizes = new WeakMap<FitProblem, readonly [number, number]>();

/** The size that the data suggest for a parameter with these units. */
export function typicalSize(problem: FitProblem, [p, t]: readonly [number, number]): number {
  if (!sizes.has(problem)) {
    const { model, inputs } = problem;
    const isTimed = model.kind !== 'curve' || model.variables[0] === 't';
    const population = mean(isTimed ? observations(problem) : inputs.flat(), Math.abs) || 1;
    sizes.set(problem, [population, isTimed ? (max(inputs[0]) || 1) / 6 : 1]);
  }
  const [population, time] = sizes.get(problem)!;
  return population ** p * time ** t;
}

/** At most `most` rows, evenly spread over the first `share` of them. */
export function thin(problem: FitProblem, most: number, share = 1): FitProblem {
  const length = Math.ceil(problem.inputs[0].length * share);
  const count = Math.min(most, length);
  const pick = (column: readonly number[]): number[] =>
    Array.from(
      { length: count },
      (_, i) => column[Math.round((i * (length - 1)) / (count - 1 || 1))],
    );
  return { ...problem, inputs: problem.inputs.map(pick), observed: problem.observed.map(pick) };
}
