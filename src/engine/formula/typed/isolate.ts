import { isNumber, namesIn, type Tree } from '../tree';
import { join, negated } from './trees';

/** a·b for −a·b. */
function withoutMinus(tree: Tree): Tree | undefined {
  if (tree.type === 'negate') return tree.operand;
  if (tree.type !== 'binary' || (tree.operator !== '*' && tree.operator !== '/')) return undefined;
  const left = withoutMinus(tree.left);
  return left && { ...tree, left };
}

function plus(a: Tree, b: Tree): Tree {
  if (isNumber(a, 0) || isNumber(b, 0)) return isNumber(a, 0) ? b : a;
  const opposite = withoutMinus(b);
  if (opposite) return join('-', a, opposite);
  // P + r·P − h reads better than P + (r·P − h).
  const isSum = b.type === 'binary' && (b.operator === '+' || b.operator === '-');
  return isSum ? join(b.operator, plus(a, b.left), b.right) : join('+', a, b);
}

const minus = (a: Tree, b: Tree): Tree => (isNumber(a, 0) ? negated(b) : join('-', a, b));

function times(a: Tree, b: Tree): Tree {
  return b.type === 'binary' && b.operator === '*'
    ? join('*', times(a, b.left), b.right)
    : join('*', a, b);
}

/** What `unknown` is, where `left` = `right`; undefined unless it appears once and can be undone. */
export function isolate(unknown: string, left: Tree, right: Tree): Tree | undefined {
  const holds = (tree: Tree): boolean => namesIn(tree).includes(unknown);
  if (holds(right) || !holds(left)) return undefined;
  if (left.type === 'name') return right;
  if (left.type === 'negate') return isolate(unknown, left.operand, negated(right));
  if (left.type === 'call') {
    const inverse: Tree = { type: 'call', callee: 'exp', operand: right };
    return left.callee === 'ln' ? isolate(unknown, left.operand, inverse) : undefined;
  }
  if (left.type !== 'binary') return undefined;
  const isFirst = holds(left.left);
  const [inner, other] = isFirst ? [left.left, left.right] : [left.right, left.left];
  switch (left.operator) {
    case '+':
      return isolate(unknown, inner, minus(right, other));
    case '-':
      return isolate(
        unknown,
        inner,
        isFirst ? plus(other, right) : isNumber(right, 0) ? other : minus(other, right),
      );
    case '*': {
      const isReciprocal =
        other.type === 'binary' && other.operator === '/' && isNumber(other.left, 1);
      return isolate(
        unknown,
        inner,
        isReciprocal ? times(other.right, right) : join('/', right, other),
      );
    }
    case '/':
      return isolate(unknown, inner, isFirst ? times(other, right) : join('/', other, right));
    default:
      return undefined;
  }
}
