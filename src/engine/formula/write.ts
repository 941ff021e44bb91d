import { isPairFunction, type Tree } from './tree';

const BINDING = { '+': 0, '-': 0, '*': 1, '/': 1, sign: 2, '^': 3, atom: 4 } as const;

function bindingOf(tree: Tree): number {
  if (tree.type === 'binary') {
    return isPairFunction(tree.operator) ? BINDING.atom : BINDING[tree.operator];
  }
  const isSigned = tree.type === 'negate' || (tree.type === 'number' && tree.value < 0);
  return isSigned ? BINDING.sign : BINDING.atom;
}

const atLeast = (binding: number, tree: Tree): string =>
  bindingOf(tree) < binding ? `(${writeFormula(tree)})` : writeFormula(tree);

/** The text that `parse` reads back as this tree, with only the brackets it needs. */
export function writeFormula(tree: Tree): string {
  switch (tree.type) {
    case 'number':
      // No digits spell what is left of 1/0 or 0/0.
      return Number.isFinite(tree.value) ? `${tree.value}` : `(${Math.sign(tree.value) || 0}/0)`;
    case 'name':
      return tree.name;
    case 'negate':
      return `-${atLeast(BINDING.sign, tree.operand)}`;
    case 'call':
      return `${tree.callee}(${writeFormula(tree.operand)})`;
  }
  const { operator, left, right } = tree;
  if (isPairFunction(operator)) return `${operator}(${writeFormula(left)}, ${writeFormula(right)})`;
  if (operator === '^') return `${atLeast(BINDING.atom, left)}^${atLeast(BINDING.sign, right)}`;
  const binding = BINDING[operator];
  return (
    atLeast(binding, left) + (binding ? operator : ` ${operator} `) + atLeast(binding + 1, right)
  );
}
