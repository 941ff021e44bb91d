import { GREEK } from '../symbols';

const GREEK_NAMES = new Map([...GREEK].map(([name, letter]) => [letter, name]));

/** `μ_0` as `mu0`. */
export const spellName = (typed: string): string =>
  typed.replace(/[_{}", ]/g, '').replace(/[^ -~]/g, (letter) => GREEK_NAMES.get(letter) ?? letter);

const LETTERS = `A-Za-z${[...GREEK.values()].join('')}`;
export const LETTER = `[${LETTERS}]`;
export const LETTER_OR_DIGIT = `[${LETTERS}\\d]`;
export const NOT_LETTER = `[^${LETTERS}]`;
/** The pattern of a name whose end is shown by what follows it. */
export const NAME = `"?${LETTER}{1,12}?"?(?:_?\\d{1,4}|_\\{${LETTER_OR_DIGIT}{1,8}\\}|_${LETTER_OR_DIGIT}{1,8}?)??`;
/** Marks a derivative that can be nothing else, where a prime might be the next generation. */
export const DOT = '˙';

const spelled = (same: string, others: Record<string, string>): ReadonlyMap<string, string> =>
  new Map([...same.split(' ').map((name) => [name, name] as const), ...Object.entries(others)]);

/** Functions that need no brackets, as in `sen 2x`. */
export const FUNCTION_SPELLINGS = spelled(
  'exp expm1 ln log log1p log10 log2 sqrt cbrt abs sin cos tan sinh cosh tanh arcsin arccos arctan',
  {
    ...{ sen: 'sin', tg: 'tan', senh: 'sinh', tgh: 'tanh', raiz: 'sqrt', cotg: 'cot' },
    ...{ arcsen: 'arcsin', arctg: 'arctan' },
  },
);

/** Functions only before a bracket: elsewhere their letters are likelier part of a name. */
export const CALL_SPELLINGS = spelled('floor ceil round sign cot sec csc', {
  ...{ sgn: 'sign', sinal: 'sign', ceiling: 'ceil', cosec: 'csc', fabs: 'abs' },
});

/** Functions only before a bracket that holds several values. */
export const LIST_SPELLINGS = spelled('min max mod pow if when unless below atMost', {
  ...{ minimum: 'min', maximum: 'max', pmin: 'min', pmax: 'max', power: 'pow', resto: 'mod' },
  ...{ se: 'if', ifelse: 'if', where: 'if' },
});

/** The letters of a text that are not in the name of a function or of a Greek letter. */
export const withoutWords = (text: string): string => text.replace(WORDS, ' ');

const WORDS = new RegExp(
  [FUNCTION_SPELLINGS, CALL_SPELLINGS, GREEK]
    .flatMap((words) => [...words.keys(), 'min', 'max'])
    .sort((a, b) => b.length - a.length)
    .join('|'),
  'g',
);
