import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { dip, enough, release, rescue, ring, small } from './frogSteps';
import { factor, forget, groundFloor, hundred, waves } from './pyramidSteps';

export default {
  opening: {
    pt: 'Uma rã pode pôr mais de mil ovos por ano, e o mundo não está coberto de rãs. O que decide se um charco se enche ou se esvazia?',
    en: 'A frog can lay over a thousand eggs a year, and the world is not covered in frogs. What decides whether a pond fills up or empties?',
  },
  aims: [
    {
      pt: 'calcular a pirâmide das idades do ano seguinte;',
      en: 'work out next year’s age pyramid;',
    },
    {
      pt: 'prever o que acontece à pirâmide ao fim de muitos anos;',
      en: 'predict what becomes of the pyramid after many years;',
    },
    {
      pt: 'calcular $R_0$ e usá-lo para decidir se uma população cresce.',
      en: 'work out $R_0$ and use it to decide whether a population grows.',
    },
  ],
  steps: [hundred, groundFloor, forget, factor, waves, ring, release, dip, enough, small, rescue],
  closing,
  summary: [
    {
      pt: 'Populações com o mesmo total e idades diferentes têm futuros diferentes.',
      en: 'Populations with the same total and different ages have different futures.',
    },
    {
      pt: 'Com regras fixas, a pirâmide costuma chegar a uma forma estável e, daí em diante, é multiplicada todos os anos pelo mesmo número.',
      en: 'Under fixed rules a pyramid usually reaches a stable shape, and from then on is multiplied by the same number every year.',
    },
    {
      pt: '$R_0$ é o produto dos fatores à volta do ciclo de vida. Acima de 1 a população cresce; abaixo de 1 desaparece.',
      en: '$R_0$ is the product of the factors round the life cycle. Above 1 the population grows; below 1 it dies out.',
    },
  ],
  puzzle: {
    pt: 'Uma rede apanha peixes que ainda não desovam. Outra, com a mesma força, apanha-os em plena desova. Qual faz mais estragos?',
    en: 'One net takes fish that do not breed yet. Another, just as strong, takes them while they are breeding. Which does more harm?',
  },
  teacher: {
    prerequisites: [
      { pt: 'Percentagens de percentagens.', en: 'Percentages of percentages.' },
      {
        pt: 'Progressões geométricas. Não é preciso saber matrizes, embora as regras formem uma [[leslie-matrix|matriz de Leslie]].',
        en: 'Geometric sequences. No matrices are needed, though the rules make up a [[leslie-matrix|Leslie matrix]].',
      },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'Uma forma estável quer dizer uma população constante.',
          en: 'A stable shape means a constant population.',
        },
        reply: {
          pt: 'O que fica constante são as proporções. Peça o quociente entre dois anos seguidos, andar a andar.',
          en: 'It is the proportions that stay constant. Ask for the ratio of two successive years, floor by floor.',
        },
        step: factor.id,
      },
      {
        belief: {
          pt: 'Com $R_0 = 15$, a população multiplica-se por 15 em cada ano.',
          en: 'With $R_0 = 15$, the population is multiplied by 15 each year.',
        },
        reply: {
          pt: '$R_0$ é por geração, e uma geração de rãs leva cerca de cinco anos. No início, os adultos até diminuem.',
          en: '$R_0$ is per generation, and a generation of frogs takes about five years. At first the adults even dwindle.',
        },
        step: dip.id,
      },
      {
        belief: {
          pt: 'Deve proteger-se a fase em que há mais animais.',
          en: 'The stage with the most animals is the one to protect.',
        },
        reply: {
          pt: 'Num produto, duplicar qualquer fator tem o mesmo efeito. A escolha depende do custo e do que é possível.',
          en: 'In a product, doubling any factor has the same effect. The choice depends on cost and on what can be done.',
        },
        step: rescue.id,
      },
    ],
    discussion: {
      pt: 'Num país onde cada mulher tem menos de uma filha, em média, a população pode continuar a crescer durante décadas. Que pirâmide terá esse país?',
      en: 'In a country where each woman has less than one daughter on average, the population can go on growing for decades. What must its pyramid look like?',
    },
  },
} satisfies Lesson;
