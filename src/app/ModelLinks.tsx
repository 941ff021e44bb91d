import type { ReactNode } from 'react';
import { useLab } from '../lab/context';
import { activityLink, MAKE_ACTIVITY } from '../lab/link';
import { writeQuery } from '../lab/query';
import { LESSONS } from '../lessons';
import { slidesShowing } from '../talk/outline';
import { hrefTo, navigate } from '../ui/address';
import { Prose } from '../ui/Prose';
import { useWords } from '../ui/useWords';
import { isEditable } from '../workbench/custom/isEditable';

/** From a model to the rest of the site. */
export function ModelLinks(): ReactNode {
  const { id, model, settings } = useLab();
  const { t } = useWords();
  const lessons = LESSONS.filter(({ models }) => models.includes(id));
  const [slide] = slidesShowing(id);
  async function edit(): Promise<void> {
    const { editQuery } = await import('../workbench/custom/editQuery');
    navigate(hrefTo('/custom', editQuery(model, settings)));
  }
  return (
    <ul className="model-links">
      {lessons.map((lesson) => (
        <li key={lesson.id}>
          {t({ pt: 'Lição: ', en: 'Lesson: ' })}
          <a href={`#/lessons/${lesson.id}`}>{t(lesson.title)}</a>
        </li>
      ))}
      {slide && (
        <li>
          {t({ pt: 'Na palestra: ', en: 'In the talk: ' })}
          <a href={`#/talk/${slide.id}`}>
            <Prose text={slide.title} />
          </a>
        </li>
      )}
      {isEditable(model, settings) && (
        <li>
          <button type="button" onClick={edit}>
            {t({ pt: 'Editar este modelo', en: 'Edit this model' })}
          </button>
        </li>
      )}
      <li>
        {t({ pt: 'Professores: ', en: 'Teachers: ' })}
        <a href={activityLink(id, writeQuery(model, settings, true))}>{t(MAKE_ACTIVITY)}</a>
      </li>
    </ul>
  );
}
