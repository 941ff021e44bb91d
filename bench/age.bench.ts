import { open, test } from '../e2e/support/test';
import {
  heldMemory,
  median,
  percentile,
  report,
  runWorkload,
  sliderLatencies,
  slowed,
} from './support/measure';
import type { Times } from './workloads/cohorts';

test('the cohort engine', async ({ page }) => {
  const times = await runWorkload<Times>(page, 'cohorts');
  const time = (name: keyof Times) => median(times[name]);
  report('life-cycle: a century', time('century'), 'ms', 100);
  report('life-cycle: a century with crowding and seasons', time('crowdedCentury'), 'ms', 100);
  report(
    'life-cycle: ten times the horizon',
    time('crowdedMillennium') / time('crowdedCentury'),
    '×',
    12,
  );
  report('recruitment: stability curve of 200 points', time('curve'), 'ms', 500);
  report('recruitment: the same, with many crossings', time('ripplingCurve'), 'ms', 500);
  report('recruitment: ten times the horizon', time('tenfoldBirths') / time('births'), '×', 12);
});

for (const [address, name] of [
  ['life-cycle?tmax=100&c=0.01', 'mu2'],
  ['age-harvest-recruitment?limit=1&harvest=above', 'c'],
]) {
  test(`a slider while the worker is busy: ${address}`, async ({ page }) => {
    await open(page, `/models/${address}`);
    const drag = async () => percentile(await sliderLatencies(page, name), 0.95);
    report(`${address}: slider ${name}, 95th percentile`, await drag(), 'ms', 16);
    report(`${address}: the same, CPU slowed 4×`, await slowed(page, 4, drag), 'ms', 50);
  });
}

for (const address of [
  'leslie?steps=300',
  'age-harvest-linear?tmax=300',
  'age-harvest-recruitment?tmax=4000',
  'life-cycle?tmax=300',
  'frog-as-printed?m=1000',
  'host-parasite?tmax=400',
]) {
  test(`memory at ten times the default: ${address}`, async ({ page }) => {
    await open(page, `/models/${address}`);
    report(`${address}: memory held`, await heldMemory(page), 'MB', 200);
  });
}
