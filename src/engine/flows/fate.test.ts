import { expect, test } from 'vitest';
import { expectAllNear, expectNear } from '../numerics/near.test-support';
import type { Equilibrium } from './equilibrium';
import { fate } from './fate';
import type { Flow, State } from './flow';
import { populations, signed } from './flows.test-support';
import { portrait } from './portrait';

function restOf(flow: Flow, start: State): Equilibrium {
  const end = fate(flow, start);
  if (end.kind !== 'equilibrium') throw new Error(`The fate is ${end.kind}.`);
  return end.equilibrium;
}

test('equal competitors keep their ratio, and end on a line of equilibria', () => {
  const flow = populations({ x: 'x*(1 - x - y)', y: 'y*(1 - x - y)' });
  for (const [x, y] of [
    [0.1, 0.1],
    [0.1, 0.15],
    [2, 0.3],
  ]) {
    const { state, type } = restOf(flow, [x, y]);
    expectAllNear(state, [x / (x + y), y / (x + y)], 1e-7);
    expect(type).toBe('degenerate');
  }
});

test('an orbit that creeps up to a half-stable equilibrium is not carried through it', () => {
  // x² adds up to 0.005, too little to take y below zero; y then falls like 1/t.
  const flow = signed({ x: '-x', y: '-y^2 - x^2' });
  expectAllNear(restOf(flow, [0.1, 1]).state, [0, 0], 1e-6);
  // From here x² adds up to 2, and y is pushed past.
  expect(fate(flow, [2, 0.1]).kind).toBe('unbounded');
});

test('with no recovery, everyone ends up infected', () => {
  expectAllNear(restOf(populations({ S: '-S*I', I: 'S*I' }), [0.99, 0.01]).state, [0, 1], 1e-7);
});

test('a severe epidemic spares a few, however near it comes to the origin', () => {
  const [S] = restOf(populations({ S: '-9*S*I', I: '9*S*I - I' }), [0.99, 0.01]).state;
  expectNear(S - Math.log(S / 0.99) / 9, 1, 1e-6);
});

test('an equilibrium that attracts from one side lets the other side go', () => {
  const flow = signed({ x: 'x^2', y: '-y' });
  expect(fate(flow, [0.001, 1]).kind).toBe('unbounded');
  expect(restOf(flow, [-0.001, 1]).state).toEqual([0, 0]);
});

test('a damped pendulum that goes over the top ends hanging down', () => {
  const { state, stability } = restOf(signed({ x: 'y', y: '-sin(x) - 0.1*y' }, 10), [0.1, 5]);
  expectAllNear([Math.cos(state[0]), state[1]], [1, 0], 1e-7);
  expect(stability).toBe('stable');
});

test('the one cycle of a predator and its prey is not counted twice', () => {
  const eaten = '1.6*x/(1 + 1.6*x)';
  const flow = populations({ x: `1000*x*(1 - x) - ${eaten}*y`, y: `(${eaten} - 0.15)*y` }, [
    [0, 1.2],
    [0, 2],
  ]);
  const known = portrait(flow);
  const end = fate(flow, [1, 1], known);
  expect(known.cycles).toHaveLength(1);
  expect(end.kind === 'cycle' && end.cycle).toBe(known.cycles[0]);
});

test('a population that grows like a logarithm is not said to settle', () => {
  // With x gone, y′ = y e⁻ʸ is positive for every y.
  const flow = populations({ x: '-x', y: 'y*(exp(-y) - x)' });
  expect(fate(flow, [1, 1]).kind).toBe('unknown');
});

test('an orbit comes to rest where a square root has no slope', () => {
  // The logarithm of x falls by the integral of 1/(1 + 2√y) from 0 to 1.
  const flow = populations({ x: '-x*y', y: '-y*(1 + 2*sqrt(y))' });
  expectAllNear(restOf(flow, [1, 1]).state, [Math.sqrt(3) / Math.E, 0], 1e-6);
});
