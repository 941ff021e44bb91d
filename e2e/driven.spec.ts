import {
  enter,
  expect,
  expectAccessible,
  numbers,
  open,
  panel,
  query,
  settled,
  test,
  verdict,
} from './support/test';

const custom = (values: Record<string, string>) => `/custom?${new URLSearchParams(values)}`;

test('a seasonal harvest repeats each year, until it is too heavy', async ({ page }) => {
  const f = 'dN/dt = rN(1-N/K) - h(1+sin(2πt))';
  await open(page, custom({ f, r: '1', K: '10', h: '1', N0: '5', tmax: '30' }));
  await expect(verdict(page)).toContainText('repeating, with period 1');
  expect(await numbers(page, /Last value/)).toEqual([expect.closeTo(9.028116, 5)]);
  await expectAccessible(page);
  await enter(page, 'h', '3');
  await expect(verdict(page)).toContainText('ends at zero');
});

test('Euler’s table follows its step, which a reload keeps', async ({ page }) => {
  await open(page, custom({ f: 'dx/dt = -2x', x0: '1', tmax: '3' }));
  await enter(page, 'euler.step', '0.25');
  await expect.poll(() => query(page).get('euler.step')).toBe('0.25');
  await page.reload();
  await settled(page);
  const row = panel(page, 'euler-table').locator('tbody tr').nth(2);
  await expect(row.getByRole('cell')).toHaveText([
    '2',
    '0.5',
    '0.25',
    '−0.5',
    '0.36788',
    '−0.11788',
  ]);
  await enter(page, 'euler.step', '1');
  await expect(panel(page, 'euler')).toContainText('a negative population');
});
