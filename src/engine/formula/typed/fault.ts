export const TYPED_LIMITS = { length: 1000, depth: 20, variables: 6, parameters: 16 } as const;

export type TypedFault =
  | 'empty'
  | 'too-long'
  | 'too-deep'
  | 'too-complex'
  | 'too-many-equations'
  | 'too-many-parameters'
  | 'unknown-character'
  | 'unknown-function'
  | 'ambiguous-log'
  | 'bad-number'
  | 'bad-left-side'
  | 'expected-value'
  | 'expected-operator'
  | 'expected-closing'
  | 'unopened-bracket'
  | 'repeated-name'
  | 'reserved-name'
  | 'x-as-parameter'
  | 'mixed-kinds'
  | 'explicit-time'
  | 'other-time';

/** `position` and `length` select the culprit in the text as it was typed. */
export class TypedError extends Error {
  constructor(
    readonly fault: TypedFault,
    readonly position: number,
    readonly length = 1,
  ) {
    super(`${fault} at ${position}`);
  }
}
