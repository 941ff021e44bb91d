import { createRunner, type Runner, type TrialRule } from './run';
import type { Taste } from './score';
import { type Shape, shapeOf } from './shape';

/** In arithmetical operations: the work allowed by the end of each stage. */
export const BUDGET = { values: 1_400_000, signs: 1_700_000, ranges: 2_400_000 };
/** A rule with more parameters is a model of something, whose signs are as written. */
const MOST_IN_A_NORMAL_FORM = 2;

export type Wishes = Omit<Taste, 'isFlow' | 'seeksSwings'>;

/** The run with one value changed; nothing once the work allowed has been done. */
export type Probe = (value: number) => Shape | undefined;

/** A rule being tried, and the work spent on it. */
export interface Trial extends Runner {
  rule: TrialRule;
  taste: Taste;
  /** Whether its variables are plain numbers, as happy below zero as above. */
  hasCoordinates: boolean;
  /** Whether its parameters may be too, as in x² + c. */
  isNormalForm: boolean;
  shapeAt: (values: readonly number[]) => Shape;
  probeOf: (values: readonly number[], i: number) => Probe;
}

export function createTrial(rule: TrialRule, wishes: Wishes): Trial {
  const { isFlow, isSigned, parameters, variables, clock } = rule;
  const runner = createRunner(rule);
  const seeksSwings = variables.length > 1 || !!clock || (!isFlow && parameters.length > 0);
  const hasCoordinates = isSigned && !wishes.counts.includes(true);
  const shapeAt = (values: readonly number[]): Shape => shapeOf(runner.run(values), isFlow);
  /** A step that takes a population below zero has gone too far. */
  const overshoots = ({ outcome, courses }: Shape): boolean =>
    !isFlow &&
    outcome !== 'grows' &&
    courses.some(({ low, start }, i) => wishes.counts[i] && low < 0 && start >= 0);
  return {
    ...runner,
    rule,
    taste: { ...wishes, isFlow, seeksSwings },
    hasCoordinates,
    isNormalForm: hasCoordinates && parameters.length <= MOST_IN_A_NORMAL_FORM,
    shapeAt,
    probeOf: (values, i) => (value) => {
      if (runner.spent() >= BUDGET.ranges) return undefined;
      const shape = shapeAt(values.map((each, j) => (j === i ? value : each)));
      return overshoots(shape) ? { ...shape, outcome: 'fails' } : shape;
    },
  };
}
