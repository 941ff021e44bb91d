import type { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import {
  enter,
  expect,
  expectAccessible,
  field,
  open,
  panel,
  settled,
  test,
  verdict,
} from './support/test';

/** The logistic curve with r = 0.5, K = 600 and x0 = 10. */
const ROWS = Array.from({ length: 16 }, (_, t) => [
  t,
  (600 / (1 + 59 * Math.exp(-0.5 * t))).toFixed(4),
]);
const CLEAN = ['hour,cells', ...ROWS].join('\n');

const paste = (page: Page, text: string) => page.getByLabel('Pasted data').fill(text);
const choose = (page: Page, name: string, buffer: Buffer) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer });

async function estimates(page: Page) {
  await settled(page);
  return panel(page, 'estimates')
    .locator('td:nth-child(2) data')
    .evaluateAll((all) => all.map((data) => Number(data.getAttribute('value'))));
}
const expectTruth = (page: Page) =>
  expect
    .poll(() => estimates(page))
    .toEqual([expect.closeTo(0.5, 4), expect.closeTo(600, 2), expect.closeTo(10, 3)]);

test('pasted data are fitted at once, survive a reload, and open in the lab', async ({ page }) => {
  await open(page, '/fit?model=logistic');
  await expectAccessible(page);
  await paste(page, CLEAN);
  await expectTruth(page);
  await expect(panel(page, 'comparison')).toContainText('favour this one: Logistic');
  await expectAccessible(page);
  await page.reload();
  await expectTruth(page);
  await page.getByRole('link', { name: 'Open in the lab' }).click();
  await expect(page).toHaveURL(/#\/models\/logistic\?/);
  await expect(field(page, 'K')).toHaveValue('600');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a file as a Portuguese spreadsheet saves it reads the same; a bad one loses nothing', async ({
  page,
}) => {
  await open(page, '/fit');
  const rows = ROWS.map((row) => row.join(';').replace('.', ','));
  await choose(
    page,
    'levedura.csv',
    Buffer.from(
      ['Experiência 1', 'hora;=células$x$', ...rows, '16;perdido'].join('\r\n'),
      'latin1',
    ),
  );
  await expectTruth(page);
  await expect(page.locator('.left-out')).toContainText('perdido');
  await expect(panel(page, 'curve')).toContainText('=células');

  await choose(page, 'photo.csv', Buffer.from('%PDF-1.4'));
  await expect(page.getByRole('alert')).toContainText('photo.csv: This file is not CSV');
  await choose(page, 'big.csv', Buffer.alloc(26 * 2 ** 20, '1,2\n'));
  await expect(page.getByRole('alert')).toContainText('more than 25 MB');
  await expectTruth(page);

  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Results (CSV)' }).click();
  const csv = String(await readFile(await (await saving).path()));
  expect(csv).toMatch(/\r\nK,(599\.99|600\.00)/);
  expect(csv).toContain(",'=células$x$,");

  await page.getByRole('button', { name: 'Erase' }).click();
  await settled(page);
  await page.reload();
  await expect(page.getByText('Start with an example')).toBeVisible();
});

test('an ambiguous file is asked about before anything is fitted', async ({ page }) => {
  await open(page, '/fit?model=malthus');
  await paste(page, 'year\tcount\n0\t1.000\n1\t2.000\n2\t4.000\n3\t8.000');
  await expect(page.getByRole('alert')).toHaveCount(1);
  await expect(verdict(page)).toHaveCount(0);
  await page.locator('.question button').first().click();
  await expect.poll(async () => (await estimates(page))[0]).toBeCloseTo(Math.LN2, 6);
});

