import { numberField, POSITIVE } from '../fields';
import type { YearStory } from '../yearStory';
import { adults, fertility, predation, young } from './rates';

const cannibals: YearStory = {
  id: 'cannibals',
  label: { pt: 'Canibais grandes e pequenos', en: 'Cannibals large and small' },
  text: {
    pt: 'As crias nascem no início do ano. São comidas pelos adultos e, quando se encontram, umas pelas outras. No fim do ano os adultos morrem, e contam-se as crias que escaparam.',
    en: 'The young are born as the year begins. They are eaten by the adults and, when they meet, by one another. At the end of the year the adults die, and we count the young that escaped.',
  },
  labels: { u: adults, v: young },
  groups: {
    u: { start: 'x', change: '0' },
    v: { start: 'alpha*x', change: '-beta*u*v - delta*v^2/2' },
  },
  census: 'v',
  rates: [
    fertility(8, 80),
    predation(1, 5),
    numberField('delta', {
      meaning: { pt: 'apetite das crias', en: 'appetite of the young' },
      initial: 0.25,
      domain: POSITIVE,
      range: [0, 5],
    }),
  ],
  gives: { a: 'alpha', b: 'alpha*delta/(2*beta)', c: 'beta' },
  solved: { alpha: 'a', beta: 'c', delta: '2*b*c/a' },
};

export const modifiedRickerStories = [cannibals];
