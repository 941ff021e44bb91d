import { expect, it } from 'vitest';
import type { Changes } from '../../../models/fields';
import { shapeOf } from '../../sketch/shape';
import { truthOf } from '../../sketch/sketch';
import { drawsIn, numbersOf, numbersSaid, rightOf, sketchIn, wrongOf } from '../said.test-support';
import { steadyWith } from './colony';
import lesson from './lesson';

it('calls ageing the one list whose yearly survival falls', () => {
  const ages = (list: string): boolean => {
    const [a, b, c, d] = numbersOf(list);
    return b / a > c / b + 0.01 && c / b > d / c + 0.01;
  };
  for (const content of drawsIn(lesson, 'rings'))
    expect([rightOf(content), ...wrongOf(content)].map(ages)).toEqual([true, false, false]);
});

it('has only the disease that outlasts breeding pile up', () => {
  for (const content of drawsIn(lesson, 'mice')) {
    const [, last] = numbersSaid(content);
    expect(numbersOf(rightOf(content))[0]).toBeGreaterThan(last);
    expect(Math.max(...wrongOf(content).flatMap(numbersOf))).toBeLessThan(last);
  }
});

it('changes the life of the beetles as the model does', () => {
  const lifeWith = (RM: number, RX: number): number => steadyWith({ RM, RX, B: 2 }).longevity;
  for (const content of drawsIn(lesson, 'beetles')) {
    const [first, last, , age] = numbersSaid(content);
    const kept = content.say[0].en.includes('laid after')
      ? lifeWith(age, last)
      : lifeWith(first, age);
    expect(kept).not.toBe(lifeWith(first, last));
    expect(rightOf(content).includes('longer')).toBe(kept > lifeWith(first, last));
  }
});

it('lengthens life on paper only by a later start', () => {
  const lifeWith = (changes: Changes): number => steadyWith({ RX: 40, ...changes }).longevity;
  const gains = [{ RM: 15 }, { RM: 3 }, { B: 10 }].map((each) => lifeWith(each) > lifeWith({}));
  expect(gains).toEqual([true, false, false]);
});

it('has life follow the last breeding age, and then stop', () => {
  const sketch = sketchIn(lesson, 'stretch');
  expect(shapeOf(truthOf(sketch))).toBe('levels-off');
  for (const [last, life] of sketch.truth.points) expect(life).toBe(Math.min(last, 13));
});
