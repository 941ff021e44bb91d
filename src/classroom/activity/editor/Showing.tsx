import type { ReactNode } from 'react';
import { nameToText } from '../../../engine/formula/symbols';
import { both } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { type Field, resolve, type Settings } from '../../../models/fields';
import { useWords } from '../../../ui/useWords';
import { type Activity, LIMITS, PARTS, type Shown } from '../activity';
import { changeDraft } from '../draft';
import { differences, timePanelsOf, withMystery, withValues } from '../edits';
import { settingsAt, type Subject } from '../model';
import { Probe } from '../Probe';
import { canShow, panelsOf, slidersOf } from '../scene';
import { LabAt, ValuesFold } from './labs';

const PART_NAMES: Record<Shown, Text> = {
  formula: { pt: 'a fórmula', en: 'the formula' },
  verdict: { pt: 'a conclusão', en: 'the verdict' },
  thresholds: { pt: 'os limiares nos cursores', en: 'the thresholds on the sliders' },
  animals: { pt: 'os animais', en: 'the animals' },
};

function nameOfField(field: Field, settings: Settings): Text {
  const symbol = field.type === 'number' && (field.symbol ?? field.name);
  const meaning = resolve(field.meaning, settings);
  return symbol ? both`${nameToText(symbol)}, ${meaning}` : meaning;
}

interface TicksProps<Id extends string> {
  legend: Text;
  options: readonly { id: Id; label: Text }[];
  chosen: readonly Id[];
  most: number;
  onChange: (chosen: Id[]) => void;
}

function Ticks<Id extends string>(props: TicksProps<Id>): ReactNode {
  const { legend, options, most, onChange } = props;
  const { t } = useWords();
  const chosen = props.chosen.filter((id) => options.some((option) => option.id === id));
  if (!options.length) return null;
  return (
    <fieldset>
      <legend>
        {t(legend)}{' '}
        {options.length > most && (
          <span className="aside">{t({ pt: `(até ${most})`, en: `(up to ${most})` })}</span>
        )}
      </legend>
      {options.map(({ id, label }) => (
        <label key={id} className="tick">
          <input
            type="checkbox"
            checked={chosen.includes(id)}
            disabled={!chosen.includes(id) && chosen.length >= most}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, id] : chosen.filter((each) => each !== id))
            }
          />
          {t(label)}
        </label>
      ))}
    </fieldset>
  );
}

interface ShowingProps {
  activity: Activity;
  subject: Subject;
}

function Choices(props: ShowingProps & { settings: Settings; plots: string[] }): ReactNode {
  const { activity, subject, settings, plots } = props;
  const { t } = useWords();
  const { model, view } = subject.loaded;
  const { mystery } = activity;
  const set = (change: Partial<Activity>): void => changeDraft((had) => ({ ...had, ...change }));
  const secrets = slidersOf(model, settings).filter(
    (field) => field.type === 'number' && model.parameters.some(({ name }) => name === field.name),
  );
  return (
    <>
      <Ticks
        legend={{ pt: 'Gráficos', en: 'Plots' }}
        options={(mystery ? plots : panelsOf(model, settings)).map((id) => ({
          id,
          label: resolve(view.panels[id].title, settings),
        }))}
        chosen={activity.panels}
        most={LIMITS.panels}
        onChange={(panels) => set({ panels })}
      />
      <Ticks
        legend={{ pt: 'Cursores', en: 'Sliders' }}
        options={slidersOf(model, settings, mystery).map((field) => ({
          id: field.name,
          label: nameOfField(field, settings),
        }))}
        chosen={activity.sliders}
        most={LIMITS.sliders}
        onChange={(sliders) => set({ sliders })}
      />
      <Ticks
        legend={{ pt: 'Mostrar também', en: 'Also show' }}
        options={PARTS.filter((part) => canShow(subject.loaded, mystery, part)).map((id) => ({
          id,
          label: PART_NAMES[id],
        }))}
        chosen={activity.show}
        most={PARTS.length}
        onChange={(show) => set({ show })}
      />
      {(mystery || (plots.length > 0 && secrets.length > 0)) && (
        <label className="field">
          <span>{t({ pt: 'Valor mistério', en: 'Mystery value' })}</span>
          <select
            value={mystery}
            onChange={({ target }) =>
              changeDraft((had) => withMystery(had, subject, target.value, plots))
            }
          >
            <option value="">{t({ pt: 'nenhum', en: 'none' })}</option>
            {secrets.map((field) => (
              <option key={field.name} value={field.name}>
                {t(nameOfField(field, settings))}
              </option>
            ))}
          </select>
        </label>
      )}
      {mystery && (
        <p className="aside">
          {t({
            pt: 'Para não o revelar, ficam só as curvas ao longo do tempo, sem marcas, tabelas, limiares nem conclusão. Peça-o numa pergunta «Número».',
            en: 'So as not to give it away, only the curves over time are left, with no marks, tables, thresholds or verdict. Ask for it in a “Number” question.',
          })}
        </p>
      )}
    </>
  );
}

/** What the student sees of the model. */
export function Showing({ activity, subject }: ShowingProps): ReactNode {
  const { settings } = settingsAt(subject, activity.values);
  return (
    <>
      <ValuesFold
        title={{ pt: 'Mudar os valores de partida', en: 'Change the starting values' }}
        subject={subject}
        settings={settings}
        onRest={(rest) =>
          changeDraft((had) => {
            const values = differences(subject, rest, settingsAt(subject, had.values).settings);
            return Object.keys(values).length ? withValues(had, values) : had;
          })
        }
      />
      <LabAt subject={subject} settings={settings}>
        <Probe panels={timePanelsOf(subject, settings)}>
          {(probed) => (
            <Choices
              {...{ activity, subject, settings }}
              plots={probed.filter(({ charts }) => charts.length).map(({ panel }) => panel)}
            />
          )}
        </Probe>
      </LabAt>
    </>
  );
}
