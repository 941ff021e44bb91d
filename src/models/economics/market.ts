import type { Fishery } from '../../engine/economics/fishery';
import { NON_NEGATIVE, numberField, POSITIVE, type Settings } from '../fields';
import { GROWTH } from '../fisheries/stock';
import { measureOf } from './species';

// What the two pages about money have in common.

export const CATCH = 'q*e*x';
export const CHANGE = `${GROWTH} - ${CATCH}`;
export const PROFIT = '(p*q*x - c)*e';

export const catchability = numberField('q', {
  meaning: { pt: 'eficácia de um barco', en: 'catching power of a boat' },
  place: 'folded',
  initial: 0.01,
  domain: POSITIVE,
  range: [0.001, 0.05],
});

export const price = numberField('p', {
  meaning: (settings) => measureOf(fisheryOf(settings)).price,
  initial: 2,
  domain: POSITIVE,
  range: [0.1, 10],
});

export const cost = numberField('c', {
  meaning: { pt: 'custo por barco (M€/ano)', en: 'cost per boat (€m/year)' },
  initial: 0.4,
  domain: NON_NEGATIVE,
  range: [0, 3],
});

export const fisheryOf = ({ numbers: { r, K, q, p, c } }: Settings): Fishery => ({ r, K, q, p, c });
