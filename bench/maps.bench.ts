import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { open, panel, test } from '../e2e/support/test';
import { median, report, runWorkload, timeToOpen, timeToRedraw } from './support/measure';

test('the sweep against a plain loop', async ({ page }) => {
  const times = await runWorkload<Record<string, number[]>>(page, 'sweep');
  for (const [name, plain] of [
    ['ricker', 'plainRicker'],
    ['logistic', 'plainLogistic'],
  ]) {
    report(`${name}: sweep of 1600 × (500 + 500), engine`, median(times[name]), 'ms');
    report(`${name}: the same, plain loop`, median(times[plain]), 'ms');
    report(`${name}: engine over plain loop`, median(times[name]) / median(times[plain]), '×', 1);
  }
  report('ricker: ten times the columns', median(times.tenfold) / median(times.ricker), '×', 12);
});

test.describe('on a screen that gives the diagram 1600 columns', () => {
  test.use({ deviceScaleFactor: 2 });
  for (const id of ['ricker', 'logistic-map']) {
    test(id, async ({ page }) => {
      await open(page, `/models/${id}`);
      const times = [];
      for (let round = 1; round <= 9; round++)
        times.push(await timeToRedraw(panel(page, 'bifurcation'), `/models/${id}?x0=0.2${round}`));
      const columns = await panel(page, 'bifurcation').locator('canvas').getAttribute('width');
      report(`${id}: diagram of ${columns} columns on screen`, median(times), 'ms', 100);
    });
  }
});

test('the JavaScript that opens a map', async ({ page }) => {
  const scripts = new Set<string>();
  page.on(
    'request',
    (request) => request.url().endsWith('.js') && scripts.add(basename(request.url())),
  );
  await open(page, '/models/ricker');
  const sizes = [...scripts].map(
    (name) => gzipSync(readFileSync(join(import.meta.dirname, '../dist/assets', name))).length,
  );
  report('ricker: JavaScript, gzip', sizes.reduce((sum, size) => sum + size) / 1000, 'kB', 250);
});

test('long horizons', async ({ page }) => {
  for (const steps of ['30', '300', '10000', '1e12']) {
    report(
      `ricker in chaos: open with steps=${steps}`,
      await timeToOpen(page, `/models/ricker?gamma=20&steps=${steps}`),
      'ms',
      1000,
    );
  }
});
