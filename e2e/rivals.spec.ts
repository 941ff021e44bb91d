import {
  drag,
  expect,
  expectAccessible,
  numberInAddress,
  open,
  panel,
  pointIn,
  settled,
  test,
  verdict,
} from './support/test';

test('dragging the lines, or the two effects, changes who wins', async ({ page }) => {
  await open(page, '/models/competition?lang=en');
  await expect(verdict(page)).toContainText('75\u00a0carp and 50\u00a0trout');
  await expectAccessible(page);
  const handle = (name: string) => pointIn(page.getByRole('slider', { name }));
  const plane = panel(page, 'phase').locator('.plot-surface');

  // Both axes run to 150, so the carp's line now joins (100, 0) to (0, 50).
  await drag(page, await handle('Turn the carp’s line'), await pointIn(plane, 0, 2 / 3));
  await expect(verdict(page)).toContainText('The trout win.');
  await expect.poll(() => numberInAddress(page, 'a12')).toBeCloseTo(2, 1);

  await settled(page);
  await drag(page, await handle('Slide the trout’s line'), await pointIn(plane, 0, 0.8));
  await expect(verdict(page)).toContainText('The carp win.');

  const outcomes = panel(page, 'outcomes').locator('.plot-surface');
  await page.mouse.click(...(await pointIn(outcomes, 0.05, 0.95)));
  await expect(verdict(page)).toContainText('They grow without limit.');
});
