import type { Bifurcations } from '../../../engine/maps/one/bifurcations';
import type { Bifurcation } from '../../../engine/maps/one/thresholds';
import { useMarksOf } from '../../../lab/jobs/useJob';
import type { Text } from '../../../language/text';
import type { NumberField } from '../../../models/fields';
import type { Mark } from '../../../ui/Marks';
import { useBifurcations } from './useMapJob';

const NAMES: Record<Bifurcation['kind'], Text> = {
  persistence: { pt: 'limiar de extinção', en: 'extinction threshold' },
  exchange: { pt: 'o declive passa por 1', en: 'the slope passes 1' },
  fold: { pt: 'dois equilíbrios juntam-se', en: 'two equilibria meet' },
  runaway: { pt: 'o equilíbrio desaparece', en: 'the equilibrium vanishes' },
  flip: { pt: 'o declive passa por −1', en: 'the slope passes −1' },
};

const CHAOS: Text = { pt: 'começa o caos', en: 'chaos begins' };

export function thresholdsOf({ points, accumulation }: Bifurcations): Mark[] {
  const marks = points.map(({ kind, value }) => ({ value, label: NAMES[kind] }));
  return accumulation === undefined ? marks : [...marks, { value: accumulation, label: CHAOS }];
}

export const useMarks = ({ name }: NumberField): Mark[] | undefined =>
  useMarksOf(useBifurcations(name), thresholdsOf);
