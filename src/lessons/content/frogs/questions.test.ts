import { expect, it } from 'vitest';
import { missOfNumber } from '../../judge';
import type { NumberQuestion } from '../../lesson';
import { shapeOf } from '../../sketch/shape';
import { truthOf } from '../../sketch/sketch';
import { answerOf, drawsIn, numbersSaid, onPaper, sketchIn } from '../said.test-support';
import lesson from './lesson';

it.each<[string, (said: number[]) => number]>([
  ['lizards', ([a, , b, , c, , f, g, p, q]) => f * b + g * c + (p * a + q * b) / 100],
  ['deer', ([before, now, share]) => (now * now * share) / before / 100],
  ['turtles', ([eggs, a, b, c]) => (eggs * a * b * c) / 1e6],
])('%s follows from the numbers that it gives', (id, solve) => {
  for (const content of drawsIn(lesson, id))
    expect(answerOf(content)).toBeCloseTo(solve(numbersSaid(content)), 8);
});

it('rounds the ring to the product of the numbers that it gives, on paper too', () => {
  for (const content of drawsIn(lesson, 'ring').flatMap((each) => [each, onPaper(each)])) {
    const [eggs, a, b, c] = numbersSaid(content);
    expect(Math.abs(Math.round((eggs * a * b * c) / 1e6) - answerOf(content))).toBeLessThan(0.5);
  }
});

it('tells whoever multiplies by the bare percentages to divide them by 100', () => {
  for (const content of drawsIn(lesson, 'ring')) {
    const [eggs, a, b, c] = numbersSaid(content);
    const reply = missOfNumber(content.question as NumberQuestion, eggs * a * b * c);
    expect(reply?.en).toContain('dividing them by 100');
  }
});

it('needs 42 eggs on paper', () => {
  expect(answerOf(onPaper(drawsIn(lesson, 'enough')[0]))).toBe(Math.ceil(621 / 15));
});

it('has the released adults only die until their young grow up', () => {
  const sketch = sketchIn(lesson, 'release');
  expect(shapeOf(truthOf(sketch))).toBe('dip');
  // They are spread evenly over the five years of adult life, so a fifth end it each year.
  for (const [year, adults] of sketch.truth.points.filter(([at]) => at < 3.25))
    expect(adults).toBeCloseTo(20 * (1 - year / 5) * Math.exp(-0.223 * year), 2);
});
