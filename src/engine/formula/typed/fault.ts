import type { Span } from './passage';
import type { Edit } from './remarks';

export const TYPED_LIMITS = {
  length: 1000,
  depth: 20,
  /** A sequence counts once for each earlier term that it uses, and x″ counts twice. */
  variables: 6,
  parameters: 16,
  /** The index of a first term. */
  index: 9999,
} as const;

export type TypedFault =
  | 'empty'
  | 'too-long'
  | 'too-deep'
  | 'too-complex'
  | 'too-many-equations'
  | 'too-many-parameters'
  | 'unknown-character'
  | 'unknown-command'
  | 'unknown-function'
  | 'bad-number'
  | 'bad-left-side'
  | 'bad-index'
  | 'bad-arguments'
  | 'expected-value'
  | 'expected-operator'
  | 'expected-closing'
  | 'expected-comparison'
  | 'stray-comma'
  | 'stray-condition'
  | 'unopened-bracket'
  | 'repeated-name'
  | 'reserved-name'
  | 'x-as-parameter'
  | 'start-in-rule'
  | 'mixed-kinds'
  | 'mixed-clocks'
  | 'no-equation'
  | 'implicit'
  | 'circular'
  | 'delay'
  | 'extra-term'
  | 'bad-first-index'
  | 'late-start'
  | 'start-not-number';

export class TypedError extends Error {
  constructor(
    readonly fault: TypedFault,
    /** The culprit. */
    readonly span: Span,
    /** A change to the text that would mend it. */
    readonly mend?: readonly Edit[],
  ) {
    super(`${fault} at ${span.position}`);
  }
}

export function refuse(fault: TypedFault, { position, end }: Span, mend?: readonly Edit[]): never {
  throw new TypedError(fault, { position, end }, mend);
}
