import { numberField, POSITIVE } from '../fields';
import { article, source, words } from './allee.words';
import { defineHabitat } from './habitat';

export default defineHabitat({
  counts: 'birds',
  rule: { change: { x: 'r*x*(x/A - 1)*(1 - x/K)' } },
  parameters: [
    numberField('A', { meaning: words.A, initial: 20, domain: POSITIVE, range: [5, 50] }),
    numberField('K', { meaning: words.K, initial: 100, domain: POSITIVE, range: [60, 200] }),
    numberField('r', { meaning: words.r, initial: 0.5, domain: POSITIVE, range: [0.05, 2] }),
  ],
  variables: [
    {
      name: 'x',
      label: words.birds,
      start: {
        meaning: words.x0,
        initial: 25,
        range: [0, 120],
        rangeAt: ({ numbers }) => [0, 1.2 * numbers.K],
      },
      frame: ({ numbers }) => [0, 1.2 * numbers.K],
    },
  ],
  constraints: [
    { names: ['A', 'K'], holds: ({ numbers: { A, K } }) => A < K, message: words.order },
  ],
  tmax: 15,
  otherStarts: [[10], [19], [21], [50]],
  closedForms: { equilibria: [['0'], ['A'], ['K']] },
  presets: [
    { label: words.tooFew, values: { x0: 15, starts: [25] } },
    { label: words.oneBird, values: { x0: 20.5, starts: [19.5], tmax: 20 } },
    { label: words.smallWood, values: { A: 45, K: 60, x0: 60, starts: [40, 50], tmax: 50 } },
  ],
  panels: { stage: ['series', 'per-bird'], more: ['rates', 'branches'] },
  article,
  source,
  drawing: 'bird',
  animals: { drawn: ['bird'], heads: 1 },
});
