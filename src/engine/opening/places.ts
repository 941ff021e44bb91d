import { isNumber, namesIn, type Operator, partsOf, type Tree } from '../formula/tree';

export const nodesOf = (tree: Tree): Tree[] => [tree, ...partsOf(tree).flatMap(nodesOf)];

export const isWave = (tree: Tree): tree is Tree & { type: 'call' } =>
  tree.type === 'call' && (tree.callee === 'sin' || tree.callee === 'cos');

/** The names that stand in telling places. */
export interface Places {
  divisors: string[];
  powers: string[];
  /** The a of 1 − a and of 1 + a·sin t. */
  shares: string[];
  /** Inside a sine or a cosine. */
  angles: string[];
}

export function placesIn(trees: readonly Tree[]): Places {
  const nodes = trees.flatMap(nodesOf);
  const after = (operator: Operator, left?: number): Tree[] =>
    nodes.flatMap((node) =>
      node.type === 'binary' && node.operator === operator && (!left || isNumber(node.left, left))
        ? node.right
        : [],
    );
  const names = (list: Tree[]): string[] =>
    list.flatMap((node) => (node.type === 'name' ? node.name : []));
  const amplitudes = [...after('+', 1), ...after('-', 1)].flatMap((node) =>
    node.type === 'binary' && node.operator === '*' && isWave(node.right) ? node.left : [],
  );
  return {
    divisors: names(after('/')),
    powers: names(after('^')),
    shares: names([...after('-', 1), ...amplitudes]),
    angles: nodes.filter(isWave).flatMap(namesIn),
  };
}
