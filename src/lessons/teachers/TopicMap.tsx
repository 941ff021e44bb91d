import type { ReactNode } from 'react';
import { hrefTo } from '../../ui/address';
import { useWords } from '../../ui/useWords';
import { LESSONS } from '../index';
import { TOPICS } from './topics';

/** From what a teacher has to teach to the lessons that deal with it. */
export function TopicMap(): ReactNode {
  const { t } = useWords();
  return (
    <dl className="topic-map">
      {TOPICS.map(({ name, lessons, page, curricula = [] }) => (
        <div key={name.en}>
          <dt>{t(name)}</dt>
          <dd>
            {LESSONS.map(
              ({ id, title }, i) =>
                lessons.includes(id) && (
                  <a key={id} href={hrefTo(`/lessons/${id}`, { step: 'start' })}>
                    {i + 1}. {t(title)}
                  </a>
                ),
            )}
            {page && <a href={hrefTo(page.path, page.query)}>{t(page.label)}</a>}
          </dd>
          <dd className="aside">{curricula.map((each) => t(each)).join('; ')}</dd>
        </div>
      ))}
    </dl>
  );
}
