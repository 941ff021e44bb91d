import type { Page } from '@playwright/test';
import { enter, expect, field, open, panel, settled, test, verdict } from './support/test';

const paste = (page: Page, curve: (t: number) => number, rows: number, every = 1) => {
  const lines = Array.from(
    { length: rows },
    (_, k) => `${k * every},${curve(k * every).toFixed(4)}`,
  );
  return page.getByLabel('Pasted data').fill(['day,cases', ...lines].join('\n'));
};

const wave = (t: number, middle: number) => 600 / (1 + Math.exp(-0.9 * (t - middle)));

test('one wave is chosen by dragging or by keys, and there is a way back', async ({ page }) => {
  await open(page, '/fit?model=logistic');
  await paste(page, (t) => wave(t, 7) + wave(t, 33), 41);
  await expect(verdict(page)).toContainText('poorly');
  const end = page.getByRole('slider', { name: 'End of the span to fit' });
  const box = (await panel(page, 'curve').locator('.plot-zoomer').boundingBox())!;
  await page.mouse.move(box.x + 0.4 * box.width, box.y + 40);
  await page.mouse.down();
  await page.mouse.move(box.x - 20, box.y + 50, { steps: 4 });
  await page.mouse.up();
  await expect(verdict(page)).toContainText('levels off at about 600');
  await expect(panel(page, 'curve')).toContainText('not fitted');

  const before = Number(await end.getAttribute('aria-valuenow'));
  await end.press('ArrowLeft');
  await expect(end).toHaveAttribute('aria-valuenow', `${before - 1}`);
  await expect(page.locator('.fit-subject')).toContainText(`${before} rows`);
  await expect(end).toBeFocused();
  await page.getByRole('button', { name: 'Fit all the data' }).click();
  await expect(verdict(page)).toContainText('poorly');
});

const CURVES: [model: string, curve: (t: number) => number, every?: number][] = [
  ['line', (t) => 40 + 3 * t],
  ['logarithmic', (t) => 5 + 20 * Math.log(t + 1), 1000],
  ['gompertz', (t) => 500 * Math.exp(-Math.exp(-0.1 * (t - 12)))],
  ['gompertz', (t) => 500 * Math.exp(-Math.exp(-0.4 * (t - 24)))],
  ['logistic', (t) => 500 / (1 + Math.exp(0.2 * (t - 20)))],
];

test('each curve opens in the lab, and ends there as the data do', async ({ page }) => {
  test.slow();
  for (const [index, [model, curve, every = 1]] of CURVES.entries()) {
    const rows = 31 + index;
    await open(page, `/fit?model=${model}`);
    await paste(page, curve, rows, every);
    await expect(page.locator('.fit-subject')).toContainText(`${rows} rows`);
    await settled(page);
    await page.getByRole('link', { name: 'Open in the lab' }).click();
    await expect(page).toHaveURL(/#\/custom\?/);
    await settled(page);
    await expect(page.getByRole('alert')).toHaveCount(0);
    const last = curve((rows - 1) * every);
    await expect
      .poll(() =>
        page
          .locator('.results data')
          .evaluateAll((all) => all.map((data) => Number(data.getAttribute('value')))),
      )
      .toContainEqual(expect.closeTo(last, 1));
  }
});

test('on a phone the curve comes first, and an undetermined value is not shown', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, '/fit?example=nigeria&model=logistic');
  await expect(panel(page, 'curve')).toBeInViewport({ ratio: 1 });
  await expect(panel(page, 'curve').locator('.plot-zoomer')).toHaveCSS('touch-action', 'pan-y');
  await expect(field(page, 'K')).toHaveValue('?');
  await enter(page, 'K', '300');
  await expect(field(page, 'K')).toHaveValue('300');
  await expect(verdict(page)).toContainText('Typical error');
});
