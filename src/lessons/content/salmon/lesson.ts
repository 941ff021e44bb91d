import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { crowd, diagonal, next, still, web } from './cobwebSteps';
import { edge, gap, push, solve, which } from './slopeSteps';

export default {
  opening: {
    pt: 'Há rios onde os salmões voltam sempre em igual número, e outros onde não, sem que o clima ou a pesca expliquem a diferença. Vais descobri-la com uma curva e uma reta.',
    en: 'In some rivers the salmon always return in the same numbers, and in others they do not, though neither weather nor fishing explains it. You will find the difference with one curve and one line.',
  },
  aims: [
    { pt: 'desenhar e ler um diagrama em teia;', en: 'draw and read a cobweb diagram;' },
    {
      pt: 'encontrar um equilíbrio, no gráfico e com contas;',
      en: 'find an equilibrium, on the graph and by algebra;',
    },
    {
      pt: 'dizer, pelo declive, se a população volta a ele.',
      en: 'tell from the slope whether the population returns to it.',
    },
  ],
  steps: [crowd, next, diagonal, web, still, solve, push, gap, which, edge],
  closing,
  summary: [
    {
      pt: 'Uma [[cobweb|teia]] segue a população sem contas: na vertical até à curva, na horizontal até à diagonal.',
      en: 'A [[cobweb|cobweb]] follows the population with no arithmetic: up or down to the curve, across to the diagonal.',
    },
    {
      pt: 'Os [[equilibrium|equilíbrios]] estão onde a curva corta a diagonal: $f(x^*) = x^*$.',
      en: 'The [[equilibrium|equilibria]] are where the curve meets the diagonal: $f(x^*) = x^*$.',
    },
    {
      pt: 'Um pequeno desvio é multiplicado pelo [[slope|declive]] a cada geração. Com $|f^{\\prime}(x^*)| < 1$ o equilíbrio é estável; com $|f^{\\prime}(x^*)| > 1$ é instável.',
      en: 'A small gap is multiplied by the [[slope|slope]] in each generation. With $|f^{\\prime}(x^*)| < 1$ the equilibrium is stable; with $|f^{\\prime}(x^*)| > 1$ it is unstable.',
    },
  ],
  puzzle: {
    pt: 'Com $\\gamma = 9$, o rio alterna entre dois valores. E com 14, ou com 20? Conhecendo a regra, até onde consegues prever?',
    en: 'With $\\gamma = 9$, the river alternates between two values. What about 14, or 20? If you know the rule, how far ahead can you forecast?',
  },
  teacher: {
    prerequisites: [
      {
        pt: 'Sucessões definidas por recorrência (Matemática A, 11.º ano).',
        en: 'Sequences defined by a recurrence (in Portugal, year 11).',
      },
      {
        pt: 'Função exponencial e logaritmo natural (12.º ano).',
        en: 'The exponential function and the natural logarithm (year 12).',
      },
      {
        pt: 'A derivada como declive da tangente (11.º ano).',
        en: 'The derivative as the slope of the tangent (year 11).',
      },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'Onde a curva desce, a população diminui.',
          en: 'Where the curve falls, the population falls.',
        },
        reply: {
          pt: 'O eixo horizontal não é o tempo. O que conta é a curva estar acima ou abaixo da diagonal.',
          en: 'The horizontal axis is not time. What counts is whether the curve is above or below the diagonal.',
        },
        step: 'diagonal',
      },
      {
        belief: {
          pt: 'Se há um equilíbrio, a população tende para ele.',
          en: 'If there is an equilibrium, the population tends to it.',
        },
        reply: {
          pt: 'Resolver $f(x) = x$ só dá os candidatos a limite. Com $\\gamma = 9$ a sucessão não converge.',
          en: 'Solving $f(x) = x$ only gives the candidates for a limit. With $\\gamma = 9$ the sequence does not converge.',
        },
        step: 'push',
      },
      {
        belief: {
          pt: 'Basta o declive ser menor do que 1.',
          en: 'It is enough for the slope to be less than 1.',
        },
        reply: {
          pt: 'É o módulo que conta: um declive de $-1{,}3$ é menor do que 1 e amplia os desvios.',
          en: 'It is the size that counts: a slope of $-1.3$ is less than 1 and magnifies gaps.',
        },
        step: 'which',
      },
    ],
    discussion: {
      pt: 'Um duche que demora a responder à torneira também nos faz saltar entre o frio e o quente. O que tem em comum com o rio?',
      en: 'A shower that is slow to respond to the tap also sends us lurching between cold and hot. What does it have in common with the river?',
    },
  },
} satisfies Lesson;
