import {
  binary,
  call,
  constant,
  either,
  type FunctionName,
  isNumber,
  negate,
  type Tree,
} from './tree';

const ONE = constant(1);
const times = (a: Tree, b: Tree): Tree => binary('*', a, b);
const over = (a: Tree, b: Tree): Tree => binary('/', a, b);

const squared = (u: Tree): Tree => binary('^', u, constant(2));
const overRootOfRest = (u: Tree): Tree => over(ONE, call('sqrt', binary('-', ONE, squared(u))));
const flat = (): Tree => constant(0);

// At a corner or a jump these give the slope of one side, or for `abs` their mean: see `kinks.ts`.
const OUTER_DERIVATIVES: Record<FunctionName, (u: Tree) => Tree> = {
  exp: (u) => call('exp', u),
  expm1: (u) => call('exp', u),
  exprel: (u) => over(binary('-', call('exp', u), call('exprel', u)), u),
  ln: (u) => over(ONE, u),
  log1p: (u) => over(ONE, binary('+', ONE, u)),
  sqrt: (u) => over(constant(0.5), call('sqrt', u)),
  sin: (u) => call('cos', u),
  cos: (u) => negate(call('sin', u)),
  tan: (u) => binary('+', ONE, squared(call('tan', u))),
  arcsin: overRootOfRest,
  arccos: (u) => negate(overRootOfRest(u)),
  arctan: (u) => over(ONE, binary('+', ONE, squared(u))),
  sinh: (u) => call('cosh', u),
  cosh: (u) => call('sinh', u),
  tanh: (u) => binary('-', ONE, squared(call('tanh', u))),
  log10: (u) => over(constant(Math.LOG10E), u),
  log2: (u) => over(constant(Math.LOG2E), u),
  cbrt: (u) => over(constant(1 / 3), squared(call('cbrt', u))),
  abs: (u) => call('sign', u),
  sign: flat,
  floor: flat,
  ceil: flat,
  round: flat,
};

/** The exact partial derivative with respect to `name`. */
export function differentiate(tree: Tree, name: string): Tree {
  switch (tree.type) {
    case 'number':
      return constant(0);
    case 'name':
      return constant(tree.name === name ? 1 : 0);
    case 'negate':
      return negate(differentiate(tree.operand, name));
    case 'call':
      return times(OUTER_DERIVATIVES[tree.callee](tree.operand), differentiate(tree.operand, name));
  }
  const { operator, left, right } = tree;
  const dLeft = differentiate(left, name);
  const dRight = differentiate(right, name);
  switch (operator) {
    case '+':
    case '-':
      return binary(operator, dLeft, dRight);
    case '*':
      return binary('+', times(dLeft, right), times(left, dRight));
    case '/':
      // This form never squares the denominator, which would overflow early.
      return over(binary('-', dLeft, times(tree, dRight)), right);
    case 'min':
      return either(binary('atMost', left, right), dLeft, dRight);
    case 'max':
      return either(binary('atMost', right, left), dLeft, dRight);
    case 'mod':
      return binary('-', dLeft, times(call('floor', over(left, right)), dRight));
    case 'below':
    case 'atMost':
      return flat();
    case 'when':
    case 'unless':
      return binary(operator, dLeft, right);
    case '^': {
      const byBase = times(times(right, binary('^', left, binary('-', right, ONE))), dLeft);
      if (isNumber(dRight, 0)) return byBase;
      return binary('+', byBase, times(times(tree, call('ln', left)), dRight));
    }
  }
}
