import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSystem, type TypedSystem } from '../../../engine/formula/typed/system';
import { evenlySpaced, type Interval } from '../../../engine/numerics/grid';
import { type Choices, openingOf } from './opening';

type Values = Record<string, number>;
/** Each rule is written again in plain code, so that no run here is the engine's. */
type Rule = (state: number[], values: Values, time: number) => number[];

function opened(text: string | TypedSystem, given: Values = {}, more: Partial<Choices> = {}) {
  const system = typeof text === 'string' ? readSystem(text) : text;
  const values = new Map(Object.entries(given));
  const opening = openingOf(system, { values, ranges: new Map(), isSigned: true, ...more });
  const sliders = [...opening.parameters, ...opening.starts];
  const names = [...system.parameters, ...system.starts];
  return {
    ...opening,
    sliders,
    start: opening.starts.map(({ initial }) => initial),
    values: Object.fromEntries(names.map((name, i) => [name, sliders[i].initial])),
    ranges: Object.fromEntries(names.map((name, i) => [name, sliders[i].range])),
  };
}

function iterate(rule: Rule, start: number[], values: Values, steps: number): number[][] {
  const states = [start];
  for (let n = 0; n < steps; n++) states.push(rule(states[n], values, n));
  return states;
}

/** Runge–Kutta, in 3000 steps. Gives a list for each variable. */
function solve(rule: Rule, { start, values, span }: ReturnType<typeof opened>): number[][] {
  const h = span / 3000;
  const step: Rule = (x, _, n) => {
    const at = (k: number[], share: number) =>
      rule(
        x.map((each, i) => each + share * h * k[i]),
        values,
        (n + share) * h,
      );
    const a = at(x, 0);
    const b = at(a, 0.5);
    const c = at(b, 0.5);
    const d = at(c, 1);
    return x.map((each, i) => each + (h * (a[i] + 2 * b[i] + 2 * c[i] + d[i])) / 6);
  };
  const states = iterate(step, start, values, 3000);
  return start.map((_, i) => states.map((state) => state[i]));
}

const peaksOf = (list: number[]) => list.filter((x, k) => x > list[k - 1] && x > list[k + 1]);
const spread = (list: number[]) => Math.max(...list) - Math.min(...list);
const digitsOf = (value: number) => value.toExponential().replace(/e.*|\D/g, '').length;

/** The hand-built parts stand for notations with time, earlier terms or no start. */
const systemOf = (parts: Partial<TypedSystem>): TypedSystem => ({
  ...readSystem('2x'),
  ...parts,
});

describe.each<[string, string, Rule, Interval]>([
  ['r x(1-x)', 'r', ([x], { r }) => [r * x * (1 - x)], [0, 4]],
  ['N(n+1) = rN(1-N/K)', 'r', ([N], { r, K }) => [r * N * (1 - N / K)], [0, 4]],
  ['x exp(r(1-x))', 'r', ([x], { r }) => [x * Math.exp(r * (1 - x))], [0, 4]],
  ['N(n+1) = N exp(r(1-N/K))', 'r', ([N], { r, K }) => [N * Math.exp(r * (1 - N / K))], [0, 4]],
  ['N(n+1) = N + rN(1-N/K)', 'r', ([N], { r, K }) => [N + r * N * (1 - N / K)], [0, 3]],
  ['m(1/2 - abs(x-1/2))', 'm', ([x], { m }) => [m * Math.min(x, 1 - x)], [0, 2]],
  ['x^2 + c', 'c', ([x], { c }) => [x * x + c], [-2, 0.25]],
  ['x(n+1) = r x(1-y); y(n+1) = x', 'r', ([x, y], { r }) => [r * x * (1 - y), x], [0, 2.27]],
  [
    'x(n+1) = 1 - a x^2 + y; y(n+1) = b x',
    'a',
    ([x, y], { a, b }) => [1 - a * x * x + y, b * x],
    [0, 1.42],
  ],
])('the map %s', (text, swept, rule, ends) => {
  const { start, values, ranges, span, sweep } = opened(text);
  const late = (changes: Values) =>
    iterate(rule, start, { ...values, ...changes }, 600)
      .slice(-64)
      .map(([x]) => x);

  test('lives and moves, from the usual span', () => {
    const shown = iterate(rule, start, values, span).map(([x]) => x);
    const size = Math.max(...shown.map(Math.abs));
    expect(spread(shown)).toBeGreaterThan(size / 2);
    expect(Math.max(...late({}).map(Math.abs))).toBeGreaterThan(size / 2);
    expect(late({}).every(Number.isFinite)).toBe(true);
    expect(span).toBe(start.length > 1 ? 100 : 30);
  });

  test('has a slider that goes from rest to irregular swings, and no further', () => {
    expect(sweep).toBe(swept);
    ends.forEach((end, i) => expect(Math.abs(ranges[swept][i] - end)).toBeLessThan(0.05));
    const runs = evenlySpaced(ranges[swept], 41).map((value) => late({ [swept]: value }));
    const periods = runs.map((run) => new Set(run.map((x) => x.toFixed(4))).size);
    expect(runs.flat().every(Number.isFinite)).toBe(true);
    expect(periods).toContain(1);
    expect(Math.max(...periods)).toBeGreaterThan(32);
  });
});

