import { type ReactNode, useState } from 'react';
import type { Lesson } from '../../../lessons/lesson';
import { Player } from '../../../lessons/player/Player';
import { NO_WORK, workAfter } from '../../../lessons/progress/work';
import { Button } from '../../../ui/Button';
import { useTitle } from '../../../ui/useTitle';
import { useWords } from '../../../ui/useWords';
import type { Activity } from '../activity';
import { gapIn } from '../gaps';
import { entryOf } from '../lessonOf';
import { Prepared } from '../Played';

export const AS_STUDENT = { pt: 'Ver como o aluno', en: 'See it as a student' };

function Trial(props: { activity: Activity; lesson: Lesson; isPartial: boolean }): ReactNode {
  const { t } = useWords();
  const [work, setWork] = useState(NO_WORK);
  const { id, title, drawing } = entryOf(props.activity);
  const back = (
    <a className="button" href="#/activity">
      {t({ pt: 'Voltar à edição', en: 'Back to editing' })}
    </a>
  );
  return (
    <Player
      lesson={props.lesson}
      name={id}
      title={title}
      drawing={drawing}
      notebook={{ work, seed: 0, note: (...noted) => setWork((had) => workAfter(had, ...noted)) }}
      notice={
        <p className="activity-trial">
          {back}
          {t({
            pt: 'É um ensaio: nada fica registado.',
            en: 'This is a trial: nothing is recorded.',
          })}{' '}
          {props.isPartial &&
            t({
              pt: 'Faltam as perguntas por acabar.',
              en: 'Unfinished questions are left out.',
            })}
        </p>
      }
      beginning={(begin) => (
        <Button isPrimary label={{ pt: 'Começar', en: 'Begin' }} onClick={begin} />
      )}
      onward={back}
    />
  );
}

/** The draft in the student's player, with a notebook that is thrown away. */
export function Preview({ draft }: { draft: Activity }): ReactNode {
  const { t } = useWords();
  useTitle(t(AS_STUDENT));
  const prompts = draft.prompts.filter((prompt) => !gapIn(prompt));
  const title = draft.title.trim() || t({ pt: 'Sem título', en: 'Untitled' });
  const isPartial = prompts.length < draft.prompts.length;
  return (
    <Prepared activity={{ ...draft, title, prompts }}>
      {(activity, lesson) => <Trial {...{ activity, lesson, isPartial }} />}
    </Prepared>
  );
}
