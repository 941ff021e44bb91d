import type { Locator } from '@playwright/test';
import { LESSONS } from '../src/lessons/index';
import { cornerOnScreen, type Hands, play } from './support/lessons';
import { drag, expect, expectAccessible, open, PHONE, pointIn, test } from './support/test';

test.use({ reducedMotion: 'reduce' });

async function tabTo(target: Locator) {
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${target}`);
}

/** Covers a distance with a key for long strides and then one for short, each as [back, forward]. */
async function travel(
  target: Locator,
  distance: number,
  keys: [stride: number, back: string, forward: string][],
) {
  for (const [stride, back, forward] of keys) {
    const presses = Math.round(distance / stride);
    for (let i = 0; i < Math.abs(presses); i++)
      await target.page().keyboard.press(presses < 0 ? back : forward);
    distance -= presses * stride;
  }
}

const trackOf = (slider: Locator) =>
  slider.evaluate(({ min, max, step, value }: HTMLInputElement) =>
    [min, max, step, value].map(Number),
  );

const KEYBOARD: Hands = {
  async press(target) {
    await tabTo(target);
    await target.page().keyboard.press('Enter');
  },
  async write(target, text) {
    await tabTo(target);
    await target.page().keyboard.type(`${text}\n`);
  },
  async slide(slider, value) {
    await tabTo(slider);
    const [min, max, step, now] = await trackOf(slider);
    await travel(slider, value - now, [
      [(max - min) / 10, 'PageDown', 'PageUp'],
      [step, 'ArrowLeft', 'ArrowRight'],
    ]);
  },
  async mark(page, [x, y]) {
    const pen = page.locator('.hand-cobweb .plot-handle');
    await tabTo(pen);
    const top = Number(await pen.getAttribute('aria-valuemax'));
    const [atX, atY] = (await pen.getAttribute('aria-valuetext'))!.split(';').map(Number);
    await travel(pen, x - atX / top, [[0.02, 'ArrowLeft', 'ArrowRight']]);
    await travel(pen, y - atY / top, [[0.02, 'ArrowDown', 'ArrowUp']]);
    await page.keyboard.press('Enter');
  },
  async sketch(pad) {
    await tabTo(pad);
    for (let stop = 0; stop < 10; stop++) {
      await pad.page().keyboard.press('ArrowRight');
      await pad.page().keyboard.press('ArrowUp');
    }
  },
};

const FINGER: Hands = {
  press: (target) => target.tap(),
  async write(target, text) {
    await target.tap();
    await target.fill(text);
    await target.page().locator('.number-answer .primary').tap();
  },
  async slide(slider, value) {
    const [min, max] = await trackOf(slider);
    // The thumb's centre stops short of each end of the track.
    const inset = 0.04;
    const share = inset + ((1 - 2 * inset) * (value - min)) / (max - min);
    await slider.page().touchscreen.tap(...(await pointIn(slider, share)));
  },
  mark: async (page, corner) => page.touchscreen.tap(...(await cornerOnScreen(page, corner))),
  async sketch(pad) {
    for (const share of [0.3, 0.6, 0.95])
      await pad.page().touchscreen.tap(...(await pointIn(pad, share)));
  },
};

/** Runs in the page: goes to a step, waits for its layout but not its sums, and lists what is amiss. */
async function outOfView([lesson, step]: string[]) {
  location.hash = `/lessons/${lesson}?step=${step}&lang=pt`;
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const last = all('.step')[0];
  for (let calm = 0; calm < 3;) {
    await new Promise(requestAnimationFrame);
    const [shown] = all(`[data-step="${step}"] .step`);
    const isLoading = all('.step [aria-busy=true]:empty:not(.scene-figure *)').length;
    calm = shown && shown !== last && !isLoading ? calm + 1 : 0;
  }
  const parts = all(
    '.step-title, .step-words, .scene-figure, .scene-animals, .scene :is(input, button), .step-answer :is(.options, .primary, input)',
  );
  const faults = parts.flatMap((part) => {
    const { top, right, bottom, height } = part.getBoundingClientRect();
    const beyond = Math.max(-top, right - innerWidth, bottom - innerHeight);
    return height && beyond > 0 ? `${part.className} is ${Math.ceil(beyond)} px out` : [];
  });
  if (all('[data-panel=cobweb], .hand-cobweb').some(({ offsetHeight }) => offsetHeight < 200)) {
    faults.push('a small cobweb');
  }
  if (/\b(Shift|Enter|teclado)\b/.test(all('.step')[0].innerText)) faults.push('keys are named');
  return faults;
}

test('a lesson is completed by keyboard alone', ({ page }) =>
  play({ page, language: 'en', hands: KEYBOARD }, 'salmon'));

test('the pen can be dragged, and a drawn step is accessible', async ({ page }) => {
  await open(page, '/lessons/salmon?step=web');
  const pen = await pointIn(page.locator('.hand-cobweb .plot-handle'));
  await drag(page, pen, await cornerOnScreen(page, [0.2 / 2.5, (1.2 * Math.exp(-0.2)) / 2.5]));
  await expect(page.locator('.scene-reading')).toContainText('1 of 6');
  await expectAccessible(page);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a lesson is completed by touch, with nothing off the side of the screen', ({ page }) =>
    play({ page, language: 'pt', hands: FINGER }, 'salmon', {
      async look() {
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      },
    }));

  test('a sum is typed on a number pad, and its value is shown', async ({ page }) => {
    await open(page, '/lessons/salmon?step=solve');
    const check = page.getByRole('button', { name: 'Check' });
    await page.getByRole('button', { name: 'natural logarithm' }).tap();
    await check.tap();
    await expect(page.locator('.step-miss')).toContainText('a number is missing');
    await page.getByRole('textbox').focus();
    await page.keyboard.type('8');
    await page.getByRole('button', { name: 'Divided by' }).tap();
    await page.keyboard.type('2');
    await expect(page.locator('.number-value')).toContainText('= 1.38629');
    await check.tap();
    await expect(page.getByRole('heading', { name: 'Right!' })).toBeVisible();
  });

  test('every step arrives with its words, figure, controls and answer in view', async ({
    page,
  }) => {
    await open(page, '/lessons?lang=pt');
    const faults: string[] = [];
    for (const { id, load } of LESSONS) {
      const { steps, closing = [] } = (await load()).default;
      for (const step of [...steps, ...closing]) {
        const found = await page.evaluate(outOfView, [id, step.id]);
        faults.push(...found.map((fault) => `${id}/${step.id}: ${fault}`));
      }
    }
    expect(faults).toEqual([]);
  });
});

test('"Check" judges the value in view, which may be a percentage', async ({ page }) => {
  await open(page, '/lessons/hydra?step=most');
  const field = page.locator('.step .control').getByRole('textbox');
  // As in Safari, where a button does not take the focus.
  const check = () => page.getByRole('button', { name: 'Check' }).dispatchEvent('click');
  await field.fill('half');
  await check();
  await expect(page.locator('.step-miss')).toContainText('First correct the value');
  await field.fill('50%');
  await check();
  await expect(page.getByRole('heading', { name: 'You did it!' })).toBeVisible();
  await expect(field).toHaveValue('0.5');
});
