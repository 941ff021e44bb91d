import { compile, compileTogether } from '../formula/compile';
import { differentiate } from '../formula/differentiate';
import { type Definitions, expand } from '../formula/rule';
import { type Singularity, singularityOf } from '../formula/singularity';
import { bind, isNumber, type Numbers, type Tree } from '../formula/tree';
import type { Interval } from '../numerics/grid';
import { jumpsIn, neverNegative, wavesIn } from './shape';

export type State = readonly number[];

export interface FlowRule {
  /** For each variable, the formula of its rate of change. */
  change: Readonly<Record<string, string>>;
  where?: Definitions;
  /** Whether the variables may be negative. Populations may not: they stop at zero. */
  signed?: boolean;
}

/** A flow as plain data, fit to be sent to a worker. */
export interface FlowSpec {
  rule: FlowRule;
  parameters: Numbers;
  /** Where each variable usually lies; 0 to 1 if not given. It says what is near and what is far. */
  frame?: readonly Interval[];
}

/**
 * How the equations themselves keep a variable from going below zero, if they do. A `fading` one
 * can only tend to zero; a `sudden` one, such as the level of a draining tank, can get there.
 */
export type Floor = 'none' | 'fading' | 'sudden';

/** What the integrator needs to know of x′ = f(x). */
export interface Dynamics {
  size: number;
  signed: boolean;
  /** Whether each variable can neither reach zero nor leave it. */
  keepsSide: readonly boolean[];
  floors?: readonly Floor[];
  rates(state: Float64Array, out: Float64Array): void;
  /** For a rule with jumps: a number that changes wherever a state crosses one. */
  pieceAt?: (state: ArrayLike<number>) => number;
}

export interface Flow extends Dynamics {
  /** Whether each variable is a population that keeps its side. */
  keepsSign: readonly boolean[];
  floors: readonly Floor[];
  /** Whether the rule may have a corner or a jump. */
  isKinked: boolean;
  /** Whether the rates repeat along each variable, as they do with a sine. */
  waves: readonly boolean[];
  frame: readonly Interval[];
  /** Row i holds the derivatives of the rate of variable i. */
  jacobian(state: ArrayLike<number>): number[][];
  /** The same, written row after row into `out`. */
  slopes(state: Float64Array, out: Float64Array): void;
  /** What leaves a rate without a value at a state; or just ahead, for an orbit `from` another. */
  singularity(state: State, from?: State): Singularity | undefined;
}

/** As near to zero as a rate is looked at. */
const HAIR = 1e-100;

/** The formula of each variable, with numbers in place of the parameters. */
export function boundTrees(
  formulas: Readonly<Record<string, string>>,
  where: Definitions | undefined,
  parameters: Numbers,
): Tree[] {
  const names = [...Object.keys(formulas), ...Object.keys(parameters)];
  return Object.values(formulas).map((text) => bind(expand(text, names, where), parameters));
}

function piecesOf(jumps: readonly Tree[], variables: readonly string[]): Dynamics['pieceAt'] {
  const [switches, values] = [compileTogether(jumps, variables), jumps.map(() => 0)];
  return (state) => {
    switches(state, values);
    return values.reduce((piece, value) => (2 * piece + Number(value > 0)) % 1_000_000_007, 0);
  };
}

