import type { ReactNode } from 'react';
import type { Comparison } from '../../engine/driven/comparison';
import { nameToTex } from '../../engine/formula/symbols';
import { boundsOf, type Interval } from '../../engine/numerics/grid';
import { findNumberField } from '../../lab/axes';
import type { Line } from '../../lab/charts/LinePlot';
import { TimeChart } from '../../lab/charts/TimeChart';
import { useLab } from '../../lab/context';
import { Chooser, Control } from '../../lab/controls/Control';
import { DIGITS } from '../../lab/panel/digits';
import { Panel } from '../../lab/panel/Panel';
import { TablePanel } from '../../lab/panel/TablePanel';
import type { PanelView } from '../../lab/view';
import { en, pt } from '../../language/tags';
import { EULER_STEP, EULER_VARIABLE, isTimed } from '../../models/driven';
import type { Settings } from '../../models/fields';
import { Legend } from '../../plots/Legend';
import type { Table } from '../../ui/table';
import { series } from '../../ui/tone';
import { useComparison } from './analysis';
import { domainFor, extentOf, timeAxis } from './axes';
import { eulerNotice } from './eulerWords';
import { type Named, namesOf, symbolOf, termTex } from './names';

const TONE = series(3);
/** The axis follows the steps this many times as far as the solution goes, and no further. */
const REACH = 2.5;
const MOST_ROWS = 101;
const SOLUTION = { pt: 'solução', en: 'solution' };

const chosenOf = (model: Named, { choices }: Settings): number =>
  Math.max(0, namesOf(model).indexOf(choices[EULER_VARIABLE]));

function tableOf(model: Named, variable: number, found?: Comparison): Table {
  const [names, { clock }] = [namesOf(model), model.equation];
  const rows = found?.states.map((state, n) => {
    const [slope, truth] = [found.slopes[n][variable], found.truths[n]?.[variable]];
    const error = state[variable] - truth;
    // Where Euler is exact, what is left is the error of the solution itself.
    const isDust = Math.abs(error) <= 10 ** -DIGITS.orbit * Math.abs(truth);
    const known = [slope, truth, isDust ? 0 : error].map((x) => (Number.isFinite(x) ? x : ''));
    return [n, found.times[n], ...state, ...known];
  });
  const of = names.length > 1 ? ` ${symbolOf(model, variable)}` : '';
  return {
    columns: ['step', clock, ...names, 'slope', 'solution', 'error'],
    headings: [
      '$n$',
      ...[clock, ...names].map((name) => `$${termTex(name, 'n')}$`),
      { pt: `declive${of && ` de${of}`}`, en: `slope${of && ` of${of}`}` },
      SOLUTION,
      { pt: 'erro', en: 'error' },
    ],
    digits: [undefined, 12, ...names.map(() => undefined), undefined, DIGITS.orbit, 5],
    rows: rows ?? [],
  };
}

function Steps({ found, until }: { found: Comparison; until: number }): ReactNode {
  const { model, settings } = useLab(isTimed);
  const variable = chosenOf(model, settings);
  const { solution, times, states } = found;
  const ys = states.map((state) => state[variable]);
  const steps: Line = { xs: times, ys, tone: TONE, width: 1.3, dots: 5 };
  const truth: Line = { xs: solution.times, ys: solution.values[variable] };
  const domain = domainOf(found, variable);
  const [euler, last] = [ys[ys.length - 1], truth.ys[truth.ys.length - 1]];
  return (
    <TimeChart
      time={timeAxis(model.equation, until)}
      y={{ domain, label: symbolOf(model, variable) }}
      lines={[steps, truth]}
      run={[steps]}
      levels={domain[0] < 0 ? [{ y: 0, tone: 'faint' }] : []}
      description={{
        pt: pt`Os passos de Euler acabam em ${euler}, e a solução em ${last}.`,
        en: en`Euler’s steps end at ${euler}, and the solution at ${last}.`,
      }}
    />
  );
}

const stepsExtent = ({ states }: Comparison, variable: number): Interval =>
  boundsOf(states.map((state) => state[variable]));

function domainOf(found: Comparison, variable: number): Interval {
  const extent = extentOf(found.solution, variable);
  const reach = REACH * Math.max(...extent.map(Math.abs)) || Infinity;
  const [low, high] = stepsExtent(found, variable);
  return domainFor(extent, [Math.max(low, -reach), Math.min(high, reach)]);
}

function EulerPlot(): ReactNode {
  const { model, settings } = useLab(isTimed);
  const job = useComparison();
  const { result, answered } = job;
  const variable = chosenOf(model, settings);
  const [from, to] = result ? domainOf(result, variable) : [0, 0];
  const isOffPlot = result && stepsExtent(result, variable).some((end) => end < from || end > to);
  return (
    <Panel
      table={() => tableOf(model, variable, result)}
      jobs={[job]}
      tools={namesOf(model).length > 1 && <Chooser name={EULER_VARIABLE} />}
      notice={result && eulerNotice(model, answered!, result, isOffPlot)}
    >
      {result ? <Steps found={result} until={answered!.problem.until} /> : <div className="plot" />}
      <Legend
        items={[
          { label: SOLUTION, shape: 'line' },
          { label: { pt: 'passos de Euler', en: 'Euler’s steps' }, tone: TONE, shape: 'joined' },
        ]}
      />
      <div className="controls">
        <Control name={EULER_STEP} />
      </div>
    </Panel>
  );
}

function EulerTable(): ReactNode {
  const lab = useLab(isTimed);
  const { model, settings } = lab;
  const job = useComparison();
  const variable = chosenOf(model, settings);
  const [now, next] = ['n', 'n+1'].map((index) => termTex(namesOf(model)[variable], index));
  const h = nameToTex(findNumberField(lab, EULER_STEP).symbol!);
  return (
    <TablePanel
      table={tableOf(model, variable, job.result)}
      jobs={[job]}
      most={MOST_ROWS}
      digits={5}
      isCompact
      caption={{
        pt: `Cada passo segue a tangente: $${next}=${now}+${h}\\times\\text{declive}$. O erro é $${now}$ menos a solução, que é calculada por um método muito mais fino.`,
        en: `Each step follows the tangent: $${next}=${now}+${h}\\times\\text{slope}$. The error is $${now}$ minus the solution, which is computed by a far finer method.`,
      }}
    />
  );
}

export const eulerPanels = {
  euler: { title: { pt: 'Método de Euler', en: 'Euler’s method' }, View: EulerPlot },
  'euler-table': {
    title: { pt: 'Euler, passo a passo', en: 'Euler, step by step' },
    View: EulerTable,
  },
} satisfies Record<string, PanelView>;
