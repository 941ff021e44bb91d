import { differentiate } from '../differentiate';
import { FormulaError, parse } from '../parse';
import { CONSTANTS, constant, namesIn, type Numbers, substitute, type Tree } from '../tree';
import { writeFormula } from '../write';
import { refuse, TYPED_LIMITS } from './fault';
import { readHeads } from './heads';
import { type Span, spanOf } from './passage';
import { plainPassage } from './plain';
import { type Doubt, type Note, put, Remarks } from './remarks';
import { readRoles, type SystemKind } from './roles';
import { readSettings, startOf } from './settings';
import { Sides } from './sides';
import { FUNCTION_SPELLINGS, spellName } from './spelling';
import { slotsOf, solve, type Solved } from './state';
import { readStatements } from './statements';
import { nameTree, replaceNames, sizeOf, termOf } from './trees';
import { askUnstated, variablesOf } from './unstated';

/** A variable at an index counted from the clock: −1 for u(n−1). */
export interface Term {
  variable: string;
  step: number;
}

/** A recurrence in its author's own indices, for typesetting. */
export interface WrittenLine extends Term {
  /** In the strict syntax, with the names of `terms` for the variables. */
  formula: string;
  terms: Readonly<Record<string, Term>>;
}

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
  /** The first term of a sequence given by its index alone, as u(n) = 1/n is. It has no `starts`. */
  first?: string;
  /** In order of appearance. */
  parameters: string[];
  /** From lines such as `r = 2,5` and `u_1 = 3`. */
  values: Numbers;
  /** The equations of a map. */
  written?: WrittenLine[];
  /** Names that were typed with letters below them, as `r_max`. */
  symbols?: Readonly<Record<string, string>>;
}

export interface TypedOptions {
  /** The kind to assume where the text does not say. */
  kind?: SystemKind;
  /** Names that have a value. One of several letters is kept whole. */
  known?: readonly string[];
  /** Names that cannot be parameters or variables. */
  reserved?: readonly string[];
  /** The mark that parts thousands in the reader's language. */
  thousands?: string;
}

export interface Reading {
  system: TypedSystem;
  doubts: Doubt[];
  notes: Note[];
}

const MOST_NODES = 50_000;

/** The analysis takes three derivatives, and a short formula can have enormous ones. */
function isManageable(tree: Tree, variable: string, order = 3): boolean {
  if (sizeOf(tree, MOST_NODES) > MOST_NODES) return false;
  return order === 0 || isManageable(differentiate(tree, variable), variable, order - 1);
}

function strictFormula(tree: Tree, variables: readonly string[], span: Span): string {
  if (!variables.every((each) => isManageable(tree, each))) refuse('too-complex', span);
  const formula = writeFormula(tree);
  try {
    parse(formula, namesIn(tree));
  } catch (error) {
    if (error instanceof FormulaError && error.fault.startsWith('too-'))
      refuse('too-complex', span);
    throw error;
  }
  return formula;
}

function writtenLine({ variable, step, tree, span }: Solved): WrittenLine {
  const names = namesIn(tree).filter(termOf);
  // No typed name has a letter after a digit, unless it is in quotes.
  const strict = (name: string): string => name.replace('@', '0at').replace('-', 'minus');
  const formula = replaceNames(tree, (name) => termOf(name) && nameTree(strict(name)));
  const terms = Object.fromEntries(names.map((name) => [strict(name), termOf(name)!]));
  return { variable, step, formula: strictFormula(formula, [], span), terms };
}

/** Refuses a name that cannot be a parameter. */
function checkParameters(
  system: TypedSystem,
  sides: Sides,
  whole: Span,
  reserved: readonly string[],
): void {
  const { parameters, starts, variables, usesClock, kind } = system;
  parameters.forEach((name, i) => {
    const uses = sides.uses.get(name) ?? [];
    const span = uses[0] ?? whole;
    if (i >= TYPED_LIMITS.parameters) refuse('too-many-parameters', span);
    if (reserved.includes(name) || FUNCTION_SPELLINGS.has(name) || variables.includes(name)) {
      refuse(
        'reserved-name',
        span,
        uses.map((use) => put(use, `${name}_{o}`)),
      );
    }
    if (starts.includes(name)) {
      const letters = name.replace(/\d+$/, '');
      refuse(
        'start-in-rule',
        span,
        uses.map((use) => put(use, `${letters}_{o}`)),
      );
    }
    // The analysis of one variable calls it x, whatever the student calls it.
    const isX =
      starts.length === 1 && (name === 'x0' || (name === 'x' && !(usesClock && kind === 'flow')));
    if (isX) refuse('x-as-parameter', span);
  });
}