test.each([0.5, 1.5, 2.8, 4])('the logistic map at r = %d keeps its start and reaches 4', (r) => {
  expect(opened('r x(1-x)', { r })).toMatchObject({
    values: { r, x0: 0.1 },
    ranges: { r: [0, 4], x0: [0, 1] },
    span: 30,
  });
});

const logistic: Rule = ([N], { r, K }) => [r * N * (1 - N / K)];

test.each<[string, Values, Rule]>([
  ['dN/dt = rN(1-N/K)', {}, logistic],
  ['dN/dt = rN(1-N/K)', { K: 1e9 }, logistic],
  ['dN/dt = rN(1-N/K)', { r: 0.01 }, logistic],
  ['dN/dt = rN(1-N/K)', { r: 300, N0: 0.002 }, logistic],
  ['dN/dt = 0.5N(1-N/10000)', {}, ([N]) => [0.5 * N * (1 - N / 1e4)]],
  ['dN/dt = rN ln(K/N)', {}, ([N], { r, K }) => [r * N * Math.log(K / N)]],
  ['dN/dt = rN(1-N/K)(N/A-1)', {}, ([N], { r, K, A }) => [r * N * (1 - N / K) * (N / A - 1)]],
  ['dN/dt = rN(1-N/K) - h', {}, ([N], { r, K, h }) => [r * N * (1 - N / K) - h]],
  [
    'du/dt = r u(1-u/q) - u^2/(1+u^2)',
    {},
    ([u], { r, q }) => [r * u * (1 - u / q) - (u * u) / (1 + u * u)],
  ],
  ['dp/dt = c p(1-p) - e p', {}, ([p], { c, e }) => [c * p * (1 - p) - e * p]],
])('%s with %j rises and levels off within its span', (text, given, rule) => {
  const opening = opened(text, given);
  const [run] = solve(rule, opening);
  const top = run[3000];
  expect(opening.values).toMatchObject(given);
  expect(run[0] / top).toBeGreaterThan(0.02);
  expect(run[0] / top).toBeLessThan(0.5);
  expect(run[300]).toBeLessThan(0.9 * top);
  expect(run[2700]).toBeGreaterThan(0.98 * top);
  expect(opening.starts[0].range[0]).toBe(0);
  expect(opening.starts[0].range[1]).toBeGreaterThan(top);
});

test('the rest suits a capacity that is given', () => {
  expect(opened('dN/dt = rN(1-N/K)', { K: 1000 })).toMatchObject({
    values: { N0: 50 },
    ranges: { K: [0, 2000], N0: [0, 2000] },
  });
});

test('a harvest can be raised past the largest that lasts', () => {
  const { values, ranges, sweep } = opened('dN/dt = rN(1-N/K) - h');
  expect(sweep).toBe('h');
  expect(ranges.h[1]).toBeGreaterThan((values.r * values.K) / 4);
});

test('the rest suits a span that is given', () => {
  const opening = opened('dN/dt = rN(1-N/K)', {}, { span: 1000 });
  const [run] = solve(logistic, opening);
  expect(opening.span).toBe(1000);
  expect(run[300]).toBeLessThan(0.9 * opening.values.K);
  expect(run[3000]).toBeGreaterThan(0.95 * opening.values.K);
});

