import { binary, call, constant, partsOf, type Tree } from './tree';

/** A place where a formula has a corner or a jump: wherever `switch` passes through zero. */
export interface Kink {
  switch: Tree;
  /** Whether the value itself may jump there, and not only its slope. */
  isJump: boolean;
}

/** Zero at every whole number. */
const offWhole = (u: Tree): Tree => call('sin', binary('*', constant(Math.PI), u));

function ownKink(tree: Tree): Kink | undefined {
  if (tree.type === 'call') {
    const { callee, operand } = tree;
    if (callee === 'abs' || callee === 'sign')
      return { switch: operand, isJump: callee === 'sign' };
    if (callee === 'floor' || callee === 'ceil') return { switch: offWhole(operand), isJump: true };
    if (callee !== 'round') return undefined;
    return { switch: offWhole(binary('+', operand, constant(0.5))), isJump: true };
  }
  if (tree.type !== 'binary') return undefined;
  const { operator, left, right } = tree;
  if (operator === 'mod') return { switch: offWhole(binary('/', left, right)), isJump: true };
  if (!['min', 'max', 'below', 'atMost'].includes(operator)) return undefined;
  return { switch: binary('-', left, right), isJump: !['min', 'max'].includes(operator) };
}

/** Every corner and jump that a formula may have. A smooth formula has none. */
export const kinksOf = (tree: Tree): Kink[] => [
  ...partsOf(tree).flatMap(kinksOf),
  ...[ownKink(tree) ?? []].flat(),
];
