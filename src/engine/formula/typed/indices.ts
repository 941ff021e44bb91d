import { GREEK } from '../symbols';
import { refuse } from './fault';
import type { Scanner } from './passage';
import { before, type Option, put } from './remarks';
import { DOT, LETTER, LETTER_OR_DIGIT, spellName } from './spelling';
import { isChanging, type Vocabulary } from './vocabulary';
import { USUAL_SUBSCRIPT, wordAt } from './words';

const BRACED = new RegExp(
  `_\\{ *(${LETTER_OR_DIGIT}{1,12}(?:, *${LETTER_OR_DIGIT}{1,3})?) *\\}`,
  'y',
);
const LOWERED = new RegExp(`_(${LETTER}{1,16})(\\d*)`, 'y');
const MARKS = new RegExp(`['${DOT}]+`, 'y');
const A_STEP = new RegExp(`([+-]\\d)(?![.,]?\\d|${LETTER}|[(^*/])`, 'y');

const patternOf = (clock: string): string =>
  GREEK.has(clock) ? `(?:${clock}|${GREEK.get(clock)})` : clock;

/** `(n−1)`, `_{n+2}`, `[1+n]`. */
const bracketed = (clock: string): RegExp =>
  new RegExp(
    `( *)(_?)[([{] *(?:${patternOf(clock)} *(?:([+-]) *(\\d{1,3}))?|(\\d) *\\+ *${patternOf(clock)}) *[)\\]}]`,
    'y',
  );

const stepOf = ([, , , sign = '+', size = '0', first]: RegExpExecArray): number =>
  Number(first ?? sign + size) + 0;

const indexText = (clock: string, step: number): string =>
  step ? `_{${clock}${step > 0 ? '+' : ''}${step}}` : `_{${clock}}`;

function takeBracketed(scanner: Scanner, name: string, vocabulary: Vocabulary): number | undefined {
  const { clock, kind, head, helpers, remarks } = vocabulary;
  const match = scanner.peek(bracketed(clock!));
  if (!match) return undefined;
  const [all, spaces, underscore] = match;
  const step = stepOf(match);
  const span = scanner.span(scanner.at, scanner.at + all.length);
  if (step && !underscore && !helpers.get(name)) {
    if (kind === 'flow') {
      if (step < 0 && !spaces && clock === 't') refuse('delay', span, [before(span, '·')]);
      return undefined;
    }
    if (spaces) {
      if (step >= (head?.step ?? 1)) return undefined;
      remarks.ask('index', span.position, span, [
        ['index', put(span, indexText(clock!, step))],
        ['product', put(span, `·${all.trim()}`)],
      ]);
    }
  }
  scanner.at += all.length;
  return step;
}

/** `u_n`, `un`, and the `un-1` that is left when a subscript is pasted as plain text. */
function takeLoose(scanner: Scanner, name: string, vocabulary: Vocabulary): number | undefined {
  const { clock, kind, head, known, remarks } = vocabulary;
  const from = scanner.at;
  const lowered = scanner.peek(LOWERED);
  const word = wordAt(scanner, from + (lowered ? 1 : 0), vocabulary);
  if (!word || word.text !== clock || word.isFunction) return undefined;
  if (
    lowered &&
    (USUAL_SUBSCRIPT.test(lowered[1]) || (lowered[1].length > 1 && known.has(name + lowered[1])))
  ) {
    return undefined;
  }
  if (!lowered && kind === 'flow' && clock !== 't') return undefined;
  scanner.at += word.typed.length + (lowered ? 1 : 0);
  const index = scanner.span(from);
  if (!lowered && head?.looseness !== 'glued') {
    remarks.ask('index', clock, scanner.span(Math.max(0, from - 1)), [
      ['index', put(index, kind === 'flow' ? '' : `(${clock})`)],
      ['product', before(index, '·')],
    ]);
  }
  const written = kind === 'map' && head?.looseness && scanner.peek(A_STEP)?.[0];
  const step = Number(written);
  if (!written || step >= head.step) return 0;
  const span = scanner.span(from, scanner.at + written.length);
  const options: Option[] = [
    ['index', put(span, indexText(clock, step))],
    ['sum', put(span, `${indexText(clock, 0)} ${written[0]} ${written[1]}`)],
  ];
  const isSum = head.step === 1;
  // Where u(n) is being found, it cannot be what is meant.
  if (head.step > 0) remarks.ask('index', span.position, span, isSum ? options.reverse() : options);
  if (isSum) return 0;
  scanner.at += written.length;
  return step;
}

