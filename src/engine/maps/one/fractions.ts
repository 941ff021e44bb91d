import type { Tree } from '../../formula/tree';

// In binary, doubling loses a digit at every step, so the tent map would end at 0 from any start.
// Rules of plain arithmetic are therefore run in fractions for as long as these stay short.

/** Its denominator is positive. */
type Fraction = readonly [top: bigint, bottom: bigint];
type Exact = (x: Fraction) => Fraction | undefined;

const LONGEST = 10n ** 36n;
const LARGEST_POWER = 8;
const whole = (value: bigint): Fraction => [value, 1n];
const size = (value: bigint): bigint => (value < 0n ? -value : value);

/** The fraction that a number stands for: 0.1 is 1/10, and 0.3333333333333333 is 1/3. */
function fractionOf(value: number): Fraction {
  const [lead, power] = value.toExponential().split('e');
  const decimals = lead.split('.')[1]?.length ?? 0;
  // The convergents of its continued fraction.
  let [rest, top, bottom, lastTop, lastBottom] = [value, 1, 0, 0, 1];
  while (decimals > 13 && bottom < 1e6 && Number.isFinite(rest)) {
    const term = Math.floor(rest);
    [top, bottom, lastTop, lastBottom] = [
      term * top + lastTop,
      term * bottom + lastBottom,
      top,
      bottom,
    ];
    if (bottom < 1e6 && top / bottom === value) return [BigInt(top), BigInt(bottom)];
    rest = 1 / (rest - term);
  }
  const [digits, shift] = [BigInt(lead.replace('.', '')), BigInt(+power - decimals)];
  return shift < 0n ? [digits, 10n ** -shift] : whole(digits * 10n ** shift);
}

const floor = ([a, b]: Fraction): bigint => a / b - (a % b < 0n ? 1n : 0n);
const excess = ([a, b]: Fraction, [c, d]: Fraction): bigint => a * d - c * b;
const over = ([a, b]: Fraction, [c, d]: Fraction): Fraction | undefined =>
  c ? [c < 0n ? -a * d : a * d, b * size(c)] : undefined;

const OF_ONE: Partial<Record<string, Exact>> = {
  negate: ([a, b]) => [-a, b],
  abs: ([a, b]) => [size(a), b],
  sign: ([a]) => whole(a && a / size(a)),
  floor: (u) => whole(floor(u)),
  ceil: ([a, b]) => whole(-floor([-a, b])),
  round: ([a, b]) => whole(floor([2n * a + b, 2n * b])),
};

const OF_TWO: Partial<Record<string, (u: Fraction, v: Fraction) => Fraction | undefined>> = {
  '+': ([a, b], [c, d]) => [a * d + c * b, b * d],
  '-': (u, v) => [excess(u, v), u[1] * v[1]],
  '*': ([a, b], [c, d]) => [a * c, b * d],
  '/': over,
  '^'([a, b], [c, d]) {
    if (d !== 1n || size(c) > LARGEST_POWER) return undefined;
    const power: Fraction = [a ** size(c), b ** size(c)];
    return c < 0n ? over(whole(1n), power) : power;
  },
  min: (u, v) => (excess(u, v) < 0n ? u : v),
  max: (u, v) => (excess(u, v) > 0n ? u : v),
  mod(u, v) {
    const times = over(u, v);
    return times && [excess(u, [floor(times) * v[0], v[1]]), u[1] * v[1]];
  },
  below: (u, v) => whole(excess(u, v) < 0n ? 1n : 0n),
  atMost: (u, v) => whole(excess(u, v) <= 0n ? 1n : 0n),
};

/** The longest that a fraction may grow within one step. */
const LONGEST_PART = LONGEST ** 4n;

function compileExact(tree: Tree): Exact {
  if (tree.type === 'name') return (x) => x;
  if (tree.type === 'number') {
    const value = Number.isFinite(tree.value) ? fractionOf(tree.value) : undefined;
    return () => value;
  }
  if (tree.type !== 'binary') {
    const inner = compileExact(tree.operand);
    const outer = OF_ONE[tree.type === 'call' ? tree.callee : 'negate'];
    return (x) => {
      const u = inner(x);
      return u && outer?.(u);
    };
  }
  const { operator } = tree;
  const [left, right] = [tree.left, tree.right].map(compileExact);
  return (x) => {
    const v = right(x);
    if (v && (operator === 'when' || operator === 'unless')) {
      return !v[0] === (operator === 'unless') ? left(x) : whole(0n);
    }
    const u = v && left(x);
    const value = u && OF_TWO[operator]?.(u, v);
    return value && size(value[0]) + value[1] < LONGEST_PART ? value : undefined;
  };
}

function reduced([top, bottom]: Fraction): Fraction {
  let [a, b] = [size(top), bottom];
  while (b) [a, b] = [b, a % b];
  return [top / a, bottom / a];
}

/** For a formula in x alone: the terms after a start, each rounded once, while they can be exact. */
export function exactTerms(tree: Tree): (start: number) => Generator<number, void> {
  const next = compileExact(tree);
  return function* (start) {
    let x = Number.isFinite(start) ? next(fractionOf(start)) : undefined;
    for (; x; x = next(x)) {
      x = reduced(x);
      if (size(x[0]) > LONGEST || x[1] > LONGEST) return;
      yield Number(x[0]) / Number(x[1]);
    }
  };
}
