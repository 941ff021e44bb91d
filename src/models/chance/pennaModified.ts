import { numberField } from '../fields';
import { APHID_PRESETS, definePenna } from './bitStrings';
import { article, words } from './pennaModified.words';

const severity = numberField('m', {
  meaning: words.m,
  initial: 1.06,
  domain: { min: 1, max: 1000 },
  range: [1, 1.5],
  step: 0.01,
});

export default definePenna(severity, {
  presets: [
    { label: words.gentle, values: {} },
    { label: words.harmless, values: { m: 1 } },
    { label: words.severe, values: { m: 1.5 } },
    ...APHID_PRESETS,
    {
      label: words.afterBreeding,
      figure: '4',
      values: { view: 'survival', plant: 'wr', steps: 20_000 },
    },
  ],
  article,
});
