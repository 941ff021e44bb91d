import type { ReactNode } from 'react';
import { useLab } from '../../../lab/context';
import { isOutbreak } from '../../../models/views';
import { Series } from '../shared/Series';
import { analyse } from './analysis';

const LABEL = { pt: 'limiar', en: 'threshold' };

/** Every group, and the level of susceptibles above which cases rise. */
export function Groups(): ReactNode {
  const { model, settings } = useLab(isOutbreak);
  const y = settings.numbers.gamma / settings.numbers.beta;
  const isMet = y < analyse(model, settings).total;
  return <Series levels={isMet ? [{ y, stability: false, label: LABEL }] : []} />;
}
