import { expect, test } from 'vitest';
import { findLesson } from '../index';
import { TOPICS } from './topics';

test('every topic leads to a page, or to lessons that exist', () => {
  for (const { name, lessons, page } of TOPICS) {
    expect(lessons.length > 0 || !!page, name.en).toBe(true);
    expect(lessons.filter((id) => !findLesson(id))).toEqual([]);
  }
});
