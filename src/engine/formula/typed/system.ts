import { differentiate } from '../differentiate';
import { FormulaError, parse } from '../parse';
import { CONSTANTS, type Numbers, type Tree } from '../tree';
import { writeFormula } from '../write';
import { readExpression } from './expression';
import { TYPED_LIMITS, TypedError, type TypedFault } from './fault';
import { type Line, readLines, type SystemKind } from './leftSide';
import { isFunctionName, normalise, tokenise } from './tokens';

export interface TypedSystem {
  kind: SystemKind;
  /** Whether the text itself says which kind it is, as `dx/dt =` does. */
  isKindStated: boolean;
  /** The state. A sequence that looks k terms back takes k of them: itself, and k − 1 `ahead`. */
  variables: string[];
  /** The variables that only hold a later term of another: `by` 1 is u(n+1) beside u(n). */
  ahead: Readonly<Record<string, { of: string; by: number }>>;
  /** The name of each variable's starting value, such as `N0`; or `F1` and `F2`, counting from 1. */
  starts: string[];
  /** The letter that counts time: n, t, tau, or the x of dy/dx. */
  clock: string;
  /** Whether the formulas use it. In a map it is the index of the state that they are given. */
  usesClock: boolean;
  /** The index of the first term, or the time of the start. A flow has one only if it `usesClock`. */
  origin: number;
  /** One for each variable, in the strict syntax of `parse`. */
  formulas: string[];
  /** In order of appearance. */
  parameters: string[];
  /** From lines such as `r = 2,5` and `x0 = 0,1`. */
  values: Numbers;
}

export interface TypedOptions {
  /** The kind to assume where the text does not say. */
  kind?: SystemKind;
  /** Names of several letters to keep whole. */
  known?: readonly string[];
  /** Names that cannot be parameters or variables. */
  reserved?: readonly string[];
}

const USUAL_VARIABLES = ['x', 'N', 'P', 'X', 'y'];
const MOST_NODES = 50_000;

function refuse(fault: TypedFault, { position, end }: { position: number; end: number }): never {
  throw new TypedError(fault, position, end - position);
}

/** Counts up to just past `most`: subtrees are shared, so a full count could take for ever. */
function sizeOf(tree: Tree, most: number): number {
  if (most <= 0 || tree.type === 'number' || tree.type === 'name') return 1;
  if (tree.type !== 'binary') return 1 + sizeOf(tree.operand, most - 1);
  const left = sizeOf(tree.left, most - 1);
  return 1 + left + sizeOf(tree.right, most - 1 - left);
}

/** The analysis takes three derivatives, and a short formula can have enormous ones. */
function isManageable(tree: Tree, variable: string, order = 3): boolean {
  if (sizeOf(tree, MOST_NODES) > MOST_NODES) return false;
  return order === 0 || isManageable(differentiate(tree, variable), variable, order - 1);
}

function variablesOf(equations: Line[], namesIn: (line: Line) => string[]): string[] {
  const [first] = equations;
  if (equations.length > 1 || first.kind || first.inputs) {
    return equations.map(({ name, inputs }, i) => name ?? inputs?.[i] ?? 'xyz'[i]);
  }
  // `rN(1 - N/K)` and `y = 2x` do not say which letter is the population.
  const used = namesIn(first);
  return [[first.name, ...USUAL_VARIABLES].find((name) => name && used.includes(name)) ?? 'x'];
}

/** Reads one to three equations as students write them, or throws a TypedError. */
export function readSystem(typed: string, options: TypedOptions = {}): TypedSystem {
  if (typed.length > TYPED_LIMITS.length) {
    refuse('too-long', { position: TYPED_LIMITS.length, end: typed.length });
  }
  const text = normalise(typed);
  const lines = readLines(text);
  const equations = lines.filter((line) => line.value === undefined);
  const settings = lines.filter((line) => line.value !== undefined);
  if (!equations.length) throw new TypedError('empty', text.length, 0);
  if (equations.length > TYPED_LIMITS.variables) {
    refuse('too-many-equations', equations[TYPED_LIMITS.variables]);
  }
  const stated = equations.find((line) => line.kind)?.kind;
  const kind = stated ?? options.kind ?? 'map';
  const clock = kind === 'flow' ? 't' : equations.find((line) => line.clock)?.clock;
  const known = [...(options.known ?? []), ...lines.map((line) => line.name ?? '')].filter((name) =>
    /^[A-Za-z]+\d*$/.test(name),
  );
  const read = (line: Line, variables: string[]): ReturnType<typeof readExpression> =>
    readExpression(
      tokenise(text.slice(0, line.end), line.start, { variables, known, clock }),
      line.end,
    );
  const variables = variablesOf(equations, (line) =>
    read(line, USUAL_VARIABLES).names.map((token) => token.text),
  );
  const isReserved = (name: string): boolean =>
    isFunctionName(name) ||
    variables.some((variable) => name === `${variable}0`) ||
    (options.reserved ?? []).includes(name);

  const parameters = new Set<string>();
  const formulas = equations.map((line, i) => {
    const variable = variables[i];
    const left = { position: line.position, end: line.start };
    if (line.kind && line.kind !== kind) refuse('mixed-kinds', left);
    if (variables.indexOf(variable) < i) refuse('repeated-name', left);
    if (isReserved(variable) || CONSTANTS.has(variable)) refuse('reserved-name', left);
    const { tree, names } = read(line, variables);
    for (const token of names) {
      const name = token.text;
      if (variables.includes(name) || CONSTANTS.has(name)) continue;
      if (name === clock) refuse('explicit-time', token);
      if (isReserved(name)) refuse('reserved-name', token);
      // The analysis of one variable calls it x, whatever the student calls it.
      if (variables.length === 1 && ['x', 'x0'].includes(name)) refuse('x-as-parameter', token);
      if (parameters.add(name).size > TYPED_LIMITS.parameters) refuse('too-many-parameters', token);
    }
    if (!variables.every((each) => isManageable(tree, each))) refuse('too-complex', line);
    const formula = writeFormula(tree);
    try {
      parse(formula, [...variables, ...parameters]);
    } catch (error) {
      if (error instanceof FormulaError && error.fault.startsWith('too-')) {
        refuse('too-complex', line);
      }
      throw error;
    }
    return formula;
  });

  const values = Object.fromEntries(settings.map(({ name, value }) => [name, value])) as Numbers;
  const isKindStated = stated !== undefined;
  const starts = variables.map((name) => `${name}0`);
  const time = { clock: clock ?? 'n', usesClock: false, origin: 0 };
  return {
    kind,
    isKindStated,
    variables,
    ahead: {},
    starts,
    ...time,
    formulas,
    parameters: [...parameters],
    values,
  };
}