/** The time or the derivative that follows something that changes, if one does. */
export function takeStep(
  scanner: Scanner,
  name: string,
  vocabulary: Vocabulary,
): number | undefined {
  const { clock, kind, head } = vocabulary;
  const marks = kind === 'flow' || head?.isPrime ? scanner.take(MARKS)?.[0].length : undefined;
  if (!clock) return marks;
  if (marks) {
    scanner.take(new RegExp(`\\(${patternOf(clock)}\\)`, 'y'));
    return marks;
  }
  const from = scanner.at;
  const step = takeBracketed(scanner, name, vocabulary) ?? takeLoose(scanner, name, vocabulary);
  if (kind === 'flow' && step && !vocabulary.helpers.get(name)) refuse('delay', scanner.span(from));
  if (step !== undefined || vocabulary.helpers.get(name)) return step;
  const letter = patternOf(clock);
  const other =
    kind === 'map'
      ? `${letter} *[-+/] *Δ?${LETTER}|\\d *${letter}|${letter} */ *\\d`
      : 't *- *(?:τ|tau|T)';
  const odd = scanner.peek(new RegExp(`[([] *(?:${other}) *[)\\]]`, 'y'));
  if (!odd) return undefined;
  const span = scanner.span(from, from + odd[0].length);
  return refuse(kind === 'map' ? 'bad-index' : 'delay', span, [before(span, '·')]);
}

/** How many of the letters after an underscore a reader would take as lowered. */
function loweredLength(
  scanner: Scanner,
  name: string,
  run: string,
  vocabulary: Vocabulary,
): number {
  const start = scanner.at + 1;
  const { text } = scanner.passage;
  for (let length = run.length; length > 0; length--) {
    const whole = name + spellName(run.slice(0, length));
    if (vocabulary.known.has(whole) || isChanging(vocabulary, whole)) return length;
  }
  const least = USUAL_SUBSCRIPT.exec(run)?.[0].length ?? (GREEK.has(run) ? run.length : 1);
  for (let length = least; length < run.length; length++) {
    const next = wordAt(scanner, start + length, vocabulary)!;
    const following = text.charAt(start + length + next.typed.length);
    const isNewCase = /[a-z][^a-z]/.test(run.slice(length - 1, length + 1));
    if (isNewCase || following === '_') return length;
    if (next.isFunction ? /[( ]/.test(following) : next.text === 'e' && following === '^')
      return length;
  }
  const rest = [...run.slice(least)];
  if (!rest.length || !rest.every((letter) => isChanging(vocabulary, spellName(letter))))
    return run.length;
  const span = scanner.span(scanner.at, start + run.length);
  vocabulary.remarks.ask(
    'subscript',
    name + run,
    scanner.span(Math.max(0, scanner.at - 1), start + run.length),
    [
      ['product', put(span, `_{${run.slice(0, least)}}${rest.join('')}`)],
      ['name', put(span, `_{${run}}`)],
    ],
  );
  return least;
}

/** The subscript that is part of a name, as in `K1`, `T_h` and `W_{AA}`; or nothing. */
export function takeSubscript(scanner: Scanner, name: string, vocabulary: Vocabulary): string {
  const plain = scanner.take(/_?(\d+)/y) ?? scanner.take(BRACED);
  if (plain) return spellName(plain[1]);
  const [, run, digits] = scanner.peek(LOWERED) ?? [];
  if (!run) return '';
  const length = loweredLength(scanner, name, run, vocabulary);
  const subscript = length < run.length ? run.slice(0, length) : run + digits;
  scanner.at += 1 + subscript.length;
  return spellName(subscript);
}

/** Speaks up where a fixed number is written as if it changed, as in `r(t)` or `y_{n-1}`. */
export function checkFixed(scanner: Scanner, from: number, vocabulary: Vocabulary): void {
  const { clock, kind, variables, remarks } = vocabulary;
  const timed = clock && scanner.peek(bracketed(clock));
  if (timed && !timed[1]) {
    const span = scanner.span(from, scanner.at + timed[0].length);
    if (timed[2] || !stepOf(timed)) refuse('no-equation', span);
    if (kind === 'map') remarks.note('not-a-function', span);
  }
  const applied = scanner.peek(new RegExp(`\\((${LETTER}+)\\)`, 'y'));
  if (applied && variables.includes(spellName(applied[1]))) {
    remarks.note('not-a-function', scanner.span(from, scanner.at + applied[0].length));
  }
  if (scanner.take(MARKS)) refuse('no-equation', scanner.span(from));
}
