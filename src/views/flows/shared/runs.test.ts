import { expect, test } from 'vitest';
import type { FlowSpec } from '../../../engine/flows/flow';
import { run, valueAt } from './runs';

test.each<[string, (t: number) => number, number[]]>([
  ['x^2', (t) => 1 / (1 - t), [0.1, 0.5, 0.9]],
  ['x^3', (t) => 1 / Math.sqrt(1 - 2 * t), [0.1, 0.3, 0.49]],
])('x′ = %s is drawn truly on the way to its explosion', (x, solution, times) => {
  const spec: FlowSpec = { rule: { change: { x } }, parameters: {}, frame: [[0, 2]] };
  const drawn = run({ spec, start: [1], tmax: 1000 });
  expect(drawn.stop).toBe('explodes');
  for (const time of times) expect(valueAt(drawn, 0, time)! / solution(time)).toBeCloseTo(1, 2);
});
