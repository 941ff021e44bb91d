import type { Interval } from '../numerics/grid';
import { findRoot } from '../numerics/roots';
import type { Task } from '../numerics/task';
import {
  along,
  between,
  Curve,
  gapToStep,
  length,
  type Place,
  type Stop,
  withParameterAsVariable,
} from './continuation';
import { restsOf } from './equilibria';
import { createFlow, type FlowSpec, observe, type State } from './flow';
import {
  type Invariants,
  invariantsOf,
  isHurwitz,
  isNeutralSwing,
  type Matrix,
} from './invariants';
import { eigenvalues } from './linear';

/** A stretch of a curve of equilibria along which stability does not change. */
export interface Branch {
  isStable: boolean;
  /** To first order, departures swing without growing or fading. */
  isCentre: boolean;
  parameters: number[];
  states: State[];
  /** The catch at each state; zero without a harvest. */
  catches: number[];
}

/**
 * `fold`: two equilibria meet and vanish. `crossing`: two curves cross and trade stability.
 * `hopf`: a cycle is born. `spiral`: a node turns into a spiral. `peak`: the catch is greatest.
 */
export type LandmarkKind = 'fold' | 'crossing' | 'hopf' | 'spiral' | 'peak';

export interface Landmark {
  kind: LandmarkKind;
  parameter: number;
  state: State;
  catch: number;
}

export interface Branches {
  branches: Branch[];
  /** In order of the parameter. */
  landmarks: Landmark[];
}

/** Where across the range curves are looked for; not round, so as to miss the landmarks. */
const SEEDS = [0.503, 0.0021, 0.9983, 0.251, 0.757, 0.0617, 0.127, 0.379, 0.631, 0.883];

type Test = (stop: Stop) => number;

/** Functions along a curve that change sign at a landmark. Within rounding of zero they are 0. */
function testsOn(curve: Curve, catchAt?: (place: Place) => number): [LandmarkKind, Test][] {
  const known = new Map<Stop, Invariants>();
  const ofJacobian =
    (key: keyof Invariants): Test =>
    (stop) => {
      if (!known.has(stop)) known.set(stop, invariantsOf(curve.jacobian(stop.place)));
      return known.get(stop)![key];
    };
  const tests: [LandmarkKind, Test][] = [['crossing', ofJacobian('determinant')]];
  if (curve.size > 1) tests.push(['hopf', ofJacobian('hopf')]);
  if (curve.size === 2) tests.push(['spiral', ofJacobian('discriminant')]);
  if (catchAt) {
    tests.push([
      'peak',
      ({ place, tangent }) => {
        const [ahead, behind] = [1e-6, -1e-6].map((h) => catchAt(along(place, tangent, h)));
        return Math.abs(ahead - behind) > 1e-14 * Math.abs(ahead) ? ahead - behind : 0;
      },
    ]);
  }
  return tests;
}

/** Whether it is a complex pair that adds up to zero, and not the two real eigenvalues of a saddle. */
const swingsAt = (jacobian: Matrix): boolean =>
  jacobian.length > 3
    ? eigenvalues(jacobian).some(({ re, im }) => Math.abs(re) < 1e-6 * im)
    : invariantsOf(jacobian).pairs > 0;

/** The landmarks of one curve, each with its position counted in stops. */
function landmarksOn(
  curve: Curve,
  stops: Stop[],
  tests: [LandmarkKind, Test][],
): { kind: LandmarkKind; position: number; place: Place }[] {
  const stopAt = (position: number): Stop => {
    const k = Math.floor(position);
    if (k === position) return stops[k];
    const guess = between(stops[k].place, stops[k + 1].place, position - k);
    return curve.stopNear(guess, stops[k].tangent) ?? { ...stops[k], place: guess };
  };
  return tests.flatMap(([kind, test]) => {
    // The two ends are only interpolated, so their signs are not to be trusted.
    const signs = stops
      .map((stop, k) => ({ k, sign: Math.sign(test(stop)) }))
      .filter(({ sign, k }) => sign && (stops[0] === stops.at(-1) || k % (stops.length - 1)));
    return signs.slice(1).flatMap((after, i) => {
      const before = signs[i];
      if (before.sign === after.sign || (kind === 'peak' && after.sign > 0)) return [];
      const position = findRoot((at) => test(stopAt(at)), before.k, after.k);
      const { place } = stopAt(position);
      if (kind === 'hopf' && !swingsAt(curve.jacobian(place))) return [];
      // At a corner of the rule a test jumps across zero, and nothing meets or is born.
      const size = (at: number): number =>
        Math.abs(test(stopAt(Math.min(after.k, Math.max(before.k, at)))));
      const usual = Math.max(size(before.k), size(after.k));
      if (curve.isKinked && Math.max(size(position - 1e-5), size(position + 1e-5)) > 0.01 * usual)
        return [];
      const turnsBack = stops[before.k].tangent.at(-1)! * stops[after.k].tangent.at(-1)! < 0;
      return [{ kind: kind === 'crossing' && turnsBack ? 'fold' : kind, position, place }];
    });
  });
}

