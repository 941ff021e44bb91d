import { refuse } from './fault';
import type { Head, Headed } from './heads';
import { spanOf } from './passage';
import { before, type Edit, type Option, put, type Remarks } from './remarks';
import { LETTER, NOT_LETTER, spellName, withoutWords } from './spelling';

export type SystemKind = 'map' | 'flow';

/** What each statement is for. */
export interface Roles {
  /** Given if the text says. */
  kind?: SystemKind;
  clock?: string;
  equations: Headed[];
  /** Names for parts of a formula. */
  definitions: Headed[];
  /** Numbers for parameters and first terms. */
  settings: Headed[];
  /** The one equation gives each term from its index alone. */
  isExplicit: boolean;
}

const COUNTERS = ['n', 't', 'k', 'i'];
const A_LETTER = new RegExp(LETTER);

const isNumeric = ({ right }: Headed): boolean =>
  !A_LETTER.test(
    withoutWords(
      right.text.replace(/\de[+-]?\d|e\^|π/gi, '').replace(/pi|[a-z]{2,}/g, (word) => {
        // Of the Greek names, only π has a value.
        return word === 'pi'
          ? ''
          : /^(exp|ln|log|sqrt|raiz|sin|sen|cos|tan|tg)$/.test(word)
            ? word
            : 'a';
      }),
    ),
  );

function mentions({ right }: Headed, { name, typed }: Head): boolean {
  // N₀ is not N.
  const text = (name.length > 1 ? right.text : withoutWords(right.text)).replace(
    /._?\{?0(?![.,\d])/g,
    '',
  );
  return text.includes(typed) || spellName(text).includes(name);
}

const calls = ({ right }: Headed, { name }: Head): boolean =>
  new RegExp(`(?:^|[^a-z])${name}\\(`).test(spellName(right.text));

/** A letter to count steps with, which the rules do not use for anything else. */
export const freeClock = (statements: readonly Headed[]): string =>
  COUNTERS.find(
    (letter) => !statements.some(({ right }) => withoutWords(right.text).includes(letter)),
  ) ?? 'n';

/** The edit that gives a statement this left side. */
export function withLeft({ left, right, whole }: Headed, text: string): Edit {
  if (!left) return before(spanOf(whole), `${text} = `);
  return put({ position: spanOf(whole).position, end: spanOf(right).position }, `${text} = `);
}

/** `un = 2un-1` has lost its subscripts. */
function withGluedTerm(statement: Headed): Headed {
  const { head, right } = statement;
  const [, name, clock] = (head.form === 'name' && /^(.+?)([nt])$/.exec(head.typed)) || [];
  if (!name || !new RegExp(`${head.name}-\\d`).test(spellName(right.text))) return statement;
  const term = {
    form: 'term',
    name: spellName(name),
    typed: name,
    clock,
    looseness: 'glued',
  } as const;
  return { ...statement, head: { ...head, ...term } };
}

/** Whether `u(n) = …` uses an earlier term. */
function looksBack(statement: Headed, all: readonly Headed[]): boolean {
  const { head, right } = statement;
  const isCounter = COUNTERS.includes(head.clock!);
  const names = all.flatMap((other) =>
    other === statement || (isCounter && other.head.form === 'term') ? other.head.name : [],
  );
  const earlier = new RegExp(`(?:${names.join('|')})(?:\\^\\d)?[([]?${head.clock}-\\d`);
  return (
    earlier.test(spellName(right.text)) ||
    (isCounter && !!(head.looseness || head.clock !== 'k') && mentions(statement, head))
  );
}

/** `p′` and `dN` may each be a derivative or a step. */
function askKind(
  all: readonly Headed[],
  assumed: SystemKind | undefined,
  remarks: Remarks,
): Headed[] {
  const isBare = ({ head, right }: Headed): boolean =>
    head.form === 'name' &&
    /^d./.test(head.typed) &&
    all.some((other) =>
      mentions(other, { ...head, name: head.name.slice(1), typed: head.typed.slice(1) }),
    ) &&
    !all.some(
      (other) =>
        new RegExp(`(?:^|${NOT_LETTER})${head.typed}(?!${LETTER})`).test(other.right.text) &&
        other.right !== right,
    ) &&
    A_LETTER.test(right.text);
  const rates = all.filter(({ head }) => head.form === 'rate');
  const isStated = all.some(
    ({ head }) => head.form === 'change' || (head.form === 'term' && head.step),
  );
  const isGenetic = rates.every(({ head }) => /^[pq]$/.test(head.name));
  const isPrimed = rates.every(({ head }) => head.isPrime && !head.clock && !head.isEntangled);
  const doubted = rates.length
    ? rates.filter(() => isPrimed && (assumed === 'map' || (isGenetic && !assumed)))
    : all.filter(isBare);
  if (isStated || !doubted.length) return [...all];

  const clock = freeClock(all);
  const nameOf = ({ head }: Headed): string => (rates.length ? head.typed : head.typed.slice(1));
  const options: Option[] = [
    ['derivative', ...doubted.map((each) => withLeft(each, `d${nameOf(each)}/dt`))],
    [
      'step',
      ...doubted.map((each) =>
        withLeft(each, rates.length ? `${nameOf(each)}(${clock}+1)` : `Δ${nameOf(each)}`),
      ),
    ],
  ];
  const isStep = rates.length > 0 && assumed === 'map';
  remarks.ask('kind', '', spanOf(doubted[0].left!), isStep ? options.reverse() : options);
  return all.map((each) => {
    if (!doubted.includes(each)) return each;
    if (/[ *)]dt$/.test(each.right.text)) refuse('bad-left-side', spanOf(each.whole));
    const typed = nameOf(each);
    const form = isStep ? ({ form: 'term', clock } as const) : ({ form: 'rate' } as const);
    return { ...each, head: { ...each.head, ...form, typed, name: spellName(typed), step: 1 } };
  });
}

