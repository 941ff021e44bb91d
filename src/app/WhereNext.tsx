import type { ReactNode } from 'react';
import type { Text } from '../language/text';
import type { Entry } from '../models/chapter';
import { FIRST_PATH, type Way, waysFrom } from '../models/path';
import { useWords } from '../ui/useWords';
import './catalogue.css';

const TITLE = { pt: 'Para onde ir a seguir', en: 'Where to go next' };

function captionOf({ kind, entry }: Way): Text {
  if (kind === 'next') return { pt: 'A seguir no catálogo', en: 'Next in the catalogue' };
  if (kind === 'deeper') return { pt: 'Nível universitário', en: 'University level' };
  const [step, steps] = [FIRST_PATH.indexOf(entry) + 1, FIRST_PATH.length];
  return { pt: `Primeiro percurso, ${step} de ${steps}`, en: `First path, ${step} of ${steps}` };
}

/** The foot of a model's page. */
export function WhereNext({ from }: { from: Entry }): ReactNode {
  const { t } = useWords();
  return (
    <nav className="where-next" aria-label={t(TITLE)}>
      <h2>{t(TITLE)}</h2>
      <ul className="signposts">
        {waysFrom(from).map((way) => (
          <li key={way.kind}>
            <a href={`#/models/${way.entry.id}`}>
              <strong>{t(way.entry.question)}</strong> {t(captionOf(way))} · {t(way.entry.name)}
            </a>
          </li>
        ))}
      </ul>
      <a href="#/models">{t({ pt: 'Todos os modelos', en: 'All the models' })}</a>
    </nav>
  );
}
