import { nextUniform, seedState } from '../numerics/random';
import type { Task } from '../numerics/task';
import { birthRate, deathRate, type Process } from './process';

/** A simulation stops when one population passes this size, or all together this many events. */
export const LARGEST_POPULATION = 100_000;
export const MOST_EVENTS = 20_000_000;

export type Limit = 'population' | 'events';

/** Events between two pauses. */
const BATCH = 20_000;

/** One population, event by event (Gillespie). Its run depends only on the seed and its number. */
class Walker {
  size: number;
  /** When the next event happens. */
  next = 0;
  private readonly random: Int32Array;

  constructor(
    private readonly process: Process,
    seed: number,
    run: number,
  ) {
    this.size = process.n0;
    this.random = seedState(seed, run);
    this.wait();
  }

  private wait(): void {
    const rate = birthRate(this.process, this.size) + deathRate(this.process, this.size);
    // Half a step off zero, so that no wait is endless or of no length.
    this.next -= Math.log(nextUniform(this.random) + 2 ** -33) / rate;
  }

  happen(): void {
    const births = birthRate(this.process, this.size);
    const rate = births + deathRate(this.process, this.size);
    this.size += 2 * +(nextUniform(this.random) * rate < births) - 1;
    this.wait();
  }
}

interface Draw {
  process: Process;
  seed: number;
  runs: number;
}

/** The size is `sizes[i]` from `times[i]` on. The last point is where the path ends. */
export interface Path {
  times: Float64Array;
  sizes: Float64Array;
  limit?: Limit;
}

/** A path keeps its first so many events, and after them one in each such share of the horizon. */
const DETAIL = 600;

/** The first `runs` populations of a draw, each until it dies out, meets a limit or reaches `tmax`. */
export function* paths({ process, seed, runs, tmax }: Draw & { tmax: number }): Task<Path[]> {
  const found: Path[] = [];
  for (let run = 0; run < runs; run++) {
    const walker = new Walker(process, seed, run);
    const [times, sizes] = [[0], [walker.size]];
    let [now, events] = [0, 0];
    let limit: Limit | undefined;
    while (walker.next <= tmax && !limit) {
      now = walker.next;
      walker.happen();
      if (++events <= DETAIL || now - times[times.length - 1] >= tmax / DETAIL) {
        times.push(now);
        sizes.push(walker.size);
      }
      if (walker.size > LARGEST_POPULATION) limit = 'population';
      else if (events > MOST_EVENTS / runs) limit = 'events';
      if (events % BATCH === 0) yield { done: (run + now / tmax) / runs };
    }
    times.push(limit || !walker.size ? now : tmax);
    sizes.push(walker.size);
    found.push({ times: new Float64Array(times), sizes: new Float64Array(sizes), limit });
    yield { done: (run + 1) / runs };
  }
  return found;
}

interface Ensemble {
  /** For each time reached, the size of every population. */
  censuses: Int32Array[];
  /** Why the later times were not reached. */
  limit?: Limit;
}

/** Counts every population at each of `times`. They advance together, so a limit cuts all alike. */
export function* ensemble(request: Draw & { times: readonly number[] }): Task<Ensemble> {
  const { process, seed, runs, times } = request;
  const walkers = Array.from({ length: runs }, (_, run) => new Walker(process, seed, run));
  const censuses: Int32Array[] = [];
  let events = 0;
  // One buffer is much quicker to post than many.
  const all = new Int32Array(runs * times.length);
  for (const [i, time] of times.entries()) {
    const census = all.subarray(i * runs, (i + 1) * runs);
    for (let run = 0; run < runs; run++) {
      const walker = walkers[run];
      while (walker.next <= time) {
        events += walk(walker, time);
        if (walker.size > LARGEST_POPULATION) return { censuses, limit: 'population' };
        if (events > MOST_EVENTS) return { censuses, limit: 'events' };
        if (walker.next <= time || run % 64 === 0)
          yield { done: Math.max(censuses.length / times.length, events / MOST_EVENTS) };
      }
      census[run] = walker.size;
    }
    censuses.push(census);
  }
  return { censuses };
}

/** One batch of events at most; gives how many happened. */
function walk(walker: Walker, until: number): number {
  let events = 0;
  for (; events < BATCH && walker.next <= until && walker.size <= LARGEST_POPULATION; events++)
    walker.happen();
  return events;
}
