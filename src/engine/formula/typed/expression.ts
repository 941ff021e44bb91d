import { constant, type FunctionName, isPairFunction, type Tree } from '../tree';
import { refuse, TYPED_LIMITS, type TypedFault } from './fault';
import type { Span } from './passage';
import { before, inBrackets, type Remarks } from './remarks';
import { join } from './trees';
import type { Token } from './vocabulary';

/** What an expression needs of the text around it. */
export interface Surroundings {
  /** Whether a bracket after this name holds its inputs. */
  isCallable: (token: Token) => boolean;
  meaningOf: (token: Token, inputs?: Tree[]) => Tree;
  remarks: Remarks;
}

const CLOSING = new Map(['()', '[]', '{}'].map(([opening, closing]) => [opening, closing]));
const RECIPROCALS: Record<string, FunctionName> = { cot: 'tan', sec: 'cos', csc: 'sin' };
/** What a rule in cases gives where none applies. */
const NO_VALUE = constant(NaN);

function apply(callee: string, operand: Tree): Tree {
  if (Object.hasOwn(RECIPROCALS, callee))
    return join('/', constant(1), apply(RECIPROCALS[callee], operand));
  return { type: 'call', callee: callee as FunctionName, operand };
}

const cases = (condition: Tree, value: Tree, rest: Tree): Tree =>
  join('+', join('when', value, condition), join('unless', rest, condition));

/** Whether one of two comparisons always holds, as with x < 1 and x ≥ 1. */
const coverAll = (a: Tree, b: Tree): boolean =>
  a.type === 'binary' &&
  b.type === 'binary' &&
  [a.operator, b.operator].includes('atMost') &&
  JSON.stringify([a.left, a.right]) === JSON.stringify([b.right, b.left]);

