import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { balance, herd } from './immunitySteps';
import { outbreak } from './outbreakStep';
import { cases, contacts, many, stay } from './spreadSteps';
import { distance, number, treat } from './thresholdSteps';

export default {
  opening: {
    pt: 'Há doenças que se apagam sozinhas e outras que ficam para sempre. Um só número separa as duas. Vais descobri-lo, e usá-lo para travar um vírus de três maneiras.',
    en: 'Some diseases fade by themselves, and others stay for ever. A single number tells them apart. You will discover it, and use it to stop a virus in three ways.',
  },
  aims: [
    { pt: 'seguir uma epidemia com o modelo SIR;', en: 'follow an epidemic with the SIR model;' },
    {
      pt: 'calcular e interpretar $\\mathcal{R}_0$;',
      en: 'work out and interpret $\\mathcal{R}_0$;',
    },
    {
      pt: 'dizer quanto esforço é preciso para travar uma doença.',
      en: 'say how much effort it takes to stop a disease.',
    },
  ],
  steps: [outbreak, stay, contacts, cases, many, number, distance, treat, balance, herd],
  closing,
  onward: {
    label: { pt: 'Achatar a curva', en: 'Flatten the curve' },
    href: '#/models/sir-continuous',
  },
  puzzle: {
    pt: 'Num mar cabem 100\u202f000 toneladas de peixe. Quantas podes pescar por ano, para sempre?',
    en: 'A sea has room for 100\u202f000 tonnes of fish. How many can you catch a year, for ever?',
  },
  summary: [
    {
      pt: 'O modelo SIR segue suscetíveis, infetados e recuperados. Os casos novos são $\\beta\\,S\\,I$.',
      en: 'The SIR model follows the susceptible, the infected and the recovered. The new cases are $\\beta\\,S\\,I$.',
    },
    {
      pt: '[[r0|R₀]] conta os casos que um infetado provoca quando todos os outros são suscetíveis. Abaixo de 1 a doença desaparece; acima de 1 alastra.',
      en: '[[r0|R₀]] counts the new cases from one case when all the others are susceptible. Below 1 the disease dies out; above 1 it spreads.',
    },
    {
      pt: 'Para a travar: menos contactos, doença mais curta, ou vacinar pelo menos a fração $1 - 1/\\mathcal{R}_0$.',
      en: 'To stop it: fewer contacts, a shorter illness, or vaccinating at least the fraction $1 - 1/\\mathcal{R}_0$.',
    },
    {
      pt: 'É um [[model|modelo]] simples: todos se cruzam com todos e a imunidade é perfeita. Os números são inventados, e uma epidemia real pede mais pormenor.',
      en: 'It is a simple [[model|model]]: all mix with all, and immunity is perfect. The numbers are made up, and a real epidemic calls for more detail.',
    },
  ],
  teacher: {
    prerequisites: [
      { pt: 'Recorrências e população de equilíbrio.', en: 'Recurrences and equilibria.' },
      { pt: 'Percentagens e proporcionalidade.', en: 'Percentages and proportion.' },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'Com casos suficientes no início, qualquer doença fica.',
          en: 'With enough cases at the start, any disease will stay.',
        },
        reply: {
          pt: 'O número inicial muda o começo da curva, mas não o limiar. Com $\\mathcal{R}_0 < 1$ a doença desaparece.',
          en: 'The starting number changes the first part of the curve, but not the threshold. With $\\mathcal{R}_0 < 1$ the disease dies out.',
        },
        step: 'many',
      },
      {
        belief: {
          pt: '$\\mathcal{R}_0$ é o valor inicial de $R$.',
          en: '$\\mathcal{R}_0$ is the starting value of $R$.',
        },
        reply: {
          pt: 'É uma coincidência de letras: $R$ conta os recuperados, e $\\mathcal{R}_0$ conta casos por caso.',
          en: 'It is a clash of letters: $R$ counts the recovered, and $\\mathcal{R}_0$ counts cases per case.',
        },
        step: 'r0',
      },
      {
        belief: {
          pt: 'Com $\\mathcal{R}_0 > 1$, os casos crescem até todos estarem infetados.',
          en: 'With $\\mathcal{R}_0 > 1$, cases grow until everyone is infected.',
        },
        reply: {
          pt: 'A falta de suscetíveis trava-os. Nem sempre assentam: na página do modelo, com $\\beta$ acima de cerca de 1,62, o equilíbrio endémico é instável.',
          en: 'The shortage of susceptibles checks them. They do not always settle: on the model’s page, with $\\beta$ above about 1.62, the endemic equilibrium is unstable.',
        },
        step: 'balance',
      },
    ],
    discussion: {
      pt: 'Se $S$, $I$ e $R$ forem quem não conhece, quem partilha e quem já se fartou de um vídeo, o que são $\\beta$, $\\gamma$ e $\\mathcal{R}_0$? Onde falha a comparação?',
      en: 'If $S$, $I$ and $R$ are those who have not seen a video, those who share it and those who are tired of it, what are $\\beta$, $\\gamma$ and $\\mathcal{R}_0$? Where does the comparison break down?',
    },
  },
} satisfies Lesson;
