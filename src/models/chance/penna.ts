import { APHID_PRESETS, definePenna, thresholdField } from './bitStrings';
import { article, words } from './penna.words';

export default definePenna(thresholdField, {
  presets: [
    { label: words.ageing, values: {} },
    { label: words.classic, values: { L: '32', RM: 8, RX: 31, B: 1, T: 3 } },
    { label: words.salmon, values: { RM: 10, RX: 10, B: 8, steps: 1000 } },
    ...APHID_PRESETS,
    { label: words.populations, figure: '1', values: { view: 'populations', steps: 20_000 } },
    { label: words.survival, figure: '2', values: { view: 'survival', steps: 20_000 } },
    {
      label: words.longevity,
      figure: '3',
      values: { view: 'longevity', plant: 'wr', steps: 20_000 },
    },
  ],
  article,
});
