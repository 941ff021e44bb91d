import { NON_NEGATIVE, numberField } from '../fields';
import { defineHolling } from './holling';
import { article, words } from './holling2Sigmoid.words';

/** The dissertation's own case, with one outcome. */
const SOURCE = { alpha: 2.5, starts: [], tmax: 150 };

export default defineHolling({
  harvest: {
    formula: 'alpha*y^2/(1 + beta*y^2)',
    parameters: [
      numberField('alpha', {
        meaning: words.alpha,
        initial: 2.75,
        domain: NON_NEGATIVE,
        range: [0, 4],
        step: 0.01,
      }),
      numberField('beta', {
        meaning: words.beta,
        initial: 10,
        domain: NON_NEGATIVE,
        range: [0, 20],
      }),
    ],
  },
  // The equilibria are the roots of a quintic.
  closedForms: {},
  tmax: 100,
  // In the other basin, so that the page opens with both outcomes.
  otherStarts: [[0.5, 0.9]],
  presets: [
    { label: words.bistable, values: {} },
    { label: words.saturating, figure: '3.23–3.24, 3.26–3.29', values: SOURCE },
    {
      label: words.alphaSweep,
      figure: '3.30',
      values: { ...SOURCE, alpha: 2.67, compare: [2, 2.2, 2.4, 2.66], tmax: 600 },
    },
    {
      label: words.betaSweep,
      figure: '3.31',
      values: { ...SOURCE, beta: 8, sweep: 'beta', compare: [9, 10, 11, 12], tmax: 300 },
    },
    { label: words.alphaCrossings, figure: '3.25', values: { ...SOURCE, compare: [2, 2.9, 3.5] } },
    {
      label: words.betaCrossings,
      figure: '3.25',
      values: { ...SOURCE, beta: 9, sweep: 'beta', compare: [6, 12, 15] },
    },
    { label: words.cycle, values: { alpha: 1.5, starts: [] } },
    { label: words.scarce, values: { alpha: 3.5, starts: [] } },
  ],
  article,
});
