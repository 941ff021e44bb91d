import type { FrameLocator, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { classOf, handInOf } from '../src/classroom/class/class.test-support';
import { writeCode } from '../src/classroom/handin/code';
import { loadLesson } from './support/lessons';
import {
  drag,
  expect,
  expectAccessible,
  open,
  pointIn,
  settled,
  test,
  watch,
} from './support/test';

const MARKUP = '=1+1 <img src=x onerror=a()>';
const WORDS = `${MARKUP} **b** $x$`;

type View = Page | FrameLocator;

const button = (view: View, name: string) => view.getByRole('button', { name, exact: true });
const press = (view: View, name: string) => button(view, name).dispatchEvent('click');

async function save(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

async function paste(page: Page, text: string) {
  await page.getByRole('textbox', { name: 'Students’ codes' }).fill(text);
  await press(page, 'Read the codes');
}

const marks = (page: Page) =>
  page
    .locator('.class-register tbody tr')
    .evaluateAll((rows) =>
      rows.map((row) => [
        row.querySelector('button').textContent,
        [...row.querySelectorAll('i')].map((mark) => mark.dataset.mark).join(' '),
      ]),
    );

async function makeActivity(page: Page) {
  await open(page, '/models/ricker?gamma=5&q=0');
  await page.getByText('Make an activity').click();
  await page.getByLabel('Title').fill(MARKUP);
  for (const [i, kind] of ['Prediction', 'Number', 'Sketch', 'In words'].entries()) {
    await press(page, kind);
    await page.getByLabel('Wording').nth(i).fill(`${kind} ${MARKUP}`);
  }
  await page.getByRole('textbox', { name: 'Option 1' }).fill('It settles');
  await page.getByRole('textbox', { name: 'Option 2' }).fill(MARKUP);
  await page.getByLabel('Number 1 is right').check();
  const result = page.getByLabel('Answer, computed by the model');
  // The equilibrium is ln 5.
  const option = result.locator('option', { hasText: '1.60944' }).first();
  await result.selectOption(await option.getAttribute('value'));
  const snippet = await page.getByRole('textbox', { name: 'Embed snippet' }).inputValue();
  const file = await save(page, 'HTML file');
  await press(page, 'Copy link');
  const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
  return { link, snippet, file };
}

interface Doing {
  name: string;
  guess: string;
  numbers: string[];
  /** Where the sketch ends, from the top. */
  end: number;
  words?: string;
}

/** Does the activity, as far as the dialog of "Hand in". */
async function work(page: Page, view: View, { name, guess, numbers, end, words }: Doing) {
  await press(view, 'Begin');
  await press(view, guess);
  await press(view, 'Continue');
  for (const number of numbers) {
    await view.locator('.number-answer input').fill(number);
    await page.keyboard.press('Enter');
  }
  if (numbers.at(-1) !== '1.61') await press(view, 'Show the answer');
  await press(view, 'Continue');
  const pad = view.locator('.sketch-pad');
  await drag(page, await pointIn(pad, 0.03, 0.6), await pointIn(pad, 0.96, end));
  await press(view, 'Compare');
  await press(view, 'Continue');
  if (words) {
    await view.getByRole('textbox', { name: 'Your answer' }).fill(words);
    await press(view, 'Answer');
  }
  await press(view, words ? 'Continue' : 'Skip');
  await button(view, 'Hand in').click();
  await view.getByLabel('First name and surname').fill(name);
}

test('an activity is made, done by three students and read by their teacher', async ({
  page,
  browser,
}) => {
  const { link, snippet, file } = await makeActivity(page);
  const problems: string[] = [];
  async function profile(offline = false) {
    const context = await browser.newContext({ offline });
    watch(context, problems);
    return context.newPage();
  }

  const ana = await profile();
  await ana.goto(link);
  await work(ana, ana, {
    name: 'Ana Silva',
    guess: 'It settles',
    numbers: ['1.61'],
    end: 0.2,
    words: 'Crowding.',
  });
  await expectAccessible(ana);
  const anas = await save(ana, 'Save the file');
  expect(anas).toMatch(/hidra-.*-ana-silva\.txt$/);
  await ana.context().close();

  const rui = await profile(true);
  await rui.goto(pathToFileURL(file).href);
  await work(rui, rui, {
    name: MARKUP,
    guess: MARKUP,
    numbers: ['5', '1.61'],
    end: 0.9,
    words: WORDS,
  });
  const ruis = await save(rui, 'Save the file');
  await rui.context().close();

  const eva = await profile();
  const body = `<link rel="icon" href="data:,">
    <style>iframe { width: 800px !important; height: 500px !important }</style>${snippet}`;
  await eva.route('**/school.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await eva.goto('school.html');
  const frame = eva.frameLocator('iframe');
  await work(eva, frame, { name: 'Eva', guess: MARKUP, numbers: ['5'], end: 0.5 });
  const code = await frame.getByRole('textbox', { name: 'Your code' }).inputValue();
  await eva.context().close();

  await open(page, '/class');
  await page.locator('[type=file]').setInputFiles([ruis, anas]);
  await paste(page, `[21:04] Eva: here it is\n${code.replace(/.{37}/g, '$&\n')}\n[21:05] Eva: bye`);
  const done = [
    [MARKUP, 'made helped made made'],
    ['Ana Silva', 'made alone made made'],
    ['Eva', 'made shown made undone'],
  ];
  await expect.poll(() => marks(page)).toEqual(done);
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(`${MARKUP} 3 students`);
  await expect(page.locator('.class-struggles li')).toHaveText([/^2\. Number 2 of 3 /]);
  await expect(page.locator('[data-step=q1] .class-shares li')).toHaveText([
    'It settles (what happens)1',
    `${MARKUP}2`,
  ]);
  await expect(page.locator('[data-step=q2] .class-shares li')).toHaveText(['52']);
  await expect(page.locator('[data-sketches] path')).toHaveCount(3);
  await expect(page.locator('.class-written q')).toHaveText([WORDS, 'Crowding.']);
  const csv = readFileSync(await save(page, 'Export CSV'), 'utf8');
  expect(csv).toContain(`\r\n'${MARKUP},'${MARKUP},`);
  expect(csv).toContain(`,'${WORDS}\r\n`);
  await press(page, MARKUP);
  await expect(page.getByRole('dialog')).toContainText('5 → 1.61');
  await expect(page.getByRole('dialog')).toContainText(WORDS);
  await expect(page.locator('main img, main strong:text-is("b")')).toHaveCount(0);

  // A colleague has no draft, and must bring the activity.
  const colleague = await profile();
  await open(colleague, '/class');
  await colleague.locator('[type=file]').setInputFiles([anas, ruis]);
  await expect(colleague.getByRole('alert')).toContainText('questions are not here');
  await colleague.locator('[type=file]').setInputFiles(file);
  await expect.poll(() => marks(colleague)).toEqual(done.slice(0, 2));
  await expect(colleague.getByRole('alert')).toHaveCount(0);
  await colleague.context().close();
  expect(problems).toEqual([]);
});

test('a lesson’s hand-ins load among bad ones, hide their names and are erased', async ({
  page,
}) => {
  const lesson = await loadLesson('hydra');
  const codes = classOf('hydra', lesson, 5).map(writeCode);
  await open(page, '/lessons/hydra?step=year');
  await press(page, 'Show the answer');
  await page.getByRole('button', { name: 'Summary' }).click();
  await press(page, 'Hand in');
  await press(page, 'Copy the code');
  await expect(page.getByRole('dialog')).toContainText('Write your name first');
  await page.getByLabel('First name and surname').fill('Zé');
  codes.push(await page.getByRole('textbox', { name: 'Your code' }).inputValue());
  const stored = () => page.evaluate(() => ({ ...localStorage }));
  const before = await stored();

  await open(page, '/class');
  const files = {
    'all.txt': codes.join('\n'),
    'again.txt': codes[0],
    'cut.txt': codes[1].slice(0, 99),
    'eva.txt': writeCode(handInOf('Eva', 'rice', [['board', 'solved', 1]])),
  };
  await expect(page.locator('.class-entry')).toBeVisible();
  await page.evaluate((all) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(all)) dataTransfer.items.add(new File([text], name));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, files);
  await expect(page.locator('.class-status')).toHaveText(
    '7 new hand-ins. 1 repeat, counted only once.',
  );
  await expect(page.getByRole('alert')).toContainText('cut.txt: The code from “RuiCosta” is cut');
  await expect(page.getByRole('note')).toContainText('eva.txt: The hand-in from “Eva” is of other');
  await expect(page.locator('[data-step=year] .class-note')).toBeVisible();
  await settled(page);
  await expectAccessible(page);

  await page.getByLabel('Hide the names').check();
  await expect(page.locator('main')).not.toContainText(/Ana|Rui|Eva|Zé/);
  await page.reload();
  await expect(page.locator('.class-register tbody button')).toHaveText(
    codes.map((_, i) => `Student ${i + 1}`),
  );
  await press(page, 'Erase it all');
  await press(page, 'Erase');
  await expect(page.locator('.class-register')).toHaveCount(0);
  expect(await stored()).toEqual(before);
});
