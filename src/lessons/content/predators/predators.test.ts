import { expect, it } from 'vitest';
import { initialSettings } from '../../../models/fields';
import quota from '../../../models/predators/holling2Quota';
import { contentOf } from '../../draw';
import type { Choice, Goal, SketchQuestion } from '../../lesson';
import { answerOnPaper, askings, truthOf } from '../questions.test-support';
import { rescue } from './fishingSteps';
import lesson from './lesson';
import { lag } from './swingSteps';

it('draws sharks that keep Volterra’s invariant and peak after the sardines', () => {
  const sharks = truthOf(lesson, 'lag').map(([, y]) => y);
  const { given } = contentOf(lag, 0).question as SketchQuestion;
  const sardines = given!.points.map(([, x]) => x);
  const level = (x: number, y: number): number => x - Math.log(x) + y - Math.log(y);
  sharks.forEach((y, i) => expect(level(sardines[i], y)).toBeCloseTo(level(1, 0.4), 5));
  const firstPeak = (list: number[]): number =>
    list.findIndex((each, i) => each > list[i + 1] && each > 2);
  expect(firstPeak(sharks)).toBeGreaterThan(firstPeak(sardines));
});

it('ruins the predator, on paper, when a full sea cannot feed it', () => {
  expect(answerOnPaper(lesson, 'calm')).toBeCloseTo(8 / 13 - 0.15, 9);
});

it('offers on paper only one start that the screen would accept', () => {
  const { question, paper } = contentOf(rescue, 0);
  const { right, wrong } = (paper && paper.question) as Choice;
  const survives = [right, ...wrong.map(({ label }) => label)].map(({ en }) => {
    const [x0, y0] = en.match(/[\d.]+/g)!.map(Number);
    return !(question as Goal).miss(initialSettings(quota.fields, { x0, y0 }));
  });
  expect(survives).toEqual([true, false, false, false]);
});

it('lets each of rabbits and foxes follow the other', () => {
  for (const {
    given: [restX, restY, x, y],
    answer,
  } of askings(lesson, 'foxes')) {
    const [rabbits, foxes] = [y < restY, x > restX].map((isUp) => (isUp ? 'rising' : 'falling'));
    expect(answer).toBe(`Rabbits ${rabbits}, foxes ${foxes}`);
  }
});

it('raises the aphids to (d + E)/c', () => {
  for (const {
    given: [, , c, d, E],
    answer,
  } of askings(lesson, 'orchard')) {
    expect(answer).toBeCloseTo((d + E) / c, 6);
  }
});

it('brings the lynxes back to their cycle', () => {
  for (const {
    given: [low, high],
    answer,
  } of askings(lesson, 'lynxes')) {
    expect(answer).toBe(`They swing from ${low} to ${high}`);
  }
});
