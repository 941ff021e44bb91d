import type { Locator, Page } from '@playwright/test';
import { createRandom } from '../../src/engine/numerics/random';
import { ENTRIES } from '../../src/models/catalogue';
import { expect, open, settled, test } from '../support/test';

/** Work that lasts longer than this must at least offer to stop. */
const PATIENCE = 8000;
const MIXTURES = 3;

function findFlaws() {
  const main = document.querySelector('main')!;
  const nameOf = (element: Element) =>
    element.closest<HTMLElement>('[data-panel]')?.dataset.panel ?? element.parentElement!.className;
  const isBlank = (panel: Element) =>
    !panel.querySelector(
      'canvas, td, .panel-notice, .panel-body p, .progress, .panel-body :not(.plot) > svg, .plot svg > g > :not(:first-child) :is(path, circle, rect, text), .plot svg > g > :not(g)',
    );
  return [
    ...(main.textContent.match(/.{0,30}(NaN|undefined|Infinity|\$).{0,30}/g) ?? []),
    ...[...main.querySelectorAll('svg')]
      .filter((svg) => /NaN|Infinity|undefined/.test(svg.outerHTML))
      .map((svg) => `NaN drawn in ${nameOf(svg)}`),
    ...[...main.querySelectorAll('[data-failure]')].map((part) => `failure in ${nameOf(part)}`),
    ...[...main.querySelectorAll('.panel')]
      .filter(isBlank)
      .map((panel) => `blank ${nameOf(panel)}`),
    ...(main.querySelector('.verdict strong')?.textContent ? [] : ['no verdict']),
  ];
}

/** Both are read at once, for the work may end at any moment. */
const isStuck = () =>
  !!document.querySelector('[aria-busy=true]') && !document.querySelector('.progress progress');

async function check(page: Page, action: string) {
  let timer;
  const tooLong = new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE, true)));
  const isSlow = (await Promise.race([settled(page).catch(() => undefined), tooLong])) === true;
  clearTimeout(timer);
  if (isSlow) expect.soft(await page.evaluate(isStuck), `${action}: still busy`).toBe(false);
  expect
    .soft(await page.evaluate(findFlaws), `${action} (${page.url().split('#')[1]})`)
    .toEqual([]);
}

const reset = (page: Page) =>
  page.getByRole('button', { name: 'Repor os valores' }).dispatchEvent('click');
const labelOf = (control: Locator) =>
  control.evaluate((element) => element.ariaLabel ?? element.parentElement!.textContent);

for (const [index, { id }] of ENTRIES.entries()) {
  test(`${id}: every preset, selector and end of a slider`, async ({ page }) => {
    await open(page, `/models/${id}?lang=pt`);
    await page
      .locator('main details')
      .evaluateAll((all) => all.forEach((part) => part.setAttribute('open', '')));
    const sliders = page.locator('main input[type=range]');
    const tried = new Set<string>();

    /** Takes each slider not met before to both of its ends, starting afresh from `prepare`. */
    async function tryNewSliders(context: string, prepare: () => Promise<unknown>) {
      for (let i = 0; i < (await sliders.count()); i++) {
        const label = await labelOf(sliders.nth(i));
        if (tried.has(label)) continue;
        tried.add(label);
        for (const key of ['Home', 'End']) {
          if (i < (await sliders.count())) await sliders.nth(i).press(key);
          await check(page, `${context}, ${label}: ${key}`);
        }
        await prepare();
      }
    }
    await tryNewSliders('defaults', () => reset(page));

    const menus = page.locator('main select');
    for (let i = 0; i < (await menus.count()); i++) {
      const label = await labelOf(menus.nth(i));
      const options = await menus
        .nth(i)
        .locator('option:enabled')
        .evaluateAll((all) => all.map((option) => option.getAttribute('value')!));
      for (const option of options) {
        const choose = async () => {
          await reset(page);
          await menus.nth(i).selectOption(option);
        };
        await choose();
        await check(page, `${label}: ${option}`);
        await tryNewSliders(`${label}: ${option}`, choose);
      }
      await reset(page);
    }

    const switches = page.locator(
      '.bench input[type=checkbox], .bench :not(.family) > .segments button',
    );
    for (let i = 0; i < (await switches.count()); i++) {
      const label = await labelOf(switches.nth(i));
      await switches.nth(i).click();
      await check(page, label);
      await reset(page);
    }

    const random = createRandom(index);
    for (let mixture = 0; mixture < MIXTURES; mixture++) {
      const main = page.locator('.side-content > .controls input[type=range]');
      for (let i = 0; i < (await main.count()); i++) {
        const key = ['Home', 'End', 'PageUp'][Math.floor(3 * random())];
        await main.nth(i).press(key);
      }
      await check(page, `mixture ${mixture}`);
      await reset(page);
    }
  });
}