/** The tree of `tokens`, which stop at `end`. */
export function readExpression(tokens: readonly Token[], end: number, around: Surroundings): Tree {
  let index = 0;
  let depth = 0;
  let openBars = 0;

  const signAt = (at: number): string => (tokens.at(at)?.type === 'sign' ? tokens[at].text : '');
  const opens = (at: number): boolean => CLOSING.has(signAt(at));
  const isGlued = (at: number): boolean => at < tokens.length && !tokens[at].isSpaced;
  const startsValue = (at: number): boolean =>
    at < tokens.length && (!signAt(at) || opens(at) || (signAt(at) === '|' && !openBars));
  const stop = (fault: TypedFault): never =>
    refuse(fault, tokens.at(index) ?? { position: end, end });

  function accept<Sign extends string>(...signs: Sign[]): Sign | undefined {
    const sign = signs.find((each) => signAt(index) === each);
    if (sign) index++;
    return sign;
  }

  function nested(read: () => Tree): Tree {
    if (++depth > TYPED_LIMITS.depth) stop('too-deep');
    const tree = read();
    depth--;
    return tree;
  }

  /** Asks whether what starts at `from` ends here, or takes in what `further` reads next. */
  function askReach(from: number, further: () => unknown): void {
    const near = index;
    const cause = tokens[Math.max(0, from - (signAt(from - 1) === '^' ? 2 : 1))];
    further();
    const far = tokens[index - 1];
    index = near;
    const span: Span = { position: cause.position, end: far.end };
    const closed = signAt(from - 1) === '/' ? [] : inBrackets(tokens[from], tokens[near - 1]);
    const parted =
      startsValue(near) && (opens(near) || !closed.length) ? [before(tokens[near], '·')] : closed;
    around.remarks.ask('reach', span.position, span, [
      ['near', ...parted],
      ['far', ...inBrackets(tokens[from], far)],
    ]);
  }

  // A look ahead reads its tokens again afterwards, so one within another would double the work.
  let isLookingAhead = false;
  function doubtReach(from: number, further: () => unknown): void {
    if (isLookingAhead) return;
    isLookingAhead = true;
    askReach(from, further);
    isLookingAhead = false;
  }

  function gluedFactors(): void {
    do power();
    while (startsValue(index) && isGlued(index));
  }

  function comparison(): Tree {
    const tests: Tree[] = [];
    do {
      let left = remainder();
      const count = tests.length;
      for (let sign; (sign = accept('<', '<=', '>', '>=', '=='));) {
        const right = remainder();
        if (sign === '==') tests.push(join('atMost', left, right));
        const operator = sign.endsWith('=') ? 'atMost' : 'below';
        tests.push(
          sign.startsWith('<') ? join(operator, left, right) : join(operator, right, left),
        );
        left = right;
      }
      if (tests.length === count) stop('expected-comparison');
    } while (accept('and'));
    return tests.reduce((all, test) => join('*', all, test));
  }

  /** `a if x < 1, b otherwise`, or just `a`. */
  function rule(previous?: Tree): Tree {
    const value = remainder();
    if (signAt(index) === ',' && ['if', 'else'].includes(signAt(index + 1))) index++;
    if (!accept('if')) {
      if (previous) accept('else');
      return value;
    }
    const condition = comparison();
    while (signAt(index) === ',' || (signAt(index) === ';' && depth === 0)) index++;
    const goesOn = accept('else') || startsValue(index) || signAt(index) === '-';
    if (goesOn)
      return cases(
        condition,
        value,
        nested(() => rule(condition)),
      );
    return previous && coverAll(previous, condition) ? value : cases(condition, value, NO_VALUE);
  }

  /** As in mathematics, `mod` takes all that comes before it. */
  function remainder(): Tree {
    const tree = sum();
    const isBracketed = opens(index) && signAt(index + 1) === 'mod';
    if (isBracketed) index++;
    if (!accept('mod')) return tree;
    const divisor = product();
    if (isBracketed && !accept(')')) stop('expected-closing');
    return join('mod', tree, divisor);
  }

  function sum(): Tree {
    let tree = product();
    for (let sign; (sign = accept('+', '-'));) tree = join(sign, tree, product());
    return tree;
  }

  function product(): Tree {
    let tree = signed(power);
    for (;;) {
      const sign = accept('*', '/', '%');
      if (!sign) {
        if (!startsValue(index) || (signAt(index + 1) === 'mod' && opens(index))) return tree;
        if (tokens[index].type === 'number' && tokens[index - 1].type === 'number') {
          stop('expected-operator');
        }
      }
      const from = index;
      tree = join(sign === '%' ? 'mod' : (sign ?? '*'), tree, signed(power));
      if (sign === '/' && startsValue(index) && isGlued(index)) doubtReach(from, gluedFactors);
    }
  }

  const signed = (operand: () => Tree): Tree =>
    nested(() => {
      const sign = accept('+', '-');
      const tree = sign ? signed(operand) : operand();
      return sign === '-' ? { type: 'negate', operand: tree } : tree;
    });

  function cluster(): Tree {
    const isBracketed = !!signAt(index);
    let tree = power();
    while (!isBracketed && tokens.at(index)?.type === 'name' && isGlued(index)) {
      tree = join('*', tree, power());
    }
    return tree;
  }

  /** What `e^` or a function takes without brackets: the unspaced factors of `e^-rx` and `sen 2x`. */
  function looseOperand(): Tree {
    const from = index;
    const tree = signed(cluster);
    if (opens(from) || signAt(from) === '|') return tree;
    const isExponent = signAt(from - 1) === '^';
    if (signAt(index) === '/' && isGlued(index) && startsValue(index + 1)) {
      doubtReach(from, () => (index++, gluedFactors()));
    } else if (
      opens(index) &&
      (isGlued(index) || isExponent) &&
      tokens[index - 1].type === 'name'
    ) {
      doubtReach(from, gluedFactors);
    }
    return tree;
  }

  function exponent(): Tree {
    const from = index;
    const tree = signed(power);
    const last = tokens[index - 1];
    if (last.text === '1' && index === from + 1 && signAt(index) === '/' && isGlued(index)) {
      if (startsValue(index + 1)) doubtReach(from, () => (index++, power()));
    } else if (last.type === 'name' && tokens.at(index)?.type === 'name' && isGlued(index)) {
      doubtReach(from, cluster);
    }
    return tree;
  }

  function power(): Tree {
    if (tokens.at(index)?.text === 'e' && signAt(index + 1) === '^') {
      index += 2;
      return apply('exp', looseOperand());
    }
    const base = atom();
    return accept('^') ? join('^', base, exponent()) : base;
  }

  function bracketed<Inner>(read: () => Inner): Inner {
    const closing = CLOSING.get(tokens[index++].text)!;
    const outer = openBars;
    openBars = 0;
    const inner = read();
    openBars = outer;
    if (!accept(closing)) stop(strayFault() ?? 'expected-closing');
    return inner;
  }

  function list(): Tree[] {
    const values = [rule()];
    while (accept(';')) values.push(rule());
    return values;
  }

  function spreadsheetCases(): Tree {
    const condition = comparison();
    const values = accept(';') ? list() : [];
    return values.length === 2 ? cases(condition, values[0], values[1]) : stop('bad-arguments');
  }

  function called(token: Token): Tree {
    const { text } = token;
    if (text === 'if') return bracketed(spreadsheetCases);
    const operator = text === 'pow' ? '^' : isPairFunction(text) && text;
    if (operator) {
      const values = bracketed(list);
      const most = text === 'min' || text === 'max' ? Infinity : 2;
      if (values.length < 2 || values.length > most)
        refuse('bad-arguments', { ...token, end: tokens[index - 1].end });
      return values.reduce((a, b) => join(operator, a, b));
    }
    const base = text === 'log' ? atom() : undefined;
    // sin²x
    const raised = accept('^') && nested(atom);
    const operand = opens(index) ? atom() : looseOperand();
    const value = base ? join('/', apply('ln', operand), apply('ln', base)) : apply(text, operand);
    return raised ? join('^', value, raised) : value;
  }

  function atom(): Tree {
    if (opens(index)) return bracketed(rule);
    if (accept('|')) {
      openBars++;
      const inner = sum();
      openBars--;
      return accept('|') ? apply('abs', inner) : stop('expected-closing');
    }
    if (!startsValue(index)) stop('expected-value');
    const token = tokens[index++];
    if (token.type === 'number') return constant(Number(token.text));
    if (token.type === 'function') return called(token);
    return around.meaningOf(
      token,
      around.isCallable(token) && opens(index) ? bracketed(list) : undefined,
    );
  }

  function strayFault(): TypedFault | undefined {
    if (/^[,;]$/.test(signAt(index))) return 'stray-comma';
    return /^([<>=]|else|and|if)/.test(signAt(index)) ? 'stray-condition' : undefined;
  }

  const tree = rule();
  while (accept(','));
  if (index === tokens.length) return tree;
  if (signAt(index - 1) === ',') index--;
  return stop(
    strayFault() ?? (/[)\]}]/.test(signAt(index)) ? 'unopened-bracket' : 'expected-operator'),
  );
}
