import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { always, collapse, later, limit, who } from './censusSteps';
import { guess, most, why, year } from './paradoxSteps';

export default {
  opening: {
    pt: 'Vai abrir a pesca num lago onde nunca se pescou. Cabe-te dizer quanto se pode tirar, e só tens uma contagem por ano para te guiar.',
    en: 'Fishing is about to open on a lake that has never been fished. You must say how much can be taken, with only one count a year to guide you.',
  },
  aims: [
    {
      pt: 'juntar a pesca e a reprodução numa só regra;',
      en: 'put fishing and breeding together in one rule;',
    },
    {
      pt: 'explicar porque importa o momento em que se conta;',
      en: 'explain why it matters when you count;',
    },
    {
      pt: 'calcular a fração capturada que leva à extinção.',
      en: 'work out how much fishing leads to extinction.',
    },
  ],
  steps: [guess, year, why, most, later, who, collapse, limit, always],
  closing,
  summary: [
    {
      pt: 'Se pais a mais dão filhos a menos, pescar pode aumentar a população contada depois da reprodução: é o [[hydra-effect|efeito hidra]].',
      en: 'If too many parents give too few young, fishing can raise the population counted after breeding: this is the [[hydra-effect|hydra effect]].',
    },
    {
      pt: 'Contada depois da pesca, a mesma população diminui. A pesca alarga o vaivém ao longo do ano.',
      en: 'Counted after fishing, the same population falls. Fishing widens the swing within the year.',
    },
    {
      pt: 'Com $a$ descendentes por peixe num lago quase vazio, a população extingue-se a partir de $\\gamma = 1 - 1/a$, haja hidra ou não.',
      en: 'With $a$ offspring per fish in a nearly empty lake, the population dies out from $\\gamma = 1 - 1/a$, hydra or no hydra.',
    },
  ],
  puzzle: {
    pt: 'Uma doença também é uma população, de infetados. Porque é que umas se apagam sozinhas e outras ficam para sempre?',
    en: 'A disease is a population too, of the infected. Why do some die out by themselves, while others stay for good?',
  },
  teacher: {
    prerequisites: [
      { pt: 'Recorrências e população de equilíbrio.', en: 'Recurrences and equilibria.' },
      {
        pt: 'Composição de funções; máximo de uma função, lido no gráfico.',
        en: 'Composing functions; reading a maximum from a graph.',
      },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'Tanto faz pescar antes ou depois da reprodução.',
          en: 'Fishing before or after breeding comes to the same.',
        },
        reply: {
          pt: 'A composição não é comutativa. As duas ordens dão números diferentes, que são o mesmo lago contado em dois momentos.',
          en: 'Composition does not commute. The two orders give different numbers, which are the same lake counted at two moments.',
        },
        step: 'year',
      },
      {
        belief: {
          pt: 'Então pescar faz bem aos peixes.',
          en: 'So fishing is good for the fish.',
        },
        reply: {
          pt: 'Neste modelo só sobe uma das contagens, só até certa pesca, e só em espécies com sobrecompensação.',
          en: 'In this model only one of the counts rises, only up to a certain level of fishing, and only in species that overcompensate.',
        },
        step: 'who',
      },
      {
        belief: {
          pt: 'Uma contagem alta prova que o lago está seguro.',
          en: 'A high count proves that the lake is safe.',
        },
        reply: {
          pt: 'Com 65% a contagem ainda supera a do lago sem pesca; com 75% a população extingue-se.',
          en: 'At 65% the count still beats that of the unfished lake; at 75% the population dies out.',
        },
        step: 'collapse',
      },
    ],
    discussion: {
      pt: 'Uma câmara municipal quer reduzir uma praga eliminando 30% dos animais por ano. O que devia medir antes de começar, e em que altura do ano?',
      en: 'A council wants to reduce a pest by removing 30% of the animals each year. What should it measure before it starts, and at what time of year?',
    },
  },
} satisfies Lesson;
