import { GREEK } from '../symbols';
import { refuse } from './fault';
import { type Passage, replaced, spanOf } from './passage';
import type { Remarks } from './remarks';
import { DOT, LETTER, NAME, spellName } from './spelling';
import type { Statement } from './statements';

/** What the left side of a statement names, as far as it shows by itself. */
export interface Head {
  /** `rate` is a derivative, `term` has an index in a letter, and `point` one that is a number. */
  form: 'none' | 'name' | 'rate' | 'change' | 'term' | 'call' | 'point';
  name: string;
  /** The name as it was typed. */
  typed: string;
  /** The letter of the index, or of the derivative. */
  clock?: string;
  /** The 1 of n + 1, the order of a derivative, or the number of a point. */
  step: number;
  /** The order of a derivative at a point, as in x′(0). */
  order?: number;
  inputs?: string[];
  /** The side holds more than this, and has to be solved for it. */
  isEntangled?: boolean;
  /** The index has no brackets (`u_n+1`), or not even an underscore (`un+1`). */
  looseness?: 'unbraced' | 'glued';
  /** It is a prime, which may also mean the next generation. */
  isPrime?: boolean;
}

export interface Headed extends Statement {
  head: Head;
}

const CLOCK = `tau|${LETTER}`;
const ORDER = '(?:\\^\\{?(\\d)\\}?)?';
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);

const LEIBNIZ = new RegExp(
  `d${ORDER} *(${NAME})(?:\\((?:${CLOCK})\\))? */ *d *(${CLOCK})(?:\\^\\{?\\d\\}?)?(?!${LETTER})`,
  'g',
);
const OPERATOR = new RegExp(
  `^\\(?d${ORDER} */ *d(${CLOCK})(?:\\^\\{?\\d\\}?)?\\)? *[([]? *(${NAME})(?:\\(\\2\\))? *[)\\]]?$`,
  'g',
);
const RUN_TOGETHER = new RegExp(`^(?:d_?(${NAME})[_.]?dt|(${NAME})_?dot)$`, 'g');
const RATE = whole(`(${NAME})([${DOT}']+)(?:\\((${CLOCK})\\))?`);
const POINT = whole(`(${NAME})([${DOT}']*)(?:[([]|_[({])(-?\\d+(?:[.,]\\d+)?)[)\\]}]`);
const TERM = whole(
  `(${NAME})(?:_?[([{](${LETTER})([+-]\\d+)?[)\\]}]|(_?)([ntki])([+-]\\d+)|_([ntki]))`,
);
const CALL = whole(`(${NAME})\\((${NAME}(?:[,;]${NAME}){0,5})\\)`);
const PLAIN = whole(NAME);
const LAST_LETTER = `(?:${[...GREEK.keys()].join('|')}|${LETTER})(?:_?\\d{1,3})?`;
const RATES = new RegExp(`("${LETTER}[^"]*"|${LAST_LETTER})([${DOT}']+)(?:\\((${CLOCK})\\))?`, 'g');
const TERMS = new RegExp(
  `(^${LETTER}{1,12}|${LAST_LETTER})_?[([{] *([ntki]) *([+-] *\\d+)? *[)\\]}]`,
  'g',
);
const CHANGE = new RegExp(`Δ *(${LETTER}+?\\d*)(?:_?[([{]?([ntk])[)\\]}]?)?(?!${LETTER}|\\d)`);

const dotted = (name: string, order = '1'): string =>
  ` "${spellName(name)}"${DOT.repeat(Math.max(1, +order))}`;

/** Every way to write a derivative as `"x"˙`. `accepts` is told each name and clock. */
function withDots(side: Passage, accepts: (name: string, clock: string) => boolean): Passage {
  const rewrite = (name: string, clock: string, order?: string): string | undefined =>
    accepts(spellName(name), spellName(clock)) ? dotted(name, order) : undefined;
  let passage = replaced(side, OPERATOR, ([, order, clock, name]) => rewrite(name, clock, order));
  passage = replaced(passage, RUN_TOGETHER, ([, name, other]) => rewrite(name ?? other, 't'));
  return replaced(passage, LEIBNIZ, ([, order, name, clock]) => rewrite(name, clock, order));
}

