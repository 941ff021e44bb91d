import { replaced } from '../numerics/replaced';
import { findRoot } from '../numerics/roots';
import { type Dynamics, type Floor, ratesAt, type State } from './flow';
import { isPushedBelow } from './holds';
import { trapAhead } from './sliding';
import { CURVE_LENGTH, curveAt, floorOf, Stepper } from './stepper';

/**
 * Why an orbit cannot be followed further. `explodes`: it passes `LARGEST_STATE`, or reaches
 * infinity in finite time. `undefined`: the formulas have no value there. `stiff`: it has time
 * scales too far apart. `too-long`: it needs more steps than allowed. `slides`: it is caught
 * on a jump of the rule, which pushes it back from both sides.
 */
export type Failure = 'explodes' | 'undefined' | 'stiff' | 'too-long' | 'slides';

export interface Accuracy {
  /** The relative error allowed in one step. */
  tolerance?: number;
  mostSteps?: number;
}

/** The moment at which a population reaches zero. */
export interface Extinction {
  variable: number;
  time: number;
}

export const LARGEST_STATE = 1e150;
export const MOST_FLOW_STEPS = 100_000;

/** Below this, a population's growth per head no longer depends on its size. */
export const TRACE = 1e-100;

/** `x`, or a trace on the side of `unit` if it is nearer to zero than that. */
export const withTrace = (x: number, unit: number): number =>
  unit > 0 ? Math.max(x, TRACE) : Math.min(x, -TRACE);

/** An error is weighed against a variable's peak up to this, or a fall from far above would lose its end. */
const LARGEST_PEAK = 1e6;
/** A fading variable keeps at least this relative accuracy in a step, down to `FADED`. */
const FADING_TOLERANCE = 1e-6;
const FADED = 1e-240;
const STIFF_STEPS = 200;
const FOR_EVER = 1e30;

/**
 * An orbit followed step by step, with error control. A variable that cannot reach zero is
 * followed by its logarithm, so it keeps its digits however small it gets, and one that can
 * only fade keeps a few. A population that can reach zero is stopped exactly there, and held for as
 * long as its rate is negative.
 */
export class March {
  /** The last step ran from `from` to `time`, and from `before` to `state`. */
  from = 0;
  time = 0;
  readonly before: Float64Array;
  readonly state: Float64Array;
  failure?: Failure;
  readonly extinctions: Extinction[] = [];
  /** The first time that a variable was kept from going negative: from then on the orbit is not the equations' own. */
  hold?: Extinction;
  /** The length of time that `curves` cover. An event may have ended the step sooner. */
  span = 0;
  readonly curves: readonly number[];
  /** For a variable followed as ln(x / unit), that unit; otherwise 0. */
  readonly units: Float64Array;
  /** Whether each variable is stopped when it reaches zero. */
  readonly stops: boolean[] = [];

  private readonly stepper: Stepper;
  private readonly isHeld: boolean[] = [];
  private readonly floors: Floor[] = [];
  private isStuck = false;
  private readonly peaks: Float64Array;
  private readonly point: Float64Array;
  private readonly pointRates: Float64Array;
  private readonly tolerance: number;
  private stepsLeft: number;
  private stiffSteps = 0;
  private h = 0;

  constructor(
    private readonly flow: Dynamics,
    private readonly start: State,
    { tolerance = 1e-10, mostSteps = MOST_FLOW_STEPS }: Accuracy = {},
  ) {
    const { size } = flow;
    this.tolerance = tolerance;
    this.stepsLeft = mostSteps;
    this.before = new Float64Array(size);
    this.state = new Float64Array(size);
    this.units = new Float64Array(size);
    this.peaks = new Float64Array(size);
    for (let i = 0; i < size; i++) {
      const x = start[i];
      this.state[i] = x;
      this.units[i] = flow.keepsSide[i] ? x : 0;
      this.peaks[i] = Math.abs(x);
    }
    this.point = new Float64Array(size);
    this.pointRates = new Float64Array(size);
    this.stepper = new Stepper(this, size);
    this.curves = this.stepper.curves;
    flow.rates(this.state, this.pointRates);
    const hasFloors = start.every((x, i) => x >= 0 || flow.floors?.[i] === 'none');
    for (let i = 0; i < size; i++) {
      const floor = (hasFloors && !flow.keepsSide[i] && flow.floors?.[i]) || 'none';
      this.floors.push(floor);
      this.stops.push(floor === 'none' ? !flow.signed && !flow.keepsSide[i] : floor === 'sudden');
      const canBeHeld = this.stops[i] || (!flow.signed && flow.keepsSide[i]);
      this.isHeld.push(canBeHeld && this.state[i] === 0 && this.pointRates[i] <= 0);
      this.stepper.state[i] = this.units[i] ? 0 : this.state[i];
    }
    this.stepper.restart();
    let pace = 0;
    for (let i = 0; i < size; i++) {
      const scale = this.units[i] ? 1 : this.peaks[i] || 1;
      pace = Math.max(pace, Math.abs(this.stepper.slope[i]) / scale);
    }
    this.h = Math.max(0.01 / pace, 1e-200);
    if (!Number.isFinite(pace)) this.failure = 'undefined';
    this.noteHold();
  }

