import { ROUTES, slidesOn } from '../../src/talk/outline';
import { expectRouteGiven, flawsOf, giveTheTalk, SCREENS } from '../support/slides';
import { expect, open, test } from '../support/test';

test.use({ reducedMotion: 'reduce' });

for (const lang of ['pt', 'en']) {
  for (const screen of SCREENS) {
    test.describe(`in ${lang} at ${screen.width}×${screen.height}`, () => {
      test.use({ viewport: screen });

      for (const minutes of ROUTES) {
        test(`PageDown alone gives the route of ${minutes} minutes, with the detour and without`, async ({
          page,
        }) => {
          await expectRouteGiven(page, lang, minutes, false);
          await expectRouteGiven(page, lang, minutes, true);
        });
      }

      test('every answer has room for its show of hands', async ({ page }) => {
        const names = slidesOn(45, true).flatMap(({ id }) =>
          Array.from({ length: 9 }, (_, step) => `${id}/${step + 1}`),
        );
        const counts = Object.fromEntries(names.map((name) => [name, [12, 105, 17, 10]]));
        await page.addInitScript(
          (text) => sessionStorage.setItem('hidra.hands', text),
          JSON.stringify({ version: 1, counts }),
        );
        await open(page, `/talk?route=45,detour&lang=${lang}`);
        expect(flawsOf(await giveTheTalk(page))).toEqual([]);
      });
    });
  }
}
