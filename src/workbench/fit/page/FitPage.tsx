import { type ReactNode, useMemo } from 'react';
import { Boundary } from '../../../ui/Boundary';
import { useWords } from '../../../ui/useWords';
import { FormulaEditor } from '../../custom/FormulaEditor';
import { useTypedSystem } from '../../custom/useTypedSystem';
import { TitleRow } from '../../TitleRow';
import { customCandidate } from '../candidate';
import { findCandidate } from '../candidates';
import { EXAMPLES } from '../examples';
import { DataEntry } from './DataEntry';
import { ExampleButtons, ExampleMenu } from './examples';
import { FitBench } from './FitBench';
import { HowItWorks } from './HowItWorks';
import { ModelChooser } from './ModelChooser';
import { namesOf } from './names';
import { LeftOutList, Origin } from './notes';
import { Preview } from './Preview';
import { Questions } from './Questions';
import { useDataset } from './useDataset';
import { useRequest } from './useRequest';
import { useSetup } from './useSetup';
import './tables.css';

/** Real counts are not fractions of 1, so the first rule offered has a scale. */
const FORMULA_TO_FIT = 'r x (1 − x/K)';

export default function FitPage(): ReactNode {
  const words = useWords();
  const { t } = words;
  const { request, faults, ask } = useRequest();
  const example = EXAMPLES.find(({ id }) => id === request.example);
  const { dataset, fault, isBusy, replace, annotate } = useDataset(example);
  const { f = FORMULA_TO_FIT, kind, scale } = request;
  const reading = useTypedSystem(f, {
    kind: kind === 'flow' ? kind : undefined,
    isForFitting: true,
    reserved: ['f', 'kind', 'lang', 'embed', 'steps', 'tmax'],
  });
  const { system } = reading;
  const candidate = useMemo(
    () => findCandidate(request.model) ?? customCandidate(system),
    [request.model, system],
  );
  const setup = useSetup(dataset, candidate, scale);
  const { table, questions, choice, roles, ready, obstacle, isReading, hold } = setup;
  const alerts = [...faults, fault, obstacle].filter((text) => !!text);
  const isEmpty = !dataset && !isBusy;

  return (
    <div className="fit" aria-busy={isBusy || isReading}>
      <TitleRow
        name={{ pt: 'Ajustar a dados', en: 'Fit to data' }}
        question={{
          pt: 'Há populações reais que façam isto?',
          en: 'Does any real population do this?',
        }}
      >
        <ExampleMenu request={request} ask={ask} />
      </TitleRow>
      <div className="data-row">
        <DataEntry
          dataset={dataset}
          table={table}
          isOwn={!example}
          isReading={isReading}
          onChange={(own) => {
            replace(own);
            if (example) ask({ example: undefined });
          }}
        />
        <div className="data-reading">
          <ModelChooser request={request} ask={ask} />
          {table && choice && roles && (
            <Preview
              key={example?.id ?? dataset!.fileName}
              table={table}
              candidate={candidate}
              roles={roles}
              choice={choice}
              excluded={dataset!.excluded}
              onRoles={(chosen) => annotate(setup.withRoles(chosen))}
              onExclude={(lines) => annotate({ excluded: lines })}
            />
          )}
          {isEmpty && <ExampleButtons ask={ask} />}
        </div>
      </div>
      <div className="data-notes">
        {table && <Origin table={table} fileName={dataset?.fileName} credit={example?.credit} />}
        {alerts.map((text, i) => (
          <p key={i} role="alert" className="alert">
            {t(text)}
          </p>
        ))}
        <Questions
          questions={questions}
          onAnswer={(id, option) => annotate(setup.withAnswer(id, option))}
        />
        {table && (
          <LeftOutList
            table={table}
            items={ready?.leftOut ?? table.leftOut}
            used={ready && choice}
          />
        )}
        {request.model === 'custom' && (
          <FormulaEditor
            text={f}
            reading={reading}
            onChange={(text, chosen = kind) => ask({ f: text, kind: chosen })}
          />
        )}
      </div>
      {isEmpty && <HowItWorks />}
      {ready && table && choice && (
        <Boundary retryOn={ready}>
          <FitBench
            key={candidate.id + candidate.model.formulas.join()}
            table={table}
            choice={choice}
            candidate={candidate}
            prepared={ready}
            names={namesOf(table, choice, candidate, ready.clock, words)}
            isByHand={request.hand === '1'}
            onSpan={(span) => annotate({ span })}
            onRefit={(values) => {
              hold(values);
              ask({ hand: '0' });
            }}
          />
        </Boundary>
      )}
    </div>
  );
}
