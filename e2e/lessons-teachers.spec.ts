import { LESSONS } from '../src/lessons/index';
import { needsScreen, onPaper } from '../src/lessons/teachers/paper';
import { expect, expectAccessible, open, settled, test } from './support/test';

test('a term opens in place, and the whole glossary from any page', async ({ page }) => {
  await open(page, '/lessons/salmon?step=gap&lang=pt');
  const term = page.getByRole('button', { name: 'declive no equilíbrio' });
  await term.press('Enter');
  await expect(page.getByRole('dialog').getByRole('definition')).toHaveText([
    'declive no equilíbrio',
    'multiplicador',
  ]);
  await page.keyboard.press('Escape');
  await expect(term).toBeFocused();

  await open(page, '/models/ricker');
  await page.getByRole('button', { name: 'Glossário' }).click();
  await page.getByRole('searchbox').fill('orbita PERIODICA');
  await expect(page.locator('.glossary-entry')).toHaveCount(1);
  await expectAccessible(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Da calma ao caos' }).click();
  await expect(page.getByRole('button', { name: 'Começar' })).toBeVisible();
});

test('the guide has notes that lead to a worksheet with other numbers and its own key', async ({
  page,
}) => {
  await open(page, '/teachers');
  await page.locator('summary', { hasText: 'Salmon, cobwebs and equilibrium' }).click();
  await expect(page.getByText('Misconceptions to expect')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Worksheet and key' }).click();

  const question = page.locator('.exercise', { hasText: 'The equilibrium, exactly' });
  const seen = new Set<number>();
  for (let version = 0; version < 3; version++) {
    await expect(page.locator('.answer-key > h2')).toContainText(`version ${version}`);
    const asked = await question.first().locator('.exercise-prompt annotation').textContent();
    const gamma = Number(asked!.split('=')[1]);
    expect(Number(await question.locator('data').getAttribute('value'))).toBeCloseTo(
      Math.log(gamma),
      9,
    );
    seen.add(gamma);
    await page.getByRole('button', { name: 'Other numbers' }).click();
  }
  expect(seen.size).toBeGreaterThan(1);

  await page.getByLabel('with the answer key').uncheck();
  await expect(page.locator('.answer-key')).toHaveCount(0);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.worksheet-tools')).toBeHidden();
  await page.emulateMedia({ media: 'screen' });
  await open(page, '/teachers/salmon?seed=-1');
  await expect(page.getByRole('alert')).toContainText('seed must be');
});

test('every lesson has a worksheet and a key', async ({ page }) => {
  for (const { id, load } of LESSONS) {
    const { steps, closing } = (await load()).default;
    const printed = [...steps, ...closing!].filter((step) => onPaper(step, 0));
    await open(page, `/teachers/${id}`);
    await expect(page.locator('.answer-key .exercise'), id).toHaveCount(printed.length);
    await settled(page);
    const links = page.locator('.exercise-link');
    await expect(links, id).toHaveCount(
      printed.filter((step) => needsScreen(onPaper(step, 0)!)).length,
    );
    await expect(page.locator('.sheet-name'), id).toContainText(/Name.*Class.*Date/);
    await expect(page.locator('[data-failure]'), id).toHaveCount(0);
  }
});
