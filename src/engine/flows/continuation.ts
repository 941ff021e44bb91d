import { dot } from '../numerics/dot';
import type { Interval } from '../numerics/grid';
import { replaced } from '../numerics/replaced';
import type { Flow, FlowSpec, State } from './flow';
import { eliminate } from './linear';

/** A state and then the parameter, each in widths of its frame. */
export type Place = readonly number[];

/** A place on a curve of equilibria, and the direction of the curve there. */
export interface Stop {
  place: Place;
  tangent: Place;
}

const LONGEST_STEP = 0.02;
const SHARPEST_TURN = Math.cos(0.12);
const MOST_STOPS = 1500;
/** A curve is dropped this many frames away: it is on its way to infinity. */
const FAR = 1e3;

export const length = (a: ArrayLike<number>): number => Math.sqrt(dot(a, a));
export const along = (a: Place, b: Place, share: number): Place =>
  a.map((x, i) => x + share * b[i]);
export const between = (a: Place, b: Place, share: number): Place =>
  along(a, along(b, a, -1), share);

export const withParameterAsVariable = (
  { rule, parameters }: FlowSpec,
  name: string,
): FlowSpec => ({
  rule: { ...rule, change: { ...rule.change, [name]: '0' } },
  parameters: Object.fromEntries(Object.entries(parameters).filter(([other]) => other !== name)),
});

/** The equilibria of a flow as a curve through the space of states and one parameter. */
export class Curve {
  readonly size: number;
  readonly isKinked: boolean;
  private readonly widths: number[];
  // A curve takes thousands of Newton's steps, so they all work in these.
  private readonly values: Float64Array;
  private readonly rates: Float64Array;
  private readonly slopes: Float64Array;
  private readonly rows: Float64Array;
  private readonly step: Float64Array;

  /** `extended` has the parameter as its last variable. `pinned` variables stay at zero. */
  constructor(
    private readonly extended: Flow,
    frame: readonly Interval[],
    private readonly range: Interval,
    private readonly pinned: readonly boolean[],
  ) {
    this.size = frame.length;
    this.isKinked = extended.isKinked;
    this.widths = [...frame, range].map(([from, to]) => to - from);
    const n = this.size + 1;
    [this.values, this.rates, this.slopes, this.rows, this.step] = [
      n,
      n,
      n * n,
      n * (n + 1),
      n,
    ].map((count) => new Float64Array(count));
  }

  toPlace(state: State, parameter: number): Place {
    return [...state, parameter].map((x, i) => x / this.widths[i]);
  }

  /** The state and then the parameter, in their own units. */
  toValues(place: Place): number[] {
    return place.map((x, i) => x * this.widths[i]);
  }

  private evaluate(place: Place): void {
    for (let i = 0; i <= this.size; i++) this.values[i] = place[i] * this.widths[i];
    this.extended.rates(this.values, this.rates);
    this.extended.slopes(this.values, this.slopes);
  }

  /** The Jacobian of the flow itself. A population pressed against zero counts as decaying. */
  jacobian(place: Place): number[][] {
    this.evaluate(place);
    const { size, pinned, rates, slopes } = this;
    return pinned.map((isPinned, i) =>
      pinned.map((_, j) =>
        isPinned && rates[i] ? Math.sign(rates[i]) * Number(i === j) : slopes[i * (size + 1) + j],
      ),
    );
  }

