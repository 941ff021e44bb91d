import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { basins } from '../../engine/flows/basins';
import { bistableRanges } from '../../engine/flows/bistable';
import { branches, type LandmarkKind } from '../../engine/flows/branches';
import { cliffs } from '../../engine/flows/fatesAlong';
import { envelope } from '../../engine/flows/envelope';
import { equilibria } from '../../engine/flows/equilibria';
import type { Equilibrium } from '../../engine/flows/equilibrium';
import { eulerOrbit } from '../../engine/flows/euler';
import { amongClosedOrbits, fate } from '../../engine/flows/fate';
import { createFlow, observe } from '../../engine/flows/flow';
import { integrate, sample } from '../../engine/flows/integrate';
import { isCycle, portrait } from '../../engine/flows/portrait';
import { evenlySpaced } from '../../engine/numerics/grid';
import { expectAllNear } from '../../engine/numerics/near.test-support';
import { finish } from '../../engine/numerics/task';
import { type Changes, initialSettings } from '../fields';
import { type FlowModel, flowSpecOf } from '../flow';
import { randomSettings } from '../models.test-support';
import holling from './holling2';
import effort from './holling2Effort';
import quota from './holling2Quota';
import sigmoid from './holling2Sigmoid';
import lotkaVolterra from './lotkaVolterra';
import response from './response';

// The values were computed independently, to six decimals or, where ROUGH, to four.
const EXACT = 1e-5;
const ROUGH = 1e-3;

const specAt = (model: FlowModel, changes?: Changes) =>
  flowSpecOf(model, initialSettings(model.fields, changes));
const flowAt = (model: FlowModel, changes?: Changes) => createFlow(specAt(model, changes));
const interior = (model: FlowModel, changes?: Changes) =>
  equilibria(flowAt(model, changes)).filter(({ state }) => !state.includes(0));
const spectrum = ({ eigenvalues }: Equilibrium) => eigenvalues.flatMap(({ re, im }) => [re, im]);
const catchAt = (model: FlowModel, { state }: Equilibrium, changes?: Changes) =>
  observe(specAt(model, changes), model.catchRate!)(state);

function cycleFrom(model: FlowModel, start: number[], changes?: Changes) {
  const end = fate(flowAt(model, changes), start);
  if (end.kind !== 'cycle') throw new Error(`No cycle, but ${JSON.stringify(end)}`);
  return end.cycle;
}

function restFrom(model: FlowModel, start: number[], changes?: Changes) {
  const end = fate(flowAt(model, changes), start);
  if (end.kind !== 'equilibrium') throw new Error(`No equilibrium, but ${end.kind}`);
  return end;
}

function diagram(model: FlowModel, name: string, changes?: Changes) {
  const { range } = model.parameters.find((parameter) => parameter.name === name)!;
  const spec = specAt(model, changes);
  const found = finish(branches(spec, name, range, model.catchRate));
  const of = (kind: LandmarkKind) => found.landmarks.filter((landmark) => landmark.kind === kind);
  const at = (kind: LandmarkKind) => of(kind).map(({ parameter }) => parameter);
  const bands = () => finish(envelope(spec, name, range, found.landmarks, [1, 1]));
  return { ...found, of, at, bands };
}

