import { useDerived } from '../../../lab/context';
import type { ViewFor } from '../../../lab/view';
import { isHabitat } from '../../../models/views';
import line from '../line/view';
import { Arrivals } from './Arrivals';
import { useNumbers } from './numbers';
import { Patches } from './Patches';
import { PerBird } from './PerBird';
import { verdictOf } from './verdict';

const { rates, series, branches } = line.panels;

export default {
  ...line,
  useVerdict: () => useDerived(verdictOf, isHabitat),
  useNumbers,
  panels: {
    rates,
    series,
    branches: { ...branches, title: { pt: 'A longo prazo', en: 'In the long run' } },
    'per-bird': { title: { pt: 'Cada ave', en: 'Each bird' }, View: PerBird },
    patches: { title: { pt: 'Os bosques', en: 'The woods' }, View: Patches },
    arrivals: {
      title: { pt: 'Chegar e desaparecer', en: 'Arriving and vanishing' },
      View: Arrivals,
    },
  },
} satisfies ViewFor<'flows/habitats'>;