test.each<[string | TypedSystem, Rule]>([
  [
    "x' = a x - b x y; y' = c x y - d y",
    ([x, y], { a, b, c, d }) => [a * x - b * x * y, c * x * y - d * y],
  ],
  [
    "N' = rN - aNP; P' = e aNP - mP",
    ([N, P], { r, a, e, m }) => [r * N - a * N * P, e * a * N * P - m * P],
  ],
  ["x' = y; y' = m(1-x^2)y - x", ([x, y], { m }) => [y, m * (1 - x * x) * y - x]],
  ["x' = y; y' = -9.81 sin(x)/l", ([x, y], { l }) => [y, (-9.81 * Math.sin(x)) / l]],
  ...[1, 365].map((year): [TypedSystem, Rule] => [
    systemOf({
      kind: 'flow',
      variables: ['N'],
      starts: ['N0'],
      clock: 't',
      usesClock: true,
      formulas: [`r*N*(1 - N/K) - h*(1 + sin(2*pi*t/${year}))`],
      parameters: ['r', 'K', 'h'],
    }),
    ([N], { r, K, h }, t) => [r * N * (1 - N / K) - h * (1 + Math.sin((2 * Math.PI * t) / year))],
  ]),
])('rule %# shows a few whole swings', (text, rule) => {
  const [run] = solve(rule, opened(text));
  expect(peaksOf(run).length).toBeGreaterThanOrEqual(3);
  expect(peaksOf(run).length).toBeLessThanOrEqual(12);
  expect(spread(run.slice(1500))).toBeGreaterThan(0.1 * spread(run));
});

test.each<[string, Values]>([
  ["S' = -bSI; I' = bSI - gI; R' = gI", {}],
  ["S' = -bSI; I' = bSI - gI; R' = gI", { S0: 999, I0: 1 }],
  ["S' = -bSI/N; I' = bSI/N - gI; R' = gI", { N: 5e6 }],
])('%s with %j has an outbreak that ends', (text, given) => {
  const opening = opened(text, given);
  const [S, I, R] = solve(
    ([S, I], { b, g, N = 1 }) => [(-b * S * I) / N, (b * S * I) / N - g * I, g * I],
    opening,
  );
  expect(R[0]).toBe(0);
  expect(S[0] + I[0]).toBeCloseTo(opening.values.N ?? Math.round(S[0] + I[0]), 9);
  expect(Math.max(...I)).toBeGreaterThan(Math.max(5 * I[0], 0.1 * S[0]));
  expect(I[3000]).toBeLessThan(0.02 * Math.max(...I));
  expect(I.indexOf(Math.max(...I))).toBeGreaterThan(300);
});

test('an outbreak with a latent stage starts with nobody exposed or recovered, and ends', () => {
  const opening = opened(
    systemOf({
      kind: 'flow',
      variables: [...'SEIR'],
      starts: ['S0', 'E0', 'I0', 'R0'],
      formulas: ['-beta*S*I', 'beta*S*I - a*E', 'a*E - gamma*I', 'gamma*I'],
      parameters: ['beta', 'a', 'gamma'],
    }),
  );
  const [, E, I, R] = solve(
    ([S, E, I], { beta, a, gamma }) => [
      -beta * S * I,
      beta * S * I - a * E,
      a * E - gamma * I,
      gamma * I,
    ],
    opening,
  );
  expect([E[0], R[0]]).toEqual([0, 0]);
  expect(Math.max(...I)).toBeGreaterThan(5 * I[0]);
  expect(I[3000]).toBeLessThan(0.02 * Math.max(...I));
});

test.each<[string, Values]>([
  ['σ(y-x)', {}],
  ['σ(y-x)', { sigma: 10, rho: 28, beta: 8 / 3 }],
])("Lorenz's system goes from wing to wing", (first, given) => {
  const opening = opened(`x' = ${first}; y' = x(ρ-z) - y; z' = x y - βz`, given);
  const [x] = solve(
    ([x, y, z], { sigma, rho, beta }) => [sigma * (y - x), x * (rho - z) - y, x * y - beta * z],
    opening,
  );
  expect(x.filter((each, k) => k > 1000 && each * x[k - 1] < 0).length).toBeGreaterThan(3);
  expect([opening.ranges.x0[0] < 0, opening.ranges.z0[0]]).toEqual([true, 0]);
});

test('the full tent is not taken to die when rounding stops it', () => {
  expect(opened('1 - abs(1 - 2x)')).toMatchObject({ start: [0.1], ranges: { x0: [0, 1] } });
});

test('a frequency stays between 0 and 1, and is seen to spread', () => {
  const { start, values, ranges, span } = opened('p(n+1) = p(1+s)/(1+s p)');
  const run = iterate(([p], { s }) => [(p * (1 + s)) / (1 + s * p)], start, values, span).flat();
  expect(ranges.p0).toEqual([0, 1]);
  expect([run[0] <= 0.1, run[span] > 0.95]).toEqual([true, true]);
});

test("Newton's method reaches its root in a short table, with no wild first step", () => {
  const { start, span, ranges } = opened('x - (x^2-2)/(2x)');
  const run = iterate(([x]) => [x / 2 + 1 / x], start, {}, span).flat();
  expect(span).toBeLessThanOrEqual(10);
  expect(run[span]).toBeCloseTo(Math.SQRT2, 12);
  expect(Math.max(...run)).toBeLessThan(4);
  expect(ranges.x0[0]).toBeLessThan(-Math.SQRT2);
});

