import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rivalry } from '../../engine/flows/competition';
import { equilibria } from '../../engine/flows/equilibria';
import { createFlow } from '../../engine/flows/flow';
import { integrate } from '../../engine/flows/integrate';
import { equilibriumAt } from '../../engine/maps/several/equilibria';
import { orbit, stateAt } from '../../engine/maps/several/orbit';
import { createSystem } from '../../engine/maps/several/system';
import { expectAllNear, expectNear } from '../../engine/numerics/near.test-support';
import { type Changes, initialSettings } from '../fields';
import { flowSpecOf, startsOf } from '../flow';
import { randomSettings } from '../models.test-support';
import { startOf, statedEquilibria, systemSpecOf } from '../system';
import competition from './competition';
import nicholsonBailey from './nicholsonBailey';

// From SciPy's DOP853, at a relative tolerance of 1e-12.
test.each<[Changes, number, number[]]>([
  [{}, 10, [75.684216, 49.052828]],
  [{}, 200, [75, 50]],
  [{ a12: 1.5, a21: 1.2, x0: 10, y0: 20 }, 20, [64.519913, 18.7622]],
])('competition with %o has its reference value at t = %d', (changes, time, state) => {
  const settings = initialSettings(competition.fields, changes);
  const flow = createFlow(flowSpecOf(competition, settings));
  expectAllNear(integrate(flow, startsOf(competition, settings)[0], time).last, state, 1e-6);
});

test('the tests of invasion name just the equilibria whose eigenvalues are stable', () => {
  fc.assert(
    fc.property(randomSettings(competition), (settings) => {
      const { K1, K2 } = settings.numbers;
      const { outcome, crossing, room } = rivalry(settings.numbers);
      fc.pre(!room.includes(0));
      const [first, second] = [
        [K1, 0],
        [0, K2],
      ];
      const expected = {
        both: [crossing!],
        first: [first],
        second: [second],
        either: [second, first],
        tie: [],
        boundless: [],
      }[outcome];
      const stable = equilibria(createFlow(flowSpecOf(competition, settings)))
        .filter(({ stability }) => stability === 'stable')
        .map(({ state }) => state)
        .sort((a, b) => a[0] - b[0]);
      expect(stable).toHaveLength(expected.length);
      expectAllNear(stable.flat(), expected.flat(), 1e-7);
    }),
  );
});

function barn(changes: Changes) {
  const settings = initialSettings(nicholsonBailey.fields, changes);
  const system = createSystem(systemSpecOf(nicholsonBailey, settings));
  const both = statedEquilibria(nicholsonBailey, settings)!.find((state) => !state.includes(0));
  return {
    path: orbit(system, startOf(nicholsonBailey, settings), 20),
    both: both && equilibriumAt(system.change, both),
  };
}

test.each<[Changes, number[]]>([
  [{}, [28.475946, 1.4041329]],
  [{ r: Math.LN2, q: 0 }, [286.6189, 10.411502]],
])('nicholson-bailey with %o has its reference value at step 20', (changes, state) => {
  expectAllNear(stateAt(barn(changes).path, 20), state, 1e-5);
});

test.each([0.1, 0.5, Math.LN2, 3])('with no crowding and r = %d, the equilibrium repels', (r) => {
  const [a, c] = [0.05, 1.5];
  const { state, stability, radius } = barn({ r, a, c, q: 0 }).both!;
  expectAllNear(state, [(r * Math.exp(r)) / (Math.expm1(r) * a * c), r / a], 1e-12);
  expectNear(radius ** 2, r / -Math.expm1(-r), 1e-9);
  expect(stability).toBe('unstable');
});

test('crowding first steadies the equilibrium, and removes it at q = ac', () => {
  expect([0.02, 0.03, 0.067, 0.068].map((q) => barn({ q }).both?.stability)).toEqual([
    'unstable',
    'stable',
    'stable',
    undefined,
  ]);
});
