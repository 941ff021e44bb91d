import fc from 'fast-check';
import type { Numbers } from './tree';

/** A formula with its meaning, built together so that the meaning owes nothing to the engine. */
interface Sample {
  text: string;
  at: (values: Numbers) => number;
}

export const NAMES = ['x', 'a', 'mu0'];

const leaf: fc.Arbitrary<Sample> = fc.oneof(
  fc.constantFrom('x', ...NAMES).map((text) => ({ text, at: (values: Numbers) => values[text] })),
  fc.constantFrom(0, 1, 2, 3, 0.5, 1.25).map((value) => ({ text: `${value}`, at: () => value })),
);

type Form = [write: (u: string, v: string) => string, mean: (u: number, v: number) => number];

// Each form is smooth for every real u and v, so no sample has to be thrown away for a pole.
const FORMS: Form[] = [
  [(u, v) => `${u} + ${v}`, (u, v) => u + v],
  [(u, v) => `${u} - ${v}`, (u, v) => u - v],
  [(u, v) => `${u}*${v}`, (u, v) => u * v],
  [(u, v) => `${u}/(2 + sin(${v}))`, (u, v) => u / (2 + Math.sin(v))],
  [(u, v) => `(1 + ${u}^2)^cos(${v})`, (u, v) => (1 + u * u) ** Math.cos(v)],
  [(u, v) => `1 - (1 + ${u}^2)^sin(${v})`, (u, v) => 1 - (1 + u * u) ** Math.sin(v)],
  [(u) => `-${u}`, (u) => -u],
  [(u) => `${u}^2`, (u) => u * u],
  [(u) => `exp(-${u}^2)`, (u) => Math.exp(-u * u)],
  [(u) => `1 - exp(sin(${u}))`, (u) => 1 - Math.exp(Math.sin(u))],
  [(u) => `expm1(cos(${u}))`, (u) => Math.exp(Math.cos(u)) - 1],
  [(u) => `ln(2 + ${u}^2)`, (u) => Math.log(2 + u * u)],
  [(u) => `log1p(${u}^2)`, (u) => Math.log(1 + u * u)],
  [(u) => `sqrt(1 + ${u}^2)`, (u) => Math.sqrt(1 + u * u)],
];

export function formulas(depth: number): fc.Arbitrary<Sample> {
  if (depth === 0) return leaf;
  const part = formulas(depth - 1);
  const whole = fc.tuple(fc.constantFrom(...FORMS), part, part).map(([[write, mean], u, v]) => ({
    text: write(`(${u.text})`, `(${v.text})`),
    at: (values: Numbers) => mean(u.at(values), v.at(values)),
  }));
  return fc.oneof(leaf, { arbitrary: whole, weight: 5 });
}

const value = fc.integer({ min: -150, max: 150 }).map((hundredths) => hundredths / 100);

export const points: fc.Arbitrary<Numbers> = fc.record({ x: value, a: value, mu0: value });
