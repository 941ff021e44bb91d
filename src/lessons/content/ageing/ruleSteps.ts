import { en, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import { APHID, colony, steadyWith } from './colony';

const { RM, RX, B } = APHID;

export const flat: Step = {
  id: 'flat',
  title: { pt: 'Novo ou velho?', en: 'Young or old?' },
  say: [
    {
      pt: 'Nesta colónia de pulgões não há doenças: só se morre por falta de espaço. O gráfico mostra, para cada idade, a fração que vive mais um dia. A faixa marca as idades férteis; a linha cinzenta treme porque lá chegam poucos.',
      en: 'This colony of aphids has no diseases: only lack of room kills. The plot shows, for each age, the fraction that lives one more day. The band marks the breeding ages; the grey line wobbles because so few get there.',
    },
  ],
  scene: { ...colony({ M: 0, B: 4, steps: 600 }), panels: ['survival'] },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'Quem tem mais hipóteses de estar vivo amanhã: um pulgão de 2 dias ou um de 15?',
      en: 'Which is more likely to be alive tomorrow: an aphid 2 days old, or one 15 days old?',
    },
    right: { pt: 'Têm as mesmas', en: 'Both the same' },
    wrong: [
      {
        label: { pt: 'O que tem 2 dias', en: 'The one 2 days old' },
        why: {
          pt: 'Há mais pulgões novos, mas não correm menos risco. Compara a altura da curva nas duas idades.',
          en: 'There are more young aphids, but they run no less risk. Compare the height of the curve at the two ages.',
        },
      },
      {
        label: { pt: 'O que tem 15 dias', en: 'The one 15 days old' },
        why: {
          pt: 'Teve sorte até aqui, mas isso não o protege amanhã.',
          en: 'It has been lucky so far, but that will not protect it tomorrow.',
        },
      },
    ],
    hint: {
      pt: 'A curva verde sobe, desce ou é horizontal?',
      en: 'Does the green curve rise, fall or stay level?',
    },
    explanation: [
      {
        pt: 'A curva é horizontal. Estes pulgões morrem, mas não envelhecem: [[senescence|envelhecer]] é o risco aumentar com a idade. Falta-nos um ingrediente.',
        en: 'The curve is level. These aphids die, but they do not age: [[senescence|ageing]] means that the risk rises with age. One ingredient is missing.',
      },
    ],
  },
};

