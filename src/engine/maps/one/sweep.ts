import { cellCentres, type Interval } from '../../numerics/grid';
import type { Task } from '../../numerics/task';
import { BLOCK, Ensemble, type Visitor } from './ensemble';
import { createMap, type MapSpec } from './map';
import { orbit } from './orbit';

/** A map with one of its parameters running over a range. */
export interface Family extends MapSpec {
  parameter: string;
  range: Interval;
}

export interface SweepRequest extends Family {
  start: number;
  /** The values to show; by default 0 and all that are found, with a little room. */
  levels?: Interval;
  columns: number;
  rows: number;
  /** Steps thrown away, then steps recorded. */
  transient: number;
  recorded: number;
}

export interface Sweep {
  parameter: string;
  range: Interval;
  levels: Interval;
  columns: number;
  rows: number;
  /** Visits to each cell, column after column, each from the lowest level up. */
  visits: Uint16Array;
  /** The Lyapunov exponent of each column; NaN where the orbit stopped. */
  exponents: Float64Array;
}

/** About how many steps, over all columns, are taken between two pauses. */
const SLICE = 400_000;

function findLevels(request: SweepRequest): Interval {
  // The tallest orbit is often at an end of the range.
  const ends = cellCentres(request.range, 1000);
  const values = Float64Array.of(ends[0], ...cellCentres(request.range, 30), ends[999]);
  const ensemble = new Ensemble(request, { [request.parameter]: values }, request.start);
  ensemble.settle(10 * BLOCK);
  const peaks = new Float64Array(values.length);
  const troughs = new Float64Array(values.length);
  const falls = new Uint8Array(values.length);
  const rises = new Uint8Array(values.length);
  const previous = ensemble.states.slice();
  const record: Visitor = (x, members, count) => {
    for (let i = 0; i < count; i++) {
      const member = members[i];
      if (x[i] > peaks[member]) peaks[member] = x[i];
      if (x[i] < troughs[member]) troughs[member] = x[i];
      if (x[i] < previous[member]) falls[member] = 1;
      if (x[i] > previous[member]) rises[member] = 1;
      previous[member] = x[i];
    }
  };
  const members = [...ensemble.settled, ...ensemble.restless];
  const watch = (): Float64Array => {
    ensemble.follow(members, 2 * BLOCK, new Float64Array(values.length), record);
    return peaks.map((peak, i) => peak - troughs[i]);
  };
  const [early, late] = [watch(), watch()];
  const { signed } = request.rule;
  // An orbit that only climbs may be on its way to infinity, and one that only sinks to zero.
  // A signed one can also swing its way to infinity.
  const hasArrived = (i: number): boolean =>
    ensemble.settled.includes(i) ||
    (falls[i] === rises[i] && !(signed && !(late[i] < 1.1 * early[i] && ensemble.states[i])));
  const size = Math.abs(request.start);
  const [top, depth] = [peaks, troughs].map((ends) => {
    const reach = Math.max(
      0,
      ...ends.map(Math.abs).filter((end, i) => hasArrived(i) && end < 1e300),
    );
    return reach > 1e-6 * size ? reach : 0;
  });
  if (depth) return [-depth - 0.04 * (top + depth), top + 0.04 * (top + depth)];
  return [!top && request.start < 0 ? -1.08 * size : 0, 1.08 * (top || size || 1)];
}

/** Adds `weight` to the cell of each state, in the column of its member. */
function tally(visits: Uint16Array, rows: number, levels: Interval, weight: number): Visitor {
  return (x, members, count) => {
    // Read once a call: a captured number is unboxed again at every use.
    const cells = visits;
    const height = rows | 0;
    const added = weight | 0;
    const lowest = levels[0];
    const rowsPerUnit = height / (levels[1] - lowest);
    for (let i = 0; i < count; i++) {
      const row = (x[i] - lowest) * rowsPerUnit;
      if (row >= 0 && row < height) cells[members[i] * height + (row | 0)] += added;
    }
  };
}

/** The bifurcation diagram: where the orbit spends its time, for each value of one parameter. */
export function* sweep(request: SweepRequest): Task<Sweep> {
  const { parameter, range, columns, rows, transient, recorded, start } = request;
  const levels = request.levels ?? findLevels(request);
  const values = cellCentres(range, columns);
  const visits = new Uint16Array(columns * rows);
  const exponents = new Float64Array(columns).fill(NaN);
  const width = Math.ceil(SLICE / (transient + recorded));

  for (let first = 0; first < columns; first += width) {
    const slice = values.subarray(first, first + width);
    const ensemble = new Ensemble(request, { [parameter]: slice }, start);
    ensemble.settle(transient);
    // An orbit that is at zero by underflow alone would draw an extinction that does not happen.
    for (const member of start ? ensemble.settled : []) {
      if (ensemble.states[member] !== 0 || ensemble.zeroAttracts[member]) continue;
      const map = createMap(request, { [parameter]: slice[member] });
      if (orbit(map, start, transient).stop?.isUnderflow) ensemble.states[member] = NaN;
    }
    const logSlopes = new Float64Array(slice.length);
    const cells = visits.subarray(first * rows);
    for (const members of [ensemble.settled, ensemble.restless]) {
      // A settled orbit shows all it has in one block, which stands for the whole record.
      const steps = members === ensemble.settled ? Math.min(BLOCK, recorded) : recorded;
      const weight = Math.round(recorded / steps);
      ensemble.follow(members, steps, logSlopes, tally(cells, rows, levels, weight));
      for (const member of members) {
        if (Number.isFinite(ensemble.states[member])) {
          exponents[first + member] = logSlopes[member] / steps;
        }
      }
    }
    yield { done: (first + slice.length) / columns };
  }
  return { parameter, range, levels, columns, rows, visits, exponents };
}
