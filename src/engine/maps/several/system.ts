import { boundTrees, createFlow, type Flow, type FlowSpec, type State } from '../../flows/flow';
import { compile, compileTogether } from '../../formula/compile';
import { differentiate } from '../../formula/differentiate';
import { kinksOf } from '../../formula/kinks';
import type { Definitions } from '../../formula/rule';
import type { Numbers, Tree } from '../../formula/tree';
import type { Interval } from '../../numerics/grid';

export interface SystemRule {
  /** For each population, the formula of its next value. */
  next: Readonly<Record<string, string>>;
  where?: Definitions;
  /** Whether the variables may be negative. Populations may not: the orbit stops there. */
  signed?: boolean;
}

/** A map of several variables as plain data, fit to be sent to a worker. */
export interface SystemSpec {
  rule: SystemRule;
  parameters: Numbers;
  /** Where each population usually lies. It says what is near and what is far. */
  frame: readonly Interval[];
}

export interface System {
  size: number;
  signed: boolean;
  names: readonly string[];
  /** The formula of each next value, with numbers in place of the parameters. */
  trees: readonly Tree[];
  /** `out` may be `state` itself. */
  step(state: ArrayLike<number>, out: Float64Array | number[]): void;
  /** F(x) − x as a flow. It rests where the map does, and is the map's twin in continuous time. */
  change: Flow;
}

/** Where a formula starts with the population itself, that is dropped rather than cancelled. */
function changeOf(name: string, next: string): string {
  const [, first, rest] = /^\s*(\w+)\s*([+-].*)$/s.exec(next) ?? [];
  return first === name ? `0${rest}` : `${next}-${name}`;
}

export function changeSpecOf({ rule, parameters, frame }: SystemSpec): FlowSpec {
  const changes = Object.entries(rule.next).map(([name, next]) => [name, changeOf(name, next)]);
  const { where, signed } = rule;
  return { rule: { change: Object.fromEntries(changes), where, signed }, parameters, frame };
}

export function createSystem(spec: SystemSpec): System {
  const { next, where, signed = false } = spec.rule;
  const names = Object.keys(next);
  const trees = boundTrees(next, where, spec.parameters);
  // Adding the change back on would lose the digits of a population that falls steeply.
  const step = compileTogether(trees, names);
  return { size: names.length, signed, names, trees, step, change: createFlow(changeSpecOf(spec)) };
}

/** Which variables take part: one that starts at zero and cannot leave it does not. */
export const presentFrom = ({ change }: System, start: State): boolean[] =>
  start.map((x, i) => x !== 0 || !change.keepsSide[i]);

/** What one step makes of a small gap from a state. */
export const carried = ({ change }: System, state: ArrayLike<number>, gap: State): number[] =>
  change
    .jacobian(state)
    .map((row, i) => row.reduce((sum, slope, j) => sum + (gap[j] && slope * gap[j]), gap[i]));

/** The size of the terms that each next value adds up. Its rounding is a share of that. */
export const termSizes = ({ change }: System, state: State): number[] =>
  change.jacobian(state).map((row, i) =>
    row.reduce((sum, slope, j) => {
      const term = Math.abs(slope * state[j]);
      return term < Infinity ? sum + term : sum;
    }, Math.abs(state[i])),
  );

/** Whether every formula is a constant plus multiples of the variables. */
export const isLinear = ({ trees, names }: System): boolean =>
  trees.every(
    (tree) =>
      !kinksOf(tree).length && names.every((name) => differentiate(tree, name).type === 'number'),
  );

/** Whether a formula has a corner or a jump at a state, where its slopes tell of one side only. */
export function isOnKink({ trees, names, change }: System, state: State): boolean {
  return trees.flatMap(kinksOf).some((kink) => {
    const side = compile(kink.switch, names, {});
    return change.frame.some(([from, to], i) => {
      const [below, above] = [-1e-9, 1e-9].map((share) =>
        side(state.map((x, j) => (j === i ? x + share * (Math.abs(x) || to - from) : x))),
      );
      return Math.sign(below) !== Math.sign(above);
    });
  });
}
