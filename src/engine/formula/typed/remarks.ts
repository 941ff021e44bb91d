import type { Span } from './passage';

export interface Edit extends Span {
  text: string;
}

/** What can be read in more than one way. */
export type DoubtKind =
  | 'reach'
  | 'number'
  | 'word'
  | 'subscript'
  | 'index'
  | 'digit'
  | 'function'
  | 'kind'
  | 'clock'
  | 'variable'
  | 'line';

export type ReadingId =
  | 'near'
  | 'far'
  | 'thousands'
  | 'decimal'
  | 'name'
  | 'product'
  | 'index'
  | 'sum'
  | 'power'
  | 'parameter'
  | 'counter'
  | 'natural'
  | 'common'
  | 'inverse'
  | 'derivative'
  | 'step'
  | 'variable'
  | 'definition'
  | 'equation';

export interface Doubt extends Span {
  kind: DoubtKind;
  /** Each as a whole text that can mean nothing else. The first is the one in use meanwhile. */
  readings: { id: ReadingId; text: string }[];
}

/** What was done with a part of the text, where the typeset rule does not show it. */
export type NoteKind = 'unused' | 'worked-out' | 'fixed' | 'not-a-function' | 'unit-step';

export interface Note extends Span {
  kind: NoteKind;
}

export type Option = readonly [id: ReadingId, ...edits: Edit[]];

export const put = ({ position, end }: Span, text: string): Edit => ({ position, end, text });

export const before = ({ position }: Span, text: string): Edit => ({
  position,
  end: position,
  text,
});

export const after = ({ end }: Span, text: string): Edit => ({ position: end, end, text });

export const inBrackets = (first: Span, last: Span): Edit[] => [
  before(first, '('),
  after(last, ')'),
];

export function edited(text: string, edits: readonly Edit[]): string {
  const distinct = new Map(edits.map((edit) => [JSON.stringify(edit), edit]));
  return [...distinct.values()]
    .sort((a, b) => b.position - a.position || b.end - a.end)
    .reduce(
      (result, edit) => result.slice(0, edit.position) + edit.text + result.slice(edit.end),
      text,
    );
}

/** Gathers the doubts and notes of one reading of a text. */
export class Remarks {
  private readonly asked = new Map<string, Span & { kind: DoubtKind; options: Option[] }>();
  private readonly noted = new Map<string, Note>();

  /** Doubts of one kind and `topic`, such as each `log`, are settled by one answer. */
  ask(kind: DoubtKind, topic: string | number, { position, end }: Span, options: Option[]): void {
    const key = `${kind} ${topic} ${options[0][0]}`;
    const known = this.asked.get(key);
    if (!known) this.asked.set(key, { kind, position, end, options });
    else
      known.options = known.options.map((old, i) => [...old, ...(options[i].slice(1) as Edit[])]);
  }

  note(kind: NoteKind, { position, end }: Span, topic: string | number = position): void {
    const key = `${kind} ${topic}`;
    if (!this.noted.has(key)) this.noted.set(key, { kind, position, end });
  }

  doubtsOf(text: string): Doubt[] {
    return [...this.asked.values()]
      .sort((a, b) => a.position - b.position)
      .map(({ options, ...doubt }) => ({
        ...doubt,
        readings: options.map(([id, ...edits]) => ({ id, text: edited(text, edits) })),
      }));
  }

  get notes(): Note[] {
    return [...this.noted.values()].sort((a, b) => a.position - b.position);
  }
}
