import type { Task } from '../numerics/task';
import { agedRate } from './lifeCycle';
import type { Series } from './series';
import { createSurface, record, type Surface } from './surface';

// The three frog simulations as their source prints them, first-order scheme and open cycle included.

export interface OpenCycle {
  variant: 'constant' | 'periodic' | 'logistic';
  l0: number;
  q1: number;
  q2: number;
  q3: number;
  q4: number;
  eggs: number;
  T: number;
  c: number;
  m: number;
}

/** In days, months, years and years. */
export const PRINTED_LENGTHS = [20, 3, 3, 5];
const NARROWNESS = [0.005, 0.05, 0.5, 0.5];

interface PrintedStage {
  surface: Surface;
  totals: Series;
  /** The death rate at each age, without crowding. */
  deaths: Series;
  /** The starting curve at the last age: what the source reads as survivors. */
  handedOn: number;
  /** The density at the last age and the last time. */
  corner: number;
}

export interface OpenCycleRun {
  stages: PrintedStage[];
  eggInflow: number;
  /** The adults' fertility, and their death rate with crowding. */
  fertility: Surface;
  adultDeaths: Surface;
  highestFertility: number;
  /** Means over the ages: without crowding, and with it at time zero. */
  meanDeaths: [number, number];
}

const sumOf = (values: Float64Array): number => values.reduce((sum, value) => sum + value);

const trapezoids = (values: Float64Array, step: number): number =>
  step * (sumOf(values) - (values[0] + values.at(-1)!) / 2);

export function* runOpenCycle(spec: OpenCycle): Task<OpenCycleRun> {
  const { variant, eggs, T, m } = spec;
  const isConstant = variant === 'constant';
  const crowding = variant === 'logistic' ? spec.c : 0;
  const count = isConstant ? m + 1 : m - 1;
  const nodes = new Float64Array(count).map((_, j) => j);
  const steps = PRINTED_LENGTHS.map((length) => length / m);
  const surfaceOf = (i: number): Surface =>
    createSurface({ step: steps[i], times: count, ages: count });
  const deaths = [spec.q1, spec.q2, spec.q3, spec.q4].map((q, i) =>
    nodes.map((j) =>
      isConstant ? -Math.log1p(-q) / 365 : agedRate(q, PRINTED_LENGTHS[i], j * steps[i]),
    ),
  );
  const starts: Float64Array[] = [];
  NARROWNESS.forEach((narrowness, i) => {
    const height = starts[i - 1]?.at(-1) ?? spec.l0;
    starts.push(nodes.map((j) => height * Math.exp(-narrowness * (j * steps[i]) ** 2)));
  });

  function march(i: number, inflow: number, c = 0): [PrintedStage, Float64Array] {
    const [step, surface, u] = [steps[i], surfaceOf(i), starts[i].slice()];
    const totals = new Float64Array(count);
    for (let n = 0; n < count; n++) {
      if (n) {
        for (let j = count - 1; j > 0; j--)
          u[j] = u[j - 1] / (1 + step * (deaths[i][j] + c * totals[n - 1]));
        u[0] = inflow;
      }
      totals[n] = trapezoids(u, step);
      record(surface, n, (j) => u[j]);
    }
    const [over, ends] = [
      { first: 0, step },
      { handedOn: starts[i].at(-1)!, corner: u.at(-1)! },
    ];
    const series = { totals: { ...over, values: totals }, deaths: { ...over, values: deaths[i] } };
    return [{ surface, ...series, ...ends }, u];
  }

  const byAge = nodes.map((j) => (isConstant ? 1 : (j * steps[3]) ** 2 * (5 - j * steps[3])));
  const byTime = nodes.map((n) =>
    isConstant ? eggs : eggs * Math.abs(Math.sin((Math.PI * n * steps[3]) / T)),
  );
  const [adults, lastAdults] = march(3, 0, crowding);
  const laying = lastAdults.map((density, j) => density * byAge[j] * byTime.at(-1)!);
  const eggInflow = trapezoids(laying, steps[3]);
  const stages: PrintedStage[] = [];
  for (const i of [0, 1, 2]) {
    yield { done: (i + 1) / 4 };
    stages.push(march(i, i ? 0 : eggInflow)[0]);
  }

  const [fertility, adultDeaths] = [surfaceOf(3), surfaceOf(3)];
  const S = adults.totals.values;
  for (const n of nodes) {
    record(fertility, n, (j) => byAge[j] * byTime[n]);
    record(adultDeaths, n, (j) => deaths[3][j] + crowding * S[n]);
  }
  const mean = sumOf(deaths[3]) / count;
  return {
    stages: [...stages, adults],
    eggInflow,
    fertility,
    adultDeaths,
    highestFertility: Math.max(...byAge) * Math.max(...byTime),
    meanDeaths: [mean, mean + crowding * S[0]],
  };
}
