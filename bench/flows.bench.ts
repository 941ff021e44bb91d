import { open, panel, test } from '../e2e/support/test';
import {
  median,
  percentile,
  report,
  sliderLatencies,
  slowed,
  timeToOpen,
  timeToRedraw,
} from './support/measure';

const PAGE = '/models/holling2-sigmoid';

test('basins', async ({ page }) => {
  // A large plot gets the finer picture.
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page, PAGE);
  for (const [where, alpha] of [
    ['one outcome', 2.5],
    ['two outcomes', 2.75],
    ['beside a fold', 2.667],
  ] as const) {
    const times = [];
    for (let round = 1; round <= 5; round++)
      times.push(await timeToRedraw(panel(page, 'phase'), `${PAGE}?alpha=${alpha + round * 1e-5}`));
    report(`holling2-sigmoid: basins, ${where}`, median(times), 'ms', 1000);
  }
});

test('a drag through the Hopf point and both folds', async ({ page }) => {
  await open(page, PAGE);
  const drag = async () => percentile(await sliderLatencies(page, 'alpha'), 0.95);
  report('holling2-sigmoid: slider alpha to paint, 95th percentile', await drag(), 'ms', 16);
  report('holling2-sigmoid: the same, CPU slowed 4×', await slowed(page, 4, drag), 'ms', 50);
});

test('long horizons and a stiff case', async ({ page }) => {
  for (const query of ['alpha=1', 'alpha=1&tmax=1500', 'alpha=1&tmax=10000', 'r=1e9&a=0.1']) {
    report(
      `holling2-sigmoid: open with ${query}`,
      await timeToOpen(page, `${PAGE}?${query}`),
      'ms',
    );
  }
});
