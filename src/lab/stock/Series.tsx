import { Fragment, type ReactNode } from 'react';
import type { Text } from '../../language/text';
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
/** A level this near to the next one up, as a share of the axis, is named from below. */
const CROWDED = 0.08;
const NAMES: Readonly<Record<string, Text>> = {
  stable: { pt: 'equilíbrio estável', en: 'stable equilibrium' },
  unstable: { pt: 'equilíbrio instável', en: 'unstable equilibrium' },
};

function StockSeries(): ReactNode {
  const { tmax } = useLab().settings.numbers;
  const { t } = useWords();
  const { rests, flow } = useStock();
  const [bottom, top] = flow.frame[0];
  const levels = rests.filter(({ state: [x] }) => x !== 0);
  return (
    <Series tools={<Player end={tmax} speed={tmax / DURATION} stride={tmax / STRIDES} />}>
      {levels.map(({ state: [x], stability }, i) => (
        <Fragment key={i}>
          <Guide y={x} tone="muted" dash={stability === 'stable' ? undefined : 'dashed'} />
          {levels.length <= MOST_NAMED && (
            <Label
              x={tmax}
              y={x}
              side={
                levels[i + 1]?.state[0] - x < CROWDED * (top - bottom) ? 'below-left' : 'above-left'
              }
              text={t(NAMES[stability] ?? { pt: 'equilíbrio', en: 'equilibrium' })}
            />
          )}
        </Fragment>
      ))}
    </Series>
  );
}

export const series: PanelKind = { ...flowSeries, View: StockSeries };
