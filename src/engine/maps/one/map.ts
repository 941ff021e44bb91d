import { compileUnary } from '../../formula/compile';
import { differentiate } from '../../formula/differentiate';
import { type Definitions, expand } from '../../formula/rule';
import { type Singularity, singularityOf } from '../../formula/singularity';
import { bind, type Numbers, type Tree } from '../../formula/tree';
import { exactTerms } from './fractions';
import { roundingOf, underflows } from './rounding';
import { type Seams, seamsOf } from './seams';

/** The formula of x[n+1] in terms of `x` and the parameters. */
export interface MapRule {
  next: string;
  where?: Definitions;
  /** Lets x be any real number. Otherwise it is a population, and a run ends where it would be negative. */
  signed?: boolean;
}

/** A map as plain data, fit to be sent to a worker. */
export interface MapSpec {
  rule: MapRule;
  parameters: Numbers;
}

/** A map of the populations x ≥ 0, or of all numbers if it is signed. */
export interface Map1D {
  isSigned: boolean;
  f(x: number): number;
  slope(x: number): number;
  derivative(order: 2 | 3, x: number): number;
  singularity(x: number): Singularity | undefined;
  seams(): Seams<Map1D['f']>;
  /** How far rounding may have moved f (order 0) or its slope at x, if x is off by `doubt`. */
  rounding(order: 0 | 1, x: number, doubt?: number): number;
  underflows(x: number): boolean;
  /** The terms after `start`, for as long as they can be worked out in fractions. */
  exactTerms(start: number): Iterable<number>;
}

/** Whether `x` is a state of the map. */
export const isState = ({ isSigned }: Pick<Map1D, 'isSigned'>, x: number): boolean =>
  x < Infinity && (isSigned ? x > -Infinity : x >= 0);

/** The size against which a difference at `x` is small. A signed cycle may pass through zero. */
export const sizeAt = (map: Map1D, x: number): number =>
  map.isSigned ? Math.max(Math.abs(x), Math.abs(map.f(x))) : x;

/** A smooth map of populations, which needs none of the slower precautions. */
export function isPlain(map: Map1D): boolean {
  return !map.isSigned && !map.seams().switches.length && !map.seams().isWavy;
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

const derivatives = new WeakMap<Tree, Tree>();

/** The tree of f (order 0) or of one of its derivatives. */
export function treeOf({ rule, parameters }: MapSpec, order: number): Tree {
  let tree = expand(rule.next, ['x', ...Object.keys(parameters)], rule.where);
  for (let i = 0; i < order; i++) {
    if (!derivatives.has(tree)) derivatives.set(tree, differentiate(tree, 'x'));
    tree = derivatives.get(tree)!;
  }
  return tree;
}

/** The map of `spec`, with some of its parameters changed if `changes` is given. */
export function createMap(spec: MapSpec, changes?: Numbers): Map1D {
  const parameters = { ...spec.parameters, ...changes };
  const ofOrder = (order: number): Map1D['f'] => compileUnary(treeOf(spec, order), 'x', parameters);
  const higher: Map1D['f'][] = [];
  const isSigned = !!spec.rule.signed;
  const bound = [0, 1].map((order) => once(() => bind(treeOf(spec, order), parameters)));
  const seams = once(() => {
    const found = seamsOf(bound[0](), isSigned);
    return { ...found, switches: found.switches.map((part) => compileUnary(part, 'x', {})) };
  });
  const exact = once(() => (isSigned || seams().hasKinks ? exactTerms(bound[0]()) : () => []));
  return {
    isSigned,
    seams,
    rounding: (order, x, doubt) => roundingOf(bound[order](), x, doubt),
    underflows: (x) => underflows(bound[0](), x),
    exactTerms: (start) => exact()(start),
    f: ofOrder(0),
    slope: ofOrder(1),
    derivative: (order, x) => (higher[order] ??= ofOrder(order))(x),
    singularity: (x) => singularityOf(treeOf(spec, 0), { ...parameters, x }),
  };
}

/** f applied `times` times. */
export function iterate(map: Map1D, x: number, times: number): number {
  for (let i = 0; i < times; i++) x = map.f(x);
  return x;
}

/** f applied `times` times, and the slope of that composition. */
export function iterateWithSlope(map: Map1D, x: number, times: number): [number, number] {
  let slope = 1;
  for (let i = 0; i < times; i++) {
    slope *= map.slope(x);
    x = map.f(x);
  }
  return [x, slope];
}
