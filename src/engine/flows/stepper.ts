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

const STAGES = 7;
/** How each stage after the first weighs those before it. The last is the step itself. */
const WEIGHTS = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR_WEIGHTS = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
const CURVE_WEIGHTS = [
  -12715105075 / 11282082432,
  0,
  87487479700 / 32700410799,
  -10690763975 / 1880347072,
  701980252875 / 199316789632,
  -1453857185 / 822651844,
  69997945 / 29380423,
];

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
  /** Where the last but one stage was taken, until the step is accepted. */
  private readonly trial: Float64Array;
  /** The rates at each stage, starting with `slope`. */
  private readonly stages: Float64Array[];

  constructor(
    private readonly rule: Rule,
    size: number,
  ) {
    const vector = (): Float64Array => new Float64Array(size);
    this.state = vector();
    this.slope = vector();
    this.next = vector();
    this.error = vector();
    this.trial = vector();
    this.stages = [this.slope];
    while (this.stages.length < STAGES) this.stages.push(vector());
    this.curves = new Array<number>(CURVE_LENGTH * size).fill(NaN);
  }

  /** To be called whenever `state` or the rule is changed from outside. */
  restart(): void {
    this.rule.innerRates(this.state, this.slope);
  }

  attempt(h: number): void {
    const { state, next, error, stages, trial } = this;
    for (let stage = 1; stage < STAGES; stage++) {
      const point = stage === STAGES - 1 ? next : trial;
      this.combine(WEIGHTS[stage - 1], point);
      for (let i = 0; i < state.length; i++) point[i] = state[i] + h * point[i];
      this.rule.innerRates(point, stages[stage]);
    }
    this.combine(ERROR_WEIGHTS, error);
    for (let i = 0; i < state.length; i++) error[i] *= h;
  }

  private combine(weights: readonly number[], out: Float64Array): void {
    const { stages } = this;
    for (let i = 0; i < out.length; i++) {
      let sum = 0;
      for (let k = 0; k < weights.length; k++) sum += weights[k] * stages[k][i];
      out[i] = sum;
    }
  }

  accept(h: number): void {
    const { state, slope, next, curves, trial } = this;
    const last = this.stages[STAGES - 1];
    this.combine(CURVE_WEIGHTS, trial);
    for (let i = 0; i < state.length; i++) {
      const at = CURVE_LENGTH * i;
      const rise = next[i] - state[i];
      const bend = h * slope[i] - rise;
      curves[at] = state[i];
      curves[at + 1] = rise;
      curves[at + 2] = bend;
      curves[at + 3] = rise - h * last[i] - bend;
      curves[at + 4] = h * trial[i];
      state[i] = next[i];
      slope[i] = last[i];
    }
  }

  /** Whether the last attempt was as long as the method's stability allows, whatever its accuracy. */
  isAtStabilityLimit(h: number): boolean {
    const { next, stages, trial } = this;
    let slopes = 0;
    let states = 0;
    for (let i = 0; i < next.length; i++) {
      slopes += (stages[6][i] - stages[5][i]) ** 2;
      states += (next[i] - trial[i]) ** 2;
    }
    return h * h * slopes > 2.5 ** 2 * states;
  }
}
