import { type Branch, branches as branchesOfFlow, type Landmark } from '../../flows/branches';
import { between, withParameterAsVariable } from '../../flows/continuation';
import { createFlow, type Flow, type FlowSpec, ratesAt, type State } from '../../flows/flow';
import { type Complex, solve } from '../../flows/linear';
import { boundsOf, type Interval } from '../../numerics/grid';
import { findChange } from '../../numerics/roots';
import type { Task } from '../../numerics/task';
import { UNIT_SLOPE_TOLERANCE } from '../one/stability';
import { equilibriumAt, modulus } from './equilibria';
import { changeSpecOf, type SystemSpec } from './system';

/** A system with one of its parameters running over a range. */
export interface SystemFamily extends SystemSpec {
  parameter: string;
  range: Interval;
}

export type SystemBranch = Omit<Branch, 'catches'>;

/**
 * Where an eigenvalue leaves the unit circle: through 1 (`crossing`, `fold`), through −1 (`flip`),
 * or as a complex pair (`spiral`, a Neimark–Sacker point). At a `corner` of the rule it jumps across.
 */
export interface Threshold {
  kind: 'crossing' | 'fold' | 'flip' | 'spiral' | 'corner';
  value: number;
}

export interface SystemBranches {
  branches: SystemBranch[];
  thresholds: Threshold[];
}

const NEARLY = 1e-3;

/** The system's change at each value of the parameter. */
type FlowAlong = (value: number) => Pick<Flow, 'jacobian'> & { rates(state: State): number[] };

/** It compiles the formulas once, with the parameter as one more variable. */
function flowAlong(spec: FlowSpec, name: string): FlowAlong {
  const extended = createFlow(withParameterAsVariable(spec, name));
  return (value) => ({
    rates: (state) => ratesAt(extended, [...state, value]).slice(0, -1),
    jacobian: (state) =>
      extended
        .jacobian([...Array.from(state), value])
        .slice(0, -1)
        .map((row) => row.slice(0, -1)),
  });
}

/** The largest eigenvalue that swings: the one way for a map to be less stable than its flow. */
const swingAt = (along: FlowAlong, value: number, at: State): Complex | undefined =>
  equilibriumAt(along(value), at).eigenvalues.find(({ re, im }) => im || re < 0);

/** Whether such swings fade (−1), grow (1), or keep their size as in a rotation (0). */
function sideOf(swing: Complex | undefined): number {
  const excess = swing ? modulus(swing) - 1 : -1;
  return Math.abs(excess) > UNIT_SLOPE_TOLERANCE ? Math.sign(excess) : 0;
}

/** The equilibrium next to `guess`, by Newton's method. */
function polish(along: FlowAlong, value: number, guess: State): State {
  const flow = along(value);
  let state = guess;
  for (let round = 0; round < 4; round++) {
    const step = solve(flow.jacobian(state), flow.rates(state));
    state = state.map((x, i) => x && x - (step?.[i] ?? 0));
  }
  return state;
}

/** Cuts a branch that is stable for the flow wherever the map starts or stops overshooting. */
function cut(along: FlowAlong, { parameters, states }: Branch): SystemBranches {
  const sides = states.map((state, k) => sideOf(swingAt(along, parameters[k], state)));
  // A single point with swings of a steady size is a threshold itself, and no stretch of centres.
  sides.forEach((side, k) => {
    if (!side && sides[k - 1] !== 0 && sides[k + 1] !== 0) sides[k] = sides[k ? k - 1 : 1];
  });
  const pieceOn = (side: number): SystemBranch => ({
    isStable: side < 0,
    isCentre: side === 0,
    parameters: [],
    states: [],
  });
  const result: SystemBranches = { branches: [pieceOn(sides[0])], thresholds: [] };
  function extend(value: number, state: State): void {
    result.branches.at(-1)!.parameters.push(value);
    result.branches.at(-1)!.states.push(state);
  }
  states.forEach((state, k) => {
    if (k && sides[k] !== sides[k - 1]) {
      const shareAt = (value: number): number =>
        (value - parameters[k - 1]) / (parameters[k] - parameters[k - 1]) || 0;
      const stateFor = (value: number): State =>
        polish(along, value, between(states[k - 1], state, shareAt(value)));
      const swingFor = (value: number): Complex | undefined =>
        swingAt(along, value, stateFor(value));
      const isAsBefore = (value: number): boolean => sideOf(swingFor(value)) === sides[k - 1];
      const value = findChange(isAsBefore, parameters[k - 1], parameters[k]);
      const { re, im } = swingFor(value) ?? { re: 0, im: 0 };
      const isSmooth = Math.abs(Math.hypot(re, im) - 1) < NEARLY;
      const kind = !isSmooth ? 'corner' : Math.abs(im) > 1e-4 || re > 0 ? 'spiral' : 'flip';
      result.thresholds.push({ kind, value });
      extend(value, stateFor(value));
      result.branches.push(pieceOn(sides[k]));
      extend(value, stateFor(value));
    }
    extend(parameters[k], state);
  });
  return result;
}