test.each<[TypedSystem, Rule]>([
  [readSystem('u(n+1) = 2u + 1'), ([u]) => [2 * u + 1]],
  ...['F', 'x'].map((F): [TypedSystem, Rule] => [
    systemOf({
      variables: [F, `${F}ahead1`],
      ahead: { [`${F}ahead1`]: { of: F, by: 1 } },
      formulas: [`${F}ahead1`, `${F}ahead1 + ${F}`],
      starts: [`${F}1`, `${F}2`],
      origin: 1,
    }),
    ([a, b]) => [b, a + b],
  ]),
])('growing sequence %# has whole terms that can be read', (system, rule) => {
  const { start, span } = opened(system);
  const run = iterate(rule, start, {}, span - system.origin).flat();
  expect(run.every((term) => Number.isInteger(term) && term > 0 && term < 1e4)).toBe(true);
  expect(span).toBeGreaterThanOrEqual(10);
});

test('an explicit sequence starts at its first term, and the span counts from the origin', () => {
  const { start, span } = opened(
    systemOf({
      formulas: ['1 + 1/(n + 1)'],
      first: '1 + 1/n',
      starts: [],
      usesClock: true,
      origin: 2000,
    }),
  );
  expect(start).toEqual([1 + 1 / 2000]);
  expect(span).toBeGreaterThanOrEqual(2010);
});

test('a slider goes below zero only where that shows something', () => {
  const lowEnds = (text: string, more?: Partial<Choices>) =>
    opened(text, {}, more).sliders.map(({ range }) => Math.sign(range[0]));
  expect(lowEnds('dx/dt = r x - x^3')).toEqual([-1, -1]);
  expect(lowEnds('dx/dt = r + x^2')[0]).toBe(-1);
  expect(lowEnds('dx/dt = r x(1-x)')).toEqual([0, 0]);
  expect(lowEnds('u(n+1) = u - 3')).toEqual([-1]);
  expect(lowEnds('u(n+1) = u - 3', { isSigned: false })).toEqual([0]);
});

test('a released address, which gives every slider, keeps its span and its diagram', () => {
  const ranges = new Map<string, Interval>(['r', 'K', 'N0'].map((name) => [name, [0, 7]]));
  expect(
    opened('dN/dt = rN(1-N/K)', { r: 0.001, K: 5, N0: 1 }, { ranges, isSigned: false }),
  ).toMatchObject({ span: 30, sweep: 'r', ranges: Object.fromEntries(ranges) });
});

test('any rule opens the same each time, on round values inside their ranges, as settled', () => {
  const term = fc.constantFrom(
    ...'x,y,a,b,K,a x,x y,x^2,x/K,1/x,ln(x),sqrt(y),exp(b x),sin(y),x^a,2,0'.split(','),
  );
  const formula = fc
    .tuple(term, fc.constantFrom('+', '-', '*', '/'), term, term)
    .map(([a, by, b, c]) => `(${a})${by}(${b}) - (${c})`);
  const number = fc.constantFrom(0, 1e-100, 0.123456, 1, 777, 1e100, -2.5);
  fc.assert(
    fc.property(
      fc.tuple(formula, formula, fc.constantFrom("'", '(n+1)'), fc.boolean(), fc.boolean()),
      fc.dictionary(fc.constantFrom('a', 'K', 'x0'), number, { maxKeys: 2 }),
      ([f, g, left, isPair, isSigned], numbers) => {
        const system = readSystem(`x${left} = ${f}` + (isPair ? `; y${left} = ${g}` : ''));
        const given = !isSigned && numbers.x0 < 0 ? {} : numbers;
        const more = { isSigned, ranges: new Map<string, Interval>([['b', [30, 50]]]) };
        const opening = opened(system, given, more);
        expect(opened(system, given, more)).toEqual(opening);
        expect(opening.span > 0 && opening.span <= 10_000).toBe(true);
        if (system.kind === 'map') expect(opening.span % 1).toBe(0);
        for (const [name, value] of Object.entries(opening.values)) {
          const [from, to] = opening.ranges[name];
          expect(from <= value && value <= to && from < to && to - from <= 2e100).toBe(true);
          if (name === 'b') expect([from, to]).toEqual([30, 50]);
          if (name in given) expect(value).toBe(given[name as keyof typeof given]);
          else if (!Object.keys(given).length) expect(digitsOf(value)).toBeLessThanOrEqual(2);
          if (!isSigned && name.endsWith('0')) expect(from).toBeGreaterThanOrEqual(0);
        }
      },
    ),
    { numRuns: 40 },
  );
});
