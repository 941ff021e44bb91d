import type { ReactNode } from 'react';
import { Drawing } from '../ui/drawings/Drawing';
import { NotFound } from '../ui/NotFound';
import { useTitle } from '../ui/useTitle';
import { useWords } from '../ui/useWords';
import { findLesson, LESSONS, UNITS } from './index';
import type { LessonEntry } from './lesson';
import './lessons.css';
import { LessonPage } from './player/LessonPage';
import { Keeping } from './progress/Keeping';
import { noteCardFollowed } from './progress/sitting';
import { stateOf } from './progress/standing';
import { workOf } from './progress/students';
import { Switcher } from './progress/Switcher';
import { TroubleNotice } from './progress/TroubleNotice';
import { useProgress } from './progress/useProgress';

function Card({ entry }: { entry: LessonEntry }): ReactNode {
  const { t } = useWords();
  const { id, title, minutes, steps, drawing } = entry;
  const { words, share } = stateOf(workOf(useProgress().student, id), steps);
  return (
    <li>
      <a className="lesson-card" href={`#/lessons/${id}`} onClick={() => noteCardFollowed(id)}>
        <Drawing name={drawing} />
        <strong>
          {LESSONS.indexOf(entry) + 1}. {t(title)}
        </strong>
        <span className="aside">
          {minutes} min · {t(words)}
        </span>
        <span className="lesson-bar">
          <span style={{ width: `${100 * share}%` }} />
        </span>
      </a>
    </li>
  );
}

function AllLessons(): ReactNode {
  const { t } = useWords();
  const title = t({ pt: 'Lições', en: 'Lessons' });
  useTitle(title);
  return (
    <div className="page lessons">
      <div className="lessons-head">
        <h1>{title}</h1>
        <Switcher />
      </div>
      <p className="reading">
        {t({
          pt: 'Primeiro arriscas um palpite, depois experimentas, e só então vem a explicação. A caixa de resposta serve de calculadora. Podes parar quando quiseres: a lição fica à tua espera.',
          en: 'First you guess, then you try it, and only then comes the explanation. The answer box is also your calculator. Stop whenever you like: the lesson will wait for you.',
        })}
      </p>
      <TroubleNotice />
      {UNITS.filter(({ lessons }) => lessons.length).map((unit) => (
        <section key={unit.title.en}>
          <h2>{t(unit.title)}</h2>
          <ol className="lesson-cards">
            {unit.lessons.map((entry) => (
              <Card key={entry.id} entry={entry} />
            ))}
          </ol>
        </section>
      ))}
      <Keeping />
    </div>
  );
}

export default function Lessons({ id }: { id?: string }): ReactNode {
  if (!id) return <AllLessons />;
  const entry = findLesson(id);
  return entry ? <LessonPage entry={entry} /> : <NotFound />;
}
