import type { Text } from '../../language/text';
import { numberField, type NumberField } from '../fields';
import { defineChance, FASTEST_RATE } from './birthAndDeath';
import { article, words } from './stochasticLogistic.words';

/** The exact laws take time in proportion to a1/(b1 + b2). */
const LARGEST_SCALE = 100_000;

const rate = (name: string, meaning: Text, initial: number): NumberField =>
  numberField(name, {
    meaning,
    initial,
    domain: { above: 0, max: FASTEST_RATE },
    range: [0.01, 3],
    step: 0.01,
  });

const crowding = (name: string, meaning: Text): NumberField =>
  numberField(name, {
    meaning,
    initial: 0.005,
    domain: { min: 0, max: FASTEST_RATE },
    range: [0, 0.05],
    step: 0.0005,
  });

export default defineChance({
  rates: { births: 'N*(a1 - b1*N)', deaths: 'N*(a2 + b2*N)' },
  parameters: [
    rate('a1', words.a1, 1),
    rate('a2', words.a2, 0.5),
    crowding('b1', words.b1),
    crowding('b2', words.b2),
  ],
  process: ({ a1, a2, b1, b2, n0 }) => ({ a1, a2, b1, b2, n0 }),
  constraints: [
    {
      names: ['b1', 'b2'],
      holds: ({ numbers: { b1, b2 } }) => b1 + b2 > 0,
      message: words.noCrowding,
    },
    {
      names: ['a1', 'b1', 'b2'],
      holds: ({ numbers: { a1, b1, b2 } }) => a1 <= LARGEST_SCALE * (b1 + b2),
      message: words.tooLarge,
    },
  ],
  founders: 5,
  lookUp: 50,
  years: 20,
  presets: [
    { label: words.riskyStart, values: {} },
    { label: words.tenYears, values: { tmax: 10 } },
    { label: words.settled, values: { tmax: 40 } },
    { label: words.island, values: { b1: 0.025, b2: 0.025, n0: 10, tmax: 100, N: 10 } },
    { label: words.quiet, values: { a1: 0.6, a2: 0.1, b1: 0.01, b2: 0, n0: 50, tmax: 30 } },
    { label: words.noisy, values: { a1: 3, a2: 2.5, b1: 0, b2: 0.01, n0: 50, tmax: 30 } },
    { label: words.overfull, values: { n0: 100 } },
  ],
  article,
  drawing: 'bird',
});
