import { useDerived, useLab } from '../../../lab/context';
import type { ViewFor } from '../../../lab/view';
import { isOutbreak } from '../../../models/views';
import type { Mark } from '../../../ui/Marks';
import flow from '../plane/view';
import { thresholdsOf } from './analysis';
import { Compartments } from './Compartments';
import { FinalSize } from './FinalSize';
import { Groups } from './Groups';
import { Infected } from './Infected';
import { useNumbers } from './numbers';
import { verdictOf } from './verdict';

export default {
  ...flow,
  useVerdict: () => useDerived(verdictOf, isOutbreak),
  useNumbers,
  useMarks({ name }): Mark[] {
    const { model, settings } = useLab(isOutbreak);
    return thresholdsOf(name, model, settings);
  },
  panels: {
    phase: flow.panels.phase,
    series: { title: { pt: 'Os grupos', en: 'The groups' }, View: Groups },
    curve: { title: { pt: 'A curva', en: 'The curve' }, View: Infected },
    'final-size': { title: { pt: 'Vacinar', en: 'Vaccinating' }, View: FinalSize },
    compartments: { title: { pt: 'Passagens', en: 'Flows' }, View: Compartments },
  },
} satisfies ViewFor<'flows/outbreaks'>;
