import { Fragment, type ReactNode, useMemo } from 'react';
import { assess } from '../../../engine/fit/predict';
import { NameOnLine } from '../../../lab/charts/NameOnLine';
import { useLab } from '../../../lab/context';
import { Panel } from '../../../lab/panel/Panel';
import type { PanelView } from '../../../lab/view';
import { isWithin } from '../../../plots/frame';
import { Legend } from '../../../plots/Legend';
import { Curve } from '../../../plots/marks';
import { Observations, ResidualPlot } from '../../../plots/observations';
import { Plot } from '../../../plots/Plot';
import type { Axis } from '../../../plots/scale';
import { SpanPicker } from '../../../plots/SpanPicker';
import { useRoom } from '../../../ui/room';
import type { Table } from '../../../ui/table';
import { series } from '../../../ui/tone';
import { useWords, type Words } from '../../../ui/useWords';
import { writeTime } from '../../data/clock';
import type { Span } from '../choice';
import { type Fitting, useFitting } from './context';
import { curvesOf, drawnOf, isByLine, placesOf, spanOf } from './drawn';
import { Subject } from './Subject';

/** A dollar in a heading must not open a formula. */
const asLabel = (heading: string): string => heading.replaceAll('$', '＄');

const isInTime = ({ candidate }: Fitting): boolean => candidate.method === 'trajectory';

function horizontal({ candidate, names }: Fitting, xs: readonly number[], { t }: Words): Axis {
  if (isByLine(candidate))
    return { domain: spanOf(xs), label: t({ pt: 'linha', en: 'line' }), link: 'data' };
  const domain = spanOf(xs, candidate.method === 'pairs' ? [0] : []);
  return { domain, label: asLabel(names.across), link: 'data' };
}

function useTable(): () => Table {
  const fitting = useFitting();
  const { prepared, names } = fitting;
  const { numbers } = useLab().settings;
  return () => {
    const { predicted, residuals } = assess(prepared.problem, numbers);
    const xs = placesOf(fitting.candidate, prepared);
    return {
      columns: ['line', 'series', 'input', 'observed', 'predicted', 'residual'],
      headings: [
        { pt: 'linha', en: 'line' },
        { pt: 'série', en: 'series' },
        { pt: 'abcissa', en: 'horizontal axis' },
        { pt: 'observado', en: 'observed' },
        { pt: 'modelo', en: 'model' },
        { pt: 'resíduo', en: 'residual' },
      ],
      digits: [undefined, undefined, undefined, undefined, 8, 8],
      rows: prepared.problem.observed.flatMap((column, i) =>
        column.map((observed, k) => [
          prepared.lines[k],
          names.series[i],
          xs[k],
          observed,
          predicted[i][k],
          residuals[i][k],
        ]),
      ),
    };
  };
}

/** Adding the origin back to a time can change its last digit, which must not drop an end row. */
function widened([from, to]: Span): Span {
  const slack = 1e-13 * Math.max(Math.abs(from), Math.abs(to), to - from);
  return [from % 1 ? from - slack : from, to % 1 ? to + slack : to];
}

const ENDS = [
  { pt: 'Início do intervalo a ajustar', en: 'Start of the span to fit' },
  { pt: 'Fim do intervalo a ajustar', en: 'End of the span to fit' },
] as const;

/** Chooses the stretch of time to fit, and shows the points outside it, faded. */
function TimeSpan(): ReactNode {
  const { candidate, whole, span, onSpan } = useFitting();
  const { language } = useWords();
  const stops = useMemo(() => [...new Set(placesOf(candidate, whole))], [candidate, whole]);
  const outside = useMemo(() => {
    if (!span) return [];
    const { xs, problem } = drawnOf(candidate, whole);
    const isOut = (_: number, k: number): boolean => !isWithin(xs[k], span);
    return problem.observed.map((ys) => ({ xs: xs.filter(isOut), ys: ys.filter(isOut) }));
  }, [candidate, whole, span]);
  return (
    <>
      {outside.map((points, i) => (
        <Observations key={i} {...points} tone="faint" />
      ))}
      {stops.length > 2 && (
        <SpanPicker
          {...{ stops, span }}
          labels={ENDS}
          link="data"
          write={(time) => writeTime(whole.clock, time, language)}
          onSpan={(chosen) => onSpan(chosen && widened(chosen))}
        />
      )}
    </>
  );
}

