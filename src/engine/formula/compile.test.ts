import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectNear } from '../numerics/near.test-support';
import { compileBatch } from './batch';
import { compile, compileTogether, compileUnary, evaluate } from './compile';
import { formulas, NAMES, points } from './formulas.test-support';
import { parse } from './parse';
import { expand, valueOf } from './rule';

test('compiled formulas agree with an independent evaluation', () => {
  fc.assert(
    fc.property(formulas(3), points, ({ text, at }, values) => {
      const { x, a, mu0 } = values;
      for (const tree of [parse(text, NAMES), expand(text, NAMES)]) {
        expectNear(evaluate(tree, values), at(values), 1e-11);
        expectNear(compile(tree, NAMES, {})([x, a, mu0]), at(values), 1e-11);
        expectNear(compileUnary(tree, 'x', { a, mu0 })(x), at(values), 1e-11);
      }
    }),
    { numRuns: 300 },
  );
});

test('formulas compiled together agree with an independent evaluation', () => {
  fc.assert(
    fc.property(formulas(3), formulas(3), points, (first, second, values) => {
      const samples = [first, second, first];
      const out = [0, 0, 0];
      const trees = samples.map(({ text }) => expand(text, NAMES));
      compileTogether(trees, NAMES)(
        NAMES.map((name) => values[name]),
        out,
      );
      samples.forEach(({ at }, i) => expectNear(out[i], at(values), 1e-11));
    }),
    { numRuns: 200 },
  );
});

test('a batch agrees with an independent evaluation in every lane', () => {
  const lanes = fc.array(points, { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(formulas(3), formulas(2), lanes, (first, second, rows) => {
      const inputs = Object.fromEntries(
        NAMES.map((name) => [name, Float64Array.from(rows, (row) => row[name])]),
      );
      const trees = [first, second].map(({ text }) => expand(text, NAMES));
      const batch = compileBatch(trees, inputs, rows.length);
      batch.run(rows.length, 2);
      rows.forEach((row, lane) => {
        expectNear(batch.outputs[0][lane], first.at(row), 1e-11);
        expectNear(batch.outputs[1][lane], second.at(row), 1e-11);
      });
    }),
    { numRuns: 200 },
  );
});

test('a batch runs only the lanes and trees asked for', () => {
  const trees = ['2*x', 'x + 1'].map((text) => parse(text, ['x']));
  const batch = compileBatch(trees, { x: Float64Array.of(1, 2, 3) }, 3);
  batch.run(2, 1);
  expect(batch.outputs.map((output) => [...output])).toEqual([
    [2, 4, 0],
    [0, 0, 0],
  ]);
});

test('a name with no value is an error, not NaN', () => {
  expect(() => compileUnary(parse('k*x', ['k', 'x']), 'x', {})).toThrow('"k"');
});

test('a named part may use the parts before it, and no later one', () => {
  expect(evaluate(expand('h*g', ['x'], { g: 'x + 1', h: '2*g' }), { x: 2 })).toBe(18);
  expect(() => expand('g', ['x'], { g: 'h', h: 'x' })).toThrow('unknown-name');
});

test('tiny populations keep their digits', () => {
  expectNear(valueOf('(1 - exp(-x))/x', { x: 1e-20 }), 1, 1e-15);
  expectNear(valueOf('(1 - (1 + x)^-d)/x', { x: 1e-20, d: 1.7 }), 1.7, 1e-15);
  expect(valueOf('1 - (1 + x)^2', { x: -4 })).toBe(-8);
});
