import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { coin, line, release, streak } from './founderSteps';
import { level, room, survivors, total } from './longRunSteps';
import { founders, pace, rescue } from './rescueSteps';

export default {
  opening: {
    pt: 'Uma população pode ter comida, espaço e mais nascimentos do que mortes, e mesmo assim desaparecer. Quantas aves é preciso soltar numa ilha para vencer o azar?',
    en: 'A population can have food, room and more births than deaths, and still vanish. How many birds must be released on an island to beat bad luck?',
  },
  aims: [
    {
      pt: 'distinguir a média do que acontece a cada população;',
      en: 'tell the mean from what happens to each population;',
    },
    { pt: 'calcular um risco de extinção;', en: 'work out a risk of extinction;' },
    {
      pt: 'explicar porque as populações pequenas são tão frágeis.',
      en: 'explain why small populations are so fragile.',
    },
  ],
  steps: [release, coin, streak, line, founders, rescue, pace, level, total, survivors, room],
  closing,
  summary: [
    {
      pt: 'Um modelo sem acaso descreve o [[expected-value|valor médio]], que pode crescer enquanto muitas populações se extinguem.',
      en: 'A model without chance describes the [[expected-value|mean]], which can grow while many populations die out.',
    },
    {
      pt: 'Com $\\lambda > \\mu$ e $n_0$ fundadores, o risco de extinção é $(\\mu/\\lambda)^{n_0}$. Com $\\lambda \\le \\mu$, a extinção é certa.',
      en: 'With $\\lambda > \\mu$ and $n_0$ founders, the risk of extinction is $(\\mu/\\lambda)^{n_0}$. With $\\lambda \\le \\mu$, extinction is certain.',
    },
    {
      pt: 'Num espaço limitado, a duração de uma população cresce exponencialmente com o número de indivíduos que lá cabem.',
      en: 'In a limited space, the time a population lasts grows exponentially with the number of individuals that fit.',
    },
  ],
  puzzle: {
    pt: 'Estas aves corriam o mesmo risco em qualquer idade. Nós não. Se a evolução favorece quem sobrevive, porque é que envelhecemos?',
    en: 'These birds ran the same risk at every age. We do not. If evolution favours those who survive, why do we grow old?',
  },
  teacher: {
    prerequisites: [
      {
        pt: 'Probabilidade de acontecimentos independentes.',
        en: 'The probability of independent events.',
      },
      { pt: 'Equações do segundo grau e potências.', en: 'Quadratic equations and powers.' },
      { pt: 'Média de um conjunto de dados.', en: 'The mean of a set of data.' },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'Se nascem mais do que morrem, a população está a salvo.',
          en: 'If more are born than die, the population is safe.',
        },
        reply: {
          pt: 'As taxas são médias. Com poucos indivíduos, a ordem dos acontecimentos decide tudo.',
          en: 'The rates are averages. With few individuals, the order of events decides everything.',
        },
        step: 'release',
      },
      {
        belief: {
          pt: 'Depois de várias mortes, um nascimento é mais provável.',
          en: 'After several deaths, a birth is more likely.',
        },
        reply: {
          pt: 'A moeda não tem memória, e no zero já não há quem a lance.',
          en: 'The coin has no memory, and at zero there is nobody left to toss it.',
        },
        step: 'streak',
      },
      {
        belief: {
          pt: 'A média é o que costuma acontecer.',
          en: 'The mean is what usually happens.',
        },
        reply: {
          pt: 'Com $\\lambda = \\mu$ a média é 3 e quase todas as ilhas têm 0. Convém olhar para o histograma.',
          en: 'With $\\lambda = \\mu$ the mean is 3 and nearly every island has 0. Look at the histogram.',
        },
        step: 'survivors',
      },
    ],
    discussion: {
      pt: 'É melhor uma reserva para 30 aves ou três reservas para 10? E se houver incêndios ou epidemias, que este modelo não tem?',
      en: 'Which is better, one reserve for 30 birds or three for 10? What if there are fires or epidemics, which this model leaves out?',
    },
  },
} satisfies Lesson;
