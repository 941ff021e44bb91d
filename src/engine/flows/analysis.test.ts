import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectAllNear, expectNear } from '../numerics/near.test-support';
import { finish } from '../numerics/task';
import { basins } from './basins';
import { bistableRanges } from './bistable';
import { branches } from './branches';
import { envelope } from './envelope';
import { equilibria, restsOf } from './equilibria';
import { fate } from './fate';
import { endings } from './fatesAlong';
import { createFlow, type Flow, type FlowSpec } from './flow';
import { lorenz, populations, signed, signedSpec } from './flows.test-support';
import { nullclines } from './nullclines';
import { portrait } from './portrait';
import { separatrices } from './separatrices';

const oneStock = (x: string, parameters = {}): FlowSpec => ({
  rule: { change: { x } },
  parameters,
  frame: [[0, 120]],
});

/** In polar coordinates, the angle turns at rate 1 and the radius grows at the rate `growth`. */
function rings(growth: string, m = 0): FlowSpec {
  const g = `(${growth.replaceAll('s', '(x^2 + y^2)')})`;
  return signedSpec({ x: `x*${g} - y`, y: `y*${g} + x` }, { m });
}

const summary = (flow: Flow) => restsOf(flow).map(({ stability, type }) => `${stability} ${type}`);

describe('equilibria', () => {
  test('a quota has two, then one that attracts from the right, then only collapse', () => {
    const at = (U: number) => createFlow(oneStock(`0.5*x*(1 - x/100) - ${U}`));
    const [low, high] = equilibria(at(10));
    expectAllNear([...low.state, ...high.state], [50 - Math.sqrt(500), 50 + Math.sqrt(500)]);
    expectNear(high.recoveryTime, Math.sqrt(20));
    expect(summary(at(12.5 - 1e-9))).toEqual(['stable collapse', 'unstable node', 'stable node']);
    expect(summary(at(12.5))).toEqual(['stable collapse', 'from-right degenerate']);
    expect(summary(at(15))).toEqual(['stable collapse']);
  });

  test('a slope of zero at the origin is settled by the side that exists', () => {
    expect(summary(populations({ x: '-x^2' }))).toEqual(['stable degenerate']);
    expect(summary(signed({ x: '-x^2' }))).toEqual(['from-right degenerate']);
  });

  test('they are found far outside the frame, and a pole is not one', () => {
    const found = equilibria(populations({ x: 'x*(x - 1e-7)*(1e6 - x)/(x - 0.4321)' }));
    expectAllNear(
      found.slice(1).map(({ state }) => Math.log10(state[0])),
      [-7, 6],
    );
  });

  test('competitors have all four, wherever they lie', () => {
    const size = fc.double({ min: -3, max: 3, noNaN: true }).map((power) => 10 ** power);
    const property = fc.property(size, size, (K, L) => {
      const flow = populations({ x: `x*(1 - x/${K} - 2*y/${L})`, y: `y*(1 - y/${L} - 2*x/${K})` });
      expect(summary(flow)).toEqual([
        'unstable star',
        'stable degenerate-node',
        'unstable saddle',
        'stable degenerate-node',
      ]);
      const [x, y] = equilibria(flow)[2].state;
      expectAllNear([x / K, y / L], [1 / 3, 1 / 3]);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test('Lorenz has three, with the known eigenvalues', () => {
    const [left, origin, right] = equilibria(createFlow(lorenz(28)));
    expectAllNear(
      [...left.state, ...right.state],
      [-1, 1].flatMap((s) => [s * 72 ** 0.5, s * 72 ** 0.5, 27]),
    );
    const root = Math.sqrt(1201);
    expectAllNear(
      origin.eigenvalues.map(({ re }) => re),
      [(root - 11) / 2, -8 / 3, (-root - 11) / 2],
    );
    expectAllNear(Object.values(right.eigenvalues[0]), [0.094, 10.1945], 1e-4);
  });
});

test.each([24, 40] as const)(
  'nullclines on %i cells lie on the curve, close on themselves, and skip poles',
  (cells) => {
    const flow = signed({ x: 'x^2 + y^2 - 1', y: '1/(x - 0.123)' });
    const [circle, pole] = nullclines(flow, flow.frame, cells);
    expect(circle.curves).toHaveLength(1);
    const [{ xs, ys }] = circle.curves;
    expect([xs[0], ys[0]]).toEqual([xs.at(-1), ys.at(-1)]);
    xs.forEach((x, k) => expectNear(Math.hypot(x, ys[k]), 1, 1e-5));
    expect(pole.curves).toEqual([]);
  },
);

describe('cycles', () => {
  test('two cycles close together, with their periods and exponents', () => {
    const { cycles } = portrait(createFlow(rings('(s - 1.44)*(1.69 - s)/10')));
    expect(cycles.map(({ stability }) => stability)).toEqual(['unstable', 'stable']);
    expectAllNear(
      cycles.flatMap(({ ranges, period, exponent }) => [ranges[1][1], period, exponent]),
      [1.2, 2 * Math.PI, 0.072, 1.3, 2 * Math.PI, -0.0845],
      1e-6,
    );
  });

  test('van der Pol has the published period', () => {
    const { cycles } = portrait(signed({ x: 'y', y: '(1 - x^2)*y - x' }, 3));
    expectAllNear(
      cycles.map(({ period }) => period),
      [6.6632868593],
      1e-7,
    );
  });

  test.each([
    [0.1, -0.1],
    [3, -0.5],
  ])('with three variables the exponent is that of the slowest direction', (decay, exponent) => {
    const { change } = rings('(1 - s)/4').rule;
    const end = fate(signed({ ...change, z: `-${decay}*z` }), [0.2, 0, 1]);
    expect(end.kind).toBe('cycle');
    if (end.kind === 'cycle') {
      expectAllNear([end.cycle.period, end.cycle.exponent], [2 * Math.PI, exponent], 1e-6);
    }
  });
});

describe('fates', () => {
  test('Lorenz rests, or is chaotic with an exponent near 0.9', () => {
    expect(fate(createFlow(lorenz(10)), [1, 1, 1]).kind).toBe('equilibrium');
    const end = fate(createFlow(lorenz(28)), [1, 1, 1]);
    expectNear(end.kind === 'chaos' ? end.exponent : NaN, 0.906, 0.1);
  });

  test('an epidemic ends on a line of equilibria, at its final size', () => {
    const end = fate(populations({ S: '-2*S*I', I: '2*S*I - I' }), [0.99, 0.01]);
    const [S, I] = end.kind === 'equilibrium' ? end.equilibrium.state : [];
    expectAllNear([S - Math.log(S / 0.99) / 2, I], [1, 0], 1e-6);
  });

  test('the final size follows the contact rate', () => {
    const spec = { rule: { change: { S: '-b*S*I', I: 'b*S*I - I' } }, parameters: { b: 0 } };
    const misses = finish(endings(spec, 'b', [0, 4], [0.99, 0.01])).map(
      ({ parameter, state = [] }) => state[0] - Math.log(state[0] / 0.99) / parameter - 1,
    );
    expectAllNear(misses, new Array(60).fill(0), 1e-6);
  });

  test('with no predators at the start, the prey reach a saddle', () => {
    const end = fate(populations({ x: 'x*(1 - x - y)', y: 'y*(2*x - 1)' }), [0.3, 0]);
    expect(end).toMatchObject({ equilibrium: { state: [1, 0], type: 'saddle' } });
  });

  test('growth without bound, slow or sudden', () => {
    for (const x of ['1', 'x/100', 'x^2']) {
      expect(fate(populations({ x }), [1])).toEqual({ kind: 'unbounded' });
    }
  });

  test('what cannot be followed is not guessed', () => {
    expect(fate(populations({ x: 'ln(x - 2)' }), [1])).toEqual({
      kind: 'unknown',
      failure: 'undefined',
    });
    const stiff = signed({ x: '1e9*(y - x)', y: '1 - y' });
    expect(fate(stiff, [0, 0.5])).toEqual({ kind: 'unknown', failure: 'stiff' });
  });
});

describe('branches', () => {
  const landmarks = (spec: FlowSpec, name: string, range: [number, number]) => {
    const found = finish(branches(spec, name, range));
    const kinds = found.landmarks.map(({ kind }) => kind);
    return { ...found, kinds, values: found.landmarks.map(({ parameter }) => parameter) };
  };

  test('the two folds of a cubic bound its bistable range', () => {
    const { kinds, values, branches } = landmarks(
      signedSpec({ x: 'm + 3*x - x^3' }, { m: 0 }),
      'm',
      [-3, 3],
    );
    expect(kinds).toEqual(['fold', 'fold']);
    expectAllNear(values, [-2, 2]);
    expect(branches.map(({ isStable }) => isStable)).toEqual([true, false, true]);
    expectAllNear(bistableRanges(branches).flat(), [-2, 2]);
  });

  test('a branch of centres is told apart from one of saddles', () => {
    const spec = signedSpec({ x: 'y', y: 'm*x' }, { m: 0 });
    const centres = (range: [number, number]) =>
      landmarks(spec, 'm', range).branches.map(({ isCentre }) => isCentre);
    expect(centres([-2, -1])).toEqual([true]);
    expect(centres([1, 2])).toEqual([false]);
  });

  test('a closed curve is followed once round', () => {
    const { kinds, values } = landmarks(signedSpec({ x: '1 - x^2 - m^2' }, { m: 0 }), 'm', [-2, 2]);
    expect(kinds).toEqual(['fold', 'fold']);
    expectAllNear(values, [-1, 1]);
  });

  test('effort trades stability with extinction, and no range is bistable', () => {
    const { kinds, values, branches } = landmarks(
      oneStock('0.5*x*(1 - x/100) - E*x', { E: 0 }),
      'E',
      [0, 1],
    );
    expect(kinds).toEqual(['crossing']);
    expectAllNear(values, [0.5]);
    expect(bistableRanges(branches)).toEqual([]);
  });

  test('Lorenz has a pitchfork at 1 and two Hopf points at 470/19', () => {
    const { kinds, values, branches } = landmarks(lorenz(28), 'rho', [0, 40]);
    expectAllNear(bistableRanges(branches).flat(), [1, 470 / 19], 1e-3);
    expect(kinds).toEqual(['crossing', 'hopf', 'hopf']);
    expectAllNear(values, [1, 470 / 19, 470 / 19], 1e-7);
  });

  test('an unstable cycle leaves a Hopf point and meets a stable one', () => {
    const spec = rings('m + 2*s - s^2');
    const found = landmarks(spec, 'm', [-1.5, 0.5]);
    const bands = finish(envelope(spec, 'm', [-1.5, 0.5], found.landmarks, [1, 0]));
    expect(bands.map(({ isStable }) => isStable).sort()).toEqual([false, true]);
    for (const { isStable, parameters, ranges } of bands) {
      const radii = parameters.map((m) =>
        Math.sqrt(Math.abs(1 + (isStable ? 1 : -1) * Math.sqrt(1 + m))),
      );
      expectAllNear(
        ranges.map(([[, top]]) => top),
        radii,
        1e-4,
      );
    }
    expectAllNear(bistableRanges([...found.branches, ...bands]).flat(), [-1, 0], 0.03);
  });
});

test('the border between two basins is right to one cell', () => {
  const flow = signed({ x: '(x - y^2)*(1 - (x - y^2)^2) - 2*y^2', y: '-y' }, 1.5);
  const { cells, side, ends } = finish(basins(flow, flow.frame));
  const misplaced = cells.filter((end, cell) => {
    const [x, y] = [cell % side, Math.floor(cell / side)].map((k) => (3 * k) / (side - 1) - 1.5);
    const { state } = ends[end] as { state: readonly number[] };
    return Math.abs(x - y * y) > 3 / side && !(state[0] * (x - y * y) > 0);
  });
  expect(ends.filter((end) => end !== 'unknown')).toHaveLength(2);
  expect(misplaced).toHaveLength(0);
  const borders = separatrices(flow, equilibria(flow));
  expect(borders).toHaveLength(2);
  for (const [xs, ys] of borders) {
    expect(Math.max(...xs)).toBeGreaterThan(1.5);
    expectAllNear(
      xs,
      ys.map((y) => y * y),
      1e-6,
    );
  }
});

describe('far outside the frame', () => {
  test('a population that starts huge under a quota still settles on its upper equilibrium', () => {
    // x(1 − x/100) = 21 at 30 and 70.
    const end = fate(createFlow(oneStock('x*(1 - x/100) - 21')), [1e30]);
    expectNear(end.equilibrium.state[0], 70, 1e-9);
  });

  test.each([
    { x: 'x - x*y', y: '1e-12*x*y - y' },
    { x: 'x - 1e-12*x*y', y: 'x*y - y' },
    { x: 'x - x*y', y: 'x*y - 1e12*y' },
  ])('a closed orbit of Lotka and Volterra is not called unbounded: %o', (change) => {
    expect(['cycle', 'unknown']).toContain(fate(populations(change), [2, 0.5]).kind);
  });

  test.each(['x', '1', 'x^2'])('x′ = %s is unbounded', (x) => {
    expect(fate(populations({ x }), [1]).kind).toBe('unbounded');
  });
});
