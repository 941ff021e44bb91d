import type { Page } from '@playwright/test';
import { liveSlide, place } from './support/slides';
import {
  drag,
  enter,
  expect,
  expectAccessible,
  field,
  open,
  panel,
  PHONE,
  pointIn,
  query,
  settled,
  slider,
  test,
} from './support/test';

test.use({ reducedMotion: 'reduce' });

async function expectAfter(page: Page, key: string, wanted: string) {
  await page.keyboard.press(key);
  await expect.poll(() => place(page)).toBe(wanted);
}

test('keys move the talk, black the screen, and open the overview and the help', async ({
  page,
}) => {
  await open(page, '/talk');
  await expectAfter(page, 'PageUp', 'title 1');
  await expectAfter(page, 'Space', 'rice 1');
  await expectAfter(page, 'ArrowRight', 'rice 2');
  await expectAfter(page, 'ArrowDown', 'rice 3');
  await expectAccessible(page);
  await expectAfter(page, 'ArrowLeft', 'rice 2');
  await expectAfter(page, 'End', 'thanks 1');
  await expectAfter(page, 'PageUp', 'summary 3');
  await expectAfter(page, 'Home', 'title 1');

  await page.keyboard.press('.');
  await expect(page.locator('.talk-black')).toBeVisible();
  await page.keyboard.press('b');
  await expect(page.locator('.talk-black')).toBeHidden();

  await page.keyboard.press('f');
  await expect.poll(() => page.evaluate(() => !!document.fullscreenElement)).toBe(true);

  await page.keyboard.press('o');
  await page.getByRole('button', { name: 'The boats arrive' }).click();
  expect(await place(page)).toBe('harvest 1');
  await page.keyboard.press('?');
  await page.getByRole('button', { name: 'PT' }).click();
  await expectAccessible(page);
  await expectAfter(page, 'PageDown', 'harvest 2');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Chegam os pescadores');
});

test('the chessboard counts exactly, and the answer waits for its step', async ({ page }) => {
  await open(page, '/talk/rice?step=3');
  await expect(page.locator('.prediction li:visible')).toHaveCount(3);
  await expect(page.locator('[data-right]')).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await expect(page.locator('[data-right]')).toContainText('Centuries');
  await expect(liveSlide(page).locator('data')).toHaveText('9 223 372 036 854 775 808');
  await enter(page, 'square', '21');
  await expect(liveSlide(page).locator('data')).toHaveAttribute('value', '1048576');
  await enter(page, 'square', '65');
  await expect(page.getByRole('alert')).toContainText('64');
});

test('one key does one thing, and the clicker outlives a slider', async ({ page }) => {
  await open(page, '/talk/cobweb');
  await slider(page, 'k').focus();
  await expectAfter(page, 'ArrowRight', 'cobweb 1');
  await expect(field(page, 'k')).toHaveValue('3.01');
  await expectAfter(page, 'PageDown', 'cobweb 2');
  await expect(field(page, 'k')).toHaveValue('3.01');
  await field(page, 'k').focus();
  await expectAfter(page, 'PageUp', 'cobweb 1');
  await page.keyboard.press('End');
  await page.keyboard.press('b');
  await expect(page.locator('.talk-black')).toBeVisible();
  await expect(field(page, 'k')).toHaveValue('3.01');
  await expectAfter(page, 'ArrowRight', 'cobweb 2');
  await expectAfter(page, 'ArrowLeft', 'cobweb 2');
  await expectAfter(page, 'PageUp', 'cobweb 1');

  const track = slider(page, 'k');
  await drag(page, await pointIn(track, 0.6), await pointIn(track, 0.9));
  const dragged = await field(page, 'k').inputValue();
  expect(+dragged).toBeGreaterThan(4);
  await expectAfter(page, 'ArrowRight', 'cobweb 2');
  await expect(field(page, 'k')).toHaveValue(dragged);
});

test('a slide survives a reload, and a visit to its model', async ({ page }) => {
  await open(page, '/talk/persistence');
  await page.keyboard.press('PageDown');
  await enter(page, 'k', '2.25');
  await expect(page).toHaveURL(/#\/talk\/persistence\?step=2&k=2.25$/);
  await page.reload();
  await settled(page);

  for (const comeBack of [
    () => page.goBack(),
    () => page.getByRole('navigation').getByRole('link', { name: 'Talk' }).click(),
  ]) {
    await page.getByRole('link', { name: 'Open the model' }).click();
    await expect(panel(page, 'cobweb')).toBeVisible();
    await expect(field(page, 'k')).toHaveValue('2.25');
    expect(query(page).get('starts')).toBe('0.25,0.9');
    await comeBack();
    await expect.poll(() => place(page)).toBe('persistence 2');
    await expect(field(page, 'k')).toHaveValue('2.25');
  }
});

test('a bad address is explained, and the talk goes on', async ({ page }) => {
  await open(page, '/talk/nowhere');
  await expect(page.getByRole('alert')).toContainText('nowhere');
  await expectAfter(page, 'PageDown', 'rice 1');
  await open(page, '/talk/extinction?k=-1');
  await expect(page.getByRole('alert')).toContainText('k');
  await expect(field(page, 'k')).toHaveValue('0.5');
  await expectAfter(page, 'PageDown', 'extinction 2');
});

test('the QR code leads to the model, or says why it cannot', async ({ page, baseURL }) => {
  await open(page, '/talk/hydra?gamma=0.3');
  await page.keyboard.press('q');
  await expect(page.getByRole('dialog')).toContainText('works only on this computer');
  const address = await page.getAttribute('.talk-phones', 'data-address');
  expect(address).toContain(`${baseURL}#/models/hydra?gamma=0.3&`);
});

test.describe('with motion', () => {
  test.use({ reducedMotion: 'no-preference' });

  test('a step glides the slider to its value, unless a hand takes over', async ({ page }) => {
    await open(page, '/talk/more-fishing');
    const gamma = async () => +(await field(page, 'gamma').inputValue());
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.keyboard.press('PageDown');
    await expect(page.locator('[data-right]')).toBeVisible();
    await page.clock.runFor(700);
    await expect.poll(gamma).toBeGreaterThan(0);
    expect(await gamma()).toBeLessThan(0.5);
    await page.clock.runFor(1000);
    await expect.poll(gamma).toBe(0.5);

    await page.keyboard.press('PageDown');
    await page.clock.runFor(300);
    await enter(page, 'gamma', '0.1');
    await page.clock.runFor(2000);
    expect(await gamma()).toBe(0.1);
  });
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a swipe turns the slide, but not on a slider', async ({ page, context }) => {
    const session = await context.newCDPSession(page);
    async function swipe([x, y]: number[], by: number) {
      const touch = (
        type: 'touchStart' | 'touchMove' | 'touchEnd',
        ...touchPoints: { x: number; y: number }[]
      ) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', { x, y });
      for (const share of [0.3, 0.6, 1]) await touch('touchMove', { x: x + share * by, y });
      await touch('touchEnd');
      await settled(page);
    }
    await open(page, '/talk/cobweb');
    await swipe(await pointIn(panel(page, 'cobweb'), 0.8, 0.3), -150);
    expect(await place(page)).toBe('cobweb 2');
    await expect(field(page, 'x0')).toHaveValue('0.25');
    await swipe(await pointIn(slider(page, 'k'), 0.6), 80);
    expect(await place(page)).toBe('cobweb 2');
    await expect(field(page, 'k')).not.toHaveValue('3');
    await swipe(await pointIn(page.locator('.slide-title'), 0.2), 150);
    expect(await place(page)).toBe('cobweb 1');
  });
});