  /** One variable at a time within the last step. */
  valueAt(variable: number, time: number): number {
    const inner = curveAt(this.curves, CURVE_LENGTH * variable, (time - this.from) / this.span);
    return this.units[variable] ? this.units[variable] * Math.exp(inner) : inner;
  }

  stateAt(time: number): State {
    return this.start.map((_, i) => this.valueAt(i, time));
  }

  /** Takes one step, to `until` at most. False when it is there already, or has failed. */
  advance(until = FOR_EVER): boolean {
    if (this.failure || this.time >= until) return false;
    const { stepper, state, units, peaks } = this;
    if (this.flow.pieceAt && !this.isStuck) this.stopAtTrap();
    if (this.failure) return false;
    if (this.isHeld.includes(true)) this.h = Math.min(this.h, this.watchfulStep());
    let h: number;
    for (let growth = 5; ; growth = 1) {
      h = Math.min(this.h, until - this.time);
      if (this.stepsLeft-- <= 0) {
        this.failure = this.stiffSteps > STIFF_STEPS ? 'stiff' : 'too-long';
      } else if (h < until - this.time && h <= 4 * Number.EPSILON * this.time + 1e-300) {
        this.failure = this.isExploding() ? 'explodes' : 'undefined';
      }
      if (this.failure) return false;
      stepper.attempt(h);
      const excess = this.excess();
      // The fifth root, by a quicker way than `**`.
      const change = 0.85 * Math.exp(-0.2 * Math.log(excess));
      this.h = h * Math.min(growth, Math.max(0.2, change) || 0.2);
      if (excess <= 1) break;
    }
    stepper.accept(h);
    this.stiffSteps = Math.max(0, this.stiffSteps + (stepper.isAtStabilityLimit ? 1 : -1));
    this.from = this.time;
    this.time = h === until - this.time ? until : this.time + h;
    this.span = h;
    if (this.isNearZero()) this.stopAtZero();
    for (let i = 0; i < state.length; i++) {
      if (this.floors[i] === 'fading' && Math.abs(stepper.state[i]) < FADED) stepper.state[i] = 0;
      this.before[i] = state[i];
      state[i] = units[i] ? units[i] * Math.exp(stepper.state[i]) : stepper.state[i];
      peaks[i] = Math.max(peaks[i], Math.abs(state[i]));
      if (peaks[i] > LARGEST_STATE) this.failure = 'explodes';
    }
    this.noteHold();
    const isHopeless = this.stiffSteps > STIFF_STEPS && until - this.time > 2 * h * this.stepsLeft;
    if (isHopeless && until < FOR_EVER) this.failure ??= 'stiff';
    return true;
  }

  /** The rates of the variables as the stepper follows them. */
  innerRates(inner: Float64Array, out: Float64Array): void {
    const { point, units, isHeld, flow } = this;
    const size = inner.length;
    for (let i = 0; i < size; i++) {
      point[i] = units[i] ? withTrace(units[i] * Math.exp(inner[i]), units[i]) : inner[i];
      // Past zero such a rule has no value, or turns round.
      if (point[i] < 0 && this.floors[i] === 'sudden') point[i] = TRACE;
    }
    flow.rates(point, out);
    let sum = 0;
    for (let i = 0; i < size; i++) sum += out[i];
    if (Number.isNaN(sum) && !flow.signed) this.retryAtZero(out);
    for (let i = 0; i < size; i++) {
      const rate = out[i] / (units[i] ? point[i] : 1);
      out[i] = isHeld[i] || this.isStuck ? 0 : rate;
    }
  }

  /** A trial step may overshoot zero, where a square root has no value. */
  private retryAtZero(out: Float64Array): void {
    const { point, flow } = this;
    for (let i = 0; i < point.length; i++) {
      if (!(point[i] < 0 && out.some(Number.isNaN))) continue;
      point[i] = 0;
      flow.rates(point, out);
    }
  }

  /** A steady fall is exact in one step, which could pass over a held variable's chance to grow. */
  private watchfulStep(): number {
    const { units, peaks, stepper } = this;
    let longest = Infinity;
    for (let i = 0; i < peaks.length; i++) {
      const fall = -stepper.slope[i];
      if (!units[i] && fall > 0 && peaks[i]) longest = Math.min(longest, (0.1 * peaks[i]) / fall);
    }
    return longest;
  }

