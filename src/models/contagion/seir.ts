import { NON_NEGATIVE, numberField, POSITIVE } from '../fields';
import { defineOutbreak, group, rates } from './outbreak';
import { SEIR_PASSAGES } from './passages';
import { article, source, words } from './seir.words';

export default defineOutbreak({
  passages: SEIR_PASSAGES,
  parameters: [
    numberField('omega', {
      meaning: words.omega,
      initial: 0,
      domain: NON_NEGATIVE,
      range: [0, 0.05],
      step: 0.0005,
    }),
    numberField('beta', {
      meaning: rates.beta,
      initial: 0.5,
      domain: NON_NEGATIVE,
      range: [0, 1.5],
      step: 0.01,
    }),
    numberField('sigma', {
      meaning: words.sigma,
      initial: 0.2,
      domain: POSITIVE,
      range: [0.05, 2],
      step: 0.01,
    }),
    numberField('gamma', {
      meaning: rates.gamma,
      initial: 0.1,
      domain: POSITIVE,
      range: [0.05, 0.8],
      step: 0.005,
      place: 'folded',
    }),
  ],
  variables: [group('S', 0.99, 1), group('E', 0, 1), group('I', 0.01, 1), group('R', 0, 1)],
  tmax: 300,
  panels: { stage: ['series', 'curve', 'compartments'], more: ['phase'] },
  presets: [
    { label: words.waves, values: { omega: 0.003, tmax: 1000 } },
    { label: words.stays, values: { omega: 0.01, tmax: 500 } },
    { label: words.brief, values: { omega: 0.05 } },
    { label: words.slow, values: { sigma: 0.05 } },
    { label: words.fades, values: { beta: 0.07, omega: 0.01, S0: 0.9, I0: 0.1, tmax: 500 } },
  ],
  article,
  source,
  animals: {
    drawn: ['person', 'exposedPerson', 'sickPerson', 'recoveredPerson'],
    heads: 1000,
    clock: 'time',
  },
});
