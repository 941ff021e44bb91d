import { GREEK } from '../symbols';
import { closingOf, outermost, type Scanner } from './passage';
import { type Option, put } from './remarks';
import {
  CALL_SPELLINGS,
  FUNCTION_SPELLINGS,
  LETTER,
  LIST_SPELLINGS,
  NOT_LETTER,
  spellName,
} from './spelling';
import { isChanging, type Vocabulary } from './vocabulary';

/** The least part of a run of letters: a letter, a known name or a function. */
export interface Word {
  typed: string;
  /** In its standard spelling. */
  text: string;
  isFunction: boolean;
}

const RUN = new RegExp(`${LETTER}+`, 'y');
const RUN_AND_DIGITS = new RegExp(`${LETTER}{1,24}(?:1p|\\d+)?`, 'y');
/** Subscripts that are words. */
export const USUAL_SUBSCRIPT = /^(?:max|min|crit|opt|total|tot|init|eff|ext|env|amb|eq|out|off|in)/;

function functionAt(typed: string, text: string, end: number): string | undefined {
  const opening = end + text.slice(end).search(/[^ ]|$/);
  if (!/[([{]/.test(text.charAt(opening))) return FUNCTION_SPELLINGS.get(typed);
  // A calculator writes LN(x).
  const name = /^[A-Z]+[a-z]*\d*$/.test(typed) ? typed.toLowerCase() : typed;
  const single = FUNCTION_SPELLINGS.get(name) ?? CALL_SPELLINGS.get(name);
  if (single || !LIST_SPELLINGS.has(name)) return single;
  const closing = closingOf(text, opening);
  const inside = text.slice(opening + 1, closing < 0 ? undefined : closing);
  const standsAlone = !new RegExp(LETTER).test(text.charAt(end - typed.length - 1));
  const isCall = outermost(inside, /[,;]/g).length > 0 || (standsAlone && /^m(in|ax)$/.test(name));
  return isCall ? LIST_SPELLINGS.get(name) : undefined;
}

/** The longest known word that starts at `at`, or else one letter. */
export function wordAt(scanner: Scanner, at: number, vocabulary: Vocabulary): Word | undefined {
  const run = scanner.peek(RUN_AND_DIGITS, at)?.[0] ?? '';
  for (let length = run.length; length > 0; length--) {
    const typed = run.slice(0, length);
    const text = spellName(typed);
    if (/\d\d/.test(run.slice(length - 1, length + 1))) continue;
    const callee = functionAt(typed, scanner.passage.text, at + length);
    const isKnown = isChanging(vocabulary, text) || vocabulary.known.has(text);
    if (callee && !(isKnown && !LIST_SPELLINGS.has(typed)))
      return { typed, text: callee, isFunction: true };
    if (isKnown || GREEK.has(typed) || length === 1) return { typed, text, isFunction: false };
  }
  return undefined;
}

/** The words of the run ahead that could together be one name. */
function wordsAhead(scanner: Scanner, vocabulary: Vocabulary): Word[] {
  const end = scanner.at + scanner.peek(RUN)![0].length;
  const words: Word[] = [];
  for (let at = scanner.at; at < end; at += words.at(-1)!.typed.length) {
    words.push(wordAt(scanner, at, vocabulary)!);
  }
  const last = words.at(-1)!;
  if (
    last.isFunction ||
    (last.text === 'e' && scanner.passage.text[end] === '^' && words.length < 5)
  )
    words.pop();
  // The N of `birthN`.
  const isLowered = /^.[a-z]{2}/.test(words.map(({ typed }) => typed).join(''));
  while (
    isLowered &&
    words.length &&
    /^[A-Z]/.test(words.at(-1)!.typed) &&
    isChanging(vocabulary, words.at(-1)!.text)
  ) {
    words.pop();
  }
  return words;
}

function looksLikeName(words: readonly Word[], vocabulary: Vocabulary): boolean {
  const run = words.map(({ typed }) => typed).join('');
  const isCounted = ({ text }: Word, i: number): boolean =>
    text === (vocabulary.clock ?? 't') &&
    i > 0 &&
    (isChanging(vocabulary, words[i - 1].text) || (i === words.length - 1 && i < 3));
  const isFree = (word: Word, i: number): boolean =>
    !word.isFunction &&
    !isChanging(vocabulary, word.text) &&
    word.text !== 'pi' &&
    !isCounted(word, i);
  const free = words.filter(isFree);
  if (['cost', 'dt'].includes(run) || /^.(max|min)$/.test(run)) return true;
  const callee = words.findIndex(({ isFunction }) => isFunction);
  if (callee >= 0)
    return words.slice(callee).some((word) => free.includes(word) && /^[a-z]$/.test(word.typed));
  const standsAlone = ({ typed }: Word): boolean =>
    new RegExp(`(?:^|${NOT_LETTER})${typed}(?!${LETTER}|_)`).test(vocabulary.text);
  if (free.every((word) => word.typed.length > 1 || standsAlone(word))) return false;
  // A coefficient goes before its variable, so the a of `Ta` may be a subscript.
  if (/^[A-Z][a-z]$/.test(run)) return free.includes(words[1]);
  if (free.length < words.length)
    return free.length >= 3 && /^[A-Za-z][a-z]*[aeiou][a-z]*$|^[aeiou][a-z]+$/.test(run);
  // Whoever writes some products with a sign writes them all so.
  return words.length >= 3 || vocabulary.text.includes('*') || /^[^a-z][a-z]$/.test(run);
}

function asProduct(words: readonly Word[]): string {
  const [first, ...rest] = words;
  if (!rest.length) return first.typed;
  return first.isFunction
    ? `${first.typed}(${asProduct(rest)})`
    : `${first.typed}·${asProduct(rest)}`;
}

/**
 * Asks whether the run of letters ahead is one name, as `birth` may be, or a product. Gives the
 * name if that is the likelier.
 */
export function weighRun(scanner: Scanner, vocabulary: Vocabulary): Word | undefined {
  const words = wordsAhead(scanner, vocabulary);
  if (words.length < 2 || !looksLikeName(words, vocabulary)) return undefined;
  const typed = words.map((word) => word.typed).join('');
  const end = scanner.at + typed.length;
  const span = scanner.span(scanner.at, end);
  const [{ typed: first }] = words;
  const tail = typed.slice(first.length);
  const isShort =
    (words.length <= 3 && !words[0].isFunction && typed !== 'dt') || USUAL_SUBSCRIPT.test(tail);
  const hasSubscript = /[_\d]/.test(scanner.passage.text.charAt(end));
  const isLowered = isShort && !hasSubscript;
  const options: Option[] = [
    ['product', put(span, asProduct(words))],
    ['name', put(span, isLowered ? `${first}_{${tail}}` : `"${typed}"`)],
  ];
  // A link that has a value for every letter was made with the product.
  const hasValues = words.every(
    ({ isFunction, text }) =>
      isFunction ||
      text === 'pi' ||
      isChanging(vocabulary, text) ||
      [...vocabulary.known].some(
        (name) => name === text || (hasSubscript && name.startsWith(text)),
      ),
  );
  const isName =
    !hasValues && (typed.length >= 4 || words.some(({ text }) => text === vocabulary.clock));
  vocabulary.remarks.ask('word', typed, span, isName ? options.reverse() : options);
  return isName ? { typed, text: spellName(typed), isFunction: false } : undefined;
}
