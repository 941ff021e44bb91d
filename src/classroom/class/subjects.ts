import { inEach, type Text } from '../../language/text';
import { findLesson } from '../../lessons/index';
import type { HandIn } from '../handin/handIn';
import type { LessonEntry } from '../../lessons/lesson';
import type { Activity } from '../activity/activity';
import { entryOf } from '../activity/lessonOf';
import { type Group, lessonsIn } from './roll';

/** A lesson or an activity that was handed in. */
export interface Subject extends Omit<Group, 'title'> {
  title: Text;
  /** Missing if its questions are not at hand. */
  entry?: LessonEntry;
}

export function subjectsOf(handIns: readonly HandIn[], activities: readonly Activity[]): Subject[] {
  const entries = activities.map(entryOf);
  return lessonsIn(handIns).map(({ id, title, count }) => {
    const entry = findLesson(id) ?? entries.find((each) => each.id === id);
    return { id, count, entry, title: entry?.title ?? inEach(() => title || id) };
  });
}
