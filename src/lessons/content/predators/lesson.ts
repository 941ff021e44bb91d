import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { full, plenty } from './cycleSteps';
import { calm, rescue } from './fishingSteps';
import { chase, lag, plane, rate } from './swingSteps';
import { balance, feed, war } from './volterraSteps';

export default {
  opening: {
    pt: 'Quando a guerra travou a pesca no Adriático, nem todos os peixes ficaram a ganhar. Com duas espécies, uma a comer a outra, vais descobrir quais, e porquê.',
    en: 'When war held back the boats of the Adriatic, not every fish was the better for it. With two species, one eating the other, you will find out which, and why.',
  },
  aims: [
    {
      pt: 'ler a história de duas espécies num plano de fase;',
      en: 'read the history of two species in a phase plane;',
    },
    {
      pt: 'calcular o equilíbrio e prever quem ganha com uma mudança;',
      en: 'work out the equilibrium and predict who gains from a change;',
    },
    {
      pt: 'reconhecer um ciclo limite e a sua bacia de atração.',
      en: 'recognise a limit cycle and its basin of attraction.',
    },
  ],
  steps: [chase, lag, rate, plane, balance, feed, war, full, plenty, calm, rescue],
  closing,
  puzzle: {
    pt: 'Se todas as baleias do mar fossem tuas, e só quisesses ganhar dinheiro, quantas deixavas vivas?',
    en: 'If all the whales in the sea were yours, and you wanted only to make money, how many would you leave alive?',
  },
  summary: [
    {
      pt: 'Os predadores seguem as presas com atraso. No [[phase-plane|plano de fase]], esse vaivém é uma volta em torno do equilíbrio.',
      en: 'Predators follow their prey with a delay. In the [[phase-plane|phase plane]], that swing is a loop round the equilibrium.',
    },
    {
      pt: 'No modelo de Lotka e Volterra, as médias são $d/c$ e $a/b$: alimentar a presa dá mais predadores, e pescar as duas espécies dá mais presas.',
      en: 'In Lotka and Volterra’s model the averages are $d/c$ and $a/b$: feeding the prey gives more predators, and fishing both species gives more prey.',
    },
    {
      pt: 'Com predadores que se saciam pode haver um [[limit-cycle|ciclo limite]]. A fartura alarga-o e o esforço de pesca acalma-o. Com uma quota, sobreviver depende do ponto de partida.',
      en: 'With predators that get full there can be a [[limit-cycle|limit cycle]]. Plenty widens it and fishing effort calms it. Under a quota, survival depends on the start.',
    },
  ],
  teacher: {
    prerequisites: [
      {
        pt: 'A derivada como taxa de variação, e o significado do seu sinal.',
        en: 'The derivative as a rate of change, and what its sign means.',
      },
      {
        pt: 'Coordenadas no plano e a lei do anulamento do produto.',
        en: 'Coordinates in the plane, and solving a product equal to zero.',
      },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'Se as populações oscilam, a causa vem de fora.',
          en: 'If populations swing, the cause must come from outside.',
        },
        reply: {
          pt: 'Nas equações não há estações nem clima. Basta o atraso com que uma espécie responde à outra.',
          en: 'The equations have no seasons and no weather. The delay with which one species answers the other is enough.',
        },
        step: 'chase',
      },
      {
        belief: {
          pt: 'O eixo horizontal do plano de fase é o tempo.',
          en: 'The horizontal axis of the phase plane is time.',
        },
        reply: {
          pt: 'Os dois eixos são populações. Convém seguir uma volta com o dedo e dizer, em cada quarto, quem sobe e quem desce.',
          en: 'Both axes are populations. It helps to follow a loop with a finger and say, in each quarter, who is rising and who is falling.',
        },
        step: 'plane',
      },
      {
        belief: {
          pt: 'O que é bom para uma espécie aumenta essa espécie.',
          en: 'What is good for a species increases that species.',
        },
        reply: {
          pt: 'O nível das presas sai da equação dos predadores, e vice-versa. Este resultado exato é do modelo; num mar real é só uma tendência.',
          en: 'The prey’s level comes from the predators’ equation, and the other way round. The exact result belongs to the model; in a real sea it is only a tendency.',
        },
        step: 'feed',
      },
      {
        belief: {
          pt: 'Quanto mais animais à partida, mais segura está a espécie.',
          en: 'The more animals at the start, the safer the species.',
        },
        reply: {
          pt: 'A bacia tem um limite por cima: predadores a mais esgotam as presas e caem mais fundo.',
          en: 'The basin has an upper edge: too many predators use up the prey and fall further.',
        },
        step: 'rescue',
      },
    ],
    discussion: {
      pt: 'No modelo, uma população recupera mesmo de um milionésimo do normal. Que animais reais não recuperariam, e o que faltaria pôr nas equações?',
      en: 'In the model, a population recovers even from a millionth of its usual size. Which real animals would not, and what would the equations need to show it?',
    },
  },
} satisfies Lesson;
