import { expect, test } from 'vitest';
import { initialSettings } from '../../../models/fields';
import ricker from '../../../models/growth/ricker';
import { defineMap } from '../../../models/map';
import { cobwebCorners } from '../../../plots/cobwebCorners';
import { analyse } from './analysis';
import { findingOf, verdictOf } from './verdict';

test.each([
  ['0.5*x/(1 + x)', 1, /dies out.*leaves 0.5 on average/],
  ['x/(1 + x)', 1, /dies out.*right at the threshold/],
  ['2*x/(1 + x)', 0, /Nobody is there/],
  ['2*x/(1 + x)', 0.1, /settles at 1\..*is 0.5, between 0 and 1/],
  ['2.9999*x*(1 - x)', 0.1, /settles.*is −0.9999, between −1 and 0/],
  ['3*x*(1 - x)', 0.1, /settles at 0.6667.*exactly −1/],
  ['3.2*x*(1 - x)', 0.1, /Two sizes.*0.513 and 0.7995.*\(−1.2\) is past −1/],
  ['3.5*x*(1 - x)', 0.1, /cycle of 4 sizes/],
  ['4*x*(1 - x)', 0.123, /Chaos.*every step\./],
  ['4*x*(1 - x)', 0.5, /crashes/],
  ['4*x*(1 - x)', 0.75, /stays at 0.75.*does not attract/],
  ['x', 3, /Nothing changes/],
  ['1.02*x', 100, /without limit/],
  ['x - 30', 100, /runs out.*step 4/],
  ['10 - x', 3, /Two sizes.*3 and 7\.$/],
])('%s from %d', (next, start, expected) => {
  const model = { ...ricker, rule: { next } };
  const settings = initialSettings(model.fields, { x0: start, starts: [] });
  const { headline, reason } = findingOf(analyse(model, settings));
  expect(`${headline.en} ${reason.en}`).toMatch(expected);
});

function typed(next: string, x0: number, signed: boolean, origin = 0) {
  const model = { ...ricker, rule: { next, signed }, isTyped: true, origin };
  return verdictOf(model, initialSettings(model.fields, { x0, starts: [] }));
}

test.each([
  ['x - 3', 10, /falls without limit/],
  ['2*x + 1', 1, /grows without limit\. Each step/],
  ['4.2*x*(1 - x)', 0.3, /falls without limit\. From some point on/],
  ['-2*x', 1, /swings ever wider/],
  ['-0.3*x', 1, /settles at 0\..*changes side/],
  ['cos(x)', 2, /settles at 0.7391/],
  ['x^2 - 1', 0.1, /Two values.*between −1 and 0/],
  ['(x + 2/x)/2', 1, /settles at 1.414\. The slope at the equilibrium is 0:/],
  ['ln(1 + x)', 1, /settles at 0\./],
  ['exp(x) - 1', -1, /settles at 0\./],
  ['x - x^2/(2*x)', 1, /tends to 0\./],
  ['x - (x^3 - 3*x + 2)/(3*x^2 - 3)', 2, /tends to 1\./],
  ['x - (x - 1)^3/(3*(x - 1)^2)', 2, /tends to 1\./],
  ['x - x^2/(2*x)', 0, /divides by zero/],
  ['1 - abs(1 - 2*x)', 0.2345, /Chaos.*repeats every 50 steps.*every step\./],
  ['mod(2*x, 1)', 0.1, /cycle of 4 values.*unstable/],
  ['mod(x + 1, 1000)', 0, /Cannot tell/],
  ['0.5*abs(x)', 1, /no single slope.*−0.5 on the left and 0.5 on the right/],
  ['max(x, 1)', 0.1, /settles at 1\..*continuum.*above 1/],
  ['x*exp(9*(1 - x))', 0.1, /almost zero.*is not zero/],
])('signed, %s from %d', (next, start, expected) => {
  const { headline, reason, stopsAtZero } = typed(next, start, true);
  expect(`${headline.en} ${reason.en}`).toMatch(expected);
  expect(`${headline.en} ${reason.en}`).not.toMatch(/population|size/);
  expect(stopsAtZero).toBe(false);
});

test.each([
  [1, 30, 29],
  [2020, 2050, 30],
])('from index %d the last term shown is number %d', (origin, last, steps) => {
  const start = { initial: 1, range: [0, 1] as const };
  const model = defineMap({
    ...ricker,
    fields: [],
    parameters: [],
    rule: { next: '2*x' },
    start,
    steps: last,
    origin,
  });
  const settings = initialSettings(model.fields);
  expect(analyse(model, settings).orbit.values.at(-1)).toBe(2 ** steps);
});

test('a population stops at zero, at a term counted from its first', () => {
  const { reason, stopsAtZero } = typed('x - 3', 10, false, 1);
  expect(reason.en).toMatch(/index 5.*cannot be negative/);
  expect(stopsAtZero).toBe(true);
});

test('a population neither underflows nor rounds its way to extinction', () => {
  expect(typed('x*exp(9*(1 - x))', 0.1, false).claim.course).toBe('unknown');
  expect(typed('1 - abs(1 - 2*x)', 0.2345, false).headline.en).toBe('Chaos.');
});

test('a bistable map names its tipping point, and keeps it in view', () => {
  // 2.5x²/(1 + x²) = x at 0, 1/2 and 2.
  const allee = { ...ricker, rule: { next: '2.5*x^2/(1 + x^2)' } };
  const from = (x0, model = allee) =>
    analyse(model, initialSettings(model.fields, { x0, starts: [] }));
  const { headline, reason } = findingOf(from(0.6));
  expect(`${headline.en} ${reason.en}`).toMatch(/settles at 2\..*Below 0.5, the tipping point/);
  expect(from(0.1).top).toBeGreaterThan(0.5);
  expect(from(0.1, ricker).tippingPoint).toBeUndefined();
});

test('a cobweb goes to the graph, then to the diagonal, and can stop on the way', () => {
  expect(cobwebCorners([1, 3, 2], 2)).toEqual({ xs: [1, 1, 3, 3, 2], ys: [0, 3, 3, 2, 2] });
  expect(cobwebCorners([1, 3, 2], 0.75)).toEqual({ xs: [1, 1, 2], ys: [0, 3, 3] });
});
