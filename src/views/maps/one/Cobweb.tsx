import type { ReactNode } from 'react';
import { graphOf } from '../../../engine/maps/one/graph';
import { isPlain, isState, iterate } from '../../../engine/maps/one/map';
import { boundsOf, evenlySpaced, type Interval } from '../../../engine/numerics/grid';
import { setPicked } from '../../../lab/axes';
import { useIsPaused } from '../../../lab/charts/Now';
import { STABILITY } from '../../../lab/charts/stability';
import { useLab, useMoment } from '../../../lab/context';
import { Chooser } from '../../../lab/controls/Control';
import { Player } from '../../../lab/controls/Player';
import { Panel } from '../../../lab/panel/Panel';
import { both, en, listed, pt } from '../../../language/tags';
import { stepsTaken } from '../../../models/model';
import { isMap } from '../../../models/views';
import { cobwebCorners } from '../../../plots/cobwebCorners';
import { CurveNames, type NamedCurve } from '../../../plots/CurveNames';
import { clamp, isWithin, type Point, useFrame } from '../../../plots/frame';
import { Handle } from '../../../plots/Handle';
import { Label } from '../../../plots/Label';
import { Curve, Dots, Graph, Guide, Marker, type Pen, useValuesAcross } from '../../../plots/marks';
import { Plot } from '../../../plots/Plot';
import { Web } from '../../../plots/Web';
import { usePrefersStillness } from '../../../ui/useMedia';
import { useWords } from '../../../ui/useWords';
import { useAnalysis } from './analysis';
import { letterOf } from './letter';
import { axisFor, extentOf, withEquilibria } from './levels';
import { describeContinuum } from './words';

/** More steps than this would only blacken the picture. */
const MOST_STEPS_DRAWN = 300;

const RULE: Pen = { tone: 'ink', width: 2.2 };

function Steps(): ReactNode {
  const { values } = useAnalysis().orbit;
  const { model } = useLab(isMap);
  const [moment, isPaused] = [useMoment(), useIsPaused()];
  const prefersStillness = usePrefersStillness();
  const last = Math.min(values.length - 1, MOST_STEPS_DRAWN);
  const until = Math.min(
    last,
    moment === undefined ? last : prefersStillness ? Math.floor(2 * moment) / 2 : moment,
  );
  const { xs, ys } = cobwebCorners(values, until);
  const step = Math.floor(until);
  return (
    <>
      <Web xs={xs} ys={ys} />
      {moment !== undefined && <Dots xs={xs.slice(-1)} ys={ys.slice(-1)} width={9} />}
      {isPaused && (
        <Label
          x={xs.at(-1)!}
          y={ys.at(-1)!}
          side="below-right"
          tone="accent"
          text={both`$${letterOf(model, (model.origin ?? 0) + step)}$ = ${values[step]}`}
          isPassing
        />
      )}
    </>
  );
}

/** The graph of f applied `times` times, left open across its jumps and poles. */
function Composed({ times, ...pen }: { times: number } & Pen): ReactNode {
  const { map } = useAnalysis();
  const [bottom, top] = useFrame().y.domain;
  const { xs, ys } = graphOf(map, times, useValuesAcross(), (top - bottom) / 200);
  return (
    <Curve xs={xs} ys={times > 1 ? ys.map((y) => (isState(map, y) ? y : NaN)) : ys} {...pen} />
  );
}

/** The diagonal and the graphs, each named where it is clear of the others. */
export function Graphs(): ReactNode {
  const { map } = useAnalysis();
  const { model, settings } = useLab(isMap);
  const letter = letterOf(model);
  const times = +settings.choices.iterate;
  const { domain } = useFrame().x;
  const composed = (x: number): number => {
    const image = iterate(map, x, times);
    return isState(map, image) ? image : NaN;
  };
  const xs = evenlySpaced(domain, 40);
  const curves: NamedCurve[] = [
    { xs, ys: xs.map((x) => map.f(x)), text: `$y=f(${letter})$`, tone: 'ink' },
    { xs, ys: xs, text: `$y=${letter}$` },
  ];
  if (times > 1) curves.push({ xs, ys: xs.map(composed), text: `$f^${times}$`, tone: 'series-1' });
  return (
    <>
      <Curve xs={domain} ys={domain} tone="muted" width={1.3} />
      {isPlain(map) ? <Graph f={map.f} {...RULE} /> : <Composed times={1} {...RULE} />}
      {times > 1 && <Composed times={times} tone="series-1" width={1.5} />}
      <CurveNames curves={curves} />
    </>
  );
}

