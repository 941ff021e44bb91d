interface Rule {
  /** Writes the rates of change at `state` into `out`. */
  innerRates(state: Float64Array, out: Float64Array): void;
}

/** How many numbers describe one variable's curve across one step. */
export const CURVE_LENGTH = 5;

/** The value of the curve that starts at `offset`, a fraction `s` of the way across its step. */
export function curveAt(curves: ArrayLike<number>, offset: number, s: number): number {
  const tail = curves[offset + 2] + s * (curves[offset + 3] + (1 - s) * curves[offset + 4]);
  return curves[offset] + s * (curves[offset + 1] + (1 - s) * tail);
}

/** A value below which that curve never goes. */
export function floorOf(curves: readonly number[], offset: number): number {
  const bulge =
    Math.abs(curves[offset + 2]) + Math.abs(curves[offset + 3]) + Math.abs(curves[offset + 4]);
  return curves[offset] + Math.min(0, curves[offset + 1]) - bulge / 4;
}

/**
 * One step of the Dormand–Prince pair of orders 5 and 4, with its continuous extension.
 * It allocates nothing as it runs: a picture of the basins takes a hundred thousand steps.
 */
export class Stepper {
  readonly state: Float64Array;
  /** The rates at `state`. */
  readonly slope: Float64Array;
  /** Where the last attempt ended, and an estimate of its error. */
  readonly next: Float64Array;
  readonly error: Float64Array;
  /** The curves across the last accepted step, one after another. */
  readonly curves: number[];
  /** Whether that step was as long as the method's stability allows, whatever its accuracy. */
  isAtStabilityLimit = false;
  /** Where the last but one stage was taken. */
  private readonly trial: Float64Array;
  /** The rates at the stages after `slope`. */
  private readonly stages: Record<`k${2 | 3 | 4 | 5 | 6 | 7}`, Float64Array>;

  constructor(
    private readonly rule: Rule,
    size: number,
  ) {
    const empty = (): Float64Array => new Float64Array(size);
    this.state = empty();
    this.slope = empty();
    this.next = empty();
    this.error = empty();
    this.trial = empty();
    this.stages = { k2: empty(), k3: empty(), k4: empty(), k5: empty(), k6: empty(), k7: empty() };
    this.curves = new Array<number>(CURVE_LENGTH * size).fill(NaN);
  }

  /** To be called whenever `state` or the rule is changed from outside. */
  restart(): void {
    this.rule.innerRates(this.state, this.slope);
  }

  // Written out, the stages are quick even before the browser has optimised them.
  // prettier-ignore
  attempt(h: number): void {
    const { rule, state: x, slope: k1, trial, next, error } = this;
    const { k2, k3, k4, k5, k6, k7 } = this.stages;
    const size = x.length;
    for (let i = 0; i < size; i++) trial[i] = x[i] + h * (1 / 5 * k1[i]);
    rule.innerRates(trial, k2);
    for (let i = 0; i < size; i++) trial[i] = x[i] + h * (3 / 40 * k1[i] + 9 / 40 * k2[i]);
    rule.innerRates(trial, k3);
    for (let i = 0; i < size; i++)
      trial[i] = x[i] + h * (44 / 45 * k1[i] - 56 / 15 * k2[i] + 32 / 9 * k3[i]);
    rule.innerRates(trial, k4);
    for (let i = 0; i < size; i++)
      trial[i] = x[i] + h * (19372 / 6561 * k1[i] - 25360 / 2187 * k2[i] + 64448 / 6561 * k3[i]
        - 212 / 729 * k4[i]);
    rule.innerRates(trial, k5);
    for (let i = 0; i < size; i++)
      trial[i] = x[i] + h * (9017 / 3168 * k1[i] - 355 / 33 * k2[i] + 46732 / 5247 * k3[i]
        + 49 / 176 * k4[i] - 5103 / 18656 * k5[i]);
    rule.innerRates(trial, k6);
    for (let i = 0; i < size; i++)
      next[i] = x[i] + h * (35 / 384 * k1[i] + 500 / 1113 * k3[i] + 125 / 192 * k4[i]
        - 2187 / 6784 * k5[i] + 11 / 84 * k6[i]);
    rule.innerRates(next, k7);
    for (let i = 0; i < size; i++)
      error[i] = h * (71 / 57600 * k1[i] - 71 / 16695 * k3[i] + 71 / 1920 * k4[i]
        - 17253 / 339200 * k5[i] + 22 / 525 * k6[i] - 1 / 40 * k7[i]);
  }

  // prettier-ignore
  accept(h: number): void {
    const { state: x, slope: k1, trial, next, curves } = this;
    const { k3, k4, k5, k6, k7 } = this.stages;
    // The last two stages are at the same time, so they measure how fast neighbouring orbits part.
    let slopes = 0;
    let states = 0;
    for (let i = 0; i < x.length; i++) {
      slopes += (k7[i] - k6[i]) * (k7[i] - k6[i]);
      states += (next[i] - trial[i]) * (next[i] - trial[i]);
      const at = CURVE_LENGTH * i;
      const rise = next[i] - x[i];
      const bend = h * k1[i] - rise;
      curves[at] = x[i];
      curves[at + 1] = rise;
      curves[at + 2] = bend;
      curves[at + 3] = rise - h * k7[i] - bend;
      curves[at + 4] = h * (-12715105075 / 11282082432 * k1[i] + 87487479700 / 32700410799 * k3[i]
        - 10690763975 / 1880347072 * k4[i] + 701980252875 / 199316789632 * k5[i]
        - 1453857185 / 822651844 * k6[i] + 69997945 / 29380423 * k7[i]);
      x[i] = next[i];
      k1[i] = k7[i];
    }
    this.isAtStabilityLimit = h * h * slopes > 2.5 ** 2 * states;
  }
}
