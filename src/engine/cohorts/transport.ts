import { stepsOver } from './series';

/** A stretch of life. Ages count from its beginning, in years. */
export interface Stage {
  length: number;
  /** −ln of the chance of reaching each of these ages, which are in rising order. */
  hazards: (ages: readonly number[]) => number[];
  /** What one individual of an age gives in a year: eggs, or entrants to the next stage. */
  yields: (age: number) => number;
}

export const steadyHazards =
  (rate: number): Stage['hazards'] =>
  (ages) =>
    ages.map((age) => rate * age);

/**
 * The cohorts of a stage, one for each step of time. Age and time advance together, so cohorts never
 * mix and counts stay positive. The stage may end part of the way through its last cell.
 */
export class Cohorts {
  readonly counts: Float64Array;
  /** The share of each cell that lies within the stage. */
  private readonly inside: Float64Array;
  /** The chance of surviving into each cell from the one before, or from entry. */
  private readonly survival: Float64Array;
  private readonly yields: Float64Array;
  /** The share of the last two cells that reaches the end of the stage alive in one step. */
  private readonly leaving: readonly [number, number];
  /** The same for entrants, where the stage is shorter than a step. */
  private readonly passing: number;
  // Sums over every cell but the first, which is filled after the others have moved.
  private olderTotal = 0;
  private olderOutput = 0;

  /** Starts with `founders` spread evenly over age. */
  constructor(stage: Stage, step: number, founders = 0) {
    const { length } = stage;
    const cells = stepsOver(length, step);
    const inside = Array.from({ length: cells }, (_, j) => Math.min(1, length / step - j));
    const middles = inside.map((share, j) => (j + share / 2) * step);
    const hazards = stage.hazards([...middles, length]);
    const toEnd = (j: number): number => Math.exp((hazards[j] ?? 0) - hazards[cells]);
    const part = inside[cells - 1];
    this.inside = Float64Array.from(inside);
    this.survival = this.inside.map((_, j) => Math.exp((hazards[j - 1] ?? 0) - hazards[j]));
    this.yields = this.inside.map((share, j) => share * stage.yields(middles[j]));
    this.leaving = [(1 - part) * toEnd(cells - 2), part * toEnd(cells - 1)];
    this.passing = cells > 1 ? 0 : this.leaving[0];
    this.counts = new Float64Array(cells).fill((founders * step) / length);
    for (let j = 1; j < cells; j++) {
      this.olderTotal += this.counts[j] * this.inside[j];
      this.olderOutput += this.counts[j] * this.yields[j];
    }
  }

  get total(): number {
    return this.olderTotal + this.counts[0] * this.inside[0];
  }

  /** What the whole stage gives in a year. */
  get output(): number {
    return this.olderOutput + this.counts[0] * this.yields[0];
  }

  /** Makes everyone one step older. Returns those who reach the end of the stage alive. */
  age(): number {
    const { counts, survival, inside, yields, leaving } = this;
    const leavers = (counts.at(-2) ?? 0) * leaving[0] + counts.at(-1)! * leaving[1];
    let [total, output] = [0, 0];
    for (let j = counts.length - 1; j > 0; j--) {
      const count = counts[j - 1] * survival[j];
      counts[j] = count;
      total += count * inside[j];
      output += count * yields[j];
    }
    [counts[0], this.olderTotal, this.olderOutput] = [0, total, output];
    return leavers;
  }

  /** Sets how many entered during this step. Returns those of them who have already left alive. */
  admit(entrants: number): number {
    this.counts[0] = entrants * this.survival[0];
    return entrants * this.passing;
  }

  /** Keeps the same share of every cohort. The rest join `others`, a stage of the same shape, or die. */
  thin(kept: number, others?: Cohorts): void {
    const { counts } = this;
    if (others) {
      for (let j = 0; j < counts.length; j++) others.counts[j] += (1 - kept) * counts[j];
      others.olderTotal += (1 - kept) * this.olderTotal;
      others.olderOutput += (1 - kept) * this.olderOutput;
    }
    for (let j = 0; j < counts.length; j++) counts[j] *= kept;
    this.olderTotal *= kept;
    this.olderOutput *= kept;
  }
}

export const DAY = 1 / 365;
export const USUAL_STEP = 5 * DAY;

/** The most cells, steps, and cells × steps in one run. */
const MOST_CELLS = 200_000;
const MOST_STEPS = 400_000;
const MOST_UPDATES = 1.2e9;
const UPDATES_A_SLICE = 200_000;

interface Schedule {
  step: number;
  /** The steps that fit the limits, which may fall short of the horizon. */
  steps: number;
  isCut: boolean;
  /** How many steps to take between pauses. */
  slice: number;
}

/** Divides `usual` until it is at most `finest`, and plans a run over `span` years of age. */
export function schedule(usual: number, finest: number, span: number, tmax: number): Schedule {
  const needed = usual / stepsOver(usual, finest);
  const step = Math.max(needed, span / MOST_CELLS);
  const cells = stepsOver(span, step);
  const wanted = stepsOver(tmax, step);
  const allowed = step > needed ? 0 : Math.min(MOST_STEPS, Math.floor(MOST_UPDATES / cells));
  const slice = Math.min(256, Math.ceil(UPDATES_A_SLICE / cells));
  return { step, steps: Math.min(wanted, allowed), isCut: allowed < wanted, slice };
}
