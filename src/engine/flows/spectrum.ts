import type { Matrix } from './invariants';
import type { Complex } from './linear';

/** The groups of variables that all act on one another. Their eigenvalues are those of the whole. */
export function blocksOf(matrix: Matrix): Matrix[] {
  const all = matrix.map((_, i) => i);
  const reaches = matrix.map((row, i) => row.map((entry, j) => i === j || entry !== 0));
  for (const k of all)
    for (const i of all) for (const j of all) reaches[i][j] ||= reaches[i][k] && reaches[k][j];
  return all
    .map((i) => all.filter((j) => reaches[i][j] && reaches[j][i]))
    .filter((group, i) => group[0] === i)
    .map((group) => group.map((i) => group.map((j) => matrix[i][j])));
}

/** The same matrix in units that give each row the size of its column, so that no digits are lost. */
function balanced(matrix: Matrix): number[][] {
  const rows = matrix.map((row) => [...row]);
  for (let round = 0; round < 8; round++) {
    rows.forEach((row, i) => {
      const across = Math.hypot(...row.filter((_, j) => j !== i));
      const down = Math.hypot(...rows.map((other, j) => (j === i ? 0 : other[i])));
      const factor = across && down ? 2 ** Math.round(Math.log2(across / down) / 2) : 1;
      rows.forEach((other, j) => {
        other[i] *= factor;
        row[j] /= factor;
      });
    });
  }
  return rows;
}

/** The eigenvalue of the last 2 × 2 corner that is nearer to the last entry: Wilkinson's shift. */
function shiftOf(re: number[][], im: number[][], last: number): Complex {
  const k = last - 1;
  const [p, q] = [(re[k][k] - re[last][last]) / 2, (im[k][k] - im[last][last]) / 2];
  const x = p * p - q * q + re[k][last] * re[last][k] - im[k][last] * im[last][k];
  const y = 2 * p * q + re[k][last] * im[last][k] + im[k][last] * re[last][k];
  const [size, angle] = [Math.sqrt(Math.hypot(x, y)), Math.atan2(y, x) / 2];
  const [u, v] = [size * Math.cos(angle), size * Math.sin(angle)];
  const side = p * u + q * v > 0 ? -1 : 1;
  return { re: re[last][last] + p + side * u, im: im[last][last] + q + side * v };
}

/** Turns A − shift = QR into RQ + shift, by plane rotations, in the first `size` rows and columns. */
function sweep(re: number[][], im: number[][], size: number, shift: Complex): void {
  const move = (sign: number): void => {
    for (let i = 0; i < size; i++) {
      re[i][i] += sign * shift.re;
      im[i][i] += sign * shift.im;
    }
  };
  /** Entries x and y become āx + b̄y and ay − bx. */
  function rotate(i: number, j: number, k: number, m: number, by: number[], sign: number): void {
    const [a, ai, b, bi] = [by[0], sign * by[1], by[2], sign * by[3]];
    const [x, xi, y, yi] = [re[i][j], im[i][j], re[k][m], im[k][m]];
    re[i][j] = a * x + ai * xi + b * y + bi * yi;
    im[i][j] = a * xi - ai * x + b * yi - bi * y;
    re[k][m] = a * y - ai * yi - b * x + bi * xi;
    im[k][m] = a * yi + ai * y - b * xi - bi * x;
  }
  move(-1);
  const turns: { i: number; k: number; by: number[] }[] = [];
  for (let i = 0; i < size; i++) {
    for (let k = i + 1; k < size; k++) {
      if (!re[k][i] && !im[k][i]) continue;
      const entries = [re[i][i], im[i][i], re[k][i], im[k][i]];
      const length = Math.hypot(...entries);
      const by = entries.map((entry) => entry / length);
      for (let j = i; j < size; j++) rotate(i, j, k, j, by, 1);
      re[k][i] = im[k][i] = 0;
      turns.push({ i, k, by });
    }
  }
  for (const { i, k, by } of turns) for (let j = 0; j < size; j++) rotate(j, i, j, k, by, -1);
  move(1);
}

const MOST_SWEEPS = 200;

/** The eigenvalues of a small matrix by the shifted QR method, without what is only rounding. */
export function eigenvaluesByQr(matrix: Matrix): Complex[] {
  const re = balanced(matrix);
  const im = re.map((row) => row.map(() => 0));
  const norm = Math.hypot(...re.flat());
  for (let last = re.length - 1; last > 0; last--) {
    const remainder = (): number =>
      Math.hypot(...re[last].slice(0, last), ...im[last].slice(0, last));
    for (let round = 1; round < MOST_SWEEPS && remainder() > 1e-16 * norm; round++) {
      // An odd shift now and then breaks a symmetry that would go round for ever.
      const odd = {
        re: re[last][last] + 0.7 * remainder(),
        im: im[last][last] + 0.4 * remainder(),
      };
      sweep(re, im, last + 1, round % 10 ? shiftOf(re, im, last) : odd);
    }
  }
  const clean = (x: number, noise = 0): number => (Math.abs(x) <= 1e-14 * norm + noise ? 0 : x);
  const values = re.map((row, i) => ({
    re: clean(row[i]),
    // Rounding would split a double root by the square root of its own size.
    im: clean(im[i][i], 1e-7 * Math.abs(row[i])),
  }));
  const paired = values.flatMap((value) =>
    value.im > 0 ? [value, { re: value.re, im: -value.im }] : value.im ? [] : [value],
  );
  return paired.length === values.length ? paired : values;
}
