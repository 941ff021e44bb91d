import type { Flow, State } from './flow';

/** The states within `radius` of `centre`, in widths of the frame. */
export interface Surrounding {
  centre: State;
  radius: number;
}

/** Places to look out for at every step of an orbit, laid out so that a look costs next to nothing. */
export class Surroundings {
  /** For each place and each variable, the least and the greatest value. */
  private readonly bounds: Float64Array;

  constructor({ frame, size }: Flow, places: readonly Surrounding[]) {
    this.bounds = new Float64Array(2 * size * places.length);
    let at = 0;
    for (const { centre, radius } of places) {
      for (let i = 0; i < size; i++) {
        const reach = radius * (frame[i][1] - frame[i][0]);
        this.bounds[at++] = centre[i] - reach;
        this.bounds[at++] = centre[i] + reach;
      }
    }
  }

  /** The first of the places that holds `state`, or −1. */
  holding(state: Float64Array): number {
    const { bounds } = this;
    for (let at = 0, place = 0; at < bounds.length; place++) {
      let isInside = true;
      for (let i = 0; i < state.length; i++, at += 2) {
        if (!(state[i] >= bounds[at] && state[i] <= bounds[at + 1])) isInside = false;
      }
      if (isInside) return place;
    }
    return -1;
  }
}
