import type { ReactNode } from 'react';
import { useDemography } from '../../../views/ages/life-cycle/analysis';
import { RingFigure } from '../../../views/ages/shared/Ring';

export default function AskedRing(): ReactNode {
  return <RingFigure links={useDemography().links} isAsked />;
}
