import { memo, type ReactNode, useCallback, useMemo } from 'react';
import type { Sweep } from '../../../engine/maps/one/sweep';
import { cellCentres } from '../../../engine/numerics/grid';
import { type Painter, Raster } from '../../../plots/canvases';
import { useFrame } from '../../../plots/frame';
import { Label } from '../../../plots/Label';
import { Area, Curve, Guide } from '../../../plots/marks';
import { widthOf } from '../../../plots/RichText';
import { useWords } from '../../../ui/useWords';
/** The sweep's cells, each as dark as its share of the visits in its column. */
export function Density({ sweep }: { sweep: Sweep }): ReactNode {
  const paint = useCallback<Painter>(
    (pixels, palette) => {
      const { columns, rows, visits } = sweep;
      const [red, green, blue] = palette('ink');
      const words = new Uint32Array(pixels.buffer);
      const ink = red | (green << 8) | (blue << 16);
      for (let column = 0; column < columns; column++) {
        const cells = visits.subarray(column * rows, (column + 1) * rows);
        let [total, visited] = [0, 0];
        for (let row = 0; row < rows; row++) {
          total += cells[row];
          if (cells[row]) visited++;
        }
        // A cycle has few cells: it is drawn solid, and thicker so that it reads as a line.
        const isLine = visited <= 16 && total >= 8 * visited;
        const scale = (0.3 * visited) / total;
        for (let row = 0; row < rows; row++) {
          if (!cells[row]) continue;
          const at = (rows - 1 - row) * columns + column;
          words[at] = ink | ((isLine ? 255 : Math.min(255, 20 + 255 * scale * cells[row])) << 24);
          if (isLine && row < rows - 1) words[at - columns] = words[at];
        }
      }
    },
    [sweep],
  );
  return (
    <Raster
      x={sweep.range}
      y={sweep.levels}
      columns={sweep.columns}
      rows={sweep.rows}
      paint={paint}
      smooth
    />
  );
}

const isEmpty = ({ visits, rows }: Sweep, column: number): boolean =>
  !visits.subarray(column * rows, (column + 1) * rows).some(Boolean);

/** Says why a wide stretch at either end of the whole diagram is blank. */
export const Blanks = memo(function Blanks({ sweep }: { sweep: Sweep }): ReactNode {
  const { columns, range, levels, exponents } = sweep;
  const values = cellCentres(range, columns);
  const first = values.findIndex((_, column) => !isEmpty(sweep, column));
  const last = values.findLastIndex((_, column) => !isEmpty(sweep, column));
  const stretches =
    first < 0
      ? [[0, columns]]
      : [
          [0, first],
          [last + 1, columns],
        ];
  return stretches.map(([from, to], i) => {
    if (to - from < columns / 5) return null;
    const middle = (from + to) >> 1;
    const text = Number.isNaN(exponents[middle])
      ? { pt: 'a curva acaba', en: 'the curve ends' }
      : { pt: 'sai do gráfico', en: 'off the plot' };
    return (
      <Label key={i} x={values[middle]} y={(levels[0] + levels[1]) / 2} side="centre" text={text} />
    );
  });
});

export const LOWEST_EXPONENT = -1;

/** The Lyapunov exponent, shaded where it is positive. */
export function Exponents({ sweep, isWhole }: { sweep: Sweep; isWhole: boolean }): ReactNode {
  const { t } = useWords();
  const { x, y, em } = useFrame();
  const name = t({ pt: 'expoente de Lyapunov', en: 'Lyapunov exponent' });
  const curves = useMemo(() => {
    const xs = cellCentres(sweep.range, sweep.columns);
    const ys = sweep.exponents.map((exponent) => Math.max(exponent, 2 * LOWEST_EXPONENT));
    // A population that runs away also has a positive exponent, but that is not chaos.
    const chaos = ys.map((exponent, column) =>
      exponent > 0 && !(isWhole && isEmpty(sweep, column)) ? exponent : 0,
    );
    return (
      <>
        <Area xs={xs} ys={chaos} tone="series-1" opacity={0.45} />
        <Curve xs={xs} ys={ys} tone="ink" width={1} />
      </>
    );
  }, [sweep, isWhole]);
  return (
    <>
      {/* The cursor passes behind the name; the curve stays whole. */}
      <rect x={2} y={-1} width={(widthOf(name) + 0.7) * em} height={1.2 * em} fill="var(--paper)" />
      <Guide y={0} tone="muted" />
      {curves}
      <Label x={x.domain[0]} y={y.domain[1]} side="right" text={name} />
    </>
  );
}