/** The landmarks of the flow at which an eigenvalue is 1, as it need not be at a corner of the rule. */
function unitThresholds(
  along: FlowAlong,
  landmarks: readonly Landmark[],
  { rule, range }: SystemFamily,
): Threshold[] {
  const found = landmarks.flatMap(({ kind, parameter: value, state }) => {
    if (kind !== 'crossing' && kind !== 'fold') return [];
    const { eigenvalues, radius } = equilibriumAt(along(value), state);
    // Where values may be negative, unstable equilibria cross one another to no effect.
    if (rule.signed && kind === 'crossing' && radius > 1 + NEARLY) return [];
    const miss = Math.min(...eigenvalues.map(({ re, im }) => Math.hypot(re - 1, im)));
    return miss < NEARLY ? [{ kind, value, miss }] : [];
  });
  // Each of two curves that cross finds the crossing, and one of them only roughly.
  const near = NEARLY * (range[1] - range[0]);
  return found
    .filter(
      ({ value, miss }) =>
        miss < 1e-8 ||
        !found.some((other) => other.miss < miss && Math.abs(other.value - value) < near),
    )
    .map(({ kind, value }) => ({ kind, value }));
}

/** Every equilibrium along a parameter, and the values at which one changes its stability. */
export function* branches(family: SystemFamily): Task<SystemBranches> {
  const { parameter, range } = family;
  const { signed } = family.rule;
  const spec = changeSpecOf(family);
  const along = flowAlong(spec, parameter);
  const search = branchesOfFlow(spec, parameter, range);
  let progress = search.next();
  for (; !progress.done; progress = search.next()) yield { done: progress.value.done };
  const ofFlow = progress.value;
  const result: SystemBranches = {
    branches: [],
    thresholds: unitThresholds(along, ofFlow.landmarks, family),
  };
  for (const branch of ofFlow.branches) {
    // A flow also rests where it is pressed against zero; a map would go negative there.
    const middle = branch.states.length >> 1;
    const state = branch.states[middle];
    const rates = along(branch.parameters[middle]).rates(state);
    if (!signed && rates.some((rate, i) => !state[i] && rate < -1e-9)) continue;
    const pieces = branch.isStable ? cut(along, branch) : undefined;
    result.branches.push(...(pieces?.branches ?? [{ ...branch, isCentre: false }]));
    result.thresholds.push(...(pieces?.thresholds ?? []));
    yield { done: 1 };
  }
  const margin = 1e-6 * (range[1] - range[0]);
  // A continuum at one value of the parameter is no branch, and its stability is only rounding.
  result.branches = result.branches.filter(({ parameters }) => {
    const [least, most] = boundsOf(parameters);
    return most - least > 1e-3 * margin;
  });
  result.thresholds = result.thresholds
    .filter(({ value }) => value > range[0] + margin && value < range[1] - margin)
    .sort((a, b) => a.value - b.value)
    .filter(({ value }, k, all) => !k || value - all[k - 1].value > margin);
  return result;
}
