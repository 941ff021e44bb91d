import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectAllNear, expectNear } from '../numerics/near.test-support';
import { populations, signed } from './flows.test-support';
import { integrate, sample } from './integrate';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const spring = signed({ x: 'y', y: '-x' });

describe('accuracy', () => {
  test('the logistic curve is right between the steps too, in any units', () => {
    const units = fc.constantFrom(1e-30, 1, 1e30);
    fc.assert(
      fc.property(between(0.01, 3), between(0, 20), units, (share, t, K) => {
        const { at } = integrate(populations({ x: `x*(1 - x/${K})` }), [share * K], 20);
        expectNear(at(t)[0] / K, share / (share + (1 - share) * Math.exp(-t)));
      }),
    );
  });

  test('the error follows the tolerance, and the work its fifth root', () => {
    const [rough, fine] = [1e-5, 1e-10].map((tolerance) => {
      const { last, knots } = integrate(spring, [0, 1], 30, { tolerance });
      expectAllNear(last, [Math.sin(30), Math.cos(30)], 20 * tolerance);
      return knots.length;
    });
    expect(fine / rough).toBeLessThan(12);
  });

  test.each([1, -1])('a signed variable that hugs its axis stays on side %i of it', (side) => {
    // ln |x| = t² − 100t again.
    const solution = integrate(signed({ x: 'x*(2*y - 100)', y: '1' }), [side, 0], 100);
    expectAllNear(solution.last, [side, 100], 1e-7);
    expect(sample(solution).values[0].every((x) => side * x >= 0)).toBe(true);
  });

  test('a population comes back from far below the smallest number', () => {
    // ln x = t² − 100t, which dips to −2500.
    const { last, extinctions } = integrate(
      populations({ x: 'x*(2*y - 100)', y: '1' }),
      [1, 0],
      100,
    );
    expectAllNear(last, [1, 100], 1e-7);
    expect(extinctions).toEqual([]);
  });

  test('a start on an unstable equilibrium stays there', () => {
    const allee = populations({ x: 'x*(x - 0.3)*(1 - x)' });
    expect(integrate(allee, [0.3], 1e4).last).toEqual([0.3]);
    expect(integrate(allee, [0], 1e4).last).toEqual([0]);
  });

  test('a variable may start next to nothing', () => {
    expectAllNear(integrate(spring, [1e-300, 1], 1).last, [Math.sin(1), Math.cos(1)]);
  });

  test('samples run from the start to the end', () => {
    const { times, values } = sample(integrate(populations({ x: '-x' }), [2], 3), 50);
    expect(times.length).toBeGreaterThan(50);
    expect([times[0], times.at(-1)]).toEqual([0, 3]);
    const exact = times.map((t) => 2 * Math.exp(-t));
    expectAllNear(values[0], exact);
  });
});

describe('events', () => {
  test('a quota empties the sea at the exact time, and it stays empty', () => {
    const { extinctions, last, stop } = integrate(
      populations({ x: '0.5*x*(1 - x/100) - 15' }),
      [100],
      50,
    );
    const v = Math.sqrt(500);
    expect(extinctions).toHaveLength(1);
    expectNear(extinctions[0].time, (400 / v) * Math.atan(50 / v));
    expect([stop, last]).toEqual(['horizon', [0]]);
  });

  test('a square root reaches zero in finite time', () => {
    const { extinctions, last, stop } = integrate(populations({ x: '-sqrt(x)' }), [1], 5);
    expectNear(extinctions[0].time, 2, 1e-4);
    expect([stop, last]).toEqual(['horizon', [0]]);
  });

  test('a population held at zero grows again when its rate turns positive', () => {
    const { extinctions, at } = integrate(populations({ x: 'y - 3', y: '1' }), [2.5, 0], 5);
    expectNear(extinctions[0].time, 1);
    expectAllNear([at(2)[0], at(5)[0]], [0, 2]);
  });

  test('it is let go even if its rate is negative again by the end of a long step', () => {
    const { at } = integrate(populations({ x: '100 - (y - 20)^2', y: '1' }), [0, 0], 60);
    expectNear(at(30)[0], 4000 / 3);
  });

  test('it is let go during the last part of a long, steady fall of another', () => {
    const { last } = integrate(populations({ x: 'sqrt(y)*(60 - y)', y: '-1' }), [0, 1000], 2000);
    expectAllNear([last[0] / 60 ** 2.5, last[1]], [4 / 15, 0]);
  });

  test('arrival at a target ends the orbit there', () => {
    const events = [{ value: ([x]: readonly number[]) => x - 5, stops: true }];
    const { end, stop, last } = integrate(populations({ x: 'x' }), [1], 100, { events });
    expect(stop).toBe('event');
    expectAllNear([end, ...last], [Math.log(5), 5]);
  });

  test('an event may count one direction only', () => {
    const { hits } = integrate(spring, [0, 1], 14, {
      events: [{ value: ([x]) => x, direction: 1 }],
    });
    const turns = hits.map(({ time }) => time / (2 * Math.PI));
    expectAllNear(turns, [1, 2]);
  });
});

describe('an orbit that cannot be followed ends with the reason', () => {
  test('infinity in finite time', () => {
    const { stop, end } = integrate(populations({ x: 'x^2' }), [1], 2);
    expect(stop).toBe('explodes');
    expectNear(end, 1);
  });

  test('infinity so sudden that no large value is seen, unlike a pole', () => {
    const { stop, end } = integrate(populations({ x: 'exp(x)' }), [1], 2);
    expect(stop).toBe('explodes');
    expectNear(end, Math.exp(-1));
    for (const x of ['1/(2 - x)', '1/(2 - x)^2', 'exp(x) + sqrt(2 - x)']) {
      expect(integrate(populations({ x }), [1], 2).stop).toBe('undefined');
    }
  });

  test('growth past the largest number', () => {
    const { stop, last } = integrate(populations({ x: 'x' }), [1], 1e4);
    expect(stop).toBe('explodes');
    expect(last[0]).toBeLessThan(Infinity);
  });

  test('a formula with no value', () => {
    expect(integrate(populations({ x: 'ln(x - 2)' }), [1], 2).stop).toBe('undefined');
    const { stop, end } = integrate(signed({ x: '-1/x' }), [1], 2);
    expect(stop).toBe('undefined');
    expectNear(end, 0.5);
  });

  test('stiffness, noticed early', () => {
    const { stop, knots } = integrate(signed({ x: '1e9*(y - x)', y: '-y' }), [0, 1], 10);
    expect(stop).toBe('stiff');
    expect(knots.length).toBeLessThan(2000);
  });

  test('too many turns', () => {
    expect(integrate(spring, [0, 1], 1e9, { mostSteps: 500 }).stop).toBe('too-long');
  });
});
