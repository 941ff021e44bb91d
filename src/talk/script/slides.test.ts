import { isValidElement } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { withinYear } from '../../engine/flows/withinYear';
import { LANGUAGES } from '../../language/text';
import { findEntry } from '../../models/catalogue';
import { initialSettings } from '../../models/fields';
import { bevertonHoltStories } from '../../models/growth/bevertonHolt.stories';
import { ROUTES, slidesOn } from '../outline';
import { sceneAt, valuesAt } from './script';
import { type Slide, SLIDES } from './slides';

// The scripts' figures read the preferences and the address, which need a browser.
vi.mock('../../ui/preferences', () => ({}));
vi.mock('../../ui/address', () => ({}));

const slideOf = (id: string): Slide => SLIDES.find((slide) => slide.id === id)!;

describe.each(ROUTES)('the route of %i minutes', (minutes) => {
  test('takes that long, from the title to the thanks', () => {
    const route = slidesOn(minutes).map(({ id }) => slideOf(id));
    expect(route.reduce((sum, slide) => sum + slide.minutes, 0)).toBe(minutes);
    expect([route[0].id, route.at(-1)!.id]).toEqual(['title', 'thanks']);
  });

  test.each([false, true])('leans on no slide not yet shown (detour: %s)', (hasDetour) => {
    const ids = slidesOn(minutes, hasDetour).map(({ id }) => id);
    const unmet = ids.flatMap((id, i) =>
      (slideOf(id).needs ?? []).flatMap((need) =>
        ids.slice(0, i).includes(need) ? [] : [id, need],
      ),
    );
    expect(unmet).toEqual([]);
  });
});

test('every slide with a model names it', () => {
  expect(SLIDES.filter(({ model, subject }) => model && !subject)).toEqual([]);
});

test.each(LANGUAGES)('the names are on the slides, and not only in the notes: %s', (language) => {
  const shown = SLIDES.flatMap(({ subject, steps }) => [subject, ...steps.map(({ say }) => say)])
    .map((text) => (typeof text === 'object' ? text[language] : ''))
    .join(' ');
  const names = [/rec[ou]rr/, /Beverton/, /Slatkin/, /Hilker/, /Ricker/, /SIR/, /Lotka/, /Goodwin/];
  expect(names.filter((name) => !name.test(shown))).toEqual([]);
});

/** What a slide ends on. A longer run, or other starts beside it, do not make another picture. */
async function lastPictureOf(slide: Slide): Promise<string> {
  const last = slide.steps.length - 1;
  const { figure, banner } = sceneAt(slide, last);
  const model = slide.model ? (await findEntry(slide.model)!.load()).default : undefined;
  const { numbers, choices } = initialSettings(model?.fields ?? [], valuesAt(slide, last));
  const rule = model?.parameters.map(({ name }) => numbers[name]);
  return JSON.stringify([slide.model, figure ?? banner, rule, choices], (_, part) =>
    isValidElement(part) ? [(part.type as { name?: string }).name, part.props] : part,
  );
}

test('no two slides end on the same figure', async () => {
  const pictures = await Promise.all(SLIDES.map(lastPictureOf));
  const repeats = SLIDES.flatMap(({ id }, i) => {
    const first = pictures.indexOf(pictures[i]);
    return first < i ? `${id} ends as ${SLIDES[first].id} does` : [];
  });
  expect(repeats).toEqual([]);
});

test('the N(t) of the slides is the curve that they draw', () => {
  const [mu0, m, x] = [0.5, 2, 0.8];
  const { times, curves } = withinYear(bevertonHoltStories[0], { mu0, m, p: 0.5, b: 6 }, x)!;
  times.forEach((t, i) => {
    const decay = Math.exp(-mu0 * t);
    expect(curves[0][i]).toBeCloseTo((decay * x) / (1 + (m / mu0) * (1 - decay) * x), 6);
  });
});

test.each([
  [5, 1],
  [7.3, 1],
  [7.5, 2],
  [10, 2],
  [12.4, 2],
  [12.6, 4],
  [13.5, 4],
  [14.2, 4],
  [14.3, 8],
  [14.5, 8],
  [14.7, 16],
  [14.8, undefined],
  [20, undefined],
  [23, 3],
])('as the detour says, Ricker’s rule at %f has period %s', (gamma, period) => {
  const terms = [0.2];
  while (terms.length < 5000) terms.unshift(gamma * terms[0] * Math.exp(-terms[0]));
  const found = terms.slice(1, 200).findIndex((x) => Math.abs(x - terms[0]) < 1e-9) + 1;
  expect(found || undefined).toBe(period);
});
