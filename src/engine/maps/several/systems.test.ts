import { describe, expect, test } from 'vitest';
import type { Numbers } from '../../formula/tree';
import { expectAllNear, expectNear } from '../../numerics/near.test-support';
import { finish } from '../../numerics/task';
import { branches } from './branches';
import { equilibria, idlePopulations } from './equilibria';
import { fate } from './fate';
import { orbit, stateAt } from './orbit';
import { sweep } from './sweep';
import { createSystem, type SystemSpec } from './system';

const specOf = (next: Record<string, string>, parameters: Numbers = {}): SystemSpec => ({
  rule: { next },
  parameters,
  frame: Object.keys(next).map(() => [0, 1]),
});

function fateOf(spec: SystemSpec, start: number[]) {
  const system = createSystem(spec);
  return finish(
    fate(
      system,
      start,
      equilibria(system).map(({ state }) => state),
    ),
  );
}

/** The delayed logistic map: stable at 1 − 1/r for 1 < r < 2, where a closed curve is born. */
const delayed = (r: number) => specOf({ x: 'r*x*(1 - y)', y: 'x' }, { r });
/** The logistic map, with a second population that follows it. */
const followed = (r: number) => specOf({ x: 'r*x*(1 - x)', y: 'x/4 + y/2' }, { r });

describe('orbits', () => {
  test('every population is updated from the same old state', () => {
    const path = orbit(createSystem(specOf({ x: 'y', y: 'x + y' })), [0, 1], 10);
    expect(stateAt(path)).toEqual([55, 89]);
  });

  test.each([
    ['negative', 'y - 1', 3],
    ['overflow', 'y*1e200', 2],
    ['undefined', 'sqrt(y - 2)', 2],
  ])('stop at the last valid state before a value that is %s', (reason, y, step) => {
    const { values, stop } = orbit(createSystem(specOf({ x: 'x', y })), [1, 2.5], 10);
    expect(stop).toEqual({ reason, step, variable: 1 });
    expect(values.map(({ length }) => length)).toEqual([step, step]);
  });

  test('underflow ends an orbit only if what was lost would grow again', () => {
    const after = (x: string) => orbit(createSystem(specOf({ x, y: 'y/2' })), [1, 800], 2000).stop;
    expect(after('2*x*exp(-y)')).toEqual({ reason: 'underflow', step: 1, variable: 0 });
    expect(after('x*exp(-y)/2')).toBeUndefined();
    expect(after('2*x*(800 - y)/800')).toBeUndefined();
  });

  test('a population that is negative only by rounding is zero', () => {
    const system = createSystem(specOf({ x: 'x', y: 'x - 3*y' }));
    expect(0.3 - 3 * 0.1).toBeLessThan(0);
    expect(stateAt(orbit(system, [0.3, 0.1], 1))).toEqual([0.3, 0]);
  });

  test('a steep fall keeps its digits', () => {
    const path = orbit(createSystem(specOf({ x: 'x*exp(-y)', y: 'y' })), [1, 100], 1);
    expect(stateAt(path)[0]).toBe(Math.exp(-100));
  });
});

describe('equilibria', () => {
  test('Nicholson and Bailey’s host and parasitoid, written with a named part', () => {
    const rule = { next: { H: '2*H*escape', P: 'H*(1 - escape)' }, where: { escape: 'exp(-P)' } };
    const [origin, inner, ...rest] = equilibria(createSystem({ ...delayed(1), rule }));
    expect([origin.state, origin.radius, rest]).toEqual([[0, 0], 2, []]);
    expectAllNear(inner.state, [2 * Math.LN2, Math.LN2], 1e-12);
    expectNear(inner.radius, Math.sqrt(2 * Math.LN2), 1e-12);
  });

  test('a state that would go negative is not one', () => {
    expect(equilibria(createSystem(specOf({ x: 'x - 1', y: 'y/2' })))).toEqual([]);
  });

  test('a jump of the rule is not one', () => {
    const next = { x: 'mod(2*x + y, 1)', y: 'mod(x + y, 1)' };
    const spec = { ...specOf(next), rule: { next, signed: true } };
    const found = equilibria(createSystem({ ...spec, frame: spec.frame.map(() => [-2, 2]) }));
    expect(found.map(({ state }) => state)).toEqual([[0, 0]]);
  });

  test('an axis at rest is recognised', () => {
    expect(idlePopulations(createSystem(specOf({ x: 'x - x*y', y: 'y/2' })))).toEqual([0]);
    expect(idlePopulations(createSystem(delayed(1.5)))).toEqual([]);
  });
});

