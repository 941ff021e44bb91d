import { type Census, stopOf } from '../../../lab/animals/census';
import { useLab } from '../../../lab/context';
import { isSystem } from '../../../models/views';
import { useAnalysis } from './analysis';
import { groupTone, labelOf } from './names';

export function useCensus(): Census {
  const lab = useLab(isSystem);
  const { shown, values, stop } = useAnalysis().run;
  return {
    groups: shown.map((i, k) => ({
      label: labelOf(lab, i),
      tone: groupTone(i),
      values: values[k],
    })),
    stop: stopOf(stop?.reason),
  };
}
