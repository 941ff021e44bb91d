import { type ReactNode, useContext, useRef } from 'react';
import { useLab, useMoment } from '../../../lab/context';
import { HEADINGS } from '../../../lab/panel/headings';
import { Panel } from '../../../lab/panel/Panel';
import { both, digits, en, listed, pt } from '../../../language/tags';
import { ThumbnailContext } from '../../../plots/frame';
import { Legend } from '../../../plots/Legend';
import { strokeOf } from '../../../plots/marks';
import { useHover } from '../../../plots/Readout';
import { cssColour } from '../../../ui/tone';
import { type Size, useSize } from '../../../ui/useSize';
import { useWords } from '../../../ui/useWords';
import { useRuns } from '../shared/analysis';
import { valueAt } from '../shared/runs';
import { columnsFor, WOODS, woodsOf, type WoodState } from './woods';

const STATES = ['occupied', 'empty', 'destroyed'] as const;

const LOOKS = {
  occupied: { name: { pt: 'ocupados', en: 'occupied' }, tone: 'accent', shape: 'dot' },
  empty: { name: { pt: 'vazios', en: 'empty' }, tone: 'muted', shape: 'ring' },
  destroyed: { name: { pt: 'destruídos', en: 'destroyed' }, tone: 'tint-0', shape: 'upright' },
} as const;

/** A tree for each standing wood, filled if it is occupied, and a stump for each of the others. */
function Trees({ woods, size }: { woods: readonly WoodState[]; size: Size }): ReactNode {
  const columns = columnsFor(size.width, size.height);
  const rows = WOODS / columns;
  const cell = Math.min(size.width / columns, size.height / rows);
  const [across, down] = [size.width / columns, size.height / rows].map((room) =>
    Math.min(room, 1.7 * cell),
  );
  const r = 0.3 * cell;
  function outline(state: WoodState, place: number): string {
    const x = size.width / 2 + across * ((place % columns) - (columns - 1) / 2);
    const y = size.height / 2 + down * (Math.floor(place / columns) - (rows - 1) / 2);
    const trunk = `M${x - r / 2} ${y + 1.35 * r}h${r}m${-r / 2} 0v${-0.7 * r}`;
    const crown = `a${r} ${r} 0 0 0 0 ${-2 * r}a${r} ${r} 0 0 0 0 ${2 * r}`;
    return state === 'destroyed' ? trunk : `${trunk}m0 0${crown}`;
  }
  return STATES.map((state) => (
    <path
      key={state}
      d={woods.map((each, place) => (each === state ? outline(state, place) : '')).join('')}
      fill={state === 'occupied' ? cssColour(LOOKS[state].tone) : 'none'}
      style={strokeOf({ tone: LOOKS[state].tone, width: Math.min(1.5, cell / 12) })}
    />
  ));
}

/** The equation's fractions as a hundred woods, at the moment played or pointed at. */
export function Patches(): ReactNode {
  const { D } = useLab().settings.numbers;
  const { t } = useWords();
  const isThumbnail = useContext(ThumbnailContext);
  const { main, job } = useRuns();
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const [moment, hovered] = [useMoment(), useHover((reading) => reading.time)];
  const time = Math.min(moment ?? hovered ?? Infinity, main.end);
  const occupied = valueAt(main, 0, time) ?? main.last[0];
  const sharesAt = (x: number): number[] => [x, Math.max(0, +(1 - D - x).toFixed(12)), D];
  const items = sharesAt(occupied).map((share, i) => {
    const { name, ...look } = LOOKS[STATES[i]];
    const amount = share > 1e-6 && share < 0.005 ? '< 1' : Math.round(100 * share);
    return { ...look, label: both`${name} ${amount}%` };
  });
  const year = digits(time, 3);
  const when = { pt: pt`Ano ${year}`, en: en`Year ${year}` };
  return (
    <Panel
      jobs={[job]}
      table={() => ({
        columns: ['t', ...STATES],
        headings: [HEADINGS.year, ...STATES.map((state) => LOOKS[state].name)],
        digits: 8,
        rows: main.times.map((at, i) => [at, ...sharesAt(main.values[0][i])]),
      })}
      caption={{
        pt: pt`${when}. Os números vêm da equação; os lugares são só desenho.`,
        en: en`${when}. The numbers come from the equation; the places are only a drawing.`,
      }}
    >
      <div ref={box} className="plot">
        {size && (
          <svg
            width={size.width}
            height={size.height}
            role="img"
            aria-label={t(both`${when}: ${listed(items.map(({ label }) => label))}.`)}
          >
            <Trees woods={woodsOf(occupied, D)} size={size} />
          </svg>
        )}
      </div>
      {!isThumbnail && <Legend items={items} />}
    </Panel>
  );
}
