import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { horizon, island, precision, twins } from './chaosSteps';
import { diagram, eight, four, ratio, twice } from './doublingSteps';

export default {
  opening: {
    pt: 'Conheces a regra do rio e contaste os salmões de hoje. Quantos haverá daqui a 50 gerações? Vais mexer num só número e ver como a resposta muda.',
    en: 'You know the river’s rule, and you have counted today’s salmon. How many will there be in 50 generations? You will change a single number and see how the answer changes.',
  },
  aims: [
    { pt: 'reconhecer um ciclo e o seu período;', en: 'recognise a cycle and its period;' },
    { pt: 'ler um diagrama de bifurcação;', en: 'read a bifurcation diagram;' },
    { pt: 'calcular até onde serve uma previsão.', en: 'work out how far ahead a forecast holds.' },
  ],
  steps: [four, twice, diagram, eight, ratio, twins, horizon, precision, island],
  closing,
  summary: [
    {
      pt: 'Quando $\\gamma$ sobe, o equilíbrio dá lugar a ciclos de período 2, 4, 8…, em faixas cada vez mais estreitas, e depois ao caos.',
      en: 'As $\\gamma$ rises, the equilibrium gives way to cycles of period 2, 4, 8…, in ever narrower bands, and then to chaos.',
    },
    {
      pt: 'O [[bifurcation-diagram|diagrama de bifurcação]] mostra o longo prazo para cada $\\gamma$, incluindo janelas de ordem dentro do caos.',
      en: 'The [[bifurcation-diagram|bifurcation diagram]] shows the long run for each $\\gamma$, with windows of order inside the chaos.',
    },
    {
      pt: 'No [[chaos|caos]] não há acaso, mas os erros crescem exponencialmente. Medir dez vezes melhor só dá mais umas gerações de previsão.',
      en: 'There is no chance in [[chaos|chaos]], but errors grow exponentially. Measuring ten times better buys only a few more generations of forecast.',
    },
  ],
  puzzle: {
    pt: 'Até aqui, ninguém mexeu nos peixes. Se todos os anos pescares 40% dos peixes de um lago, quantos lá contas daqui a uns anos?',
    en: 'So far, nobody has touched the fish. If you catch 40% of a lake’s fish every year, how many will you count there some years on?',
  },
  teacher: {
    prerequisites: [
      {
        pt: 'A lição dos salmões: teia, equilíbrio e declive.',
        en: 'The salmon lesson: cobweb, equilibrium and slope.',
      },
      { pt: 'Equações exponenciais simples.', en: 'Simple exponential equations.' },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'O diagrama mostra a população ao longo do tempo.',
          en: 'The diagram shows the population over time.',
        },
        reply: {
          pt: 'Cada vertical é uma experiência inteira, com $\\gamma$ fixo. Peça que desenhem as gerações correspondentes a uma vertical.',
          en: 'Each vertical line is a whole experiment, with $\\gamma$ fixed. Ask them to sketch the generations that go with one such line.',
        },
        step: 'diagram',
      },
      {
        belief: { pt: 'Caos é o mesmo que acaso.', en: 'Chaos is the same as chance.' },
        reply: {
          pt: 'O mesmo começo dá sempre a mesma evolução, e a curto prazo prevê-se bem. O que falha é conhecer o começo com precisão infinita.',
          en: 'The same start always gives the same history, and the short run is easy to forecast. What fails is knowing the start with infinite precision.',
        },
        step: 'precision',
      },
      {
        belief: {
          pt: 'Depois de começar, o caos nunca mais acaba.',
          en: 'Once chaos begins, it never ends.',
        },
        reply: {
          pt: 'Com $\\gamma = 20$ há caos; com $\\gamma = 23$, um ciclo de período 3.',
          en: 'At $\\gamma = 20$ there is chaos; at $\\gamma = 23$, a cycle of period 3.',
        },
        step: 'window',
      },
    ],
    discussion: {
      pt: 'Perante 30 anos de contagens irregulares, como distinguir o caos do efeito do clima? O que mostraria o gráfico de cada contagem contra a anterior?',
      en: 'Given 30 years of irregular counts, how could you tell chaos from the effect of the weather? What would a plot of each count against the one before show?',
    },
  },
} satisfies Lesson;
