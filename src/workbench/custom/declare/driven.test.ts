import { describe, expect, test } from 'vitest';
import { comparison } from '../../../engine/driven/comparison';
import { fate } from '../../../engine/driven/fate';
import { run } from '../../../engine/driven/run';
import type { TypedSystem } from '../../../engine/formula/typed/system';
import { expectNear } from '../../../engine/numerics/near.test-support';
import { finish } from '../../../engine/numerics/task';
import { readQuery } from '../../../lab/query';
import { isTimed, problemOf } from '../../../models/driven';
import { eulerNotice } from '../../../views/driven/eulerWords';
import { verdictOf } from '../../../views/driven/verdict';
import { readDraft } from '../draft';
import { typedModel } from '../typedModel';

type Written = Partial<TypedSystem> & Pick<TypedSystem, 'formulas'>;

/** A flow of x from t = 0, unless `written` says otherwise. */
function open(written: Written, query: string) {
  const { kind = 'flow', variables = ['x'] } = written;
  const system = {
    kind,
    isKindStated: true,
    variables,
    ahead: {},
    starts: variables.map((name) => `${name}0`),
    clock: kind === 'map' ? 'n' : 't',
    usesClock: true,
    origin: 0,
    parameters: [],
    values: {},
    ...written,
  };
  const draft = readDraft(new URLSearchParams(`f=&${query}`));
  const model = typedModel(system, draft);
  if (!isTimed(model)) throw new Error('The model has no equation');
  const { settings, faults } = readQuery(model, draft.query);
  const problem = problemOf(model, settings);
  const request = { problem, h: settings.numbers['euler.step'], mostSteps: 10_000 };
  return {
    faults: faults.map(({ en }) => en),
    last: () => Array.from(finish(run(problem)).values[0]).at(-1),
    verdict: () => verdictOf(model, finish(fate(problem)), problem.until),
    notice: () => eulerNotice(model, request, finish(comparison(request)))?.en ?? '',
  };
}

const SUMS: Written = { kind: 'map', variables: ['a'], formulas: ['a+(n+1)'] };
const HARVEST: Written = {
  variables: ['N'],
  formulas: ['r*N*(1-N/K)-h*(1+sin(2*pi*t))'],
  parameters: ['r', 'K', 'h'],
};
const RECIPROCALS: Written = {
  kind: 'map',
  formulas: ['1/(n+1)'],
  starts: [],
  origin: 1,
  first: '1',
};

test.each<[Written, string, number, string]>([
  [SUMS, 'x0=0&steps=10', 55, 'It seems to grow without limit.'],
  [
    { kind: 'map', formulas: ['(n+1)*x'], origin: 1 },
    'x0=1&steps=6',
    720,
    'It grows without limit.',
  ],
  [RECIPROCALS, 'steps=8', 0.125, 'It seems to tend to 0.'],
  [HARVEST, 'r=1&K=10&h=1&N0=5&tmax=30', 9.028116, 'It ends up repeating, with period\u00a01.'],
  [HARVEST, 'r=1&K=10&h=3&N0=5&tmax=30', 0, '$N$ ends at zero.'],
  [
    { variables: ['y'], formulas: ['x-y'], clock: 'x', origin: 1 },
    'y0=-2&tmax=3&signed=1',
    2 - 2 * Math.exp(-2),
    'It seems to grow without limit.',
  ],
  [{ formulas: ['1/(t-5)'] }, 'x0=0&tmax=4&signed=1', -Math.log(5), 'The rule breaks down.'],
])('a rule with time runs from its address: %#', (written, query, last, headline) => {
  const opened = open(written, query);
  expect(opened.faults).toEqual([]);
  expectNear(opened.last(), last, 1e-6);
  expect(opened.verdict().headline.en).toBe(headline);
});

test('the verdict owns up to stopping at zero, and only then', () => {
  const falling: Written = { kind: 'map', formulas: ['x-n'] };
  expect(open(falling, 'x0=7').verdict().stopsAtZero).toBe(true);
  expect(open(falling, 'x0=7&signed=1').verdict().stopsAtZero).toBeUndefined();
  expect(open(HARVEST, 'r=1&K=10&h=3&N0=5').verdict().stopsAtZero).toBe(true);
  expect(open(HARVEST, 'r=1&K=10&h=1&N0=5').verdict().stopsAtZero).toBeUndefined();
});

test('a horizon before the start and a step of zero are refused by name', () => {
  expect(open({ formulas: ['t'], origin: 5 }, 'tmax=3&euler.step=0').faults).toEqual([
    expect.stringMatching(/tmax.*greater than 5/),
    expect.stringMatching(/euler\.step/),
  ]);
});

describe('Euler’s method, on a flow that does not use time', () => {
  test.each([
    ['-3*x', 'euler.step=0.1', /^$/],
    ['-3*x', 'euler.step=1', /^Step 1 would give \$x\$ = −2, a negative population.*smaller step/],
    ['-3*x', 'euler.step=1&signed=1', /^At step 1 Euler gives \$x\$ a negative value/],
    ['-x^3', 'euler.step=3&signed=1', /pass what can be computed.*smaller step/],
    ['x^2', 'euler.step=4', /^The solution ends early\. At \$t\$\s=\s1,.*nothing to be compared/],
    ['-x', 'euler.step=1e-9', /^Only the first 10.000 steps/],
    ['-x', 'euler.step=31', /longer than the whole plot/],
  ])('x′ = %s with %s', (formula, query, notice) => {
    const opened = open({ formulas: [formula], usesClock: false }, `x0=1&tmax=30&${query}`);
    expect(opened.notice()).toMatch(notice);
  });
});
