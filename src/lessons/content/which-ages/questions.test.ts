import { expect, it } from 'vitest';
import { renew } from '../../../engine/cohorts/renewal';
import { swingOf } from '../../../engine/cohorts/series';
import { finish } from '../../../engine/numerics/task';
import { specAt } from '../../../models/age/declare';
import harvestRecruitment from '../../../models/age/harvestRecruitment';
import { shapeOf } from '../../sketch/shape';
import { truthOf } from '../../sketch/sketch';
import { answerOf, drawsIn, numbersSaid, onPaper, rightOf, sketchIn } from '../said.test-support';
import lesson from './lesson';

it.each<[string, (said: number[]) => number]>([
  ['area', ([T, k, a]) => a * (k - T)],
  ['hake', ([T, k, a, delta, n]) => a * (k - T) * Math.exp(-delta * n)],
])('%s follows from the numbers that it gives', (id, solve) => {
  for (const content of drawsIn(lesson, id))
    expect(answerOf(content)).toBeCloseTo(solve(numbersSaid(content)), 8);
});

it('leaves one offspring at the minimum age on paper', () => {
  const age = answerOf(onPaper(drawsIn(lesson, 'minimum-age')[0]));
  expect(0.15 * (age - 10)).toBeCloseTo(1, 10);
});

it('accepts the period that a simulation of the flies has', () => {
  for (const content of drawsIn(lesson, 'flies').slice(0, 6)) {
    const [age, day] = numbersSaid(content);
    const box = { profile: 'box', T: age - 4, k: age + 4, a: 1.5, delta: 0 };
    const stock = specAt(harvestRecruitment, box);
    const { period } = swingOf(finish(renew({ stock, tmax: 800, oldest: 1, step: 0.5 })).births);
    expect(Math.abs(day + period! - answerOf(content))).toBeLessThan(1);
  }
});

it('has the sardines cycle where the brake is above the threshold', () => {
  const fates = [
    ['In neither case', 'Only with fishing'],
    ['Only without fishing', 'With and without it'],
  ];
  for (const content of drawsIn(lesson, 'sardines')) {
    const [a, b, c, d] = numbersSaid(content);
    expect(rightOf(content)).toBe(fates[+(a > b)][+(c > d)]);
  }
});

it('has waves to sketch', () => {
  expect(shapeOf(truthOf(sketchIn(lesson, 'late-brake')))).toBe('waves');
});
