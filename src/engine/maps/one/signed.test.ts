import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evenlySpaced, type Interval } from '../../numerics/grid';
import { expectAllNear, expectNear } from '../../numerics/near.test-support';
import { finish } from '../../numerics/task';
import { bifurcations } from './bifurcations';
import { branches } from './branches';
import { exponentOf, fate } from './fate';
import { equilibriaOf, fixedPoints } from './fixedPoints';
import { graphOf } from './graph';
import { familyOf, LOGISTIC, mapOf, signedMapOf } from './maps.test-support';
import { orbit } from './orbit';
import { OUTCOMES, plane } from './plane';
import { sweep } from './sweep';

const signedFamily = (next: string, range: Interval, start = 0.1) => ({
  ...familyOf(next, range),
  rule: { next, signed: true },
  start,
});

test('a u + b has its closed form, its equilibrium and the fate that a and the start decide', () => {
  const tenths = fc.integer({ min: -30, max: 30 }).map((k) => k / 10);
  fc.assert(
    fc.property(tenths, tenths, tenths, (a, b, start) => {
      const rest = b / (1 - a);
      fc.pre(Math.abs(a) !== 1 && Math.abs(start - rest) > 1e-9);
      const map = signedMapOf('a*x + b', { a, b });
      expectNear(orbit(map, start, 10).values[10], rest + a ** 10 * (start - rest), 1e-9);
      expectAllNear(
        fixedPoints(map).map(({ x }) => x),
        [rest],
      );
      const end = fate(map, start);
      if (Math.abs(a) < 1) expectNear(end.kind === 'equilibrium' ? end.point.x : NaN, rest);
      else
        expect(end).toEqual({
          kind: 'unbounded',
          way: a < 0 ? 'both' : start < rest ? 'down' : undefined,
        });
    }),
  );
});

test('x² − 1 reaches the cycle −1, 0, which is superstable', () => {
  const cycle = { period: 2, points: [-1, 0], multiplier: 0 };
  expect(fate(signedMapOf('x^2 - 1'), 0.1)).toEqual({ kind: 'cycle', cycle });
});

test.each([
  ['(x + 2/x)/2', 1],
  ['x - (x^3 - 2*x - 5)/(3*x^2 - 2)', 2],
  ['x - (cos(x) - x)/(-sin(x) - 1)', 1],
])('Newton’s %s has a slope of exactly 0', (next, start) => {
  for (const map of [mapOf(next), signedMapOf(next)]) {
    expect(exponentOf(fate(map, start))).toBe(-Infinity);
  }
});

test('a slope that is really tiny is kept', () => {
  expect(fixedPoints(signedMapOf('r*x', { r: 1e-20 }))[0].slope).toBe(1e-20);
});

test('doubling keeps every digit of a fraction', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 998 }), fc.constantFrom(999, 1000), (top, bottom) => {
      const { values } = orbit(mapOf('mod(2*x, 1)'), top / bottom, 200);
      expect(values[200]).toBe(Number((BigInt(top) << 200n) % BigInt(bottom)) / bottom);
    }),
  );
  expectNear(exponentOf(fate(mapOf('1 - abs(1 - 2*x)'), 0.123456789)), Math.LN2);
  expect(orbit(signedMapOf('x - 0.1'), 0.3, 3).values[3]).toBe(0);
});

test.each<[string, number[]]>([
  ['x^2 - 1', [(1 - Math.sqrt(5)) / 2, (1 + Math.sqrt(5)) / 2]],
  ['1 - abs(1 - 2*x)', [0, 2 / 3]],
  ['mod(2.5*x, 1)', [0, 2 / 3]],
  ['x + 0.5 - below(1, x)', []],
  ['exp(x) - 1', [0]],
  ['x + x^2', [0]],
  ['1/x', [-1, 1]],
  ['1 + 0.001*(x - 1)/(1.001 - x)', [1]],
  ['x + sin(x) + 1.5', []],
])('the equilibria of %s', (next, places) => {
  const found = fixedPoints(signedMapOf(next)).map(({ x }) => x);
  expectAllNear(found, places);
});

test.each<[string, Interval[]]>([
  ['x', [[-Infinity, Infinity]]],
  ['abs(x)', [[0, Infinity]]],
  ['max(x, 1)', [[1, Infinity]]],
  ['min(max(x, -2), 3)', [[-2, 3]]],
])('%s has a continuum', (next, continua) => {
  expect(equilibriaOf(signedMapOf(next))).toMatchObject({ points: [], continua });
});

