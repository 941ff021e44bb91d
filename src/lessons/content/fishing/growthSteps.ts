import { surplus, underMortality } from '../../../engine/economics/logistic';
import { evenlySpaced } from '../../../engine/numerics/grid';
import { sizeAfter } from '../../../engine/numerics/logistic';
import { both, en, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import { SEA } from './sea';
import { tonnes } from './tonnes';

const [FEW, YEARS] = [1, 20];

export const regrow: Step = {
  id: 'regrow',
  title: { pt: 'Um mar em descanso', en: 'A sea at rest' },
  say: [
    {
      pt: pt`Este mar tem comida para ${tonnes(SEA.K)} de peixe: é a sua [[carrying-capacity|capacidade]]. Pescou-se tanto que só restam ${tonnes(FEW)}, e a pesca foi proibida.`,
      en: en`This sea has food for ${tonnes(SEA.K)} of fish: that is its [[carrying-capacity|capacity]]. So much was caught that only ${tonnes(FEW)} are left, and fishing has been banned.`,
    },
  ],
  question: {
    kind: 'sketch',
    prompt: {
      pt: pt`Desenha a população nos próximos ${YEARS} anos.`,
      en: en`Draw the population over the next ${YEARS} years.`,
    },
    across: { label: { pt: 'tempo (anos)', en: 'time (years)' }, range: [0, YEARS] },
    up: { label: { pt: 'população (mil t)', en: 'population (1000 t)' }, range: [0, 150] },
    truth: {
      name: { pt: 'peixe', en: 'fish' },
      points: evenlySpaced([0, YEARS], 81).map((year) => [
        year,
        sizeAfter(underMortality(SEA, 0), FEW, year),
      ]),
    },
    replies: {
      rises: {
        pt: 'O mar não ganha todos os anos as mesmas toneladas.',
        en: 'The sea does not gain the same tonnes every year.',
      },
      'speeds-up': {
        pt: 'Começa assim, mas a comida não chega para sempre.',
        en: 'It starts like that, but the food does not last for ever.',
      },
      'levels-off': {
        pt: 'O fim é esse. Mas no início há poucos peixes para se reproduzirem.',
        en: 'That is how it ends. But at first there are few fish to breed.',
      },
      hump: {
        pt: 'Neste modelo a população abranda a tempo, e não passa da capacidade.',
        en: 'In this model the population slows in time, and never passes the capacity.',
      },
    },
    hint: {
      pt: 'Poucos peixes têm poucos filhos. E quando já são muitos?',
      en: 'Few fish have few young. And once they are many?',
    },
    explanation: [
      {
        pt: 'Chama-se crescimento **logístico**. A população começa por crescer como uma exponencial, e acaba encostada à capacidade.',
        en: 'This is called **logistic** growth. The population starts by growing like an exponential, and ends up against the capacity.',
      },
    ],
  },
};

const STOCKS = [10, 50, 90];
const gains = STOCKS.map((x) => surplus(SEA, x));

export const fullest: Step = {
  id: 'fullest',
  title: { pt: 'O mar que mais dá', en: 'The most generous sea' },
  say: [
    {
      pt: 'A pesca vai reabrir. Para pescar para sempre, só podes tirar o que a população, $x$, cresce em cada ano.',
      en: 'Fishing is to reopen. To fish for ever, you can take only what the population, $x$, grows each year.',
    },
  ],
  scene: {
    model: 'logistic',
    values: { x0: 50 },
    ranges: { x0: [0, 120] },
    isHidden: true,
    panels: ['rates'],
    controls: ['x0'],
    show: ['handles'],
    reading: ({ numbers: { x0 } }) => ({
      pt: pt`Com ${tonnes(x0)}, varia ${tonnes(surplus(SEA, x0))} por ano`,
      en: en`At ${tonnes(x0)}, it changes by ${tonnes(surplus(SEA, x0))} a year`,
    }),
  },
  paper: false,
  question: {
    kind: 'predict',
    isOrdered: true,
    prompt: {
      pt: 'Quando é que a população ganha mais toneladas por ano?',
      en: 'When does the population gain the most tonnes a year?',
    },
    options: [
      { pt: 'Com o mar quase vazio', en: 'When the sea is nearly empty' },
      { pt: 'Com o mar a meio', en: 'When it is half full' },
      { pt: 'Com o mar quase cheio', en: 'When it is nearly full' },
    ],
    outcome: gains.indexOf(Math.max(...gains)),
    hint: {
      pt: 'Para crescer são precisos pais, e também comida.',
      en: 'Growth takes parents, and it takes food.',
    },
    explanation: [
      {
        pt: 'Com poucos peixes faltam pais; com muitos falta comida. A curva dá a velocidade de crescimento, $x^{\\prime}$, para cada tamanho da população. Atenção: o eixo horizontal não é o tempo. As setas mostram para onde a população anda.',
        en: 'With few fish, parents are scarce; with many, food is. The curve gives the speed of growth, $x^{\\prime}$, for each size of the population. Careful: the horizontal axis is not time. The arrows show which way the population moves.',
      },
    ],
  },
};

export const spare: Step = {
  id: 'surplus',
  title: { pt: 'O que sobra', en: 'What can be spared' },
  draw(pick) {
    const x = pick([80, 20, 70, 30, 90]);
    const answer = surplus(SEA, x);
    return {
      say: [
        {
          pt: pt`Em milhares de toneladas, uma população $x$ cresce por ano $$F(x) = ${SEA.r}\\,x\\left(1 - \\frac{x}{${SEA.K}}\\right)$$`,
          en: en`In thousands of tonnes, a population $x$ grows each year by $$F(x) = ${SEA.r}\\,x\\left(1 - \\frac{x}{${SEA.K}}\\right)$$`,
        },
      ],
      scene: { model: 'logistic', values: { x0: x }, panels: ['rates'] },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Há ${tonnes(x)} no mar: $x = ${x}$. Quanto podes pescar por ano sem a população subir nem descer?`,
          en: en`There are ${tonnes(x)} in the sea: $x = ${x}$. How much can you catch a year without the population rising or falling?`,
        },
        unit: { pt: 'mil\u00a0t', en: 'thousand\u00a0t' },
        answer,
        tolerance: 0.1,
        slips: [
          {
            value: SEA.r * x,
            why: {
              pt: 'Isso seria sem falta de comida. Falta o fator entre parênteses.',
              en: 'That would be with no shortage of food. You left out the factor in brackets.',
            },
          },
        ],
        hint: {
          pt: pt`Tira exatamente o que cresce: $F(${x})$.`,
          en: en`Take exactly what grows: $F(${x})$.`,
        },
        explanation: [
          both`$$F(${x}) = ${SEA.r} \\times ${x} \\times ${1 - x / SEA.K} = ${answer}$$`,
          {
            pt: pt`São ${tonnes(answer)}. É como viver dos juros sem tocar no capital. Se tirares mais, a população desce; se tirares menos, sobe.`,
            en: en`That is ${tonnes(answer)}. It is like living on the interest and leaving the capital alone. Take more and the population falls; take less and it rises.`,
          },
        ],
      },
    };
  },
};