/** The flow of `spec`, with some of its parameters changed if `changes` is given. */
export function createFlow(spec: FlowSpec, changes?: Numbers): Flow {
  const { change, where, signed = false } = spec.rule;
  const variables = Object.keys(change);
  const trees = boundTrees(change, where, { ...spec.parameters, ...changes });
  const size = variables.length;
  const slopesAt = compileTogether(
    trees.flatMap((tree) => variables.map((name) => differentiate(tree, name))),
    variables,
  );
  const point = new Float64Array(size);
  const slopes = new Float64Array(size * size);
  function jacobian(state: ArrayLike<number>): number[][] {
    point.set(state);
    slopesAt(point, slopes);
    return variables.map((_, i) => variables.map((_, j) => slopes[i * size + j]));
  }
  function singularity(state: State, from?: State): Singularity | undefined {
    const named = (values: State): Numbers => ({
      ...spec.parameters,
      ...changes,
      ...Object.fromEntries(variables.map((name, i) => [name, values[i]])),
    });
    const at = named(state);
    return Object.values(change)
      .map((text) => singularityOf(expand(text, Object.keys(at), where), at, from && named(from)))
      .find(Boolean);
  }
  const rates = compileTogether(trees, variables);
  const jumps = jumpsIn(trees);
  /** A state of no special kind, but for one variable. */
  const edge = (i: number, x: number): State =>
    variables.map((_, j) => (j === i ? x : Math.SQRT1_2));
  function rateOnEdge(i: number, x: number): number {
    rates(edge(i, x), slopes);
    return slopes[i];
  }
  const jumpsAtZero = (i: number): boolean =>
    !!jumps?.length &&
    [HAIR, -HAIR].some((x) => Math.abs(rateOnEdge(i, x) - rateOnEdge(i, 0)) > Math.sqrt(HAIR));
  const slopeOnEdge = (i: number, x: number): number => Math.abs(jacobian(edge(i, x))[i][i]);
  const keepsSide = variables.map(
    (name, i) =>
      isNumber(bind(trees[i], { [name]: 0 }), 0) && isFinite(slopeOnEdge(i, 0)) && !jumpsAtZero(i),
  );
  const isHeldUp = keepsSide.includes(false) ? neverNegative(trees, variables, signed) : keepsSide;
  const floors = keepsSide.map((keeps, i): Floor => {
    if (keeps) return 'fading';
    if (!isHeldUp[i]) return 'none';
    const hasValue = Number.isFinite(rateOnEdge(i, 0));
    // A slope that grows only like a logarithm takes for ever to bring it to zero.
    const isSudden = jumpsAtZero(i) || slopeOnEdge(i, HAIR) > 3 * slopeOnEdge(i, Math.sqrt(HAIR));
    if (isSudden) return hasValue || !signed ? 'sudden' : 'none';
    return hasValue ? 'fading' : 'none';
  });
  const waving = trees.flatMap(wavesIn);
  return {
    size,
    signed,
    keepsSide,
    keepsSign: keepsSide.map((keeps) => keeps && !signed),
    floors,
    isKinked: !!jumps,
    waves: variables.map((name) => waving.includes(name)),
    frame: spec.frame ?? variables.map(() => [0, 1]),
    rates,
    pieceAt: jumps?.length ? piecesOf(jumps, variables) : undefined,
    jacobian,
    slopes: slopesAt,
    singularity,
  };
}

export function ratesAt(flow: Dynamics, state: ArrayLike<number>): number[] {
  const point = new Float64Array(flow.size);
  const out = new Float64Array(flow.size);
  for (let i = 0; i < point.length; i++) point[i] = state[i];
  flow.rates(point, out);
  const rates: number[] = [];
  for (let i = 0; i < out.length; i++) rates.push(out[i]);
  return rates;
}

/** A formula in the variables, parameters and named parts of a flow, such as its catch. */
export function observe(spec: FlowSpec, formula: string): (state: ArrayLike<number>) => number {
  const variables = Object.keys(spec.rule.change);
  const tree = expand(formula, [...variables, ...Object.keys(spec.parameters)], spec.rule.where);
  return compile(tree, variables, spec.parameters);
}

/** The largest difference between two states, in widths of the frame. */
export function distance({ frame }: Flow, a: ArrayLike<number>, b: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < frame.length; i++) {
    largest = Math.max(largest, Math.abs(a[i] - b[i]) / (frame[i][1] - frame[i][0]));
  }
  return largest;
}

/** Every choice among some variables, each after those that it contains. */
export const subsetsOf = (all: readonly number[]): number[][] =>
  Array.from({ length: 2 ** all.length }, (_, bits) => all.filter((_, k) => bits & (1 << k)));
