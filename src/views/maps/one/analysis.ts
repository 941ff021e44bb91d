import { type Fate, fate } from '../../../engine/maps/one/fate';
import {
  type Equilibria,
  equilibriaOf,
  type FixedPoint,
} from '../../../engine/maps/one/fixedPoints';
import { createMap, isPlain, isState, type Map1D } from '../../../engine/maps/one/map';
import { type Orbit, orbit } from '../../../engine/maps/one/orbit';
import { cellCentres } from '../../../engine/numerics/grid';
import { useDerived } from '../../../lab/context';
import { remember } from '../../../lab/remember';
import { type MapModel, specOf } from '../../../models/map';
import { stepsTaken } from '../../../models/model';
import { isMap } from '../../../models/views';
import { axisFor, extentOf, withEquilibria } from './levels';

export const TWIN_GAP = 1e-6;

/** All that is quick to find out about a map at its current settings. */
export interface MapAnalysis extends Pick<Equilibria, 'continua' | 'hasMore'> {
  map: Map1D;
  orbit: Orbit;
  /** From the other starting populations. */
  others: Orbit[];
  twin?: Orbit;
  equilibria: FixedPoint[];
  /** The level below which the population dies out, where it can also last. */
  tippingPoint?: number;
  fate: Fate;
  /** The ends of an axis that holds every orbit, and the tipping point. */
  bottom: number;
  top: number;
}

/** The level that parts the starts that tend to zero from those that need not. */
function tippingPointOf(map: Map1D, equilibria: readonly FixedPoint[]): number | undefined {
  const [zero, next, beyond] = equilibria.filter(({ x }) => x >= 0);
  if (zero?.x !== 0 || zero.stability !== 'stable' || !(next?.slope > 1)) return undefined;
  if (map.isSigned && !beyond) return undefined;
  // Between the two, a signed map or one with a jump need not step down towards zero.
  const sinks = (x: number): boolean => map.f(x) >= 0 && map.f(x) < x;
  return isPlain(map) || cellCentres([0, next.x], 40).every(sinks) ? next.x : undefined;
}

export const analyse = remember((model: MapModel, settings): MapAnalysis => {
  const map = createMap(specOf(model, settings));
  const { x0 } = settings.numbers;
  const steps = stepsTaken(model, settings);
  const main = orbit(map, x0, steps);
  const others = settings.lists.starts.map((start) => orbit(map, start, steps));
  // At the top of the domain, the twin starts just below.
  const gap =
    isState(map, map.f(x0 + TWIN_GAP)) || !isState(map, x0 - TWIN_GAP) ? TWIN_GAP : -TWIN_GAP;
  const twin = settings.choices.twin === '1' ? orbit(map, x0 + gap, steps) : undefined;
  const last = main.values.at(-1)!;
  const hasRunOff = Math.abs(last) > 1e3 * Math.max(1, Math.abs(x0));
  const { points: equilibria, continua, holes, hasMore } = equilibriaOf(map, hasRunOff ? x0 : last);
  const tippingPoint = tippingPointOf(map, equilibria);
  const orbits = [main, ...others, ...(twin ? [twin] : [])];
  const extent = extentOf([tippingPoint ?? 0], ...orbits.map(({ values }) => values));
  const places = equilibria.map(({ x }) => x);
  const [bottom, top] = axisFor(withEquilibria(extent, places), model.frame);
  let outcome: Fate | undefined;
  return {
    map,
    orbit: main,
    others,
    twin,
    equilibria,
    continua,
    hasMore,
    tippingPoint,
    // The slowest part, and only the words need it.
    get fate() {
      return (outcome ??= fate(map, x0, [...equilibria, ...holes]));
    },
    bottom,
    top,
  };
});

export const useAnalysis = (): MapAnalysis => useDerived(analyse, isMap);
