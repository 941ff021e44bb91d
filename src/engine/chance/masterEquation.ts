import type { Task } from '../numerics/task';
import type { Chances } from './law';
import { birthRate, deathRate, type Process } from './process';

interface Snapshot {
  living: Chances;
  extinct: number;
}

/** The most updates of one size's chance that a solution may take. */
export const MOST_UPDATES = 300_000_000;

/** A stride expects at most so many jumps; more than `MOST_JUMPS` has a chance under 1e-17. */
const EXPECTED_JUMPS = 60;
const MOST_JUMPS = 140;
const NEGLIGIBLE = 1e-18;

function trimmed({ from, values }: Chances): Chances {
  const least = NEGLIGIBLE * values.reduce((largest, value) => Math.max(largest, value), 0);
  const first = values.findIndex((value) => value >= least);
  const last = values.findLastIndex((value) => value >= least);
  return { from: from + first, values: values.subarray(first, last + 1) };
}

/**
 * Advances by `longest` at most, by uniformisation: the process jumps at one fast rate, mostly to
 * where it already is. Every term is positive, so nothing cancels.
 */
function stride(
  process: Process,
  { living, extinct }: Snapshot,
  longest: number,
): { next: Snapshot; elapsed: number; updates: number } {
  const from = Math.max(0, living.from - MOST_JUMPS - 1);
  const length = living.from + living.values.length + MOST_JUMPS + 1 - from;
  const room = new Float64Array(5 * length);
  const part = (i: number): Float64Array => room.subarray(i * length, (i + 1) * length);
  const [up, down, sum] = [part(0), part(1), part(2)];
  let [now, then] = [part(3), part(4)];
  let fastest = 0;
  for (let i = 0; i < length; i++) {
    up[i] = birthRate(process, from + i);
    down[i] = deathRate(process, from + i);
    fastest = Math.max(fastest, up[i] + down[i]);
  }
  for (let i = 0; i < length; i++) {
    up[i] /= fastest;
    down[i] /= fastest;
  }
  now.set(living.values, living.from - from);

  const elapsed = Math.min(longest, EXPECTED_JUMPS / fastest);
  const expected = fastest * elapsed;
  let [weight, lost, jumps] = [Math.exp(-expected), 0, 0];
  while (jumps <= MOST_JUMPS && (jumps <= expected || weight > NEGLIGIBLE)) {
    extinct += weight * lost;
    if (!from) lost += now[1] * down[1];
    for (let i = 1; i < length - 1; i++) {
      sum[i] += weight * now[i];
      then[i] = now[i] * (1 - up[i] - down[i]) + now[i - 1] * up[i - 1] + now[i + 1] * down[i + 1];
    }
    [now, then] = [then, now];
    weight *= expected / ++jumps;
  }
  const next = { living: trimmed({ from: from + 1, values: sum.subarray(1, -1) }), extinct };
  return { next, elapsed, updates: jumps * length };
}

const GONE: Snapshot = { living: { from: 1, values: new Float64Array() }, extinct: 1 };

/** The same snapshots in one buffer, which is much quicker to post than many. */
function packed(snapshots: Snapshot[]): Snapshot[] {
  const all = new Float64Array(
    snapshots.reduce((sum, { living }) => sum + living.values.length, 0),
  );
  let end = 0;
  return snapshots.map(({ living: { from, values }, extinct }) => {
    all.set(values, end);
    return { living: { from, values: all.subarray(end, (end += values.length)) }, extinct };
  });
}

interface MasterRequest {
  process: Process;
  /** In increasing order. */
  times: readonly number[];
  mostUpdates?: number;
}

/** The law of a crowded process at each time, or at as many as the limit on work allows. */
export function* masterEquation(request: MasterRequest): Task<Snapshot[]> {
  const { process, times, mostUpdates = MOST_UPDATES } = request;
  const snapshots: Snapshot[] = [];
  let state: Snapshot = { living: { from: process.n0, values: Float64Array.of(1) }, extinct: 0 };
  let [now, work] = [0, 0];
  for (const time of times) {
    while (now < time && state !== GONE) {
      if (work > mostUpdates) return packed(snapshots);
      const { next, elapsed, updates } = stride(process, state, time - now);
      state = next.living.values.some((value) => value > 1e-250) ? next : GONE;
      now = elapsed === time - now ? time : now + elapsed;
      work += updates;
      yield { done: Math.max(now / times[times.length - 1], work / mostUpdates) };
    }
    snapshots.push(state);
  }
  return packed(snapshots);
}
