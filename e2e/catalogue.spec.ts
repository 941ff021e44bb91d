import { ENTRIES } from '../src/models/catalogue';
import {
  cobwebSides,
  firstScreen,
  keysAlike,
  overlaps,
  runsInFrames,
  SIZES,
} from './support/figures';
import { isSwept } from './support/sweep';
import { expect, open, pointIn, settled, test, verdict } from './support/test';

ENTRIES.forEach(({ id, load, question }, index) => {
  if (!isSwept(id)) return;
  test(`${id}: it fits every screen with its labels apart, and a drag keeps its runs in frame`, async ({
    page,
  }) => {
    const language = index % 3 ? 'pt' : 'en';
    await open(page, `/models/${id}?lang=${language}`);
    await expect(page.getByRole('heading', { level: 1 })).toContainText(question[language]);
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expect(verdict(page)).toBeInViewport({ ratio: 0.99 });
    await expect(page.locator('.stage')).toBeInViewport({ ratio: 0.99 });
    await expect(page.locator('.side math').first()).toBeAttached();
    await expect(page.locator('.results data').first()).toBeAttached();
    expect(await page.locator('main').textContent()).not.toMatch(/NaN|undefined|Infinity|\$/);
    for (const side of await cobwebSides(page)) expect(side).toBeGreaterThanOrEqual(300);

    for (const size of [...SIZES.slice(1), SIZES[0]]) {
      await page.setViewportSize(size);
      await settled(page);
      const where = `at ${size.width}×${size.height}`;
      expect.soft(await overlaps(page), where).toEqual([]);
      expect.soft(await firstScreen(page), where).toEqual({ plot: true, slider: true });
    }

    expect.soft(await keysAlike(page)).toEqual([]);
    const { animals } = (await load()).default;
    await expect(page.locator('.stage-animals canvas')).toHaveCount(animals ? 1 : 0);

    const slider = page.locator('.side input[type=range]').first();
    const [low, high] = [await pointIn(slider, 0), await pointIn(slider, 1)];
    await page.mouse.move(...(await pointIn(slider, 0.5, 0.4)));
    await page.mouse.down();
    for (const end of [high, low]) {
      await page.mouse.move(...end, { steps: 2 });
      await settled(page, '.stage');
      // A linear saddle looks the same at every scale: its plane keeps the start in view instead.
      const strays = (await runsInFrames(page)).filter(
        ({ panel, outside }) => outside > 2 && `${id} ${panel}` !== 'linear-2d phase',
      );
      expect.soft(strays, `at ${await slider.inputValue()}`).toEqual([]);
      expect.soft(await overlaps(page, '.stage'), `at ${await slider.inputValue()}`).toEqual([]);
    }
    await page.mouse.up();
  });
});
