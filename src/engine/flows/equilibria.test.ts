import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectAllNear, expectNear } from '../numerics/near.test-support';
import { continuaOf } from './continuum';
import { equilibria, nearestFirst, surveyRests } from './equilibria';
import type { Flow } from './flow';
import { populations, signed } from './flows.test-support';
import { invariantsOf, isHurwitz } from './invariants';
import { eigenvalues } from './linear';

const statesOf = (flow: Flow) => equilibria(flow).map(({ state }) => state);
const square = (size: number, entry: (i: number, j: number) => number) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));

describe.each([4, 5, 6])('the eigenvalues of size %i', (size) => {
  test('of a ring are the roots of unity, in any units', () => {
    const ring = square(size, (i, j) => (j === (i + 1) % size ? 1e3 ** (i - j) : 0));
    const angles = eigenvalues(ring).map(({ re, im }) => Math.atan2(im, re));
    const turns = angles.map((angle) => ((angle / (2 * Math.PI)) * size + size + 1e-12) % size);
    expectAllNear(
      turns.sort((a, b) => a - b),
      [...turns.keys()],
    );
  });

  test('stay real where they repeat', () => {
    const chain = square(size, (i, j) => Number(i === j + 1) - Number(i === j));
    expect(eigenvalues(chain)).toEqual(chain.map(() => ({ re: -1, im: 0 })));
    const rivals = eigenvalues(square(size, (i, j) => (i === j ? -1 : -0.5)));
    expect(rivals.some(({ im }) => im)).toBe(false);
    expectAllNear([rivals[size - 2].re, rivals[size - 1].re], [-0.5, -0.5 - size / 2]);
  });

  test('have the sum and the sum of squares of the matrix', () => {
    const entries = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 36, maxLength: 36 });
    fc.assert(
      fc.property(entries, (list) => {
        const matrix = square(size, (i, j) => list[6 * i + j]);
        const values = eigenvalues(matrix);
        const total = (terms: number[]) => terms.reduce((a, b) => a + b);
        expectNear(invariantsOf(matrix).trace, total(matrix.map((row, i) => row[i])), 1e-6);
        expectNear(
          total(values.map(({ re, im }) => re * re - im * im)),
          total(square(size, (i, j) => matrix[i][j] * matrix[j][i]).flat()),
          1e-6,
        );
        expect(isHurwitz(matrix.map((row, i) => row.map((x, j) => x - 60 * +(i === j))))).toBe(
          true,
        );
      }),
    );
  });
});

describe.each([populations, signed])('with either sign', (flowOf) => {
  test('six weak competitors have 64 equilibria, and only the full one is stable', () => {
    const names = [...'abcdfg'];
    const rate = (x: string) => [x, `${x}*(1 - 0.5*${x} - 0.1*(${names.join('+')}))`];
    const found = equilibria(flowOf(Object.fromEntries(names.map(rate))));
    expect(found).toHaveLength(64);
    const stable = found.filter(({ stability }) => stability === 'stable');
    expectAllNear(
      stable.flatMap(({ state }) => state),
      names.map(() => 1 / 1.1),
    );
  });

  test('an epidemic with births has its two, however large the town', () => {
    const flow = flowOf({
      S: '1e4 - 5e-7*S*I - 0.01*S',
      E: '5e-7*S*I - 0.21*E',
      I: '0.2*E - 0.11*I',
      R: '0.1*I - 0.01*R',
    });
    const [endemic, free, ...others] = statesOf(flow);
    expect([free.slice(1), others, continuaOf(flow)]).toEqual([[0, 0, 0], [], []]);
    expectAllNear([endemic[0], free[0]], [(0.21 * 0.11) / 1e-7, 1e6]);
  });

  test('without births its equilibria are a continuum', () => {
    const flow = flowOf({ S: '-S*I', E: 'S*I - E', I: 'E - 0.3*I', R: '0.3*I' });
    expect(continuaOf(flow)).toEqual([{ absent: [1, 2] }]);
    expect(equilibria(flow)).toMatchObject([{ state: [0, 0, 0, 0], isOnContinuum: true }]);
  });

  test('SIS has two lines of them', () => {
    const flow = flowOf({ S: '-0.3*S*I/(S + I) + 0.1*I', I: '0.3*S*I/(S + I) - 0.1*I' });
    const [healthy, { through = [] }] = continuaOf(flow);
    expect([healthy, statesOf(flow)]).toEqual([{ absent: [1] }, []]);
    expectNear(through[1] / through[0], 2);
  });

  test('a multiple root is one isolated equilibrium', () => {
    const flow = flowOf({ x: 'y - x^3', y: '-y - x^3' });
    expect([statesOf(flow), continuaOf(flow)]).toEqual([[[0, 0]], []]);
    expect(equilibria(flow)[0].isOnContinuum).toBeUndefined();
  });

  test('a slope that is only rounding is zero', () => {
    const [origin] = equilibria(flowOf({ x: '0.3*x*(1 - x) - 0.1*x - 0.2*x' }));
    expect([origin.state, origin.eigenvalues]).toEqual([[0], [{ re: 0, im: 0 }]]);
  });

  test('a jump is no equilibrium, and a corner has no one slope', () => {
    expect(statesOf(flowOf({ x: '0.5 - sign(x - 0.7)' }))).toEqual([]);
    expect(statesOf(flowOf({ x: 'y', y: '0.7 - x - 0.2*sign(y)' })).flat()).not.toContainEqual(
      expect.closeTo(0.5),
    );
    expect(statesOf(flowOf({ x: 'y', y: '-x - 0.2*sign(y)' }))).toEqual([[0, 0]]);
    expect(statesOf(flowOf({ x: '2.5 - floor(x)' }))).toEqual([]);
    expect(equilibria(flowOf({ x: 'max(1 - x, 2 - 2*x)' }))).toMatchObject([
      { state: [1], eigenvalues: [], isCorner: true, stability: 'stable' },
    ]);
    expect(equilibria(flowOf({ x: '1 - abs(x)' })).at(-1)!.eigenvalues).toEqual([
      { re: -1, im: 0 },
    ]);
  });
});

test.each([0.3, 1.1, 7, 60])('in a frame of %d, no near equilibrium is missed', (reach) => {
  for (const flow of [
    signed({ x: 'y', y: '-1.962*sin(x)' }, reach),
    signed({ x: 'sin(x)' }, reach),
  ]) {
    for (const from of [0.1, 40]) {
      const { rests, hasMore } = surveyRests(flow, 'thorough', [from, 0].slice(0, flow.size));
      const turns = rests.map(({ state }) => state[0] / Math.PI).filter((turn) => from < 1 || turn);
      const first = Math.round(turns[0]);
      expectAllNear(
        turns,
        turns.map((_, k) => first + k),
      );
      expect([hasMore, first < from / Math.PI - 3]).toEqual([true, true]);
      const [nearest] = nearestFirst(flow, rests, [[from], [0]].slice(0, flow.size));
      expectNear(nearest.state[0], Math.round(from / Math.PI) * Math.PI);
    }
  }
  const x = (5.7 + Math.sqrt(5.7 ** 2 - 0.16)) / 2;
  const rossler = signed({ x: '-y - z', y: 'x + 0.2*y', z: '0.2 + z*(x - 5.7)' }, reach);
  expectAllNear(statesOf(rossler).slice(1).flat(), [x, -5 * x, 5 * x]);
});
