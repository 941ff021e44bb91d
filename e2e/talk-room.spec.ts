import type { Page } from '@playwright/test';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { liveSlide, openedBy, place } from './support/slides';
import {
  drag,
  expect,
  expectAccessible,
  field,
  open,
  PHONE,
  pointIn,
  settled,
  slider,
  test,
} from './support/test';

test.use({ reducedMotion: 'reduce' });

const hands = (page: Page, letter: string) =>
  page.getByRole('textbox', { name: `Hands for ${letter}` });
const bars = (page: Page) => liveSlide(page).locator('.hand-bar data');
const strokes = (page: Page) => page.locator('.ink-stroke');
const axes = (page: Page) => liveSlide(page).locator('.plot-above').first();

/** The two ends of a mark, as percentages of the plot's axes from their top left. */
async function endsOf(page: Page, mark: string) {
  const { x, y, width, height } = (await axes(page).boundingBox())!;
  const ends = await page.locator(mark).evaluate((path: SVGPathElement) =>
    [0, path.getTotalLength()].map((along) => {
      const point = path.getPointAtLength(along).matrixTransform(path.getScreenCTM()!);
      return [point.x, point.y];
    }),
  );
  return ends
    .flatMap(([across, down]) => [(across - x) / width, (down - y) / height])
    .map((share) => Math.round(100 * share));
}

for (const [source, base] of [
  ['a site', ''],
  ['the single file', pathToFileURL(join(import.meta.dirname, '../dist/hidra.html')).href],
]) {
  async function openBoth(page: Page, address: string) {
    await page.goto(`${base}#/talk/${address}`);
    await settled(page);
    return openedBy(page, () => page.keyboard.press('p'));
  }

  test(`hands are counted in either window and shown with the answer, from ${source}`, async ({
    page,
  }) => {
    const presenter = await openBoth(page, 'rice?step=3');
    await page.keyboard.type('v12\n5\n');
    await expect(hands(presenter, 'B')).toHaveValue('5');
    await presenter.getByRole('button', { name: 'C: one more' }).click({ clickCount: 4 });
    await presenter.getByRole('button', { name: 'C: one fewer' }).click();
    await expect(hands(page, 'C')).toHaveValue('3');
    await hands(page, 'C').fill('1000');
    await expect(page.getByRole('alert')).toContainText('0 to 999');
    await expect(bars(page)).toHaveCount(0);

    await page.keyboard.press('ArrowRight');
    await expect(bars(page)).toHaveText(['12', '5', '3']);
    await expect(bars(presenter)).toHaveText(['12', '5', '3']);
    const [a, , c] = await page
      .locator('.hand-bar')
      .evaluateAll((all) => all.map((bar) => parseFloat(getComputedStyle(bar, '::before').width)));
    expect(a / c).toBeCloseTo(4, 1);
    await expect(page).toHaveURL(/step=4/);
    await page.reload();
    await expect(bars(page)).toHaveText(['12', '5', '3']);

    await page.keyboard.press('Home');
    await presenter.getByRole('button', { name: 'New class' }).click();
    await expect
      .poll(() => page.evaluate(() => sessionStorage.getItem('hidra.hands')))
      .toBe('{"version":1,"counts":{}}');
  });

  test(`ink and pointer fall on the same point of a plot in both windows, from ${source}`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    const presenter = await openBoth(page, 'cobweb');
    await presenter.setViewportSize({ width: 1400, height: 700 });
    await expect
      .poll(() => liveSlide(presenter).evaluate((slide) => slide.clientWidth / slide.clientHeight))
      .toBeCloseTo(1.41, 1);
    await presenter.keyboard.press('d');
    await drag(
      presenter,
      await pointIn(axes(presenter), 0.6, 0.2),
      await pointIn(axes(presenter), 0.9, 0.7),
    );
    await expect.poll(() => endsOf(page, '.ink-stroke')).toEqual([60, 20, 90, 70]);
    await expect(field(page, 'x0')).toHaveValue('0.25');
    await page.setViewportSize({ width: 1280, height: 720 });
    await expect.poll(() => endsOf(page, '.ink-stroke')).toEqual([60, 20, 90, 70]);

    await drag(page, await pointIn(slider(page, 'k'), 0.6), await pointIn(slider(page, 'k'), 0.9));
    await expect(field(presenter, 'k')).not.toHaveValue('3');
    const title = page.locator('.slide-title');
    await drag(page, await pointIn(title, 0.1), await pointIn(title, 0.4));
    await page.keyboard.press('ArrowRight');
    await expect.poll(() => place(presenter)).toBe('cobweb 2');
    await expect(strokes(presenter)).toHaveCount(2);

    await page.keyboard.press('l');
    await page.mouse.move(...(await pointIn(axes(page), 0.3, 0.4)));
    await expect.poll(() => endsOf(presenter, '.ink-spot')).toEqual([30, 40, 30, 40]);
    await presenter.keyboard.press('Escape');
    await expect(page.locator('.ink-spot')).toHaveCount(0);
    await presenter.keyboard.press(base ? 'e' : 'End');
    await expect(strokes(page)).toHaveCount(0);
  });

  test(`the presenter opens the model for the class and brings it back, from ${source}`, async ({
    page,
  }) => {
    const presenter = await openBoth(page, 'harvest?route=15&gamma=0.3');
    const link = presenter.getByRole('link', { name: 'Open the model' });
    await link.click();
    await expect(page).toHaveURL(/#\/models\/hydra\?.*gamma=0.3/);
    await presenter.getByRole('button', { name: 'Back to the slide' }).click();
    await expect(page).toHaveURL(/#\/talk\/harvest\?gamma=0.3&route=15/);
    await expect(presenter.getByRole('status')).toHaveCount(0);

    await link.click();
    await expect(presenter.getByRole('status')).toContainText('another page');
    await presenter.keyboard.press('PageDown');
    await expect.poll(() => place(page)).toBe('harvest 2');
    await page.keyboard.press('PageDown');
    await expect.poll(() => place(presenter)).toBe('harvest 3');
  });
}

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a finger counts hands, and draws without turning the slide', async ({ page, context }) => {
    await open(page, '/talk/rice?step=3');
    await page.getByRole('button', { name: 'Count the show of hands' }).tap();
    await page.getByRole('button', { name: 'B: one more' }).tap();
    await page.getByRole('button', { name: 'Next' }).tap();
    await expect(bars(page)).toHaveText(['0', '1', '0']);
    await page.getByRole('button', { name: 'Count the show of hands' }).tap();
    await expectAccessible(page);

    await open(page, '/talk/cobweb');
    await page.getByRole('button', { name: 'Help' }).tap();
    await page.getByRole('dialog').getByRole('button', { name: 'Pen', exact: true }).tap();
    const session = await context.newCDPSession(page);
    for (const [type, across, down] of [
      ['touchStart', 0.9, 0.2],
      ['touchMove', 0.5, 0.3],
      ['touchMove', 0.1, 0.5],
    ] as const) {
      const [x, y] = await pointIn(axes(page), across, down);
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(() => endsOf(page, '.ink-stroke')).toEqual([90, 20, 10, 50]);
    expect(await place(page)).toBe('cobweb 1');
    await expect(field(page, 'x0')).toHaveValue('0.25');
  });
});