  /** Puts in `step` Newton's correction at right angles to `heading`, or else the curve's direction. */
  private solveFor(wanted: 'correction' | 'direction', heading: Place): boolean {
    const { size, pinned, rates, slopes, widths, rows } = this;
    let at = 0;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= size; j++)
        rows[at++] = pinned[i] ? Number(i === j) : slopes[i * (size + 1) + j] * widths[j];
      rows[at++] = pinned[i] || wanted === 'direction' ? 0 : rates[i];
    }
    for (let j = 0; j <= size; j++) rows[at++] = heading[j];
    rows[at] = Number(wanted === 'direction');
    return eliminate(rows, size + 1, this.step);
  }

  /** The curve near `guess`, reached at right angles to `heading`. */
  stopNear(guess: Place, heading: Place): Stop | undefined {
    const { size, pinned, step } = this;
    const place = guess.slice();
    for (let round = 0; round < 8; round++) {
      this.evaluate(place);
      if (!this.solveFor('correction', heading)) return undefined;
      for (let i = 0; i <= size; i++) place[i] = i < size && pinned[i] ? 0 : place[i] - step[i];
      if (length(step) < 1e-11 * (1 + length(place))) {
        if (!this.solveFor('direction', heading)) return undefined;
        const norm = length(step);
        return { place, tangent: place.map((_, i) => step[i] / norm) };
      }
    }
    return undefined;
  }

  /** The share of the step from `a` to `b` that keeps within the range and the populations ≥ 0. */
  private shareInside(a: Place, b: Place): { share: number; edge?: [number, number] } {
    const last = this.size;
    const [low, high] = this.range.map((end) => end / this.widths[last]);
    const floors = a.map((_, i) => (i === last ? low : this.extended.signed ? -Infinity : 0));
    let inside: ReturnType<Curve['shareInside']> = { share: 1 };
    b.forEach((x, i) => {
      const bound = x < floors[i] ? floors[i] : i === last && x > high ? high : undefined;
      const share = bound === undefined ? 1 : (bound - a[i]) / (x - a[i]);
      if (share < inside.share) inside = { share, edge: [i, bound!] };
    });
    return inside;
  }

  /** The curve's point on an edge: solved for where the formulas allow, and else `guess`. */
  private onEdge(guess: Place, [axis, bound]: [number, number]): Place {
    const near = replaced(guess, axis, bound);
    const solved = this.stopNear(
      near,
      near.map((_, i) => Number(i === axis)),
    )?.place;
    if (!solved || !(length(along(solved, near, -1)) < 1e-6)) return near;
    return replaced(
      solved.map((x) => (Math.abs(x) < 1e-14 ? 0 : x)),
      axis,
      bound,
    );
  }

  /** Follows the curve one way, round its folds, by pseudo-arclength continuation. */
  private follow(first: Stop): { stops: Stop[]; isLoop: boolean } {
    const stops = [first];
    for (let h = LONGEST_STEP / 4; h > 1e-9 && stops.length < MOST_STOPS;) {
      const { place, tangent } = stops[stops.length - 1];
      const guess = along(place, tangent, h);
      const next = this.stopNear(guess, tangent);
      const isSmooth =
        next &&
        dot(next.tangent, tangent) > SHARPEST_TURN &&
        length(along(next.place, guess, -1)) < 0.1 * h;
      if (!isSmooth) {
        h /= 2;
        continue;
      }
      const { share, edge } = this.shareInside(place, next.place);
      if (edge) {
        // Formulas often break down on the very edge, so it is approached closely first.
        if (h > 1e-4 && share > 1e-3) h *= 0.9 * share;
        if (h > 1e-4 && share > 1e-3) continue;
        const end = this.onEdge(between(place, next.place, share), edge);
        return { stops: [...stops, { place: end, tangent: next.tangent }], isLoop: false };
      }
      const isLoop = stops.length > 8 && gapToStep(first.place, place, next.place) < 0.05 * h;
      if (isLoop) return { stops: [...stops, first], isLoop };
      stops.push(next);
      const reach = length(next.place.slice(0, -1));
      if (reach > FAR) break;
      h = Math.min(1.5 * h, LONGEST_STEP * Math.max(1, reach));
    }
    return { stops, isLoop: false };
  }

  /** The whole curve through an equilibrium. */
  through(seed: Place): Stop[] {
    const first = this.stopNear(seed, [...this.pinned.map(() => 0), 1]);
    if (!first) return [];
    const turned = ({ place, tangent }: Stop): Stop => ({ place, tangent: tangent.map((x) => -x) });
    const { stops, isLoop } = this.follow(first);
    if (isLoop) return stops;
    return [...this.follow(turned(first)).stops.slice(1).reverse().map(turned), ...stops];
  }
}

/** How far `place` is from the straight step between `a` and `b`. */
export function gapToStep(place: Place, a: Place, b: Place): number {
  let ahead = 0;
  let square = 0;
  for (let i = 0; i < a.length; i++) {
    ahead += (place[i] - a[i]) * (b[i] - a[i]);
    square += (b[i] - a[i]) ** 2;
  }
  const share = Math.min(1, Math.max(0, ahead / square || 0));
  let gap = 0;
  for (let i = 0; i < a.length; i++) gap += (a[i] + share * (b[i] - a[i]) - place[i]) ** 2;
  return Math.sqrt(gap);
}
