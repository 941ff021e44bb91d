import type { ReactNode } from 'react';
import { type Stability, STABILITY } from '../../../lab/charts/stability';
import { OVER_TIME } from '../../../lab/charts/TimeChart';
import { useLab } from '../../../lab/context';
import { Player } from '../../../lab/controls/Player';
import type { PanelView } from '../../../lab/view';
import { en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { useFrame } from '../../../plots/frame';
import { Label } from '../../../plots/Label';
import { useFlow } from '../shared/analysis';
import { Series } from '../shared/Series';

/** Seconds that the animation takes, and presses of the step button. */
const [DURATION, STRIDES] = [8, 20];

const MOST_NAMED = 3;
/** The height that a name needs between two lines, in ems. */
const ROOM = 1.3;

function nameOf(stability: Stability): Text {
  if (stability !== 'stable' && stability !== 'unstable')
    return { pt: 'equilíbrio', en: 'equilibrium' };
  const { name } = STABILITY[stability];
  return { pt: pt`equilíbrio ${name}`, en: en`${name} equilibrium` };
}

/** Each equilibrium is named on a side that has room. */
function LevelNames({ levels }: { levels: { y: number; stability: Stability }[] }): ReactNode {
  const { x, y, em } = useFrame();
  const heights = [y.domain[0], ...levels.map((level) => level.y), y.domain[1]].map((at) => y(at));
  const isRoomy = (gap: number): boolean => heights[gap] - heights[gap + 1] > ROOM * em;
  return levels.map((level, i) => {
    const side = isRoomy(i + 1) ? 'above-left' : isRoomy(i) && 'below-left';
    const text = nameOf(level.stability);
    return side && <Label key={i} x={x.domain[1]} y={level.y} side={side} text={text} />;
  });
}

export function StockSeries({ children }: { children?: ReactNode }): ReactNode {
  const { tmax } = useLab().settings.numbers;
  const levels = useFlow().rests.flatMap(({ state: [y], stability }) =>
    y ? { y, stability } : [],
  );
  return (
    <Series
      levels={levels}
      tools={<Player end={tmax} speed={tmax / DURATION} stride={tmax / STRIDES} />}
    >
      {levels.length <= MOST_NAMED && <LevelNames levels={levels} />}
      {children}
    </Series>
  );
}

export const series: PanelView = { title: OVER_TIME, View: StockSeries };
