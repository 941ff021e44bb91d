import { expect, test } from 'vitest';
import { branches } from '../../engine/flows/branches';
import { equilibria } from '../../engine/flows/equilibria';
import { createFlow } from '../../engine/flows/flow';
import { integrate } from '../../engine/flows/integrate';
import { expectAllNear, expectNear } from '../../engine/numerics/near.test-support';
import { finish } from '../../engine/numerics/task';
import { type Changes, initialSettings } from '../fields';
import { type FlowModel, flowSpecOf } from '../flow';
import allee from './allee';
import islands from './islands';
import levins from './levins';

const specOf = (model: FlowModel, changes?: Changes) =>
  flowSpecOf(model, initialSettings(model.fields, changes));

// From SciPy's DOP853, at a relative tolerance of 1e-12.
test.each<[string, FlowModel, Changes, number, number]>([
  ['allee', allee, {}, 3, 44.952114],
  ['allee', allee, { x0: 15 }, 10, 0.5315024],
  ['levins', levins, {}, 10, 0.37640966],
  ['islands', islands, {}, 10, 34.41694],
])('%s has its reference value', (_, model, changes, time, value) => {
  const { x0 } = initialSettings(model.fields, changes).numbers;
  expectNear(integrate(createFlow(specOf(model, changes)), [x0], time).last[0], value, 1e-6);
});

test('the slopes of allee are −r, r(1 − A/K) and −r(K/A − 1)', () => {
  const slopes = equilibria(createFlow(specOf(allee))).map(({ eigenvalues }) => eigenvalues[0].re);
  expectAllNear(slopes, [-0.5, 0.4, -2], 1e-9);
});

test('levins loses its species at D = 1 − m/c', () => {
  const { landmarks } = finish(branches(specOf(levins), 'D', [0, 0.9]));
  expectNear(landmarks.find(({ kind }) => kind === 'crossing')!.parameter, 0.8, 1e-6);
});

test.each<[FlowModel, Changes, boolean]>([
  [allee, { A: 100 }, false],
  [levins, { D: 0.9, x0: 0.1 }, true],
  [levins, { D: 0.91, x0: 0.1 }, false],
  [levins, { starts: [0.8] }, false],
  [islands, { x0: 100 }, true],
  [islands, { x0: 101 }, false],
])('impossible values are refused: %#', (model, changes, isAllowed) => {
  const settings = initialSettings(model.fields, changes);
  expect(model.constraints!.every(({ holds }) => holds(settings))).toBe(isAllowed);
});
