/** Writes the rates of change at `state` into `out`. */
type Rates = (state: Float64Array, out: Float64Array) => void;

/** How many numbers describe one variable's curve across one step. */
export const CURVE_LENGTH = 5;

/** The value of the curve that starts at `offset`, a fraction `s` of the way across its step. */
export function curveAt(curves: ArrayLike<number>, offset: number, s: number): number {
  const tail = curves[offset + 2] + s * (curves[offset + 3] + (1 - s) * curves[offset + 4]);
  return curves[offset] + s * (curves[offset + 1] + (1 - s) * tail);
}

/**
 * One step of the Dormand–Prince pair of orders 5 and 4, with its continuous extension.
 * It allocates nothing as it runs: a picture of the basins takes a million steps.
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
  private readonly stages: Float64Array[];

  constructor(
    private readonly rates: Rates,
    size: number,
  ) {
    const vector = (): Float64Array => new Float64Array(size);
    [this.state, this.slope, this.next, this.error] = [vector(), vector(), vector(), vector()];
    this.stages = Array.from({ length: 7 }, vector);
    this.curves = new Array<number>(CURVE_LENGTH * size).fill(NaN);
  }

  /** To be called whenever `state` or the rule is changed from outside. */
  restart(): void {
    this.rates(this.state, this.slope);
  }

  // prettier-ignore
  attempt(h: number): void {
    const { state: y, slope: a, next, error, rates, stages } = this;
    const b = stages[0], c = stages[1], d = stages[2], e = stages[3], f = stages[4], g = stages[5];
    const z = stages[6], n = y.length;
    for (let i = 0; i < n; i++) z[i] = y[i] + h * (a[i] / 5);
    rates(z, b);
    for (let i = 0; i < n; i++) z[i] = y[i] + h * (3 / 40 * a[i] + 9 / 40 * b[i]);
    rates(z, c);
    for (let i = 0; i < n; i++) z[i] = y[i] + h * (44 / 45 * a[i] - 56 / 15 * b[i] + 32 / 9 * c[i]);
    rates(z, d);
    for (let i = 0; i < n; i++) {
      z[i] = y[i] + h * (19372 / 6561 * a[i] - 25360 / 2187 * b[i] + 64448 / 6561 * c[i]
        - 212 / 729 * d[i]);
    }
    rates(z, e);
    for (let i = 0; i < n; i++) {
      z[i] = y[i] + h * (9017 / 3168 * a[i] - 355 / 33 * b[i] + 46732 / 5247 * c[i]
        + 49 / 176 * d[i] - 5103 / 18656 * e[i]);
    }
    rates(z, f);
    for (let i = 0; i < n; i++) {
      next[i] = y[i] + h * (35 / 384 * a[i] + 500 / 1113 * c[i] + 125 / 192 * d[i]
        - 2187 / 6784 * e[i] + 11 / 84 * f[i]);
    }
    rates(next, g);
    for (let i = 0; i < n; i++) {
      error[i] = h * (71 / 57600 * a[i] - 71 / 16695 * c[i] + 71 / 1920 * d[i]
        - 17253 / 339200 * e[i] + 22 / 525 * f[i] - g[i] / 40);
    }
  }

  // prettier-ignore
  accept(h: number): void {
    const { state: y, slope: a, next, curves, stages } = this;
    const c = stages[1], d = stages[2], e = stages[3], f = stages[4], g = stages[5];
    for (let i = 0; i < y.length; i++) {
      const at = CURVE_LENGTH * i, rise = next[i] - y[i], bend = h * a[i] - rise;
      curves[at] = y[i];
      curves[at + 1] = rise;
      curves[at + 2] = bend;
      curves[at + 3] = rise - h * g[i] - bend;
      curves[at + 4] = h * (-12715105075 / 11282082432 * a[i] + 87487479700 / 32700410799 * c[i]
        - 10690763975 / 1880347072 * d[i] + 701980252875 / 199316789632 * e[i]
        - 1453857185 / 822651844 * f[i] + 69997945 / 29380423 * g[i]);
      y[i] = next[i];
      a[i] = g[i];
    }
  }

  /** Whether the last attempt was as long as the method's stability allows, whatever its accuracy. */
  isAtStabilityLimit(h: number): boolean {
    const { next, stages } = this;
    let slopes = 0;
    let states = 0;
    for (let i = 0; i < next.length; i++) {
      slopes += (stages[5][i] - stages[4][i]) ** 2;
      states += (next[i] - stages[6][i]) ** 2;
    }
    return h * h * slopes > 2.5 ** 2 * states;
  }
}
