import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { counted } from '../../language/tags';
import { findEntry } from '../../models/catalogue';
import { currentAddress, useAddress } from '../../ui/address';
import { Icon } from '../../ui/Icon';
import { useTitle } from '../../ui/useTitle';
import { useWords } from '../../ui/useWords';
import { LESSONS } from '../index';
import type { Lesson, LessonEntry } from '../lesson';
import { Confirmed } from '../progress/Confirmed';
import type { Student } from '../progress/format';
import { FIRST_NAME, NameField, People } from '../progress/People';
import { isFromList, mustAskWho, noteCardFollowed, whoIsSitting } from '../progress/sitting';
import { tidyName } from '../progress/students';
import { Switcher, WHO } from '../progress/Switcher';
import { TroubleNotice } from '../progress/TroubleNotice';
import { useNotebook, useProgress } from '../progress/useProgress';
import { isBegun, restarted } from '../progress/work';
import { useLesson } from '../useLesson';
import { Player, writePlace } from './Player';

export interface Finished {
  entry: LessonEntry;
  student: Student;
}

export interface Handing {
  /** Offers the student's work to their teacher, on the summary. */
  HandIn?: ComponentType<Finished>;
}

interface Listed {
  entry: LessonEntry;
  lesson: Lesson;
}

function Beginning(props: Listed & { onBegin: () => void; children: ReactNode }): ReactNode {
  const { t } = useWords();
  const { students, rename } = useProgress();
  const [typed, setTyped] = useState('');
  const { steps, minutes } = props.entry;
  const closing = props.lesson.closing?.length;
  // Once the device holds anyone's work, a name could be theirs or a newcomer's.
  const asksName = !students.length;
  function begin(): void {
    if (asksName && tidyName(typed)) rename(tidyName(typed));
    props.onBegin();
  }
  return (
    <>
      <div className="buttons name-form">
        {asksName && (
          <NameField label={FIRST_NAME} value={typed} onChange={setTyped} onEnter={begin} />
        )}
        <button type="button" className="button primary" onClick={begin}>
          {t({ pt: 'Começar', en: 'Begin' })}
          <Icon name="right" />
        </button>
        {props.children}
      </div>
      <p className="aside lesson-length">
        {t(
          props.entry.isActivity
            ? {
                pt: `${counted(steps, 'pergunta', 'perguntas').pt}.`,
                en: `${counted(steps, 'question', 'questions').en}.`,
              }
            : {
                pt: `${steps} passos${closing ? ` e ${closing} perguntas finais` : ''}, cerca de ${minutes} minutos.`,
                en: `${steps} steps${closing ? ` and ${closing} closing questions` : ''}, about ${minutes} minutes.`,
              },
        )}
      </p>
    </>
  );
}

function Onward({ entry, lesson, children }: Listed & { children: ReactNode }): ReactNode {
  const { t } = useWords();
  if (entry.isActivity) return <div className="buttons">{children}</div>;
  const next = LESSONS.at(LESSONS.indexOf(entry) + 1);
  const onward = lesson.onward ?? (next && { label: next.title, href: `#/lessons/${next.id}` });
  return (
    <div className="buttons">
      {onward && (
        <a className="button primary" href={onward.href}>
          {t(onward.label)}
          <Icon name="right" />
        </a>
      )}
      {entry.models.map((id) => (
        <a key={id} className="button" href={`#/models/${id}`}>
          {t({ pt: 'Explorar', en: 'Explore' })}: {t(findEntry(id)!.name)}
        </a>
      ))}
      <a className="button" href="#/lessons">
        {t({ pt: 'Todas as lições', en: 'All the lessons' })}
      </a>
      {children}
    </div>
  );
}

/** Gives the player the student who is at this device, after asking who that is if need be. */
function Seated({ entry, lesson, HandIn }: Listed & Handing): ReactNode {
  const { t } = useWords();
  const { student, students, changeWork } = useProgress();
  const notebook = useNotebook(entry.id);

  const address = useAddress();
  const [path] = useState(address.path);
  const arrive = (): { address: unknown; isAsking: boolean; isHandedOver?: boolean } => ({
    address,
    isAsking: mustAskWho(students, entry.id, {
      isSitting: whoIsSitting() === student.id,
      isByLink: !currentAddress().query.has('step') && !isFromList(entry.id),
    }),
  });
  const [arrival, setArrival] = useState(arrive);
  if (arrival.address !== address && address.path === path) setArrival(arrive());
  useEffect(() => noteCardFollowed(undefined), []);
  const handOver = (): void => setArrival({ address, isAsking: false, isHandedOver: true });
  function startOver(): void {
    writePlace();
    handOver();
  }

  const number = !entry.isActivity && (
    <a href="#/lessons">
      {t({ pt: 'Lição', en: 'Lesson' })} {LESSONS.indexOf(entry) + 1}
    </a>
  );
  if (arrival.isAsking) {
    return (
      <div className="lesson">
        <div className="lesson-head">
          <div>
            {number}
            <h1>{t(entry.title)}</h1>
          </div>
        </div>
        <h2 className="step-title">{t(WHO)}</h2>
        <div className="who">
          <p>
            {t({
              pt: 'Este aparelho já foi usado nas lições. Escolhe o teu trabalho para continuares onde ficaste.',
              en: 'This device has been used for the lessons before. Choose your own work to carry on where you left off.',
            })}
          </p>
          <People entry={entry} onChosen={handOver} />
        </div>
      </div>
    );
  }

  const it = entry.isActivity ? { pt: 'atividade', en: 'activity' } : { pt: 'lição', en: 'lesson' };
  const restart = isBegun(notebook.work) && (
    <Confirmed
      label={{ pt: `Recomeçar a ${it.pt}`, en: `Restart the ${it.en}` }}
      question={{ pt: `Recomeçar esta ${it.pt}?`, en: `Restart this ${it.en}?` }}
      warning={{
        pt: `As tuas respostas a esta ${it.pt} são apagadas, e fica registado que a recomeçaste. O resto do teu trabalho fica como está.`,
        en: `Your answers to this ${it.en} will be erased, and the restart is recorded. The rest of your work stays as it is.`,
      }}
      yes={{ pt: 'Recomeçar', en: 'Restart' }}
      onYes={() => {
        changeWork(entry.id, restarted);
        startOver();
      }}
    />
  );
  return (
    <Player
      key={`${student.id} ${notebook.work.restarts}`}
      lesson={lesson}
      name={entry.id}
      title={entry.title}
      drawing={entry.drawing}
      notebook={notebook}
      takesFocus={arrival.isHandedOver}
      before={number}
      after={<Switcher entry={entry} onSwitch={startOver} />}
      notice={<TroubleNotice />}
      beginning={(begin) => (
        <Beginning entry={entry} lesson={lesson} onBegin={begin}>
          {restart}
        </Beginning>
      )}
      handIn={HandIn && isBegun(notebook.work) && <HandIn entry={entry} student={student} />}
      onward={
        <Onward entry={entry} lesson={lesson}>
          {restart}
        </Onward>
      }
    />
  );
}

/** A lesson of the catalogue. */
export function LessonPage({ entry, HandIn }: Handing & { entry: LessonEntry }): ReactNode {
  const lesson = useLesson(entry);
  useTitle(useWords().t(entry.title));
  return lesson ? (
    <Seated key={entry.id} entry={entry} lesson={lesson} HandIn={HandIn} />
  ) : (
    <div aria-busy="true" />
  );
}
