import { HEADINGS } from '../src/talk/outline';
import { flawsOf, giveTheTalk, inspect } from './support/slides';
import { expect, open, panel, PHONE, test } from './support/test';

test.use({ reducedMotion: 'reduce' });

const IDS = HEADINGS.map(({ id }) => id);
const EVERY_SLIDE = 'route=45,detour';

// The thorough tests give it in both languages at all three sizes.
for (const [lang, width, height] of [
  ['pt', 1280, 720],
  ['en', 1024, 768],
] as const) {
  test(`PageDown alone gives the whole talk in ${lang} at ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page, `/talk?lang=${lang}&${EVERY_SLIDE}`);
    const seen = await giveTheTalk(page);

    expect([...new Set(seen.map(({ place }) => place.split(' ')[0]))]).toEqual(IDS);
    expect(flawsOf(seen)).toEqual([]);
    expect(seen.filter(({ hasQuestion }) => hasQuestion).length).toBeGreaterThanOrEqual(4);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
    if (width < 1280) return;
    expect(seen.filter(({ words, labels }) => words < 24 || labels < 18)).toEqual([]);
  });
}

test.describe('on a phone', () => {
  test.use(PHONE);

  test('every slide fits the width', async ({ page }) => {
    await open(page, `/talk?lang=pt&${EVERY_SLIDE}`);
    expect(flawsOf(await giveTheTalk(page))).toEqual([]);
  });
});

test('the figures bear out the numbers that the slides quote', async ({ page }) => {
  await open(page, '/talk/interest?step=2');
  await expect(page.getByRole('row').last()).toHaveText(/110\.408.*121\.449.*132\.49/);
  for (const [address, picture] of [
    ['persistence?step=2', /ends at 0\.49/],
    ['harvest?step=2', /1732 fish after breeding and 1299/],
    ['two-counts', /2000 fish after breeding and 1000/],
    ['outbreak?step=3', /→ 0\.5;.*→ 1\.125;.*→ 0\.375/],
    ['endemic?step=3', /500 people.*1125 people.*375 people/],
    ['two-towns?step=3', /infected: 0\.1 → 0\.00/],
    ['two-towns?step=3', /infected: 0\.1 → 1\.12/],
    ['total?step=3', /tends to 5\./],
    ['r0', /= 0\.75:/],
    ['r0?step=2', /= 4:/],
  ] as const) {
    await open(page, `/talk/${address}`);
    await expect(page.getByRole('img', { name: picture })).toBeVisible();
  }
  await open(page, '/talk/spiral?step=3');
  await expect(panel(page, 'phase')).toContainText('Step 747');
});

test('printing the deck gives one page a slide, with its figure', async ({ page }) => {
  await open(page, `/talk/rice?lang=pt&${EVERY_SLIDE}`);
  // The handout lasts only while the browser prints, so it is counted from inside.
  await page.evaluate(() =>
    addEventListener('beforeprint', () => {
      const count = (selector: string) => document.querySelectorAll(`.handout ${selector}`).length;
      document.body.dataset.printed = JSON.stringify({
        plots: count('.plot'),
        drawn: count('.plot:has(svg path)'),
        waiting: count('[aria-busy=true]'),
        crowds: [...document.querySelectorAll<HTMLCanvasElement>('.handout .animals canvas')].map(
          (canvas) =>
            canvas
              .getContext('2d')!
              .getImageData(0, 0, canvas.width, canvas.height)
              .data.some((byte, i) => i % 4 === 3 && byte > 200),
        ),
      });
    }),
  );
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(IDS.length);
  const { plots, drawn, waiting, crowds } = JSON.parse(
    (await page.getAttribute('body', 'data-printed'))!,
  );
  expect(plots).toBeGreaterThan(15);
  expect({ drawn, waiting }).toEqual({ drawn: plots, waiting: 0 });
  expect(crowds.filter(Boolean).length).toBeGreaterThanOrEqual(10);
  await expect(page.locator('.slide')).toHaveCount(1);

  await page.keyboard.press('h');
  await page.getByRole('link', { name: 'Versão para imprimir' }).click();
  await expect(page.locator('.slide')).toHaveCount(IDS.length);
  expect(flawsOf(await inspect(page))).toEqual([]);
});
