import { rivalry } from '../../engine/flows/competition';
import { numberField, type NumberField, POSITIVE, REAL } from '../fields';
import { defineFlow, type FlowVariable } from '../flow';
import { article, source, words } from './competition.words';

const effect = (name: 'a12' | 'a21', initial: number): NumberField =>
  numberField(name, {
    meaning: words[name],
    initial,
    domain: REAL,
    range: [-1.5, 2.5],
    step: 0.01,
  });

const capacity = (name: 'K1' | 'K2', initial: number): NumberField =>
  numberField(name, { meaning: words[name], initial, domain: POSITIVE, range: [10, 150], step: 1 });

const rate = (name: 'r1' | 'r2', initial: number): NumberField =>
  numberField(name, {
    meaning: words[name],
    initial,
    domain: POSITIVE,
    range: [0.1, 3],
    place: 'folded',
  });

const species = (name: 'x' | 'y', K: string): FlowVariable => ({
  name,
  label: words[name],
  start: { meaning: words[`${name}0`], initial: 5, range: [0, 150], place: 'folded' },
  frame: ({ numbers }) => [0, 1.5 * numbers[K]],
});

export default defineFlow({
  view: 'flows/rivals',
  rule: { change: { x: 'r1*x*(1 - (x + a12*y)/K1)', y: 'r2*y*(1 - (y + a21*x)/K2)' } },
  parameters: [
    effect('a12', 0.5),
    effect('a21', 0.4),
    capacity('K1', 100),
    capacity('K2', 80),
    rate('r1', 1),
    rate('r2', 0.8),
  ],
  variables: [species('x', 'K1'), species('y', 'K2')],
  time: words.years,
  tmax: 30,
  closedForms: ({ numbers }) => ({
    equilibria: [
      ['0', '0'],
      ['K1', '0'],
      ['0', 'K2'],
      ['(K1 - a12*K2)/(1 - a12*a21)', '(K2 - a21*K1)/(1 - a12*a21)'],
    ],
    isBoundless: rivalry(numbers).outcome === 'boundless',
  }),
  panels: { stage: ['phase', 'outcomes', 'series'], more: ['branches'] },
  presets: [
    { label: words.carpWin, values: { a21: 1.2 } },
    { label: words.troutWin, values: { a12: 1.6 } },
    { label: words.headStart, values: { a12: 1.8, a21: 1.3, x0: 30, y0: 10, starts: [10, 30] } },
    { label: words.slowWins, values: { a12: 1.6, r1: 2.5, r2: 0.4, tmax: 50 } },
    { label: words.helping, values: { a12: -0.4, a21: -0.3 } },
    { label: words.runaway, values: { a12: -1.1, a21: -1.1, tmax: 5 } },
  ],
  article,
  source,
  drawing: 'fish',
  animals: { drawn: ['fish', 'salmon'], heads: 1 },
});
