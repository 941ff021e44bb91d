import { type ReactNode, useMemo } from 'react';
import type { Text } from '../../language/text';
import type { Lesson } from '../../lessons/lesson';
import { LessonPage } from '../../lessons/player/LessonPage';
import { useLoaded } from '../../ui/useLoaded';
import { useWords } from '../../ui/useWords';
import { HandInButton } from '../handin/HandInButton';
import type { Activity } from './activity';
import { fingerprintOf, FLAWS, readActivity } from './format';
import { entryOf, lessonOf } from './lessonOf';
import { asMisfit, Misfit } from './model';

export function Refusal({ why }: { why: Text }): ReactNode {
  const { t } = useWords();
  return (
    <div className="page">
      <h1>{t({ pt: 'Esta atividade não abre', en: 'This activity will not open' })}</h1>
      <p role="alert" className="alert">
        {t(why)}
      </p>
      <a href="#/activity/start">{t({ pt: 'Atividades', en: 'Activities' })}</a>
    </div>
  );
}

type Show = (activity: Activity, lesson: Lesson) => ReactNode;

/** Gives its children an activity's lesson, or says why it has none. */
export function Prepared(props: { activity: Activity; children: Show }): ReactNode {
  const { activity, children } = props;
  const lesson = useLoaded(`activity ${fingerprintOf(activity)}`, () =>
    lessonOf(activity).catch(asMisfit),
  );
  if (!lesson) return <div aria-busy="true" />;
  if (lesson instanceof Misfit) return <Refusal why={lesson.why} />;
  return <div className="activity">{children(activity, lesson)}</div>;
}

/** The same, from the text in its link. */
export function Opened({ code, children }: { code: string; children: Show }): ReactNode {
  const activity = useMemo(() => readActivity(code), [code]);
  if (typeof activity === 'string') return <Refusal why={FLAWS[activity]} />;
  return <Prepared activity={activity}>{children}</Prepared>;
}

export function Played({ activity, lesson }: { activity: Activity; lesson: Lesson }): ReactNode {
  const entry = useMemo(
    () => ({ ...entryOf(activity), load: async () => ({ default: lesson }) }),
    [activity, lesson],
  );
  return <LessonPage entry={entry} HandIn={HandInButton} />;
}
