import type { Page } from '@playwright/test';
import { flawsOf, inspect, liveSlide } from './support/slides';
import { enter, expect, expectAccessible, field, open, panel, test } from './support/test';

test.use({ reducedMotion: 'reduce' });

const lapsed = (page: Page) => liveSlide(page).locator('[data-lapsed=true]');

test('computed lines follow a slider', async ({ page }) => {
  await open(page, '/talk/interest?step=3&a=1.75&lang=pt');
  const words = page.locator('.slide-words');
  await expect(words).toContainText(/a 75% ao ano.*1641,31/);
  await expect(words).not.toContainText(/2%|1,02|110,41/);
  await enter(page, 'a', '1,1');
  await expect(words).toContainText(/a 10% ao ano.*161,05/);
  await expect(lapsed(page)).toHaveCount(0);
});

test('other words are hatched until the values are put back', async ({ page }) => {
  await open(page, '/talk/extinction?step=2');
  const restore = page.getByRole('button', { name: 'Put the values back' });
  await expect(restore).toHaveCount(0);
  for (const putBack of [
    () => page.keyboard.press('r'),
    () => restore.click(),
    async () => {
      await page.keyboard.press('n');
      const notes = page.getByRole('dialog');
      await expect(notes).toContainText('written for other values');
      await notes.getByRole('button', { name: 'Put the values back' }).click();
      await expect(notes).not.toContainText('written for other values');
    },
  ]) {
    await enter(page, 'k', '2');
    await field(page, 'k').blur();
    await expect(lapsed(page)).toHaveText([/other values.*too few/, /other values.*extinction/]);
    await expect(page.locator('.way-back p')).toBeVisible();
    await putBack();
    await expect(field(page, 'k')).toHaveValue('0.5');
    await expect(lapsed(page)).toHaveCount(0);
    await expect(page).toHaveURL(/extinction\?step=2$/);
  }
  await open(page, '/talk/outbreak?step=3&beta=0.1');
  await expectAccessible(page);
});

test('a figure keeps back what the words have not reached', async ({ page }) => {
  await open(page, '/talk/first-terms?step=3');
  await expect(panel(page, 'series').locator('text', { hasText: '*' })).toHaveCount(0);
  await open(page, '/talk/persistence?step=2');
  await expect(panel(page, 'series').locator('text', { hasText: '*' })).toHaveCount(1);
  await open(page, '/talk/mortality?step=3');
  await expect(panel(page, 'year').locator('text', { hasText: '=' })).toHaveCount(0);
  await open(page, '/talk/breeding');
  await expect(panel(page, 'year').locator('text', { hasText: '=' })).toHaveCount(1);
});

// The computed lines at their longest, and the longest titles.
const FULLEST = [
  'interest?step=3&a=1.99&x0=249.5',
  'first-terms?step=3&x0=3.99',
  'persistence?step=2&k=4.99',
  'breeding?step=2&starts=1',
  'total-formula?step=3&mu=0.25',
];

for (const lang of ['pt', 'en']) {
  test(`moved values leave a slide room in ${lang}`, async ({ page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    for (const address of FULLEST) {
      await open(page, `/talk/${address}&lang=${lang}`);
      expect(flawsOf(await inspect(page))).toEqual([]);
      const title = (await page.locator('.slide-title > :last-child').boundingBox())!;
      const wayBack = (await page.locator('.way-back').boundingBox())!;
      expect(title.x + title.width, address).toBeLessThan(wayBack.x);
    }
  });
}

test('the doublings sound only from a press, follow the clicker and are easily silenced', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const made: AudioContext[] = (window.contexts = []);
    window.AudioContext = class extends AudioContext {
      constructor() {
        super();
        made.push(this);
      }
    };
  });
  const sounding = () =>
    page.evaluate(() => window.contexts.map(({ state }) => state !== 'closed'));
  const listen = () => page.getByRole('button', { name: 'Listen' }).click();
  await open(page, '/talk/doublings?step=2');
  expect(await sounding()).toEqual([]);
  await listen();
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('img', { name: /as far as 13\.5/ })).toBeVisible();
  expect(await sounding()).toEqual([true]);
  await page.keyboard.press('m');
  await expect.poll(sounding).toEqual([false]);
  await listen();
  await page.keyboard.press('End');
  await expect.poll(sounding).toEqual([false, false]);
});
