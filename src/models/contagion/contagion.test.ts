import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { branches } from '../../engine/maps/several/branches';
import { equilibria } from '../../engine/maps/several/equilibria';
import { fate } from '../../engine/maps/several/fate';
import { lastStep, orbit, stateAt } from '../../engine/maps/several/orbit';
import { createSystem } from '../../engine/maps/several/system';
import { expectAllNear, expectNear } from '../../engine/numerics/near.test-support';
import { finish } from '../../engine/numerics/task';
import { type Changes, initialSettings } from '../fields';
import { randomSettings } from '../models.test-support';
import { reproductionOf, startOf, type SystemModel, systemSpecOf } from '../system';
import eco from './ecoEpidemic';
import lotkaVolterra from './lotkaVolterraMap';
import sir from './sir';

function study(model: SystemModel, changes?: Changes) {
  const settings = initialSettings(model.fields, changes);
  const spec = systemSpecOf(model, settings);
  const [system, start] = [createSystem(spec), startOf(model, settings)];
  const points = equilibria(system);
  const end = finish(
    fate(
      system,
      start,
      points.map(({ state }) => state),
    ),
  );
  const limit = end.kind === 'equilibrium' ? end.point : undefined;
  return { spec, points, end, limit, path: orbit(system, start, 1000) };
}

describe('sir', () => {
  test('steps 1 and 5, and the limit', () => {
    const { path, limit } = study(sir, { beta: 0.8, S0: 1.9, I0: 0.1, Rec0: 0 });
    expectAllNear(stateAt(path, 1), [1.778, 0.212, 0.01]);
    expectAllNear(stateAt(path, 5), [0.4249718017, 1.3696859299, 0.2053422684]);
    expectAllNear(limit!.state, [0.5, 1.125, 0.375]);
  });

  test.each([
    [0.15, 0.75, [2, 0, 0]],
    [0.2, 1, [2, 0, 0]],
    [0.8, 4, [0.5, 1.125, 0.375]],
  ])('β = %s gives ℛ₀ = %s', (beta, reproduction, state) => {
    const { limit } = study(sir, { beta });
    expectNear(reproductionOf(sir, initialSettings(sir.fields, { beta })), reproduction);
    expectAllNear(limit!.state, state);
  });

  test('with no disease the eigenvalue 1 − μ is double, and real', () => {
    const { eigenvalues } = study(sir, { beta: 0.15 }).limit!;
    expectAllNear(
      eigenvalues.flatMap(({ re, im }) => [re, im]),
      [0.9, 0, 0.7, 0, 0.7, 0],
      1e-13,
    );
  });

  test('the total tends to 5', () => {
    const { path } = study(sir, { Lambda: 1, mu: 0.2, beta: 0.15 });
    expectNear(
      stateAt(path).reduce((sum, x) => sum + x),
      5,
    );
  });

  test('the endemic equilibrium attracts only from β = 1/5 to β = 97/60', () => {
    const { thresholds } = finish(
      branches({ ...study(sir).spec, parameter: 'beta', range: [0, 2] }),
    );
    expect(thresholds.map(({ kind }) => kind)).toEqual(['crossing', 'flip']);
    expectAllNear(
      thresholds.map(({ value }) => value),
      [1 / 5, 97 / 60],
    );
    const { end } = study(sir, { beta: 1.65, S0: 0.22, I0: 1.32, Rec0: 0.46 });
    expect(end).toMatchObject({ kind: 'cycle', states: { length: 2 } });
  });

  test.each([{ mu: 0.6, gamma: 0.4 }, { mu: 1e-300 }, { mu: 1e-300, gamma: 0, beta: 0 }])(
    'refuses %o',
    (changes) => {
      const settings = initialSettings(sir.fields, changes);
      expect(sir.constraints!.filter(({ holds }) => !holds(settings))).toHaveLength(1);
    },
  );

  test('with no births or deaths, an outbreak obeys the equation of its final size', () => {
    // Small rates bring the map close to the flow, where ln(S0/S) = β(P − S)/γ.
    const closed = { Lambda: 0, mu: 0, gamma: 0.05, beta: 0.05, S0: 2, I0: 0.01 };
    const [S, I, R] = study(sir, closed).limit!.state;
    expect(I).toBe(0);
    expectNear(S + R, 2.01, 1e-9);
    expectNear(Math.log(2 / S) / (2.01 - S), 1, 0.015);
    expectNear(reproductionOf(sir, initialSettings(sir.fields, closed)), 2);
  });

  test.each([{ mu: 0 }, { mu: 0, Lambda: 0, gamma: 0 }])('says why %o has no ℛ₀', (changes) => {
    const settings = initialSettings(sir.fields, changes);
    expect(sir.constraints!.find(({ holds }) => !holds(settings)).message.en).toMatch(/infinite/);
  });

  test('an orbit stops before it infects more than there are', () => {
    const { path } = study(sir, { beta: 2, S0: 2, I0: 1 });
    expect(path.stop).toEqual({ reason: 'negative', step: 1, variable: 0 });
    expect(stateAt(path)).toEqual([2, 1, 0]);
  });
});

