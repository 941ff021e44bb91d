import { withParameterAsVariable } from '../../flows/continuation';
import { createFlow, type Flow, type State } from '../../flows/flow';
import { compileBatch } from '../../formula/batch';
import { expand } from '../../formula/rule';
import { bind } from '../../formula/tree';
import { dot } from '../../numerics/dot';
import { cellCentres } from '../../numerics/grid';
import type { Task } from '../../numerics/task';
import type { SystemFamily } from './branches';
import { changeSpecOf } from './system';

export interface SystemSweepRequest extends SystemFamily {
  start: State;
  columns: number;
  /** Steps thrown away, then steps recorded. */
  transient: number;
  recorded: number;
}

export interface SystemSweep {
  /** The parameter in each column. */
  values: Float64Array;
  /** For each population, the recorded steps of one column after another; NaN once it has stopped. */
  visits: Float64Array[];
  /** For each column, the step at which the orbit stopped, or 0. */
  stops: Int32Array;
}

const STEPS_BETWEEN_PAUSES = 32;
const FADED = 1e-280;

// The loops over the columns stand alone: inside the generator, V8 compiled them again at every request.

/** Makes `image` the new `state`, and notes in `stops` each column that this step spoils. */
function accept(
  state: Float64Array,
  image: Float64Array,
  stops: Int32Array,
  step: number,
  least: number,
): void {
  for (let column = 0; column < state.length; column++) {
    const x = image[column];
    if (!(x >= least && x < Infinity)) stops[column] ||= step;
    // Arithmetic on numbers that have all but underflowed is many times slower.
    state[column] = stops[column] || Math.abs(x) < FADED ? 0 : x;
  }
}

/** Writes `image` as visit number `place` of each column. */
function record(visits: Float64Array, image: Float64Array, place: number): void {
  const recorded = visits.length / image.length;
  for (let column = 0; column < image.length; column++)
    visits[column * recorded + place] = image[column];
}

/** Whether some variables have underflowed to a zero from which their true values would grow. */
function isFalseZero(extended: Flow, lists: Float64Array[], start: State, value: number): boolean {
  const isZero = lists.map((list) => list.every((x) => Math.abs(x) < FADED));
  let gap = start.map((x, i) => Number(isZero[i] && x !== 0));
  let rise = 0;
  for (let k = 0; k < lists[0].length && gap.some(Boolean); k++) {
    const slopes = extended.jacobian([...lists.map((list) => list[k]), value]);
    const grown = gap.map((x, i) => (isZero[i] ? x + dot(gap, slopes[i]) : 0));
    const length = Math.hypot(...grown);
    gap = grown.map((x) => x / length);
    // At first a gap may rise even where it shrinks in the end.
    if (2 * k >= lists[0].length) rise += Math.log(length);
  }
  return rise > 1;
}

/** Where the orbit from one start spends its time, for each value of one parameter. */
export function* sweep(request: SystemSweepRequest): Task<SystemSweep> {
  const { rule, parameters, parameter, range, start, columns, transient, recorded } = request;
  const names = Object.keys(rule.next);
  const values = cellCentres(range, columns);
  const states = start.map((x) => new Float64Array(columns).fill(x));
  const fixed = Object.fromEntries(Object.entries(parameters).filter(([key]) => key !== parameter));
  const trees = Object.values(rule.next).map((formula) =>
    bind(expand(formula, [...names, ...Object.keys(parameters)], rule.where), fixed),
  );
  const inputs = Object.fromEntries(names.map((name, i) => [name, states[i]]));
  const batch = compileBatch(trees, { ...inputs, [parameter]: values }, columns);
  // The output of a formula that is a bare name is that input, which is about to be overwritten.
  const images = start.map(() => new Float64Array(columns));
  const visits = start.map(() => new Float64Array(columns * recorded).fill(NaN));
  const stops = new Int32Array(columns);
  const least = rule.signed ? -Number.MAX_VALUE : 0;

  for (let step = 1; step <= transient + recorded; step++) {
    batch.run(columns, trees.length);
    for (let i = 0; i < states.length; i++) images[i].set(batch.outputs[i]);
    for (let i = 0; i < states.length; i++) {
      accept(states[i], images[i], stops, step, least);
      if (step > transient) record(visits[i], images[i], step - transient - 1);
    }
    if (step % STEPS_BETWEEN_PAUSES === 0) yield { done: step / (transient + recorded) };
  }
  const extended = createFlow(withParameterAsVariable(changeSpecOf(request), parameter));
  values.forEach((value, column) => {
    if (stops[column]) return;
    const lists = visits.map((list) => list.subarray(column * recorded, (column + 1) * recorded));
    if (isFalseZero(extended, lists, start, value)) stops[column] = transient;
  });
  stops.forEach((stop, column) => {
    if (stop) for (const list of visits) list.fill(NaN, column * recorded, (column + 1) * recorded);
  });
  return { values, visits, stops };
}
