import { type ReactNode, useState } from 'react';
import { CHAPTERS } from '../models/catalogue';
import type { Entry } from '../models/chapter';
import { FIRST_PATH } from '../models/path';
import { rewriteAddress, useAddress } from '../ui/address';
import { Segments } from '../ui/choices';
import { Drawing } from '../ui/drawings/Drawing';
import { useWords } from '../ui/useWords';
import { Thumbnail } from '../views/Thumbnail';
import './catalogue.css';
import { search } from './search';

const LEVELS = {
  school: { pt: 'secundário', en: 'school' },
  university: { pt: 'universidade', en: 'university' },
};

const FILTERS = [
  { id: '', label: { pt: 'Todos', en: 'All' } },
  { id: 'school', label: { pt: 'Secundário', en: 'School' } },
  { id: 'university', label: { pt: 'Universidade', en: 'University' } },
];

const LONGEST_SEARCH = 80;

/** One model, or a family under the question of its first member. */
function Card({ members }: { members: readonly Entry[] }): ReactNode {
  const { t } = useWords();
  const [first] = members;
  return (
    <li className="card">
      <Thumbnail entry={first} />
      <a className="card-question" href={`#/models/${first.id}`}>
        {t(first.question)}
      </a>
      <span className="card-facts">
        {t(first.family?.name ?? first.name)}{' '}
        <span className="level" data-level={first.level}>
          {t(LEVELS[first.level])}
        </span>
      </span>
      {first.family && (
        <span className="card-members">
          {members.map(({ id, family }) => (
            <a key={id} href={`#/models/${id}`}>
              {t(family!.member)}
            </a>
          ))}
        </span>
      )}
    </li>
  );
}

function FirstPath(): ReactNode {
  const { t } = useWords();
  return (
    <section className="first-path">
      <h2>{t({ pt: 'Um primeiro percurso', en: 'A first path' })}</h2>
      <p>
        {t({
          pt: 'Não sabes por onde começar? Segue estas páginas, por ordem.',
          en: 'Not sure where to begin? Take these pages in order.',
        })}
      </p>
      <ol className="signposts">
        {FIRST_PATH.map(({ id, question }) => (
          <li key={id}>
            <a href={`#/models/${id}`}>
              <strong>{t(question)}</strong>
            </a>
          </li>
        ))}
      </ol>
    </section>
  );
}

/** The `level` of the address as written, and the way to change it. */
function useLevel(): [string, (level: string) => void] {
  const address = useAddress();
  const [chosen, setChosen] = useState<{ address: typeof address; level: string }>();
  function choose(level: string): void {
    setChosen({ address, level });
    rewriteAddress(level ? { level } : {});
  }
  return [chosen?.address === address ? chosen.level : (address.query.get('level') ?? ''), choose];
}

export function Catalogue(): ReactNode {
  const { t } = useWords();
  const [sought, setSought] = useState('');
  const [asked, choose] = useLevel();
  const level = asked === 'school' || asked === 'university' ? asked : undefined;
  const chapters = CHAPTERS.map((chapter) => ({
    ...chapter,
    found: search(chapter, sought, level),
  })).filter(({ found }) => found.length);
  const label = t({ pt: 'Procurar um modelo', en: 'Find a model' });
  return (
    <>
      {asked && !level && (
        <p role="alert" className="alert">
          {t({
            pt: 'level tem de ser school ou university. Estão à vista todos os modelos.',
            en: 'level must be school or university. All the models are shown.',
          })}
        </p>
      )}
      <FirstPath />
      <div className="search" role="search">
        <input
          type="search"
          className="typed"
          maxLength={LONGEST_SEARCH}
          aria-label={label}
          placeholder={label}
          value={sought}
          onChange={({ target }) => setSought(target.value)}
        />
        <Segments
          label={{ pt: 'Nível', en: 'Level' }}
          value={level ?? ''}
          options={FILTERS}
          onChange={choose}
        />
        <span role="status">
          {!chapters.length &&
            t({
              pt: `Nenhum modelo${level ? ' deste nível' : ''} corresponde a «${sought}». Experimenta «peixe» ou «Ricker».`,
              en: `No model${level ? ' of this level' : ''} matches “${sought}”. Try “fish” or “Ricker”.`,
            })}
        </span>
      </div>
      {chapters.map(({ id, title, summary, drawing, found }) => (
        <section key={id} className="chapter">
          <div className="chapter-head">
            <Drawing name={drawing} />
            <div>
              <h2>{t(title)}</h2>
              <p>{t(summary)}</p>
            </div>
          </div>
          <ul className="cards">
            {found.map((members) => (
              <Card key={members[0].id} members={members} />
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
