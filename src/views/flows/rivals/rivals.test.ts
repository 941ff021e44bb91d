import { expect, test } from 'vitest';
import { rivalry } from '../../../engine/flows/competition';
import { finish } from '../../../engine/numerics/task';
import { type Changes, initialSettings } from '../../../models/fields';
import competition from '../../../models/neighbours/competition';
import { outlookRequestOf } from '../plane/request';
import { jobs } from '../shared/jobs';
import { effectThrough, farEnd } from './geometry';
import { thresholdsOf } from './invasion';
import { verdictOf } from './verdict';

function verdictAt(changes: Changes) {
  const request = outlookRequestOf(competition, initialSettings(competition.fields, changes));
  return verdictOf(competition, request, finish(jobs.outlook(request)));
}

const TWINS = { K1: 100, K2: 100, r1: 1, r2: 1 };

test.each<[Changes, string]>([
  [{}, 'The two coexist.'],
  [{ a12: -1.5, a21: 0.4 }, 'The two coexist.'],
  [{ a21: 1.2 }, 'The carp win.'],
  [{ a21: 0.8 }, 'The carp win.'],
  [{ a12: 1.25, a21: 1 }, 'The carp win.'],
  [{ a12: 1.6, r1: 3, x0: 150, y0: 0.01 }, 'The trout win.'],
  [{ ...TWINS, a12: 2, a21: 2, x0: 5.1 }, 'This time, the carp win.'],
  [{ ...TWINS, a12: 2, a21: 2, y0: 5.1 }, 'This time, the trout win.'],
  [{ ...TWINS, a12: 2, a21: 2 }, 'A draw, precariously.'],
  [{ a12: 1.25, a21: 0.8 }, 'A draw.'],
  [{ a12: -0.4, a21: -0.3 }, 'Together, both do better.'],
  [{ a12: -1, a21: -1 }, 'They grow without limit.'],
  [{ a12: -1.5, a21: -1.5, x0: 0 }, 'There are only trout.'],
  [{ x0: 0, y0: 0 }, 'The lake is empty.'],
])('%o: %s', (changes, headline) => expect(verdictAt(changes).headline.en).toBe(headline));

test('twins that weigh the same keep the ratio that they start with', () => {
  const { reason } = verdictAt({ ...TWINS, a12: 1, a21: 1, x0: 15 });
  expect(reason.en).toContain('75\u00a0carp and 25\u00a0trout');
});

test.each([0.5, 2, 0, -0.2, -1.5])(
  'the handle of a line with effect %d gives it back',
  (effect) => {
    const end = farEnd(100, effect, [150, 120]);
    expect(end[0] === 0 || end[0] === 150 || end[1] === 120).toBe(true);
    expect(effectThrough(100, end, [150, 120])).toBe(effect);
  },
);

test.each([
  [0.5, 0.4],
  [1.5, 1.2],
  [-0.8, -0.9],
])('the outcome changes at each mark of a slider, from effects %d and %d', (a12, a21) => {
  const numbers = { K1: 100, K2: 80, a12, a21 };
  for (const name of Object.keys(numbers)) {
    for (const { value } of thresholdsOf(name, numbers)) {
      if (name.startsWith('K') && value < 0) continue;
      const at = (step: number) => rivalry({ ...numbers, [name]: value + step }).outcome;
      expect(at(-1e-6), `${name} = ${value}`).not.toBe(at(1e-6));
    }
  }
});
