import type { ComponentProps, ReactNode } from 'react';
import type { Text } from '../../language/text';
import { Scatter } from '../../plots/canvases';
import { type EndLabel, EndLabels, roomFor } from '../../plots/Label';
import { Curve, Dots, Guide, type Pen } from '../../plots/marks';
import { placesOf, type Terms } from '../../plots/pixels';
import { Plot } from '../../plots/Plot';
import { createScale } from '../../plots/scale';
import { useWords } from '../../ui/useWords';
import { useLab, useMoment } from '../context';
import { played, valueAlong } from './along';
import { NameOnLine } from './NameOnLine';
import { lookOf, type Stability } from './stability';

export interface Line extends Pen, Terms {
  /** Written at its right-hand end, or beside it if another line ends there too. */
  label?: Text | string;
  /** The width of a dot at each point, while these are few enough to tell apart. */
  dots?: number;
  /** Drawn as small dots alone, where a line would be a solid block. */
  isScattered?: boolean;
  /** It grows with the animation. */
  isPlayed?: boolean;
}

/** A height that matters, drawn across the plot. An equilibrium gives its stability. */
export interface Level extends Pen, Pick<Line, 'label'> {
  y: number;
  stability?: Stability | boolean;
}

export interface LinePlotProps extends ComponentProps<typeof Plot> {
  /** The first is on top, and is the one read under the pointer. */
  lines?: readonly Line[];
  levels?: readonly Level[];
  /** Names in the right margin, for what is neither a line nor a level. */
  labels?: readonly Pick<Level, 'y' | 'label' | 'tone'>[];
  /** Layers under the lines; `children` go over them. */
  behind?: ReactNode;
}

const MOST_DOTTED = 101;
/** Lines that end within this share of the axis cannot be told apart there. */
const SAME_END = 0.012;

function Track({ xs, ys, first, dots, isScattered, isPlayed, ...pen }: Line): ReactNode {
  const moment = useMoment();
  const { origin = 0 } = useLab().model;
  const until = isPlayed && moment !== undefined ? moment + (xs ? origin : 0) : undefined;
  const places = placesOf({ xs, ys, first });
  const shown = { xs: places && played(places, until, xs), ys: played(ys, until, xs) };
  if (isScattered) return <Scatter {...shown} tone={pen.tone} />;
  const isDotted = ys.length <= MOST_DOTTED || shown.ys.length === 1;
  return (
    <g className="plot-run">
      <Curve {...shown} {...pen} />
      {dots && isDotted && <Dots {...shown} {...pen} width={dots} />}
    </g>
  );
}

/** Lines and levels, each named at its right-hand end. */
export function LinePlot(props: LinePlotProps): ReactNode {
  const { lines = [], levels = [], labels = [], behind, margins, children, ...plot } = props;
  const { t } = useWords();
  // The axis may end before a line does, or after.
  const ends = lines.map((line) => ({
    tone: 'accent' as const,
    ...line,
    y: valueAlong(line, plot.x.domain[1]) ?? line.ys[line.ys.length - 1] ?? NaN,
  }));
  const namesOf = (all: readonly Pick<Level, 'y' | 'label' | 'tone'>[]): EndLabel[] =>
    all.flatMap(({ label, y, tone }) => (label ? { text: t(label), y, tone } : []));
  const names = namesOf([...ends, ...levels, ...labels]);
  const shareOf = createScale(plot.y, [0, 1]);
  // Of named lines that end together, the last keeps the end.
  const isMet = ends.map(({ y }, i) =>
    ends.some(
      (other, k) => (k > i || !other.label) && Math.abs(shareOf(other.y) - shareOf(y)) < SAME_END,
    ),
  );
  return (
    <Plot
      follow={lines.length && !plot.probe ? (x) => valueAlong(lines[0], x) : undefined}
      margins={{ right: names.length ? roomFor(names) : undefined, ...margins }}
      {...plot}
    >
      {levels.map(({ y, stability = true, tone = 'muted', width = 1, dash }, i) => (
        <Guide key={i} {...{ y, tone, width }} dash={dash ?? lookOf(stability).pen.dash} />
      ))}
      {behind}
      {lines.map((line, i) => <Track key={i} {...line} />).reverse()}
      <EndLabels labels={namesOf([...ends.filter((_, i) => !isMet[i]), ...levels, ...labels])} />
      {lines.map(
        (line, i) =>
          line.label &&
          isMet[i] && <NameOnLine key={i} line={line} rest={lines.filter((_, k) => k !== i)} />,
      )}
      {children}
    </Plot>
  );
}
