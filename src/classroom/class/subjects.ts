import { inEach, type Text } from '../../language/text';
import { findLesson } from '../../lessons/index';
import type { LessonEntry } from '../../lessons/lesson';
import type { Activity } from '../activity/activity';
import { examplesIn } from '../activity/examples';
import { gapsIn } from '../activity/gaps';
import { entryOf } from '../activity/lessonOf';
import type { HandIn } from '../handin/handIn';
import { type Group, lessonsIn } from './roll';

/** A lesson or an activity that was handed in. */
export interface Subject extends Omit<Group, 'title'> {
  title: Text;
  /** Missing if its questions are not at hand. */
  entry?: LessonEntry;
  activity?: Activity;
}

/** The activities that a teacher need not bring. */
export const atHand = (draft?: Activity): Activity[] => [
  ...examplesIn('pt'),
  ...examplesIn('en'),
  ...(draft && !gapsIn(draft).length ? [draft] : []),
];

/** Of equal activities, the first stands. */
export function subjectsOf(handIns: readonly HandIn[], activities: readonly Activity[]): Subject[] {
  const known = activities.map((activity) => ({ activity, entry: entryOf(activity) }));
  return lessonsIn(handIns).map(({ id, title, count }) => {
    const { activity, entry = findLesson(id) } = known.find((each) => each.entry.id === id) ?? {};
    return { id, count, entry, activity, title: entry?.title ?? inEach(() => title || id) };
  });
}
