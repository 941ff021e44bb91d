import type { Interval } from '../numerics/grid';
import { durationOf } from './duration';
import { parameterRange } from './parameterRange';
import type { TrialRule } from './run';
import type { Unknown } from './search';
import { seasonOf } from './season';
import { shapeOf } from './shape';
import { startRange } from './startRange';
import { createTrial, type Wishes } from './trial';
import { chooseValues } from './values';

export interface Opened {
  /** The parameters, then the starts. */
  values: number[];
  ranges: Interval[];
  duration: number;
  /** The place of the parameter with most to show. */
  sweep: number;
  /** The work that it took, in arithmetical operations. */
  spent: number;
}

/** Chooses values, ranges and a duration by trying a rule, the same every time. */
export function open(rule: TrialRule, unknowns: readonly Unknown[], wishes: Wishes): Opened {
  const trial = createTrial(rule, wishes);
  const count = rule.parameters.length;
  const chosen = chooseValues(trial, unknowns);
  const run = trial.run(chosen, true);
  const shown = shapeOf(run, rule.isFlow);
  const duration = durationOf(rule, run, shown, wishes.duration, seasonOf(rule, chosen));
  const values = [...chosen.slice(0, count), ...shown.courses.map(({ start }) => start)];

  const starts = rule.variables.map((_, i) =>
    startRange(
      i,
      shown,
      trial.probeOf(values, count + i),
      rule.isSigned && (!wishes.counts[i] || shown.courses[i].low < 0),
      unknowns[count + i].reach,
    ),
  );
  const here = trial.shapeAt(values);
  const scans = rule.parameters.map((_, i) =>
    parameterRange(trial, values[i], here, trial.probeOf(values, i)),
  );
  const interests = scans.map(({ interest }) => interest);
  return {
    values,
    ranges: [...scans.map(({ range }) => range), ...starts],
    duration,
    sweep: interests.indexOf(Math.max(...interests)),
    spent: trial.spent(),
  };
}
