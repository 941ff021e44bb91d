import type { Page } from '@playwright/test';
import {
  enter,
  expect,
  expectAccessible,
  near,
  numberInAddress,
  numbers,
  open,
  panel,
  PHONE,
  pointIn,
  slider,
  test,
  verdict,
} from './support/test';

async function expectNumbers(page: Page, label: string | RegExp, expected: number[]) {
  await expect.poll(() => numbers(page, label)).toEqual(near(expected, 8));
}

test('the paradox lands, and then dissolves', async ({ page }) => {
  await open(page, '/models/hydra?lang=en&gamma=0&reveal=none');
  const counts = panel(page, 'counts');
  const names = counts.locator('.plot-label');
  await expect(names).toHaveText(['no harvest']);

  await enter(page, 'gamma', '0,5');
  await expect(verdict(page)).toContainText('Take 50%, and count 15% more.');
  await expect(verdict(page)).not.toContainText('fewer');

  await counts.getByRole('combobox').selectOption('mean');
  for (const name of ['hydra effect', 'after breeding', 'after the harvest', 'mean'])
    await expect(names.filter({ hasText: name })).toHaveCount(1);
  await expect(verdict(page)).toContainText('42% fewer. Their mean gives 13% fewer.');
  await expect(panel(page, 'ponds').locator('.plot-label')).toContainText([
    '100',
    '115',
    '115 − 57 = 58',
  ]);
  await expectNumbers(page, /At equilibrium: (after|mean)/, [2, 1, 1.5]);
  await expectNumbers(page, 'hydra range', [0, 0.5]);
  await expectNumbers(page, 'Yearly catch at', [1]);

  await page.getByRole('combobox', { name: 'count', exact: true }).selectOption('after-harvest');
  await expect(verdict(page)).toContainText('Take 50%, and count 42% fewer.');
  await expectAccessible(page);
});

test('a click on the counts sets the harvest, and a harvest of 1 is refused', async ({ page }) => {
  await open(page, '/models/hydra?lang=pt');
  await page.mouse.click(...(await pointIn(panel(page, 'counts').locator('.plot-surface'), 0.9)));
  await expect(verdict(page)).toContainText('A captura extingue a população.');
  await enter(page, 'gamma', '1');
  await expect(page.getByRole('alert')).toContainText('gamma');
  await expect(verdict(page)).toContainText('A captura extingue a população.');
});

test('the map of timing sets both parameters, and follows the growth', async ({ page }) => {
  await open(page, '/models/seno?lang=en&gamma=0.5&theta=0.5');
  await expectNumbers(page, 'At equilibrium: count', [Math.SQRT2]);
  const timing = panel(page, 'timing');
  await expect(timing.locator('.legend')).toContainText('hydra effect');
  await page.mouse.click(...(await pointIn(timing.locator('.plot-surface'), 0.1, 0.8)));
  await expect(verdict(page)).toContainText('This is the hydra effect');
  await expect.poll(() => numberInAddress(page, 'theta')).toBeCloseTo(0.2, 1);

  await page.getByRole('combobox', { name: 'breeding' }).selectOption('beverton-holt');
  await expect(timing.locator('.legend')).not.toContainText('hydra effect');
  await expect(slider(page, 'p')).toHaveCount(0);
});

test('the season is compared with Seno’s model, down to no fishing', async ({ page }) => {
  await open(page, '/models/harvest-season?lang=en&gamma=0.5&theta=0.5&x0=1&steps=1');
  const both = /At equilibrium: (fishing|Seno)/;
  await expectNumbers(page, both, [0.8623116886, 0.8744562647]);
  await expectNumbers(page, 'Last value', [0.8874954421]);
  await expectNumbers(page, 'dies out from', [0.8061595923]);
  await enter(page, 'gamma', '0');
  await expectNumbers(page, both, [1.4, 1.4]);
  await expectNumbers(page, 'Coefficient', [8, 5]);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the saw-tooth stays in view with the harvest’s slider', async ({ page }) => {
    await open(page, '/models/hydra?lang=en');
    await page.locator('.stage').getByText('Within the year').tap();
    await slider(page, 'gamma').press('End');
    await expect(verdict(page)).toContainText('wipes them out');
    await expect(panel(page, 'sawtooth')).toBeInViewport({ ratio: 0.99 });
    await expect(slider(page, 'gamma')).toBeInViewport();
  });
});
