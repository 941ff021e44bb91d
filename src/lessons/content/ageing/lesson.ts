import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { aphids, delay, shadow, shorten, stretch } from './lifespanSteps';
import { evolve, flat, unseen, why, young } from './ruleSteps';

export default {
  opening: {
    pt: 'Se a evolução favorece quem sobrevive, porque não acabou com a velhice? Vais procurar a resposta numa colónia de pulgões que evolui à tua frente.',
    en: 'If evolution favours those who survive, why has it not done away with old age? You will look for the answer in a colony of aphids that evolves before your eyes.',
  },
  aims: [
    {
      pt: 'reconhecer o envelhecimento na probabilidade de viver mais um dia;',
      en: 'recognise ageing in the chance of living one more day;',
    },
    {
      pt: 'explicar que doenças a seleção natural retira, e quais deixa ficar;',
      en: 'explain which diseases natural selection removes, and which it leaves;',
    },
    {
      pt: 'prever como as idades férteis mudam a duração da vida.',
      en: 'predict how the breeding ages change the length of life.',
    },
  ],
  steps: [flat, young, unseen, evolve, why, shorten, stretch, shadow, delay, aphids],
  closing,
  summary: [
    {
      pt: '[[senescence|Envelhecer]] é o risco de morrer aumentar com a idade.',
      en: '[[senescence|Ageing]] is a rise in the risk of dying with age.',
    },
    {
      pt: 'As [[mutation|mutações]] atingem todas as idades, mas a [[natural-selection|seleção]] só retira as que custam descendentes. As tardias acumulam-se.',
      en: '[[mutation|Mutations]] strike every age, but [[natural-selection|selection]] removes only those that cost descendants. The late ones pile up.',
    },
    {
      pt: 'Ao longo das gerações, reproduzir-se cedo encurta a vida e reproduzir-se tarde alonga-a. O modelo não explica uma vida longa depois das crias.',
      en: 'Over many generations, breeding early shortens life and breeding late lengthens it. The model does not explain a long life after breeding.',
    },
  ],
  puzzle: {
    pt: 'Em 1880, os Estados Unidos tinham 50 milhões de pessoas. Só com quatro censos na mão, conseguias prever quantas teriam 60 anos depois?',
    en: 'In 1880 the United States had 50 million people. With just four censuses in hand, could you have forecast how many it would have 60 years later?',
  },
  credit: {
    pt: 'Pulgões medidos por Soglia, Bueno e Sampaio (2002) e por Soglia, Bueno, Rodrigues e Sampaio (2003), em crisântemos. As idades férteis e as crias por dia do modelo são de Giarola (2005).',
    en: 'Aphids measured by Soglia, Bueno and Sampaio (2002) and by Soglia, Bueno, Rodrigues and Sampaio (2003), on chrysanthemums. The model’s breeding ages and young per day are from Giarola (2005).',
  },
  teacher: {
    prerequisites: [
      {
        pt: 'Hereditariedade e seleção natural, em traços gerais.',
        en: 'Heredity and natural selection, in outline.',
      },
      { pt: 'Percentagens e progressões geométricas.', en: 'Percentages and geometric sequences.' },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'Se há poucos velhos, é porque envelhecem.',
          en: 'If few are old, it is because they age.',
        },
        reply: {
          pt: 'Um risco constante também torna os velhos raros. O que conta é a fração que sobrevive a cada idade.',
          en: 'A constant risk makes the old rare too. What counts is the fraction that survives at each age.',
        },
        step: 'flat',
      },
      {
        belief: {
          pt: 'Envelhecemos para bem da espécie.',
          en: 'We age for the good of the species.',
        },
        reply: {
          pt: 'O modelo não tem nenhum objetivo, e o envelhecimento aparece na mesma: basta a seleção ser cega às idades tardias.',
          en: 'The model has no goal, and ageing appears all the same: it is enough for selection to be blind to late ages.',
        },
        step: 'why',
      },
      {
        belief: {
          pt: 'Quem adia os filhos vive mais.',
          en: 'Someone who puts off having children lives longer.',
        },
        reply: {
          pt: 'Nenhum pulgão muda o seu genoma. É a população que muda, ao longo de centenas de gerações.',
          en: 'No aphid changes its own genome. It is the population that changes, over hundreds of generations.',
        },
        step: 'delay',
      },
    ],
    discussion: {
      pt: 'Pessoas e orcas vivem décadas depois da última cria. Como pode uma avó ainda contar para a seleção natural? Que regra juntarias ao modelo?',
      en: 'People and orcas live for decades after their last young. How can a grandmother still count in natural selection? What rule would you add to the model?',
    },
  },
} satisfies Lesson;