function Tangent(): ReactNode {
  const analysis = useAnalysis();
  const { x, y, width } = useFrame();
  const { t, n } = useWords();
  const { equilibria, orbit } = analysis;
  const shown = analysis.map.isSigned
    ? equilibria.filter((point) => isWithin(point.x, x.domain))
    : equilibria;
  const mayEndSooner = shown
    .slice(0, -1)
    .some(({ x, stability }) => stability !== 'unstable' || x === orbit.values.at(-1));
  const [low, high] = boundsOf(orbit.values.subarray(orbit.values.length >> 1));
  const circled = analysis.map.isSigned
    ? shown.findLast(({ x }) => x >= low && x <= high)
    : undefined;
  const point =
    mayEndSooner && analysis.fate.kind === 'equilibrium'
      ? analysis.fate.point
      : (circled ?? shown.at(-1));
  if (!point || !Number.isFinite(point.slope) || !isWithin(point.x, x.domain)) return null;
  // The same length on screen, however steep it is.
  const reach = (0.22 * width) / Math.hypot(x(1) - x(0), y(point.slope) - y(0));
  const xs = [point.x - reach, point.x + reach];
  const ys = xs.map((at) => point.x + point.slope * (at - point.x));
  const text = `${t({ pt: 'declive', en: 'slope' })} ${n(point.slope, 3)}`;
  const [end, ...or] = [0, 1].map((i): Point => [clamp(xs[i], x.domain), clamp(ys[i], y.domain)]);
  return (
    <>
      <Curve xs={xs} ys={ys} tone="series-3" width={1.6} />
      <Label x={end[0]} y={end[1]} or={or} side="above-right" tone="series-3" text={text} isFree />
    </>
  );
}

/** Room beyond the orbit, to see where the graph goes on. */
const BEYOND = 1.12;

/** Both axes: they hold the orbit, the humps of the graph and the equilibria nearby. */
function useDomain(): Interval {
  const { frame } = useLab(isMap).model;
  const { map, orbit, equilibria, tippingPoint = 0 } = useAnalysis();
  const reach = withEquilibria(
    extentOf(orbit.values.subarray(0, MOST_STEPS_DRAWN + 1), [tippingPoint]),
    equilibria.map(({ x }) => x),
  );
  const xs = evenlySpaced(reach, 100);
  const heights = xs.map((x) => map.f(x));
  // Beside a pole the graph also rises and falls, but it is no hump.
  const tallest = isPlain(map) ? Infinity : 3 * (reach[1] - reach[0]);
  const humps = heights.filter(
    (y, i) => y > heights[i - 1] && y >= heights[i + 1] && y > 0 && y < tallest,
  );
  const [low, high] = extentOf(reach, humps);
  return frame && high <= frame
    ? axisFor([low, high], frame)
    : axisFor([BEYOND * low, BEYOND * high]);
}

export function Cobweb(): ReactNode {
  const lab = useLab(isMap);
  const { model, settings } = lab;
  const { map, orbit, equilibria, continua } = useAnalysis();
  const domain = useDomain();
  const { x0 } = settings.numbers;
  const steps = stepsTaken(model, settings);
  const start = (x: number): void => setPicked(lab, { x0: x });
  const crossings = listed([...equilibria.map(({ x }) => x), ...continua.map(describeContinuum)]);
  const graph = (): number[][] => evenlySpaced(domain, 201).map((x) => [x, map.f(x)]);
  return (
    <Panel
      table={() => ({
        columns: ['x', 'f'],
        headings: [`$${letterOf(model)}$`, `$f(${letterOf(model)})$`],
        rows: graph(),
      })}
      tools={
        <>
          <Player
            end={Math.min(orbit.values.length - 1, MOST_STEPS_DRAWN)}
            speed={Math.max(1.5, steps / 30)}
          />
          <Chooser name="tangent" />
          <Chooser name="iterate" />
        </>
      }
      caption={
        steps > MOST_STEPS_DRAWN
          ? {
              pt: pt`Primeiros ${MOST_STEPS_DRAWN} passos.`,
              en: en`First ${MOST_STEPS_DRAWN} steps.`,
            }
          : undefined
      }
    >
      <Plot
        x={{
          domain,
          label: both`${model.axes.population}, $${letterOf(model, 'n')}$`,
          link: 'population',
        }}
        y={{
          domain,
          label: both`${{ pt: 'no passo seguinte', en: 'one step later' }}, $${letterOf(model, 'n+1')}$`,
          link: 'next',
        }}
        isSquare
        follow={map.f}
        onPick={([x]) => start(x)}
        description={{
          pt: pt`Diagrama em teia a partir de ${x0}. O gráfico da regra corta a diagonal em: ${crossings}.`,
          en: en`Cobweb diagram from ${x0}. The graph of the rule meets the diagonal at: ${crossings}.`,
        }}
      >
        {domain[0] < 0 && <Guide x={0} />}
        {domain[0] < 0 && <Guide y={0} />}
        <Steps />
        <Graphs />
        {settings.choices.tangent === '1' && <Tangent />}
        {equilibria.map(({ x, stability }, i) => (
          <Marker key={i} x={x} y={x} fill={STABILITY[stability].fill} />
        ))}
        <Handle
          x={x0}
          y={0}
          moves="x"
          isOpen
          label={{ pt: 'Início da teia', en: 'Start of the cobweb' }}
          onMove={([x]) => start(x)}
        />
      </Plot>
    </Panel>
  );
}
