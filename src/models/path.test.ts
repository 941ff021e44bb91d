import { expect, test } from 'vitest';
import { ENTRIES } from './catalogue';
import type { Entry } from './chapter';
import { FIRST_PATH, type Way, waysFrom } from './path';

function reached(from: Entry, follows: (way: Way) => boolean): Set<Entry> {
  const seen = new Set([from]);
  for (const page of seen) for (const { entry } of waysFrom(page).filter(follows)) seen.add(entry);
  return seen;
}

test('the first path has eight school pages, and the first way on from each follows it', () => {
  expect(new Set(FIRST_PATH).size).toBe(8);
  expect(FIRST_PATH.map(({ level }) => level)).not.toContain('university');
  expect(FIRST_PATH.slice(0, -1).map((page) => waysFrom(page)[0].entry)).toEqual(
    FIRST_PATH.slice(1),
  );
});

test.each(ENTRIES)('$id has a next page, and leads in the end to every other', (page) => {
  const offered = waysFrom(page).map(({ entry }) => entry);
  expect(offered.length).toBeGreaterThan(0);
  expect(new Set([page, ...offered]).size).toBe(offered.length + 1);
  expect(reached(page, () => true).size).toBe(ENTRIES.length);
});

test('a student who never goes deeper can reach every school page, and no other', () => {
  const school = ENTRIES.filter(({ level }) => level === 'school');
  for (const page of school)
    expect(reached(page, ({ kind }) => kind !== 'deeper')).toEqual(new Set(school));
});