const named = (form: Head['form'], typed: string, step = 0): Head => ({
  form,
  name: spellName(typed),
  typed: typed.replaceAll('"', ''),
  step,
});

function simpleHead(left: string): Head | undefined {
  const rate = RATE.exec(left);
  if (rate) {
    const clock = rate[3] && spellName(rate[3]);
    return { ...named('rate', rate[1], rate[2].length), clock, isPrime: rate[2] === "'" };
  }
  const point = POINT.exec(left);
  if (point && (point[2] || !left.endsWith('}'))) {
    return {
      ...named('point', point[1], Number(point[3].replace(',', '.'))),
      order: point[2].length,
    };
  }
  const term = TERM.exec(left);
  if (term) {
    const [, name, letter, step, underscore, looseLetter, looseStep, lowered] = term;
    const clock = spellName(letter ?? looseLetter ?? lowered);
    const looseness = letter ? undefined : underscore === '' ? 'glued' : 'unbraced';
    const inputs = left.endsWith(')') ? [clock] : undefined;
    return { ...named('term', name, Number(step ?? looseStep ?? 0)), clock, looseness, inputs };
  }
  const call = CALL.exec(left);
  if (call) return { ...named('call', call[1]), inputs: call[2].split(/[,;]/).map(spellName) };
  if (point && +point[3] < 0) return { ...named('point', point[1], +point[3]), order: 0 };
  return PLAIN.test(left) ? named('name', left) : undefined;
}

/** The highest derivative or the latest term of a side such as `x″ + x` or `P(t+1) − P(t)`. */
function entangledHead(side: string): Head | undefined {
  const heads = [
    ...[...side.matchAll(RATES)].map(([, name, marks, clock]) => ({
      ...named('rate', name, marks.length),
      clock: clock && spellName(clock),
    })),
    ...[...side.matchAll(TERMS)].map(([, name, clock, step = '0']) => ({
      ...named('term', name, Number(step.replaceAll(' ', ''))),
      clock,
    })),
  ];
  const rates = heads.filter(({ form }) => form === 'rate');
  const [highest] = (rates.length ? rates : heads).sort((a, b) => b.step - a.step);
  return highest && { ...highest, isEntangled: true };
}

function headed(statement: Statement, remarks: Remarks): Headed {
  if (!statement.left) return { ...statement, head: named('none', '') };
  let clock: string | undefined;
  let left = withDots(statement.left, (_, letter) => !!(clock = letter));
  const change = CHANGE.exec(left.text);
  if (change) {
    left = replaced(left, /\/ *Δ *[tn]/g, ({ index, 0: all }) => {
      remarks.note('unit-step', spanOf(left, index + 1, index + all.length), 'Δt');
      clock = all.at(-1);
      return '';
    });
    const head = { ...named('change', change[1], 1), clock: change[2] ?? clock, isEntangled: true };
    return { ...statement, left, head };
  }
  // With a space in it, `r x` is not the name `rx`.
  const isSeveral = new RegExp(`${LETTER} +"?${LETTER}`).test(left.text);
  const [simple, entangled] = [simpleHead(left.text.replaceAll(' ', '')), entangledHead(left.text)];
  const head = isSeveral ? (entangled ?? simple) : (simple ?? entangled);
  if (head) return { ...statement, left, head: { ...head, clock: clock ?? head.clock } };
  const right = withDots(statement.right, (_, letter) => !!(clock = letter));
  const other = entangledHead(right.text) ?? refuse('bad-left-side', spanOf(statement.left));
  return {
    ...statement,
    left: right,
    right: left,
    head: { ...other, clock: clock ?? other.clock },
  };
}

/** Each statement with its head, and with the derivatives on either side written as dots. */
export function readHeads(statements: readonly Statement[], remarks: Remarks): Headed[] {
  const all = statements.map((statement) => headed(statement, remarks));
  const isKnown = (name: string, letter: string): boolean =>
    all.some(
      ({ head }) => head.form === 'rate' && head.name === name && (head.clock ?? 't') === letter,
    );
  return all.map((each) => ({ ...each, right: withDots(each.right, isKnown) }));
}
