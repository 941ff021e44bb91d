import { findRoot } from '../numerics/roots';
import { invariantsOf, type Matrix } from './invariants';
import { blocksOf, eigenvaluesByQr } from './spectrum';

export interface Complex {
  re: number;
  im: number;
}

/**
 * Gaussian elimination on `n` rows, one after another, each followed by its right-hand side.
 * It spoils them, writes the solution into `out`, and says whether there is one.
 */
export function eliminate(
  rows: Float64Array | number[],
  n: number,
  out: Float64Array | number[],
): boolean {
  const width = n + 1;
  for (let k = 0; k < n; k++) {
    const here = k * width;
    let pivot = here;
    for (let row = here + width; row < n * width; row += width) {
      if (Math.abs(rows[row + k]) > Math.abs(rows[pivot + k])) pivot = row;
    }
    for (let j = 0; j <= n; j++) {
      const held = rows[here + j];
      rows[here + j] = rows[pivot + j];
      rows[pivot + j] = held;
    }
    for (let row = 0; row < n * width; row += width) {
      const factor = row === here ? 0 : rows[row + k] / rows[here + k];
      for (let j = k; j <= n; j++) rows[row + j] -= factor * rows[here + j];
    }
  }
  for (let i = 0; i < n; i++) {
    out[i] = rows[i * width + n] / rows[i * width + i];
    if (!Number.isFinite(out[i])) return false;
  }
  return true;
}

/** The solution of a small system; undefined if it is singular. */
export function solve(matrix: Matrix, right: readonly number[]): number[] | undefined {
  const rows: number[] = [];
  matrix.forEach((row, i) => rows.push(...row, right[i]));
  const solution: number[] = [];
  return eliminate(rows, right.length, solution) ? solution : undefined;
}

const real = (re: number): Complex => ({ re: re + 0, im: 0 });

function pair(sum: number, product: number, discriminant = sum ** 2 - 4 * product): Complex[] {
  const gap = Math.sqrt(Math.abs(discriminant)) / 2;
  if (discriminant < 0) return [gap, -gap].map((im) => ({ re: sum / 2, im }));
  const larger = sum / 2 + (sum < 0 ? -gap : gap);
  return [real(larger), real(gap ? product / larger : larger)];
}

function eigenvaluesOfBlock(matrix: Matrix): Complex[] {
  if (matrix.length > 3) return eigenvaluesByQr(matrix);
  const { trace, pairs, determinant, discriminant } = invariantsOf(matrix);
  let values = [real(trace)];
  if (matrix.length === 2) values = pair(trace, determinant, discriminant);
  if (matrix.length === 3) {
    const bound =
      3 * Math.max(Math.abs(trace), Math.abs(pairs) ** 0.5, Math.cbrt(Math.abs(determinant)));
    const cubic = (x: number): number => ((x - trace) * x + pairs) * x - determinant;
    const root = determinant && findRoot(cubic, -bound, bound);
    const [sum, product] = [trace - root, root ? determinant / root : pairs];
    // Rounding would split a double root by the square root of its own size.
    const isDouble = Math.abs(sum ** 2 - 4 * product) < 1e-13 * sum ** 2;
    values = [real(root), ...pair(sum, product, isDouble ? 0 : undefined)];
  }
  return values;
}

/** The eigenvalues of a small matrix, the largest real part first. */
export const eigenvalues = (matrix: Matrix): Complex[] =>
  (matrix.length > 2 ? blocksOf(matrix) : [matrix])
    .flatMap(eigenvaluesOfBlock)
    .sort((a, b) => b.re - a.re || b.im - a.im);

/** The direction that a 2 × 2 matrix stretches by a real eigenvalue; (0, 0) if every one is. */
export function eigenvector([[a, b], [c, d]]: Matrix, value: number): [number, number] {
  return Math.hypot(b, value - a) > Math.hypot(value - d, c) ? [b, value - a] : [value - d, c];
}
