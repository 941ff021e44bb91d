import fc from 'fast-check';
import { expect, test } from 'vitest';
import { replyTo } from './reply';
import { shapeOf } from './shape';
import { isComplete, SKETCH_POINTS, sketchOf, stroked } from './sketch';

const heightsOf = (f) =>
  Array.from({ length: SKETCH_POINTS }, (_, i) => f(i / (SKETCH_POINTS - 1)));
const bell = (at, height) => (x) => 10 + height * Math.exp(-((x - at) ** 2) / 0.02);

test.each([
  ['flat', () => 40],
  ['rises', (x) => 10 + 80 * x],
  ['speeds-up', (x) => 2 * 45 ** x],
  ['levels-off', (x) => 90 - 80 * Math.exp(-5 * x)],
  ['s-curve', (x) => 90 / (1 + Math.exp(5 - 10 * x))],
  ['falls', (x) => 90 * Math.exp(-3 * x)],
  ['hump', bell(0.4, 60)],
  ['dip', (x) => 90 - 240 * x * (1 - x)],
  ['waves', (x) => 50 + 30 * Math.sin(12 * x)],
])('a curve that %s is seen so, even from a shaky hand', (shape, f) => {
  const shakes = fc.array(fc.integer({ min: -1, max: 1 }), {
    minLength: SKETCH_POINTS,
    maxLength: SKETCH_POINTS,
  });
  fc.assert(
    fc.property(shakes, (shake) => {
      expect(shapeOf(heightsOf(f).map((height, i) => Math.round(height) + shake[i]))).toBe(shape);
    }),
  );
});

test('a stroke replaces what it passes over, and the gaps are joined', () => {
  const first = stroked(
    new Map([
      [0, 0],
      [10, 90],
    ]),
    [20, 40],
    [4, 8],
  );
  expect(isComplete(first)).toBe(false);
  const marks = stroked(first, [36, 72], [36, 72]);
  expect(isComplete(marks)).toBe(true);
  expect(sketchOf(marks)).toEqual(heightsOf((x) => Math.min(72, Math.round(80 * x))));
});

test('the reply names both shapes, or how two of one shape differ', () => {
  const question = {
    across: { range: [0, 10] },
    up: { range: [0, 200] },
    truth: { points: heightsOf((x) => [10 * x, 2 * bell(0.3, 70)(x)]) },
    replies: { rises: { pt: 'Acaba.', en: 'It ends.' } },
  };
  const said = (f) => replyTo(question, heightsOf(f)).en;
  expect(said((x) => 80 * x)).toBe(
    'The true curve rises and then falls. Yours rises at a nearly steady pace. It ends.',
  );
  expect(said(bell(0.32, 65))).toBe('You have the shape: it rises and then falls.');
  expect(said(bell(0.6, 30))).toMatch(/The peak of the true one is further left and higher\.$/);
});
