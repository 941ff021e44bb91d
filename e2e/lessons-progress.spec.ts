import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { contentOf } from '../src/lessons/draw';
import { answer, drawnOnPage, loadLesson, MOUSE } from './support/lessons';
import { expect, expectAccessible, open, test } from './support/test';

const FIXTURE = readFileSync('src/lessons/progress/version-1.fixture.json', 'utf8');

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const card = (page: Page, id: string) => page.locator(`.lesson-card[href$="/${id}"]`);
const stored = (page: Page) => page.evaluate(() => localStorage.getItem('hidra.progress'));
const bringIn = (page: Page, text: string) =>
  page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer: Buffer.from(text) });

async function type(page: Page, answer: string) {
  await page.getByRole('textbox').fill(answer);
  await page.keyboard.press('Enter');
}

const counts = (page: Page) => page.locator('.lesson-score dl > div');
const person = (page: Page, name: string) => page.locator('.person', { hasText: name });
const switcher = (page: Page) => page.locator('.switcher > button');
const expectAt = (page: Page, step: string) =>
  expect(page.locator('.lesson')).toHaveAttribute('data-step', step);

const { steps, closing = [] } = await loadLesson('salmon');

/** Answers the step of the salmon lesson that has this id, in its first draw. */
const give = (page: Page, id: string, isRight = true) =>
  answer(
    { page, language: 'en', hands: MOUSE },
    contentOf(
      steps.find((step) => step.id === id)!,
      0,
    ),
    isRight,
  );

test('a shown answer, solved afterwards, is solved with help', async ({ page }) => {
  await open(page, '/lessons/salmon?step=solve');
  await type(page, '<b>four</b>');
  await expect(page.locator('.step-miss')).toBeVisible();
  await type(page, '0,6');
  await expect(page.locator('.step-miss')).toContainText('base 10');
  await press(page, 'Hint');
  await expect(page.locator('.step-hint')).toContainText('logarithms');
  await page.reload();
  await press(page, 'Show the answer');
  await expect(page.locator('.number-answer data')).toHaveText('1.39');
  await expectAccessible(page);
  await press(page, 'Summary');
  await expect(counts(page)).toHaveText([/alone.*0/, /asked for the answer1/, /Not done/]);
  await expectAccessible(page);

  const solve = steps.find(({ id }) => id === 'solve')!;
  await page.locator('.lesson-score button', { hasText: solve.title.en }).click();
  const redrawn = await drawnOnPage(page, solve);
  expect(redrawn.question.prompt).not.toEqual(contentOf(solve, 0).question.prompt);
  await answer({ page, language: 'en', hands: MOUSE }, redrawn, true);
  await press(page, 'Continue');
  await expect(counts(page)).toHaveText([/alone.*0/, /with help.*1/, /Not done/]);
  expect(JSON.parse((await stored(page))!).students[0].lessons.salmon.steps).toEqual({
    solve: { outcome: 'shown', seed: 0, tries: 1, hinted: true, first: 0.6, redone: true },
  });
});

test('a closing question has one try, and other numbers after a restart', async ({ page }) => {
  const [question] = closing;
  await open(page, `/lessons/salmon?step=${question.id}`);
  const before = await drawnOnPage(page, question);
  await expect(page.getByRole('button', { name: 'Hint' })).toHaveCount(0);
  await answer({ page, language: 'en', hands: MOUSE }, before, false);
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Not this time' })).toBeVisible();
  await expect(page.locator('.step-explanation .buttons button')).toHaveText(['Continue']);
  await press(page, 'Summary');
  await expect(page.locator('.lesson-score')).toContainText('0 of 3 right, with 2 not answered');
  await press(page, 'Restart the lesson');
  await press(page, 'Restart');
  await expectAt(page, 'start');
  await page.locator('nav [data-part=closing]').first().click();
  const words = ({ say, question: { prompt, explanation } }: typeof before) => [
    say,
    prompt,
    explanation,
  ];
  expect(words(await drawnOnPage(page, question))).not.toEqual(words(before));
  await press(page, 'Summary');
  await expect(page.locator('.lesson-score')).toContainText('restarted this lesson 1');
});

test('progress survives a change of language and a reload', async ({ page }) => {
  await open(page, '/lessons/salmon');
  await press(page, 'Begin');
  await give(page, 'crowd');
  await open(page, '/lessons/salmon?step=next');
  await page.getByRole('textbox').fill('1,35');
  await page.locator('.header').getByText('PT').click();
  await press(page, 'Verificar');
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Certo!' })).toBeVisible();
  await open(page, '/lessons');
  await expect(card(page, 'salmon')).toContainText(`2 de ${steps.length}`);
  await card(page, 'salmon').click();
  await expectAt(page, steps.find(({ id }) => id !== 'crowd' && id !== 'next')!.id);
  await open(page, '/lessons/salmon?step=nowhere');
  await expect(page.getByRole('alert')).toContainText('step');
});

