import type { Page } from '@playwright/test';
import axe from 'axe-core';
import { LESSONS } from '../../src/lessons';
import { ENTRIES } from '../../src/models/catalogue';
import { HEADINGS } from '../../src/talk/outline';
import { MOUSE, play } from '../support/lessons';
import { place } from '../support/slides';
import { expect, open, PHONE, settled, test } from '../support/test';

const ADDRESSES = [
  ...[
    '/',
    '/models',
    '/lessons',
    '/custom',
    '/fit',
    '/fit?example=predators',
    '/teachers',
    '/activity/start',
    '/class',
    '/stability',
    '/about',
    '/nowhere',
  ],
  ...ENTRIES.map(({ id }) => `/models/${id}`),
  ...LESSONS.flatMap(({ id }) => [`/lessons/${id}`, `/teachers/${id}`]),
];

/** A theme changes only colours, so only these rules can judge the two differently. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** A 1280×720 window at 200%, then a phone. */
const SMALL_SIZES = [{ width: 640, height: 360 }, PHONE.viewport];

const MOST_STOPS = 1000;

/** Runs in the page. Describing what passes would take axe as long as checking it. */
async function findViolations(runOnly?: string[]) {
  const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
    resultTypes: ['violations'],
    ...(runOnly && { runOnly }),
  });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
  );
}

/** Presses Tab round the whole page, and lists the controls that it passed by. */
async function findUnreachable(page: Page) {
  const tour = await page.evaluateHandle(() => {
    const controls = [
      ...document.querySelectorAll<HTMLElement>(
        'main :is(button, a[href], input, select, textarea, summary, [role=slider])',
      ),
    ].filter(
      (control) =>
        control.checkVisibility({ visibilityProperty: true }) &&
        !control.closest('[inert]') &&
        !control.matches(':disabled'),
    );
    const reached = new Set<Element>();
    const top = scrollY;
    let laps = 0;
    let first: Element | undefined;
    function visit() {
      const focused = document.activeElement!;
      if (focused === first) laps++;
      if (focused !== document.body) first ??= focused;
      reached.add(focused);
      return laps > 0;
    }
    // Tab stops once in a group of radio buttons, and the arrows do the rest.
    const isReached = (control: HTMLElement) =>
      reached.has(control) ||
      (control.matches('[type=radio]') &&
        [...reached].some((other) => other.getAttribute('name') === control.getAttribute('name')));
    function finish() {
      (document.activeElement as HTMLElement).blur();
      scrollTo(0, top);
      return controls
        .filter((control) => control.isConnected && !isReached(control))
        .map((control) => control.outerHTML.slice(0, 100));
    }
    return { visit, finish };
  });
  for (let presses = 0; presses < MOST_STOPS; presses++) {
    await page.keyboard.press('Tab');
    if (await tour.evaluate(({ visit }) => visit())) return tour.evaluate(({ finish }) => finish());
  }
  return ['Tab never came back round'];
}

/** Checks the page as it stands, and leaves it in the light theme, at its size. */
async function audit(page: Page, place: string) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  for (const [colorScheme, rules] of [['dark', COLOUR_RULES], ['light']] as const) {
    await page.emulateMedia({ colorScheme });
    // A worksheet is paper, whatever the theme.
    const theme = place.startsWith('/teachers/') ? 'light' : colorScheme;
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
    await settled(page);
    expect.soft(await page.evaluate(findViolations, rules), `${place}, ${colorScheme}`).toEqual([]);
  }
  expect.soft(await findUnreachable(page), `${place}, keyboard`).toEqual([]);

  const whole = page.viewportSize()!;
  for (const size of SMALL_SIZES) {
    await page.setViewportSize(size);
    await settled(page);
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect.soft(width, `${place}, width`).toBeLessThanOrEqual(size.width);
    expect.soft(await page.locator('[data-failure]').count(), `${place}, failures`).toBe(0);
  }
  await page.setViewportSize(whole);
}

test.use({ reducedMotion: 'reduce', actionTimeout: 30_000 });

for (const address of ADDRESSES) {
  test(`${address}: axe in both themes, the keyboard, and 200% zoom`, async ({ page }) => {
    await open(page, address);
    await page
      .locator('main details')
      .evaluateAll((all) => all.forEach((part) => part.setAttribute('open', '')));
    await audit(page, address);
  });
}

for (const { id } of HEADINGS) {
  test(`slide ${id}: the same at each of its steps`, async ({ page }) => {
    await open(page, `/talk/${id}`);
    for (let before = '', now = await place(page); now !== before && now.startsWith(`${id} `);) {
      await audit(page, now);
      await page.keyboard.press('PageDown');
      await settled(page);
      [before, now] = [now, await place(page)];
    }
  });
}

for (const { id } of LESSONS) {
  test(`steps of ${id}: the same at each answered step, and at the summary`, async ({ page }) => {
    await play({ page, language: 'pt', hands: MOUSE }, id, {
      look: async (step, isDone) => (isDone ? audit(page, step) : undefined),
    });
    await audit(page, 'summary');
  });
}
