import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { expectAllNear } from '../../../engine/numerics/near.test-support';
import { finish } from '../../../engine/numerics/task';
import { readQuery } from '../../../lab/query';
import type { SystemModel } from '../../../models/system';
import { analyse } from '../../../views/maps/several/analysis';
import { jobs } from '../../../views/maps/several/jobs';
import { tableOfRun } from '../../../views/maps/several/tables';
import { verdictOf } from '../../../views/maps/several/verdict';
import { readDraft, RESERVED } from '../draft';
import { readModel } from '../readModel';
import { typedModel } from '../typedModel';

function open(f: string, query = 'signed=1') {
  const draft = readDraft(new URLSearchParams(`f=${encodeURIComponent(f)}&${query}`));
  const { system, problem } = readModel(draft.text, { reserved: RESERVED });
  expect(problem?.message.en).toBeUndefined();
  const model = typedModel(system!, draft) as SystemModel;
  const { settings, faults } = readQuery(model, draft.query);
  expect(faults).toEqual([]);
  const analysis = analyse(model, settings);
  const { spec, start, equilibria, run } = analysis;
  const request = { spec, start, known: equilibria.map(({ state }) => state) };
  const verdict = verdictOf(model, settings, request, finish(jobs.fate(request)));
  const said = `${verdict.headline.en} ${verdict.reason.en}`.replace(/\s/g, ' ');
  return { ...analysis, model, verdict, said, table: tableOfRun({ model, settings }, run) };
}

const HENON = 'x(n+1) = 1 - 1.4x^2 + y; y(n+1) = 0.3x; x0 = 0; y0 = 0';
const HOST = 'H(t+1) = 2H exp(-0.068P); P(t+1) = H(1 - exp(-0.068P)); H0 = 25; P0 = 10';
const FIBONACCI = 'F(n+2) = F(n+1) + F(n); F(1) = 1; F(2) = 1';

/** u(n+2) from `b`, which is u(n+1), and `a`, which is u(n). */
const sequence = (rule: string, first: number, second: number): string =>
  `u(n+2) = ${rule.replaceAll('a', 'u(n)').replaceAll('b', 'u(n+1)')}; u(0) = ${first}; u(1) = ${second}`;

describe('values below zero', () => {
  test('Hénon’s map is chaotic, with both its equilibria, the nearer first', () => {
    const { said, equilibria, table } = open(HENON, 'signed=1&steps=20');
    expect(said).toMatch(/^Chaos.*every 1\.7 steps/);
    expectAllNear(table.rows[20] as number[], [20, 0.3495146, 0.1973016], 1e-6);
    expectAllNear(
      equilibria.map(({ state }) => state[0]),
      [1, -1].map((sign) => (-0.7 + sign * Math.sqrt(6.09)) / 2.8),
    );
  });

  test('populations stop at zero, and the verdict says so', () => {
    const { said, verdict } = open(HENON, '');
    expect(said).toMatch(/At step 2, \$x\$ would be negative/);
    expect(verdict.stopsAtZero).toBe(true);
    expect(open(HENON).verdict.stopsAtZero).toBeFalsy();
  });
});

describe('a sequence with earlier terms', () => {
  test('is one sequence, counted from its first index', () => {
    const { table, model } = open(FIBONACCI, 'signed=1&steps=20');
    expect([table.columns, table.rows[0], table.rows.at(-1)]).toEqual([
      ['n', 'F'],
      [1, 1],
      [20, 6765],
    ]);
    expect(model.fields.map(({ name }) => name)).toEqual(['F1', 'F2', 'steps']);
  });

  test('keeps every term before the one that fails, and names that one', () => {
    const { table, said } = open('u(n+2) = u(n+1) - u(n); u(1) = 1; u(2) = 2', '');
    expect(table.rows.map(([, term]) => term)).toEqual([1, 2, 1]);
    expect(said).toMatch(/At step 4, \$u\$ would be negative/);
  });

  test('in a system, it is offered against its next term and never as a group', () => {
    const { model, table } = open('x(n+1) = x(n-1)/2 + y(n); y(n+1) = x(n)/4');
    const options = model.fields.flatMap((field) =>
      field.type === 'choice' ? [field.options.map(({ id }) => id)] : [],
    );
    expect(options).toEqual([
      ['x', 'y'],
      ['x-y', 'x-x'],
    ]);
    expect(table.columns).toEqual(['n', 'x', 'y']);
  });
});

