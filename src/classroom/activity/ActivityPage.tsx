import type { ReactNode } from 'react';
import { LessonPage } from '../../lessons/player/LessonPage';
import { useAddress } from '../../ui/address';
import { useWords } from '../../ui/useWords';
import { FLAWS, readActivity } from './format';
import { entryOf } from './lessonOf';

export default function ActivityPage(): ReactNode {
  const { t } = useWords();
  const activity = readActivity(useAddress(({ query }) => query.get('a')) ?? '');
  if (typeof activity === 'string') return <p role="alert">{t(FLAWS[activity])}</p>;
  return <LessonPage entry={entryOf(activity)} />;
}
