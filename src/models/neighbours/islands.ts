import { numberField, POSITIVE, switchField } from '../fields';
import { defineHabitat } from './habitat';
import { article, source, words } from './islands.words';

const [NEAR, FAR, LARGE, SMALL] = [{ I: 8 }, { I: 2 }, { E: 2 }, { E: 8 }];

export default defineHabitat({
  counts: 'species',
  rule: { change: { x: 'I*(1 - x/P) - E*x/P' } },
  parameters: [
    numberField('I', { meaning: words.I, initial: 5, domain: POSITIVE, range: [0.5, 10] }),
    numberField('E', { meaning: words.E, initial: 3, domain: POSITIVE, range: [0.5, 10] }),
    numberField('P', {
      meaning: words.P,
      initial: 100,
      domain: POSITIVE,
      range: [20, 300],
      step: 1,
    }),
  ],
  fields: [switchField('others', words.others, true)],
  variables: [
    {
      name: 'x',
      label: words.species,
      start: {
        meaning: words.x0,
        place: 'folded',
        initial: 0,
        range: [0, 100],
        rangeAt: ({ numbers }) => [0, numbers.P],
      },
      frame: ({ numbers }) => [0, numbers.P],
    },
  ],
  constraints: [
    {
      names: ['P', 'x0', 'starts'],
      holds: ({ numbers: { P, x0 }, lists }) => Math.max(x0, ...lists.starts) <= P,
      message: words.tooMany,
    },
  ],
  tmax: 80,
  closedForms: {
    equilibria: [['P*I/(I + E)']],
    solution: ['P*I/(I + E) + (x0 - P*I/(I + E))*exp(-(I + E)*t/P)'],
  },
  presets: [
    { label: words.nearLarge, values: { ...NEAR, ...LARGE } },
    { label: words.nearSmall, values: { ...NEAR, ...SMALL } },
    { label: words.farLarge, values: { ...FAR, ...LARGE, tmax: 150 } },
    { label: words.farSmall, values: { ...FAR, ...SMALL } },
    { label: words.cutOff, values: { ...FAR, x0: 100, tmax: 120 } },
  ],
  panels: { stage: ['arrivals', 'series'], more: ['branches'] },
  article,
  source,
  drawing: 'island',
});
