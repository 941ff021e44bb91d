import { LESSONS } from '../src/lessons/index';
import { MOUSE, play, QUICK } from './support/lessons';
import { settled, test } from './support/test';

// A small window, and one page for both languages, keep the whole index quick to test.
test.use({ reducedMotion: 'reduce', actionTimeout: 30_000, viewport: { width: 960, height: 640 } });

for (const { id } of LESSONS) {
  test(`${id}: completed in both languages, with wrong answers refused`, async ({ page }) => {
    await play({ page, language: 'pt', hands: MOUSE }, id, { stumbles: true });
    // As when another tab erases the progress.
    await page.evaluate(() => {
      localStorage.clear();
      dispatchEvent(new StorageEvent('storage'));
    });
    await play({ page, language: 'en', hands: QUICK }, id, {
      look: async (_, isDone) => (isDone ? settled(page) : undefined),
    });
  });
}
