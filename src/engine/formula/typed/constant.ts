import { bind, constant } from '../tree';
import { readExpression } from './expression';
import { refuse, TypedError } from './fault';
import { plainPassage } from './plain';
import { type Doubt, Remarks } from './remarks';
import { tokenise } from './tokens';

const NAMES = new Map(Object.entries({ e: Math.E, pi: Math.PI }));

/** A text has two readings for each doubt, so only the first few are followed. */
const MOST_DOUBTS = 4;

function readOnce(typed: string, thousands: string): { value: number; doubts: Doubt[] } {
  // In a model these begin a comment; here they would drop a part of the sum.
  const comment = typed.search(/#|\/\//);
  if (comment >= 0) refuse('unknown-character', { position: comment, end: comment + 1 });
  const remarks = new Remarks();
  const plain = plainPassage(typed);
  const tokens = tokenise(plain, {
    ...{ kind: 'map', variables: [], inputs: [], helpers: new Map() },
    ...{ known: new Set(NAMES.keys()), text: '', thousands, remarks },
  });
  const tree = readExpression(tokens, typed.length, {
    remarks,
    isCallable: () => false,
    meaningOf: (token) => constant(NAMES.get(token.text) ?? refuse('unknown-function', token)),
  });
  const folded = bind(tree, {});
  return { value: folded.type === 'number' ? folded.value : NaN, doubts: remarks.doubtsOf(typed) };
}

function valuesOf(typed: string, thousands: string, depth: number): number[] {
  const { value, doubts } = readOnce(typed, thousands);
  if (!doubts.length || depth === MOST_DOUBTS) return [value];
  const others = doubts[0].readings.flatMap(({ text }) => {
    try {
      return valuesOf(text, thousands, depth + 1);
    } catch (error) {
      if (error instanceof TypedError) return [];
      throw error;
    }
  });
  return [value, ...others];
}

/**
 * The value of each reading of an expression without variables, the likeliest first, for a reader
 * who parts thousands with that mark. Throws a TypedError; any name but e and π is `unknown-function`.
 */
export const readConstant = (typed: string, thousands: string): number[] => [
  ...new Set(valuesOf(typed, thousands, 0)),
];
