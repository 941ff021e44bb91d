import { held } from './support/heap';
import { MINUTES, MODELS } from './support/options';
import { open, test, untilCalm } from './support/sites';
import { reportSize } from './support/table';
import { addWorkload } from './support/workload';

const tag = '@memory';

const report = (what: string, megabytes: number, most: number): void =>
  reportSize(`memory ${what}`, 'MB', [[megabytes]], most);

test('memory over page changes', { tag }, async ({ page }) => {
  async function tour(rounds: number): Promise<number> {
    for (let round = 0; round < rounds; round++) for (const id of MODELS) await untilCalm(page, id);
    return held(page);
  }
  await open(page, MODELS.at(-1)!);
  // The first rounds load and compile the code of every page.
  const before = await tour(2);
  const rounds = Math.ceil(200 / MODELS.length);
  const what = `gained over ${rounds * MODELS.length} page changes, from ${before.toFixed(0)} MB`;
  report(what, (await tour(rounds)) - before, 10);
});

test('memory during an animation', { tag }, async ({ page }) => {
  await open(page, 'ricker?gamma=20&steps=100');
  const cobweb = page.locator('[data-panel=cobweb]');
  const button = cobweb.getByRole('button', { name: 'Play', exact: true });
  await button.waitFor();
  async function play(milliseconds: number): Promise<number> {
    for (const end = Date.now() + milliseconds; Date.now() < end; await page.waitForTimeout(500)) {
      if (await button.count()) await button.click();
    }
    await untilCalm(page);
    return held(page);
  }
  const before = await play(20_000);
  const gained = (await play(MINUTES * 60_000)) - before;
  report(`gained over ${MINUTES} min of animation`, gained, 0.5 * MINUTES);
});

test('memory at ten times the horizon', { tag }, async ({ page }) => {
  for (const address of [
    'leslie?steps=300',
    'age-harvest-linear?tmax=300',
    'age-harvest-recruitment?tmax=4000',
    'life-cycle?tmax=300',
    'frog-as-printed?m=1000',
    'host-parasite?tmax=400',
  ]) {
    await open(page, address);
    report(`held by ${address}`, await held(page), 200);
  }
});

test('memory of the largest colony', { tag }, async ({ page }) => {
  await page.goto('#/models/penna?Nmax=2000000&n0=200000');
  await page.locator('[data-panel=mutations] canvas').waitFor();
  // The worker's heap is out of reach, so the page holds a second colony in its place.
  await addWorkload(page, 'colony');
  report('held by penna?Nmax=2000000', await held(page), 300);
});
