import type { FitProblem } from '../../engine/fit/problem';

/** Two 32-bit hashes of all the bits of some columns. */
function fingerprint(columns: FitProblem['inputs']): number[] {
  let [first, second] = [1, 2];
  for (const column of columns) {
    for (const word of new Int32Array(Float64Array.from(column).buffer)) {
      first = Math.imul(first ^ word, 0x9e3779b1);
      first ^= first >>> 15;
      second = Math.imul(second + word, 0x85ebca6b);
      second ^= second >>> 13;
    }
  }
  return [columns[0].length, first, second];
}

/**
 * The same problem, with a short JSON. Requests to a worker are told apart by their JSON at every
 * render; the worker gets a clone, which leaves this method out.
 */
export function withShortKey(problem: FitProblem): FitProblem {
  const key = {
    ...problem,
    inputs: fingerprint(problem.inputs),
    observed: fingerprint(problem.observed),
  };
  return Object.defineProperty({ ...problem }, 'toJSON', { value: () => key });
}

const MOST_DRAWN = 4000;

/** The rows worth drawing. Of a long table, an even sample with the extremes of every stretch. */
export function rowsToDraw(observed: FitProblem['observed']): number[] {
  const { length } = observed[0];
  if (length <= MOST_DRAWN) return [...observed[0].keys()];
  const stride = Math.ceil((length * (2 + 2 * observed.length)) / MOST_DRAWN);
  const rows = new Set([length - 1]);
  for (let from = 0; from < length; from += stride) {
    const to = Math.min(length, from + stride);
    rows.add(from).add((from + to) >> 1);
    for (const column of observed) {
      let [low, high] = [from, from];
      for (let row = from; row < to; row++) {
        if (column[row] < column[low] || Number.isNaN(column[low])) low = row;
        if (column[row] > column[high] || Number.isNaN(column[high])) high = row;
      }
      rows.add(low).add(high);
    }
  }
  return [...rows].sort((a, b) => a - b);
}

export function withRows(problem: FitProblem, rows: readonly number[]): FitProblem {
  const pick = (column: readonly number[]): number[] => rows.map((row) => column[row]);
  return { ...problem, inputs: problem.inputs.map(pick), observed: problem.observed.map(pick) };
}
