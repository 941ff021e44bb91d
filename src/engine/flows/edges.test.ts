import { describe, expect, test } from 'vitest';
import { expectAllNear, expectNear } from '../numerics/near.test-support';
import { finish } from '../numerics/task';
import { branches, distinctLandmarks } from './branches';
import { equilibria, restsOf } from './equilibria';
import { fate, ownFate } from './fate';
import type { FlowSpec } from './flow';
import { lorenz, populations, signed, signedSpec } from './flows.test-support';
import { integrate, sample } from './integrate';
import { destinationOf } from './phaseLine';

describe.each([populations, signed])('near zero', (flowOf) => {
  test('what only tends to zero never gets there, and keeps its digits', () => {
    const chain = flowOf({ x: '-x', y: 'x - 2*y', z: '2*y - 3*z' });
    const run = integrate(chain, [1, 0, 0], 200);
    expect([run.extinctions, run.hold]).toEqual([[], undefined]);
    expectAllNear(
      run.last.map((x) => x * Math.exp(200)),
      [1, 1, 1],
      1e-4,
    );
  });

  test('an epidemic with a latent stage ends at its final size, with no collapse', () => {
    const seir = flowOf({ S: '-0.5*S*I', E: '0.5*S*I - 0.2*E', I: '0.2*E - 0.1*I', R: '0.1*I' });
    const start = [0.99, 0, 0.01, 0];
    const run = integrate(seir, start, 10_000);
    expect([run.stop, run.extinctions]).toEqual(['horizon', []]);
    expect(Math.min(...sample(run).values.map((list) => Math.min(...list)))).toBeGreaterThan(
      -1e-200,
    );
    const end = ownFate(seir, start);
    expect(end).toMatchObject({ extinctions: [], equilibrium: { isOnContinuum: true } });
    const [S, E, I, R] = end.kind === 'equilibrium' ? end.equilibrium.state : [];
    expect([E, I]).toEqual([0, 0]);
    expectAllNear([S + R, Math.log(S / 0.99)], [1, -5 * R], 1e-7);
  });

  test('the error in one variable does not push another below zero', () => {
    const flow = flowOf({ x: '1 - x', y: '1 - x - 3*y' });
    const { extinctions, hold } = integrate(flow, [0, 1], 1000);
    expect([extinctions, hold]).toEqual([[], undefined]);
  });

  test.each([
    ['-0.5*sqrt(x)', 8],
    ['-sign(x)', 4],
  ])('x′ = %s reaches zero and stays, with nothing to hold it', (x, time) => {
    const { extinctions, hold, last, stop } = integrate(flowOf({ x }), [4], 20);
    expect([hold, last, stop]).toEqual([undefined, [0], 'horizon']);
    expectNear(extinctions[0].time, time, 1e-4);
  });
});

test('a population that the equations would take below zero is said to be held', () => {
  const spring = populations({ x: 'y - 1', y: '1 - x' });
  // x = 1 + 2 cos t and y = 1 − 2 sin t.
  const end = ownFate(spring, [3, 1]);
  expect(end).toMatchObject({ kind: 'held', hold: { variable: 1 } });
  expectNear(end.kind === 'held' ? end.hold.time : NaN, Math.PI / 6);
  expect(ownFate(spring, [1.5, 1]).kind).toBe('cycle');
  expect(ownFate(populations({ x: 'y', y: '-sin(x)' }), [1, 0])).toEqual({
    kind: 'held',
    hold: { variable: 1, time: 0 },
  });
});

test('a pendulum of populations still has its equilibria on the edge', () => {
  const [low, high] = equilibria(populations({ x: 'y', y: '-sin(x)' }));
  expectAllNear([...low.state, ...high.state], [0, 0, Math.PI, 0]);
});