describe('Lotka–Volterra', () => {
  const invariant = observe(specAt(lotkaVolterra), 'x + y - ln(x*y)');

  test('row 11: the invariant and the period, and averages that equal the equilibrium', () => {
    const { period, stability, means } = cycleFrom(lotkaVolterra, [2, 1]);
    expectAllNear([invariant([2, 1])], [2.306853], EXACT);
    expectAllNear([period], [6.6085], ROUGH);
    expect(stability).toBe('neutral');
    expectAllNear(means, [1, 1], 1e-7);
  });

  test('the invariant holds to 1e-6 over 100 periods, between the steps too', () => {
    const solution = integrate(flowAt(lotkaVolterra), [2, 1], 661);
    const [xs, ys] = sample(solution, 30_000).values;
    const drifts = xs.map((x, k) => Math.abs(invariant([x, ys[k]]) - invariant([2, 1])));
    expect(solution.stop).toBe('horizon');
    expect(drifts.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-6);
  });

  test.each(['a', 'b', 'c', 'd', 'x0', 'y0'])(
    'at any size of %s, the orbit is a neutral cycle or too wide to follow',
    (name) => {
      for (const power of [-300, -100, -30, -6, -3, 3, 6, 30, 100, 300]) {
        const { x0, y0, ...rates } = { x0: 2, y0: 1, [name]: 10 ** power };
        const end = amongClosedOrbits(fate(flowAt(lotkaVolterra, rates), [x0, y0]), [x0, y0]);
        const allowed = Math.abs(power) > 6 ? ['neutral', 'unknown'] : ['neutral'];
        expect(allowed, `10^${power}`).toContain(end.cycle?.stability ?? end.kind);
      }
    },
  );

  test('a start on the centre or on an axis keeps its fate', () => {
    const kinds = [
      [1, 1],
      [0, 1],
      [1, 0],
    ].map((start) => amongClosedOrbits(fate(flowAt(lotkaVolterra), start), start).kind);
    expect(kinds).toEqual(['equilibrium', 'equilibrium', 'unbounded']);
  });

  test('no closed orbit is taken for a limit cycle, nor the centre for a Hopf point', () => {
    expect(portrait(flowAt(lotkaVolterra)).cycles).toEqual([]);
    expect(diagram(lotkaVolterra, 'a').landmarks).toEqual([]);
  });

  test('its map spirals out at every step, and ends before a population turns negative', () => {
    const flow = flowAt(lotkaVolterra, { a: 0.1, b: 0.02, c: 0.01, d: 0.1 });
    const states = eulerOrbit(flow, [12, 4], 1, 1000);
    expectAllNear(states[100], [5.9509303652, 5.2579620731]);
    expect(states).toHaveLength(747);
    const levels = eulerOrbit(flowAt(lotkaVolterra), [2, 1], 0.01, 2000).map(invariant);
    expect(levels.every((level, k) => !k || level > levels[k - 1])).toBe(true);
  });
});

test.each([
  ['I', 0.866667, 'equilibrium'],
  ['II', 1.296296, 'cycle'],
  ['ivlev', 1.059612, 'cycle'],
  ['III', 1.485686, 'equilibrium'],
])('row 12: the response of type %s', (type, predators, end) => {
  expectAllNear([interior(response, { type })[0].state[1]], [predators], EXACT);
  expect(fate(flowAt(response, { type }), [1, 1]).kind).toBe(end);
});

describe('Holling II with no fishing', () => {
  test('rows 13 and 14: an unstable spiral between two saddles', () => {
    const found = equilibria(flowAt(holling));
    expect(found.map(({ type }) => type)).toEqual(['saddle', 'spiral', 'saddle']);
    expectAllNear(found[1].state, [0.110294, 0.915874], EXACT);
    expectAllNear(spectrum(found[1]), [0.016213, 0.398183, 0.016213, -0.398183], EXACT);
  });

  test.each([[[1, 1]], [[0.1, 0.7]]])('rows 15 and 16: the cycle, from %j', (start) => {
    const { ranges, period, exponent } = cycleFrom(holling, start);
    expectAllNear([...ranges.flat(), period], [0.0107, 0.4129, 0.4841, 1.4659, 18.1128], ROUGH);
    expectAllNear([-1 / exponent], [33.19], 0.005);
  });

  test('row 17: the state at t = 20', () => {
    expectAllNear(integrate(flowAt(holling), [1, 1], 20).last, [0.550507, 0.484803], EXACT);
  });

  test('a cycle is found even where the prey fall below the smallest number', () => {
    const { ranges, stability } = cycleFrom(holling, [1, 1], { r: 3, a: 5, d: 0.002 });
    expect([ranges[0][0], stability]).toEqual([0, 'stable']);
  });

  test('there is one cycle exactly when the equilibrium is past its Hopf point', () => {
    const property = fc.property(randomSettings(holling), (settings) => {
      const { a, d } = settings.numbers;
      const margin = (a - 1) / (a + 1) - d;
      fc.pre(Math.abs(margin) > 1e-4);
      const { cycles } = portrait(createFlow(flowSpecOf(holling, settings)));
      expect(cycles.map(({ stability }) => stability)).toEqual(margin > 0 ? ['stable'] : []);
    });
    fc.assert(property, { numRuns: 40 });
  });
});

