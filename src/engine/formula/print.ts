import { nameToTex } from './symbols';
import { type FunctionName, isNumber, type Tree } from './tree';

export interface TexStyle {
  /** TeX for a name, such as its symbol in colour. */
  name?: (name: string) => string;
  /** The number to print in place of a name. */
  fill?: (name: string) => number | undefined;
  /** TeX for a number; `name` is given where it stands in for one. */
  number?: (value: number, name?: string) => string;
  /** What parts the two values of `min`: a semicolon, where the comma is decimal. */
  between?: string;
  /** TeX for the words beside the last of several cases. */
  otherwise?: string;
}

/** How tightly a printed piece holds together. */
const SUM = 0;
const SIGNED = 1;
const PRODUCT = 2;
const POWER = 3;
const ATOM = 4;

interface Piece {
  tex: string;
  binding: number;
  /** Starts with a digit, so a factor before it needs a visible sign. */
  numeric?: boolean;
  /** Holds a fraction, so brackets around it must stretch. */
  tall?: boolean;
}

const bracket = ({ tex, tall }: Piece): Piece => ({
  tex: tall ? `\\left(${tex}\\right)` : `(${tex})`,
  binding: ATOM,
  tall,
});

const atLeast = (binding: number, piece: Piece): Piece =>
  piece.binding < binding ? bracket(piece) : piece;

/** In TeX, `1e-7` would read as e minus 7. */
const plainNumber = (value: number): string =>
  String(value).replace(/e\+?(-?\d+)/, '\\times 10^{$1}');

const FENCES: Partial<Record<FunctionName, [string, string]>> = {
  abs: ['\\lvert', '\\rvert'],
  floor: ['\\lfloor', '\\rfloor'],
  ceil: ['\\lceil', '\\rceil'],
};
const SPELLINGS: Partial<Record<FunctionName, string>> = {
  log10: '\\log_{10}',
  log2: '\\log_{2}',
  sign: '\\operatorname{sgn}',
  round: '\\operatorname{round}',
};

/** The cases of `when(a, c) + unless(b, c)`, in order. The last has no condition. */
function casesOf(tree: Tree): { value: Tree; condition?: Tree }[] {
  // 0/0 stands where no case applies.
  if (
    tree.type === 'binary' &&
    tree.operator === '/' &&
    isNumber(tree.left, 0) &&
    isNumber(tree.right, 0)
  )
    return [];
  if (tree.type !== 'binary' || tree.operator !== '+') return [{ value: tree }];
  const { left, right } = tree;
  const isPair =
    left.type === 'binary' &&
    left.operator === 'when' &&
    right.type === 'binary' &&
    right.operator === 'unless' &&
    JSON.stringify(left.right) === JSON.stringify(right.right);
  return isPair
    ? [{ value: left.left, condition: left.right }, ...casesOf(right.left)]
    : [{ value: tree }];
}

const isCondition = (tree: Tree): boolean =>
  tree.type === 'binary' &&
  (['below', 'atMost'].includes(tree.operator) ||
    (tree.operator === '*' && isCondition(tree.left) && isCondition(tree.right)));

/** The a and b of a ≤ b ∧ b ≤ a. */
function equalSides({ left, right }: { left: Tree; right: Tree }): Tree[] | undefined {
  if (left.type !== 'binary' || left.operator !== 'atMost') return undefined;
  const reversed = { ...left, left: left.right, right: left.left };
  return JSON.stringify(reversed) === JSON.stringify(right) ? [left.left, left.right] : undefined;
}

function printCall(callee: FunctionName, operand: Piece): Piece {
  const { tall } = operand;
  const [opening, closing] = FENCES[callee] ?? [];
  if (opening)
    return { tex: `\\left${opening} ${operand.tex}\\right${closing} `, binding: ATOM, tall };
  switch (callee) {
    case 'cbrt':
      return { tex: `\\sqrt[3]{${operand.tex}}`, binding: POWER, tall };
    case 'exp':
      return { tex: `e^{${operand.tex}}`, binding: POWER };
    case 'expm1':
      return { tex: `e^{${operand.tex}}-1`, binding: SUM };
    case 'exprel':
      return { tex: `\\frac{e^{${operand.tex}}-1}{${operand.tex}}`, binding: POWER, tall: true };
    case 'sqrt':
      return { tex: `\\sqrt{${operand.tex}}`, binding: POWER, tall };
    case 'log1p':
      return printCall('ln', { ...operand, tex: `1+${atLeast(PRODUCT, operand).tex}` });
    default:
      return {
        tex: (SPELLINGS[callee] ?? `\\${callee}`) + bracket(operand).tex,
        binding: POWER,
        tall,
      };
  }
}

