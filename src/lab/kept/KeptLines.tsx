import { memo, type ReactNode, useContext, useLayoutEffect } from 'react';
import { CurveNames } from '../../plots/CurveNames';
import { Scatter } from '../../plots/canvases';
import { Curve } from '../../plots/marks';
import type { Line } from '../charts/LinePlot';
import { PostContext, type Showing } from './board';

export const tagOf = (index: number): string => `(${index + 1})`;

/** Stands for a chart in an unseen copy of its panel. */
export function Posted(
  props: Pick<Showing, 'axes'> & { name: string; run: readonly Line[] },
): ReactNode {
  const { name, run, axes } = props;
  const post = useContext(PostContext)!;
  useLayoutEffect(() => post({ lines: { [name]: run }, axes }));
  return null;
}

type Runs = readonly (readonly Line[])[];

const isSame = ({ runs: a }: { runs: Runs }, { runs: b }: { runs: Runs }): boolean =>
  a.every((lines, i) => lines === b[i] || lines.length + b[i].length === 0);

const withXs = (line: Line): Line & { xs: ArrayLike<number> } => ({
  ...line,
  xs: line.xs ?? Array.from(line.ys, (_, i) => (line.first ?? 0) + i),
});

/** The kept runs, faint, each line with the number of its run. */
export const KeptLines = memo(function KeptLines({ runs }: { runs: Runs }): ReactNode {
  const curves = runs.flatMap((lines, index) =>
    lines.map((line) => ({ ...withXs(line), text: tagOf(index), tone: line.tone ?? 'accent' })),
  );
  if (!curves.length) return null;
  return (
    <g className="plot-kept">
      {curves.map(({ xs, ys, tone, isScattered }, i) =>
        isScattered ? (
          <Scatter key={i} {...{ xs, ys }} tone="faint" />
        ) : (
          <Curve key={i} {...{ xs, ys, tone }} width={1.4} opacity={0.38} />
        ),
      )}
      <CurveNames curves={curves} />
    </g>
  );
}, isSame);
