import { compileUnary } from '../../formula/compile';
import { differentiate } from '../../formula/differentiate';
import { type Definitions, expand } from '../../formula/rule';
import { type Singularity, singularityOf } from '../../formula/singularity';
import type { Numbers, Tree } from '../../formula/tree';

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

/** A map of the populations x ≥ 0. */
export interface Map1D {
  f(x: number): number;
  slope(x: number): number;
  derivative(order: 2 | 3, x: number): number;
  singularity(x: number): Singularity | undefined;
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
  return {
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