function FittedCurve(): ReactNode {
  const fitting = useFitting();
  const { candidate, prepared, whole, span, names, result, job } = fitting;
  const { numbers } = useLab().settings;
  const words = useWords();
  const { t, n } = words;
  const room = useRoom();
  const { xs, problem } = drawnOf(candidate, prepared);
  const all = drawnOf(candidate, isInTime(fitting) ? whole : prepared);
  const axis = horizontal(fitting, all.xs, words);
  // Beyond a chosen span the curve claims nothing.
  const reach = span && isInTime(fitting) ? ([xs[0], xs.at(-1) ?? 0] as const) : axis.domain;
  const own = curvesOf(candidate, prepared, numbers, reach);
  const fit = result?.status === 'failed' ? undefined : result;
  const isMoved = fit && Object.keys(numbers).some((name) => numbers[name] !== fit.values[name]);
  const best = isMoved ? curvesOf(candidate, prepared, fit.values, reach) : undefined;
  const { observed } = problem;
  const isSingle = observed.length === 1;
  const shown = [...observed.keys()].filter((i) => observed[i].some(Number.isFinite));
  const lines = shown.map((i) => ({
    xs: own.xs,
    ys: own.columns[i],
    tone: series(i),
    label: isSingle ? undefined : candidate.series[i],
  }));
  const [drawn, rows] = [n(xs.length, 9), n(prepared.lines.length, 9)];
  const hint = { pt: 'Arrasta para ajustar só uma parte', en: 'Drag across to fit only a part' };
  return (
    <Panel
      table={useTable()}
      jobs={[job]}
      tools={isInTime(fitting) && <span className="fit-hint">{t(hint)}</span>}
    >
      {room === 'wide' && <Subject />}
      <Plot
        x={axis}
        y={{
          domain: spanOf([0], ...all.problem.observed),
          link: 'data up',
          label:
            shown.length === 1
              ? asLabel(names.series[shown[0]])
              : t({ pt: 'população', en: 'population' }),
        }}
        description={t({
          pt: `Os dados e a curva do modelo. ${prepared.sentence.pt}`,
          en: `The data and the model’s curve. ${prepared.sentence.en}`,
        })}
      >
        {isInTime(fitting) && <TimeSpan />}
        {best &&
          shown.map((i) => (
            <Curve key={i} xs={best.xs} ys={best.columns[i]} tone="faint" dash="dashed" />
          ))}
        {lines.map((line, k) => (
          <Fragment key={k}>
            <Curve xs={line.xs} ys={line.ys} tone={line.tone} />
            <NameOnLine line={line} rest={lines.filter((other) => other !== line)} />
          </Fragment>
        ))}
        {shown.map((i) => (
          <Observations key={i} xs={xs} ys={observed[i]} tone={isSingle ? 'ink' : series(i)} />
        ))}
      </Plot>
      <Legend
        items={[
          best && {
            label: { pt: 'o melhor ajuste', en: 'the best fit' },
            tone: 'faint',
            shape: 'dashed',
          },
          span &&
            isInTime(fitting) && {
              label: { pt: 'fora do ajuste', en: 'not fitted' },
              tone: 'faint',
              shape: 'dot',
            },
          drawn !== rows && {
            label: {
              pt: `amostra de ${drawn} pontos; o ajuste usa os ${rows}`,
              en: `a sample of ${drawn}; the fit uses all ${rows}`,
            },
            tone: 'ink',
            shape: 'dot',
          },
        ]}
      />
    </Panel>
  );
}

function Residuals(): ReactNode {
  const fitting = useFitting();
  const words = useWords();
  const { xs, problem } = drawnOf(fitting.candidate, fitting.prepared);
  const { residuals } = assess(problem, useLab().settings.numbers);
  const label =
    problem.scale === 'logs'
      ? { pt: 'ln(observado / modelo)', en: 'ln(observed / model)' }
      : { pt: 'observado − modelo', en: 'observed − model' };
  return (
    <Panel table={useTable()} jobs={[fitting.job]}>
      <ResidualPlot
        x={horizontal(fitting, xs, words)}
        xs={xs}
        residuals={residuals}
        label={words.t(label)}
      />
    </Panel>
  );
}

export const curve: PanelView = {
  title: { pt: 'Dados e modelo', en: 'Data and model' },
  View: FittedCurve,
};
export const residuals: PanelView = { title: { pt: 'Resíduos', en: 'Residuals' }, View: Residuals };
