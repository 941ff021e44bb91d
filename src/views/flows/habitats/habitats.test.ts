import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joined } from '../../../lab/finding';
import { type Changes, initialSettings } from '../../../models/fields';
import allee from '../../../models/neighbours/allee';
import type { HabitatModel } from '../../../models/neighbours/habitat';
import islands from '../../../models/neighbours/islands';
import levins from '../../../models/neighbours/levins';
import { verdictOf } from './verdict';
import { woodsOf } from './woods';

test.each<[HabitatModel, Changes, RegExp]>([
  [allee, {}, /settles at 100\sbirds.*above 20\..*over 80%/],
  [allee, { x0: 19.999 }, /^Too few/],
  [allee, { x0: 20 }, /on its tipping point/],
  [levins, {}, /in 50% of.*20% stand empty.*reaches 80%/],
  [levins, { D: 0.85 }, /dies out, with 15%.*over 20%\.$/],
  // In floating point, 1 − D − m/c is just below zero in the first and just above in the second.
  [levins, { D: 0.8 }, /dies out, with 20%.*very slow/],
  [levins, { D: 0.7, m: 0.15 }, /dies out, with 30%.*very slow/],
  [levins, { D: 0, m: 0.5 }, /Not even the whole forest/],
  [islands, {}, /settles at 62\.5\sspecies.*gains 1\.88\sspecies/],
])('verdict %#', (model, changes, words) => {
  const { headline, reason } = verdictOf(model, initialSettings(model.fields, changes));
  expect(joined(headline, reason).en).toMatch(words);
});

test('the woods drawn are the fractions, and felling more replants none', () => {
  const count = fc.integer({ min: 0, max: 50 });
  fc.assert(
    fc.property(count, count, (taken, felled) => {
      const woods = woodsOf(taken / 100, felled / 100);
      const counts = ['occupied', 'empty', 'destroyed'].map(
        (state) => woods.filter((wood) => wood === state).length,
      );
      expect(counts).toEqual([taken, 100 - taken - felled, felled]);
      const later = woodsOf(0, (felled + 1) / 100);
      expect(woods.filter((wood, i) => wood === 'destroyed' && later[i] !== wood)).toEqual([]);
    }),
  );
});
