import { expect, expectAccessible, open, query, test } from './support/test';

test('the catalogue keeps its level in the address, and its path leads from page to page', async ({
  page,
}) => {
  await open(page, '/models?level=college');
  await expect(page.getByRole('alert')).toContainText('level must be school or university');
  await page.getByRole('button', { name: 'School' }).click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect.poll(() => query(page).get('level')).toBe('school');
  await expect(page.locator('.level[data-level=university]')).toHaveCount(0);
  await expectAccessible(page);

  await page.locator('.first-path a').first().click();
  const next = page.getByRole('navigation', { name: 'Where to go next' });
  await expect(next).not.toBeInViewport();
  await next.getByRole('link', { name: 'First path, 2 of 8' }).click();
  await expect(page).toHaveURL(/models\/beverton-holt/);
  await page.evaluate(() => history.go(-2));
  await expect(page.getByRole('button', { name: 'School', pressed: true })).toBeVisible();
});

test('the lesson on epidemics leads to the next lesson, and to flattening the curve', async ({
  page,
}) => {
  await open(page, '/lessons/epidemics?step=summary');
  await expect(page.locator('.lesson-end a.primary')).toHaveAttribute('href', /lessons\/fishing/);
  await page.getByRole('link', { name: 'Flatten the curve' }).click();
  await expect(page).toHaveURL(/models\/sir-continuous/);
});
