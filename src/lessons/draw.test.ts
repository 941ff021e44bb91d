import { expect, it } from 'vitest';
import { both } from '../language/tags';
import { optionsOf } from './draw';
import type { Prediction } from './lesson';

const options = [both`a`, both`b`, both`c`];
const predictions = Array.from({ length: 300 }, (_, i): Prediction => ({
  ...{ kind: 'predict', options, outcome: 2 },
  ...{ prompt: both`${'?'.repeat(i)}`, explanation: [] },
}));

it('shows the outcome of a prediction in each place about as often, under its own index', () => {
  const counts = [0, 0, 0];
  for (const shown of predictions.map(optionsOf)) {
    counts[shown.findIndex(({ isRight }) => isRight)]++;
    for (const { label, index } of shown) expect(label).toBe(options[index]);
  }
  expect(Math.min(...counts)).toBeGreaterThan(75);
});

it('keeps options that have a natural order', () => {
  for (const prediction of predictions) {
    expect(optionsOf({ ...prediction, isOrdered: true }).map(({ label }) => label)).toEqual(
      options,
    );
  }
});
