import { expect, test } from 'vitest';
import { finish } from '../numerics/task';
import { fate } from './fate';
import { flow, map, sequence } from './problems.test-support';
import type { Problem } from './rule';

const near = (value: number, digits = 4) => expect.closeTo(value, digits);
const trendsOf = (problem: Problem) => finish(fate(problem)).trends;
const repeats = (period: number, low: number, high: number) => ({
  kind: 'repeats',
  period: near(period),
  range: [near(low), near(high)],
});

test.each([
  ['1/n', { kind: 'approaches', level: 0 }],
  ['1/sqrt(n)', { kind: 'approaches', level: 0 }],
  ['ln(n)/n', { kind: 'approaches', level: 0 }],
  ['(-1)^n/n', { kind: 'approaches', level: 0 }],
  ['sin(n)/n', { kind: 'approaches', level: 0 }],
  ['0.001+1/n', { kind: 'approaches', level: near(0.001, 6) }],
  ['(1+1/n)^n', { kind: 'approaches', level: near(Math.E) }],
  ['(2*n+1)/(n+3)', { kind: 'approaches', level: near(2) }],
  ['3+(-1)^n/n', { kind: 'approaches', level: near(3) }],
  ['n^(1/n)', { kind: 'approaches', level: near(1, 3) }],
  ['2^n/3^n', { kind: 'settles', level: 0 }],
  ['(2^n+1)/2^n', { kind: 'settles', level: 1 }],
  ['(-1)^n', repeats(2, -1, 1)],
  ['sin(2*pi*n/12)', repeats(12, -1, 1)],
  ['sin(n)', { kind: 'wanders', range: [near(-1), near(1)] }],
  ['ln(n)', { kind: 'grows' }],
  ['1e9+sqrt(n)', { kind: 'grows' }],
  ['n+(-1)^n', { kind: 'grows' }],
  ['100*n-n^2', { kind: 'falls' }],
  ['n*(-1)^n', { kind: 'swells' }],
  ['n+n*(-1)^n', { kind: 'swells' }],
  ['1/ln(n+1)', { kind: 'unknown' }],
  ['sin(ln(n))', { kind: 'unknown' }],
  ['n/(n+100000)', { kind: 'unknown' }],
])('the sequence %s', (term, trend) => {
  expect(trendsOf(sequence(term))).toEqual([trend]);
});

test('the harmonic series grows, and that of the squares approaches π²/6', () => {
  expect(trendsOf(map('x+1/(n+1)', [0], 30))).toEqual([{ kind: 'grows' }]);
  expect(trendsOf(map('x+1/(n+1)^2', [0], 30))).toEqual([
    { kind: 'approaches', level: near(Math.PI ** 2 / 6) },
  ]);
});

test.each([
  ['t-x', { kind: 'grows' }],
  ['sin(t)-x', repeats(2 * Math.PI, -Math.SQRT1_2, Math.SQRT1_2)],
  ['sin(t)^2-x', repeats(Math.PI, 0.5 - 0.5 / Math.sqrt(5), 0.5 + 0.5 / Math.sqrt(5))],
  ['below(mod(t,2),1)-x', repeats(2, 1 / (1 + Math.E), Math.E / (1 + Math.E))],
  ['sin(t)+sin(sqrt(2)*t)-x', expect.objectContaining({ kind: 'wanders' })],
  ['x*(1-x/10)-when(1.6,below(500,t))', { kind: 'settles', level: near(8) }],
  ['-t*x', { kind: 'settles', level: 0 }],
  ['exp(-t)-x', { kind: 'settles', level: 0 }],
  ['1/(1+t^2)', { kind: 'approaches', level: near(1 + Math.PI / 2) }],
  ['exp(t)/(1+exp(t))-x', { kind: 'settles', level: near(1) }],
])('x′ = %s', (formula, trend) => {
  expect(trendsOf(flow(formula, [1], 30))).toEqual([trend]);
});

test('a forced oscillator repeats when damped, and swells at resonance', () => {
  const damped = trendsOf(flow({ x: 'y', y: 'cos(2*t)-x-y/2' }, [0, 0], 30));
  const height = 1 / Math.sqrt(10);
  expect(damped).toEqual([height, 2 * height].map((top) => repeats(Math.PI, -top, top)));
  const resonant = trendsOf(flow({ x: 'y', y: 'cos(t)-x' }, [0, 0], 30));
  expect(resonant).toEqual([{ kind: 'swells' }, { kind: 'swells' }]);
});

test.each([
  [map('(n+1)*x', [1], 30), { way: 'grows', isSlowing: false, isSensitive: false }],
  [sequence('(-2)^n'), { way: 'swells', isSlowing: false }],
  [map('1000*x/(n+1)', [1], 30), { isSlowing: true }],
  [
    flow('x*(1-x/10)-3*(1+sin(2*pi*t))', [5], 30),
    { way: 'falls', isSlowing: false, isSensitive: false },
  ],
  [flow('x+t', [1], 30), { way: 'grows', isSlowing: false, isSensitive: false }],
  // The solution is e^(−t), and 1 − n·x from 1 − 1/e tends to 0.
  [flow('x-2*exp(-t)', [1], 5), { isSensitive: true }],
  [map('1-(n+1)*x', [1 - 1 / Math.E], 5), { isSensitive: true }],
])('an overflow is told for what it is: %#', (problem, explosion) => {
  expect(finish(fate(problem)).explosion).toMatchObject(explosion);
});

test('a breakdown past the horizon is found', () => {
  expect(finish(fate(sequence('1/(n-500)')))).toMatchObject({
    end: 499,
    stop: { reason: 'undefined', time: 500, singularity: 'division' },
  });
});