/** With no dx/dt or x(n+1) in sight, `q = 1 − p` may be a second equation or a name for 1 − p. */
function askLines(lines: readonly Headed[], kind: SystemKind, remarks: Remarks): void {
  const named = lines.filter((line) => !mentions(line, line.head));
  const isUsed = ({ head }: Headed): boolean => lines.some((line) => mentions(line, head));
  if (!named.length || named.length === lines.length || !named.every(isUsed)) return;
  const stated = (line: Headed): Edit =>
    withLeft(
      line,
      kind === 'flow' ? `d${line.head.typed}/dt` : `${line.head.typed}(${freeClock(lines)}+1)`,
    );
  remarks.ask('line', '', spanOf(named[0].whole), [
    ['equation', ...lines.map(stated)],
    ['definition', ...lines.filter((line) => !named.includes(line)).map(stated)],
  ]);
}

/** The equations of a text in which no left side is a derivative or a next term. */
function unstatedEquations(rest: readonly Headed[], kind: SystemKind, remarks: Remarks): Headed[] {
  const isCalled = (each: Headed): boolean =>
    rest.some((other) => other.right !== each.right && each.head.inputs && calls(other, each.head));
  const lines = rest.filter(
    (each, i) => !isCalled(each) && !(each.isChained && rest[i + 1]?.right === each.right),
  );
  if (lines.every(({ head }) => head.form === 'name')) {
    askLines(lines, kind, remarks);
    return lines;
  }
  return lines.filter(
    (each) =>
      each.head.form !== 'name' ||
      mentions(each, each.head) ||
      !lines.some((other) => mentions(other, each.head)),
  );
}

export function readRoles(
  statements: readonly Headed[],
  assumed: SystemKind | undefined,
  remarks: Remarks,
): Roles {
  const all = askKind(statements.map(withGluedTerm), assumed, remarks);
  const hasRates = all.some(({ head }) => head.form === 'rate');
  function kindOf(statement: Headed): SystemKind | undefined {
    const { form, step, isEntangled } = statement.head;
    if (form === 'rate') return 'flow';
    if (form === 'change' || statement.isArrow) return form === 'none' ? undefined : 'map';
    if (form !== 'term') return undefined;
    return step || isEntangled || (!hasRates && looksBack(statement, all)) ? 'map' : undefined;
  }
  const stated = all.filter(kindOf);
  const kind = stated.length ? kindOf(stated[0]) : undefined;
  // In calculus y′ is dy/dx.
  const isByX =
    kind === 'flow' &&
    stated.length === 1 &&
    stated[0].head.name === 'y' &&
    /x/.test(withoutWords(stated[0].whole.text));
  const clock = stated.find(({ head }) => head.clock)?.head.clock ?? (isByX ? 'x' : undefined);
  for (const each of stated) {
    if (kindOf(each) !== kind) refuse('mixed-kinds', spanOf(each.left!));
    // n and t may both count steps, but a derivative is by one thing.
    const isOther = each.head.clock && each.head.clock !== clock;
    if (isOther && kind === 'flow') refuse('mixed-clocks', spanOf(each.left!));
  }

  const isSetting = (each: Headed): boolean =>
    each.head.form === 'point' ||
    (isNumeric(each) &&
      (each.head.form === 'name' || (each.head.form === 'term' && !each.head.inputs)));
  const settings = all.filter((each) => !stated.includes(each) && isSetting(each));
  const rest = all.filter((each) => !stated.includes(each) && !settings.includes(each));
  const unstated = kind
    ? rest.filter(
        (each) =>
          each.head.form === 'none' ||
          (each.head.form === 'name' && each.head.name.length === 1 && mentions(each, each.head)),
      )
    : unstatedEquations(rest, assumed ?? 'map', remarks);
  const equations = all.filter((each) => stated.includes(each) || unstated.includes(each));
  const definitions = rest.filter((each) => !unstated.includes(each));

  const [{ head } = { head: undefined }] = equations;
  const isExplicit =
    !kind &&
    equations.length === 1 &&
    head?.form === 'term' &&
    ['n', 't'].includes(head.clock!) &&
    !(head.inputs && /^[fgh]$/.test(head.name));
  if (isExplicit)
    return { kind: 'map', clock: head.clock, equations, definitions, settings, isExplicit };
  // The x of `f(x) =` is no index.
  const plain = equations.map((each): Headed => {
    const { form, name, inputs, clock: letter } = each.head;
    if (form !== 'term' || stated.includes(each)) return each;
    const other = inputs
      ? ({ form: 'call' } as const)
      : ({ form: 'name', name: name + letter } as const);
    return { ...each, head: { ...each.head, ...other, clock: undefined } };
  });
  return { kind, clock, equations: plain, definitions, settings, isExplicit };
}
