import type { ReactNode } from 'react';
import { nameToTex } from '../../../engine/formula/symbols';
import type { Interval } from '../../../engine/numerics/grid';
import type { Line, LinePlotProps } from '../../../lab/charts/LinePlot';
import { TimeChart } from '../../../lab/charts/TimeChart';
import { useLab } from '../../../lab/context';
import { Panel } from '../../../lab/panel/Panel';
import { both, en, pt, tuple } from '../../../language/tags';
import { givenStarts, startField, startsOf } from '../../../models/flow';
import { isFlow } from '../../../models/views';
import type { Pen } from '../../../plots/marks';
import { Button } from '../../../ui/Button';
import { series as seriesTone } from '../../../ui/tone';
import { useWords } from '../../../ui/useWords';
import { useFlow, useRuns } from './analysis';
import { nameOf, noticeOf, variableAxis, variableTone } from './names';
import { type Run, valueAt } from './runs';
import { tableOfRuns } from './tables';

export const comparedTone = (index: number): Pen['tone'] => seriesTone([2, 3, 4, 5, 6, 7][index]);

interface SeriesProps extends Pick<LinePlotProps, 'levels' | 'children'> {
  tools?: ReactNode;
}

export function Series({ tools, levels = [], children }: SeriesProps): ReactNode {
  const { model, settings, change } = useLab(isFlow);
  const { n } = useWords();
  const { flow } = useFlow();
  const { main, others, compared, box, job } = useRuns();
  const all = model.variables.map((_, i) => i);
  const chosen = Math.max(
    0,
    model.variables.findIndex(({ name }) => name === settings.choices.shown),
  );
  // Several values of a parameter are compared on one variable only.
  const shown = compared.length ? [chosen] : all;
  const { sweep } = settings.choices;
  const valueName = (value: number): string => `$${nameToTex(sweep)}$ = ${n(value)}`;
  const isAlone = all.length === 1;
  const toneFor = (variable: number): Pen['tone'] => (isAlone ? 'accent' : variableTone(variable));
  const lines = shown.flatMap((variable): Line[] => {
    const tone = toneFor(variable);
    const lineOf = ({ times, values }: Run, more: Partial<Line>): Line => ({
      xs: times,
      ys: values[variable],
      tone,
      isPlayed: true,
      ...more,
    });
    if (!compared.length) {
      const label = isAlone ? undefined : nameOf(model, variable);
      return [
        lineOf(main, { label }),
        ...others.map((run) => lineOf(run, { width: 1, opacity: 0.4 })),
      ];
    }
    return [
      lineOf(main, { label: valueName(settings.numbers[sweep]) }),
      ...compared.map((run, k) =>
        lineOf(run, {
          label: valueName(settings.lists.compare[k]),
          tone: comparedTone(k),
          width: 1.3,
        }),
      ),
    ];
  });
  const [given, [start]] = [givenStarts(model, settings), startsOf(model, settings)];
  // A handle sets a field, so a line that begins elsewhere has none.
  const starts = shown
    .filter((i) => start[i] === given[0][i])
    .map((i) => {
      const variable = model.variables[i];
      return { field: startField(variable), name: variable.label, tone: toneFor(i) };
    });
  const domain: Interval = [
    Math.min(...shown.map((i) => box[i][0])),
    Math.max(...shown.map((i) => box[i][1])),
  ];
  const level = flow.signed ? { pt: 'valor', en: 'value' } : { pt: 'população', en: 'population' };
  const [first, last] = [main.values.map(([value]) => value), main.last].map(tuple);
  const runs = [main, ...others, ...compared];
  return (
    <Panel
      table={() =>
        tableOfRuns(
          model,
          runs,
          compared.map((_, k) => ({ [sweep]: settings.lists.compare[k] })),
          given,
        )
      }
      jobs={[job]}
      tools={
        compared.length > 0 ? (
          <Button
            label={{ pt: 'Deixar de comparar', en: 'Stop comparing' }}
            onClick={() => change({ compare: [] })}
          />
        ) : (
          tools
        )
      }
      notice={job.isBusy ? undefined : noticeOf(model, runs)}
    >
      <TimeChart
        time={{ until: settings.numbers.tmax, label: both`${model.time}, $t$` }}
        y={
          shown.length > 1
            ? { domain, label: level, link: 'level' }
            : variableAxis(model, chosen, domain)
        }
        {...{ lines, starts }}
        run={lines.filter(({ xs }) => xs === main.times)}
        levels={flow.signed ? [{ y: 0, tone: 'faint' }, ...levels] : levels}
        follow={(time) => valueAt(main, chosen, time)}
        probe={([time]) =>
          Object.fromEntries(all.map((i) => [`variable ${i}`, valueAt(main, i, time)]))
        }
        description={{
          pt: pt`A evolução até ao instante ${main.end}: começa em ${first} e acaba em ${last}.`,
          en: en`The course up to time ${main.end}: it starts at ${first} and ends at ${last}.`,
        }}
      >
        {children}
      </TimeChart>
    </Panel>
  );
}
