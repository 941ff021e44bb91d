import { evaluate } from '../compile';
import { CONSTANTS, namesIn } from '../tree';
import { refuse, TYPED_LIMITS } from './fault';
import type { Headed } from './heads';
import { spanOf } from './passage';
import type { Remarks } from './remarks';
import type { SystemKind } from './roles';
import type { Sides } from './sides';
import type { Slot } from './state';

interface Context {
  kind: SystemKind;
  slots: readonly Slot[];
  parameters: readonly string[];
  usesClock: boolean;
  sides: Sides;
  remarks: Remarks;
}

interface Start {
  variable: string;
  index: number;
  /** Of the derivative that it gives. */
  order: number;
}

const nameOf = ({ head }: Headed): string =>
  head.form === 'term' ? head.name + head.clock : head.name;

/** The start that a left side names, as `u_1`, `N(0)` and `x′(0)` do. */
export function startOf(
  statement: Headed,
  variables: readonly string[],
  kind: SystemKind,
): Start | undefined {
  const { form, name, step, order = 0 } = statement.head;
  if (form === 'point')
    return variables.includes(name) ? { variable: name, index: step, order } : undefined;
  const digits = kind === 'flow' ? /^0$/ : /^\d+$/;
  const variable = [...variables]
    .sort((a, b) => b.length - a.length)
    .find((each) => name.startsWith(each) && digits.test(name.slice(each.length)));
  if (form !== 'name' || variables.includes(name)) return undefined;
  if (variable) return { variable, index: Number(name.slice(variable.length)), order };
  const isAlias = name === 'x0' && kind === 'map' && variables.length === 1;
  return isAlias ? { variable: variables[0], index: 0, order } : undefined;
}

/** The numbers that the text gives, the names of the starts, and where the count begins. */
export function readSettings(
  settings: readonly Headed[],
  { kind, slots, parameters, usesClock, sides, remarks }: Context,
): { values: Record<string, number>; starts: string[]; origin: number } {
  const variables = slots.filter(({ by }) => kind === 'flow' || !by).map(({ name }) => name);
  const firsts = settings.flatMap((statement) => {
    const start = startOf(statement, variables, kind);
    const isParameter = statement.head.form !== 'point' && parameters.includes(nameOf(statement));
    return start && !isParameter ? { ...start, statement } : [];
  });
  const origin = firsts.length ? Math.min(...firsts.map(({ index }) => index)) : 0;
  const starts = slots.map(({ name, of, by }) =>
    kind === 'flow' ? `${name}0` : `${of}${origin + by}`,
  );

  const numbers = new Map<string, number>();
  const used = new Set<string>();
  const givenBy = new Map<string, Headed>();
  function give(name: string, statement: Headed): void {
    const tree = sides.read(statement.right, statement);
    const names = namesIn(tree).filter((each) => !CONSTANTS.has(each));
    // N(0) = N₀ only names the slider.
    if (tree.type === 'name' && tree.name === name) return;
    if (!names.every((each) => numbers.has(each)))
      refuse('start-not-number', spanOf(statement.right));
    const value = evaluate(tree, Object.fromEntries(numbers));
    if (!Number.isFinite(value)) refuse('bad-number', spanOf(statement.right));
    if (names.length) remarks.note('worked-out', spanOf(statement.whole));
    for (const each of names) used.add(each);
    if (givenBy.has(name)) remarks.note('unused', spanOf(givenBy.get(name)!.whole));
    givenBy.set(name, statement);
    numbers.set(name, value);
  }

  for (const statement of settings) {
    if (firsts.some((first) => first.statement === statement)) continue;
    if (statement.head.form === 'point') remarks.note('unused', spanOf(statement.whole));
    else give(nameOf(statement), statement);
  }
  for (const { variable, index, order, statement } of firsts) {
    const span = spanOf(statement.left!);
    const isWhole = kind === 'flow' || (Number.isInteger(index) && index >= 0);
    if (!isWhole || Math.abs(index) > TYPED_LIMITS.index) refuse('bad-first-index', span);
    const own = slots.find(({ name }) => name === variable)!;
    const by =
      kind === 'flow' ? (index === origin ? own.by + order : -1) : order ? -1 : index - origin;
    const place = slots.findIndex((slot) => slot.of === own.of && slot.by === by);
    if (place < 0) refuse('extra-term', spanOf(statement.whole));
    if (kind === 'flow' && origin && !usesClock) refuse('late-start', span);
    give(starts[place], statement);
  }

  const isWanted = (name: string): boolean => parameters.includes(name) || starts.includes(name);
  for (const [name, statement] of givenBy) {
    if (!isWanted(name) && !used.has(name)) remarks.note('unused', spanOf(statement.whole));
  }
  return {
    values: Object.fromEntries([...numbers].filter(([name]) => isWanted(name))),
    starts,
    origin,
  };
}