test('two students share a device, and each resumes their own', async ({ page, context }) => {
  await open(page, '/lessons/salmon');
  await type(page, 'Ana');
  await give(page, steps[0].id);
  await press(page, 'Continue');
  await expect(page).toHaveURL(new RegExp(`step=${steps[1].id}`));

  // The next student opens the same link in the same tab.
  await open(page, '/lessons/salmon');
  await expect(person(page, 'Ana')).toContainText(`1 of ${steps.length}`);
  await type(page, ' ana');
  await expect(page.getByRole('alert')).toContainText('already has this name');
  await expectAccessible(page);
  await type(page, '<b>Rui</b>');
  await press(page, 'Begin');
  await press(page, 'Show the answer');

  const other = await context.newPage();
  await open(other, '/lessons/salmon');
  await person(other, 'Ana').click();
  await expectAt(other, steps[1].id);
  await page.reload();
  await expect(switcher(page)).toHaveText('<b>Rui</b>');
  await other.close();

  await open(page, '/lessons');
  await switcher(page).click();
  await page.getByRole('textbox', { name: 'Rename' }).fill('Rui');
  await expectAccessible(page);
  await press(page, 'Save the name');
  await expect(card(page, 'salmon')).toContainText('1 still to solve');
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Export')]);
  expect(file.suggestedFilename()).toBe('hidra-progress-rui.json');
  await press(page, 'Erase');
  await press(page, 'Erase it all');
  expect(await stored(page)).not.toContain('Rui');

  await switcher(page).click();
  await person(page, 'Ana').click();
  await bringIn(page, readFileSync(await file.path(), 'utf8'));
  await expect(page.getByRole('status').last()).toContainText('imported for “Rui”');
  await expect(card(page, 'salmon')).toContainText(new RegExp(`1 of ${steps.length} steps$`));
});

test('two tabs keep each other’s work', async ({ page, context }) => {
  const other = await context.newPage();
  await open(page, '/lessons/salmon?step=crowd');
  await open(other, '/lessons/salmon?step=next');
  await give(page, 'crowd');
  await expect(other.locator('nav [data-outcome=solved]')).toHaveCount(1);
  await give(other, 'next');
  await expect(page.locator('nav [data-outcome=solved]')).toHaveCount(2);
});

test('stored version 1 is the unnamed student’s, and goes on as version 2', async ({ page }) => {
  await open(page, '/about');
  await page.evaluate((text) => localStorage.setItem('hidra.progress', text), FIXTURE);
  await open(page, '/lessons/salmon?step=summary');
  await person(page, 'No name').click();
  await expect(counts(page)).toHaveText([
    /alone.*0/,
    /no record.*1/,
    /made1/,
    /answer1/,
    /Not done/,
  ]);
  await open(page, '/lessons/salmon?step=solve');
  await give(page, 'solve');
  const { version, students } = JSON.parse((await stored(page))!);
  expect([version, students.length]).toEqual([2, 1]);
  expect(students[0].lessons.salmon.steps.next).toEqual({ outcome: 'solved', seed: 3 });
  expect(students[0].lessons.rice.steps.board.first).toBe(3);
});

test('a file is joined to work of the same name only on asking, and a wrong one changes nothing', async ({
  page,
}) => {
  await open(page, '/lessons');
  await bringIn(page, FIXTURE);
  await expect(card(page, 'salmon')).toContainText('3 of ');
  const before = await stored(page);
  await bringIn(page, 'year,count\n1,2');
  await expect(page.getByRole('alert')).toContainText('not a Hidra progress file');
  await press(page, 'Erase');
  await press(page, 'Keep it');
  expect(await stored(page)).toBe(before);

  await bringIn(page, FIXTURE.replace('rice/board', 'hydra/year'));
  await press(page, 'It is someone else’s');
  await expect(page.getByRole('status').last()).toContainText('No name (2)');
  await expect(card(page, 'hydra')).not.toContainText('1 of ');
  await bringIn(page, FIXTURE.replace('rice/board', 'hydra/why'));
  await person(page, 'No name').first().click();
  await expect(card(page, 'hydra')).toContainText('1 of ');
  await expectAccessible(page);
});

test('damaged storage is reported and left alone', async ({ page }) => {
  await open(page, '/about');
  await page.evaluate(() => localStorage.setItem('hidra.progress', '{"format":"hidra-pro'));
  await open(page, '/lessons/salmon?step=crowd');
  await give(page, 'crowd');
  await expect(page.getByRole('alert')).toContainText('damaged');
  expect(await stored(page)).toBe('{"format":"hidra-pro');
});

test('a lesson goes on when storage is blocked', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await open(page, '/lessons/salmon?step=crowd');
  await give(page, 'crowd');
  await expect(page.getByRole('alert')).toContainText('does not allow');
  await open(page, '/lessons');
  await expect(card(page, 'salmon')).toContainText('1 of ');
});

test('the first saved answer asks the browser to keep it, and the list warns of Safari', async ({
  page,
}) => {
  let asked = 0;
  await page.exposeFunction('countAsking', () => void asked++);
  await page.addInitScript('navigator.storage.persist = countAsking');
  await open(page, '/lessons');
  await expect(page.getByText('it can be erased after a week')).toBeVisible();
  await open(page, '/lessons/salmon?step=crowd');
  expect(asked).toBe(0);
  await give(page, 'crowd');
  await expect.poll(() => asked).toBe(1);
});
