import { expect, it } from 'vitest';
import { formulaInX, readModel } from './readModel';

it('points at a fault and says what was expected', () => {
  const { problem } = readModel('r f x', { reserved: ['f'] });
  expect(problem).toMatchObject({ fault: 'reserved-name', position: 2, end: 3 });
  expect(problem?.message.pt).toContain('outra letra');
});

it('renames the one variable to x', () => {
  expect(formulaInX(readModel('rN(1-N/K)').system!)).toBe('r*x*(1 - x/K)');
});

it.each(['N(n+1) = x N', "N' = x0 N"])('says why x cannot be a parameter in %s', (text) => {
  expect(readModel(text).problem?.message.en).toContain('x is always the population');
});
