import { PHASE_PLANE } from '../../../lab/charts/PhaseFrame';
import { OVER_TIME } from '../../../lab/charts/TimeChart';
import { useLab } from '../../../lab/context';
import { CANNOT_TELL_YET, type Finding } from '../../../lab/finding';
import type { ViewFor } from '../../../lab/view';
import { isFlow } from '../../../models/views';
import { useOutlook } from '../shared/analysis';
import { Branches, lastingCatch } from '../shared/Branches';
import { useCensus } from '../shared/census';
import { Series } from '../shared/Series';
import { useMarks } from '../shared/sweep';
import { useNumbers } from './numbers';
import { PhasePlane } from './PhasePlane';
import { Rule } from './Rule';
import { TraceDeterminant } from './TraceDeterminant';
import { verdictOf } from './verdict';

const WORKING = { pt: 'A seguir a órbita…', en: 'Following the orbit…' };

/** The verdict that `judge` gives on the latest outlook. */
export const verdictHook = (judge: typeof verdictOf): (() => Finding) =>
  function useVerdict(): Finding {
    const { model } = useLab(isFlow);
    const { result, answered, isBusy } = useOutlook();
    if (!result || !answered) {
      return { headline: CANNOT_TELL_YET, reason: WORKING, isBusy };
    }
    return { ...judge(model, answered, result), isBusy };
  };

export default {
  Rule,
  useVerdict: verdictHook(verdictOf),
  useNumbers,
  useMarks,
  useCensus,
  panels: {
    phase: { title: PHASE_PLANE, View: PhasePlane },
    series: { title: OVER_TIME, View: Series },
    branches: { title: { pt: 'Bifurcações', en: 'Bifurcations' }, View: Branches },
    yield: lastingCatch,
    'trace-det': {
      title: { pt: 'Traço e determinante', en: 'Trace and determinant' },
      View: TraceDeterminant,
    },
  },
} satisfies ViewFor<'flows/plane'>;
