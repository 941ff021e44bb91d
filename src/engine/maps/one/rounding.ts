import { FUNCTIONS, PAIR_FUNCTIONS, type Tree } from '../../formula/tree';

const STEPPED = ['sign', 'floor', 'ceil', 'round'];
/** An error is magnified by this much to measure how a function passes it on. */
const LENS = 1024;

type Rounded = [value: number, error: number];

const rounded = (value: number, inherited: number): Rounded => [
  value,
  (inherited || 0) + Number.EPSILON * Math.abs(value),
];

function follow(tree: Tree, x: Rounded): Rounded {
  if (tree.type === 'number') return tree.value % 1 ? rounded(tree.value, 0) : [tree.value, 0];
  if (tree.type === 'name') return x;
  if (tree.type !== 'binary') {
    const [u, error] = follow(tree.operand, x);
    if (tree.type === 'negate') return [-u, error];
    const g = FUNCTIONS[tree.callee];
    if (STEPPED.includes(tree.callee)) return [g(u), 0];
    return rounded(g(u), Math.abs(g(u + LENS * error) - g(u)) / LENS);
  }
  const [[a, da], [b, db]] = [follow(tree.left, x), follow(tree.right, x)];
  switch (tree.operator) {
    case '+':
      return rounded(a + b, da + db);
    case '-':
      return rounded(a - b, da + db);
    case '*':
      return rounded(a * b, da * Math.abs(b) + db * Math.abs(a));
    case '/':
      return rounded(a / b, (da + db * Math.abs(a / b)) / Math.abs(b));
    case '^': {
      const share = Math.abs((b * da) / a) + Math.abs(db * Math.log(Math.abs(a)));
      return rounded(a ** b, Math.abs(a ** b) * share);
    }
  }
  const value = PAIR_FUNCTIONS[tree.operator](a, b);
  if (tree.operator === 'mod') return [value, da + db * Math.abs(a / b)];
  if (tree.operator === 'min' || tree.operator === 'max') return [value, value === a ? da : db];
  return [value, (tree.operator === 'when' || tree.operator === 'unless') && value === a ? da : 0];
}

/** How far rounding may have moved the value of a formula in x alone, if x is off by `doubt`. */
export const roundingOf = (tree: Tree, x: number, doubt = 0): number =>
  follow(tree, rounded(x, doubt))[1];

/** Whether a formula in x alone gives zero only because its value is too small for the computer. */
export function underflows(tree: Tree, x: number): boolean {
  const isZero = (part: Tree): boolean => follow(part, [x, 0])[0] === 0;
  if (tree.type === 'number' || tree.type === 'name' || !isZero(tree)) return false;
  if (tree.type === 'call' && tree.callee === 'exp') return true;
  if (tree.type !== 'binary') return underflows(tree.operand, x);
  const { operator, left, right } = tree;
  if (operator === '*') return [left, right].every((part) => !isZero(part) || underflows(part, x));
  if (operator === '/' || operator === '^') return !isZero(left) || underflows(left, x);
  return underflows(left, x) || underflows(right, x);
}

/** The shortest decimal within `doubt` of a value, if there is a short one. */
export function tidy(value: number, doubt: number): number {
  if (Math.abs(value) <= doubt) return 0;
  const short = +value.toPrecision(6);
  return Math.abs(short - value) <= doubt ? short : value;
}
