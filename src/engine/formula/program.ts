import {
  type FunctionName,
  FUNCTIONS,
  isNumber,
  isPairFunction,
  PAIR_FUNCTIONS,
  type Tree,
} from './tree';

const CODES = { '+': 0, '-': 1, '*': 2, '/': 3, '^': 4, negate: 5, call: 6 } as const;
/** The commonest functions have instructions of their own. */
const FUNCTION_CODES: Partial<Record<FunctionName, number>> = {
  exp: 7,
  expm1: 8,
  ln: 9,
  log1p: 10,
  sqrt: 11,
};
const CALLEES = Object.values(FUNCTIONS);
const PAIR_CALLEES = Object.values(PAIR_FUNCTIONS);
/** The functions of two values take the codes from here on. */
const FIRST_PAIR_CODE = 12;
/** Far more than any formula needs. It packs an instruction into one number. */
const MOST_SLOTS = 2 ** 22;

/** Formulas as one list of instructions, in which shared parts are computed once. */
interface Program {
  /** Four numbers an instruction: its code, two operands and the slot of its result. */
  instructions: number[];
  /** The slots: first the variables, then the constants and all that is computed. */
  values: number[];
  /** The slot of each formula's value. */
  results: number[];
}

export function assemble(trees: readonly Tree[], variables: readonly string[]): Program {
  const values = variables.map(() => NaN);
  const [constants, computed] = [new Map<number, number>(), new Map<number, number>()];
  const instructions: number[] = [];

  function emit(code: number, a: number, b: number): number {
    const key = (a * MOST_SLOTS + b) * 32 + code;
    if (!computed.has(key)) {
      computed.set(key, values.length);
      instructions.push(code, a, b, values.push(0) - 1);
    }
    return computed.get(key)!;
  }

  function visit(tree: Tree): number {
    switch (tree.type) {
      case 'number':
        if (!constants.has(tree.value)) constants.set(tree.value, values.push(tree.value) - 1);
        return constants.get(tree.value)!;
      case 'name':
        if (!variables.includes(tree.name)) throw new Error(`No value for "${tree.name}"`);
        return variables.indexOf(tree.name);
      case 'negate':
        return emit(CODES.negate, visit(tree.operand), 0);
      case 'call':
        return emit(
          FUNCTION_CODES[tree.callee] ?? CODES.call,
          visit(tree.operand),
          CALLEES.indexOf(FUNCTIONS[tree.callee]),
        );
    }
    const left = visit(tree.left);
    if (tree.operator === '^' && isNumber(tree.right, 2)) return emit(CODES['*'], left, left);
    const code = isPairFunction(tree.operator)
      ? FIRST_PAIR_CODE + PAIR_CALLEES.indexOf(PAIR_FUNCTIONS[tree.operator])
      : CODES[tree.operator];
    return emit(code, left, visit(tree.right));
  }

  return { instructions, values, results: trees.map(visit) };
}

/**
 * Fills the slots from the variables, allocating nothing. V8 copies a shorter function into each of
 * its callers, and compiling those copies takes longer than a page takes to open.
 */
export function execute({ instructions, values }: Program): void {
  for (let at = 0; at < instructions.length; at += 4) {
    const a = values[instructions[at + 1]];
    const b = instructions[at + 2];
    const to = instructions[at + 3];
    // Literal cases, as in CODES, let the switch compile to a jump.
    switch (instructions[at]) {
      case 0:
        values[to] = a + values[b];
        break;
      case 1:
        values[to] = a - values[b];
        break;
      case 2:
        values[to] = a * values[b];
        break;
      case 3:
        values[to] = a / values[b];
        break;
      case 4:
        values[to] = a ** values[b];
        break;
      case 5:
        values[to] = -a;
        break;
      case 7:
        values[to] = Math.exp(a);
        break;
      case 8:
        values[to] = Math.expm1(a);
        break;
      case 9:
        values[to] = Math.log(a);
        break;
      case 10:
        values[to] = Math.log1p(a);
        break;
      case 11:
        values[to] = Math.sqrt(a);
        break;
      case 6:
        values[to] = CALLEES[b](a);
        break;
      default:
        values[to] = PAIR_CALLEES[instructions[at] - FIRST_PAIR_CODE](a, values[b]);
    }
  }
}
