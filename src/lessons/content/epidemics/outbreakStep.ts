import { en, inUnits, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import { CLOSED, runOf, stateAfter } from './town';

const FEVER = { ...CLOSED, beta: 0.25, gamma: 0.2, S0: 1.99, I0: 0.01 };
const DAYS = 50;
const [, ill] = runOf(DAYS, FEVER);
const peak = Math.max(...ill);
const [spared] = stateAfter(300, FEVER);

export const outbreak: Step = {
  id: 'outbreak',
  title: { pt: 'Chega uma doença', en: 'A disease arrives' },
  say: [
    {
      pt: 'Numa colónia de 2000 coelhos, 10 apanham uma febre muito contagiosa. Dura uns cinco dias, e quem recupera fica imune. Ninguém os trata, e nestas semanas nenhum nasce nem morre.',
      en: 'In a colony of 2000 rabbits, 10 catch a very contagious fever. It lasts about five days, and those that recover are immune. Nobody treats them, and in these weeks none is born or dies.',
    },
  ],
  question: {
    kind: 'sketch',
    prompt: {
      pt: 'Desenha quantos coelhos estão doentes em cada dia.',
      en: 'Draw how many rabbits are ill on each day.',
    },
    across: { label: { pt: 'tempo (dias)', en: 'time (days)' }, range: [0, DAYS] },
    up: { label: { pt: 'coelhos doentes', en: 'sick rabbits' }, range: [0, 2000] },
    truth: {
      name: { pt: 'doentes', en: 'sick' },
      points: Array.from(ill, (thousands, day) => [day, 1000 * thousands]),
    },
    replies: {
      'speeds-up': {
        pt: 'Começa assim, mas vão faltando coelhos por contagiar.',
        en: 'It starts like that, but rabbits to infect run short.',
      },
      's-curve': {
        pt: 'Assim cresce o total dos que já adoeceram. Mas cada doente cura-se em poucos dias.',
        en: 'That is how the total that have ever been ill grows. But each one recovers in a few days.',
      },
      'levels-off': {
        pt: 'Para haver sempre doentes, teria de haver sempre coelhos por contagiar.',
        en: 'For some to be always ill, there would always have to be rabbits left to infect.',
      },
      waves: {
        pt: 'Uma segunda vaga precisava de novos coelhos sem imunidade.',
        en: 'A second wave would need new rabbits with no immunity.',
      },
    },
    hint: {
      pt: 'Ao fim de umas semanas, quem resta para contagiar?',
      en: 'After a few weeks, who is left to infect?',
    },
    explanation: [
      {
        pt: pt`O surto atinge o pico no dia ${ill.indexOf(peak)}, com ${inUnits(peak)} doentes. Depois, cada doente encontra sobretudo coelhos imunes, e a febre apaga-se sozinha. Há ${inUnits(spared)} que nunca chegam a apanhá-la.`,
        en: en`The outbreak peaks on day ${ill.indexOf(peak)}, with ${inUnits(peak)} ill. After that, each sick rabbit meets mostly immune ones, and the fever fades by itself. There are ${inUnits(spared)} that never catch it.`,
      },
    ],
  },
};