describe('fates', () => {
  test.each([1.5, 1.999])('the delayed logistic map settles at r = %s', (r) => {
    const found = fateOf(delayed(r), [0.3, 0.3]);
    expect(found).toMatchObject({
      kind: 'equilibrium',
      point: { state: [expect.closeTo(1 - 1 / r, 10), expect.closeTo(1 - 1 / r, 10)] },
    });
  });

  test('then goes round a closed curve, and at last goes negative', () => {
    expect(fateOf(delayed(2.1), [0.3, 0.3]).kind).toBe('loop');
    expect(fateOf(delayed(2.4), [0.3, 0.3]).kind).toBe('stopped');
  });

  test('a cycle has its shortest period and its values', () => {
    const found = fateOf(followed(3.2), [0.3, 0.3]);
    const xs = found.kind === 'cycle' ? found.states.map(([x]) => x).sort() : [];
    expectAllNear(
      xs,
      [-1, 1].map((sign) => (4.2 + sign * Math.sqrt(0.84)) / 6.4),
    );
  });

  test('chaos has the exponent of the map that drives it', () => {
    expect(fateOf(followed(4), [0.3, 0.3])).toEqual({
      kind: 'chaos',
      exponent: expect.closeTo(Math.LN2, 2),
    });
  });

  test('an orbit can end on an equilibrium that is not isolated', () => {
    expect(fateOf(specOf({ x: 'x + y/2', y: 'y/2' }), [0.25, 0.5])).toMatchObject({
      point: { state: [expect.closeTo(0.75, 12), expect.closeTo(0, 12)], stability: 'borderline' },
    });
  });

  test('a slow drift is not taken for rest, nor a slow spiral for a closed curve', () => {
    expect(fateOf(specOf({ x: 'x + 1e-12', y: 'y/2' }), [1, 1]).kind).toBe('undecided');
    const spiral = specOf({ x: 'x + x*(1 - y)/100', y: 'y + y*(x - 1)/100' });
    expect(fateOf(spiral, [1.1, 1]).kind).toBe('widening');
  });
});

describe('along a parameter', () => {
  test.each([
    ['spiral', delayed, 2],
    ['flip', followed, 3],
  ])('stability is gained at a crossing and lost at a %s', (kind, model, value) => {
    const found = finish(branches({ ...model(0), parameter: 'r', range: [0.5, 3.5] }));
    expect(found.thresholds).toEqual([
      { kind: 'crossing', value: expect.closeTo(1, 9) },
      { kind, value: expect.closeTo(value, 9) },
    ]);
    const stable = found.branches
      .filter(({ isStable }) => isStable)
      .flatMap(({ parameters }) => parameters);
    expectAllNear([Math.min(...stable), Math.max(...stable)], [0.5, value]);
  });

  test('with signed values, Hénon’s map has its fold and its flip, once each', () => {
    const { rule, ...spec } = specOf({ x: '1 - a*x^2 + y', y: '0.3*x' }, { a: 0 });
    const family = { ...spec, rule: { ...rule, signed: true }, parameter: 'a' };
    expect(finish(branches({ ...family, range: [-0.5, 1.6] })).thresholds).toEqual([
      { kind: 'fold', value: expect.closeTo(-(0.7 ** 2) / 4, 7) },
      { kind: 'flip', value: expect.closeTo((3 * 0.7 ** 2) / 4, 9) },
    ]);
  });

  test('a parameter that only sets the scale has no threshold', () => {
    const spec = specOf({ x: 'y', y: 'y*exp(1.2*(1 - x/K))' }, { K: 0 });
    expect(finish(branches({ ...spec, parameter: 'K', range: [0, 2] })).thresholds).toEqual([]);
  });

  test('a rotation is a centre at every angle', () => {
    const next = { x: 'x*cos(q) - y*sin(q)', y: 'x*sin(q) + y*cos(q)' };
    const spec = { ...specOf(next, { q: 0 }), rule: { next, signed: true } };
    expect(finish(branches({ ...spec, parameter: 'q', range: [0.1, 3] }))).toMatchObject({
      branches: [{ isCentre: true }],
      thresholds: [],
    });
  });

  test('a sweep draws no zero that is only underflow', () => {
    const host = specOf({ H: 'k*H*exp(-P)', P: 'H*(1 - exp(-P))' }, { k: 0 });
    const run = { start: [1, 1], columns: 4, transient: 3000, recorded: 48 };
    const { stops } = finish(sweep({ ...host, parameter: 'k', range: [0, 3], ...run }));
    expect([...stops].map(Boolean)).toEqual([false, true, true, true]);
  });

  test('each column of a sweep is the orbit at its value', () => {
    const run = { start: [0.3, 0.2], columns: 12, transient: 60, recorded: 5 };
    const { values, visits, stops } = finish(
      sweep({ ...delayed(0), parameter: 'r', range: [1, 3], ...run }),
    );
    expect(new Set(stops.map(Math.sign))).toEqual(new Set([0, 1]));
    values.forEach((r, column) => {
      const path = orbit(createSystem(delayed(r)), run.start, 65);
      expect(stops[column]).toBe(path.stop?.step ?? 0);
      visits.forEach((list, i) => {
        const expected = path.stop ? new Float64Array(5).fill(NaN) : path.values[i].slice(61);
        expect(list.slice(5 * column, 5 * column + 5)).toEqual(expected);
      });
    });
  });
});
