import type { Colony } from './colony';

/** Mutation frequencies come from so many individuals, evenly spread through the colony. */
const SAMPLED = 400;
export const SPECIMENS = 6;
const MOST_FRAMES = 400;
const LONGEST_WINDOW = 1000;

/** Averages on a day cover the last quarter of the days so far, and 1000 at most. */
export const windowAt = (day: number): number => Math.min(LONGEST_WINDOW, Math.ceil(day / 4));

/** The days between two frames. */
export const strideFor = (steps: number, mostFrames = MOST_FRAMES): number =>
  Math.max(1, Math.ceil(steps / mostFrames));

/** The story of a colony so far, in flat arrays that are cheap to post. Read it with `frameAt`. */
export interface Run {
  L: number;
  /** The last day lived. */
  day: number;
  /** Why it ended before its horizon. */
  stop?: 'extinct' | 'overflow';
  /** The population on each day. */
  sizes: Int32Array;
  /** There is a frame every `stride` days, and one on the last day. */
  stride: number;
  frames: number;
  frameDays: Int32Array;
  /** For each frame and age: the share with that bit set. */
  mutated: Float32Array;
  /** For each frame and age: how many had that age, summed over the window, and a day earlier. */
  present: Float64Array;
  before: Float64Array;
  /** For each frame and specimen: age (−1 for none), low word, high word. */
  specimens: Int32Array;
}

export class Recorder {
  readonly run: Run;
  /** The running totals of each age, for the last days only. */
  private readonly totals: Float64Array[];

  constructor(
    private readonly colony: Colony,
    steps: number,
    mostFrames?: number,
  ) {
    const { L } = colony;
    const stride = strideFor(steps, mostFrames);
    const room = Math.ceil(steps / stride) + 1;
    this.totals = Array.from({ length: windowAt(steps) + 2 }, () => new Float64Array(L));
    this.run = {
      L,
      day: -1,
      sizes: new Int32Array(steps + 1),
      stride,
      frames: 0,
      frameDays: new Int32Array(room),
      mutated: new Float32Array(room * L),
      present: new Float64Array(room * L),
      before: new Float64Array(room * L),
      specimens: new Int32Array(room * SPECIMENS * 3).fill(-1),
    };
    this.note();
  }

  private totalsOn(day: number): Float64Array {
    return this.totals[(day + this.totals.length) % this.totals.length];
  }

  /** Takes down the day that the colony has just lived. */
  note(): void {
    const { run, colony } = this;
    const day = ++run.day;
    run.sizes[day] = colony.size;
    const [today, yesterday] = [this.totalsOn(day), this.totalsOn(day - 1)];
    for (let age = 0; age < run.L; age++) today[age] = yesterday[age] + colony.counts[age];
    if (colony.size && (day % run.stride === 0 || day === run.sizes.length - 1)) this.addFrame();
  }

  end(stop?: Run['stop']): Run {
    return { ...this.run, stop };
  }

  private addFrame(): void {
    const { run, colony } = this;
    const { L, day } = run;
    const frame = run.frames++;
    run.frameDays[frame] = day;
    const start = day - windowAt(day);
    for (let age = 0; age < L; age++) {
      run.present[frame * L + age] = this.totalsOn(day)[age] - this.totalsOn(start)[age];
      run.before[frame * L + age] = this.totalsOn(day - 1)[age] - this.totalsOn(start - 1)[age];
    }

    const sampled = Math.min(SAMPLED, colony.size);
    const carriers = new Int32Array(L);
    for (let i = 0; i < sampled; i++) {
      const individual = Math.floor(((i + 0.5) * colony.size) / sampled);
      for (let half = 0; half < L >> 5; half++) {
        const word = colony.word(individual, half);
        for (let bit = 0; bit < 32; bit++) carriers[32 * half + bit] += (word >>> bit) & 1;
      }
    }
    for (let bit = 0; bit < L; bit++) run.mutated[frame * L + bit] = carriers[bit] / sampled;

    // Specimens span the ages: a fair sample would hold little but newborns.
    const ages = [...colony.counts.keys()].filter((age) => colony.counts[age]);
    const shown = Math.min(SPECIMENS, colony.size);
    for (let i = 0, last = colony.size; i < shown && last > 0; i++) {
      const wanted = ages[Math.round((i * (ages.length - 1)) / Math.max(1, shown - 1))];
      const individual = (last = Math.min(last, colony.firstAged(wanted - 1)) - 1);
      const age = ages.find((each) => colony.firstAged(each) <= individual)!;
      const specimen = [age, colony.word(individual, 0), colony.word(individual, 1)];
      run.specimens.set(specimen, (frame * SPECIMENS + i) * 3);
    }
  }
}
