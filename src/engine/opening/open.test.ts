import { expect, test } from 'vitest';
import { parse } from '../formula/parse';
import { open } from './open';
import { createRunner, type TrialRule } from './run';
import { shapeOf } from './shape';
import { BUDGET } from './trial';

function ruleOf(
  isFlow: boolean,
  rule: Record<string, string>,
  parameters: string[] = [],
): TrialRule {
  const variables = Object.keys(rule);
  const trees = Object.values(rule).map((text) => parse(text, [...variables, ...parameters]));
  return { isFlow, trees, variables, parameters, origin: 0, isSigned: true };
}

test('a rough run of the logistic equation stays within 1% of its solution', () => {
  const { count, times, series } = createRunner(ruleOf(true, { x: 'x*(1 - x)' })).run([0.1]);
  expect(times[count - 1]).toBeGreaterThan(8);
  for (let k = 0; k < count; k++)
    expect(Math.abs(series[0][k] * (1 + 9 * Math.exp(-times[k])) - 1)).toBeLessThan(0.01);
});

test.each([
  [true, { x: 'x^2' }, 'fails'],
  [true, { x: 'ln(x - 1)' }, 'fails'],
  [true, { x: '0' }, 'still'],
  [true, { x: '1' }, 'grows'],
  [true, { x: 'x' }, 'grows'],
  [true, { x: '-x' }, 'dies'],
  [true, { x: '1000*x*(1 - x)' }, 'settles'],
  [true, { x: '-y', y: 'x' }, 'swings'],
  [false, { x: 'x^2 + 1' }, 'fails'],
  [false, { x: 'x - 3' }, 'grows'],
  [false, { x: '-1.1*x' }, 'grows'],
  [false, { x: '2.8*x*(1 - x)' }, 'settles'],
  [false, { x: '3.2*x*(1 - x)' }, 'swings'],
  [false, { x: '3.9*x*(1 - x)' }, 'swings'],
])('flow: %s, %j %s', (isFlow, rule, outcome) => {
  const { run } = createRunner(ruleOf(isFlow, rule));
  expect(shapeOf(run([0.1, 0.1]), isFlow).outcome).toBe(outcome);
});

test.each([true, false])('the largest rule keeps to the budget (flow: %s)', (isFlow) => {
  const variables = [...'uvwxyz'];
  const parameters = Array.from({ length: 16 }, (_, i) => `a${i}`);
  const formula = (i: number): string =>
    parameters.map((name, j) => `${name}*sin(${j + 1}*${variables[(i + j) % 6]})`).join(' - ');
  const rule = Object.fromEntries(variables.map((name, i) => [name, formula(i)]));
  const { spent } = open(
    ruleOf(isFlow, rule, parameters),
    [...parameters, ...variables].map((_, i) => ({
      guess: 1 + i,
      stiffness: 0.1,
      bounds: [0, 1e9],
    })),
    { duration: 30, isDurationSettled: false, counts: [] },
  );
  expect(spent).toBeLessThan(1.2 * BUDGET.ranges);
});
