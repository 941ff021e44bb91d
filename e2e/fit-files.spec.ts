import type { Page } from '@playwright/test';
import { fixture, lengthened } from '../src/workbench/data/fixtures/altered';
import { expect, open, panel, settled, test } from './support/test';

const choose = (page: Page, name: string, bytes: Uint8Array) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: '', buffer: Buffer.from(bytes) });

async function expectRate(page: Page, rate: number) {
  const shown = panel(page, 'estimates').locator('td:nth-child(2) data').first();
  await expect
    .poll(async () => Number(await shown.getAttribute('value')) / rate, { timeout: 20_000 })
    .toBeCloseTo(1, 5);
}

test('a long workbook is fitted, and comes back after a reload', async ({ page }) => {
  await open(page, '/fit?model=malthus');
  const counts = Array.from({ length: 6000 }, (_, day) => [day, 10 * Math.exp(day / 2000)]);
  await choose(page, 'long.xlsx', lengthened(counts));
  await expectRate(page, 1 / 2000);
  await settled(page);
  await page.reload();
  await expectRate(page, 1 / 2000);
});

test('a file being read shows it, and can be stopped or overtaken', async ({ page }) => {
  await open(page, '/fit?model=malthus');
  await choose(page, 'plain.xlsx', fixture('plain'));
  await expectRate(page, Math.LN2);

  // No file reaches its worker, as on a very slow device.
  await page.evaluate(() => {
    const send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (this: Worker, order: object) {
      if (!('file' in order)) send.call(this, order);
    };
  });
  const entry = page.locator('.data-entry');
  await choose(page, 'slow.xlsx', fixture('padded'));
  await expect(entry.getByRole('progressbar', { name: 'Reading the data' })).toBeVisible();
  await expect(entry).toHaveAttribute('aria-busy', 'true');
  await entry.getByRole('button', { name: 'Stop' }).click();
  await settled(page);
  await expectRate(page, Math.LN2);

  await choose(page, 'slow.xlsx', fixture('padded'));
  await page.getByLabel('Pasted data').fill('day,cells\n0,1\n1,3\n2,9\n3,27');
  await settled(page);
  await expectRate(page, Math.log(3));
  await expect.poll(() => page.workers().length).toBe(1);
});
