import { expect, test } from 'vitest';
import { CHAPTERS, ENTRIES } from '../models/catalogue';
import { search } from './search';

const found = (sought: string) =>
  CHAPTERS.flatMap((chapter) => search(chapter, sought))
    .flat()
    .map(({ id }) => id);

test('accents, case, dashes, order and language do not matter', () => {
  for (const sought of ['SALMAO', 'salmão', ' salmon  ricker'])
    expect(found(sought)).toEqual(['ricker']);
  expect(found('holt-beverton')).toEqual(['beverton-holt', 'generalized-beverton-holt']);
});

test('nothing sought finds every model once, and nonsense finds none', () => {
  expect(found('').sort()).toEqual(ENTRIES.map(({ id }) => id).sort());
  expect(found('.* xyzzy')).toEqual([]);
});

test.each(['school', 'university'] as const)('the level %s finds just its own models', (level) => {
  const kept = CHAPTERS.flatMap((chapter) => search(chapter, '', level)).flat();
  expect(new Set(kept)).toEqual(new Set(ENTRIES.filter((entry) => entry.level === level)));
});
