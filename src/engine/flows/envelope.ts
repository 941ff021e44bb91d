import { evenlySpaced, type Interval } from '../numerics/grid';
import type { Task } from '../numerics/task';
import type { Landmark } from './branches';
import type { Cycle } from './cycle';

import { ownFate } from './fate';
import { createFlow, type FlowSpec, type State } from './flow';
import { portrait, ROUGH } from './portrait';

/** A family of cycles: at `parameters[k]`, variable i swings across `ranges[k][i]`. */
export interface Band {
  isStable: boolean;
  parameters: number[];
  ranges: Interval[][];
}

interface Column {
  parameter: number;
  cycles: Pick<Cycle, 'stability' | 'ranges'>[];
}

const COLUMNS = 22;
/** A cycle grows like a square root from its Hopf point, so columns crowd there. */
const BESIDE_HOPF = [0.001, 0.004, 0.01, 0.02];
const HALVINGS = 5;

const kinds = ({ cycles }: Column): string => cycles.map(({ stability }) => stability).join();

/** Joins the cycles of neighbouring columns: the nth of one stability to the nth. */
function join(columns: Column[], hopfs: readonly Landmark[]): Band[] {
  const bands: Band[] = [];
  let open = new Map<string, Band>();
  const add = (band: Band, parameter: number, ranges: Interval[]): void => {
    band.parameters.push(parameter);
    band.ranges.push(ranges);
  };
  columns.forEach(({ parameter, cycles }, k) => {
    const hopf = hopfs.find(
      (h) => h.parameter > columns[k - 1]?.parameter && h.parameter < parameter,
    );
    const addHopf = (band: Band): void =>
      hopf &&
      add(
        band,
        hopf.parameter,
        hopf.state.map((x) => [x, x]),
      );
    const next = new Map<string, Band>();
    for (const { stability, ranges } of cycles) {
      let key: string = stability;
      while (next.has(key)) key += '+';
      let band = open.get(key);
      if (!band) {
        bands.push((band = { isStable: stability === 'stable', parameters: [], ranges: [] }));
        addHopf(band);
      }
      add(band, parameter, ranges);
      next.set(key, band);
    }
    for (const [key, band] of open) if (!next.has(key)) addHopf(band);
    open = next;
  });
  return bands.filter(({ parameters }) => parameters.length > 1);
}

/**
 * The limit cycles as the parameter `name` crosses `range`. With more than two variables, only the cycle
 * that the orbit from `start` settles on.
 */
export function* envelope(
  spec: FlowSpec,
  name: string,
  range: Interval,
  landmarks: readonly Landmark[],
  start: State,
): Task<Band[]> {
  if (start.length < 2) return [];
  const columnAt = (parameter: number): Column => {
    const flow = createFlow(spec, { [name]: parameter });
    if (flow.size === 2) return { parameter, cycles: portrait(flow, ROUGH).cycles };
    const end = ownFate(flow, start);
    const isIsolated = end.kind === 'cycle' && end.cycle.stability === 'stable';
    return { parameter, cycles: isIsolated ? [end.cycle] : [] };
  };
  const width = range[1] - range[0];
  const hopfs = landmarks.filter(({ kind }) => kind === 'hopf');
  const beside = hopfs.flatMap(({ parameter }) =>
    BESIDE_HOPF.flatMap((share) => [parameter - share * width, parameter + share * width]),
  );
  const values = [...evenlySpaced(range, COLUMNS), ...beside]
    .filter((value) => value >= range[0] && value <= range[1])
    .sort((a, b) => a - b);
  const columns: Column[] = [];
  for (const [k, value] of values.entries()) {
    let [a, b] = [
      columns.findLast(({ parameter }) => parameter === values[k - 1]),
      columnAt(value),
    ];
    columns.push(b);
    const isExplained = hopfs.some((h) => h.parameter > values[k - 1] && h.parameter < value);
    for (let step = 0; a && !isExplained && kinds(a) !== kinds(b) && step < HALVINGS; step++) {
      const middle = columnAt((a.parameter + b.parameter) / 2);
      columns.push(middle);
      if (kinds(middle) === kinds(a)) a = middle;
      else b = middle;
    }
    yield { done: (k + 1) / values.length };
  }
  columns.sort((a, b) => a.parameter - b.parameter);
  return join(columns, hopfs);
}