describe('with a fixed effort', () => {
  test('rows 18 and 19: the equilibrium, its catch and its recovery', () => {
    const [rest] = interior(effort);
    expectAllNear([...rest.state, catchAt(effort, rest)], [0.416667, 0.850694, 0.212674], EXACT);
    expectAllNear(spectrum(rest).slice(0, 2), [-0.128333, 0.42371], EXACT);
    expectAllNear([rest.recoveryTime!], [7.79], 0.005);
  });

  test('rows 20 and 21: the thresholds and the greatest catch', () => {
    const { at, of, bands, branches } = diagram(effort, 'E');
    const found = [...at('hopf'), ...at('spiral'), ...at('crossing'), ...at('peak')];
    expectAllNear(found, [0.080769, 0.364908, 0.465385, 0.320405], EXACT);
    expectAllNear([of('peak')[0].catch], [0.235494], EXACT);
    const [band, ...others] = bands();
    expect([band.isStable, others]).toEqual([true, []]);
    expectAllNear([band.parameters.at(-1)!], [0.080769], EXACT);
    expect(bistableRanges([...branches, band])).toEqual([]);
  });

  test('the five efforts of Figure 3.9', () => {
    const ends = [0.25, 0.3, 0.35, 0.4, 0.45].map((E) => restFrom(effort, [1, 1], { E }));
    const predators = ends.map(({ equilibrium }) => equilibrium.state[1]);
    expectAllNear(predators, [0.851, 0.777, 0.656, 0.459, 0.137], ROUGH);
  });
});

describe('with a quota', () => {
  test('rows 22 and 23: a spiral and a saddle', () => {
    const [spiral, saddle, ...others] = equilibria(flowAt(quota));
    expect(others).toEqual([]);
    expectAllNear(spiral.state, [0.171124, 0.923843], EXACT);
    expectAllNear(spectrum(spiral).slice(0, 2), [0.037401, 0.441652], EXACT);
    expectAllNear(saddle.state, [0.93917, 0.133207], EXACT);
    expectAllNear(spectrum(saddle), [0.438424, 0, -1.251702, 0], EXACT);
  });

  test('row 24: the largest quota survived from (1, 1)', () => {
    expectAllNear(finish(cliffs(specAt(quota), 'U', [0, 0.25], [1, 1])), [0.061579], EXACT);
  });

  test('rows 25 and 26: at 0.0616 that start collapses, and the cycle survives', () => {
    const { equilibrium, extinctions } = restFrom(quota, [1, 1], { U: 0.0616 });
    expect(equilibrium.type).toBe('collapse');
    expectAllNear(equilibrium.state, [1, 0]);
    expectAllNear([extinctions![0].time], [31.05], 0.05);
    expectAllNear([cycleFrom(quota, [0.12, 0.9], { U: 0.0616 }).period], [17.5471], ROUGH);
  });

  test('the cycle lasts until a Hopf point, and coexistence until a fold', () => {
    const { at, bands } = diagram(quota, 'U');
    expectAllNear([...at('hopf'), ...at('fold')], [0.210167, 0.235494], EXACT);
    const [{ parameters }, ...others] = bands();
    expect(others).toEqual([]);
    expectAllNear([parameters[0], parameters.at(-1)!], [0, 0.210167], ROUGH);
  });
});

