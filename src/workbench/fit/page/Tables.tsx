import type { ReactNode } from 'react';
import { nameToTex, nameToText } from '../../../engine/formula/symbols';
import { toneOf, useLab } from '../../../lab/context';
import { Panel } from '../../../lab/panel/Panel';
import { PanelTable } from '../../../lab/panel/TablePanel';
import type { PanelView } from '../../../lab/view';
import type { Text } from '../../../language/text';
import { type Table, type Word, wordOf } from '../../../ui/table';
import { inTone, Tex } from '../../../ui/Tex';
import { useWords } from '../../../ui/useWords';
import { findCandidate } from '../candidates';
import { knownTo, writeKnown } from '../precision';
import { unitOf } from '../units';
import { describeComparison, STATES } from '../verdicts';
import { useFitting } from './context';
import { Form } from './Form';

const ESTIMATES = { pt: 'Parâmetros', en: 'Parameters' };
const COMPARISON = { pt: 'Comparar modelos', en: 'Compare models' };

const NOT_YET = {
  pt: 'Aparece quando o computador tiver um ajuste.',
  en: 'This appears once the computer has a fit.',
};

/** An estimate, to the digits that its error allows, and in full for a program. */
function Measured({ value, error }: { value: number; error?: number }): ReactNode {
  const { language, n } = useWords();
  if (Number.isNaN(value)) return '–';
  const shown = error ? writeKnown(knownTo(value, error), language) : n(value, 6);
  return <data value={String(value)}>{shown}</data>;
}

function Estimates(): ReactNode {
  const { model } = useLab();
  const { t } = useWords();
  const { candidate, prepared, result, job, refit } = useFitting();
  const estimates = result && result.status !== 'failed' ? result.estimates : [];
  const held = Object.keys(prepared.problem.fixed ?? {});
  const table = (): Table => ({
    columns: ['parameter', 'value', 'standard_error', 'state'],
    headings: [...headings.slice(0, 3), { pt: 'estado', en: 'state' }],
    digits: [undefined, 8, 4],
    // The sliders may have been moved since the fit.
    valuesAt: () => Object.fromEntries(estimates.map(({ name, value }) => [name, value])),
    rows: estimates.map(({ name, value, standardError, state }) => [
      name,
      value,
      standardError,
      wordOf(state, { ...STATES, fitted: { pt: 'ajustado', en: 'fitted' } }),
    ]),
  });
  const headings = [
    { pt: 'nome', en: 'name' },
    { pt: 'melhor valor', en: 'best value' },
    { pt: 'erro-padrão', en: 'standard error' },
    { pt: 'fixar', en: 'hold' },
  ];
  return (
    <Panel table={table} jobs={[job]}>
      <div className="data-table estimates" role="group" tabIndex={0} aria-label={t(ESTIMATES)}>
        <table>
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading.en} scope="col">
                  {t(heading)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {candidate.model.parameters.map((parameter) => {
              const { name } = parameter;
              const unit = unitOf(parameter, prepared.clock);
              const {
                value = NaN,
                standardError,
                state,
              } = estimates.find((each) => each.name === name) ?? {};
              return (
                <tr key={name} data-name={name}>
                  <td>
                    <Tex tex={inTone(nameToTex(name), toneOf(model, name))} />
                    {unit && <small> {t(unit)}</small>}
                  </td>
                  <td>
                    {state === 'undetermined' ? (
                      '?'
                    ) : (
                      <Measured value={value} error={standardError} />
                    )}
                  </td>
                  <td>
                    {state === 'fitted' && standardError !== undefined ? (
                      <>
                        ± <Measured value={standardError} error={standardError} />
                      </>
                    ) : state ? (
                      t(STATES[state])
                    ) : (
                      '–'
                    )}
                  </td>
                  <td>
                    <input
                      type="checkbox"
                      aria-label={t({
                        pt: `Fixar ${nameToText(name)} no valor do cursor`,
                        en: `Hold ${nameToText(name)} at its slider’s value`,
                      })}
                      checked={held.includes(name)}
                      onChange={({ target }) =>
                        refit(
                          target.checked ? [...held, name] : held.filter((other) => other !== name),
                        )
                      }
                    />
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <Form />
    </Panel>
  );
}

const UNRANKED = {
  failed: { pt: 'o ajuste falhou', en: 'the fit failed' },
  'too-few-points': { pt: 'poucos dados', en: 'too few data' },
  'other-data': { pt: 'usa outras observações', en: 'uses other observations' },
};

function Comparison(): ReactNode {
  const { t } = useWords();
  const { candidate, job, comparison } = useFitting();
  const found = comparison.result;
  const nameOf = (id: string): Text => (findCandidate(id) ?? candidate).name;
  const name = (id: string): Word => ({ id, name: nameOf(id) });
  const table = (): Table => ({
    digits: 8,
    ignores: candidate.model.parameters.map((parameter) => parameter.name),
    columns: ['candidate', 'aicc', 'delta', 'weight'],
    headings: [
      { pt: 'modelo', en: 'model' },
      'AICc',
      { pt: 'diferença', en: 'difference' },
      { pt: 'peso', en: 'weight' },
    ],
    rows: [
      ...(found?.ranking ?? []).map(({ id, aicc, delta, weight }) => [
        name(id),
        aicc,
        // Two forms of one rule differ only by rounding.
        delta < 1e-6 ? 0 : delta,
        weight,
      ]),
      ...(found?.unranked ?? []).map(({ id, cause }) => [
        name(id),
        t(UNRANKED[cause]),
        undefined,
        undefined,
      ]),
    ],
  });
  return (
    <Panel
      table={table}
      jobs={[job, comparison]}
      caption={{
        pt: 'O AICc premeia os resíduos pequenos e cobra por cada parâmetro: quanto mais baixo, melhor. Uma diferença abaixo de 2 não decide nada.',
        en: 'AICc rewards small residuals and charges for each parameter: the lower, the better. A difference under 2 settles nothing.',
      }}
    >
      <p className="ranking">{t(found ? describeComparison(found, nameOf) : NOT_YET)}</p>
      {found && <PanelTable table={table()} digits={4} isCompact />}
    </Panel>
  );
}

export const estimates: PanelView = { title: ESTIMATES, View: Estimates };
export const comparison: PanelView = { title: COMPARISON, View: Comparison };
