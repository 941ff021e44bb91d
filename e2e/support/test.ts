import AxeBuilder from '@axe-core/playwright';
import {
  test as base,
  type BrowserContext,
  expect,
  type Locator,
  type Page,
} from '@playwright/test';

export { expect };

/** Notes a profile's errors, and its requests to other hosts. */
export function watch(context: BrowserContext, problems: string[]) {
  context.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  context.on('weberror', (failure) => problems.push(failure.error().message));
  context.on('request', (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (protocol.startsWith('http') && hostname !== '127.0.0.1') problems.push(request.url());
  });
}

/** Every test fails on a console error, an uncaught error or a request to another host. */
export const test = base.extend<{ watch: void }>({
  watch: [
    async ({ context }, use) => {
      const problems: string[] = [];
      watch(context, problems);
      await use();
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** Waits until there is a page and nothing on it has been busy for three frames. Gives the page's time when that began. */
export async function settled(page: Page, within = 'html') {
  return page.evaluate(
    (root) =>
      new Promise<number>((resolve) => {
        let [calm, since] = [0, 0];
        (function look() {
          const isCalm =
            document.querySelector('main > *') &&
            !document.querySelector(`${root} [aria-busy=true]`);
          calm = isCalm ? calm + 1 : 0;
          if (calm === 1) since = performance.now();
          if (calm > 3) resolve(since);
          else requestAnimationFrame(look);
        })();
      }),
    within,
  );
}

/** Opens an address such as `/models/ricker?gamma=10`. */
export async function open(page: Page, address: string) {
  await page.goto(`#${address}`);
  await settled(page);
}

const control = (page: Page, name: string) => page.locator(`.control[data-name="${name}"]`).first();

export const slider = (page: Page, name: string) => control(page, name).getByRole('slider');
export const field = (page: Page, name: string) => control(page, name).getByRole('textbox');
export const panel = (page: Page, id: string) => page.locator(`[data-panel="${id}"]`);
export const verdict = (page: Page) => page.locator('.verdict');

export async function enter(page: Page, name: string, text: string) {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

/** The full-precision values in the rows of the Numbers section whose label has this text. */
export async function numbers(page: Page, label: string | RegExp) {
  await settled(page);
  const rows = page.locator('.results > div', { has: page.locator('dt', { hasText: label }) });
  return rows
    .locator('data')
    .evaluateAll((all) => all.map((data) => Number(data.getAttribute('value'))));
}

/** Matches a list of numbers to so many decimal places. */
export const near = (values: number[], digits = 4) =>
  values.map((value) => expect.closeTo(value, digits));

export const query = (page: Page) => new URLSearchParams(page.url().split('?')[1]);
export const numberInAddress = (page: Page, name: string) => Number(query(page).get(name));

/** The point at these shares of an element's width and height, from its top left. */
export async function pointIn(
  element: Locator,
  across = 0.5,
  down = 0.5,
): Promise<[number, number]> {
  await element.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await element.boundingBox())!;
  return [x + across * width, y + down * height];
}

export async function drag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

export async function expectAccessible(page: Page) {
  // Words that are fading in have less contrast than they will.
  await page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter(({ effect }) => Number.isFinite(effect.getComputedTiming().endTime))
        .map(({ finished }) => finished),
    ),
  );
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(
    violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160)).join(' | ')}`,
    ),
  ).toEqual([]);
}
