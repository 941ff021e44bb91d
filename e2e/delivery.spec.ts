import type { Page } from '@playwright/test';
import { strFromU8 } from 'fflate';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Activity } from '../src/classroom/activity/activity';
import { writeActivity } from '../src/classroom/activity/format';
import { moodleFaults } from '../src/classroom/scorm/moodle.test-support';
import { openPlatform } from './support/platform';
import { expect, expectAccessible, field, open, settled, test } from './support/test';

const MARKUP = `</title><img src=x onerror=alert(1)> "&amp;' $& ]]> =1+1`;

const asked = { text: MARKUP, hint: '', explanation: '', values: {} };
const ACTIVITY: Activity = {
  title: MARKUP,
  intro: MARKUP,
  model: 'ricker',
  values: { gamma: '5' },
  panels: ['series'],
  sliders: ['gamma'],
  show: [],
  mystery: '',
  prompts: [
    { kind: 'choice', ...asked, options: ['Rises', MARKUP], right: 0 },
    { kind: 'number', ...asked, result: 'Equilibrium, x*#1', answer: Math.log(5), margin: 1 },
    { kind: 'words', ...asked },
  ],
};

async function unfold(page: Page, within = page.locator('main')) {
  await within.getByRole('button', { name: 'Copy link' }).click();
  await page.getByText('As a file, in Moodle or on a site').click();
}

async function save(page: Page, name: string) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name }).click(),
  ]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

async function unfoldSalmon(page: Page) {
  const notes = page.locator('.lesson-notes', { hasText: 'Salmon, cobwebs' });
  await notes.locator('summary').click();
  await unfold(page, notes);
}

test('a typed model goes into a frame and a file, which makes files in its turn', async ({
  page,
  context,
}) => {
  await open(page, `/custom?f=${encodeURIComponent("x' = r*x/(1 + x)")}&r=3.25`);
  await unfold(page);
  const snippet = await page.getByRole('textbox', { name: 'Embed snippet' }).inputValue();
  await expect(page.getByRole('button', { name: 'SCORM package' })).toHaveCount(0);
  await expectAccessible(page);

  await page.route('**/hidra.html', (route) => route.fulfill({ body: 'Sign in' }), { times: 1 });
  await page.getByRole('button', { name: 'HTML file' }).click();
  await expect(page.getByRole('alert')).toContainText('could not be fetched');
  const first = await save(page, 'HTML file');

  const body = `<link rel="icon" href="data:,">${snippet}`;
  await page.route('**/course', (route) => route.fulfill({ body, contentType: 'text/html' }));
  await page.goto('course');
  const framed = page.frameLocator('iframe');
  await expect(framed.locator('.control[data-name=r]').getByRole('textbox')).toHaveValue('3.25');
  await expect(framed.locator('.header')).toHaveCount(0);

  await context.setOffline(true);
  await page.goto(pathToFileURL(first).href);
  await expect(field(page, 'r')).toHaveValue('3.25');
  await page.getByRole('link', { name: 'Teachers' }).click();
  await unfoldSalmon(page);
  await expect(page.getByText('Hidra must be on a website.')).toBeVisible();
  const second = await save(page, 'HTML file');
  const [made, remade] = [first, second].map((path) => readFileSync(path, 'utf8'));
  expect(Math.abs(remade.length - made.length)).toBeLessThan(1000);
  expect(remade.includes('MIT License')).toBe(true);
  await page.goto(pathToFileURL(second).href);
  await expect(page.locator('.step-title')).toHaveText('Salmon, cobwebs and equilibrium');
});

