import {
  drag,
  enter,
  expect,
  expectAccessible,
  field,
  near,
  numbers,
  open,
  panel,
  PHONE,
  pointIn,
  query,
  settled,
  test,
  verdict,
} from './support/test';

test('the ledger and the two growth pages show their results', async ({ page }) => {
  await open(page, '/models/stock-ledger?lang=en');
  expect(await numbers(page, 'year by year')).toEqual([2, 6, 14, 22, 42, 78]);
  await open(page, '/models/malthus?lang=en');
  expect(await numbers(page, 'State at')).toEqual(near([73.890561]));
  await open(page, '/models/logistic?lang=en&tmax=5');
  expect(await numbers(page, /State at|inflection/)).toEqual(near([57.512085, 4.394449]));
  await page.getByRole('link', { name: 'Open in Beverton–Holt' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Beverton–Holt');
  expect(await numbers(page, 'Last value')).toEqual(near([57.512085]));
});

test('dragging the quota over the growth curve collapses the stock', async ({ page }) => {
  await open(page, '/models/harvest-quota?lang=en');
  expect(await numbers(page, /^Equilibrium/)).toEqual(near([27.63932, 72.36068]));
  await expectAccessible(page);
  const [x, y] = await pointIn(page.getByRole('slider', { name: 'Height of the catch' }));
  await drag(page, [x, y], [x, y - 45]);
  await expect(verdict(page)).toContainText('Collapse');
  await enter(page, 'U', '15');
  expect(await numbers(page, 'Time of extinction')).toEqual(near([20.5765], 3));
});

test('a disaster kills the stock under a quota, not under the same yield by effort', async ({
  page,
}) => {
  await open(page, '/models/harvest-effort?lang=en&shock=0.3');
  await expect(panel(page, 'shock')).toContainText('so does the other');
  await enter(page, 'shock', '0.4');
  await expect(panel(page, 'shock')).toContainText(
    'the first population recovers; the other dies out',
  );
});

test('the switch between harvest rules keeps the stock', async ({ page }) => {
  await open(page, '/models/harvest-effort?lang=en&r=0.8');
  await page.getByRole('button', { name: 'Quota', exact: true }).click();
  await expect(field(page, 'U')).toBeVisible();
  expect(await numbers(page, 'Maximum sustainable yield')).toEqual([20]);
});

test('the saturating catch shows both jumps, and a click on the cusp plot removes them', async ({
  page,
}) => {
  await open(page, '/models/harvest-sigmoid?lang=pt');
  await expect(panel(page, 'hysteresis')).toContainText(
    'passar 1,302, e só volta abaixo de 0,8936',
  );
  expect(await numbers(page, 'Declive')).toEqual(near([0.5, -0.203417, 0.14, -0.236583]));
  await page.mouse.click(...(await pointIn(panel(page, 'cusp').locator('.plot-surface'), 0.1)));
  await expect(panel(page, 'hysteresis')).toContainText('não há dois saltos');
});

test('a typed flow with no parameters gets the phase line, verdict and numbers', async ({
  page,
}) => {
  await open(page, '/custom?lang=en&kind=flow&f=x*(x-0.3)*(1-x)&x0=0.5');
  await expect(verdict(page)).toContainText('Below 0.3 it would die out.');
  await expect(panel(page, 'rates').getByRole('img')).toHaveAccessibleName(/0\.3 \(unstable\)/);
  expect(await numbers(page, /^Equilibrium/)).toEqual(near([0, 0.3, 1]));
});

test('tilting the cost line moves open access', async ({ page }) => {
  await open(page, '/models/gordon-schaefer?lang=en&e=25');
  expect(await numbers(page, /^open access/)).toEqual(near([40, 20, 8, 0]));
  expect(await numbers(page, 'Years to regain')).toEqual(near([3.9233], 3));
  await expectAccessible(page);
  const [x, y] = await pointIn(page.getByRole('slider', { name: 'Cost line' }));
  await drag(page, [x, y], [x, y + 150]);
  await expect.poll(() => Number(query(page).get('c') ?? 1)).toBeLessThan(0.3);
  expect((await numbers(page, /^open access/))[0]).toBeGreaterThan(42);
});

test('the horizon and the end stock can be switched on, typed and refused', async ({ page }) => {
  await open(page, '/models/optimal-harvest?lang=en');
  expect(await numbers(page, /Arrival|Present value/)).toEqual(near([1.1952, 375.9959], 3));
  await page.getByLabel('the licence runs out').check();
  await expect.poll(() => query(page).get('T')).toBe('30');
  expect(await numbers(page, /Departure|Present value|end of the plot/)).toEqual(
    near([28.2046, 309.8798, 32.3463], 3),
  );
  await page.getByLabel('a population must be left').check();
  expect(await numbers(page, 'end of the plot')).toEqual(near([80]));
  await expectAccessible(page);
  await enter(page, 'T', '-1');
  await expect(page.getByRole('alert')).toContainText('must be a number greater than 0');
  await enter(page, 'xT', '150');
  await expect(verdict(page)).toContainText('That population cannot be left.');
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a game is played to the end, and its address holds it', async ({ page }) => {
    await open(page, '/models/fishery-game?lang=en&seed=7&catch=5');
    await page.getByRole('button', { name: 'Fish 1 year' }).tap();
    await expect(verdict(page)).toContainText('Year 2 of 30');
    await expect(panel(page, 'sea')).not.toContainText('optimal policy');
    for (let turn = 0; turn < 6; turn++) await page.getByRole('button', { name: '5 years' }).tap();
    await expect(page.getByRole('group', { name: 'Scores' }).getByRole('row')).toHaveCount(5);
    const scores = await numbers(page, 'score');
    expect(scores[0]).toBe(150);
    await expect.poll(() => query(page).get('catches')?.split(',').length).toBe(30);
    await page.reload();
    await settled(page);
    expect(await numbers(page, 'score')).toEqual(scores);
  });
});
