export const FUNCTIONS = {
  exp: Math.exp,
  expm1: Math.expm1,
  /** (eᵘ − 1)/u, with its limit at 0. */
  exprel: (u: number): number => (u === 0 ? 1 : Math.expm1(u) / u),
  ln: Math.log,
  log1p: Math.log1p,
  sqrt: Math.sqrt,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  arcsin: Math.asin,
  arccos: Math.acos,
  arctan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  log10: Math.log10,
  log2: Math.log2,
  cbrt: Math.cbrt,
  abs: Math.abs,
  sign: Math.sign,
  floor: Math.floor,
  ceil: Math.ceil,
  round: Math.round,
} as const;

/**
 * The operators that are written as calls, such as `min(a, b)`. A condition is 1 or 0, and a rule in
 * cases is `when(a, condition) + unless(b, condition)`: the case not taken may have no value.
 */
export const PAIR_FUNCTIONS = {
  min: Math.min,
  max: Math.max,
  /** With the sign of the divisor, as in mathematics. */
  mod(a: number, b: number): number {
    const rest = a % b;
    return rest && rest < 0 !== b < 0 ? rest + b : rest + 0;
  },
  below: (a: number, b: number): number => (a < b ? 1 : a >= b ? 0 : NaN),
  atMost: (a: number, b: number): number => (a <= b ? 1 : a > b ? 0 : NaN),
  when: (value: number, condition: number): number => (condition === 1 ? value : 0 * condition),
  unless: (value: number, condition: number): number => (condition === 0 ? value : 0 * condition),
} as const;

export type FunctionName = keyof typeof FUNCTIONS;
export type PairFunctionName = keyof typeof PAIR_FUNCTIONS;
export type Operator = '+' | '-' | '*' | '/' | '^' | PairFunctionName;

export const isPairFunction = (name: string): name is PairFunctionName =>
  Object.hasOwn(PAIR_FUNCTIONS, name);

export type Tree =
  | { type: 'number'; value: number }
  | { type: 'name'; name: string }
  | { type: 'negate'; operand: Tree }
  | { type: 'call'; callee: FunctionName; operand: Tree }
  | { type: 'binary'; operator: Operator; left: Tree; right: Tree };

export type Numbers = Readonly<Record<string, number>>;

/** Names that need no declaration. */
export const CONSTANTS: ReadonlyMap<string, number> = new Map([['pi', Math.PI]]);

const OPERATORS: Record<Operator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
  ...PAIR_FUNCTIONS,
};

export const constant = (value: number): Tree => ({ type: 'number', value });

export const isNumber = (tree: Tree, value: number): boolean =>
  tree.type === 'number' && tree.value === value;

// The builders below fold constants, so that derivatives stay small and 0·∞ never arises from a
// term that is identically zero.

export function negate(operand: Tree): Tree {
  if (operand.type === 'number') return constant(0 - operand.value);
  return operand.type === 'negate' ? operand.operand : { type: 'negate', operand };
}

export function call(callee: FunctionName, operand: Tree): Tree {
  if (operand.type === 'number') return constant(FUNCTIONS[callee](operand.value));
  return { type: 'call', callee, operand };
}

export function binary(operator: Operator, left: Tree, right: Tree): Tree {
  if (left.type === 'number' && right.type === 'number') {
    return constant(OPERATORS[operator](left.value, right.value));
  }
  switch (operator) {
    case '+':
      if (isNumber(left, 0)) return right;
      if (isNumber(right, 0)) return left;
      break;
    case '-':
      if (isNumber(left, 0)) return negate(right);
      if (isNumber(right, 0)) return left;
      break;
    case '*':
      if (isNumber(left, 0) || isNumber(right, 0)) return constant(0);
      if (isNumber(left, 1)) return right;
      if (isNumber(right, 1)) return left;
      break;
    case '/':
      if (isNumber(left, 0) || isNumber(right, 1)) return left;
      break;
    case '^':
      if (isNumber(right, 0)) return constant(1);
      if (isNumber(right, 1)) return left;
      break;
    case 'when':
    case 'unless':
      if (isNumber(left, 0)) return left;
      if (isNumber(right, operator === 'when' ? 1 : 0)) return left;
      if (isNumber(right, operator === 'when' ? 0 : 1)) return constant(0);
  }
  return { type: 'binary', operator, left, right };
}

export const either = (condition: Tree, then: Tree, otherwise: Tree): Tree =>
  binary('+', binary('when', then, condition), binary('unless', otherwise, condition));

export const partsOf = (tree: Tree): Tree[] =>
  tree.type === 'binary' ? [tree.left, tree.right] : 'operand' in tree ? [tree.operand] : [];

/** Every name in a formula, once, in order of appearance. */
export const namesIn = (tree: Tree): string[] =>
  tree.type === 'name' ? [tree.name] : [...new Set(partsOf(tree).flatMap(namesIn))];

/** Replaces each name for which `replacement` gives a tree, and simplifies the result. */
export function substitute(tree: Tree, replacement: (name: string) => Tree | undefined): Tree {
  switch (tree.type) {
    case 'number':
      return tree;
    case 'name':
      return replacement(tree.name) ?? tree;
    case 'negate':
      return negate(substitute(tree.operand, replacement));
    case 'call':
      return call(tree.callee, substitute(tree.operand, replacement));
    case 'binary':
      return binary(
        tree.operator,
        substitute(tree.left, replacement),
        substitute(tree.right, replacement),
      );
  }
}

/** Puts numbers in place of the given names and of the built-in constants. */
export function bind(tree: Tree, values: Numbers): Tree {
  return substitute(tree, (name) => {
    const value = Object.hasOwn(values, name) ? values[name] : CONSTANTS.get(name);
    return value === undefined ? undefined : constant(value);
  });
}