/** KaTeX source for a formula, with only the brackets it needs. */
export function toTex(tree: Tree, style: TexStyle = {}): string {
  function printNumber(value: number, name?: string): Piece {
    const tex = style.number?.(value, name) ?? plainNumber(value);
    const binding = value < 0 ? SIGNED : tex.includes('^') ? PRODUCT : ATOM;
    return { tex, binding, numeric: true };
  }

  function print(node: Tree): Piece {
    switch (node.type) {
      case 'number':
        return printNumber(node.value);
      case 'name': {
        const value = style.fill?.(node.name);
        if (value !== undefined) return printNumber(value, node.name);
        return { tex: `{${(style.name ?? nameToTex)(node.name)}}`, binding: ATOM };
      }
      case 'negate': {
        const operand = atLeast(PRODUCT, print(node.operand));
        return { tex: `-${operand.tex}`, binding: SIGNED, tall: operand.tall };
      }
      case 'call':
        return printCall(node.callee, print(node.operand));
    }
    const cases = casesOf(node);
    if (cases[0]?.condition) {
      const rows = cases.map(
        ({ value, condition }) =>
          `${print(value).tex}&${condition ? print(condition).tex : (style.otherwise ?? '')}`,
      );
      return { tex: `\\begin{cases}${rows.join('\\\\')}\\end{cases}`, binding: SUM, tall: true };
    }
    const left = print(node.left);
    const right = print(node.right);
    const tall = left.tall || right.tall;
    switch (node.operator) {
      case '+':
      case '-':
        return { tex: left.tex + node.operator + atLeast(PRODUCT, right).tex, binding: SUM, tall };
      case 'min':
      case 'max': {
        const pair = bracket({
          tex: `${left.tex}${style.between ?? ','}\\,${right.tex}`,
          binding: SUM,
          tall,
        });
        return { tex: `\\${node.operator}${pair.tex}`, binding: POWER, tall };
      }
      case 'mod': {
        const tex = `${atLeast(PRODUCT, left).tex}\\bmod ${atLeast(POWER, right).tex}`;
        return bracket({ tex, binding: SUM, tall });
      }
      case 'below':
      case 'atMost': {
        const sign = node.operator === 'below' ? '<' : '\\le ';
        return { tex: left.tex + sign + right.tex, binding: SUM, tall };
      }
      case 'when':
      case 'unless': {
        const factor = `${node.operator === 'unless' ? '\\neg' : ''}[${right.tex}]`;
        return { tex: `${atLeast(PRODUCT, left).tex}\\,${factor}`, binding: PRODUCT, tall };
      }
      case '*': {
        const sides = equalSides(node);
        if (sides)
          return { tex: sides.map((side) => print(side).tex).join('='), binding: SUM, tall };
        if (isCondition(node))
          return { tex: `${left.tex}\\wedge ${right.tex}`, binding: SUM, tall };
        const first = atLeast(SIGNED, left);
        const second = atLeast(PRODUCT, right);
        const sign = second.numeric || second.tex.startsWith('\\frac') ? '\\cdot ' : '\\,';
        const binding = Math.min(first.binding, PRODUCT);
        return { tex: first.tex + sign + second.tex, binding, numeric: first.numeric, tall };
      }
      case '/':
        return { tex: `\\frac{${left.tex}}{${right.tex}}`, binding: POWER, tall: true };
      case '^': {
        const base = atLeast(ATOM, left);
        return { ...base, tex: `{${base.tex}}^{${right.tex}}`, binding: POWER };
      }
    }
  }

  return print(tree).tex;
}
