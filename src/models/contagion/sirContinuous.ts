import { NON_NEGATIVE, numberField, POSITIVE } from '../fields';
import { defineOutbreak, group, rates } from './outbreak';
import { SIR_PASSAGES } from './passages';
import { article, source, words } from './sirContinuous.words';

export default defineOutbreak({
  passages: SIR_PASSAGES,
  parameters: [
    numberField('beta', {
      meaning: rates.beta,
      initial: 0.0005,
      domain: NON_NEGATIVE,
      range: [0, 0.0015],
      step: 0.000005,
    }),
    numberField('gamma', {
      meaning: rates.gamma,
      initial: 0.2,
      domain: POSITIVE,
      range: [0.05, 0.8],
      step: 0.005,
    }),
    numberField('v', {
      meaning: words.v,
      initial: 0,
      domain: { min: 0, max: 1 },
      range: [0, 1],
      step: 0.01,
    }),
  ],
  fields: [
    numberField('beds', {
      meaning: words.beds,
      symbol: '',
      initial: 100,
      domain: NON_NEGATIVE,
      range: [0, 400],
      step: 5,
      place: 'folded',
    }),
  ],
  variables: [group('S', 999, 1000), group('I', 1, 1000), group('R', 0, 1000)],
  prepare: ([S, I, R], { v }) => [(1 - v) * S, I, R + v * S],
  tmax: 120,
  panels: { stage: ['curve', 'final-size', 'series'], more: ['compartments'] },
  presets: [
    { label: words.distance, values: { beta: 0.0003, tmax: 160 } },
    { label: words.isolate, values: { gamma: 0.32 } },
    { label: words.some, values: { v: 0.3 } },
    { label: words.herd, values: { v: 0.7, I0: 10 } },
    { label: words.fierce, values: { beta: 0.0015, tmax: 40 } },
  ],
  article,
  source,
  animals: { drawn: ['person', 'sickPerson', 'recoveredPerson'], heads: 1, clock: 'time' },
});
