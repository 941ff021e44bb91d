import type { Page } from '@playwright/test';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openedBy, place } from './support/slides';
import { enter, expect, expectAccessible, field, open, settled, test } from './support/test';

test.use({ reducedMotion: 'reduce' });

const expectAt = (page: Page, wanted: string) => expect.poll(() => place(page)).toBe(wanted);

test('the presenter window has the notes, what comes next and a timer', async ({ page }) => {
  await page.clock.install();
  await open(page, '/talk/rice?step=4&mode=presenter');
  await expect(page.locator('.talk-notes li')).toHaveCount(4);
  await expect(page.locator('.talk-notes [aria-current]')).toContainText('25 mg');
  await expect(page.locator('.presenter-next .slide')).toHaveAttribute('data-slide', 'interest');
  await expect(page.locator('.presenter-next > p')).toHaveText('Next slide: Money in the bank');
  await expectAccessible(page);

  await page.clock.fastForward('05:00');
  await expect(page.getByRole('timer')).toHaveText(/^5:/);
  await expect(page.locator('.talk-timer')).toContainText('2 min late');
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.clock.fastForward('05:00');
  await page.reload();
  await expect(page.getByRole('timer')).toHaveText(/^5:/);
  await page.getByRole('button', { name: 'Back to zero' }).click();
  await expect(page.getByRole('timer')).toHaveText(/^0:/);

  const projected = await openedBy(page, () =>
    page.getByRole('button', { name: 'Open the window to project' }).click(),
  );
  await expect(projected.locator('.talk-notes')).toHaveCount(0);
  await projected.keyboard.press('PageDown');
  await expectAt(page, 'interest 1');
  await expect(page.locator('.presenter-next > p')).toContainText('Step 2 of');
});

test('the two windows keep in step both ways, through reloads', async ({ page }) => {
  await open(page, '/talk/harvest?step=2');
  const presenter = await openedBy(page, () => page.keyboard.press('p'));
  await expectAt(presenter, 'harvest 2');

  await enter(presenter, 'gamma', '0.3');
  await expect(field(page, 'gamma')).toHaveValue('0.3');
  await enter(page, 'gamma', '0.6');
  await expect(field(presenter, 'gamma')).toHaveValue('0.6');
  await presenter.keyboard.press('PageDown');
  await expectAt(page, 'harvest 3');
  await page.keyboard.press('PageDown');
  await expectAt(presenter, 'more-fishing 1');

  await presenter.keyboard.press('b');
  await expect(page.locator('.talk-black')).toBeVisible();
  await expect(presenter.getByRole('status')).toContainText('black screen');
  await presenter.keyboard.press('q');
  await expect(presenter.getByRole('dialog')).toContainText('works only on this computer');
  await expect(page.locator('.talk-black')).toBeHidden();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('n');
  await expect(presenter.getByRole('dialog')).toContainText('Notes for this slide');
  await expect(page.getByRole('dialog')).toBeHidden();
  await presenter.keyboard.press('h');
  await presenter.getByRole('button', { name: 'PT' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('E se pescarmos mais?');
  await expect(page.getByRole('dialog')).toBeHidden();

  await expect(page).toHaveURL(/more-fishing/);
  await page.reload();
  await settled(page);
  await page.keyboard.press('PageDown');
  await expectAt(presenter, 'more-fishing 2');
  await expect(presenter).toHaveURL(/step=2/);
  await presenter.reload();
  await settled(presenter);
  await presenter.keyboard.press('PageDown');
  await expectAt(page, 'more-fishing 3');

  await page.getByRole('link', { name: 'Abrir o modelo' }).click();
  await expect(page.locator('.verdict')).toBeVisible();
  await page.goBack();
  await expectAt(page, 'more-fishing 3');
  await presenter.keyboard.press('Home');
  await expectAt(page, 'title 1');
});

test('the two windows keep in step from the single file', async ({ page }) => {
  const { href } = pathToFileURL(join(import.meta.dirname, '../dist/hidra.html'));
  await page.goto(`${href}#/talk/threshold`);
  await settled(page);
  const presenter = await openedBy(page, () => page.keyboard.press('p'));
  await enter(presenter, 'k', '2');
  await expect(field(page, 'k')).toHaveValue('2');
  await page.keyboard.press('PageDown');
  await expectAt(presenter, 'threshold 2');
  await expect(field(presenter, 'k')).toHaveValue('0.5');
});

test('a blocked window is explained', async ({ page }) => {
  await page.addInitScript(() => (window.open = () => null));
  await open(page, '/talk');
  await page.getByRole('button', { name: 'Presenter window' }).click();
  await expect(page.getByRole('alert')).toContainText('Allow pop-ups');
});