describe('lotka-volterra-map', () => {
  test('steps 10 and 100, and the first negative value', () => {
    const { path, end } = study(lotkaVolterra);
    expectAllNear(stateAt(path, 10), [13.2685759598, 5.2820382833]);
    expectAllNear(stateAt(path, 100), [5.9509303652, 5.2579620731]);
    expect(lastStep(path)).toBe(746);
    expect(end).toMatchObject({
      kind: 'stopped',
      stop: { reason: 'negative', step: 747, variable: 0 },
    });
  });

  test('the modulus is √(1 + ad), so it never settles or cycles', () => {
    const property = fc.property(randomSettings(lotkaVolterra), ({ numbers }) => {
      const { points, end } = study(lotkaVolterra, { ...numbers, N0: 12.01 });
      expectNear(points[1].radius, Math.sqrt(1 + numbers.a * numbers.d), 1e-12);
      expect(['stopped', 'widening', 'undecided']).toContain(end.kind);
    });
    fc.assert(property, { numRuns: 60 });
  });

  test('what the continuous model conserves rises at every step', () => {
    const { spec, path } = study(lotkaVolterra);
    const { a, b, c, d } = spec.parameters;
    const [prey, predators] = path.values;
    const levels = prey.map(
      (N, n) => c * N - d * Math.log(N) + b * predators[n] - a * Math.log(predators[n]),
    );
    expect(levels.every((level, n) => !n || level > levels[n - 1])).toBe(true);
  });
});

describe('eco-epidemic', () => {
  test('step 10, the limit and its largest modulus', () => {
    const { path, limit } = study(eco);
    expectAllNear(stateAt(path, 10), [1.2087043473, 0.3480116215, 0.9694103647]);
    expectAllNear(limit!.state, [1.3125, 0.46875, 1.0625]);
    expectNear(limit!.radius, 0.98945346);
  });

  test('with no disease the predators still gain only k of what they eat', () => {
    const { path, end } = study(eco, { I0: 0 });
    expectAllNear(stateAt(path, 1), [1.1, 0, 1 + 0.1 - 0.2 + 0.5 * 0.1]);
    expectAllNear(stateAt(path), [6, 0, 2]);
    expect(end).toMatchObject({
      point: { stability: 'unstable' },
      within: { stability: 'stable' },
    });
  });

  test('with no predators it is the Lotka–Volterra map', () => {
    const same = study(lotkaVolterra, { a: 0.2, b: 0.2, c: 0.2, d: 0.05, N0: 1, P0: 0.5 });
    expectAllNear(stateAt(study(eco, { P0: 0 }).path, 50), [...stateAt(same.path, 50), 0]);
  });
});
