import { expect, open, panel, test, verdict } from './support/test';

for (const [cores, workers] of [
  [2, 1],
  [8, 2],
]) {
  test(`on ${cores} cores, a page of predators finishes with ${workers} of its workers`, async ({
    page,
  }) => {
    await page.addInitScript(
      (value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }),
      cores,
    );
    await open(page, '/models/holling2-sigmoid?lang=en');
    await expect(verdict(page)).toContainText('Other starts end at');
    await expect(panel(page, 'branches')).toContainText('two outcomes: 2.67–2.83');
    expect(page.workers()).toHaveLength(workers);
  });
}
