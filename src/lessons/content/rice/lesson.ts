import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { double, forgotten, interest, race, rule } from './bankSteps';
import { board, million, terms } from './boardSteps';
import { income, level, storks } from './flowSteps';

export default {
  opening: {
    pt: 'Uns grãos de arroz, uma conta no banco e uma colónia de cegonhas têm a mesma matemática: sabendo o que há hoje, uma regra diz o que haverá a seguir.',
    en: 'Some grains of rice, a bank account and a colony of storks share the same mathematics: given what there is today, a rule says what there will be next.',
  },
  aims: [
    { pt: 'traduzir uma história numa recorrência;', en: 'turn a story into a recurrence;' },
    {
      pt: 'reconhecer o crescimento exponencial e o tempo de duplicação;',
      en: 'recognise exponential growth and its doubling time;',
    },
    {
      pt: 'calcular um equilíbrio e ver se ele atrai.',
      en: 'work out an equilibrium and see whether it attracts.',
    },
  ],
  steps: [board, terms, million, rule, forgotten, interest, race, double, storks, level, income],
  closing,
  summary: [
    {
      pt: 'Uma [[recurrence|recorrência]] é um começo, $x_0$, e uma regra, $x_{n+1} = f(x_n)$.',
      en: 'A [[recurrence|recurrence]] is a start, $x_0$, and a rule, $x_{n+1} = f(x_n)$.',
    },
    {
      pt: 'Multiplicar sempre por $a > 1$ dá [[exponential-growth|crescimento exponencial]], $x_n = x_0\\,a^n$. O tempo de duplicação não depende de $x_0$.',
      en: 'Always multiplying by $a > 1$ gives [[exponential-growth|exponential growth]], $x_n = x_0\\,a^n$. The doubling time does not depend on $x_0$.',
    },
    {
      pt: 'A regra $x_{n+1} = a\\,x_n + b$ tem o [[equilibrium|equilíbrio]] $b/(1 - a)$, que atrai se $|a| < 1$ e repele se $|a| > 1$.',
      en: 'The rule $x_{n+1} = a\\,x_n + b$ has the [[equilibrium|equilibrium]] $b/(1 - a)$, which attracts if $|a| < 1$ and repels if $|a| > 1$.',
    },
  ],
  puzzle: {
    pt: 'No banco, quem tem mais ganha sempre mais. E num rio, onde o espaço acaba? Quatro vezes mais salmões deixam quantos filhos?',
    en: 'In the bank, whoever has more always gains more. But in a river, where room runs out? How many young do four times as many salmon leave?',
  },
  teacher: {
    prerequisites: [
      { pt: 'Percentagens e potências.', en: 'Percentages and powers.' },
      { pt: 'Equações do primeiro grau.', en: 'Linear equations.' },
    ],
    misconceptions: [
      {
        belief: { pt: '2% ao ano durante 20 anos são 40%.', en: '2% a year for 20 years is 40%.' },
        reply: {
          pt: 'Os fatores multiplicam-se, as percentagens não se somam. Compare os juros do primeiro ano com os do último.',
          en: 'Factors multiply; percentages do not add. Compare the first year’s interest with the last year’s.',
        },
        step: 'interest',
      },
      {
        belief: {
          pt: 'Quem tem mais duplica mais depressa.',
          en: 'Whoever has more doubles sooner.',
        },
        reply: {
          pt: 'Ganha mais por ano, mas também tem mais para ganhar, na mesma proporção.',
          en: 'They gain more each year, but they also have more to gain, in the same proportion.',
        },
        step: 'race',
      },
      {
        belief: {
          pt: 'No equilíbrio não acontece nada.',
          en: 'Nothing happens at an equilibrium.',
        },
        reply: {
          pt: 'Todos os anos há aves que partem e aves que chegam. Só o total fica igual.',
          en: 'Every year some birds leave and others arrive. Only the total stays the same.',
        },
        step: 'storks',
      },
    ],
    discussion: {
      pt: 'Nenhuma população duplica para sempre. O que teria de mudar na regra do arroz para ela descrever coelhos numa ilha?',
      en: 'No population doubles for ever. What would have to change in the rice rule for it to describe rabbits on an island?',
    },
  },
} satisfies Lesson;
