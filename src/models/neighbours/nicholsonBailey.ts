import { parasitoidsAtRest } from '../../engine/maps/several/parasitoids';
import { NON_NEGATIVE, numberField, POSITIVE } from '../fields';
import { defineSystem } from '../system';
import { article, source, words } from './nicholsonBailey.words';

export default defineSystem({
  rule: { next: { H: 'H*exp(r*(1 - q*H) - a*P)', P: 'c*H*(1 - exp(-a*P))' } },
  parameters: [
    numberField('q', { meaning: words.q, initial: 0.02, domain: NON_NEGATIVE, range: [0, 0.08] }),
    numberField('r', { meaning: words.r, initial: 0.5, domain: POSITIVE, range: [0.1, 3] }),
    numberField('a', { meaning: words.a, initial: 0.068, domain: POSITIVE, range: [0.01, 0.15] }),
    numberField('c', { meaning: words.c, initial: 1, domain: POSITIVE, range: [0.2, 2] }),
  ],
  groups: [
    {
      name: 'H',
      label: words.H,
      top: 60,
      start: { meaning: words.H0, initial: 25, range: [0, 60], place: 'folded' },
    },
    {
      name: 'P',
      label: words.P,
      top: 30,
      start: { meaning: words.P0, initial: 10, range: [0, 30], place: 'folded' },
    },
  ],
  steps: 100,
  closedForms: {
    equilibria: [
      { H: '0', P: '0' },
      { H: '1/q', P: '0' },
      { P: parasitoidsAtRest, H: 'P/(c*(1 - exp(-a*P)))' },
    ],
  },
  outcome: ([hosts, wasps]) => (hosts ? (wasps ? words.inCheck : words.unchecked) : undefined),
  diagram: { sweep: 'q', shown: 'H' },
  panels: { stage: ['series', 'phase', 'sweep'], more: ['terms'] },
  presets: [
    { label: words.widening, values: { q: 0, H0: 20, P0: 7, steps: 36 } },
    { label: words.calmed, values: { q: 0.03 } },
    { label: words.starved, values: { q: 0.075 } },
    { label: words.outbreaks, values: { a: 0.12, steps: 150 } },
    { label: words.noWasps, values: { P0: 0, steps: 30 } },
  ],
  article,
  source,
  drawing: 'beetle',
  animals: { drawn: ['beetle', 'wasp'], clock: 'generation' },
});
