import { evaluate } from './compile';
import { parse } from './parse';
import { stabilise } from './stabilise';
import { type Numbers, substitute, type Tree } from './tree';

/** Named parts of a formula. Each may use the parts listed before it. */
export type Definitions = Readonly<Record<string, string>>;

const REMEMBERED = 256;
const expanded = new Map<string, Tree>();

/** The tree that runs: the named parts written out, and cancellation removed. */
export function expand(formula: string, names: readonly string[], where: Definitions = {}): Tree {
  // A slider asks for the same formulas at every move.
  const key = JSON.stringify([formula, names, where]);
  const known = expanded.get(key);
  if (known) return known;
  const parts = new Map<string, Tree>();
  const read = (text: string): Tree =>
    substitute(parse(text, [...names, ...parts.keys()]), (name) => parts.get(name));
  for (const [name, text] of Object.entries(where)) parts.set(name, read(text));
  const tree = stabilise(read(formula));
  if (expanded.size >= REMEMBERED) expanded.clear();
  expanded.set(key, tree);
  return tree;
}

/** The value of a formula at the given numbers. */
export const valueOf = (formula: string, values: Numbers, where?: Definitions): number =>
  evaluate(expand(formula, Object.keys(values), where), values);
