import {
  CONSTANTS,
  FUNCTIONS,
  type FunctionName,
  isPairFunction,
  type Operator,
  type Tree,
} from './tree';

export const FORMULA_LIMITS = { length: 3000, depth: 60 } as const;

type FormulaFault =
  | 'too-long'
  | 'too-deep'
  | 'unknown-name'
  | 'expected-value'
  | 'expected-operator'
  | 'expected-opening'
  | 'expected-closing';

export class FormulaError extends Error {
  constructor(
    readonly fault: FormulaFault,
    readonly position: number,
  ) {
    super(`${fault} at ${position}`);
  }
}

const NUMBER = /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/y;
const NAME = /[A-Za-z][A-Za-z0-9]*/y;

/** Reads arithmetic, known functions and the declared `names`; anything else is a FormulaError. */
export function parse(text: string, names: readonly string[]): Tree {
  if (text.length > FORMULA_LIMITS.length) {
    throw new FormulaError('too-long', FORMULA_LIMITS.length);
  }
  let position = 0;
  let depth = 0;

  function peek(): string | undefined {
    while (/\s/.test(text.charAt(position))) position++;
    return text[position];
  }

  function accept(symbol: string): boolean {
    if (peek() !== symbol) return false;
    position++;
    return true;
  }

  function match(pattern: RegExp): string | undefined {
    pattern.lastIndex = position;
    const found = pattern.exec(text)?.[0];
    position += found?.length ?? 0;
    return found;
  }

  function chain(operators: Operator[], operand: () => Tree): Tree {
    let left = operand();
    for (let operator; (operator = operators.find(accept));) {
      left = { type: 'binary', operator, left, right: operand() };
    }
    return left;
  }

  const sum = (): Tree => chain(['+', '-'], () => chain(['*', '/'], signed));

  // A sign binds less tightly than a power: -x^2 is -(x^2), and 2^-x is allowed.
  function signed(): Tree {
    if (++depth > FORMULA_LIMITS.depth) throw new FormulaError('too-deep', position);
    const tree: Tree = accept('-') ? { type: 'negate', operand: signed() } : power();
    depth--;
    return tree;
  }

  function power(): Tree {
    const left = atom();
    return accept('^') ? { type: 'binary', operator: '^', left, right: signed() } : left;
  }

  function bracketed(): Tree {
    if (!accept('(')) throw new FormulaError('expected-opening', position);
    return closed();
  }

  function closed(): Tree {
    const inner = sum();
    if (!accept(')')) throw new FormulaError('expected-closing', position);
    return inner;
  }

  function atom(): Tree {
    if (peek() === '(') return bracketed();
    const start = position;
    const digits = match(NUMBER);
    if (digits) return { type: 'number', value: Number(digits) };
    const name = match(NAME);
    if (!name) throw new FormulaError('expected-value', start);
    // A parameter may be called `max`: only the bracket makes it a function.
    if (names.includes(name) && peek() !== '(') return { type: 'name', name };
    if (isPairFunction(name)) {
      if (!accept('(')) throw new FormulaError('expected-opening', position);
      const left = sum();
      if (!accept(',')) throw new FormulaError('expected-value', position);
      return { type: 'binary', operator: name, left, right: closed() };
    }
    if (Object.hasOwn(FUNCTIONS, name)) {
      return { type: 'call', callee: name as FunctionName, operand: bracketed() };
    }
    if (names.includes(name) || CONSTANTS.has(name)) return { type: 'name', name };
    throw new FormulaError('unknown-name', start);
  }

  const tree = sum();
  if (peek() !== undefined) throw new FormulaError('expected-operator', position);
  return tree;
}
