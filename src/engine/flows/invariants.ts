import type { Complex } from './linear';
import { blocksOf, eigenvaluesByQr } from './spectrum';

export type Matrix = readonly (readonly number[])[];

/** What the characteristic polynomial of a matrix says. Up to size 3 it need not be solved. */
export interface Invariants {
  trace: number;
  /** The sum of the products of the eigenvalues two at a time. */
  pairs: number;
  determinant: number;
  /** Zero when two eigenvalues add up to zero; negative on the stable side. */
  hopf: number;
  /** For size 2: negative when the eigenvalues are complex. */
  discriminant: number;
}

/** A sum, or exactly 0 where its terms cancel to within rounding. */
function net(terms: readonly number[], size?: number): number {
  let sum = 0;
  let largest = 0;
  for (let k = 0; k < terms.length; k++) {
    sum += terms[k];
    largest = Math.max(largest, Math.abs(terms[k]));
  }
  return Math.abs(sum) <= 1e-12 * (size ?? largest) ? 0 : sum;
}

const spectrumOf = (matrix: Matrix): Complex[] => blocksOf(matrix).flatMap(eigenvaluesByQr);

const times = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

function fromSpectrum(values: Complex[]): Invariants {
  const couples = values.flatMap((a, i) => values.slice(i + 1).map((b) => [a, b]));
  const falls = couples.map(([a, b]) => ({ re: net([-a.re, -b.re]), im: -a.im - b.im }));
  return {
    trace: net(values.map(({ re }) => re)),
    pairs: net(couples.map(([a, b]) => times(a, b).re)),
    determinant: values.reduce(times).re + 0,
    hopf: 0 - falls.reduce(times).re,
    discriminant: NaN,
  };
}

export function invariantsOf(matrix: Matrix): Invariants {
  const size = matrix.length;
  if (size > 3) return fromSpectrum(spectrumOf(matrix));
  // Destructuring the rows would be shorter, and far slower both to run and to compile.
  const at = (row: number, column: number): number =>
    row < size && column < size ? matrix[row][column] : 0;
  const { a, b, c } = { a: at(0, 0), b: at(0, 1), c: at(0, 2) };
  const { d, e, f } = { d: at(1, 0), e: at(1, 1), f: at(1, 2) };
  const { g, h, i } = { g: at(2, 0), h: at(2, 1), i: at(2, 2) };
  // A centre has zeros on its diagonal, so its trace is weighed against its frequency.
  const pairs = net([a * e, -b * d, a * i, -c * g, e * i, -f * h]);
  const trace = net(
    [a, e, i],
    Math.max(Math.abs(a), Math.abs(e), Math.abs(i), Math.sqrt(Math.abs(pairs))),
  );
  const triples = [a * e * i, b * f * g, c * d * h, -c * e * g, -b * d * i, -a * f * h];
  const determinant = [trace, pairs, net(triples)][size - 1];
  return {
    trace,
    pairs,
    determinant,
    hopf: size === 3 ? net([trace * pairs, -determinant]) : trace,
    discriminant: net([(a - e) ** 2, 4 * b * d], Math.max(trace ** 2, Math.abs(4 * b * d))),
  };
}

/** Whether every eigenvalue has a negative real part: the Routh–Hurwitz conditions. */
export function isHurwitz(matrix: Matrix): boolean {
  if (matrix.length > 3) return spectrumOf(matrix).every(({ re }) => re < 0);
  const { trace, determinant, hopf } = invariantsOf(matrix);
  return trace < 0 && hopf < 0 && (-1) ** matrix.length * determinant > 0;
}

/** Whether two eigenvalues are purely imaginary, and none has a positive real part. */
export function isNeutralSwing(matrix: Matrix): boolean {
  if (matrix.length > 3) {
    const values = spectrumOf(matrix);
    return values.every(({ re }) => re <= 0) && values.some(({ re, im }) => !re && im);
  }
  const { trace, pairs, hopf } = invariantsOf(matrix);
  return hopf === 0 && pairs > 0 && trace <= 0;
}