export const young: Step = {
  id: 'young',
  title: { pt: 'O preço de uma doença', en: 'The price of a disease' },
  draw(pick) {
    const age = pick([9, 7, 11, 8]);
    const days = age - RM + 1;
    return {
      change: { pt: 'Outra colónia, agora com doenças.', en: 'Another colony, now with diseases.' },
      say: [
        {
          pt: 'Dá a cada pulgão um [[genome|genoma]]: uma fila de casas, uma por idade. Uma casa marcada é uma doença hereditária, que o mata ao fim do dia em que tem essa idade.',
          en: 'Give each aphid a [[genome|genome]]: a row of boxes, one for each age. A marked box is an inherited disease, which kills it at the end of the day when it is that age.',
        },
        {
          pt: pt`Dos ${RM} aos ${RX} dias, inclusive, tem ${B} crias por dia.`,
          en: en`From ${RM} to ${RX} days old, inclusive, it has ${B} young a day.`,
        },
      ],
      scene: { ...colony({ steps: 60 }), panels: ['genomes'] },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Quantas crias deixa, no máximo, um pulgão cuja primeira doença está na casa ${age}?`,
          en: en`At most how many young does an aphid leave if its first disease is in box ${age}?`,
        },
        unit: { pt: 'crias', en: 'young' },
        answer: days * B,
        tolerance: 0.1,
        slips: [
          {
            value: (days - 1) * B,
            why: {
              pt: pt`Conta os dois extremos: tem crias aos ${RM} dias e ainda aos ${age}.`,
              en: en`Count both ends: it breeds at ${RM} days, and still at ${age}.`,
            },
          },
          {
            value: age * B,
            why: {
              pt: pt`Só começa a ter crias aos ${RM} dias.`,
              en: en`It only starts to breed at ${RM} days.`,
            },
          },
        ],
        hint: {
          pt: 'Escreve as idades em que chega a ter crias.',
          en: 'List the ages at which it gets to breed.',
        },
        explanation: [
          {
            pt: pt`São ${days} dias férteis, e $${days} \\times ${B} = ${days * B}$. Sem a doença, poderia deixar ${(RX - RM + 1) * B}. As crias herdam o genoma, e com ele a doença.`,
            en: en`It has ${days} breeding days, and $${days} \\times ${B} = ${days * B}$. Without the disease it could leave ${(RX - RM + 1) * B}. The young inherit the genome, and the disease with it.`,
          },
        ],
      },
    };
  },
};

export const unseen: Step = {
  id: 'unseen',
  title: { pt: 'Três doenças', en: 'Three diseases' },
  say: [
    {
      pt: pt`Na [[natural-selection|seleção natural]] só conta quantos descendentes cada um deixa. Três pulgões têm uma doença cada um, todas mortais. As idades férteis continuam a ir dos ${RM} aos ${RX} dias.`,
      en: en`In [[natural-selection|natural selection]], all that counts is how many descendants each one leaves. Three aphids have one disease each, all fatal. The breeding ages still run from ${RM} to ${RX} days.`,
    },
  ],
  scene: { ...colony({ steps: 60 }), panels: ['genomes'] },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'Qual deixa tantas crias como um pulgão saudável?',
      en: 'Which leaves as many young as a healthy aphid?',
    },
    right: { pt: 'O da doença aos 20 dias', en: 'The one with a disease at 20 days' },
    wrong: [
      {
        label: { pt: 'O da doença aos 3 dias', en: 'The one with a disease at 3 days' },
        why: { pt: 'Morre antes de ter a primeira cria.', en: 'It dies before it has any young.' },
      },
      {
        label: { pt: 'O da doença aos 9 dias', en: 'The one with a disease at 9 days' },
        why: { pt: 'Perde os últimos dias férteis.', en: 'It loses its last breeding days.' },
      },
      {
        label: { pt: 'Nenhum: todas são mortais', en: 'None, since every one of them is fatal' },
        why: {
          pt: 'Todos morrem mais cedo. Mas todos perdem crias?',
          en: 'They all die sooner. But do they all lose young?',
        },
      },
    ],
    hint: {
      pt: 'Onde fica cada doença em relação à faixa sombreada?',
      en: 'Where does each disease lie against the shaded band?',
    },
    explanation: [
      {
        pt: 'Aos 20 dias já nasceram todas as crias, e todas herdaram a doença. Para o pulgão é fatal; para a seleção, é invisível.',
        en: 'By 20 days all its young are born, and all have inherited the disease. To the aphid it is fatal; to selection it is invisible.',
      },
    ],
  },
};

const MUTATIONS = {
  pt: 'Começa com pulgões sem doença nenhuma. Cada cria nasce com uma [[mutation|mutação]]: marca-se uma das 64 casas, ao acaso, todas com a mesma probabilidade.',
  en: 'Start with aphids that have no disease at all. Each of the young is born with one [[mutation|mutation]]: one of the 64 boxes is marked at random, all with the same chance.',
};

export const evolve: Step = {
  id: 'evolve',
  title: { pt: 'Dois mil dias depois', en: 'Two thousand days later' },
  say: [MUTATIONS],
  scene: { ...colony(), isHidden: true, panels: ['map', 'survival'], after: { playTo: 2000 } },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Onde estão as doenças ao fim de 2000 dias?',
      en: 'Where are the diseases after 2000 days?',
    },
    options: [
      { pt: 'Espalhadas por todas as idades', en: 'Spread evenly over all the ages' },
      { pt: 'Raras em todas as idades', en: 'Rare at every age' },
      { pt: 'Juntas nas idades avançadas', en: 'Piled up at the older ages' },
      { pt: 'Juntas nas idades férteis', en: 'Piled up at the breeding ages' },
    ],
    outcome: steadyWith().longevity <= RX ? 2 : 1,
    hint: {
      pt: 'Quais é que passam à geração seguinte?',
      en: 'Which ones get through to the next generation?',
    },
    explanation: [
      {
        pt: 'No mapa, o tempo sobe e a cor mostra as doenças. A juventude fica limpa e a velhice enche-se. A fração que vive mais um dia era igual em todas as idades; agora cai a pique. O envelhecimento não estava nas regras: **evoluiu**.',
        en: 'On the map, time runs upwards and colour shows disease. Youth stays clean and old age fills up. The fraction that lives one more day was the same at every age; now it falls off a cliff. Ageing was not in the rules: it **evolved**.',
      },
    ],
  },
  // The next exercise's figure is the answer.
  paper: false,
};

export const why: Step = {
  id: 'why',
  title: { pt: 'Porquê ali?', en: 'Why there?' },
  say: [
    {
      pt: 'Eis alguns genomas no fim da simulação.',
      en: 'Here are a few genomes at the end of the run.',
    },
  ],
  scene: { ...colony(), panels: ['genomes'] },
  question: {
    kind: 'choice',
    prompt: { pt: 'Porque estão as doenças à direita?', en: 'Why are the diseases on the right?' },
    right: {
      pt: 'As tardias não custam crias',
      en: 'The late ones cost no young',
    },
    wrong: [
      {
        label: {
          pt: 'As mutações acertam mais ali',
          en: 'Mutations hit there more often',
        },
        why: {
          pt: 'As 64 casas têm todas a mesma probabilidade.',
          en: 'All 64 boxes have the same chance.',
        },
      },
      {
        label: {
          pt: 'O corpo gasta-se com a idade',
          en: 'The body wears out with age',
        },
        why: {
          pt: 'Olha para a primeira fila: é um recém-nascido, e já as traz todas.',
          en: 'Look at the first row: it is a newborn, and it already has them all.',
        },
      },
      {
        label: {
          pt: 'Servem para dar lugar aos novos',
          en: 'They make room for the young',
        },
        why: {
          pt: 'Nenhuma regra premeia isso: o espaço que um deixa serve a todos por igual.',
          en: 'No rule rewards that: the room that one leaves helps everyone alike.',
        },
      },
    ],
    hint: {
      pt: 'Pensa no que acontece a cada mutação depois de aparecer.',
      en: 'Think of what happens to each mutation after it appears.',
    },
    explanation: [
      {
        pt: 'As mutações chegam por igual, mas só são retiradas de um lado. Neste modelo, envelhecer não serve para nada: é o lixo que a seleção não consegue varrer.',
        en: 'Mutations arrive evenly, but are removed on one side only. In this model ageing serves no purpose: it is the rubbish that selection cannot sweep away.',
      },
    ],
  },
  paper: {
    say: [
      MUTATIONS,
      {
        pt: 'Ao fim de 2000 dias, os genomas estão limpos à esquerda e cheios à direita.',
        en: 'After 2000 days, the genomes are clean on the left and full on the right.',
      },
    ],
  },
};
