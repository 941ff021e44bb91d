import { PHASE_PLANE } from '../../lab/charts/PhaseFrame';
import { OVER_TIME } from '../../lab/charts/TimeChart';
import { useLab } from '../../lab/context';
import type { Finding } from '../../lab/finding';
import type { View } from '../../lab/view';
import { EULER_STEP, EULER_VARIABLE, isDriven } from '../../models/driven';
import type { PanelsOf } from '../../models/views';
import { useFate } from './analysis';
import { eulerPanels } from './Euler';
import { useNumbers } from './numbers';
import { Phase } from './Phase';
import { Series, Terms } from './Series';
import { WITH_SLOPES } from './SlopeField';
import { verdictOf } from './verdict';

const WORKING = { headline: { pt: 'A calcular…', en: 'Working…' }, reason: { pt: '', en: '' } };

/** The workbench typesets the rule, as it was typed. */
export default {
  useVerdict(): Finding {
    const { model } = useLab(isDriven);
    const { result, answered, isBusy } = useFate();
    return { ...(result ? verdictOf(model, result, answered!.until) : WORKING), isBusy };
  },
  useNumbers,
  panels: {
    series: {
      // Only a single differential equation has a step for Euler and no variable to choose.
      title: ({ numbers, choices }) =>
        EULER_STEP in numbers && !(EULER_VARIABLE in choices) ? WITH_SLOPES : OVER_TIME,
      View: Series,
    },
    phase: { title: PHASE_PLANE, View: Phase },
    terms: { title: { pt: 'Primeiros termos', en: 'First terms' }, View: Terms },
    ...eulerPanels,
  },
} satisfies Omit<View<PanelsOf['driven']>, 'Rule'>;
