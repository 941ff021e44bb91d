import { constant, type FunctionName, type Operator, type Tree } from '../tree';
import { TYPED_LIMITS, TypedError, type TypedFault } from './fault';
import type { Token } from './tokens';

const CLOSING = new Map(['()', '[]', '{}'].map(([opening, closing]) => [opening, closing]));

// Nothing is simplified here: the typeset formula must look like the one that was typed.
const join = (operator: Operator, left: Tree, right: Tree): Tree => ({
  type: 'binary',
  operator,
  left,
  right,
});

function apply(callee: string, operand: Tree): Tree {
  return { type: 'call', callee: callee as FunctionName, operand };
}

/** The tree of `tokens`, which stop at `end`, and the tokens that stand for names in it. */
export function readExpression(
  tokens: readonly Token[],
  end: number,
): { tree: Tree; names: Token[] } {
  const names: Token[] = [];
  let index = 0;
  let depth = 0;

  function refuse(fault: TypedFault): never {
    const token = tokens.at(index);
    throw new TypedError(fault, token?.position ?? end, token ? token.end - token.position : 0);
  }

  function accept(...signs: Operator[]): Operator | undefined {
    const sign = signs.find((each) => tokens.at(index)?.text === each);
    if (sign) index++;
    return sign;
  }

  function sum(): Tree {
    let tree = product();
    for (let sign; (sign = accept('+', '-'));) tree = join(sign, tree, product());
    return tree;
  }

  function product(): Tree {
    let tree = signed(power);
    for (;;) {
      const sign = accept('*', '/');
      const token = tokens.at(index);
      if (!sign) {
        if (!token || (token.type === 'sign' && !CLOSING.has(token.text))) return tree;
        if (token.type === 'number' && tokens[index - 1].type === 'number') {
          refuse('expected-operator');
        }
      }
      tree = join(sign ?? '*', tree, signed(power));
    }
  }

  function signed(operand: () => Tree): Tree {
    if (++depth > TYPED_LIMITS.depth) refuse('too-deep');
    const sign = accept('+', '-');
    const tree = sign ? signed(operand) : operand();
    depth--;
    return sign === '-' ? { type: 'negate', operand: tree } : tree;
  }

  /** Factors written with no space between them, as in `e^-rx` and `sen 2x`. */
  function cluster(): Tree {
    const isBracketed = tokens.at(index)?.type === 'sign';
    let tree = power();
    while (
      !isBracketed &&
      tokens.at(index)?.type === 'name' &&
      tokens[index].position === tokens[index - 1].end
    ) {
      tree = join('*', tree, power());
    }
    return tree;
  }

  function power(): Tree {
    if (tokens.at(index)?.text === 'e' && tokens.at(index + 1)?.text === '^') {
      index += 2;
      return apply('exp', signed(cluster));
    }
    const base = atom();
    return accept('^') ? join('^', base, signed(power)) : base;
  }

  function atom(): Tree {
    const token = tokens.at(index);
    const closing = token && CLOSING.get(token.text);
    if (!token || (token.type === 'sign' && !closing)) refuse('expected-value');
    index++;
    if (token.type === 'number') return constant(Number(token.text));
    if (token.type === 'name') {
      names.push(token);
      return { type: 'name', name: token.text };
    }
    if (token.type === 'function') {
      const isBracketed = CLOSING.has(tokens.at(index)?.text ?? '');
      return apply(token.text, isBracketed ? atom() : signed(cluster));
    }
    const inner = sum();
    if (tokens.at(index)?.text !== closing) refuse('expected-closing');
    index++;
    return inner;
  }

  const tree = sum();
  if (index < tokens.length) {
    refuse(tokens[index].text === '^' ? 'expected-operator' : 'unopened-bracket');
  }
  return { tree, names };
}
