import {
  enter,
  expect,
  expectAccessible,
  field,
  numbers,
  open,
  panel,
  query,
  settled,
  slider,
  test,
  verdict,
} from './support/test';

test('the short form of the address runs, with a plus written as a plus', async ({ page }) => {
  await open(page, '/custom?f=k*x/(1+c*x)&k=2&c=1&x0=0.1&steps=4');
  expect(await numbers(page, 'Last value')).toEqual([expect.closeTo(0.64, 12)]);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expectAccessible(page);
});

test('typing makes sliders; a mistake is pointed at while the plots stay; a reload keeps it all', async ({
  page,
}) => {
  await open(page, '/custom');
  const rule = page.getByLabel('Your rule');
  await rule.fill('f(x) = γx e^-x');
  await enter(page, 'gamma', '10');
  await expect(verdict(page)).toContainText('Two values alternate');

  await rule.fill('f(x) = γx e^-x + * 2');
  await expect(page.getByRole('alert')).toContainText('Expected a number');
  await expect(page.getByRole('alert').locator('mark')).toHaveText('*');
  await expect(verdict(page)).toContainText('Two values alternate');

  await rule.fill('0,5x + b; b = 1');
  await expect(verdict(page)).toContainText('It settles at 2');
  await rule.fill('γx e^-x');
  await expect(field(page, 'gamma')).toHaveValue('10');
  await page.getByText('Ranges of the sliders').click();
  await page.getByLabel('Highest γ').fill('-3');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('The range of γ');
  await page.getByLabel('Highest γ').fill('25');
  await page.keyboard.press('Enter');
  await expect.poll(() => query(page).get('gamma.range')).toBe('0,25');

  await page.reload();
  await expect(rule).toHaveValue('γx e^-x');
  await expect(slider(page, 'gamma')).toHaveAttribute('max', '25');
  expect(await numbers(page, 'Values of the cycle')).toEqual(
    [0.9345958231, 3.6705743629].map((x) => expect.closeTo(x, 8)),
  );
});

test('every shape of model gets its panels, with parameters or without', async ({ page }) => {
  await open(page, '/custom');
  for (const [text, first] of [
    ['2x(1 − x)', 'cobweb'],
    ['dN/dt = N(1 − N)', 'rates'],
    ["x' = r x (1 − x)", 'rates'],
    ["x' = 1/(1 − x)", 'rates'],
    ["x' = x − x y\ny' = x y − y", 'phase'],
    ["x' = −a x\ny' = a x − y\nz' = y", 'phase'],
    ['x(n+1) = y\ny(n+1) = 0.5x + 0.2', 'phase'],
    ['x(n+1) = a y\ny(n+1) = 0.5z\nz(n+1) = x + 1', 'phase'],
  ]) {
    await page.getByLabel('Your rule').fill(text);
    await settled(page);
    await expect(panel(page, first).getByRole('img').first(), text).toBeVisible();
    await expect(page.getByRole('alert'), text).toHaveCount(0);
    expect(await page.locator('main').textContent(), text).not.toMatch(/NaN|undefined/);
  }
});

test('a doubt shows both readings, and a click rewrites the text and the link', async ({
  page,
}) => {
  await open(page, '/custom');
  const rule = page.getByLabel('Your rule');
  await rule.fill('u(n) = u(n-1) - (u(n-1)^2 - 2)/2u(n-1)\nu_1 = 1');
  const readings = page.getByRole('group', { name: /How far/ }).getByRole('button');
  await expect(readings.locator('math')).toHaveCount(2);
  await expectAccessible(page);
  await readings.last().click();
  await expect(rule).toHaveValue(/\/\(2u\(n-1\)\)/);
  await expect(readings).toHaveCount(0);
  await expect(verdict(page)).toContainText('It settles at 1.414');
  await expect.poll(() => query(page).get('f')).toContain('/(2u(n-1))');
});

test('a link stops at zero and offers to go on; the same text typed afresh goes below', async ({
  page,
}) => {
  const link = '/custom?f=u(n+1)=u(n)-3&x0=10&steps=10';
  const stops = page.getByLabel('These are populations');
  await open(page, link);
  await expect(stops).toBeChecked();
  await verdict(page).getByRole('button', { name: 'Allow negative values' }).click();
  await expect(stops).not.toBeChecked();
  expect(await numbers(page, 'Last value')).toEqual([-20]);

  await open(page, `${link}&lang=en`);
  await page.getByLabel('Your rule').fill('a_n = a_{n-1} - 2; a_1 = 1');
  await expect(verdict(page)).toContainText('It falls without limit');
  await expect.poll(() => query(page).get('signed')).toBe('1');
});

test('a link with a mistake shows the first example meanwhile', async ({ page }) => {
  await open(page, '/custom?f=r*x*(1-x');
  await expect(page.getByRole('alert')).toContainText('A bracket needs closing');
  await expect(field(page, 'r')).toHaveValue('2.8');
});

test('a formula from a link stays text', async ({ page }) => {
  for (const f of [
    '<img src=x onerror=alert(1)>',
    '\\href{http://example.invalid}{x}',
    'x'.repeat(5000),
    `${'('.repeat(99)}x`,
  ]) {
    await open(page, `/custom?f=${encodeURIComponent(f)}`);
    await expect(page.getByRole('alert')).toHaveCount(1);
    await expect(page.getByLabel('Your rule')).toHaveValue(f);
    await expect(page.locator('main img, .katex a')).toHaveCount(0);
  }
});

test('a built-in model opens for editing with its values', async ({ page }) => {
  await open(page, '/models/ricker?gamma=10');
  await page.getByRole('button', { name: 'Edit this model' }).click();
  await expect(page.getByLabel('Your rule')).toHaveValue(/gamma\*exp\(-x\)/);
  await expect(verdict(page)).toContainText('Two sizes alternate');
});
