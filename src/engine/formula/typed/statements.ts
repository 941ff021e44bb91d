import { outermost, type Passage, replaced, sliceOf, spanOf, trimmed } from './passage';
import type { Remarks } from './remarks';
import { LETTER } from './spelling';

/** One thing that the text says. */
export interface Statement {
  whole: Passage;
  left?: Passage;
  right: Passage;
  isArrow?: boolean;
  /** It comes from a chain, such as `dS/dt = f(S) = …`, and may only be another name for the rest. */
  isChained?: boolean;
}

const CASE_WORD = /(?:^|[^a-z])(?:if|se|when|else|otherwise)(?![a-z])/;
const LINK = '(?:and|e|with|com|where|onde|sendo)';
const A_LEFT_SIDE = `"?${LETTER}+"?\\d*(?:_\\w+|_?[({[][^=\\n)}\\]]{1,12}[)}\\]])?[^ =,;<>\\n]{0,8} *=`;
const BREAK = new RegExp(
  `\\n|;|(?:, *| +)${LINK} +(?=${A_LEFT_SIDE})|, *(?=(?:${LETTER}|[ "])[^=,;<>\\n]*=(?!=))`,
  'g',
);
const OPENING_LINK = new RegExp(`^(?:${LINK} +(?=${A_LEFT_SIDE})|\\{(?=[^}]*=))`, 'g');
/** As in `∀n∈ℕ`, `para n ≥ 1` and `n = 0, 1, 2, …`. */
const FOR_EVERY =
  /(?:^|[, ]) *\(?(?:(?:for(?: all| every| each)?|para(?: todo(?: o)?| qualquer)?|se|if|com|with|∀) *)?[ntk] *(?:>=? *[0-3]|∈ *\S+|= *\d *, *\d *,[\d, ]*(?:…|\.{2,3}))\)?$/;

/** Whether a line goes on from the one before: after a sign, or as a further case. */
function goesOn(previous: string, line: string): boolean {
  if (/[-+*/]$/.test(previous)) return !line.includes('=');
  const isOpen = /[<>]|==/.test(previous) && !/else|otherwise/.test(previous);
  return (
    isOpen && CASE_WORD.test(previous) && CASE_WORD.test(line) && !/(^|[^<>=])=(?!=)/.test(line)
  );
}

function linesOf(passage: Passage): Passage[] {
  const { text } = passage;
  const stretches: [from: number, to: number][] = [];
  let from = 0;
  for (const { index, 0: sign } of [...outermost(text, BREAK), { index: text.length, 0: '' }]) {
    const [last, line] = [stretches.at(-1), text.slice(from, index).trim()];
    if (last && line && goesOn(text.slice(...last).trim(), line)) last[1] = index;
    else if (line) stretches.push([from, index]);
    from = index + sign.length;
  }
  return stretches.map((stretch) => {
    const line = trimmed(sliceOf(passage, ...stretch));
    const joined = replaced(line, /\n/g, CASE_WORD.test(line.text) ? ' , ' : ' ');
    return trimmed(replaced(joined, OPENING_LINK, ''));
  });
}

/** As in `Prey: x′ = …`. */
function withoutLabel(line: Passage, remarks: Remarks): Passage {
  const label = /^\p{L}[\p{L} ]+:(?=.*=)/u.exec(line.text)?.[0].length;
  if (!label) return line;
  remarks.note('unused', spanOf(line, 0, label));
  return trimmed(sliceOf(line, label));
}

function withoutRange(line: Passage, remarks: Remarks): Passage {
  const range = FOR_EVERY.exec(line.text);
  const rest = range && line.text.slice(0, range.index);
  if (!range || /[<>]|==|[-+*/] *$/.test(rest!)) return line;
  remarks.note('unused', spanOf(trimmed(replaced(sliceOf(line, range.index), /^,/g, ''))));
  return sliceOf(line, 0, range.index);
}

function statementsOf(whole: Passage): Statement[] {
  const signs = outermost(whole.text, /[<>=]=|=|→|->/g).filter(([sign]) => !/^[<>=]=/.test(sign));
  const assignment = /^[\w. ]+?(?:\[[^\]]*\] *)?(?=<-)/.exec(whole.text)?.[0].length;
  const cuts = signs.map(({ index, 0: sign }) => [index, index + sign.length]);
  if (!cuts.length && assignment && !CASE_WORD.test(whole.text.slice(0, assignment))) {
    cuts.push([assignment, assignment + 2]);
  }
  const right = trimmed(sliceOf(whole, cuts.at(-1)?.[1] ?? 0));
  if (!cuts.length) return [{ whole, right }];
  return cuts.map(([to], i) => ({
    whole,
    left: trimmed(sliceOf(whole, i ? cuts[i - 1][1] : 0, to)),
    right,
    isArrow: /^[→-]/.test(whole.text[to]),
    isChained: cuts.length > 1,
  }));
}

/** Statements end at a line break, a semicolon, or a comma or "and" before the next one. */
export const readStatements = (passage: Passage, remarks: Remarks): Statement[] =>
  linesOf(passage)
    .map((line) => withoutRange(withoutLabel(line, remarks), remarks))
    .map((line) => trimmed(replaced(line, /[, ]*,$|([^\d.])\.$/g, ([, last = '']) => last)))
    .filter(({ text }) => text)
    .flatMap(statementsOf);