/** Reads equations as textbooks and students write them, or throws a TypedError. */
export function readText(typed: string, options: TypedOptions = {}): Reading {
  if (typed.length > TYPED_LIMITS.length) {
    refuse('too-long', { position: TYPED_LIMITS.length, end: typed.length });
  }
  const { reserved = [], thousands } = options;
  const remarks = new Remarks();
  const plain = plainPassage(typed);
  const statements = readHeads(readStatements(plain, remarks), remarks);
  const roles = readRoles(statements, options.kind, remarks);
  const { equations, isExplicit } = roles;
  if (!equations.length) refuse('empty', { position: typed.length, end: typed.length });
  if (equations.length > TYPED_LIMITS.variables) {
    refuse('too-many-equations', spanOf(equations[TYPED_LIMITS.variables].whole));
  }

  const kind = roles.kind ?? options.kind ?? 'map';
  const known = new Set([
    ...(options.known ?? []).filter((name) => /^[A-Za-z]+\d*$/.test(name)),
    ...roles.settings.map(({ head }) => head.name + (head.clock ?? '')),
    ...(plain.text.match(/"[^"]*"/g) ?? []).map(spellName),
  ]);
  const stated = roles.clock ?? (kind === 'flow' ? 't' : undefined);
  const habits = { kind, known, text: plain.text, thousands, remarks };
  const { variables: own, clock: counter } = variablesOf(roles, { ...habits, clock: stated });
  own.forEach((name, i) => {
    const span = spanOf(equations[i].left ?? equations[i].whole);
    if (own.indexOf(name) < i) refuse('repeated-name', span);
    const isTaken = reserved.includes(name) || FUNCTION_SPELLINGS.has(name) || CONSTANTS.has(name);
    if (isTaken || name === counter || own.some((other) => name === `${other}0`))
      refuse('reserved-name', span);
  });
  const givenStarts = roles.definitions.filter((each) => startOf(each, own, kind));
  const definitions = roles.definitions.filter((each) => !givenStarts.includes(each));
  const sides = new Sides({ ...habits, variables: own, clock: counter }, definitions);
  const solved = equations.map((each, i) => solve(each, own[i], { sides, kind, variables: own }));

  const names = [...new Set(solved.flatMap(({ tree }) => namesIn(tree)))];
  const parameters = names.filter(
    (name) => !termOf(name) && !CONSTANTS.has(name) && name !== counter,
  );
  const usesClock = isExplicit || names.includes(counter!);
  const clock =
    counter ??
    ['n', 't', 'k', 'i'].find((letter) => ![...own, ...parameters].includes(letter)) ??
    'n';
  const slots = slotsOf(solved, kind, counter ?? '', [...own, ...parameters, clock]);
  const variables = slots.map(({ name }) => name);
  const spanOfSlot = (of: string): Span => solved[own.indexOf(of)].span;
  const settings = readSettings([...roles.settings, ...givenStarts], {
    ...{ kind, parameters, usesClock, sides, remarks },
    slots: isExplicit ? [] : slots,
  });
  const system: TypedSystem = {
    kind,
    isKindStated: roles.kind !== undefined,
    variables,
    ahead: Object.fromEntries(
      slots.flatMap(({ name, of, by }) => (kind === 'map' && by ? [[name, { of, by }]] : [])),
    ),
    clock,
    usesClock,
    formulas: slots.map(({ tree, of }) => strictFormula(tree, variables, spanOfSlot(of))),
    parameters,
    ...settings,
    written: kind === 'map' ? solved.map(writtenLine) : undefined,
    symbols: Object.fromEntries(
      [...sides.uses].flatMap(([name, uses]) =>
        uses.slice(0, 1).flatMap(({ symbol }) => (symbol ? [[name, symbol]] : [])),
      ),
    ),
  };
  if (isExplicit) {
    // Schools count the terms of a sequence from 1, and time from 0.
    system.origin = clock === 'n' ? 1 : 0;
    system.first = writeFormula(
      substitute(solved[0].tree, (name) => (name === clock ? constant(system.origin) : undefined)),
    );
  }
  checkParameters(system, sides, spanOf(equations[0].whole), reserved);

  for (const { whole, isChained } of sides.unusedDefinitions) {
    if (!isChained) remarks.note('unused', spanOf(whole));
  }
  const isUsed = names.some(termOf);
  askUnstated(
    roles,
    { kind, variables: own, parameters, isUsed, clock: counter },
    { remarks, spanOf: (name) => sides.uses.get(name)?.[0] },
  );
  return { system, doubts: remarks.doubtsOf(typed), notes: remarks.notes };
}

export const readSystem = (typed: string, options?: TypedOptions): TypedSystem =>
  readText(typed, options).system;
