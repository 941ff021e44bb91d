import { GREEK } from '../symbols';
import { refuse } from './fault';
import { closingOf, type Passage, replaced, spanOf, spliced } from './passage';
import { CALL_SPELLINGS, DOT, FUNCTION_SPELLINGS, LIST_SPELLINGS } from './spelling';

const COMMANDS = new Map([
  ...GREEK,
  ...Object.entries({
    '*': 'cdot times ast',
    '/': 'div',
    '<=': 'le leq leqslant',
    '>=': 'ge geq geqslant',
    '<': 'lt',
    '>': 'gt',
    '|': 'vert lvert rvert mid',
    '⌊': 'lfloor',
    '⌋': 'rfloor',
    '⌈': 'lceil',
    '⌉': 'rceil',
    '→': 'to mapsto rightarrow',
    '∧': 'wedge land',
    '∀': 'forall',
    '∈': 'in',
    '…': 'dots ldots cdots',
    "'": 'prime',
    ' mod ': 'bmod mod pmod',
    ' ': 'quad qquad displaystyle textstyle nonumber',
    d: 'partial',
    l: 'ell',
    ε: 'varepsilon',
    φ: 'varphi',
    θ: 'vartheta',
  }).flatMap(([sign, names]) => names.split(' ').map((name) => [name, sign] as const)),
]);

const isFunction = (name: string): boolean =>
  [FUNCTION_SPELLINGS, CALL_SPELLINGS, LIST_SPELLINGS].some((words) => words.has(name));

/** The end of the argument that starts at `from`: a group in braces, or one character. */
function argumentEnd(passage: Passage, from: number): number {
  const { text } = passage;
  const start = from + text.slice(from).search(/[^ ]|$/);
  if (start === text.length) refuse('expected-value', spanOf(passage, start));
  const last = text[start] === '{' ? closingOf(text, start) : start;
  return last < 0 ? refuse('expected-closing', spanOf(passage, text.length)) : last + 1;
}

/** Rewrites each command that `pattern` finds, the innermost first. */
function fromLast(
  passage: Passage,
  pattern: RegExp,
  rewrite: (passage: Passage, match: RegExpExecArray, end: number) => Passage,
): Passage {
  return [...passage.text.matchAll(pattern)].reduceRight(
    (result, match) => rewrite(result, match, match.index + match[0].length),
    passage,
  );
}

/** Adds to the end of an argument, as if it were typed with its last character. */
const extended = (passage: Passage, end: number, text: string): Passage =>
  spliced(passage, end - 1, end, passage.text[end - 1] + text);

function withoutFraction(passage: Passage, { index }: RegExpExecArray, start: number): Passage {
  const middle = argumentEnd(passage, start);
  const end = argumentEnd(passage, middle);
  const [top, bottom] = [passage.text.slice(start, middle), passage.text.slice(middle, end)];
  const isRate = [top, bottom].every((part) => /^ *\{ *[dΔ][^-+*/]*\}$/.test(part));
  if (isRate && /^ *\{ *[dΔ] *(.|tau)(\^\{?\d\}?)? *\}$/.test(bottom)) {
    const bare = (part: string): string => part.trim().slice(1, -1);
    return spliced(passage, index, end, ` ${bare(top)}/${bare(bottom)} `);
  }
  return spliced(extended(extended(passage, end, '}'), middle, '/'), index, start, '{');
}

function withoutRoot(passage: Passage, match: RegExpExecArray, start: number): Passage {
  const degree = match.at(1);
  const end = argumentEnd(passage, start);
  const name = !degree ? 'sqrt' : degree === '3' ? 'cbrt' : '';
  const closed = extended(passage, end, name ? '}' : `^{1/${degree}}}`);
  return spliced(closed, match.index, start, name ? `{${name} ` : '{');
}

/** After an =, the rows are the cases of one rule; otherwise they are the lines of a system. */
function withoutCases(passage: Passage, { index }: RegExpExecArray, start: number): Passage {
  const end = start + passage.text.slice(start).search(/\\end\{|$/);
  if (!/= *$/.test(passage.text.slice(0, index))) return passage;
  const named = /^[& ,]*(if|se|for|para|when|otherwise|else|senão|caso)/;
  return replaced(passage, /\n|\\\\|&/g, ({ 0: sign, index: at }) => {
    if (at < start || at >= end) return undefined;
    if (sign !== '&') return sign === '\n' ? ' ' : ' , ';
    return named.test(passage.text.slice(at)) ? ' ' : ' if ';
  });
}

/** Pasted LaTeX as the plain text that it stands for. Only the commands named here are known. */
export function withoutLatex(typed: Passage): Passage {
  let passage = replaced(typed, /\{,\}/g, ',');
  passage = replaced(passage, /\$/g, '');
  if (!passage.text.includes('\\')) return passage;
  const fonts = /\\(?:math(?:rm|it|bf|sf|cal|bb)|text(?:rm|it)?|mbox|operatorname) *\{([^{}]*)\}/g;
  passage = replaced(passage, fonts, ([, inner]) => inner);
  passage = fromLast(passage, /\\begin\{d?cases\}/g, withoutCases);
  passage = replaced(passage, /\\(?:begin|end)\{[a-z]+\*?\}(?:\{[lcr]+\})?|&/g, ' ');
  passage = replaced(passage, /\\\\(?:\[\w+\])?/g, '\n');
  passage = replaced(passage, /\\left *\\\{(?=[^]*\\right *\.)|\\(?:left|right) *\./g, ' ');
  passage = replaced(
    passage,
    /\\(?:left|right|[bB]igg?[lr]?)(?![a-z]) *([()[\]|]?)/g,
    ([, sign]) => sign,
  );
  passage = replaced(passage, /\\([^a-zA-Z])/g, ([, sign]) =>
    '{}%_|'.includes(sign) ? sign : ' ',
  );
  passage = replaced(passage, /\^ *(?:\\prime|\{((?:\\prime *)+)\})/g, ([all]) =>
    "'".repeat(all.split('prime').length - 1),
  );
  passage = replaced(passage, /\\([a-zA-Z]+)/g, ([, name]) =>
    name === 'sqrt'
      ? undefined
      : (COMMANDS.get(name) ?? (isFunction(name) ? ` ${name}` : undefined)),
  );
  passage = replaced(
    passage,
    /\\(d?)dot *(?:\{((?:[^{}]|\{\w*\})*)\}|(\S))(_\w|_\{\w+\})?/g,
    (match) => {
      const [, second, group, letter, subscript = ''] = match;
      return ` ${group ?? letter}${subscript}${second ? DOT + DOT : DOT}`;
    },
  );
  passage = fromLast(passage, /\\sqrt(?: *\[ *(\w+) *\])?|\\[dtc]?frac/g, (result, match, start) =>
    (match[0].endsWith('frac') ? withoutFraction : withoutRoot)(result, match, start),
  );
  const unknown = /\\[a-zA-Z]*/.exec(passage.text);
  if (!unknown) return passage;
  return refuse(
    'unknown-command',
    spanOf(passage, unknown.index, unknown.index + unknown[0].length),
  );
}
