import type { Lesson } from '../../lesson';
import { ceiling, comeback } from './ceilingSteps';
import { calm, disaster, threshold } from './cliffSteps';
import { closing } from './closing';
import { balance, most, twin } from './effortSteps';
import { game } from './gameStep';
import { fullest, regrow, spare } from './growthSteps';

export default {
  opening: {
    pt: 'Quanto peixe se pode tirar do mar todos os anos, sem que ele acabe? Vais responder com uma parábola e uma reta, e no fim governas um mar durante 30 anos.',
    en: 'How much fish can be taken from the sea every year, without it running out? You will answer with a parabola and a line, and at the end you will run a sea for 30 years.',
  },
  aims: [
    {
      pt: 'calcular a maior captura que se pode manter;',
      en: 'work out the largest catch that can be kept up;',
    },
    {
      pt: 'comparar um esforço fixo com uma quota fixa;',
      en: 'compare a fixed effort with a fixed quota;',
    },
    { pt: 'reconhecer um ponto sem retorno.', en: 'recognise a tipping point.' },
  ],
  steps: [
    regrow,
    fullest,
    spare,
    balance,
    most,
    twin,
    threshold,
    calm,
    disaster,
    ceiling,
    comeback,
    game,
  ],
  closing,
  puzzle: {
    pt: 'Até aqui, o peixe estava sozinho no mar. Se lá viverem também tubarões, e a pesca parar, quem ganha mais: as sardinhas ou os tubarões?',
    en: 'So far the fish have had the sea to themselves. If sharks live there too, and the fishing stops, who gains more: the sardines or the sharks?',
  },
  summary: [
    {
      pt: 'Só dura a captura que iguala o crescimento. A [[msy|maior]] obtém-se com o mar a meio, e não cheio.',
      en: 'Only a catch that matches the growth can last. The [[msy|largest]] comes from a sea that is half full, not full.',
    },
    {
      pt: 'Com [[fishing-effort|esforço]] fixo, a captura abranda quando o peixe escasseia. Uma [[fishing-quota|quota]] fixa não abranda, e cria um [[tipping-point|ponto sem retorno]].',
      en: 'With a fixed [[fishing-effort|effort]], the catch eases when fish grow scarce. A fixed [[fishing-quota|quota]] does not, and creates a [[tipping-point|tipping point]].',
    },
    {
      pt: 'Um colapso pode não se desfazer quando a causa desaparece. Num mar incerto, o melhor é medir a população e decidir quanto lá fica.',
      en: 'A collapse may not be undone when its cause is removed. In an uncertain sea, it is best to measure the population and decide how much stays.',
    },
  ],
  teacher: {
    prerequisites: [
      {
        pt: 'Função quadrática: zeros, vértice e simetria.',
        en: 'Quadratic functions: roots, vertex and symmetry.',
      },
      {
        pt: 'O sinal da derivada. Não é preciso resolver equações diferenciais.',
        en: 'The sign of the derivative. No differential equation has to be solved.',
      },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'A parábola mostra a população a subir e depois a descer.',
          en: 'The parabola shows the population rising and then falling.',
        },
        reply: {
          pt: 'O eixo horizontal é a população, não o tempo. Sem pesca, ela cresce em todos os pontos onde a parábola é positiva.',
          en: 'The horizontal axis is the population, not time. With no fishing, it grows wherever the parabola is positive.',
        },
        step: 'fullest',
      },
      {
        belief: {
          pt: 'Mais barcos dão sempre mais peixe.',
          en: 'More boats always bring more fish.',
        },
        reply: {
          pt: 'Só nos primeiros anos. Depois a população desce, e a captura que dura pode ficar menor.',
          en: 'Only in the first years. Then the population falls, and the lasting catch may be smaller.',
        },
        step: 'overfishing',
      },
      {
        belief: {
          pt: 'Se a captura se mantém, a população está bem.',
          en: 'If the catch holds up, the population is healthy.',
        },
        reply: {
          pt: 'Com uma quota, a captura é constante por decisão nossa. É preciso medir o peixe que fica.',
          en: 'Under a quota the catch is constant by our own decision. It is the fish left behind that must be measured.',
        },
        step: 'calm',
      },
      {
        belief: { pt: 'Todas as quotas são más.', en: 'All quotas are bad.' },
        reply: {
          pt: 'O perigo está em serem fixas. A política ótima do jogo é uma quota revista todos os anos.',
          en: 'The danger lies in their being fixed. The game’s optimal policy is a quota revised every year.',
        },
        step: 'game',
      },
    ],
    discussion: {
      pt: 'Joguem todos no mesmo mar e comparem as regras que usaram. A política ótima quase fecha a pesca depois de um ano mau, e supõe que se sabe quanto peixe há. Que regra propunham a uma vila que vive da pesca?',
      en: 'All play in the same sea, and compare the rules you used. The optimal policy nearly closes the fishery after a bad year, and assumes that the population is known. What rule would you propose to a town that lives by fishing?',
    },
  },
} satisfies Lesson;
