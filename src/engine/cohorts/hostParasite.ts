import type { Task } from '../numerics/task';
import { growthRateOf } from './kernel';
import type { Series, Stop } from './series';
import { createSurface, cutAt, record, type Surface } from './surface';
import { Cohorts, schedule, steadyHazards, USUAL_STEP } from './transport';

export interface HostParasite {
  beta: number;
  mu4: number;
  mup: number;
  xia: number;
  xil: number;
  bd: number;
  sig: number;
  mue: number;
  mul: number;
  mud: number;
  vert: number;
  d4: number;
  n0: number;
  w0: number;
  tmax: number;
}

interface Infestation {
  /** Lotka's rate for healthy hosts alone. */
  r?: number;
  /** The larvae that one adult parasite leaves. */
  Q: number;
  /** The hosts above which parasites increase. */
  threshold?: number;
  /** The larvae at the equilibrium, where there is one in closed form. */
  larvae?: number;
}

export function infestationOf(spec: HostParasite): Infestation {
  const { beta, mu4, mup, xia, xil, bd, sig, mue, mul, mud, vert, d4 } = spec;
  const pieces = [{ from: 0, to: d4, rate: 0, level: 0 }];
  const r = growthRateOf({ scale: beta, onset: 0, power: 0, decay: mu4, pieces });
  const Q = bd * sig && (bd * sig) / ((sig + mue) * mud);
  const threshold = Q > 1 && xil > 0 ? mul / (xil * (Q - 1)) : undefined;
  const balances = threshold && vert === 1 && xia > 0 && r !== undefined && r > 0 && mup > r;
  return { r, Q, threshold, larvae: balances ? r / xia : undefined };
}

const SIZE = 4;
const TERMS = 8;
const IDENTITY = Float64Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);

function multiply(a: Float64Array, b: Float64Array, into: Float64Array): void {
  for (let row = 0; row < SIZE * SIZE; row += SIZE) {
    for (let j = 0; j < SIZE; j++) {
      let sum = 0;
      for (let k = 0; k < SIZE; k++) sum += a[row + k] * b[SIZE * k + j];
      into[row + j] = sum;
    }
  }
}

/** Gives e^(rates · time). Shifting the diagonal makes every term positive, and so the result too. */
function createExponential(): (rates: readonly number[], time: number) => Float64Array {
  const shifted = IDENTITY.slice();
  let [result, spare] = [IDENTITY.slice(), IDENTITY.slice()];
  return (rates, time) => {
    const shift = Math.max(...rates.map(Math.abs));
    const squarings = Math.max(0, Math.ceil(Math.log2(4 * shift * time)));
    const part = time / 2 ** squarings;
    for (let i = 0; i < rates.length; i++) shifted[i] = (rates[i] + shift * IDENTITY[i]) * part;
    result.set(IDENTITY);
    for (let term = TERMS; term > 0; term--) {
      multiply(shifted, result, spare);
      for (let i = 0; i < rates.length; i++) result[i] = IDENTITY[i] + spare[i] / term;
    }
    const unshift = Math.exp(-shift * part);
    for (let i = 0; i < rates.length; i++) result[i] *= unshift;
    for (let i = 0; i < squarings; i++) {
      multiply(result, result, spare);
      [result, spare] = [spare, result];
    }
    return result;
  };
}

export const POPULATIONS = ['hosts', 'infected', 'eggs', 'larvae', 'parasites'] as const;

export interface HostParasiteRun {
  totals: Record<(typeof POPULATIONS)[number], Series>;
  surfaces: Record<'healthy' | 'infected', Surface>;
  stop?: Stop;
}

/** Beyond so many hosts the larvae settle too fast for the exponential to keep its digits. */
const MOST_HOSTS = 1e12;
const MOST_PARASITES = 1e100;

/** Strang splitting: half a step of infection, a step of ageing, and the other half. */
export function* runHostParasite(spec: HostParasite & { step?: number }): Task<HostParasiteRun> {
  const { beta, mu4, mup, xia, xil, bd, sig, mue, mul, mud, vert, d4, n0, w0, tmax } = spec;
  const finest = Math.min(0.1 / beta, 0.25 / (mu4 + mup), d4 / 20);
  const { step, steps, isCut, slice } = schedule(spec.step ?? USUAL_STEP, finest, 2 * d4, tmax);
  const hostsDying = (rate: number, founders: number): Cohorts =>
    new Cohorts({ length: d4, hazards: steadyHazards(rate), yields: () => beta }, step, founders);
  const [healthy, infected] = [hostsDying(mu4, n0), hostsDying(mu4 + mup, 0)];
  const exponential = createExponential();
  let worms = [0, 0, w0];

  function infectHalfStep(): void {
    const settling = xil * (healthy.total + infected.total);
    // Eggs, larvae, adults, and the hosts' exposure to larvae.
    const rates = [
      [-sig - mue, 0, bd, 0],
      [sig, -mul - settling, 0, 0],
      [0, settling, -mud, 0],
      [0, xia, 0, 0],
    ];
    const flow = exponential(rates.flat(), step / 2);
    const next = (row: number): number =>
      worms.reduce((sum, count, j) => sum + flow[SIZE * row + j] * count, 0);
    healthy.thin(Math.exp(-next(3)), infected);
    worms = [0, 1, 2].map(next);
  }
  const births = (): number[] => [
    healthy.output + (1 - vert) * infected.output,
    vert * infected.output,
  ];
  const groups = [healthy, infected];
  const admit = (before: number[], after: number[]): void =>
    groups.forEach((group, i) => group.admit((step * (before[i] + after[i])) / 2));

  const grid = { step, times: steps + 1, ages: healthy.counts.length, firstAge: step / 2 };
  const surfaces = groups.map(() => createSurface(grid));
  const totals = POPULATIONS.map(() => new Float64Array(steps + 1));
  let done = 0;
  for (; done <= steps; done++) {
    if (done) {
      infectHalfStep();
      const before = births();
      groups.forEach((group) => group.age());
      admit(before, before);
      admit(before, births());
      infectHalfStep();
    }
    const now = [healthy.total + infected.total, infected.total, ...worms];
    if (done && !(now[0] < MOST_HOSTS && Math.max(...worms) < MOST_PARASITES)) break;
    now.forEach((count, i) => (totals[i][done] = count));
    groups.forEach(({ counts }, i) => record(surfaces[i], done, (cell) => counts[cell] / step));
    if (done % slice === 0) yield { done: done / (steps + 1) };
  }

  const cause = done <= steps ? 'overflow' : isCut ? 'limit' : undefined;
  const named = POPULATIONS.map((name, i) => [
    name,
    { first: 0, step, values: totals[i].subarray(0, done) },
  ]);
  return {
    totals: Object.fromEntries(named),
    surfaces: { healthy: cutAt(surfaces[0], done), infected: cutAt(surfaces[1], done) },
    stop: cause && { cause, time: (done - 1) * step },
  };
}