/** Cuts a curve where its stability changes. */
function pieces(curve: Curve, places: Place[]): Omit<Branch, 'catches'>[] {
  const branches: Omit<Branch, 'catches'>[] = [];
  const extend = (place: Place): void => {
    const values = curve.toValues(place);
    branches.at(-1)!.parameters.push(values.pop()!);
    branches.at(-1)!.states.push(values);
  };
  for (let k = 1; k < places.length; k++) {
    const step = along(places[k], places[k - 1], -1);
    if (k > 1 && length(step) < 1e-7) continue;
    const middle = along(places[k - 1], step, 0.5);
    const jacobian = curve.jacobian(curve.stopNear(middle, step)?.place ?? middle);
    const [isStable, isCentre] = [isHurwitz(jacobian), isNeutralSwing(jacobian)];
    if (branches.at(-1)?.isStable !== isStable || branches.at(-1)?.isCentre !== isCentre) {
      branches.push({ isStable, isCentre, parameters: [], states: [] });
      extend(places[k - 1]);
    }
    extend(places[k]);
  }
  return branches;
}

/** Every equilibrium as the parameter `name` crosses `range`. `catchRate` is a formula. */
export function* branches(
  spec: FlowSpec,
  name: string,
  range: Interval,
  catchRate?: string,
): Task<Branches> {
  const result: Branches = { branches: [], landmarks: [] };
  const traced: Stop[][] = [];
  const widened = withParameterAsVariable(spec, name);
  const extended = createFlow(widened);
  const harvest = catchRate ? observe(widened, catchRate) : undefined;
  for (const [k, share] of SEEDS.entries()) {
    yield { done: k / SEEDS.length };
    const value = range[0] + share * (range[1] - range[0]);
    const flow = createFlow(spec, { [name]: value });
    for (const { state, type, stability } of restsOf(flow)) {
      const isCollapse = type === 'collapse';
      if (type === 'degenerate' || (isCollapse && stability !== 'stable')) continue;
      // Pinning an absent population keeps the curve regular where another one crosses it.
      const pinned = state.map((x, i) => x === 0 && (flow.keepsSide[i] || isCollapse));
      const curve = new Curve(extended, flow.frame, range, pinned);
      const seed = curve.toPlace(state, value);
      const nearEnough = 1e-3 * Math.max(1, length(seed));
      const passesSeed = (stops: Stop[]): boolean =>
        stops.some(({ place }, k) => k && gapToStep(seed, stops[k - 1].place, place) < nearEnough);
      if (traced.some(passesSeed)) continue;
      const stops = curve.through(seed);
      traced.push(stops);
      yield { done: k / SEEDS.length };
      const tests = testsOn(curve, harvest && ((place) => harvest(curve.toValues(place))));
      const found = isCollapse ? [] : landmarksOn(curve, stops, tests);
      const places = [...stops.map(({ place }, position) => ({ place, position })), ...found]
        .sort((a, b) => a.position - b.position)
        .map(({ place }) => place);
      for (const piece of pieces(curve, places)) {
        const catches = piece.states.map((at, i) =>
          isCollapse ? 0 : (harvest?.([...at, piece.parameters[i]]) ?? 0),
        );
        if (piece.isStable || !isCollapse) result.branches.push({ ...piece, catches });
      }
      for (const { kind, place } of found) {
        const isKnown = (other: Landmark): boolean =>
          other.kind === kind &&
          length(along(curve.toPlace(other.state, other.parameter), place, -1)) < 1e-6;
        if (result.landmarks.some(isKnown)) continue;
        const state = curve.toValues(place);
        const caught = harvest?.(state) ?? 0;
        const at = state.pop()!;
        const parameter = Math.abs(at) < 1e-7 * (range[1] - range[0]) ? 0 : at;
        result.landmarks.push({ kind, parameter, state, catch: caught });
      }
    }
  }
  result.landmarks.sort((a, b) => a.parameter - b.parameter);
  return result;
}

/** One landmark for each threshold, though mirror images or crossing curves pass it together. */
export function distinctLandmarks(landmarks: readonly Landmark[]): Landmark[] {
  const sortOf = ({ kind }: Landmark): LandmarkKind => (kind === 'fold' ? 'crossing' : kind);
  // Where two curves cross, only the one on which a variable is pinned at zero gives every digit.
  const isSame = (a: Landmark, b: Landmark): boolean =>
    sortOf(a) === sortOf(b) &&
    Math.abs(a.parameter - b.parameter) <=
      (a.kind === 'fold' && b.kind === 'fold' ? 1e-9 : 1e-4) * Math.abs(a.parameter);
  const zerosIn = ({ state }: Landmark): number => state.filter((x) => !x).length;
  const best = [...landmarks].sort((a, b) => zerosIn(b) - zerosIn(a));
  return landmarks.filter((landmark) => best.find((each) => isSame(each, landmark)) === landmark);
}
