import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { crowd, profit, subsidy, tax } from './fleetSteps';
import { bank, extinction, golden, species } from './interestSteps';
import { spree } from './licenceStep';

export default {
  opening: {
    pt: 'Ninguém mata a galinha dos ovos de ouro, pois não? Depende de quantos ovos ela põe, e de quanto paga o banco. Vais ver como custos e juros decidem o que fica no mar.',
    en: 'Nobody kills the goose that lays the golden eggs, do they? That depends on how many it lays, and on what the bank pays. You will see how costs and interest decide what stays in the sea.',
  },
  aims: [
    {
      pt: 'prever quanto peixe fica num mar aberto a todos;',
      en: 'predict how much fish is left in a sea open to all;',
    },
    {
      pt: 'comparar o crescimento de uma população com um juro;',
      en: 'compare the growth of a population with an interest rate;',
    },
    {
      pt: 'dizer que espécies o lucro põe em perigo.',
      en: 'say which species the search for profit endangers.',
    },
  ],
  steps: [profit, crowd, subsidy, tax, bank, golden, extinction, species, spree],
  closing,
  puzzle: {
    pt: 'Carpas e trutas disputam a mesma comida, e as carpas multiplicam-se três vezes mais depressa. Quem fica com o lago?',
    en: 'Carp and trout compete for the same food, and the carp multiply three times as fast. Who gets the lake?',
  },
  summary: [
    {
      pt: 'Em [[open-access|acesso livre]] chegam barcos até o lucro acabar. Baixar os custos só baixa a população.',
      en: 'Under [[open-access|open access]], boats arrive until the profit is gone. Lowering costs only lowers the population.',
    },
    {
      pt: 'Um dono único compara o que a população rende com a [[discount-rate|taxa de juro]]. Sem custos, guarda a população em que $F^{\\prime}(x) = \\delta$, ou nenhuma.',
      en: 'A sole owner compares what the population earns with the [[discount-rate|interest rate]]. With no costs, the population kept is where $F^{\\prime}(x) = \\delta$, or none.',
    },
    {
      pt: 'As espécies lentas são as mais expostas. «Ótimo» quer dizer só «mais lucrativo»: o valor de uma baleia viva não está no modelo.',
      en: 'Slow-growing species are the most exposed. “Optimal” means only “most profitable”: the worth of a living whale is not in the model.',
    },
  ],
  teacher: {
    prerequisites: [
      {
        pt: 'A lição «Quanto se pode pescar?», até à captura máxima.',
        en: 'The lesson “How much can we fish?”, as far as the largest catch.',
      },
      { pt: 'Percentagens e juros.', en: 'Percentages and interest.' },
      { pt: 'Derivar uma função quadrática.', en: 'Differentiating a quadratic.' },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'Mais captura é sempre mais lucro.',
          en: 'More catch always means more profit.',
        },
        reply: {
          pt: 'O lucro é máximo onde a receita tem o mesmo declive que o custo, e isso acontece antes do topo.',
          en: 'Profit is largest where the revenue has the same slope as the cost, and that comes before the top.',
        },
        step: 'profit',
      },
      {
        belief: {
          pt: 'Um subsídio deixa os pescadores mais ricos.',
          en: 'A subsidy leaves the fishers richer.',
        },
        reply: {
          pt: 'Só até chegarem mais barcos. O lucro aqui é o que sobra depois de pagos os salários, e em acesso livre volta sempre a zero.',
          en: 'Only until more boats arrive. Profit here is what is left once wages are paid, and under open access it always returns to zero.',
        },
        step: 'subsidy',
      },
      {
        belief: {
          pt: 'Um dono nunca destrói o que é seu.',
          en: 'An owner never destroys what they own.',
        },
        reply: {
          pt: 'Para ele nada se perde: o capital só muda do mar para o banco, onde cresce mais depressa.',
          en: 'To the owner nothing is lost: the capital just moves from the sea to the bank, where it grows faster.',
        },
        step: 'extinction',
      },
    ],
    discussion: {
      pt: 'O que falta nas contas do dono: o turismo, o papel das baleias no oceano, quem ainda não nasceu, as próprias baleias? Deve dar-se um preço a essas coisas, ou proibir a caça?',
      en: 'What is missing from the owner’s sums: tourism, the whales’ part in the ocean, people not yet born, the whales themselves? Should those be given a price, or should the hunt be banned?',
    },
  },
} satisfies Lesson;
