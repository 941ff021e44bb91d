import { kinksOf } from '../formula/kinks';
import { bind, namesIn, partsOf, type Tree } from '../formula/tree';

// What the form of a flow's formulas shows, without following any orbit.

const RISING_THROUGH_ZERO = ['sqrt', 'cbrt', 'log1p', 'expm1', 'arctan', 'sinh', 'tanh', 'sign'];

/** Whether a formula is sure never to have the opposite of `sign`, while the `positive` names are ≥ 0. */
function hasSign(tree: Tree, sign: number, positive: readonly string[]): boolean {
  const has = (part: Tree, wanted: number): boolean => hasSign(part, wanted, positive);
  switch (tree.type) {
    case 'number':
      return sign * tree.value >= 0;
    case 'name':
      return sign > 0 && positive.includes(tree.name);
    case 'negate':
      return has(tree.operand, -sign);
    case 'call':
      if (tree.callee === 'exp') return sign > 0;
      return RISING_THROUGH_ZERO.includes(tree.callee) && has(tree.operand, sign);
  }
  const { operator, left, right } = tree;
  switch (operator) {
    case '+':
    case 'min':
    case 'max':
      return has(left, sign) && has(right, sign);
    case '-':
      return has(left, sign) && has(right, -sign);
    case '*':
    case '/':
      return has(right, 1) ? has(left, sign) : has(right, -1) && has(left, -sign);
    case '^':
      return sign > 0 && has(left, 1);
    default:
      return (operator === 'when' || operator === 'unless') && has(left, sign);
  }
}

/**
 * The variables whose rate at zero is never negative, so that the equations alone keep them from
 * going below it. Where values may be `signed`, that holds only if all of them start at 0 or above.
 */
export function neverNegative(
  trees: readonly Tree[],
  variables: readonly string[],
  signed: boolean,
): boolean[] {
  const atZero = trees.map((tree, i) => bind(tree, { [variables[i]]: 0 }));
  for (let positive = variables; ;) {
    const kept = variables.filter((_, i) => hasSign(atZero[i], 1, positive));
    if (!signed || kept.length === positive.length)
      return variables.map((name) => kept.includes(name));
    positive = kept;
  }
}

/** The variables inside a sine or the like, along which equilibria may repeat without end. */
export function wavesIn(tree: Tree): string[] {
  const isWave =
    tree.type === 'call'
      ? ['sin', 'cos', 'tan', 'floor', 'ceil', 'round'].includes(tree.callee)
      : tree.type === 'binary' && tree.operator === 'mod';
  return isWave ? namesIn(tree) : partsOf(tree).flatMap(wavesIn);
}

/** The formulas that change sign where a rate may jump; undefined if there is not even a corner. */
export function jumpsIn(trees: readonly Tree[]): Tree[] | undefined {
  const kinks = trees.flatMap(kinksOf);
  return kinks.length ? kinks.filter(({ isJump }) => isJump).map((kink) => kink.switch) : undefined;
}
