import { enter, expect, expectAccessible, open, test, verdict } from './support/test';

test('the home page has a live figure and leads to the models', async ({ page }) => {
  await open(page, '/');
  await enter(page, 'gamma', '20');
  await expect(verdict(page)).toContainText('Chaos');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'How many fish can a lake hold?' }).first().click();
  await expect(page).toHaveTitle('Beverton–Holt · Hidra');
});

test('an unknown address says so', async ({ page }) => {
  for (const address of ['/nowhere', '/models/nothing', '/models/constructor', '/%E0%A4%A']) {
    await open(page, address);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('There is no such page');
  }
  await expectAccessible(page);
});

test('language, theme and projector mode are remembered', async ({ page }) => {
  await open(page, '/models/ricker');
  const labelSize = () =>
    page
      .locator('.plot-ticks')
      .first()
      .evaluate((ticks) => parseFloat(getComputedStyle(ticks).fontSize));
  const usual = await labelSize();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.getByRole('button', { name: 'Projector mode' }).click();
  await page.getByRole('button', { name: 'PT', exact: true }).click();
  await page.goto('about:blank');
  await open(page, '/models/ricker');
  await expect(verdict(page)).toContainText('Estabiliza');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(await labelSize()).toBeGreaterThan(1.15 * usual);
  await page.getByText('A matemática').click();
  await page.getByText('Números', { exact: true }).click();
  await expectAccessible(page);
});

test('a long title leaves the plots on a projector’s screen', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, '/models/fishery-game?lang=pt');
  await page.getByRole('button', { name: 'Modo projetor' }).click();
  await expect(page.locator('.stage')).toBeInViewport({ ratio: 1 });
});

test('on a projector, the verdict’s headline stays in view beside six sliders', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, '/models/eco-epidemic?lang=pt');
  await page.getByRole('button', { name: 'Modo projetor' }).click();
  await expect(page.locator('.stage-headline')).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.stage-headline')).toHaveText(/três grupos/);
});

test('the switches work with storage blocked', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await open(page, '/models/ricker');
  await page.getByRole('button', { name: 'PT', exact: true }).click();
  await expect(verdict(page)).toContainText('Estabiliza');
});