test('a lesson’s package ignores the progress on the device', async ({ page }) => {
  await open(page, '/lessons/salmon?step=next');
  await page.getByRole('button', { name: 'Show the answer' }).click();
  await open(page, '/teachers');
  await unfoldSalmon(page);
  await expect(page.getByRole('dialog')).toContainText('not been tried in a real Moodle');
  const platform = await openPlatform(page, readFileSync(await save(page, 'SCORM package')));
  const stored = () => page.evaluate(() => localStorage.getItem('hidra.progress'));
  const before = await stored();
  expect(before).toContain('shown');

  const sco = await platform.enter();
  await expect(sco.getByRole('button', { name: 'Begin' })).toBeVisible();
  await expect(sco.locator('[data-outcome], a, [role=alert]')).toHaveCount(0);
  await sco.getByRole('button', { name: 'Begin' }).click();
  await sco.getByRole('button', { name: 'Show the answer' }).click();
  const { cmi, calls, refused } = await platform.leave();
  expect(cmi.core.lesson_status).toBe('incomplete');
  expect(Object.keys(cmi.interactions)).toHaveLength(1);
  expect([...refused, ...moodleFaults(calls)]).toEqual([]);
  expect(await stored()).toBe(before);

  await page.goto('platform/sco/index.html');
  await settled(page);
  await expect(page.getByRole('alert')).toContainText('will not be saved');
  await expectAccessible(page);
});

test('an activity’s package reports and resumes, and its markup stays text', async ({ page }) => {
  await open(page, `/activity/edit?a=${writeActivity(ACTIVITY)}`);
  const file = await save(page, 'HTML file');
  const platform = await openPlatform(page, readFileSync(await save(page, 'SCORM package')));
  expect(Object.keys(platform.files)).toEqual(['imsmanifest.xml', 'index.html']);
  const manifest = await page.evaluate((xml) => {
    const parsed = new DOMParser().parseFromString(xml, 'text/xml');
    const resource = parsed.querySelector('resource')!;
    return [
      parsed.documentElement.namespaceURI,
      resource.getAttributeNS('http://www.adlnet.org/xsd/adlcp_rootv1p2', 'scormtype'),
      resource.getAttribute('href'),
      ...[...parsed.querySelectorAll('metadata > *, title')].map((each) => each.textContent),
    ];
  }, strFromU8(platform.files['imsmanifest.xml']));
  const namespace = 'http://www.imsproject.org/xsd/imscp_rootv1p1p2';
  expect(manifest).toEqual([namespace, 'sco', 'index.html', 'ADL SCORM', '1.2', MARKUP, MARKUP]);

  let sco = await platform.enter();
  const press = (name: string) => sco.getByRole('button', { name, exact: true }).click();
  await press('Begin');
  await sco.locator('.options button', { hasText: 'onerror' }).click();
  await sco.locator('.options button', { hasText: 'Rises' }).click();
  const first = await platform.leave();
  expect(first.cmi.core).toMatchObject({ lesson_status: 'incomplete', exit: 'suspend' });
  expect(first.calls.at(-1)![0]).toBe('LMSFinish');

  sco = await platform.enter(first.cmi);
  await expect(sco.locator('.lesson')).toHaveAttribute('data-step', 'q2');
  await sco.getByRole('textbox', { name: 'Your answer' }).fill('1.61');
  await press('Check');
  await press('Continue');
  await sco.getByRole('textbox', { name: 'Your answer' }).fill(MARKUP);
  await press('Answer');
  await press('Continue');
  await expect(sco.getByText('completed, with 50 points out of 100')).toBeVisible();
  const { cmi, calls, refused } = await platform.leave();
  expect(cmi.core).toMatchObject({ lesson_status: 'completed', score: { raw: '50' } });
  expect(Object.values(cmi.interactions)).toMatchObject([
    { id: 'q1', student_response: MARKUP, result: 'wrong' },
    { id: 'q2', student_response: '1.61', result: 'correct' },
    { id: 'q3', student_response: MARKUP, result: 'neutral' },
  ]);
  expect([...first.refused, ...refused]).toEqual([]);
  expect([...moodleFaults(first.calls), ...moodleFaults(calls, 1)]).toEqual([]);

  await page.goto(pathToFileURL(file).href);
  await expect(page.locator('.step-title')).toHaveText(MARKUP);
  await expect(page.locator('img[onerror]')).toHaveCount(0);
});
