import { refuse } from './fault';
import { checkFixed, takeStep, takeSubscript } from './indices';
import { takeNumber } from './numbers';
import { closingOf, outermost, type Passage, Scanner, spanOf, spliced } from './passage';
import { before, type Option, put } from './remarks';
import { LETTER, LETTER_OR_DIGIT, LIST_SPELLINGS, spellName } from './spelling';
import { isChanging, type Token, type Vocabulary } from './vocabulary';
import { weighRun, type Word, wordAt } from './words';

type Piece = Omit<Token, 'position' | 'end'>;

const RUN = new RegExp(`${LETTER}+`, 'y');
const QUOTED = new RegExp(`"(${LETTER}${LETTER_OR_DIGIT}{0,23})"`, 'y');
// Read letter by letter these would pass for products.
const UNKNOWN_FUNCTION =
  /(?:erfc?|rand(?:om|n)?|sum|soma|int|integral|fact(?:orial)?|normal|heaviside|step|trunc|(?:arc?|a)(?:sinh|cosh|tanh)|coth|sech)(?= *\()/iy;
const KEYWORDS = new Map(
  Object.entries({
    if: 'if se when for para',
    else: 'else otherwise',
    and: 'and',
    mod: 'mod',
  }).flatMap(([keyword, spellings]) => spellings.split(' ').map((spelling) => [spelling, keyword])),
);
const INVERSES: Record<string, string> = { sin: 'arcsin', cos: 'arccos', tan: 'arctan' };

const sign = (text: string): Piece => ({ type: 'sign', text });

/** In `max(0,5, x)` one comma is decimal and one parts the values, which become semicolons. */
function withSeparators(side: Passage, { helpers }: Vocabulary): Passage {
  const calls = [...side.text.matchAll(new RegExp(`(${LETTER}+\\d*) *[([{]`, 'g'))];
  return calls.reduce((passage, { index, 0: all, 1: run }) => {
    const isList = [...LIST_SPELLINGS.keys()].some((name) => run.toLowerCase().endsWith(name));
    const takesSeveral = [...helpers].some(
      ([name, count]) => count > 1 && spellName(run).endsWith(name),
    );
    if (!isList && !takesSeveral) return passage;
    const start = index + all.length;
    const closing = closingOf(passage.text, start - 1);
    const inside = passage.text.slice(start, closing < 0 ? undefined : closing);
    const marks = outermost(inside, /[,;]/g).map((mark) => mark.index);
    const clear = marks.filter((at) => !/^\d,\d$/.test(inside.slice(at - 1, at + 2)));
    if (!clear.length && marks.length > 1)
      refuse('bad-arguments', spanOf(passage, index, start + inside.length));
    return (clear.length ? clear : marks).reduce(
      (result, at) => spliced(result, start + at, start + at + 1, ';'),
      passage,
    );
  }, side);
}

/** Splits one side of a statement. A run of letters is a product of known words. */
export function tokenise(side: Passage, vocabulary: Vocabulary): Token[] {
  const { variables, known, clock, head, remarks } = vocabulary;
  const scanner = new Scanner(withSeparators(side, vocabulary));
  const hasCases = /[<>=]/.test(side.text);
  const tokens: Token[] = [];
  let weighedUntil = 0;

  function readFunction(callee: string, from: number): Piece[] {
    const called = (text: string): Piece => ({ type: 'function', text });
    if (INVERSES[callee] && scanner.take(/\^(?:-1|[({]-1[)}])/y)) return [called(INVERSES[callee])];
    if (callee !== 'log') return [called(callee)];
    const base = scanner.take(new RegExp(`_(?:(\\d+|${LETTER})|\\{(\\d+|${LETTER})\\})`, 'y'));
    if (base) {
      const text = spellName(base[1] ?? base[2]);
      if (['10', '2', 'e'].includes(text)) return [called(text === 'e' ? 'ln' : `log${text}`)];
      return [called('log'), { type: /\d/.test(text) ? 'number' : 'name', text }];
    }
    const span = scanner.span(from);
    const gap = /[( ]/.test(side.text.charAt(scanner.at)) ? '' : ' ';
    remarks.ask('function', 'log', span, [
      ['natural', put(span, `ln${gap}`)],
      ['common', put(span, `log10${gap}`)],
    ]);
    return [called('ln')];
  }

  /** `asin(x)` is a program's arcsine, and a student's a·sin(x). */
  function readInverse(): Piece[] | undefined {
    const [all, callee] = scanner.peek(/a(sin|cos|tan)(?= *\()/y) ?? [];
    if (!all || known.has(all)) return undefined;
    const span = scanner.span(scanner.at, scanner.at + all.length);
    const options: Option[] = [
      ['product', put(span, `a ${callee}`)],
      ['inverse', put(span, INVERSES[callee])],
    ];
    const isInverse = callee === 'tan' && !known.has('a');
    remarks.ask('function', all, span, isInverse ? options.reverse() : options);
    if (!isInverse) return undefined;
    scanner.at += all.length;
    return [{ type: 'function', text: 'arctan' }];
  }

  /** `x2` is what a PDF leaves of x². */
  function askPower(base: string, from: number): void {
    const [digit] = scanner.peek(/[2-4](?![.,]?\d)/y) ?? [];
    if (!digit || !variables.includes(base)) return;
    const span = scanner.span(scanner.at, scanner.at + 1);
    remarks.ask('digit', base + digit, scanner.span(from, scanner.at + 1), [
      ['parameter', before(span, '_')],
      ['power', before(span, '^')],
    ]);
  }

  function readName(base: string, from: number): Piece[] {
    const power = isChanging(vocabulary, base)
      ? scanner.take(/\^(?:(\d+)|\{(\d+)\})(?=_)/y)
      : undefined;
    const raised: Piece[] = power
      ? [sign('^'), { type: 'number', text: power[1] ?? power[2] }]
      : [];
    const stepAfter = (name: string): number | undefined =>
      isChanging(vocabulary, name) ? takeStep(scanner, name, vocabulary) : undefined;
    const step = stepAfter(base);
    if (step !== undefined) return [{ type: 'name', text: base, step }, ...raised];
    if (power) refuse('bad-index', scanner.span(from, scanner.at + 1));
    askPower(base, from);
    const subscript = /\d$/.test(base) ? '' : takeSubscript(scanner, base, vocabulary);
    const text = base + subscript;
    const piece: Piece = { type: 'name', text, step: subscript ? stepAfter(text) : undefined };
    if (/^[a-z]+$/i.test(subscript)) piece.symbol = `${base}_${subscript}`;
    if (!isChanging(vocabulary, text) && text !== clock) {
      if (subscript === clock) remarks.note('fixed', scanner.span(from), text);
      checkFixed(scanner, from, vocabulary);
    }
    const odd = scanner.take(/_[({][^)}]*[)}]?/y);
    return odd ? refuse('bad-index', scanner.span(from)) : [piece];
  }

  function takeWord(): Word | undefined {
    const run = scanner.peek(RUN)?.[0];
    if (!run) return undefined;
    const isStart = scanner.at >= weighedUntil;
    weighedUntil = Math.max(weighedUntil, scanner.at + run.length);
    const word =
      (isStart && weighRun(scanner, vocabulary)) || wordAt(scanner, scanner.at, vocabulary)!;
    scanner.at += word.typed.length;
    return word;
  }

  function readLetters(from: number): Piece[] {
    const run = scanner.at >= weighedUntil ? scanner.peek(RUN)?.[0] : undefined;
    if (run && !known.has(run) && !isChanging(vocabulary, run)) {
      const keyword = KEYWORDS.get(run);
      const isCall = wordAt(scanner, from, vocabulary)!.isFunction;
      if (keyword && !isCall && (hasCases || keyword === 'mod' || run.length > 3)) {
        scanner.at += run.length;
        return [sign(keyword)];
      }
      if (scanner.take(UNKNOWN_FUNCTION)) refuse('unknown-function', scanner.span(from));
      const inverse = readInverse();
      if (inverse) return inverse;
    }
    if (head?.form === 'change' && scanner.take(new RegExp(`Δ *(?=${head.typed})`, 'y'))) {
      const [name, ...rest] = readLetters(scanner.at);
      return [{ ...name, isChange: true }, ...rest];
    }
    if (scanner.take(/Δ *t(?![a-z])/y))
      return [{ type: 'name', text: 'Deltat', symbol: 'Delta_t' }];
    const quoted = scanner.take(QUOTED);
    if (quoted) return readName(spellName(quoted[1]), from);
    const word = takeWord();
    if (word) return word.isFunction ? readFunction(word.text, from) : readName(word.text, from);
    scanner.take(/[^]/uy);
    return refuse('unknown-character', scanner.span(from));
  }

  function next(): Piece[] {
    const from = scanner.at;
    const last = tokens.at(-1);
    const isAfterValue = last && (last.type !== 'sign' || /[)\]}]/.test(last.text));
    if (isAfterValue && scanner.take(/,/y)) return [sign(',')];
    const value = takeNumber(scanner, vocabulary);
    if (value !== undefined) return [{ type: 'number', text: String(value) }];
    const [mark] = scanner.take(/[<>]=?|==|[-+*/:^()[\]{}|,;%]/y) ?? [];
    return mark ? [sign(mark === ':' ? '/' : mark)] : readLetters(from);
  }

  for (;;) {
    const isSpaced = !!scanner.take(/ +/y);
    const from = scanner.at;
    if (from === side.text.length) return tokens;
    const pieces = next();
    tokens.push(
      ...pieces.map((piece, i) => ({ ...piece, ...scanner.span(from), isSpaced: isSpaced && !i })),
    );
  }
}
