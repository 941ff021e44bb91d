/** A stretch of the text as it was typed. */
export interface Span {
  position: number;
  end: number;
}

/** Text on its way to being read. Each character knows where it was typed, and so does its end. */
export interface Passage {
  text: string;
  spans: readonly Span[];
}

export const passageOf = (text: string): Passage => ({
  text,
  spans: Array.from({ length: text.length + 1 }, (_, position) => ({
    position,
    end: Math.min(position + 1, text.length),
  })),
});

export function spanOf({ text, spans }: Passage, from = 0, to = text.length): Span {
  const { position } = spans[from];
  return { position, end: to > from ? Math.max(position, spans[to - 1].end) : position };
}

export const sliceOf = ({ text, spans }: Passage, from: number, to = text.length): Passage => ({
  text: text.slice(from, to),
  spans: spans.slice(from, to + 1),
});

export function trimmed(passage: Passage): Passage {
  const { text } = passage;
  const from = text.length - text.trimStart().length;
  return sliceOf(passage, from, Math.max(from, text.trimEnd().length));
}

export function spliced(passage: Passage, from: number, to: number, text: string): Passage {
  const spans = Array<Span>(text.length).fill(spanOf(passage, from, to));
  return {
    text: passage.text.slice(0, from) + text + passage.text.slice(to),
    spans: [...passage.spans.slice(0, from), ...spans, ...passage.spans.slice(to)],
  };
}

/** As `replaceAll`. A match for which `by` gives undefined is left as it is. */
export function replaced(
  passage: Passage,
  pattern: RegExp,
  by: string | ((match: RegExpExecArray) => string | undefined),
): Passage {
  return [...passage.text.matchAll(pattern)].reduceRight((result, match) => {
    const text = typeof by === 'string' ? by : by(match);
    const to = match.index + match[0].length;
    return text === undefined ? result : spliced(result, match.index, to, text);
  }, passage);
}

/** Where the bracket at `opening` closes, or −1. */
export function closingOf(text: string, opening: number): number {
  for (let at = opening, depth = 0; at < text.length; at++) {
    if ('([{'.includes(text[at])) depth++;
    else if (')]}'.includes(text[at]) && --depth === 0) return at;
  }
  return -1;
}

/** The matches that start outside every bracket of their line. */
export function outermost(text: string, pattern: RegExp): RegExpExecArray[] {
  let depth = 0;
  const depths = text.split('').map((character) => {
    if (character === '\n') depth = 0;
    else if (')]}'.includes(character)) depth = Math.max(0, depth - 1);
    return '([{'.includes(character) ? depth++ : depth;
  });
  return [...text.matchAll(pattern)].filter(({ index }) => depths[index] === 0);
}

/** Reads a passage from left to right, with sticky patterns. */
export class Scanner {
  at = 0;

  constructor(readonly passage: Passage) {}

  peek(pattern: RegExp, at = this.at): RegExpExecArray | undefined {
    pattern.lastIndex = at;
    return pattern.exec(this.passage.text) ?? undefined;
  }

  take(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.peek(pattern);
    this.at += match?.[0].length ?? 0;
    return match;
  }

  span(from: number, to = this.at): Span {
    return spanOf(this.passage, from, to);
  }
}
