import { patchBalance, ROUNDING } from '../../engine/flows/habitats';
import { numberField, POSITIVE } from '../fields';
import { defineHabitat } from './habitat';
import { article, source, words } from './levins.words';

/** The growth rate while few patches are occupied. */
const RATE = '(c*(1 - D) - m)';

export default defineHabitat({
  counts: 'patches',
  rule: { change: { x: 'c*x*(1 - D - x) - m*x' } },
  parameters: [
    numberField('D', {
      meaning: words.D,
      initial: 0.3,
      domain: { min: 0, below: 1 },
      range: [0, 0.9],
      step: 0.01,
    }),
    numberField('c', { meaning: words.c, initial: 0.5, domain: POSITIVE, range: [0.05, 1.5] }),
    numberField('m', { meaning: words.m, initial: 0.1, domain: POSITIVE, range: [0.01, 0.6] }),
  ],
  variables: [
    {
      name: 'x',
      label: words.occupied,
      start: {
        meaning: words.x0,
        place: 'folded',
        initial: 0.1,
        range: [0, 0.7],
        rangeAt: ({ numbers }) => [0, +(1 - numbers.D).toPrecision(12)],
      },
      frame: [0, 1],
    },
  ],
  constraints: [
    {
      names: ['D', 'x0', 'starts'],
      holds: ({ numbers: { D, x0 }, lists }) => Math.max(x0, ...lists.starts) + D <= 1 + ROUNDING,
      message: words.noRoom,
    },
  ],
  tmax: 50,
  closedForms: ({ numbers }) => ({
    equilibria: [['0'], ['1 - D - m/c']],
    solution: [
      patchBalance(numbers).isOnThreshold
        ? 'x0/(1 + c*x0*t)'
        : `x0/(exp(-${RATE}*t) + c*x0*(1 - exp(-${RATE}*t))/${RATE})`,
    ],
  }),
  presets: [
    { label: words.intact, values: { D: 0 } },
    { label: words.doomed, values: { D: 0.85, x0: 0.1, tmax: 150 } },
    { label: words.corridors, values: { D: 0.85, x0: 0.02, c: 1.4 } },
    { label: words.homebody, values: { c: 0.125, tmax: 200 } },
  ],
  panels: { stage: ['patches', 'series', 'branches'], more: ['rates'] },
  article,
  source,
  drawing: 'woods',
});