  /** The error of the last attempt, as a multiple of what is allowed. */
  private excess(): number {
    const { state, next, error } = this.stepper;
    let largest = 0;
    for (let i = 0; i < state.length; i++) largest = Math.max(largest, this.peaks[i]);
    let excess = 0;
    for (let i = 0; i < state.length; i++) {
      const size = Math.max(Math.abs(state[i]), Math.abs(next[i]));
      // No step across a jump is short enough to be accurate at a small size.
      const share = this.flow.pieceAt ? 1 : 1e-4;
      const peak = Math.min(this.peaks[i], LARGEST_PEAK);
      let least = share * (peak || 1e-4 * largest);
      if (this.floors[i] === 'fading' && peak && Math.abs(next[i]) < Math.abs(state[i]))
        least = Math.min(least, (size * FADING_TOLERANCE) / this.tolerance);
      const scale = this.units[i] ? Math.max(1, size / 100) : Math.max(size, least, 1e-300);
      excess = Math.max(excess, Math.abs(error[i]) / scale);
    }
    return excess / this.tolerance;
  }

  /** Whether the steps vanish on the way to infinity, and not at a pole or an edge. */
  private isExploding(): boolean {
    const { flow, state } = this;
    const before = Math.max(...this.start.map(Math.abs)) || 1;
    if (state.some((x) => Math.abs(x) > 1e3 * before)) return true;
    // A variable is moving out, and would move faster further out.
    return ratesAt(flow, state).some((rate, i) => {
      const further = ratesAt(flow, replaced([...state], i, 2 * state[i]))[i];
      return (
        Math.abs(rate) * this.time > 1e6 * Math.abs(state[i]) &&
        rate * state[i] > 0 &&
        further / rate > 2
      );
    });
  }

  /** Whether the last step may have taken a variable to zero, or let one go from it. */
  private isNearZero(): boolean {
    const { curves, stops } = this;
    for (let i = 0; i < stops.length; i++) {
      if (stops[i] && !(floorOf(curves, CURVE_LENGTH * i) > 0)) return true;
    }
    return false;
  }

  /** The rate that a held variable would have if it were let go. */
  private push(variable: number, time: number): number {
    for (let i = 0; i < this.point.length; i++) this.point[i] = this.valueAt(i, time);
    this.flow.rates(this.point, this.pointRates);
    return this.pointRates[variable];
  }

  /** When, within the last step, a variable reaches zero or is let go from it. */
  private switchTime(variable: number): number {
    const { from, time } = this;
    const isHeld = this.isHeld[variable];
    // Negative once it has switched.
    const margin = (t: number): number =>
      isHeld ? -this.push(variable, t) : this.valueAt(variable, t);
    for (let quarter = 1; quarter <= 4; quarter++) {
      const start = from + ((quarter - 1) / 4) * (time - from);
      const end = quarter < 4 ? from + (quarter / 4) * (time - from) : time;
      if (!(margin(end) < 0)) continue;
      if (isHeld && margin(start) <= 0) return start;
      // Just let go, it may dip below zero by rounding alone.
      if (!isHeld && this.state[variable] === 0 && quarter === 1) return end;
      return findRoot(margin, start, end);
    }
    return Infinity;
  }

  private stopAtZero(): void {
    const { stepper, isHeld } = this;
    let first = -1;
    for (let i = 0; i < isHeld.length; i++) {
      const time = this.stops[i] ? this.switchTime(i) : Infinity;
      if (time > this.time) continue;
      first = i;
      this.time = time;
    }
    if (first < 0) return;
    for (let i = 0; i < isHeld.length; i++) {
      const inner = curveAt(this.curves, CURVE_LENGTH * i, (this.time - this.from) / this.span);
      stepper.state[i] = this.stops[i] ? Math.max(0, inner) : inner;
    }
    stepper.state[first] = 0;
    isHeld[first] = !isHeld[first];
    // The integration's own error can carry a variable that only tends to zero across it.
    const isGone = (): boolean =>
      this.floors[first] === 'sudden' || this.isPushedBelow(this.stateAt(this.time), first);
    if (isHeld[first] && this.state[first] > 0 && isGone())
      this.extinctions.push({ variable: first, time: this.time });
    stepper.restart();
  }

  private isPushedBelow(state: State, variable: number): boolean {
    const errors = state.map(
      (x, i) => 100 * this.tolerance * (this.stops[i] && !this.isHeld[i] ? this.peaks[i] : x),
    );
    return isPushedBelow(this.flow, state, variable, errors);
  }

  private noteHold(): void {
    for (let i = 0; i < this.stops.length && !this.hold; i++) {
      if (!this.isHeld[i] || !this.stops[i] || !this.isPushedBelow([...this.state], i)) continue;
      this.hold = { variable: i, time: this.before[i] ? this.time : this.from };
    }
  }

  /** Caught on a jump, a single variable can only stay there. */
  private stopAtTrap(): void {
    const { state, peaks, units, stepper } = this;
    const [share, floor] = [Math.min(1e-3, 1e3 * this.tolerance), 1e-3 * Math.max(...peaks) || 1];
    const reaches = Array.from(peaks, (peak) => share * (peak + floor));
    const trap = trapAhead(this.flow, [...state], reaches);
    if (!trap) return;
    state.set(trap);
    if (state.length > 1) this.failure = 'slides';
    else stepper.state[0] = units[0] ? Math.log(trap[0] / units[0]) : trap[0];
    this.isStuck = true;
    stepper.restart();
  }
}