test('a table of many places is searched for one, and the choice is kept', async ({ page }) => {
  await open(page, '/fit?model=malthus');
  const places = Array.from({ length: 20 }, (_, k) => `Vila ${String.fromCharCode(65 + k)}`);
  const rows = [...places, 'Évora'].flatMap((place, k) =>
    [0, 1, 2, 3].map((t) => `${place};${2000 + t};${(k + 2) ** t}`),
  );
  await paste(page, ['Lugar;Ano;Habitantes', ...rows].join('\n'));
  await expect(page.getByRole('alert')).toContainText('21 groups in “Lugar”');
  await expect(verdict(page)).toHaveCount(0);
  await expectAccessible(page);
  await page.getByRole('searchbox').fill('evo');
  await page.getByRole('button', { name: 'Évora' }).click();
  await settled(page);
  await page.reload();
  await expect(
    page.getByText('Habitantes against Ano, Évora, 4 rows, in years.').first(),
  ).toBeVisible();
  await expect.poll(async () => (await estimates(page))[0]).toBeCloseTo(Math.log(22), 6);
  await page.getByRole('button', { name: 'Évora' }).click();
  await page.getByRole('button', { name: 'Vila B' }).click();
  await expect.poll(async () => (await estimates(page))[0]).toBeCloseTo(Math.log(3), 6);
});

test('a typed table, first by hand, then by the computer, then with a value held', async ({
  page,
}) => {
  await open(page, '/fit?model=malthus&hand=1');
  await page.getByRole('button', { name: 'Type', exact: true }).click();
  for (const [row, count] of ['3', '6', '12', '24', '48'].entries()) {
    await page.getByLabel(`Row ${row + 1}, column 1`).fill(`${row}`);
    await page.getByLabel(`Row ${row + 1}, column 2`).fill(count);
  }
  await enter(page, 'r', '0');
  await enter(page, 'x0', '3');
  await expect(verdict(page)).toContainText(`Sum of squares: ${9 + 81 + 441 + 2025}.`);
  expect(await estimates(page)).toEqual([]);
  await page.getByRole('button', { name: 'Let the computer try' }).click();
  await expect
    .poll(() => estimates(page))
    .toEqual([expect.closeTo(Math.LN2, 6), expect.closeTo(3, 5)]);

  await enter(page, 'r', '0');
  await page.getByLabel('Hold r').check();
  await expect.poll(() => estimates(page)).toEqual([0, expect.closeTo(93 / 5, 5)]);
});

test('a formula of one’s own is fitted, and too few data are reported', async ({ page }) => {
  await open(page, `/fit?f=${encodeURIComponent("x' = r x (1 − x/K)")}`);
  await paste(page, CLEAN);
  await expectTruth(page);
  await page.getByRole('link', { name: 'Open in the lab' }).click();
  await expect(verdict(page)).toContainText('600');
  await page.goBack();
  await paste(page, 't,x\n0,1\n1,2');
  await expect(verdict(page)).toContainText('too few data');
});

test('an example is credited and leaves the student’s data alone', async ({ page }) => {
  await open(page, '/fit');
  await paste(page, CLEAN);
  await page.getByLabel('Data', { exact: true }).selectOption('salmon');
  await expect(page.getByText('Simulated data, not measurements')).toBeVisible();
  await expect.poll(async () => Math.abs((await estimates(page))[0] - 6)).toBeLessThan(1);
  await open(page, '/fit?model=nothing');
  await expect(page.getByRole('alert')).toContainText('model must be one of these');
  await expectTruth(page);
});

test('the verdict of a model with six parameters is in view', async ({ page }) => {
  await open(page, '/fit?example=predators');
  await expect(verdict(page)).toContainText('a cycle of about 11 years');
  await expect(verdict(page)).toBeInViewport({ ratio: 1 });
});

test('stored data of version 1 open, and those of a newer version are left alone', async ({
  page,
}) => {
  const dataset = {
    source: { text: CLEAN },
    answers: {},
    columns: { 'trajectory 1': { time: 0, series: [1], stock: null } },
    excluded: [5],
  };
  async function store(version: number) {
    await page.evaluate(
      (record) =>
        new Promise((resolve) => {
          const opening = indexedDB.open('hidra.fit');
          opening.onsuccess = () => {
            const transaction = opening.result.transaction('data', 'readwrite');
            transaction.objectStore('data').put(record, 'current');
            transaction.oncomplete = () => resolve(0);
          };
        }),
      { ...dataset, version },
    );
    await page.reload();
  }
  await open(page, '/fit');
  await store(1);
  await expectTruth(page);
  await expect(page.getByLabel('Use line 5', { exact: true })).not.toBeChecked();
  await store(3);
  await expect(page.getByRole('alert')).toContainText('newer version');
});
