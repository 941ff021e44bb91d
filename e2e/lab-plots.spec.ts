import {
  drag,
  enter,
  expect,
  expectAccessible,
  field,
  near,
  numberInAddress,
  open,
  panel,
  pointIn,
  query,
  settled,
  test,
} from './support/test';

test('a curve that cannot go on ends with the reason', async ({ page }) => {
  await open(page, '/models/linear?a=1&b=-30&x0=100&starts=');
  await expect(panel(page, 'series')).toContainText(
    'At step 4 the rule would give a negative number',
  );
  await open(page, '/models/linear?a=1e100&x0=1e100');
  await expect(panel(page, 'series')).toContainText('At step 3 the number is too large');
  expect(await page.locator('main').innerHTML()).not.toContain('NaN');
});

test('the cobweb plays and pauses, and its start can be dragged out of the plot', async ({
  page,
}) => {
  await open(page, '/models/logistic-map');
  const cobweb = panel(page, 'cobweb');
  const web = () => cobweb.locator('.plot-line').first().getAttribute('d');
  await cobweb.getByRole('button', { name: 'Play' }).click();
  const early = await web();
  await expect.poll(web).not.toBe(early);
  await cobweb.getByRole('button', { name: 'Pause' }).click();
  const paused = await web();
  await settled(page);
  expect(await web()).toBe(paused);

  await drag(page, await pointIn(cobweb.getByRole('slider')), [1270, 700]);
  await expect(field(page, 'x0')).toHaveValue('1');
  await page.mouse.move(
    ...(await pointIn(panel(page, 'series').locator('.plot-surface'), 0.001, 0.8)),
  );
  await expect(cobweb.locator('.plot-readout')).toHaveCount(1);
});

test('the diagram sets the parameter, zooms to a limit with distinct ticks, and comes back', async ({
  page,
}) => {
  await open(page, '/models/logistic-map');
  const diagram = panel(page, 'bifurcation');
  const surface = diagram.getByRole('application');
  await page.mouse.click(...(await pointIn(surface, 0.8, 0.5)));
  await expect(field(page, 'r')).toHaveValue('3.2');

  const picture = () =>
    diagram.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const whole = await picture();
  await drag(page, await pointIn(surface, 0.85, 0.1), await pointIn(surface, 0.9, 0.7));
  await expect
    .poll(() => query(page).get('zoom')?.split(',').slice(0, 2).map(Number))
    .toEqual(near([3.4, 3.6], 1));
  await settled(page);
  expect(await picture()).not.toBe(whole);

  for (let i = 0; i < 34; i++) await surface.press('+');
  const labels = await diagram
    .locator('.plot-ticks')
    .last()
    .locator('[text-anchor=middle]')
    .allTextContents();
  expect(labels.length).toBeGreaterThan(1);
  expect(new Set(labels).size).toBe(labels.length);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await diagram.getByRole('button', { name: 'Show all' }).click();
  await settled(page);
  expect(await picture()).toBe(whole);
});

test('the map of fates and the rates of the year set the parameters', async ({ page }) => {
  await open(page, '/models/ricker');
  await page.mouse.click(
    ...(await pointIn(panel(page, 'plane').locator('.plot-surface'), 0.5, 0.75)),
  );
  await expect
    .poll(() => [numberInAddress(page, 'gamma'), numberInAddress(page, 'q')])
    .toEqual([expect.closeTo(20, 0), expect.closeTo(0.25, 1)]);
  await expect(panel(page, 'plane')).toContainText('proved globally stable');

  await open(page, '/models/beverton-holt');
  for (const [rate, typed] of Object.entries({ mu0: '1', m: '2', p: '0.5', b: '5' }))
    await enter(page, rate, typed);
  await expect
    .poll(() => [numberInAddress(page, 'k'), numberInAddress(page, 'c')])
    .toEqual([expect.closeTo(5.5 / Math.E, 9), expect.closeTo(2 * (1 - 1 / Math.E), 9)]);
});

test('a panel fills the screen with its sliders, and Escape brings the page back', async ({
  page,
}) => {
  await open(page, '/models/ricker');
  const series = panel(page, 'series');
  await series.getByRole('button', { name: 'Fill the screen' }).click();
  expect(await series.boundingBox()).toMatchObject({ x: 0, y: 0, width: 1280, height: 720 });
  await expect(series.locator('[data-name=gamma]')).toBeInViewport();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(series).not.toHaveClass(/is-filling/);
});
