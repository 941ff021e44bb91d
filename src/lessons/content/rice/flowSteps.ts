import { fixedPoints } from '../../../engine/maps/one/fixedPoints';
import { both, en, pt } from '../../../language/tags';
import linear from '../../../models/growth/linear';
import type { Step } from '../../lesson';
import { mapOf } from '../maps';
import { curveOf, EUROS, sequence, termOf, YEARS } from './sequence';

const STORKS = { pt: 'cegonhas', en: 'storks' };

const equilibriumOf = (a: number, b: number): number => fixedPoints(mapOf(linear, { a, b }))[0].x;

const COLONY = { a: 0.8, b: 10, x0: 20 };
const settled = equilibriumOf(COLONY.a, COLONY.b);
const [first, second] = [1, 2].map((n) => termOf(COLONY, n));

export const storks: Step = {
  id: 'storks',
  title: { pt: 'Umas partem, outras chegam', en: 'Some leave, others arrive' },
  say: [
    {
      pt: 'Uma colónia tem 20 cegonhas. Em cada ano perde 20% das aves, e depois chegam 10 de fora: $$x_{n+1} = 0{,}8\\,x_n + 10$$',
      en: 'A colony has 20 storks. Each year it loses 20% of its birds, and then 10 arrive from elsewhere: $$x_{n+1} = 0.8\\,x_n + 10$$',
    },
  ],
  question: {
    kind: 'sketch',
    prompt: { pt: 'Desenha o que esperas da colónia.', en: 'Draw what you expect of the colony.' },
    across: { label: YEARS, range: [0, 25] },
    up: { label: STORKS, range: [0, 100] },
    truth: { name: { pt: 'a colónia', en: 'the colony' }, points: curveOf(COLONY, 25) },
    replies: {
      rises: {
        pt: 'As chegadas são sempre 10, mas as perdas crescem com a colónia.',
        en: 'The arrivals are always 10, but the losses grow with the colony.',
      },
      'speeds-up': {
        pt: 'No banco, o fator era maior do que 1. Aqui é 0,8: quanto mais aves, mais se perdem.',
        en: 'In the bank, the factor was above 1. Here it is 0.8: the more birds, the more are lost.',
      },
      falls: {
        pt: 'No primeiro ano perdem-se só 4 aves, e chegam 10.',
        en: 'In the first year only 4 birds are lost, and 10 arrive.',
      },
    },
    hint: {
      pt: 'Quantas aves perde uma colónia de 20? E uma de 100? As chegadas são sempre 10.',
      en: 'How many birds does a colony of 20 lose? And one of 100? The arrivals are always 10.',
    },
    explanation: [
      {
        pt: pt`Com ${settled} cegonhas, perdem-se tantas como as que chegam, e o total já não muda. É uma [[equilibrium|população de equilíbrio]], e escreve-se $x^* = ${settled}$.`,
        en: en`With ${settled} storks, as many are lost as arrive, and the total no longer changes. This is an [[equilibrium|equilibrium]], written $x^* = ${settled}$.`,
      },
    ],
  },
  paper: {
    question: {
      kind: 'number',
      prompt: {
        pt: 'Quantas cegonhas há ao fim de dois anos? Arredonda às unidades.',
        en: 'How many storks are there after two years? Round to a whole number.',
      },
      unit: STORKS,
      answer: Math.round(second),
      tolerance: 0.4,
      explanation: [both`$$20 \\;\\to\\; ${first} \\;\\to\\; ${second}$$`],
    },
  },
};

export const level: Step = {
  id: 'level',
  title: { pt: 'Onde vai parar?', en: 'Where will it end up?' },
  draw(pick) {
    const [lost, b] = [pick([25, 10, 20]), pick([15, 8, 12, 9])];
    const a = 1 - lost / 100;
    const answer = equilibriumOf(a, b);
    const run = sequence(STORKS, 2 * answer, { a, b, x0: 5, starts: [1.8 * answer], steps: 30 });
    return {
      change: {
        pt: 'Outra colónia, com outros números.',
        en: 'Another colony, with other numbers.',
      },
      say: [
        {
          pt: pt`Esta perde ${lost}% das aves por ano e recebe ${b}: $$x_{n+1} = ${a}\\,x_n + ${b}$$`,
          en: en`This one loses ${lost}% of its birds a year and gains ${b}: $$x_{n+1} = ${a}\\,x_n + ${b}$$`,
        },
      ],
      scene: {
        ...run,
        adapt: { ...run.adapt, animals: { drawn: ['bird'], heads: 1 } },
        show: ['animals'],
        isHidden: true,
        after: { playTo: 30 },
      },
      question: {
        kind: 'number',
        prompt: {
          pt: 'Com quantas cegonhas fica em equilíbrio, igual de ano para ano?',
          en: 'How many storks does it have at equilibrium, the same from year to year?',
        },
        label: '$x^* =$',
        answer,
        unit: STORKS,
        tolerance: 0.4,
        slips: [
          {
            value: b / a,
            why: {
              pt: 'Igualaste as chegadas às aves que ficam. Têm de compensar as que se perdem.',
              en: 'You matched the arrivals to the birds that stay. They must make up for those that are lost.',
            },
          },
        ],
        hint: {
          pt: pt`No equilíbrio, o ano seguinte é igual a este: resolve $x = ${a}\\,x + ${b}$.`,
          en: en`At equilibrium, next year equals this one: solve $x = ${a}\\,x + ${b}$.`,
        },
        explanation: [
          {
            pt: pt`As perdas igualam as chegadas: $${1 - a}\\,x^* = ${b}$, logo $x^* = ${answer}$. Para $x_{n+1} = a\\,x_n + b$, com $a \\ne 1$, $$x^* = \\frac{b}{1 - a}$$`,
            en: en`Losses equal arrivals: $${1 - a}\\,x^* = ${b}$, so $x^* = ${answer}$. For $x_{n+1} = a\\,x_n + b$, with $a \\ne 1$, $$x^* = \\frac{b}{1 - a}$$`,
          },
        ],
      },
    };
  },
};

