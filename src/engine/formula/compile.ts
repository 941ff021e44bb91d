import { bind, FUNCTIONS, isNumber, type Numbers, type Tree } from './tree';

type Evaluator<Input> = (input: Input) => number;

function toClosures<Input>(
  tree: Tree,
  reader: (name: string) => Evaluator<Input>,
): Evaluator<Input> {
  switch (tree.type) {
    case 'number': {
      const { value } = tree;
      return () => value;
    }
    case 'name':
      return reader(tree.name);
    case 'negate': {
      const operand = toClosures(tree.operand, reader);
      return (input) => -operand(input);
    }
    case 'call': {
      const callee = FUNCTIONS[tree.callee];
      const operand = toClosures(tree.operand, reader);
      return (input) => callee(operand(input));
    }
  }
  const right = toClosures(tree.right, reader);
  // A constant on the left is the commonest shape, and saves a call.
  if (tree.left.type === 'number') {
    const { value } = tree.left;
    if (tree.operator === '+') return (input) => value + right(input);
    if (tree.operator === '*') return (input) => value * right(input);
  }
  const left = toClosures(tree.left, reader);
  switch (tree.operator) {
    case '+':
      return (input) => left(input) + right(input);
    case '-':
      return (input) => left(input) - right(input);
    case '*':
      return (input) => left(input) * right(input);
    case '/':
      return (input) => left(input) / right(input);
    case '^':
      // A power that the browser can see is 2 becomes a product.
      if (isNumber(tree.right, 2)) return (input) => left(input) ** 2;
      return (input) => left(input) ** right(input);
  }
}

function slotOf(name: string, variables: readonly string[]): number {
  const slot = variables.indexOf(name);
  if (slot < 0) throw new Error(`No value for "${name}"`);
  return slot;
}

/** The formula as a function of a state that lists `variables` in order. */
export function compile(
  tree: Tree,
  variables: readonly string[],
  parameters: Numbers,
): Evaluator<ArrayLike<number>> {
  return toClosures(bind(tree, parameters), (name) => {
    const slot = slotOf(name, variables);
    return (state) => state[slot];
  });
}

const identity = (x: number): number => x;

/** The formula as a function of one variable. */
export function compileUnary(tree: Tree, variable: string, parameters: Numbers): Evaluator<number> {
  return toClosures(bind(tree, parameters), (name) => {
    slotOf(name, [variable]);
    return identity;
  });
}

export const evaluate = (tree: Tree, values: Numbers): number => compile(tree, [], values)([]);
