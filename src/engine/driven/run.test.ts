import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectAllNear, expectNear } from '../numerics/near.test-support';
import { finish } from '../numerics/task';
import { comparison } from './comparison';
import { flow, map, sequence } from './problems.test-support';
import type { Problem } from './rule';
import { run } from './run';
import { tellingStep } from './tellingStep';

const SECOND_ORDER = { ahead: { v: { of: 'u', by: 1 } } };

const runOf = (problem: Problem) => finish(run(problem));
const lastOf = (problem: Problem, variable = 0) => {
  const { values, stop } = runOf(problem);
  expect(stop).toBeUndefined();
  return Array.from(values[variable]).at(-1);
};

describe('maps', () => {
  test('give the triangular numbers, factorials and derangements', () => {
    expect(lastOf(map('x+(n+1)', [0], 10))).toBe(55);
    expect(lastOf(map('(n+1)*x', [1], 10, { origin: 1 }))).toBe(3_628_800);
    expect(lastOf(map({ d: 'e', e: '(n+1)*(d+e)' }, [0, 1], 10, { origin: 1 }))).toBe(1_334_961);
    expect([...(runOf(sequence('1/n', 4)).values[0] as Float64Array)]).toEqual([
      1,
      1 / 2,
      1 / 3,
      1 / 4,
    ]);
  });

  test('are not cut short by a term past the horizon', () => {
    expect(lastOf(map({ u: 'v', v: 'u/(n-2)' }, [2, 5], 3, SECOND_ORDER))).toBe(-5);
  });

  test.each([
    [sequence('1/(n-3)'), { reason: 'undefined', time: 3, singularity: 'division' }],
    [sequence('1/(n-1)'), { reason: 'undefined', time: 1, singularity: 'constant' }],
    [
      map({ u: 'v', v: 'v-n*u' }, [1, 5], 30, { ...SECOND_ORDER, signed: false }),
      { reason: 'negative', time: 4 },
    ],
    [sequence('sqrt(5-n)'), { reason: 'undefined', time: 6 }],
    [map('(n+1)*x', [1], 200), { reason: 'explodes', time: 171 }],
    [sequence('2^(n+1)/2^n', 2000), { reason: 'range', time: 1023 }],
    [map('x-n', [7], 30, { signed: false }), { reason: 'negative', time: 5, variable: 0 }],
  ])('say why they stop: %#', (problem, stop) => {
    const found = runOf(problem);
    expect(found.stop).toMatchObject(stop);
    expect(found.values[0]).toHaveLength(stop.time - problem.rule.origin);
  });
});