export const income: Step = {
  id: 'income',
  title: { pt: 'Viver dos juros', en: 'Living off the interest' },
  draw(pick) {
    const [x0, percent] = [pick([120, 160, 80]), pick([5, 4])];
    const a = 1 + percent / 100;
    const earned = termOf({ a, x0 }, 1) - x0;
    return {
      say: [
        {
          pt: pt`Tens ${x0}\u00a0€ a ${percent}%. Todos os anos, depois dos juros, levantas o mesmo: é um $b$ negativo em $x_{n+1} = ${a}\\,x_n + b$.`,
          en: en`You have\u00a0€${x0} at ${percent}%. Each year, after the interest, you take out the same sum: a negative $b$ in $x_{n+1} = ${a}\\,x_n + b$.`,
        },
      ],
      change: { pt: 'De volta ao banco.', en: 'Back to the bank.' },
      scene: {
        ...sequence(EUROS, 3 * x0, { a, b: -1, x0, steps: 20 }),
        ranges: { b: [-10, 0], x0: [x0 / 2, 1.5 * x0] },
        controls: ['b'],
        after: { controls: ['x0'], values: { b: -earned } },
      },
      question: {
        kind: 'goal',
        prompt: {
          pt: 'Levanta o mais possível sem que o saldo vá descendo.',
          en: 'Take out as much as you can without the balance running down.',
        },
        miss({ numbers: { b } }) {
          if (Math.abs(b + earned) <= 0.2) return undefined;
          return b > -earned
            ? {
                pt: 'O saldo ainda cresce: podes levantar mais.',
                en: 'The balance still grows: you can take out more.',
              }
            : {
                pt: 'Assim o saldo desce, e cada vez mais depressa.',
                en: 'Now the balance falls, and faster each year.',
              };
        },
        solution: { b: -earned },
        hint: {
          pt: 'Quanto rende a conta no primeiro ano?',
          en: 'How much does the account earn in the first year?',
        },
        explanation: [
          {
            pt: pt`Levantas só os juros, ${earned}\u00a0€. Agora mexe um pouco em $x_0$: o saldo foge! Com $a > 1$ o equilíbrio é [[unstable|instável]]. O das cegonhas, com $0 < a < 1$, era [[stable|estável]].`,
            en: en`You take just the interest,\u00a0€${earned}. Now move $x_0$ a little: the balance runs away! With $a > 1$ the equilibrium is [[unstable|unstable]]. The storks’ equilibrium, with $0 < a < 1$, was [[stable|stable]].`,
          },
        ],
      },
      paper: {
        say: [
          {
            pt: pt`Tens ${x0}\u00a0€ a ${percent}% ao ano. Todos os anos, depois dos juros, levantas a mesma quantia.`,
            en: en`You have\u00a0€${x0} at ${percent}% a year. Each year, after the interest, you take out the same sum.`,
          },
        ],
        scene: {},
        question: {
          kind: 'number',
          prompt: {
            pt: 'Quanto podes levantar, no máximo, sem que o saldo vá descendo?',
            en: 'What is the most you can take out without the balance running down?',
          },
          unit: '€',
          answer: earned,
          tolerance: 0.01,
          explanation: [
            {
              pt: pt`Só os juros, ${earned}\u00a0€. É um equilíbrio [[unstable|instável]]: com um euro a menos na conta, o saldo desce cada vez mais depressa.`,
              en: en`Just the interest,\u00a0€${earned}. This equilibrium is [[unstable|unstable]]: with one euro less in the account, the balance falls faster and faster.`,
            },
          ],
        },
      },
    };
  },
};
