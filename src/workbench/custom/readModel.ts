import { parse } from '../../engine/formula/parse';
import { substitute } from '../../engine/formula/tree';
import { TypedError, type TypedFault } from '../../engine/formula/typed/fault';
import type { Span } from '../../engine/formula/typed/passage';
import { edited } from '../../engine/formula/typed/remarks';
import {
  type Reading,
  readText,
  type TypedOptions,
  type TypedSystem,
} from '../../engine/formula/typed/system';
import { writeFormula } from '../../engine/formula/write';
import type { Text } from '../../language/text';
import { FAULTS, NOT_FITTED } from './faults.words';

export interface FormulaProblem extends Span {
  fault: TypedFault | 'not-fitted';
  message: Text;
  /** The text as it could be mended. */
  mended?: string;
}

export interface ModelOptions extends TypedOptions {
  /** Refuses what the fitting page cannot run. */
  isForFitting?: boolean;
}

export type ModelReading = Omit<Reading, 'system'> &
  ({ system: TypedSystem; problem?: undefined } | { system?: undefined; problem: FormulaProblem });

/** Whether the next state follows from the present one alone. */
export const isFittable = ({ usesClock, ahead }: TypedSystem): boolean =>
  !usesClock && !Object.keys(ahead).length;

const refused = (problem: FormulaProblem): ModelReading => ({ problem, doubts: [], notes: [] });

export function readModel(typed: string, options: ModelOptions = {}): ModelReading {
  try {
    const reading = readText(typed, options);
    if (!options.isForFitting || isFittable(reading.system)) return reading;
    return refused({ fault: 'not-fitted', position: 0, end: 0, message: NOT_FITTED });
  } catch (error) {
    if (!(error instanceof TypedError)) throw error;
    const { fault, span, mend } = error;
    return refused({ fault, ...span, message: FAULTS[fault], mended: mend && edited(typed, mend) });
  }
}

/** The formula of a one-variable system in terms of `x`, as the analysis of maps expects it. */
export function formulaInX({ formulas, variables, parameters }: TypedSystem): string {
  const tree = parse(formulas[0], [...variables, ...parameters]);
  return writeFormula(
    substitute(tree, (name) => (name === variables[0] ? { type: 'name', name: 'x' } : undefined)),
  );
}
