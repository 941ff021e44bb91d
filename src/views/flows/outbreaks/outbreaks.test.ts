import { expect, test } from 'vitest';
import { createFlow } from '../../../engine/flows/flow';
import { integrate } from '../../../engine/flows/integrate';
import { waveOf } from '../../../engine/flows/outbreak';
import { expectAllNear, expectNear } from '../../../engine/numerics/near.test-support';
import type { OutbreakModel } from '../../../models/contagion/outbreak';
import seir from '../../../models/contagion/seir';
import sir from '../../../models/contagion/sirContinuous';
import { type Changes, initialSettings } from '../../../models/fields';
import { flowSpecOf, givenStarts } from '../../../models/flow';
import { tableOfRuns } from '../shared/tables';
import { analyse, thresholdsOf } from './analysis';
import { verdictOf } from './verdict';

function at(model: OutbreakModel, changes: Changes = {}) {
  const settings = initialSettings(model.fields, changes);
  const epidemic = analyse(model, settings);
  const flow = createFlow(flowSpecOf(model, settings));
  return {
    ...epidemic,
    settings,
    until: (time: number) => integrate(flow, epidemic.start, time),
    headline: verdictOf(model, settings).headline.en,
  };
}

// The reference values are from SciPy's DOP853, at a relative tolerance of 1e-12.
test('the runs have their reference values', () => {
  expectAllNear(at(sir).until(30).last, [220.21065, 174.92128, 604.86807], 1e-5);
  const reference = [0.006973838, 6.281089e-5, 0.00185551, 0.99110784];
  at(seir)
    .until(100)
    .last.forEach((value, i) => expectNear(value / reference[i], 1, 1e-5));
});

test.each([
  [0, 233.88391, 107.20857],
  [0.3, 76.853885, 200.40581],
])('with v = %d, the peak is %d and %d escape', (v, peak, escaped) => {
  const { wave, until } = at(sir, { v });
  expectAllNear([wave.peak, wave.escaped], [peak, escaped], 1e-5);
  expectAllNear(until(1000).last, [escaped, 0, 1000 - escaped], 1e-5);
});

test('as immunity fades, SEIR tends to its reference limit, in waves of the stated period', () => {
  const { endemic, until } = at(seir, { omega: 0.01 });
  const limit = [0.2, 0.03478261, 0.06956522, 0.69565217];
  const run = until(3000);
  expectAllNear(endemic!.state, limit, 1e-7);
  expectAllNear(run.last, limit, 1e-7);
  const infected = Array.from({ length: 6000 }, (_, k) => run.at(k / 10)[2]);
  const peaks = infected.flatMap((x, k) =>
    x > infected[k - 1] && x >= infected[k + 1] ? k / 10 : [],
  );
  expectNear((peaks.at(-1)! - peaks.at(-2)!) / endemic!.period!, 1, 0.01);
});

test('the final size keeps its digits at the extremes', () => {
  // Far from the threshold, the cases form a geometric series, or all but e^−ℛ₀ are caught.
  expectNear(waveOf({ beta: 0.5, gamma: 1 }, 1, 1e-30).caught / 1e-30, 1, 1e-9);
  expectNear(waveOf({ beta: 100, gamma: 1 }, 1, 1e-30).escaped / Math.exp(-100), 1, 1e-9);
  expect(waveOf({ beta: 1e100, gamma: 1e-300 }, 1e100, 1)).toMatchObject({
    escaped: 0,
    peak: 1e100,
  });
});

test.each<[OutbreakModel, Changes, string]>([
  [sir, {}, 'An outbreak: too few beds.'],
  [sir, { beds: 0 }, 'There is an outbreak.'],
  [sir, { v: 0.3 }, 'An outbreak: enough beds.'],
  [sir, { v: 0.6, S0: 1000 }, 'There is no outbreak.'],
  [sir, { v: 1 }, 'There is no outbreak.'],
  [sir, { I0: 0 }, 'There is no disease.'],
  [seir, { I0: 0, E0: 0.01 }, 'A single wave.'],
  [seir, { omega: 0.003 }, 'The disease stays, in waves.'],
  [seir, { omega: 0.05, beta: 0.11 }, 'The disease stays.'],
  [seir, { omega: 0.01, beta: 0.1 }, 'The disease dies out.'],
])('verdict %#', (model, changes, headline) => expect(at(model, changes).headline).toBe(headline));

test.each<[OutbreakModel, Changes, string[]]>([
  [sir, { v: 0.2 }, ['beta', 'gamma', 'v']],
  [seir, { S0: 0.5, Rec0: 0.5 }, ['beta', 'gamma']],
  [seir, { S0: 0.5, Rec0: 0.5, omega: 0.01 }, ['beta', 'gamma']],
])('the verdict changes at each mark of a slider (%#)', (model, changes, names) => {
  for (const name of names) {
    const [{ value }] = thresholdsOf(name, model, at(model, changes).settings);
    const [below, above] = [0.999, 1.001].map((by) =>
      at(model, { ...changes, [name]: by * value }),
    );
    expect(below.headline).not.toBe(above.headline);
  }
});

test('a table gives the start before vaccination, beside the run after it', () => {
  const { start, settings } = at(sir, { v: 0.5, S0: 800 });
  const run = { times: [0], values: start.map((value) => [value]) };
  const { rows, valuesAt } = tableOfRuns(sir, [run], [], givenStarts(sir, settings));
  expect(rows).toEqual([[1, 0, 400, 1, 400]]);
  expect(valuesAt!(0)).toEqual({ S0: 800, I0: 1, Rec0: 0 });
});
