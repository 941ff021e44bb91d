import { type ReactNode, useState } from 'react';
import { Share } from '../../lab/page/Share';
import { hrefTo } from '../../ui/address';
import { Boundary } from '../../ui/Boundary';
import { Paragraphs, Prose } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import { LESSONS } from '../index';
import type { LessonEntry } from '../lesson';
import { Points } from '../Points';
import { useLesson } from '../useLesson';

function Opened({ entry }: { entry: LessonEntry }): ReactNode {
  const { t, language } = useWords();
  const lesson = useLesson(entry);
  if (!lesson) return <div aria-busy="true" />;
  const { aims, steps, teacher } = lesson;
  const path = `/lessons/${entry.id}`;
  return (
    <div className="notes-body">
      <div className="buttons">
        <a className="button primary" href={hrefTo(`/teachers/${entry.id}`, { key: '0' })}>
          {t({ pt: 'Ficha', en: 'Worksheet' })}
        </a>
        <a className="button" href={`#/teachers/${entry.id}`}>
          {t({ pt: 'Ficha e soluções', en: 'Worksheet and key' })}
        </a>
        <a className="button" href={hrefTo(path, { step: 'start' })}>
          {t({ pt: 'Abrir a lição', en: 'Open the lesson' })}
        </a>
        <Share href={() => hrefTo(path, { lang: language })} title={t(entry.title)} />
      </div>
      <div>
        <h3>{t({ pt: 'Os alunos aprendem a', en: 'Students learn to' })}</h3>
        <Points texts={aims} />
        <h3>{t({ pt: 'Pré-requisitos', en: 'Prerequisites' })}</h3>
        <Points texts={teacher.prerequisites} />
        <h3>{t({ pt: 'Para discutir no fim', en: 'To discuss afterwards' })}</h3>
        <Paragraphs texts={[teacher.discussion]} />
      </div>
      <div>
        <h3>{t({ pt: 'Ideias erradas a antecipar', en: 'Misconceptions to expect' })}</h3>
        {teacher.misconceptions.map(({ belief, reply, step }, i) => {
          const index = steps.findIndex(({ id }) => id === step);
          return (
            <p key={i}>
              <q>
                <Prose text={belief} />
              </q>{' '}
              <Prose text={reply} />{' '}
              <a href={hrefTo(path, { step })}>
                {t({ pt: 'Passo', en: 'Step' })} {index + 1}: {t(steps[index].title)}
              </a>
            </p>
          );
        })}
      </div>
    </div>
  );
}

/** A lesson's notes, loaded when they are unfolded. */
export function Notes({ entry }: { entry: LessonEntry }): ReactNode {
  const { t } = useWords();
  const [wasOpened, setWasOpened] = useState(false);
  return (
    <details className="lesson-notes" onToggle={() => setWasOpened(true)}>
      <summary>
        <strong>
          {LESSONS.indexOf(entry) + 1}. {t(entry.title)}
        </strong>{' '}
        <span className="aside unbroken">
          {entry.minutes} min · {entry.steps} {t({ pt: 'passos', en: 'steps' })}
        </span>
      </summary>
      <Boundary retryOn={entry}>{wasOpened && <Opened entry={entry} />}</Boundary>
    </details>
  );
}
