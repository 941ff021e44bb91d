import { expect, test } from 'vitest';
import { findEntry } from '../models/catalogue';
import { DECK_NAMES } from './deck/position';
import { HEADINGS, slidesShowing } from './outline';

// Worksheets link to these. Slides may be added or moved, but none may lose its address.
const RELEASED = `title rice interest law first-terms extinction persistence cobweb mortality
  breeding k-and-c equilibrium threshold hump harvest more-fishing two-counts hydra saw-tooth
  compartments sir outbreak total total-formula endemic r0 predators spiral goodwin customers
  eco-epidemic eco-parts summary thanks`.split(/\s+/);

test('each released address leads to exactly one slide', () => {
  const counts = RELEASED.map((id) => [id, HEADINGS.filter((slide) => slide.id === id).length]);
  expect(counts.filter(([, count]) => count !== 1)).toEqual([]);
});

test.each([...new Set(HEADINGS.flatMap(({ model }) => model ?? []))])(
  '%s is in the catalogue, and shares no name with the deck',
  async (id) => {
    const { default: model } = await findEntry(id)!.load();
    expect(model.fields.filter(({ name }) => DECK_NAMES.includes(name))).toEqual([]);
  },
);

test('a model finds its slides', () => {
  expect(slidesShowing('eco-epidemic').map(({ id }) => id)).toEqual(['eco-epidemic', 'eco-parts']);
  expect(slidesShowing('leslie')).toEqual([]);
});
