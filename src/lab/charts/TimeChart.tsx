import { min } from 'd3-array';
import { type ReactNode, useContext } from 'react';
import { boundsOf } from '../../engine/numerics/grid';
import { both } from '../../language/tags';
import type { Text } from '../../language/text';
import { Handle } from '../../plots/Handle';
import { Label } from '../../plots/Label';
import type { Pen } from '../../plots/marks';
import { type Axis, largestOf, logDomain, topFor } from '../../plots/scale';
import { useWords } from '../../ui/useWords';
import { findNumberField, setPicked } from '../axes';
import { useLab } from '../context';
import { PostContext } from '../kept/board';
import { KeptLines, Posted } from '../kept/KeptLines';
import { useKeptLines } from '../kept/useKeptLines';
import { SlotContext } from '../panel/Slot';
import { type Line, LinePlot, type LinePlotProps } from './LinePlot';
import { Now } from './Now';

export const OVER_TIME: Text = { pt: 'Ao longo do tempo', en: 'Over time' };

/** A field that holds the start of a line. `name` tells it from the others. */
interface Start extends Pick<Pen, 'tone'> {
  field: string;
  name?: Text | string;
}

/** An axis from the model's origin, or `from`, to `until`. Lines without `xs` count from there too. */
export type Time = Omit<Axis, 'domain'> & { from?: number; until: number };

interface TimeChartProps extends Omit<LinePlotProps, 'x'> {
  time: Time;
  /** Each gets a handle. Where two overlap, the earlier is the one caught. */
  starts?: readonly Start[];
  /** What can be kept, heard and read at a moment, where that is not just its `lines`. */
  run?: readonly Line[];
}

function StartHandle({ field, name, tone }: Start): ReactNode {
  const lab = useLab();
  const { t } = useWords();
  const label = t({ pt: 'Início da curva', en: 'Start of the curve' });
  return (
    <Handle
      x={lab.model.origin ?? 0}
      y={lab.settings.numbers[field]}
      moves="y"
      isOpen
      step={findNumberField(lab, field).domain.integer ? 1 : 0}
      tone={tone}
      label={name ? both`${label}: ${name}` : label}
      onMove={([, y]) => setPicked(lab, { [field]: y })}
    />
  );
}

const OFF_THE_SCALE: Text = {
  pt: 'zero ou menos fica fora desta escala',
  en: 'zero or less is off this scale',
};
const BELOW_THE_SCALE: Text = { pt: 'continua abaixo do eixo', en: 'carries on below the axis' };

/** The vertical axis on the chosen scale, and wide enough for the kept runs. */
function heightOf(
  y: Axis,
  isLog: boolean,
  lists: readonly ArrayLike<number>[],
  kept: readonly ArrayLike<number>[],
): Axis {
  const [from, to] = y.domain;
  const top = Math.max(to, largestOf(...kept) && topFor(largestOf(...kept)));
  if (isLog && y.log) {
    const [least] = kept.length ? logDomain(top, ...kept) : y.domain;
    return { ...y, domain: [Math.min(from, least), top] };
  }
  if (isLog) return { ...y, log: true, integer: false, domain: logDomain(top, ...lists, ...kept) };
  if (y.log) return { ...y, log: false, domain: [0, topFor(largestOf(...lists, ...kept))] };
  const depth = from < 0 ? largestOf(...kept.map((ys) => Array.from(ys, (value) => -value))) : 0;
  return { ...y, domain: [Math.min(from, depth ? -topFor(depth) : from), top] };
}

function SeenTimeChart(props: TimeChartProps & { name: string; run: readonly Line[] }): ReactNode {
  const { time, starts = [], name, run, behind, children, ...plot } = props;
  const { model, settings } = useLab();
  const { from = model.origin ?? 0, until, ...axis } = time;
  const panel = useContext(SlotContext)?.panel ?? '';
  const chosen = settings.scales?.[panel];
  const isLog = chosen && run.length ? chosen === 'log' : !!plot.y.log;
  const kept = useKeptLines(name, run, { isLog, until });
  const lists = [...(plot.lines ?? []), ...run].map(({ ys }) => ys);
  const keptLists = kept.flat().map(({ ys }) => ys);
  const y = heightOf(plot.y, isLog, lists, keptLists);
  const least = isLog && !plot.y.log ? min(lists, (ys) => boundsOf(ys)[0])! : Infinity;
  return (
    <LinePlot
      {...plot}
      x={{ domain: [from, until], live: true, link: 'time', ...axis }}
      y={y}
      behind={
        <>
          {behind}
          <KeptLines runs={kept} />
        </>
      }
    >
      {children}
      {least < y.domain[0] && (
        <Label
          x={until}
          y={y.domain[0]}
          side="above-left"
          text={least > 0 ? BELOW_THE_SCALE : OFF_THE_SCALE}
        />
      )}
      <Now lines={run} isInSteps={!!axis.integer} />
      {starts.map((start) => <StartHandle key={start.field} {...start} />).reverse()}
    </LinePlot>
  );
}

/** Every plot against time. They share the instant under the pointer, unless `time` has its own link. */
export function TimeChart(props: TimeChartProps): ReactNode {
  const { origin } = useLab().model;
  const [lines, run = lines ?? []] = [props.lines, props.run].map((some) =>
    origin ? some?.map((line) => ({ first: origin, ...line })) : some,
  );
  const own = { name: both`${props.y.label}`.en, run };
  if (useContext(PostContext)) {
    const { from = origin ?? 0, until, ...axis } = props.time;
    const x: Axis = { domain: [from, until], ...axis };
    return <Posted {...own} axes={{ [own.name]: { x, y: props.y } }} />;
  }
  return <SeenTimeChart {...props} {...own} lines={lines} />;
}
