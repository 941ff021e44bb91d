import { expect, test } from 'vitest';
import { parse } from '../formula/parse';
import { degreesOf } from './degrees';

test.each([
  [{ N: 'r*N*(1 - N/K) - h' }, { r: 0, K: 1, h: 1 }, true],
  [{ N: 'r*N*ln(K/N)' }, { r: 0, K: 1 }, true],
  [{ x: 'a*x - b*x*y', y: 'c*x*y - d*y' }, { a: 0, b: -1, c: -1, d: 0 }, true],
  [{ x: '(x + a/x)/2' }, { a: 2 }, true],
  [{ x: 'r*x*(1 - x)' }, { r: 0 }, false],
])('the degrees of %j', (rule, degrees, isScaleFree) => {
  const [variables, parameters] = [Object.keys(rule), Object.keys(degrees)];
  const trees = Object.values(rule).map((text) => parse(text, [...variables, ...parameters]));
  const zeros = parameters.map(() => 0);
  expect(degreesOf(trees, variables, parameters, zeros)).toEqual({
    degrees: Object.values(degrees),
    isScaleFree,
  });
});
