import type { Page } from '@playwright/test';
import { type Route, slidesOn } from '../../src/talk/outline';
import { expect, open, settled } from './test';

export const liveSlide = (page: Page) => page.locator('[data-medium=live] > .slide');

/** The slide and step on show, as `rice 2`. */
export const place = (page: Page) =>
  liveSlide(page).evaluate(({ dataset }) => `${dataset.slide} ${dataset.step}`);

interface Inspection {
  place: string;
  isLast: boolean;
  hasQuestion: boolean;
  /** Whatever is cut off, overlaps its neighbour, scrolls or has failed. */
  flaws: string[];
  /** The smallest type, in pixels as drawn. */
  words: number;
  labels: number;
}

/** Looks over each slide that a selector finds, once nothing is busy. */
export const inspect = (page: Page, selector = '.slide') =>
  page.evaluate(async (selector): Promise<Inspection[]> => {
    const frame = () => new Promise(requestAnimationFrame);
    do await frame();
    while (document.querySelector('[aria-busy=true]') || document.fonts.status !== 'loaded');
    await frame();

    return [...document.querySelectorAll<HTMLElement>(selector)].map((slide) => {
      const flaws: string[] = [];
      const smallest = { words: Infinity, labels: Infinity };
      const isUpright = slide.clientHeight > slide.clientWidth;
      const root = document.documentElement;
      if (root.scrollWidth > innerWidth) flaws.push('the page scrolls sideways');
      if (slide.querySelector('[role=alert]')) flaws.push('an alert');
      if (/NaN|undefined/.test(slide.innerText)) flaws.push('a missing value');

      for (const box of [slide, ...slide.querySelectorAll('.slide-words, .data-table')]) {
        const isTooTall = !isUpright && box.scrollHeight > box.clientHeight + 1;
        if (isTooTall || box.scrollWidth > box.clientWidth + 1)
          flaws.push(`${box.className} scrolls`);
      }
      for (const plot of slide.querySelectorAll('.plot')) {
        if (plot.checkVisibility() && plot.clientHeight < 90) flaws.push('a plot is squashed');
      }

      function measure(element: Element, rect: DOMRect, size: number, kind: 'words' | 'labels') {
        const room = element.closest('svg, .slide > *')!.getBoundingClientRect();
        // A line's box is taller than its letters.
        const spare = size / 3;
        const isInside =
          rect.left >= room.left - 2 &&
          rect.right <= room.right + 2 &&
          rect.top >= room.top - spare &&
          rect.bottom <= room.bottom + spare;
        if (!isInside) flaws.push(`"${element.textContent!.slice(0, 40)}" sticks out`);
        smallest[kind] = Math.min(smallest[kind], size);
      }
      const typeOf = (element: Element) => parseFloat(getComputedStyle(element).fontSize);

      for (const label of slide.querySelectorAll<SVGTextElement>('svg text')) {
        if (!label.textContent || !label.checkVisibility()) continue;
        const { a, b } = label.getScreenCTM()!;
        measure(label, label.getBoundingClientRect(), typeOf(label) * Math.hypot(a, b), 'labels');
      }
      for (const formula of slide.querySelectorAll<HTMLElement>('.displayed > span')) {
        const rect = formula.getBoundingClientRect();
        const size = typeOf(formula.querySelector('.katex')!);
        measure(formula, rect, (size * rect.width) / formula.offsetWidth, 'words');
      }
      const texts = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT);
      while (texts.nextNode()) {
        const element = texts.currentNode.parentElement!;
        if (element.closest('svg, .katex, .visually-hidden') || !element.checkVisibility())
          continue;
        const range = new Range();
        range.selectNode(texts.currentNode);
        const rect = range.getBoundingClientRect();
        const isLabel = element.closest('.panel') && !element.closest('table');
        if (rect.width) measure(element, rect, typeOf(element), isLabel ? 'labels' : 'words');
      }

      return {
        place: `${slide.dataset.slide} ${slide.dataset.step}`,
        isLast: !!document.querySelector('[data-command=next]:disabled'),
        hasQuestion: !!slide.querySelector('.prediction[data-open=true]'),
        flaws,
        ...smallest,
      };
    });
  }, selector);

export const flawsOf = (seen: Inspection[]) =>
  seen.flatMap(({ place, flaws }) => flaws.map((flaw) => `${place}: ${flaw}`));

/** Presses PageDown to the end of the talk, inspecting every step. */
export async function giveTheTalk(page: Page) {
  const seen = await inspect(page);
  while (!seen.at(-1)!.isLast) {
    await page.keyboard.press('PageDown');
    const [next] = await inspect(page);
    if (next.place === seen.at(-1)!.place) throw new Error(`Stuck at ${next.place}`);
    seen.push(next);
  }
  return seen;
}

export const SCREENS = [
  { width: 1024, height: 768 },
  { width: 1280, height: 720 },
  { width: 1920, height: 1080 },
];

/** Gives a route by PageDown alone, and checks that it is just its slides, none of them flawed. */
export async function expectRouteGiven(
  page: Page,
  lang: string,
  minutes: Route,
  hasDetour: boolean,
) {
  await open(page, `/talk?route=${minutes}${hasDetour ? ',detour' : ''}&lang=${lang}`);
  const seen = await giveTheTalk(page);
  const ids = slidesOn(minutes, hasDetour).map(({ id }) => id);
  expect([...new Set(seen.map(({ place }) => place.split(' ')[0]))]).toEqual(ids);
  expect(flawsOf(seen)).toEqual([]);
  const isWide = page.viewportSize()!.width >= 1280;
  expect(seen.filter(({ words, labels }) => isWide && (words < 24 || labels < 18))).toEqual([]);
  await expect(page.locator('.talk-count')).toHaveText(`${ids.length}/${ids.length}`);
}

export async function openedBy(page: Page, act: () => Promise<void>) {
  const [popup] = await Promise.all([page.waitForEvent('popup'), act()]);
  await popup.locator('.slide').first().waitFor();
  await settled(popup);
  return popup;
}
