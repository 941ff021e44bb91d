import { stateAt, type SystemOrbit, type SystemStop } from '../../../engine/maps/several/orbit';
import { aheadOf, ownerOf, shownOf, type SystemModel } from '../../../models/system';

/** An orbit as the page tells it: the terms of each group, without those that only look ahead. */
export interface Run {
  /** The place in the state of each list of `values`. */
  shown: number[];
  values: Float64Array[];
  /** Set if the terms end before the horizon. */
  stop?: SystemStop;
}

/** A stop by the group and the index of the term that could not be found. */
export function termStop(model: SystemModel, stop: SystemStop): SystemStop {
  const { origin = 0, groups } = model;
  const step = origin + stop.step + (groups[stop.variable].ahead?.by ?? 0);
  return { ...stop, step, variable: ownerOf(model, stop.variable) };
}

export function runOf(model: SystemModel, orbit: SystemOrbit, steps: number): Run {
  const shown = shownOf(model);
  if (!orbit.stop) return { shown, values: shown.map((i) => orbit.values[i]) };
  // The last state of an orbit that stops still holds good terms ahead of it.
  const last = stateAt(orbit);
  const later = shown.map((i) => aheadOf(model, i).map((place) => last[place]));
  const length = Math.min(steps + 1, orbit.stop.step + Math.min(...later.map((xs) => xs.length)));
  const values = shown.map((i, k) =>
    Float64Array.from([...orbit.values[i], ...later[k]]).subarray(0, length),
  );
  return { shown, values, stop: length > steps ? undefined : termStop(model, orbit.stop) };
}