describe('with a saturating catch', () => {
  const source = { alpha: 2.5 };

  test('rows 27 and 28: the equilibrium, its catch and its recovery', () => {
    const [rest] = interior(sigmoid, source);
    expectAllNear(
      [...rest.state, catchAt(sigmoid, rest, source)],
      [0.436675, 0.837296, 0.218792],
      EXACT,
    );
    expectAllNear(spectrum(rest).slice(0, 2), [-0.045449, 0.364184], EXACT);
    expectAllNear([rest.recoveryTime!], [22], 0.005);
  });

  test('row 29: three equilibria, with a saddle between', () => {
    const found = interior(sigmoid, { alpha: 2.75 });
    expectAllNear(
      found.map(({ state }) => state[0]),
      [0.52781, 0.730082, 0.867139],
      EXACT,
    );
    expect(found.map(({ stability }) => stability)).toEqual(['stable', 'unstable', 'stable']);
  });

  test('the equilibria are the roots of the quintic, even just inside a fold', () => {
    const near = [2.66657, 2.8303].map((alpha) => initialSettings(sigmoid.fields, { alpha }));
    for (const settings of [...near, ...fc.sample(randomSettings(sigmoid), 150)]) {
      const { r, a, d, alpha, beta } = settings.numbers;
      const signs = evenlySpaced([0, 1], 4000).map((x) => {
        const n = (r * (1 - x) * (1 + a * x)) / a;
        return (a * (1 - d) * x - d) * (1 + beta * n * n) > alpha * n * (1 + a * x);
      });
      const roots = signs.filter((sign, k) => k && sign !== signs[k - 1]);
      expect(interior(sigmoid, settings.numbers), JSON.stringify(settings)).toHaveLength(
        roots.length,
      );
    }
  });

  test.each([
    ['alpha', 2.079511, [2.666558, 2.830308]],
    ['beta', 11.973346, [8.556672, 8.948619]],
  ])('the Hopf point and the bistable range in %s', (name, hopf, range) => {
    const { at, branches, bands } = diagram(sigmoid, name, source);
    expectAllNear(at('hopf'), [hopf], EXACT);
    expectAllNear(at('fold'), range, EXACT);
    expectAllNear(bistableRanges([...branches, ...bands()]).flat(), range, EXACT);
  });

  test('where (1, 1) ends in Tables 3.1 and 3.2, however slow the approach', () => {
    const cases = [
      ...[2.2, 2.4, 2.66, 2.67].map((alpha) => ({ alpha })),
      ...[8, 9, 10, 11].map((beta) => ({ ...source, beta })),
    ];
    const ends = cases.map((changes) => restFrom(sigmoid, [1, 1], changes).equilibrium.state[1]);
    expectAllNear(ends, [0.878, 0.854, 0.799, 0.347, 0.281, 0.77, 0.837, 0.867], ROUGH);
    expect(cycleFrom(sigmoid, [1, 1], { alpha: 2 }).stability).toBe('stable');
    expect(cycleFrom(sigmoid, [1, 1], { ...source, beta: 12 }).stability).toBe('stable');
  });
});

test.each([
  [sigmoid, { alpha: 2.75 }],
  [sigmoid, { alpha: 2.82 }],
  [quota, { U: 0.0616 }],
  [quota, { U: 0.225 }],
])('the basins agree with plain long runs (%#)', (model, changes) => {
  const flow = flowAt(model, changes);
  const { cells, side, ends } = finish(basins(flow, flow.frame));
  expect(ends).toHaveLength(2);
  const index = fc.integer({ min: 1, max: side - 1 });
  for (const [column, row] of fc.sample(fc.tuple(index, index), 60)) {
    const start = [(1.2 * column) / (side - 1), (2 * row) / (side - 1)];
    const end = ends[cells[row * side + column]];
    if (typeof end === 'string') throw new Error(`${start} is ${end}`);
    const { last } = integrate(flow, start, 800, { tolerance: 1e-7 });
    if (isCycle(end)) expect(last[1]).toBeGreaterThan(0.99 * end.ranges[1][0]);
    else expectAllNear(last, end.state, 0.01);
  }
});
