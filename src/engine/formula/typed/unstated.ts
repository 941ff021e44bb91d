import type { Headed } from './heads';
import { type Span, spanOf } from './passage';
import { after, type Edit, type Option, Remarks } from './remarks';
import { freeClock, type Roles, type SystemKind, withLeft } from './roles';
import { LETTER, spellName, withoutWords } from './spelling';
import { tokenise } from './tokens';
import type { Vocabulary } from './vocabulary';

// `rN(1 - N/K)` and `y = 2x` do not say which letter is the population, nor which counts time.

const USUAL_VARIABLES = ['x', 'N', 'P', 'X', 'y'];
const NEXT_VARIABLES = ['x', 'y', 'z', 'u', 'v', 'w'];
const MOST_OFFERED = 4;
const INDEXED = new RegExp(
  `(${LETTER})(?:_[({]?([nt])(?![a-z]{2})|[([]([nt])(?:[)\\]]|( *- *\\d)))`,
  'g',
);

const namesVariable = (statement: Headed, { kind, isExplicit }: Roles): boolean =>
  !!kind &&
  statement.head.form !== 'none' &&
  (isExplicit || !(statement.isArrow && statement.head.form === 'call'));

/** A letter and a clock, as in `x_n`, `u(n)` or `xn`. */
function indexedIn({ right }: Headed, known: ReadonlySet<string>): [string, string] | undefined {
  const text = withoutWords(right.text);
  const found = [...text.matchAll(INDEXED)].filter(
    ([, letter, , , back]) => !back || 'xNPXyu'.includes(letter),
  );
  const hasUsual = USUAL_VARIABLES.some((letter) => text.includes(letter));
  const match =
    found.find(([, letter]) => !hasUsual || USUAL_VARIABLES.includes(letter)) ??
    /([xNPXyu])([nt])(?![a-z]{2})/.exec(text);
  const clock = match && (match[2] ?? match[3]);
  // A clock with a value of its own is a parameter.
  return clock && !known.has(clock) && !known.has(match[0])
    ? [spellName(match[1]), clock]
    : undefined;
}

/** The t of `ΔN = r N(t)`. */
function clockAfterVariable(equations: readonly Headed[]): string | undefined {
  const names = equations.flatMap(({ head }) =>
    head.form === 'change' || head.form === 'name' ? head.name : [],
  );
  const pattern = new RegExp(
    `(?:${names.join('|')})(?:_[({]?|[([])([nt])(?:-\\d|[)\\]}]|(?![a-z]{2}|[+*/]))`,
  );
  const text = equations.map(({ right }) => right.text.replace(/[^ -~]/g, spellName)).join(';');
  return names.length ? pattern.exec(text)?.[1] : undefined;
}

/** The variable of each equation, and the clock if the rules show one. */
export function variablesOf(
  roles: Roles,
  vocabulary: Omit<Vocabulary, 'variables' | 'helpers' | 'inputs'>,
): { variables: string[]; clock?: string } {
  const { equations } = roles;
  const [first] = equations;
  const indexed = roles.kind || first.head.inputs ? undefined : indexedIn(first, vocabulary.known);
  const clock = vocabulary.clock ?? indexed?.[1] ?? clockAfterVariable(equations);
  if (equations.length > 1 || roles.kind || first.head.inputs) {
    const variables = equations.map((each, i) => {
      const { form, name, inputs } = each.head;
      const isNamed = namesVariable(each, roles) || (form !== 'none' && !inputs);
      return isNamed ? name : (inputs?.[i] ?? NEXT_VARIABLES[i]);
    });
    return { variables, clock };
  }
  if (indexed) return { variables: [indexed[0]], clock };
  const candidates = [first.head.name, ...USUAL_VARIABLES].filter(Boolean);
  const trial = {
    ...vocabulary,
    variables: candidates,
    helpers: new Map(),
    inputs: [],
    remarks: new Remarks(),
  };
  const used = [first, ...roles.definitions.filter(({ head }) => !head.inputs)].flatMap(
    ({ right }) => tokenise(right, trial).map(({ text }) => text),
  );
  return { variables: [candidates.find((name) => used.includes(name)) ?? 'x'], clock };
}

/** Asks what a text with no x(n+1) or dx/dt leaves open: which letter changes, and what n is. */
export function askUnstated(
  { equations }: Roles,
  read: {
    kind: SystemKind;
    variables: string[];
    parameters: string[];
    isUsed: boolean;
    clock?: string;
  },
  vocabulary: { remarks: Remarks; spanOf: (name: string) => Span | undefined },
): void {
  const { kind, variables, parameters, isUsed, clock } = read;
  const [first] = equations;
  const leftOf = (name: string, letter = freeClock(equations)): string =>
    kind === 'flow' ? `d${name}/dt` : `${name}(${letter}+1)`;
  if (!isUsed && equations.length === 1 && first.head.form === 'none' && parameters.length) {
    const names = ['x', ...parameters.slice(-MOST_OFFERED).reverse()];
    const options = names.map((name): Option => ['variable', withLeft(first, leftOf(name))]);
    vocabulary.remarks.ask('variable', '', spanOf(first.right), options);
    return;
  }
  const counter =
    kind === 'map' && !clock && parameters.find((name) => name === 'n' || name === 't');
  if (!counter) return;
  const stated = (letter?: string): Edit[] =>
    equations.map((each, i) => {
      const change = each.head.form === 'change' && each.left!.text.indexOf(each.head.typed);
      if (change === false) return withLeft(each, leftOf(variables[i], letter));
      return after(
        spanOf(each.left!, 0, change + each.head.typed.length),
        `(${letter ?? freeClock(equations)})`,
      );
    });
  vocabulary.remarks.ask('clock', '', vocabulary.spanOf(counter) ?? spanOf(first.right), [
    ['parameter', ...stated()],
    ['counter', ...stated(counter)],
  ]);
}
