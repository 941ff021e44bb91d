import type { ReactNode } from 'react';
import { observations } from '../../../engine/fit/problem';
import { nameToTex } from '../../../engine/formula/symbols';
import { useLab } from '../../../lab/context';
import { Equations } from '../../../lab/Equations';
import type { Finding } from '../../../lab/finding';
import type { Numbers } from '../../../lab/Results';
import type { ViewFor } from '../../../lab/view';
import { writeCsv } from '../../../language/csv';
import { Button } from '../../../ui/Button';
import { download } from '../../../ui/download';
import { useWords } from '../../../ui/useWords';
import { labLink } from '../labLink';
import { resultRows } from '../results';
import { useAssessment, useFitting } from './context';
import { curve, residuals } from './Curves';
import { findingOf } from './finding';
import { comparison, estimates } from './Tables';

function Rule(): ReactNode {
  const { method, model } = useFitting().candidate;
  const isStepwise = method === 'pairs' || model.kind === 'map';
  const symbol = (name: string, step: string): string =>
    isStepwise ? `{${nameToTex(name)}}_{${step}}` : nameToTex(name);
  const lines = model.formulas.map((formula, i) => {
    const name = model.variables[i];
    return {
      formula,
      left: isStepwise
        ? symbol(name, 'n+1')
        : model.kind === 'flow'
          ? `{${nameToTex(name)}}'`
          : 'x(t)',
    };
  });
  return (
    <Equations
      lines={lines}
      symbols={Object.fromEntries(model.variables.map((name) => [name, symbol(name, 'n')]))}
    />
  );
}

function useVerdict(): Finding {
  const fitting = useFitting();
  return { ...findingOf(fitting, useAssessment().sse), isBusy: fitting.job.isBusy };
}

/** What can be done next. */
function Actions({ children }: { children: ReactNode }): ReactNode {
  const { candidate, prepared, names, result, job, refit } = useFitting();
  const { numbers } = useLab().settings;
  const { t, language } = useWords();
  const fit = result?.status === 'failed' ? undefined : result;
  const isAtFit =
    fit && Object.entries(fit.values).every(([name, value]) => numbers[name] === value);
  const save = (): void =>
    download(
      `hidra-fit-${candidate.id}.csv`,
      new Blob([writeCsv(resultRows(candidate, prepared, fit!, names.series), language)], {
        type: 'text/csv',
      }),
    );
  return (
    <>
      {children}
      <div className="buttons fit-actions">
        {!isAtFit && !job.isBusy && (
          <Button
            isPrimary
            label={{ pt: 'Deixar o computador tentar', en: 'Let the computer try' }}
            onClick={() => refit()}
          />
        )}
        <a className="button" href={labLink(candidate, prepared, numbers)}>
          {t({ pt: 'Abrir no laboratório', en: 'Open in the lab' })}
        </a>
        {fit && <Button label={{ pt: 'Resultados (CSV)', en: 'Results (CSV)' }} onClick={save} />}
      </div>
    </>
  );
}

function useNumbers(): Numbers {
  const { prepared, result, conclusion } = useFitting();
  const { sse } = useAssessment();
  const fit = result?.status === 'failed' ? undefined : result;
  const results = [
    ...(conclusion?.results ?? []),
    {
      label: { pt: 'Observações usadas', en: 'Observations used' },
      value: fit?.count ?? observations(prepared.problem).length,
    },
    {
      label: { pt: 'Tempo que conta como zero', en: 'Time that counts as zero' },
      value: prepared.step ? undefined : prepared.origin,
    },
    { label: { pt: 'Duração de um passo', en: 'Length of one step' }, value: prepared.step },
    {
      label: { pt: 'Soma dos quadrados, nos cursores', en: 'Sum of squares, at the sliders' },
      value: sse,
    },
    {
      label: {
        pt: 'Soma dos quadrados, no melhor ajuste',
        en: 'Sum of squares, at the best fit',
      },
      value: fit?.sse,
    },
    { label: 'AICc', value: fit?.aicc },
  ];
  return { results };
}

export const fitView: ViewFor<'fit'> = {
  Rule,
  useVerdict,
  AroundVerdict: Actions,
  useNumbers,
  panels: { curve, residuals, estimates, comparison },
};
