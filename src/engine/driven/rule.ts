import { boundTrees, type State } from '../flows/flow';
import type { Failure } from '../flows/march';
import { compileTogether, evaluate } from '../formula/compile';
import { expand } from '../formula/rule';
import { type Singularity, singularityOf } from '../formula/singularity';
import { type Numbers, partsOf, type Tree } from '../formula/tree';

/** A rule that may use time. */
export interface DrivenRule {
  kind: 'map' | 'flow';
  /** For each variable, its next value or its rate of change. */
  formulas: Readonly<Record<string, string>>;
  /** The variables that only hold a later term of another: `by` 1 is u(n+1) beside u(n). */
  ahead: Readonly<Record<string, { of: string; by: number }>>;
  /** The name of time in the formulas. In a map it is the index of the state that they are given. */
  clock: string;
  /** The index of the first term, or the time of the start. */
  origin: number;
  /** Whether the variables may be negative. Populations may not: they stop at zero. */
  signed: boolean;
  /** The first term of an explicit sequence, in the parameters. It takes the place of a start. */
  first?: string;
}

/** A run to be made, as plain data, fit to be sent to a worker. */
export interface Problem {
  rule: DrivenRule;
  parameters: Numbers;
  /** Empty for an explicit sequence. */
  start: State;
  /** The last index or time to show. */
  until: number;
}

/** Why a run ends early. `range`: a part of a formula no longer fits a number, though the state does. */
export interface Stop {
  reason: Failure | 'negative' | 'range';
  /** The index of the term that cannot be found, or the last time reached. */
  time: number;
  /** In a map, the one that fails. */
  variable?: number;
  singularity?: Singularity;
}

/** The variables, then the clock: what the formulas are functions of. */
export const inputsOf = ({ formulas, clock }: DrivenRule): string[] => [
  ...Object.keys(formulas),
  clock,
];

/** The formula of each variable, with numbers in place of the parameters. */
export const treesOf = ({ rule, parameters }: Pick<Problem, 'rule' | 'parameters'>): Tree[] =>
  boundTrees({ ...rule.formulas, [rule.clock]: '0' }, undefined, parameters).slice(0, -1);

/** The rates of a flow at any state and time. */
export function slopesOf(problem: Problem): (state: State, time: number) => number[] {
  const write = compileTogether(treesOf(problem), inputsOf(problem.rule));
  return (state, time) => {
    const rates = state.slice();
    write([...state, time], rates);
    return rates;
  };
}

/** The sequence that a variable belongs to, and how many terms ahead it is. */
export function placeOf(
  { formulas, ahead }: DrivenRule,
  variable: number,
): { of: string; by: number } {
  const name = Object.keys(formulas)[variable];
  return Object.hasOwn(ahead, name) ? ahead[name] : { of: name, by: 0 };
}

const NEARLY_TOO_LARGE = 1e300;

const overflows = (tree: Tree, at: Numbers): boolean =>
  Math.abs(evaluate(tree, at)) > NEARLY_TOO_LARGE ||
  partsOf(tree).some((part) => overflows(part, at));

/** What goes wrong with some formulas at these values; or just ahead, for a run `from` others. */
export function troubleWith(
  formulas: readonly string[],
  at: Numbers,
  from?: Numbers,
): { singularity?: Singularity; isOverflow: boolean } {
  const trees = formulas.map((text) => expand(text, Object.keys(at)));
  const singularity = trees.map((tree) => singularityOf(tree, at, from)).find(Boolean);
  const isExact = trees.some((tree) => singularityOf(tree, at));
  const isOverflow = !isExact && trees.some((tree) => overflows(tree, at));
  return { singularity: isOverflow ? undefined : singularity, isOverflow };
}

/** Everything that the formulas name, at a state and a time. */
export function namedAt({ rule, parameters }: Problem, state: State, time: number): Numbers {
  const values = [...state, time];
  return {
    ...parameters,
    ...Object.fromEntries(inputsOf(rule).map((name, i) => [name, values[i]])),
  };
}
