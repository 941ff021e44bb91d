import { expect, test } from 'vitest';
import { integrate } from '../../../engine/flows/integrate';
import { expectAllNear } from '../../../engine/numerics/near.test-support';
import { initialSettings } from '../../../models/fields';
import competition from '../../../models/neighbours/competition';
import { contentOf } from '../../draw';
import type { Content } from '../../lesson';
import { flowOf } from './lake';
import lesson from './lesson';

const first = (id: string): Content =>
  contentOf(
    [...lesson.steps, ...lesson.closing].find((step) => step.id === id)!,
    0,
  );

function endOf({ scene }: Content, changes = {}) {
  const { numbers } = initialSettings(competition.fields, { ...scene!.values, ...changes });
  return integrate(flowOf(numbers), [numbers.x0, numbers.y0], 400).last;
}

test.each([
  ['full', 38],
  ['rare', 1.25],
  ['shares', 40],
  ['barn', 800],
])('the answer to %s is %d', (id, answer) => {
  expect(first(id).question).toMatchObject({ answer: expect.closeTo(answer, 9) });
});

test.each([
  ['between', 'Carp falling, trout rising'],
  ['any-lake', 'The carp always win'],
  ['meadow', 'Goats rising, sheep rising'],
  ['flowers', 'The two species coexist'],
])('the answer to %s is "%s"', (id, en) => {
  expect(first(id).question).toMatchObject({ right: { en } });
});

test.each<[string, object, number[]]>([
  ['head-start', {}, [0, 80]],
  ['even', { a12: 0.875 }, [160 / 3, 160 / 3]],
  ['quarrel', {}, [100, 0]],
  ['quarrel', { x0: 30, y0: 38 }, [0, 80]],
  ['release', { x0: 51 }, [0, 80]],
  ['release', { x0: 52 }, [100, 0]],
])('the run of %s with %o ends as the lesson says', (id, changes, state) => {
  expectAllNear(endOf(first(id), changes), state, 1e-6);
});