test.each([
  [0.5, 0.5, 'stable'],
  [2, 0.5, 'from-right'],
  [-3, 0.5, 'stable'],
  [-3, -0.25, 'stable'],
  [-3, -0.5, 'unstable'],
  [-0.5, 2, 'unstable'],
])('slopes %d and %d on either side of 1 make it %s', (a, b, stability) => {
  const map = signedMapOf('1 + a*min(x - 1, 0) + b*max(x - 1, 0)', { a, b });
  const slopes = a === b ? { slope: a } : { slope: NaN, sides: [a, b] };
  expect(fixedPoints(map)).toEqual([{ x: 1, ...slopes, stability }]);
});

test('of endless equilibria, none near the orbit is missed', () => {
  const { points, hasMore } = equilibriaOf(signedMapOf('x + sin(x)'), 319 * Math.PI);
  expect(hasMore).toBe(true);
  expectAllNear(
    points.map(({ x }) => x / Math.PI),
    [315, 316, 317, 318, 319, 320, 321, 322, 323],
  );
});

const SELECTION = '(r*x^2 + x*(1 - x))/(r*x^2 + 2*x*(1 - x) + 0.14*(1 - x)^2)';

test.each<[string, Interval, boolean, number[]]>([
  [SELECTION, [0, 2], false, [1]],
  [SELECTION, [0, 2], true, [1]],
  ['r*(0.5 - abs(x - 0.5))', [0, 3], false, [1]],
  ['r*min(x, 1 - x)', [0, 2], true, [1]],
  ['x^2 + r', [-2, 1], true, [-0.75, 0.25]],
  ['x^2 + r', [-2, 1], false, [0, 0.25]],
  ['r*x + 1', [-2, 2], true, [-1, 1]],
  ['r*x^2/(1 + x^2)', [0, 4], false, [2]],
  [LOGISTIC, [0, 4], true, [1, 3]],
])('the thresholds of %s over %j, signed: %s', (next, range, signed, values) => {
  const { points } = finish(bifurcations({ ...signedFamily(next, range), rule: { next, signed } }));
  expect(points.map(({ value }) => value)).toEqual(values);
});

test('x² + c doubles its way to chaos, in a diagram that goes below zero', () => {
  const family = signedFamily('x^2 + r', [-2, 0.25]);
  expectNear(finish(bifurcations(family)).accumulation, -1.401155189);
  const { levels } = finish(sweep({ ...family, columns: 2, rows: 2, transient: 24, recorded: 24 }));
  expect(levels.map(Math.round)).toEqual([-2, 2]);
});

test('the diagram draws no extinction where there is only underflow', () => {
  const family = signedFamily('x*exp(r*(1 - x))', [9, 10]);
  const { visits } = finish(
    sweep({ ...family, columns: 4, rows: 2, transient: 240, recorded: 24 }),
  );
  expect(Math.max(...visits)).toBe(0);
});

test('a branch is not joined through infinity', () => {
  for (const { points } of finish(branches(signedFamily('r*x + 1', [0, 2.1])))) {
    expect(new Set(points.map(([, x]) => Math.sign(x))).size).toBe(1);
  }
});

test('the map of fates tells growing swings from chaos, and zero from extinction', () => {
  const { outcomes } = finish(
    plane({
      rule: { next: 'a*x + b', signed: true },
      parameters: { a: 0, b: 0 },
      start: 1,
      across: { parameter: 'a', range: [-2, 0], cells: 2 },
      up: { parameter: 'b', range: [-1.5, 0.5], cells: 2 },
    }),
  );
  expect([...outcomes].map((i) => OUTCOMES[i])).toEqual([
    'unbounded',
    'equilibrium',
    'unbounded',
    'zero',
  ]);
});

test.each([
  ['mod(3*x, 1)', 1, 2],
  ['mod(2*x, 1)', 2, 3],
  ['0.1/(x - 0.4)', 1, 1],
  ['tanh(500*(x - 0.4))', 1, 0],
  ['1 - abs(1 - 2*x)', 4, 0],
])('the graph of %s, applied %d times, has %d gaps', (next, times, gaps) => {
  const { ys } = graphOf(signedMapOf(next), times, evenlySpaced([0.003, 0.99], 100), 0.005);
  expect(ys.filter(Number.isNaN)).toHaveLength(gaps);
});