test('a variable with a subscript gets headings that can be typeset', () => {
  const { table } = open('x1(n+1) = x2/2; x2(n+1) = x1');
  for (const heading of table.headings) katex.renderToString((heading as string).slice(1, -1));
  expect(table.headings).toContain('$x_{1,n}$');
});

test.each<[string, string, RegExp]>([
  ['Fibonacci', FIBONACCI, /^\$F\$ grows without limit.*1\.618034, the golden ratio/],
  ['Pell', sequence('2b + a', 0, 1), /tends to 2\.414214\.$/],
  [
    'Tribonacci',
    'T(n) = T(n-1) + T(n-2) + T(n-3); T(0) = 0; T(1) = 0; T(2) = 1',
    /tends to 1\.839287\.$/,
  ],
  ['an arithmetic progression', sequence('2b - a', 1, 0.7), /^\$u\$ falls without limit/],
  ['alternating signs', sequence('a - b', 1, 1), /^The swings grow without limit.*−1\.618034/],
  ['the mean of two terms', sequence('(a + b)/2', 0, 1), /to u = 0\.6667\. There is a continuum/],
  ['their geometric mean', sequence('(a*b)^0.5', 1, 8), /to u = 4\. There is a continuum/],
  ['Lyness', sequence('(1 + b)/a', 1, 2), /^It repeats every 5 steps/],
  ['Pisano', sequence('mod(a + b, 1000)', 0, 1), /^It repeats every 1500 steps/],
  // The true terms tend to 6, and the computed ones to 100.
  ['Muller', sequence('111 - 1130/b + 3000/(a*b)', 2, -4), /^Rounding takes over/],
  [
    'the secant method',
    sequence('b - (b^2 - 2)*(b - a)/(b^2 - a^2)', 1, 2),
    /^It settles.*u = 1\.414,/,
  ],
  ['a fading sequence', sequence('0.5*b*(1 - a)', 0.1, 0.2), /^It settles\. It tends to u = 0\./],
  ['the delayed logistic', sequence('2.1*b*(1 - a)', 0.1, 0.2), /^It swings for ever/],
  ['Samuelson', sequence('10 + 0.75b - 0.25a', 10, 12), /tends to u = 20\..* by 0\.5\./],
  ['Nicholson and Bailey', HOST, /^The swings keep growing.*too small for the computer/],
  ['a rotation', 'x(n+1) = 0.6x - 0.8y; y(n+1) = 0.8x + 0.6y; x0 = 1', /^It swings for ever/],
  [
    'a slow spiral outwards',
    'x(n+1) = x + 0.2y; y(n+1) = y - 0.2x; x0 = 1',
    /^The swings grow without limit/,
  ],
  [
    'the baker’s map, which binary numbers bring to zero',
    'x(n+1) = mod(2x, 1); y(n+1) = (y + floor(2x))/2; x0 = 0.1234; y0 = 0.3',
    /^Rounding takes over/,
  ],
  // The larger root of λ² − 0.6λ − 0.425.
  ['Leslie', 'J(n+1) = 0.85A; A(n+1) = 0.5J + 0.6A; J0 = 1; A0 = 1', /multiplies .* by 1\.017635/],
  [
    'a Markov chain',
    'x(n+1) = 0.9x + 0.3y; y(n+1) = 0.1x + 0.7y; x0 = 1; y0 = 0',
    /x = 0\.75, y = 0\.25\. There is a continuum/,
  ],
  [
    'the gambler’s ruin',
    'A(n+1) = A + B/2; B(n+1) = C/2; C(n+1) = B/2; D(n+1) = D + C/2; A0 = 0; B0 = 1; C0 = 0; D0 = 0',
    /A = 0\.6667, B = 0, C = 0, D = 0\.3333\. There is a continuum/,
  ],
])('the verdict on %s', (_, text, expected) => {
  expect(open(text).said).toMatch(expected);
});
