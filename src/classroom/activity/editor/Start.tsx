import { type ReactNode, useMemo, useState } from 'react';
import { activityLink, MAKE_ACTIVITY } from '../../../lab/link';
import type { Text } from '../../../language/text';
import { ENTRIES } from '../../../models/catalogue';
import { hrefTo, navigate } from '../../../ui/address';
import { Button } from '../../../ui/Button';
import { Select } from '../../../ui/choices';
import { useTitle } from '../../../ui/useTitle';
import { useWords } from '../../../ui/useWords';
import { useDraft } from '../draft';
import { examplesIn } from '../examples';
import { findCode, FLAWS, readActivity, writeActivity } from '../format';

function Reopen(): ReactNode {
  const { t } = useWords();
  const [typed, setTyped] = useState('');
  const [fault, setFault] = useState<Text>();
  function open(): void {
    const a = findCode(typed) ?? '';
    const activity = readActivity(a);
    if (typeof activity === 'string') setFault(FLAWS[activity]);
    else navigate(hrefTo('/activity/edit', { a }));
  }
  return (
    <>
      <div className="buttons">
        <input
          className="typed"
          aria-label={t({ pt: 'Ligação da atividade', en: 'Link of the activity' })}
          placeholder={t({ pt: 'Cole aqui a ligação', en: 'Paste its link here' })}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={({ key }) => key === 'Enter' && open()}
        />
        <Button label={{ pt: 'Abrir para editar', en: 'Open for editing' }} onClick={open} />
      </div>
      {fault && (
        <p role="alert" className="alert">
          {t(fault)}
        </p>
      )}
    </>
  );
}

/** The ways to begin: a model, an example or an earlier link. */
export function Start(): ReactNode {
  const { t, language } = useWords();
  useTitle(t(MAKE_ACTIVITY));
  const draft = useDraft(({ activity }) => activity);
  const [model, setModel] = useState('logistic');
  const examples = useMemo(
    () => examplesIn(language).map((each) => ({ title: each.title, a: writeActivity(each) })),
    [language],
  );
  return (
    <div className="page activity activity-start">
      <h1>{t(MAKE_ACTIVITY)}</h1>
      <p className="reading">
        {t({
          pt: 'Escolha o que os alunos veem de um modelo, junte as suas perguntas e dê-lhes uma ligação. Não há contas nem servidor: a atividade vai toda na ligação.',
          en: 'Choose what students see of a model, add your own questions and give them a link. There is no account or server: the whole activity is in the link.',
        })}
      </p>
      {draft && (
        <p>
          <a href="#/activity">
            {t({ pt: 'Continuar o rascunho', en: 'Carry on with the draft' })}
          </a>
        </p>
      )}
      <h2>{t({ pt: 'A partir de um modelo', en: 'From a model' })}</h2>
      <div className="buttons">
        <Select
          label={{ pt: 'Modelo', en: 'Model' }}
          value={model}
          options={ENTRIES.map(({ id, name }) => ({ id, label: name }))}
          onChange={setModel}
        />
        <a className="button primary" href={activityLink(model, {})}>
          {t({ pt: 'Começar', en: 'Begin' })}
        </a>
      </div>
      <p className="aside">
        {t({
          pt: 'Ou use «Criar uma atividade», sob os cursores de qualquer modelo, mesmo ',
          en: 'Or use “Make an activity”, under the sliders of any model, even ',
        })}
        <a href="#/custom">{t({ pt: 'um escrito por si', en: 'one that you type' })}</a>.
      </p>
      <h2>{t({ pt: 'A partir de um exemplo', en: 'From an example' })}</h2>
      <ul className="activity-examples">
        {examples.map(({ title, a }) => (
          <li key={a}>
            <a href={hrefTo('/activity', { a })}>{title}</a>
            <a className="button" href={hrefTo('/activity/edit', { a })}>
              {t({ pt: 'Adaptar', en: 'Adapt' })}
              <span className="visually-hidden">: {title}</span>
            </a>
          </li>
        ))}
      </ul>
      <h2>
        {t({ pt: 'A partir de uma atividade já feita', en: 'From an activity already made' })}
      </h2>
      <Reopen />
    </div>
  );
}
