import { slidesOn } from '../src/talk/outline';
import { expectRouteGiven, flawsOf, inspect, place, SCREENS } from './support/slides';
import { expect, expectAccessible, open, query, settled, test } from './support/test';

test.use({ reducedMotion: 'reduce' });

// The route of 45 minutes is in talk.spec.ts, and every combination is in the thorough tests.
for (const [minutes, hasDetour, lang, screen] of [
  [15, false, 'pt', SCREENS[2]],
  [15, true, 'en', SCREENS[1]],
  [30, false, 'pt', SCREENS[0]],
] as const) {
  test(`PageDown alone gives ${minutes} minutes in ${lang} at ${screen.width}×${screen.height}`, async ({
    page,
  }) => {
    await page.setViewportSize(screen);
    await expectRouteGiven(page, lang, minutes, hasDetour);
  });
}

test('a length or ticks choose the slides, and the choice is in the address', async ({ page }) => {
  await open(page, '/talk');
  await page.getByRole('button', { name: '15 min' }).click();
  await expect(page).toHaveURL(/#\/talk\/title\?route=15$/);
  await page.keyboard.press('o');
  await page.getByRole('checkbox', { name: 'Rice on a chessboard' }).uncheck();
  await page.getByRole('checkbox', { name: 'Money in the bank' }).check();
  await expectAccessible(page);
  await expect.poll(() => query(page).get('route')).toMatch(/^title,interest,law,/);
  await page.reload();
  await settled(page);
  await page.keyboard.press('PageDown');
  expect(await place(page)).toBe('interest 1');

  await open(page, '/talk?route=rice,nowhere,thanks&mode=presenter');
  await expect(page.getByRole('alert')).toContainText('nowhere');
  expect(await place(page)).toBe('rice 1');
  await page.keyboard.press('End');
  await expect(page.locator('.talk-count')).toHaveText('2/2');
  await expect(page.locator('.talk-timer')).toContainText(
    /Plan: (\S+) min by the end of this slide, \1 min/,
  );
});

test('the route prints four slides to a page, or as speaking notes', async ({ page }) => {
  const { length } = slidesOn(15);
  await open(page, '/talk?route=15&mode=compact');
  await expect(page.locator('.slide')).toHaveCount(length);
  await expect(page.locator('.handout-foot').nth(1)).toContainText('A) A lorryload');
  expect(flawsOf(await inspect(page))).toEqual([]);
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(Math.ceil(length / 4));

  await page.getByRole('link', { name: 'Notes to print' }).click();
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.printed-notes h2:visible')).toHaveCount(length);
  await expect(page.locator('.printed-notes section').nth(1)).toContainText('25 mg');
});
