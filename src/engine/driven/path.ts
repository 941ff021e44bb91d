import type { State } from '../flows/flow';
import type { March } from '../flows/march';
import { CURVE_LENGTH, curveAt } from '../flows/stepper';
import { boundsOf, type Interval } from '../numerics/grid';

/** A sample this near the best, as a share of their spread, may lie beside a better value. */
const NEAR_THE_BEST = 0.02;
const NARROWINGS = 40;

/** A solution, made of the steps of one march after another. It can be read at any time. */
export class Path {
  /** The ends of the steps. */
  readonly knots: number[];
  private readonly state: number[];
  private readonly spans: number[] = [];
  private readonly curves: number[] = [];
  private readonly units: Float64Array[] = [];

  constructor(
    origin: number,
    private readonly start: State,
    private readonly signed: boolean,
  ) {
    this.knots = [origin];
    this.state = [...start];
  }

  get end(): number {
    return this.knots[this.knots.length - 1];
  }

  get last(): State {
    return this.state;
  }

  /** Adds the last step of a march, which ended at `time`. */
  add(march: March, time: number): void {
    const { state, curves } = this;
    this.knots.push(time);
    this.spans.push(march.span);
    this.units.push(march.units);
    for (let i = 0; i < state.length; i++) state[i] = march.state[i];
    for (let i = 0; i < CURVE_LENGTH * state.length; i++) curves.push(march.curves[i]);
  }

  at(variable: number, time: number): number {
    const { knots, state } = this;
    if (time <= knots[0]) return this.start[variable];
    if (time >= this.end) return state[variable];
    let step = 0;
    for (let high = knots.length - 1; high - step > 1;) {
      const middle = (step + high) >> 1;
      if (knots[middle] <= time) step = middle;
      else high = middle;
    }
    const offset = CURVE_LENGTH * (step * state.length + variable);
    const inner = curveAt(this.curves, offset, (time - knots[step]) / this.spans[step]);
    const unit = this.units[step][variable];
    if (unit) return unit * Math.exp(inner);
    return this.signed ? inner : Math.max(0, inner);
  }

  /** Times from `from` to `to`, with each step cut into so many parts. */
  timesIn([from, to]: Interval, parts: number): number[] {
    const { knots } = this;
    const times = [from];
    for (let k = 1; k < knots.length; k++) {
      for (let part = parts - 1; part >= 0; part--) {
        const time = knots[k] - ((knots[k] - knots[k - 1]) * part) / parts;
        if (time > times[times.length - 1] && time < to) times.push(time);
      }
    }
    return to > from ? [...times, to] : times;
  }

  /** The lowest and highest values of a variable between two times. */
  bounds(variable: number, interval: Interval): Interval {
    const times = this.timesIn(interval, 3);
    const values = times.map((time) => this.at(variable, time));
    const [least, most] = boundsOf(values);
    const extreme = (sign: number, sampled: number): number => {
      const f = (time: number): number => sign * this.at(variable, time);
      let best = sign * sampled;
      values.forEach((value, k) => {
        const [before, after] = [Math.max(0, k - 1), Math.min(values.length - 1, k + 1)];
        const isPeak = sign * (value - values[before]) >= 0 && sign * (value - values[after]) >= 0;
        const isFlat = values[before] === values[after] && value === values[after];
        if (!isPeak || isFlat || Math.abs(value - sampled) > NEAR_THE_BEST * (most - least)) return;
        best = Math.max(best, highestOf(f, times[before], times[after]));
      });
      return sign * best;
    };
    return [extreme(-1, least), extreme(1, most)];
  }
}

/** The top of a function that has one peak between two points. */
function highestOf(f: (time: number) => number, from: number, to: number): number {
  for (let round = 0; round < NARROWINGS; round++) {
    const [left, right] = [from + 0.45 * (to - from), to - 0.45 * (to - from)];
    if (f(left) < f(right)) from = left;
    else to = right;
  }
  return f((from + to) / 2);
}
