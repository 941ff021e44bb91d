import { dot } from '../numerics/dot';
import type { Interval } from '../numerics/grid';
import { type Flow, type FlowSpec, ratesAt, type State } from './flow';
import { solve } from './linear';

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

export const length = (a: Place): number => Math.sqrt(dot(a, a));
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
  private readonly widths: number[];

  /** `extended` has the parameter as its last variable. `pinned` variables stay at zero. */
  constructor(
    private readonly extended: Flow,
    frame: readonly Interval[],
    private readonly range: Interval,
    private readonly pinned: readonly boolean[],
  ) {
    this.size = frame.length;
    this.widths = [...frame, range].map(([from, to]) => to - from);
  }

  toPlace(state: State, parameter: number): Place {
    return [...state, parameter].map((x, i) => x / this.widths[i]);
  }

  /** The state and then the parameter, in their own units. */
  toValues(place: Place): number[] {
    return place.map((x, i) => x * this.widths[i]);
  }

  rates(place: Place): number[] {
    return ratesAt(this.extended, this.toValues(place));
  }

  /** The Jacobian of the flow itself. A population pressed against zero counts as decaying. */
  jacobian(place: Place): number[][] {
    const rows = this.extended.jacobian(this.toValues(place)).slice(0, -1);
    const rates = this.rates(place);
    return rows.map((row, i) =>
      row.slice(0, -1).map((slope, j) => {
        return this.pinned[i] && rates[i] ? Math.sign(rates[i]) * Number(i === j) : slope;
      }),
    );
  }

  private slopes(place: Place): number[][] {
    const rows = this.extended.jacobian(this.toValues(place)).slice(0, -1);
    return rows.map((row, i) =>
      row.map((slope, j) => (this.pinned[i] ? Number(i === j) : slope * this.widths[j])),
    );
  }

  /** The curve near `guess`, reached at right angles to `heading`. */
  stopNear(guess: Place, heading: Place): Stop | undefined {
    let place = guess;
    for (let round = 0; round < 8; round++) {
      const matrix = [...this.slopes(place), [...heading]];
      const misses = this.rates(place).map((rate, i) => (this.pinned[i] ? 0 : rate));
      const step = solve(matrix, misses);
      if (!step) return undefined;
      place = along(place, step, -1).map((x, i) => (this.pinned[i] ? 0 : x));
      if (length(step) < 1e-11 * (1 + length(place))) {
        const tangent = solve(matrix, [...this.pinned.map(() => 0), 1]);
        return tangent && { place, tangent: tangent.map((x) => x / length(tangent)) };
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
        // Formulas often break down on the very edge, so it is approached but not solved on.
        if (h > 1e-4 && share > 1e-3) h *= 0.9 * share;
        if (h > 1e-4 && share > 1e-3) continue;
        const end = between(place, next.place, share).with(...edge);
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
  const step = along(b, a, -1);
  const share = dot(along(place, a, -1), step) / dot(step, step) || 0;
  return length(along(along(a, step, Math.min(1, Math.max(0, share))), place, -1));
}
