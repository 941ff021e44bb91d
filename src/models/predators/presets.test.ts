import { expect, test } from 'vitest';
import { equilibria } from '../../engine/flows/equilibria';
import { fate } from '../../engine/flows/fate';
import { createFlow } from '../../engine/flows/flow';
import { type Changes, initialSettings } from '../fields';
import { type FlowModel, flowSpecOf, startsOf } from '../flow';
import holling from './holling2';
import effort from './holling2Effort';
import quota from './holling2Quota';
import sigmoid from './holling2Sigmoid';
import linear from './linear2d';
import response from './response';

const flowAt = (model: FlowModel, values: Changes) =>
  createFlow(flowSpecOf(model, initialSettings(model.fields, values)));

const fatesAt = (model: FlowModel, values: Changes) =>
  startsOf(model, initialSettings(model.fields, values)).map((start) =>
    fate(flowAt(model, values), start),
  );

/** For each start: `cycle`, `both` species at rest, or `prey` alone. */
const outcomes = (model: FlowModel, values: Changes) =>
  fatesAt(model, values)
    .map((end) =>
      end.kind !== 'equilibrium' ? end.kind : end.equilibrium.state[1] ? 'both' : 'prey',
    )
    .join('+');

test.each([
  [response, 'both cycle cycle both both prey'],
  [holling, 'cycle+cycle both cycle prey'],
  [effort, 'both both cycle both prey'],
  [quota, 'cycle+cycle prey prey+cycle both prey'],
  [sigmoid, 'both+both both both both both both cycle both'],
])('each preset ends as its name says (%#)', (model, expected) => {
  expect(model.presets.map(({ values }) => outcomes(model, values)).join(' ')).toBe(expected);
});

test('the things to try can be done', () => {
  expect(outcomes(response, { type: 'III', K: 10, d: 0.6 })).toBe('cycle');
  expect(quota.article.experiments.map(({ values }) => outcomes(quota, values!))).toEqual([
    'cycle',
    'prey',
    'cycle',
  ]);
});

test('light fishing raises the average number of predators', () => {
  const [unfished, fished] = [0, 0.07].map((E) => {
    const [end] = fatesAt(effort, { E });
    return end.kind === 'cycle' ? end.cycle.means[1] : NaN;
  });
  expect(fished).toBeGreaterThan(1.02 * unfished);
});

test('each preset of the linear system is what its name says', () => {
  const found = linear.presets.map(({ values }) => {
    const [{ type, stability }] = equilibria(flowAt(linear, values));
    return `${stability} ${type}`;
  });
  expect(found).toEqual([
    'stable spiral',
    'undecided centre',
    'unstable spiral',
    'stable node',
    'unstable node',
    'unstable saddle',
    'stable star',
    'stable degenerate-node',
    'undecided degenerate',
  ]);
});
