import type { Head } from './heads';
import type { Span } from './passage';
import type { Remarks } from './remarks';
import type { SystemKind } from './roles';

export interface Token extends Span {
  type: 'number' | 'name' | 'function' | 'sign';
  /** In its standard spelling. */
  text: string;
  /** Whether a space comes before it. */
  isSpaced?: boolean;
  /** The −1 of `u(n−1)`, or the order of a derivative. */
  step?: number;
  /** It has a Δ before it. */
  isChange?: boolean;
  /** A name that was typed with letters below it, as `r_max`. */
  symbol?: string;
}

/** What has to be known of a whole text to split one side of a statement. */
export interface Vocabulary {
  kind: SystemKind;
  variables: readonly string[];
  /** The defined names, each with the number of values that it takes. */
  helpers: ReadonlyMap<string, number>;
  /** The inputs of the definition being read. */
  inputs: readonly string[];
  /** Names that have a value or were typed in quotes, and so are not products. */
  known: ReadonlySet<string>;
  /** The letter that counts time, as in `x(n)` or `x_t`. */
  clock?: string;
  /** Of the statement being read. */
  head?: Head;
  /** The whole text, whose habits tell between readings. */
  text: string;
  /** The mark that parts thousands in the reader's language. */
  thousands?: string;
  remarks: Remarks;
}

/** Whether a name stands for something that changes. */
export const isChanging = ({ variables, helpers, inputs }: Vocabulary, name: string): boolean =>
  variables.includes(name) || helpers.has(name) || inputs.includes(name);
