import { type ReactNode, useState } from 'react';
import { MAKE_ACTIVITY } from '../../../lab/link';
import { Confirmed } from '../../../lessons/progress/Confirmed';
import { findEntry } from '../../../models/catalogue';
import { useTitle } from '../../../ui/useTitle';
import { useWords } from '../../../ui/useWords';
import { type Activity, LIMITS } from '../activity';
import { changeDraft, replaceDraft, useDraft } from '../draft';
import { questionName } from '../gaps';
import type { Subject } from '../model';
import { Glimpse } from './Glimpse';
import { Outputs } from './Outputs';
import { AS_STUDENT } from './Preview';
import { Prompts } from './Prompts';
import { Showing } from './Showing';
import { TextField } from './TextField';
import { WithSubject } from './WithSubject';

function Form({ activity, subject }: { activity: Activity; subject: Subject }): ReactNode {
  const { t } = useWords();
  const isUnsaved = useDraft((draft) => draft.isUnsaved);
  const [visited, setVisited] = useState(-1);
  const prompt = activity.prompts[visited];
  const model = findEntry(activity.model)?.name ?? { pt: 'Modelo próprio', en: 'Your own model' };
  return (
    <div className="activity activity-editor">
      <div className="editor-head">
        <h1>
          {t(MAKE_ACTIVITY)} <span className="aside">{t(model)}</span>
        </h1>
        <div className="buttons">
          <a href="#/activity/start">
            {t({ pt: 'Exemplos, ou outra atividade', en: 'Examples, or another activity' })}
          </a>
          <a className="button primary" href="#/activity/preview">
            {t(AS_STUDENT)}
          </a>
        </div>
        {isUnsaved && (
          <p role="alert" className="alert">
            {t({
              pt: 'O navegador não deixa guardar o rascunho. Copie a ligação antes de fechar ou recarregar a página.',
              en: 'The browser will not store the draft. Copy the link before you close or reload the page.',
            })}
          </p>
        )}
      </div>
      <section onFocus={() => setVisited(-1)}>
        <h2>{t({ pt: '1. O que o aluno vê', en: '1. What the student sees' })}</h2>
        <Showing {...{ activity, subject }} />
      </section>
      <section className="editor-glimpse">
        <h2 className="aside">
          {t(
            prompt
              ? questionName(visited)
              : { pt: 'A figura do aluno', en: 'The student’s figure' },
          )}
        </h2>
        <Glimpse {...{ activity, subject, prompt }} />
      </section>
      <section>
        <h2>{t({ pt: '2. As perguntas', en: '2. The questions' })}</h2>
        <TextField
          isPlain
          label={{ pt: 'Título', en: 'Title' }}
          value={activity.title}
          longest={LIMITS.title}
          onChange={(title) => changeDraft((had) => ({ ...had, title }))}
        />
        <TextField
          label={{ pt: 'Introdução (opcional)', en: 'Introduction (optional)' }}
          value={activity.intro}
          longest={LIMITS.intro}
          rows={2}
          onChange={(intro) => changeDraft((had) => ({ ...had, intro }))}
        />
        <p className="aside">
          {t({
            pt: 'Fora do título, escreva a matemática entre cifrões: ',
            en: 'Except in the title, write mathematics between dollar signs: ',
          })}
          <code>{'$x_{n+1}$'}</code>, <code>{'$\\frac{K}{2}$'}</code>.
        </p>
        <Prompts {...{ activity, subject }} onVisit={setVisited} />
      </section>
      <section>
        <h2>{t({ pt: '3. Dar à turma', en: '3. Hand it out' })}</h2>
        <Outputs {...{ activity, subject }} />
        <div className="buttons">
          <Confirmed
            label={{ pt: 'Apagar o rascunho', en: 'Erase the draft' }}
            question={{ pt: 'Apagar o rascunho?', en: 'Erase the draft?' }}
            warning={{
              pt: 'O rascunho, com as respostas, sai deste aparelho. As ligações já dadas continuam a funcionar.',
              en: 'The draft, with its answers, leaves this device. Links already handed out go on working.',
            }}
            yes={{ pt: 'Apagar', en: 'Erase' }}
            onYes={() => replaceDraft()}
          />
        </div>
      </section>
    </div>
  );
}

export function Editor({ activity }: { activity: Activity }): ReactNode {
  useTitle(useWords().t(MAKE_ACTIVITY));
  return (
    <WithSubject of={activity}>{(subject) => <Form {...{ activity, subject }} />}</WithSubject>
  );
}