describe('flows', () => {
  test.each([
    ['t-x', 2, 1, 5, 4 + 2 * Math.exp(-4)],
    ['x*cos(t)', 1, 0, 30, Math.exp(Math.sin(30))],
    ['-2*t*x', Math.exp(-4), -2, 3, Math.exp(-9)],
    ['t^5', 0, 0, 2, 64 / 6],
    ['sqrt(t)', 0, 0, 4, 16 / 3],
    ['x/t', 3, 2020, 2050, (3 * 2050) / 2020],
    ['-t*sqrt(x)', 1, 0, 5, 0],
    ['-sign(x)', 1, 0, 5, 0],
    ['when(1,below(x,t))', -1, 0, 0.5, -0.5],
    ['floor(t)', 0, 0, 30, 435],
    ['abs(sin(t))', 0, 0, 10 * Math.PI, 20],
    ['when(2,atMost(10,t))', 0, 0, 30, 40],
    ['when(2,atMost(10,t))', 0, 0, 10, 0],
  ])('x′ = %s has its closed form', (formula, start, origin, until, expected) => {
    expectNear(lastOf(flow(formula, [start], until, { origin })), expected);
  });

  test('a seasonal harvest agrees with DOP853', () => {
    const harvest = flow('x*(1-x/10)-(1+sin(2*pi*t))', [5], 30, { signed: false });
    expectNear(lastOf(harvest), 9.028116, 1e-7);
  });

  test('an oscillator at resonance is t sin t / 2', () => {
    expectNear(lastOf(flow({ x: 'y', y: 'cos(t)-x' }, [0, 0], 50)), 25 * Math.sin(50));
  });

  test('no season is stepped over, wherever it is and however short', () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(between(1, 99), between(-5, -1), (c, power) => {
        const w = 10 ** power;
        const seasons = {
          'below(c,t)*below(t,c+w)': w,
          'below(abs(t-c),w)': 2 * w,
          'below((t-c)^2,w^2)': 2 * w,
          'below(mod(t-c,1),w)': 100 * w,
          'below(cos(w),cos(2*pi*(t-c)))': (100 * w) / Math.PI,
          'exp(-((t-c)/w)^2)': w * Math.sqrt(Math.PI),
          'tanh((t-c)/w)-tanh((t-c)/w-3)': 6 * w,
        };
        for (const [season, area] of Object.entries(seasons)) {
          const [origin, until] = /mod|cos/.test(season) ? [0, 100] : [-9, 109];
          const more = { origin, parameters: { c, w, A: area } };
          expectNear(lastOf(flow(`(${season})/A`, [1], until, more)), 2, 1e-5);
        }
      }),
      { numRuns: 12 },
    );
  });

  test('the lowest and highest values fall between the steps', () => {
    expectAllNear(runOf(flow('cos(t)', [0], 6)).bounds[0], [-1, 1]);
  });

  test('a population waits at zero until its rate turns', () => {
    const { held, values, bounds } = runOf(flow('t-2', [1.5], 4, { signed: false }));
    expectAllNear([held!.time, Array.from(values[0]).at(-1)!, bounds[0][0]], [1, 2, 0]);
    expect(runOf(flow('-t*x', [1], 60, { signed: false })).held).toBeUndefined();
  });

  test.each([
    ['2*t*x^2', 1, 'explodes', 1, undefined],
    ['1/t', 1, 'undefined', 0, 'division'],
    ['1/(t-5)', 1, 'undefined', 5, 'division'],
    ['-t/x', 3, 'undefined', 3, 'division'],
    ['sqrt(5-t)', 0, 'undefined', 5, undefined],
  ])('x′ = %s says why it stops', (formula, start, reason, time, singularity) => {
    const { stop } = runOf(flow(formula, [start], 10));
    expect([stop?.reason, stop?.singularity]).toEqual([reason, singularity]);
    expectNear(stop?.time, time, 1e-6);
  });
});

describe('Euler’s method', () => {
  const compare = (problem: Problem, h: number) =>
    finish(comparison({ problem, h, mostSteps: 500 }));

  test('on x′ = t − x is t − 1 + 2(1 − h)ⁿ, beside t − 1 + 2e^(1 − t) from t = 1', () => {
    const { times, states, slopes, truths } = compare(flow('t-x', [2], 1.3, { origin: 1 }), 0.1);
    expect(times).toEqual([1, 1.1, 1.2, 1.3]);
    expectAllNear(
      states.flat(),
      times.map((t, n) => t - 1 + 2 * 0.9 ** n),
    );
    expectAllNear(
      slopes.flat(),
      times.map((_, n) => 1 - 2 * 0.9 ** n),
    );
    expectAllNear(
      truths.flat(),
      times.map((t) => t - 1 + 2 * Math.exp(1 - t)),
    );
  });

  test('stops before a negative population, an overflow or a division by zero', () => {
    expect(compare(flow('-3*x', [1], 9, { signed: false }), 1).stop).toEqual({
      reason: 'negative',
      next: [-2],
    });
    expect(compare(flow('-x^3', [3], 30), 1).stop?.reason).toBe('explodes');
    expect(compare(flow('1/(t-2)', [0], 9), 1).stop?.reason).toBe('undefined');
  });

  test('steps over a blow-up, where there is no true value', () => {
    const { states, truths } = compare(flow('x^2', [1], 2), 0.5);
    expect(states.flat()).toEqual([1, 1.5, 2.625, 6.0703125, 24.494659423828125]);
    expectAllNear(truths.flat(), [1, 2]);
  });

  test('opens on a step that is stable and that sees the seasons, but is not tiny', () => {
    // For x′ = −20x, a step over 1/20 changes the sign of x.
    expect(tellingStep(flow('-20*x', [1], 10))).toBeLessThan(1 / 20);
    expect(tellingStep(flow('x*(1-x/10)-sin(2*pi*t)', [5], 30))).toBeLessThanOrEqual(1 / 2);
    expect(tellingStep(flow('x*(1-x)', [0.1], 10))).toBe(0.5);
    expect(tellingStep(flow('1/t', [1], 10))).toBeGreaterThan(0);
  });

  test('keeps to its limit', () => {
    expect(compare(flow('1', [0], 30), 1e-90).states).toHaveLength(501);
  });
});
