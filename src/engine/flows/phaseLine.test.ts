import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectNear } from '../numerics/near.test-support';
import { restsOf } from './equilibria';
import { createFlow } from './flow';
import { integrate } from './integrate';
import { destinationOf, extinctionTime, stretchesOf } from './phaseLine';

const flowOf = (x: string, signed = false) =>
  createFlow({ rule: { change: { x }, signed }, parameters: {}, frame: [[signed ? -4 : 0, 4]] });

function endOf(formula: string, start: number, signed = false) {
  const flow = flowOf(formula, signed);
  const destination = destinationOf(flow, restsOf(flow), start);
  const { kind } = destination;
  if (kind === 'rest') return [kind, +destination.rest.state[0].toFixed(6)];
  if (kind === 'barrier') return [kind, +destination.at.toFixed(6)];
  return kind === 'still' ? [kind] : [kind, destination.direction];
}

describe('the destination of one variable', () => {
  test.each<[string, number, boolean, unknown[]]>([
    ['x*(x - 1)*(3 - x)', 0.999, false, ['rest', 0]],
    ['x*(x - 1)*(3 - x)', 1.001, false, ['rest', 3]],
    ['x*(x - 1)*(3 - x)', 1, false, ['still']],
    ['-(x - 2)^2', 3, false, ['rest', 2]],
    ['-(x - 2)^2', 1, false, ['rest', 0]],
    ['0*x', 2, false, ['still']],
    ['x^2', 1, false, ['unbounded', 1]],
    ['exp(-x)', 1, false, ['unbounded', 1]],
    ['-1', 1, true, ['unbounded', -1]],
    ['-x', -3, true, ['rest', 0]],
    ['1/(2 - x)', 1, false, ['barrier', 2]],
    ['1 + sqrt(2 - x)', 1, false, ['barrier', 2]],
    ['sqrt(2 - x)', 3, false, ['barrier', 3]],
    ['x*ln(3/x)', 1, false, ['rest', 3]],
    ['sin(x)', 1, true, ['rest', 3.141593]],
    ['sin(x)', -0.1, true, ['rest', -3.141593]],
    ['sin(x)', 1000, false, ['rest', +(319 * Math.PI).toFixed(6)]],
    ['sin(40*x)', 3.01, false, ['rest', 3.063053]],
  ])('x′ = %s from %d', (formula, start, signed, expected) => {
    expect(endOf(formula, start, signed)).toEqual(expected);
  });

  test('a capacity far beyond the frame still stops the growth', () => {
    expectNear(endOf('x*(1 - x/8e12)', 1)[1] as number, 8e12);
  });

  test('x′ = x ln x tends to zero and never gets there', () => {
    const flow = flowOf('x*ln(x)');
    expect(destinationOf(flow, restsOf(flow), 0.5)).toMatchObject({ rest: { state: [0] } });
    expect(extinctionTime(flow, 0.5)).toBeUndefined();
  });

  test('x′ = −1/x reaches zero at x₀²/2', () => {
    expectNear(extinctionTime(flowOf('-1/x'), 3), 4.5, 1e-6);
  });

  test('it is where a long run ends', () => {
    const flow = flowOf('(x - 0.5)*(x - 1.5)*(3 - x)');
    const rests = restsOf(flow);
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 499 }), (step) => {
        const start = 0.003 + step / 100;
        const destination = destinationOf(flow, rests, start);
        const end = destination.kind === 'rest' ? destination.rest.state[0] : NaN;
        expectNear(end, integrate(flow, [start], 40).last[0], 1e-7);
      }),
    );
  });
});

test('zero is reached in finite time only where the losses do not ease', () => {
  expectNear(extinctionTime(flowOf('-0.001'), 3), 3000);
  expectNear(extinctionTime(flowOf('-sqrt(x)'), 4), 4, 1e-4);
  expect(extinctionTime(flowOf('-x'), 3)).toBeUndefined();
});

test('the stretches run between the states of rest in view', () => {
  const ends = stretchesOf(restsOf(flowOf('x*(x - 1)*(5 - x)')), [0, 4]);
  expect(ends).toEqual([
    [0, expect.closeTo(1, 9)],
    [expect.closeTo(1, 9), 4],
  ]);
});
