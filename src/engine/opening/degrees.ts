import { dot } from '../numerics/dot';
import type { Tree } from '../formula/tree';

/** How the parameters of a rule follow the unit in which its variables are counted. */
export interface Degrees {
  /** One for each parameter: 1 for a capacity, 0 for a rate, −1 for the β of βSI. */
  degrees: number[];
  /** False where the rule has a size of its own, as 1 − x does. */
  isScaleFree: boolean;
}

const PASSES = 40;

/** Dimensional analysis. Where it leaves a choice, the degrees stay nearest to `expected`. */
export function degreesOf(
  trees: readonly Tree[],
  variables: readonly string[],
  parameters: readonly string[],
  expected: readonly number[],
): Degrees {
  // A degree is a linear form: a coefficient for each parameter's degree, then a constant.
  const unit = (at: number): number[] => [...parameters, ''].map((_, i) => +(i === at));
  const [none, one] = [unit(-1), unit(parameters.length)];
  const sum = (a: number[], b: number[], times: number): number[] =>
    a.map((each, i) => each + times * b[i]);
  const zeros = new Map<string, number[]>();
  function equate(a: number[], b: number[]): number[] {
    const difference = sum(a, b, -1);
    if (difference.some(Boolean)) zeros.set(difference.join(), difference);
    return a;
  }

  function visit(tree: Tree): number[] {
    if (tree.type === 'number') return none;
    if (tree.type === 'name')
      return variables.includes(tree.name) ? one : unit(parameters.indexOf(tree.name));
    if (tree.type !== 'binary') {
      const inner = visit(tree.operand);
      if (tree.type === 'negate' || tree.callee === 'abs') return inner;
      return tree.callee === 'sqrt' ? sum(none, inner, 0.5) : equate(none, inner);
    }
    const [left, right] = [visit(tree.left), visit(tree.right)];
    const number = tree.right.type === 'number' ? tree.right.value : undefined;
    switch (tree.operator) {
      case '*':
        return sum(left, right, 1);
      case '/':
        return sum(left, right, -1);
      case '^':
        return number === undefined ? equate(equate(none, right), left) : sum(none, left, number);
      case 'when':
      case 'unless':
        return left;
      default:
        return number === 0 ? left : equate(left, right);
    }
  }
  for (const tree of trees) equate(visit(tree), one);

  // Kaczmarz's method: project onto each equation in turn.
  let point = [...expected, 1];
  for (let pass = 0; pass < PASSES; pass++) {
    for (const form of zeros.values()) {
      const normal = [...form.slice(0, -1), 0];
      const length = dot(normal, normal);
      if (length) point = sum(point, normal, -dot(form, point) / length);
    }
  }
  return {
    degrees: point.slice(0, -1).map((degree) => Math.round(4 * degree) / 4 + 0),
    isScaleFree: [...zeros.values()].every((form) => Math.abs(dot(form, point)) < 0.05),
  };
}
