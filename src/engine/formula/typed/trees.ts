import { constant, type Operator, type Tree } from '../tree';

// Nothing is simplified here: the typeset formula must look like the one that was typed.

export const join = (operator: Operator, left: Tree, right: Tree): Tree => ({
  type: 'binary',
  operator,
  left,
  right,
});

export const nameTree = (name: string): Tree => ({ type: 'name', name });

export const negated = (operand: Tree): Tree =>
  operand.type === 'negate' ? operand.operand : { type: 'negate', operand };

export function replaceNames(tree: Tree, by: (name: string) => Tree | undefined): Tree {
  if (tree.type === 'number') return tree;
  if (tree.type === 'name') return by(tree.name) ?? tree;
  if (tree.type !== 'binary') return { ...tree, operand: replaceNames(tree.operand, by) };
  return join(tree.operator, replaceNames(tree.left, by), replaceNames(tree.right, by));
}

/** Counts up to just past `most`: subtrees are shared, so a full count could take for ever. */
export function sizeOf(tree: Tree, most: number): number {
  if (most <= 0 || tree.type === 'number' || tree.type === 'name') return 1;
  if (tree.type !== 'binary') return 1 + sizeOf(tree.operand, most - 1);
  const left = sizeOf(tree.left, most - 1);
  return 1 + left + sizeOf(tree.right, most - 1 - left);
}

/** A formula, with its definitions written out, may have so many parts. */
export const isTooLarge = (tree: Tree): boolean => sizeOf(tree, 600) > 600;

/** A variable so many steps on, or differentiated so many times. No typed name has an @. */
export const termName = (variable: string, step: number): string => `${variable}@${step}`;

export function termOf(name: string): { variable: string; step: number } | undefined {
  const [variable, step] = name.split('@');
  return step === undefined ? undefined : { variable, step: Number(step) };
}

/** The same formula so many steps later. */
export function shifted(tree: Tree, by: number, clock: string | undefined): Tree {
  if (!by) return tree;
  return replaceNames(tree, (name) => {
    if (name === clock) return join(by > 0 ? '+' : '-', nameTree(name), constant(Math.abs(by)));
    const term = termOf(name);
    return term && nameTree(termName(term.variable, term.step + by));
  });
}
