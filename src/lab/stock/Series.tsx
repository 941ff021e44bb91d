import { Fragment, type ReactNode } from 'react';
import { Label } from '../../plots/Label';
import { Guide } from '../../plots/marks';
import { useWords } from '../../ui/useWords';
import { useLab } from '../context';
import { Player } from '../controls/Player';
import { Series, series as flowSeries } from '../flow/Series';
import type { PanelKind } from '../kind';
import { useStock } from './useStock';

/** Seconds that the animation takes, and presses of the step button. */
const [DURATION, STRIDES] = [8, 20];

const MOST_NAMED = 3;
const STABLE = { pt: 'equilíbrio estável', en: 'stable equilibrium' };
const UNSTABLE = { pt: 'equilíbrio instável', en: 'unstable equilibrium' };

function StockSeries(): ReactNode {
  const { tmax } = useLab().settings.numbers;
  const { t } = useWords();
  const levels = useStock().rests.filter(({ state: [x] }) => x !== 0);
  return (
    <Series tools={<Player end={tmax} speed={tmax / DURATION} stride={tmax / STRIDES} />}>
      {levels.map(({ state: [x], stability }, i) => (
        <Fragment key={i}>
          <Guide y={x} tone="muted" dash={stability === 'stable' ? undefined : 'dashed'} />
          {levels.length <= MOST_NAMED && (
            <Label
              x={tmax}
              y={x}
              side="above-left"
              text={t(stability === 'stable' ? STABLE : UNSTABLE)}
            />
          )}
        </Fragment>
      ))}
    </Series>
  );
}

export const series: PanelKind = { ...flowSeries, View: StockSeries };
