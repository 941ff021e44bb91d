import type { ReactNode } from 'react';
import { Share } from '../../lab/page/Share';
import { hrefTo } from '../../ui/address';
import { DownloadLink } from '../../ui/DownloadLink';
import { NotFound } from '../../ui/NotFound';
import { OfflineStatus } from '../../ui/OfflineStatus';
import { useTitle } from '../../ui/useTitle';
import { useWords } from '../../ui/useWords';
import { findLesson, LESSONS } from '../index';
import '../lessons.css';
import { Points } from '../Points';
import { guide } from './guide';
import { Notes } from './Notes';
import './teachers.css';
import { TopicMap } from './TopicMap';
import { Worksheet } from './Worksheet';

function Guide(): ReactNode {
  const { t, language } = useWords();
  const title = t({ pt: 'Para professores', en: 'For teachers' });
  useTitle(title);
  return (
    <div className="page teachers">
      <h1>{title}</h1>
      <p className="reading">{t(guide.opening)}</p>
      <div className="teachers-guide">
        <section>
          <h2>{t({ pt: 'Projetar', en: 'Project' })}</h2>
          <div className="buttons">
            <a className="button primary" href="#/talk">
              {t({ pt: 'Abrir a palestra', en: 'Open the talk' })}
            </a>
          </div>
          <Points texts={guide.projecting} />
        </section>
        <section>
          <h2>{t({ pt: 'Marcar um trabalho', en: 'Set work' })}</h2>
          <div className="buttons">
            <a className="button primary" href="#/activity">
              {t({ pt: 'Criar uma atividade', en: 'Make an activity' })}
            </a>
          </div>
          <Points texts={guide.setting} />
        </section>
        <section>
          <h2>{t({ pt: 'Ver os resultados', en: 'See results' })}</h2>
          <div className="buttons">
            <a className="button primary" href="#/class">
              {t({ pt: 'Abrir a página da turma', en: 'Open the class page' })}
            </a>
          </div>
          <Points texts={guide.results} />
        </section>
      </div>
      <h2>{t({ pt: 'Que lição para que tema?', en: 'Which lesson for which topic?' })}</h2>
      <TopicMap />
      <p className="teachers-aside aside">{t(guide.topics)}</p>
      <h2>{t({ pt: 'As lições, uma a uma', en: 'The lessons, one by one' })}</h2>
      <p className="teachers-aside">{t(guide.lessons)}</p>
      {LESSONS.map((entry) => (
        <Notes key={entry.id} entry={entry} />
      ))}
      <div className="teachers-guide">
        <section>
          <h2>{t({ pt: 'Sem rede', en: 'Offline' })}</h2>
          <Points texts={guide.offline} />
          <p>
            <DownloadLink className="button" />
          </p>
          <p className="aside">
            <OfflineStatus />
          </p>
        </section>
        <section>
          <h2>{t({ pt: 'Nos aparelhos dos alunos', en: 'On students’ devices' })}</h2>
          <Points texts={guide.devices} />
          <Share
            href={() => hrefTo('/lessons', { lang: language })}
            title={t({ pt: 'Lições', en: 'Lessons' })}
          />
        </section>
      </div>
    </div>
  );
}

export default function Teachers({ id }: { id?: string }): ReactNode {
  if (!id) return <Guide />;
  const entry = findLesson(id);
  return entry ? <Worksheet entry={entry} /> : <NotFound />;
}
