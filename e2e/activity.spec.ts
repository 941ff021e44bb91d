import type { Page } from '@playwright/test';
import type { Activity, SketchPrompt } from '../src/classroom/activity/activity';
import { examplesIn } from '../src/classroom/activity/examples';
import { routeOf, writeActivity } from '../src/classroom/activity/format';
import { expect, expectAccessible, open, settled, test } from './support/test';

const MARKUP = '<img src=x onerror=alert(1)> **b** =1+1';
const BAD_FORMULA = '$\\href{//x}{y}$';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

const draftOf = (page: Page): Promise<Activity> =>
  page.evaluate(() => JSON.parse(localStorage.getItem('hidra.activity.1')!));

test('a teacher makes an activity from a page, and a student does it', async ({ page }) => {
  await open(page, '/models/ricker?gamma=6.37&lang=en');
  await page.getByRole('link', { name: 'Make an activity' }).click();
  await page.getByLabel('Title').fill(MARKUP);
  await page.getByLabel('Introduction').fill(`${MARKUP} ${BAD_FORMULA}`);
  await page.getByLabel('Mystery value').selectOption('gamma');
  const question = (number: number) => page.getByRole('group', { name: `Question ${number}` });
  for (const [i, kind] of ['Number', 'Choice', 'In words', 'Sketch'].entries()) {
    await press(page, kind);
    await question(i + 1)
      .getByLabel('Wording')
      .fill(`${MARKUP} $x_${i}$`);
  }
  await page.getByLabel('Option 1').fill(MARKUP);
  await page.getByLabel('Option 2').fill(BAD_FORMULA);
  await expect(page.locator('.activity-gaps')).toHaveText(
    'Question 2: the right option is not marked.',
  );
  await page.getByLabel('Number 2 is right').check();
  await question(1).getByText('Hint and explanation').click();
  await question(1).getByLabel('Hint,').fill(MARKUP);
  await question(1).getByLabel('Explanation,').fill(MARKUP);

  await page.reload();
  await expect(page.getByLabel('Title')).toHaveValue(MARKUP);
  await settled(page);
  await expectAccessible(page);
  await press(page, 'Copy link');
  await page.goto(await page.getByRole('textbox', { name: 'Link' }).inputValue());

  await expect(page.locator('.step-title')).toHaveText(MARKUP);
  await expect(page.locator('.reading > p').first()).toHaveText(`${MARKUP} ${BAD_FORMULA}`);
  await press(page, 'Begin');
  await page.getByRole('button', { name: /^123/ }).click();
  await press(page, 'Hint');
  await expect(page.locator('.step-hint')).toHaveText(MARKUP);
  await expect(page.locator('.step-prompt .katex')).toHaveCount(1);
  await expect(page.locator('.plot-run')).toHaveCount(1);
  expect(await page.locator('.step').ariaSnapshot()).not.toContain('6.37');
  await expectAccessible(page);
  await page.getByLabel('Your answer').fill('6.4');
  await press(page, 'Check');
  await expect(page.locator('.step-explanation')).toContainText(`Right!${MARKUP}`);
  await press(page, 'Continue');
  await press(page, BAD_FORMULA);
  await press(page, 'Continue');
  await page.getByLabel('Your answer').fill(MARKUP);
  await press(page, 'Answer');
  await expect(page.locator('.words-given')).toHaveText(MARKUP);
  await expect(page.locator('main img')).toHaveCount(0);
  await press(page, 'Continue');
  await press(page, 'Skip');
  await expect(page.locator('.lesson-score dd')).toHaveText(['1', '1', '1', '1']);
});

test('the examples reopen for editing, and the models agree with their closed forms', async ({
  page,
}) => {
  for (const [i, example] of examplesIn('en').entries()) {
    await page.goto(`#/activity/edit?a=${writeActivity(example)}&lang=en`);
    if (i) await press(page, 'Replace the draft');
    await expect(page.getByLabel('Title')).toHaveValue(example.title);
    await settled(page);
    expect(await draftOf(page)).toEqual(example);
  }
  // The limit of u → 0.6u + d is 2.5d.
  await page.getByText('Change the starting values').click();
  const dose = page.locator('details [data-name="d"]').getByRole('textbox');
  await dose.fill('40');
  await dose.press('Enter');
  await expect(page.getByText('Accepts 99 to 101.')).toBeVisible();
  await page.getByRole('link', { name: 'Printable sheet' }).click();
  await expect(page.locator('.answer-key data')).toHaveText('100');

  await open(page, routeOf(examplesIn('en')[0]).slice(1, -20));
  await expect(page.getByRole('alert')).toContainText('cut short');
});

test('a typed model makes an activity, which can be tried with nothing recorded', async ({
  page,
}) => {
  await open(page, `/custom?f=${encodeURIComponent("y' = t - k*y")}&k=2&y0=1&tmax=5&signed=1`);
  await page.getByRole('link', { name: 'Make an activity' }).click();
  await press(page, 'Sketch');
  await page.getByLabel('Wording').fill('Draw it.');
  await expect(page.locator('.sketch-truth')).toBeVisible();
  // y = t/2 − 1/4 + 5e^(−2t)/4 goes from 1 to 2.25.
  const { up, heights } = ((await draftOf(page)).prompts[0] as SketchPrompt).curve!;
  expect([up.range, heights[0], heights.at(-1)]).toEqual([[0, 3], 333, 750]);
  await page.getByRole('link', { name: 'See it as a student' }).click();
  await press(page, 'Begin');
  await press(page, 'Show the answer');
  await expect(page.locator('.sketch-truth')).toBeVisible();
  expect(await page.evaluate(() => localStorage.getItem('hidra.progress'))).toBeNull();
  await page.getByRole('link', { name: 'Back to editing' }).click();
  await expect(page.getByLabel('Wording')).toHaveValue('Draw it.');
});
