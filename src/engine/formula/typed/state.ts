import { namesIn, type Tree } from '../tree';
import { refuse, TYPED_LIMITS } from './fault';
import type { Headed } from './heads';
import { isolate } from './isolate';
import { type Span, spanOf } from './passage';
import type { SystemKind } from './roles';
import type { Sides } from './sides';
import { isTooLarge, nameTree, replaceNames, shifted, termName, termOf } from './trees';

/** An equation solved for its variable, in the author's own indices. */
export interface Solved {
  variable: string;
  /** The term or derivative that it gives. */
  step: number;
  /** How many values it needs to start: 2 for Fibonacci's rule and for x″. */
  order: number;
  /** Every variable in it is a term. */
  tree: Tree;
  span: Span;
}

const stepsIn = (tree: Tree): number[] => namesIn(tree).flatMap((name) => termOf(name)?.step ?? []);

export function solve(
  statement: Headed,
  variable: string,
  context: { sides: Sides; kind: SystemKind; variables: readonly string[] },
): Solved {
  const { sides, kind, variables } = context;
  const { head } = statement;
  const span = spanOf(statement.whole);
  const left = head.isEntangled ? sides.read(statement.left!, statement) : undefined;
  const right = sides.read(statement.right, statement);
  const isStated =
    ['rate', 'change'].includes(head.form) || (head.form === 'term' && head.name === variable);
  const unstated = kind === 'flow' ? 1 : Math.max(0, ...stepsIn(right)) + 1;
  const step =
    head.form === 'change' ? Math.max(1, ...stepsIn(left!)) : isStated ? head.step : unstated;
  const now = kind === 'flow' ? 0 : step - 1;
  const timed = (tree: Tree): Tree =>
    replaceNames(tree, (name) =>
      variables.includes(name) ? nameTree(termName(name, now)) : undefined,
    );
  const unknown = termName(variable, step);
  const tree =
    isolate(unknown, left ? timed(left) : nameTree(unknown), timed(right)) ??
    refuse('implicit', span);
  const order = kind === 'flow' ? step : step - Math.min(now, ...stepsIn(tree));
  return { variable, step, order, tree, span };
}

/** One value of the state: a variable, or one of its later terms or lower derivatives. */
export interface Slot {
  name: string;
  of: string;
  by: number;
  tree: Tree;
}

/** The equations as a system of the first order, in which the clock is that of the state. */
export function slotsOf(
  solved: readonly Solved[],
  kind: SystemKind,
  clock: string,
  taken: readonly string[],
): Slot[] {
  const spare = ['y', 'v', 'w', 'z', 'u', 's', 'p', 'q'].filter((name) => !taken.includes(name));
  const names = new Map<string, string>();
  for (const { variable, order, span } of solved) {
    if (names.size + order > TYPED_LIMITS.variables) refuse('too-many-equations', span);
    for (let by = 0; by < order; by++) {
      const later = (kind === 'flow' && by > 0 && spare.shift()) || `${variable}ahead${by}`;
      names.set(termName(variable, by), by ? later : variable);
    }
  }

  const open = new Set<string>();
  const known = new Map<string, Tree>();
  function valueOf(name: string, user: Solved): Tree | undefined {
    const term = termOf(name);
    if (!term) return undefined;
    if (names.has(name)) return nameTree(names.get(name)!);
    if (known.has(name)) return known.get(name);
    const own = solved.find(({ variable }) => variable === term.variable)!;
    if (open.has(term.variable) || (kind === 'flow' && term.step > own.order)) {
      refuse(own === user ? 'implicit' : 'circular', user.span);
    }
    open.add(term.variable);
    const tree = replaceNames(shifted(own.tree, term.step - own.step, clock), (inner) =>
      valueOf(inner, own),
    );
    open.delete(term.variable);
    known.set(name, isTooLarge(tree) ? refuse('too-complex', user.span) : tree);
    return tree;
  }

  return solved.flatMap((equation) =>
    Array.from({ length: equation.order }, (_, by) => ({
      name: names.get(termName(equation.variable, by))!,
      of: equation.variable,
      by,
      tree: valueOf(termName(equation.variable, by + 1), equation)!,
    })),
  );
}
