import { test as unwatched, type Page } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { readSite, serve } from '../bin/site.js';
import { expect } from './support/test';

interface Fixtures {
  /** Shows an address of the site, as `hidra` serves it, inside another page. */
  framed(address: string, sandbox?: string): Promise<ReturnType<Page['frameLocator']>>;
}

// A sandbox reports what it blocks as errors in the console, so only uncaught ones count here.
const test = unwatched.extend<Fixtures>({
  framed: async ({ page }, use) => {
    const files = readSite(join(import.meta.dirname, '../dist'));
    const server = createServer(serve(files));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(async (address, sandbox) => {
      const attribute = sandbox ? `sandbox="${sandbox}"` : '';
      const body = Buffer.from(`<iframe ${attribute} src="${address}" width="1240" height="680">`);
      files.set('/course.html', { body, type: 'text/html', tag: `"${Math.random()}"` });
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/course.html`);
      return page.frameLocator('iframe');
    });
    server.close().closeAllConnections();
    expect(errors).toEqual([]);
  },
});

// Playwright's way of blocking them itself throws in a sandbox.
test.use({ serviceWorkers: 'allow' });

for (const file of ['hidra.html', 'index.html']) {
  test(`${file} works in a sandbox, and says what is blocked`, async ({ framed }) => {
    const frame = await framed(`${file}#/lessons/salmon?step=next&embed=1`, 'allow-scripts');
    const goTo = (hash: string) =>
      frame.locator('html').evaluate((_, hash) => void (location.hash = hash), hash);
    const answer = frame.getByRole('textbox', { name: 'Your answer' });
    await answer.fill('10');
    await answer.press('Enter');
    await expect(frame.locator('.step-miss')).toContainText('That is all the offspring');
    await answer.fill((5 * 2 * Math.exp(-2)).toFixed(2));
    await frame.getByRole('button', { name: 'Check' }).click();
    await expect(frame.locator('.step [data-outcome=solved]')).toBeVisible();
    await expect(frame.getByRole('alert')).toContainText('does not allow progress to be saved');

    await frame.getByRole('link', { name: 'full page' }).click();
    await expect(frame.getByRole('textbox', { name: 'Address' })).toHaveValue(/step=next&lang=en$/);
    await frame.getByRole('dialog').getByRole('button', { name: 'Close' }).click();

    await goTo('/lessons');
    await frame.getByRole('button', { name: 'Export' }).click();
    await expect(frame.getByRole('dialog')).toContainText('may block downloads');
    await frame.getByRole('dialog').getByRole('button', { name: 'Close' }).click();

    await goTo('/teachers/salmon');
    await frame.getByRole('button', { name: 'Print' }).click();
    await expect(frame.getByRole('dialog')).toContainText('may block printing');
    await frame.getByRole('dialog').getByRole('button', { name: 'Close' }).click();

    await goTo('/models/ricker?gamma=10');
    // A worker finds this: the first doubling is at e².
    await expect(frame.locator('[data-panel=doublings]')).toContainText('7.3890561');
    await goTo('/models?embed=0');
    await expect(frame.getByText('lets nothing be stored here')).toBeVisible();
  });
}

test('a frame with no sandbox downloads without a warning', async ({ page, framed }) => {
  const frame = await framed('hidra.html#/models');
  await expect(frame.getByText('You are using Hidra as one file')).toBeVisible();
  await expect(frame.getByText('lets nothing be stored here')).toHaveCount(0);
  await frame.getByRole('link', { name: 'Lessons' }).click();
  // There is nothing to export until a step has been tried.
  await frame.getByRole('link', { name: /Rice, interest/ }).click();
  await frame.getByRole('button', { name: 'Begin' }).click();
  await frame.getByRole('button', { name: 'Show the answer' }).click();
  await frame.getByRole('link', { name: 'Lessons' }).click();
  const downloading = page.waitForEvent('download');
  await frame.getByRole('button', { name: 'Export' }).click();
  await downloading;
  await expect(frame.getByRole('dialog')).toHaveCount(0);
});

test('the site, where its script is refused, points to the single file', async ({ page }) => {
  await page.goto(`${new URL('../dist/index.html', import.meta.url)}#/models/ricker?gamma=10`);
  await page.getByRole('link', { name: 'one-file version' }).click();
  await expect(page.locator('.verdict')).toContainText('Two sizes alternate');
});
