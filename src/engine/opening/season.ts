import { evaluate } from '../formula/compile';
import { namesIn } from '../formula/tree';
import { isWave, nodesOf } from './places';
import type { TrialRule } from './run';

/** The longest period of the sines and cosines of time in a rule, given its parameters' values. */
export function seasonOf(rule: TrialRule, values: readonly number[]): number | undefined {
  const { trees, clock, variables, parameters, origin } = rule;
  if (!clock) return undefined;
  const numbers = Object.fromEntries(parameters.map((name, i) => [name, values[i]]));
  const periods = trees.flatMap(nodesOf).flatMap((node) => {
    if (!isWave(node) || namesIn(node).some((name) => variables.includes(name))) return [];
    const [a, b] = [0, 1].map((k) => evaluate(node.operand, { ...numbers, [clock]: origin + k }));
    const period = (2 * Math.PI) / Math.abs(b - a);
    return period > 0 && period < Infinity ? period : [];
  });
  return periods.length ? Math.max(...periods) : undefined;
}
