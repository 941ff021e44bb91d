import { kinksOf } from '../../formula/kinks';
import { call, namesIn, partsOf, type Tree } from '../../formula/tree';

/** Whether a formula in x alone is plainly positive wherever x is. */
function isPositive(tree: Tree): boolean {
  if (tree.type === 'number') return tree.value > 0;
  if (tree.type === 'name') return true;
  if (tree.type === 'negate') return false;
  if (tree.type === 'call') {
    if (['exp', 'exprel'].includes(tree.callee)) return true;
    return ['sqrt', 'expm1', 'log1p'].includes(tree.callee) && isPositive(tree.operand);
  }
  if (tree.operator === '^') return isPositive(tree.left);
  return '+*/'.includes(tree.operator) && isPositive(tree.left) && isPositive(tree.right);
}

/** A square is zero without changing sign, so it is its base that is watched. */
function factorsOf(tree: Tree): Tree[] {
  if (tree.type !== 'binary' || !'*^'.includes(tree.operator)) return [tree];
  return (tree.operator === '*' ? partsOf(tree) : [tree.left]).flatMap(factorsOf);
}

/** The parts whose zeros are poles of a formula, or edges of its domain. */
function edgesOf(tree: Tree): Tree[] {
  const own: Tree[] = [];
  if (tree.type === 'binary' && tree.operator === '/') own.push(...factorsOf(tree.right));
  if (tree.type === 'call' && tree.callee === 'sqrt') own.push(tree.operand);
  if (tree.type === 'call' && tree.callee === 'tan') own.push(call('cos', tree.operand));
  return [...partsOf(tree).flatMap(edgesOf), ...own];
}

function isWavy(tree: Tree): boolean {
  const isPeriodic = tree.type === 'call' && ['sin', 'cos', 'tan'].includes(tree.callee);
  return isPeriodic || partsOf(tree).some(isWavy);
}

/** Where the graph of a formula may fail to be one smooth curve. */
export interface Seams<Part = Tree> {
  /** Each passes through zero at a corner, a jump, a pole or an edge of the domain. */
  switches: Part[];
  hasKinks: boolean;
  hasJumps: boolean;
  /** It has a periodic part, so that its seams and equilibria may be endless. */
  isWavy: boolean;
}

/** The seams of a formula in x alone, over all numbers or only the positive ones. */
export function seamsOf(tree: Tree, isSigned: boolean): Seams {
  const kinks = kinksOf(tree);
  const edges = edgesOf(tree).filter(
    (part) => namesIn(part).length && (isSigned || !isPositive(part)),
  );
  const switches = [...kinks.map((kink) => kink.switch), ...edges];
  return {
    switches,
    hasKinks: kinks.length > 0,
    hasJumps: kinks.some(({ isJump }) => isJump),
    isWavy: [tree, ...switches].some(isWavy),
  };
}
