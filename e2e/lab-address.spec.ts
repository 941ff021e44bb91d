import {
  enter,
  expect,
  field,
  numberInAddress,
  open,
  pointIn,
  query,
  slider,
  test,
  verdict,
} from './support/test';

test('a bad value is refused by name, and the rest of the address holds', async ({ page }) => {
  for (const [bad, message] of [
    ['k=-1', /k \(.*greater than 0/],
    ['k=abc', /“abc”.*k \(/],
    ['x0=1e308', /x0.*from 0 to 10¹⁰⁰/],
    ['steps=1e12', /steps.*whole number from 0 to 10.000/],
    ['k=<img src=x>', /“<img src=x>”/],
    ['kk=3', /does not use \(kk\)/],
    ['zoom=3,1', /zoom needs four numbers/],
  ] as const) {
    await open(page, `/models/beverton-holt?c=4&${bad}`);
    await expect(page.getByRole('alert')).toHaveText(message);
    await expect(verdict(page)).toContainText('It settles at 0.25');
  }
});

test('reload, back and a copied link keep the values', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, '/');
  await page
    .getByRole('link', { name: /salmon boom and bust/ })
    .first()
    .click();
  await enter(page, 'q', '0.1');
  await enter(page, 'gamma', '55.125');
  await page.getByRole('link', { name: 'Hidra', exact: true }).click();
  await page.goBack();
  await expect(field(page, 'gamma')).toHaveValue('55.125');
  await page.getByRole('button', { name: 'PT', exact: true }).click();
  await expect(page).toHaveURL(/lang=pt/);
  await page.reload();
  await expect(field(page, 'gamma')).toHaveValue('55,125');
  await expect(page.locator('html')).toHaveAttribute('lang', 'pt-PT');

  await page.getByRole('button', { name: 'Copiar ligação' }).click();
  await expect(page.getByRole('dialog')).toContainText('Ligação copiada');
  await expect(page.getByRole('dialog')).toContainText('só funciona neste computador');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/#\/models\/ricker\?gamma=55.125&q=0.1&x0=0.2&steps=30&.*lang=pt$/);
  const other = await context.newPage();
  await other.goto(link);
  await expect(field(other, 'q')).toHaveValue('0,1');
  await expect(other.getByRole('alert')).toHaveCount(0);

  await page.goBack();
  await expect(page).toHaveURL(/#\/$/);
});

test('the address keeps up even if the browser refuses rewrites for a while', async ({ page }) => {
  await open(page, '/models/ricker');
  await page.evaluate(() => {
    const { replaceState } = history;
    let refusals = 3;
    history.replaceState = (...given) => {
      if (refusals-- > 0) throw new DOMException('Too many', 'SecurityError');
      replaceState.apply(history, given);
    };
  });
  await enter(page, 'gamma', '9');
  await expect.poll(() => numberInAddress(page, 'gamma')).toBe(9);
});

test('a rewrite that is waiting does not land on an address just gone to', async ({ page }) => {
  await open(page, '/models/ricker');
  await page.mouse.move(...(await pointIn(slider(page, 'gamma'), 0.5)));
  await page.mouse.down();
  // The drag ends after the address has changed, but before the page is told.
  await page.evaluate(() => {
    location.hash = '#/models/ricker?gamma=3';
    dispatchEvent(new PointerEvent('pointerup'));
  });
  await expect(field(page, 'gamma')).toHaveValue('3');
  expect(query(page).get('gamma')).toBe('3');
});
