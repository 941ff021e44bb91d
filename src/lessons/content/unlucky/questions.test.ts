import { expect, it } from 'vitest';
import { answerOf, drawsIn, numbersSaid, onPaper, sketchIn } from '../said.test-support';
import lesson from './lesson';

it.each<[string, (said: number[]) => number]>([
  ['line', ([lambda, mu]) => mu / lambda],
  ['lynxes', ([n0, lambda, mu]) => (mu / lambda) ** n0],
  ['seeds', ([few, risk, many]) => 100 * (risk / 100) ** (many / few)],
  ['surnames', ([, mean, lost]) => mean / (1 - lost / 100)],
])('%s follows from the numbers that it gives', (id, solve) => {
  for (const content of drawsIn(lesson, id))
    expect(answerOf(content)).toBeCloseTo(solve(numbersSaid(content)), 8);
});

it('asks on paper for the fewest birds that bring the risk under the limit', () => {
  for (const content of drawsIn(lesson, 'rescue').map(onPaper)) {
    const [[limit], birds] = [numbersSaid(content), answerOf(content)];
    expect(100 * (2 / 3) ** birds).toBeLessThan(limit);
    expect(100 * (2 / 3) ** (birds - 1)).toBeGreaterThan(limit);
  }
});

it('keeps 300 birds on ever fewer islands', () => {
  const { truth, given } = sketchIn(lesson, 'total');
  for (const [, birds] of truth.points) expect(birds).toBeCloseTo(300, 8);
  for (const [year, islands] of given!.points)
    expect(islands).toBeCloseTo(100 * (1 - (year / (2 + year)) ** 3), 8);
});
