import { evaluate } from './compile';
import { type Numbers, partsOf, type Tree } from './tree';

/**
 * What leaves a formula without a value: a division by zero, the logarithm of zero, or a `constant`
 * part such as 1/0, which is worked out as it is read.
 */
export type Singularity = 'division' | 'logarithm' | 'constant';

/** An orbit stalls just short of a pole, with about this share of its first distance to go. */
const NEARLY = 1e-4;
const LOGARITHMS = ['ln', 'log10', 'log2'];

/** Whether a zero is a true one, and not a number too small for the computer. */
function isTrulyZero(tree: Tree, at: Numbers): boolean {
  if (evaluate(tree, at) !== 0) return false;
  if (tree.type === 'call') return tree.callee !== 'exp';
  const isScaling = tree.type === 'binary' && '*/^'.includes(tree.operator);
  return !isScaling || partsOf(tree).some((part) => isTrulyZero(part, at));
}

/** The singularity of a formula at these values; or, given where an orbit came `from`, just ahead. */
export function singularityOf(tree: Tree, at: Numbers, from?: Numbers): Singularity | undefined {
  if (tree.type === 'number') return Number.isFinite(tree.value) ? undefined : 'constant';
  if (tree.type === 'binary' && (tree.operator === 'when' || tree.operator === 'unless')) {
    const isIdle = evaluate(tree.right, at) === (tree.operator === 'when' ? 0 : 1);
    if (isIdle) return undefined;
  }
  const inner = partsOf(tree).map((part) => singularityOf(part, at, from));
  const vanishes = (part: Tree): boolean =>
    isTrulyZero(part, at) ||
    (!!from && Math.abs(evaluate(part, at)) < NEARLY * Math.abs(evaluate(part, from)));
  if (inner.some(Boolean)) return inner.find(Boolean);
  if (tree.type === 'call' && LOGARITHMS.includes(tree.callee) && vanishes(tree.operand)) {
    return 'logarithm';
  }
  if (tree.type !== 'binary') return undefined;
  const divisor =
    tree.operator === '/' || tree.operator === 'mod'
      ? tree.right
      : tree.operator === '^' && evaluate(tree.right, at) < 0 && tree.left;
  return divisor && vanishes(divisor) ? 'division' : undefined;
}