describe('jumps', () => {
  test('dry friction takes 0.4 from each swing, and then catches the orbit', () => {
    const flow = signed({ x: 'y', y: '-x - 0.2*sign(y)' });
    const { stop, end, last, knots } = integrate(flow, [2.1, 0], 100);
    expect(stop).toBe('slides');
    expect(knots.length).toBeLessThan(2000);
    expectAllNear([end, ...last], [5 * Math.PI, -0.1, 0], 1e-5);
    expect(fate(flow, [2.1, 0]).kind).toBe('slides');
    expect(integrate(flow, [0.1, 0], 100).knots.length).toBeLessThan(100);
  });

  test('an orbit that only crosses a jump goes on', () => {
    const relay = signed({ x: 'y', y: '-sign(x)' });
    // From (0.5, 0) a turn takes 4.
    expectAllNear(integrate(relay, [0.5, 0], 400).last, [0.5, 0], 1e-3);
  });

  test('the pull of a cycle counts its jumps', () => {
    const flow = signed({ x: 'y', y: '-x - 0.2*y + sign(y)' }, 8);
    // A half swing shrinks by q and gains 1 + q, so a departure fades at half the rate of the divergence.
    const q = Math.exp((-0.1 * Math.PI) / Math.sqrt(0.99));
    const end = fate(flow, [3, 0]);
    const { ranges, exponent } = end.kind === 'cycle' ? end.cycle : { ranges: [], exponent: NaN };
    expectAllNear([ranges[0][1], exponent], [(1 + q) / (1 - q), -0.1], 1e-3);
  });

  test.each<[string, number, string, number]>([
    ['0.5 - sign(x - 1)', 3, 'jump', 1],
    ['2.5 - floor(x)', 0.2, 'jump', 3],
    ['-floor(x)', 3.5, 'rest', 1],
    ['-max(0, x - 1)', 3, 'rest', 1],
    ['-sign(x)', -2, 'rest', 0],
  ])('x′ = %s from %d ends at a %s at %d', (x, start, kind, level) => {
    const flow = signed({ x }, 4);
    const end = destinationOf(flow, restsOf(flow), start);
    expect(end).toMatchObject(kind === 'jump' ? { kind, at: level } : { rest: { state: [level] } });
    const { stop, last, at } = integrate(flow, [start], 50);
    expect([stop, at(0)]).toEqual(['horizon', [start]]);
    expectNear(last[0], level, 1e-6);
  });
});

describe('thresholds', () => {
  const thresholds = (spec: FlowSpec, name: string, range: [number, number]) =>
    distinctLandmarks(finish(branches(spec, name, range)).landmarks)
      .filter(({ kind }) => kind !== 'spiral')
      .map(({ parameter }) => parameter);

  test('each is listed once', () => {
    expectAllNear(thresholds(lorenz(28), 'rho', [0, 40]), [1, 470 / 19], 1e-7);
    const chemostat = { S: 'D*(10 - S) - 2*x*S/(1 + S)', x: 'x*S/(1 + S) - D*x' };
    expectAllNear(thresholds(signedSpec(chemostat, { D: 0 }, 12), 'D', [0.1, 0.99]), [10 / 11]);
    expect(thresholds(signedSpec({ x: 'r*x - x^2' }, { r: 0 }), 'r', [-1, 1.3])).toEqual([0]);
  });

  test('a jump in the damping is no Hopf point', () => {
    const spec = signedSpec({ x: 'y', y: 'a - x - y*sign(x - 0.5)' }, { a: 0 });
    expect(thresholds(spec, 'a', [0, 1.1])).toEqual([]);
  });

  test('a loop of four has its Hopf point where the gain is 4', () => {
    // The gain is 9w⁹/(1 + w⁹), and a = w(1 + w⁹).
    const spec = signedSpec({ x: 'a/(1 + w^9) - x', y: 'x - y', z: 'y - z', w: 'z - w' }, { a: 0 });
    expectAllNear(thresholds(spec, 'a', [0.1, 5]), [1.8 * 0.8 ** (1 / 9)], 1e-7);
  });
});
