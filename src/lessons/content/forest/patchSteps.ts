import { patchBalance } from '../../../engine/flows/habitats';
import { digits, en, percent, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Settings } from '../../../models/fields';
import levins from '../../../models/neighbours/levins';
import type { Step } from '../../lesson';
import { courseOf } from './course';

const OWL = { c: 0.5, m: 0.2 };
const { c, m } = OWL;
/** A horizon by which the woods drawn are those of the long run, even on the threshold. */
const SETTLED = { ...OWL, x0: 0.1, tmax: 2000 };

const occupiedAt = (D: number): number => patchBalance({ ...OWL, D }).occupied;
const inWoods = (share: number): number => Math.round(100 * share);
const INTACT = occupiedAt(0);
const EMPTY = inWoods(1 - INTACT);
const WOODS: Text = { pt: 'bosques', en: 'woods' };

const longRun = (): Text => ({
  pt: 'A longo prazo. Os números vêm da equação; os lugares são só desenho.',
  en: 'In the long run. The numbers come from the equation; the places are only a drawing.',
});

export const patches: Step = {
  id: 'patches',
  title: { pt: 'Cem bosques', en: 'A hundred woods' },
  change: {
    pt: 'Outra ave, a coruja. Agora $x$ é a fração dos bosques que tem corujas.',
    en: 'Another bird, the owl. Now $x$ is the fraction of the woods that has owls.',
  },
  say: [
    {
      pt: pt`Há 100 bosques. Por ano, ${percent(m)} dos ocupados perdem as suas corujas. Mas elas também voam dos ocupados, $x$, para os vazios, $1 - x$: $$x' = ${c}\\,x\\,(1 - x) - ${m}\\,x$$`,
      en: en`There are 100 woods. Each year, ${percent(m)} of the occupied ones lose their owls. But owls also fly from the occupied, $x$, to the empty, $1 - x$: $$x' = ${c}\\,x\\,(1 - x) - ${m}\\,x$$`,
    },
  ],
  scene: {
    model: 'levins',
    values: { ...SETTLED, D: 0 },
    isHidden: true,
    panels: ['patches'],
    reading: longRun,
  },
  question: {
    kind: 'number',
    prompt: {
      pt: 'No equilíbrio em que há corujas, quantos bosques estão ocupados?',
      en: 'At the equilibrium with owls, how many woods are occupied?',
    },
    unit: WOODS,
    answer: inWoods(INTACT),
    tolerance: 0.5,
    slips: [
      {
        value: INTACT,
        why: {
          pt: 'Essa é a fração. Quantos são, em 100?',
          en: 'That is the fraction. How many of 100?',
        },
      },
      { value: EMPTY, why: { pt: 'Esses são os vazios.', en: 'Those are the empty ones.' } },
      {
        value: inWoods(1 - m),
        why: {
          pt: 'Os bosques vazios não são logo recolonizados. Iguala os dois termos.',
          en: 'Empty woods are not settled again at once. Set the two terms equal.',
        },
      },
    ],
    hint: { pt: "Faz $x' = 0$ e divide por $x$.", en: "Set $x' = 0$ and divide by $x$." },
    explanation: [
      {
        pt: pt`De $${c}\\,(1 - x) = ${m}$ vem $x = ${INTACT}$: ${inWoods(INTACT)} bosques. Há sempre ${EMPTY} vazios, mas não são sempre os mesmos. É uma [[metapopulation|metapopulação]]: nenhum bosque tem corujas para sempre, e a espécie dura.`,
        en: en`From $${c}\\,(1 - x) = ${m}$, $x = ${INTACT}$: ${inWoods(INTACT)} woods. There are always ${EMPTY} empty, but not always the same ones. This is a [[metapopulation|metapopulation]]: no wood has owls for ever, yet the species lasts.`,
      },
    ],
  },
};

const FELLED = 0.25;

export const spare: Step = {
  id: 'spare',
  title: { pt: 'Só os vazios', en: 'Only the empty ones' },
  say: [
    {
      pt: pt`Uma empresa corta ${inWoods(FELLED)} dos 100 bosques. Tem o cuidado de escolher só bosques vazios: nenhuma coruja perde a casa.`,
      en: en`A company fells ${inWoods(FELLED)} of the 100 woods. It takes care to choose only empty ones: no owl loses its home.`,
    },
  ],
  scene: {
    model: 'levins',
    values: { ...OWL, D: FELLED, x0: INTACT, tmax: 30 },
    isHidden: true,
    panels: ['patches', 'series'],
    after: { playTo: 30 },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'A longo prazo, o que acontece ao número de bosques ocupados?',
      en: 'In the long run, what happens to the number of occupied woods?',
    },
    options: [
      { pt: 'Fica como estava', en: 'It stays as it was' },
      {
        pt: pt`Desce ${percent(FELLED)}, como a floresta`,
        en: en`It falls ${percent(FELLED)}, like the forest`,
      },
      { pt: pt`Desce mais de ${percent(FELLED)}`, en: en`It falls by over ${percent(FELLED)}` },
    ],
    isOrdered: true,
    outcome: occupiedAt(FELLED) < INTACT * (1 - FELLED) ? 2 : 1,
    hint: {
      pt: 'As extinções locais continuam. E as colonizações?',
      en: 'Local extinctions go on. What about colonisations?',
    },
    explanation: [
      {
        pt: pt`Desce de ${inWoods(INTACT)} para ${inWoods(occupiedAt(FELLED))}. A colonização só compensa as perdas quando há ${EMPTY} bosques vazios. Por isso, cada bosque cortado acaba por custar um ocupado, mesmo que estivesse vazio.`,
        en: en`It falls from ${inWoods(INTACT)} to ${inWoods(occupiedAt(FELLED))}. Colonisation makes up for the losses only when ${EMPTY} woods are empty. So each wood felled ends up costing an occupied one, even if it was empty.`,
      },
    ],
  },
};

const ruleWith = (tag: typeof pt, rate: number | string): string =>
  tag`$$x' = ${rate}\\,x\\,(1 - D - x) - ${m}\\,x$$`;

const THRESHOLD: Text[] = [
  {
    pt: pt`O equilíbrio é $x = ${INTACT} - D$, e chega a zero em $D = ${INTACT}$. A coruja desaparece com ${EMPTY} bosques de pé, todos bons para viver. Para ela, floresta que chegue é mais do que isso.`,
    en: en`The equilibrium is $x = ${INTACT} - D$, which reaches zero at $D = ${INTACT}$. The owl vanishes with ${EMPTY} woods standing, all fit to live in. For the owl, enough forest is more than that.`,
  },
];

export const felling: Step = {
  id: 'felling',
  title: { pt: 'Até onde se pode ir?', en: 'How far can it go?' },
  say: [
    {
      pt: pt`Se uma fração $D$ dos bosques for destruída, os vazios passam a ser $1 - D - x$: ${ruleWith(pt, c)}`,
      en: en`If a fraction $D$ of the woods is destroyed, the empty ones become $1 - D - x$: ${ruleWith(en, c)}`,
    },
  ],
  scene: {
    model: 'levins',
    values: { ...SETTLED, D: FELLED },
    panels: ['patches'],
    controls: ['D'],
    reading: longRun,
    after: { panels: ['patches', 'branches'] },
  },
  paper: {
    scene: {},
    question: {
      kind: 'number',
      prompt: {
        pt: 'Qual é o menor $D$ que extingue a coruja?',
        en: 'What is the least $D$ that wipes out the owl?',
      },
      label: '$D =$',
      answer: INTACT,
      tolerance: 0.005,
      explanation: THRESHOLD,
    },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Encontra a menor destruição que extingue a coruja.',
      en: 'Find the least destruction that wipes out the owl.',
    },
    miss({ numbers: { D } }) {
      if (occupiedAt(D))
        return { pt: 'Assim, a coruja ainda resiste.', en: 'The owl still survives this.' };
      return D > INTACT + 0.035
        ? {
            pt: 'Extingue-se, mas com menos também.',
            en: 'It dies out, but it would with less too.',
          }
        : undefined;
    },
    solution: { D: INTACT + 0.01 },
    hint: {
      pt: 'Cada bosque cortado custa um ocupado. Quantos havia?',
      en: 'Each wood felled costs an occupied one. How many were there?',
    },
    explanation: THRESHOLD,
  },
};

const RUIN = 0.65;
/** The woods were felled at random, so the same share of those left is occupied. */
const AFTER = { ...OWL, D: RUIN, x0: +(INTACT * (1 - RUIN)).toFixed(4), tmax: 15 };
const LATER = 100;
const decline = courseOf(levins, { ...AFTER, tmax: LATER });
const lastYear = Array.from({ length: LATER }, (_, year) => decline.at(year)[0]).findIndex(
  (share) => share < 0.01,
);
const STILL = inWoods(decline.at(AFTER.tmax)[0]);

export const debt: Step = {
  id: 'debt',
  title: { pt: 'Um relatório animador', en: 'A cheerful report' },
  say: [
    {
      pt: pt`Cortaram-se ${inWoods(RUIN)} dos 100 bosques, e protegeu-se o resto. Passados ${AFTER.tmax} anos, diz um relatório: «Ainda há corujas em ${STILL} bosques, e a queda está a abrandar. O pior já passou.»`,
      en: en`Of the 100 woods, ${inWoods(RUIN)} were felled, and the rest protected. After ${AFTER.tmax} years a report says: “There are still owls in ${STILL} woods, and the fall is slowing. The worst is over.”`,
    },
  ],
  scene: {
    model: 'levins',
    values: AFTER,
    panels: ['series'],
    after: { values: { tmax: LATER }, playTo: LATER },
  },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'Se nada mais mudar, o que prevê o modelo?',
      en: 'If nothing else changes, what does the model predict?',
    },
    right: { pt: 'A coruja acaba por desaparecer', en: 'The owl vanishes in the end' },
    wrong: [
      {
        label: {
          pt: 'A coruja estabiliza em poucos bosques',
          en: 'The owl settles in a few woods',
        },
        why: {
          pt: pt`Para isso precisava de ${EMPTY} bosques vazios. Quantos estão de pé?`,
          en: en`For that it would need ${EMPTY} empty woods. How many are standing?`,
        },
      },
      {
        label: { pt: 'A coruja recupera, devagarinho', en: 'The owl slowly recovers' },
        why: {
          pt: 'Proteger o que resta não aumenta a colonização, que continua abaixo das perdas.',
          en: 'Protecting what is left does not raise colonisation, which stays below the losses.',
        },
      },
    ],
    hint: {
      pt: 'Compara a destruição com o limiar que encontraste.',
      en: 'Compare the destruction with the threshold that you found.',
    },
    explanation: [
      {
        pt: pt`O limiar foi ultrapassado. A queda só abranda porque há cada vez menos para perder, e no ano ${lastYear} resta menos de um bosque ocupado. É uma [[extinction-debt|dívida de extinção]]: ver a espécie hoje não prova que a floresta chega.`,
        en: en`The threshold has been passed. The fall slows only because there is ever less to lose, and in year ${lastYear} less than one occupied wood is left. This is an [[extinction-debt|extinction debt]]: seeing the species today does not prove that the forest is enough.`,
      },
    ],
  },
};

const WANTED = 0.1;
const ENOUGH = m / (1 - RUIN - WANTED);
const lasting = ({ numbers }: Settings): number => patchBalance(numbers).occupied;

const HEDGES: Text[] = [
  {
    pt: pt`No equilíbrio, $x = ${1 - RUIN} - ${m}/c$, que vale ${WANTED} com $c = ${ENOUGH}$. Os mesmos bosques passam a chegar, porque estão mais bem ligados. Enquanto houver corujas, a dívida pode ser anulada.`,
    en: en`At equilibrium, $x = ${1 - RUIN} - ${m}/c$, which is ${WANTED} when $c = ${ENOUGH}$. The same woods are now enough, because they are better linked. While there are owls, the debt can be cancelled.`,
  },
];

export const hedges: Step = {
  id: 'hedges',
  title: { pt: 'Sebes entre os bosques', en: 'Hedges between the woods' },
  say: [
    {
      pt: pt`Não há terra para replantar: $D$ fica em ${RUIN}. Mas plantar sebes ajuda as corujas a viajar, e sobe a taxa de colonização, $c$, que era ${c}: ${ruleWith(pt, 'c')}`,
      en: en`There is no land to replant: $D$ stays at ${RUIN}. But planting hedges helps the owls to travel, and raises the colonisation rate, $c$, which was ${c}: ${ruleWith(en, 'c')}`,
    },
  ],
  scene: {
    model: 'levins',
    values: { ...SETTLED, D: RUIN },
    ranges: { c: [0.5, 1.2] },
    panels: ['patches'],
    controls: ['c'],
    reading: (settings) => {
      const count = digits(100 * lasting(settings), 3);
      return {
        pt: pt`Bosques ocupados, em média e a longo prazo: ${count}.`,
        en: en`Woods occupied, on average in the long run: ${count}.`,
      };
    },
  },
  paper: {
    scene: {},
    question: {
      kind: 'number',
      prompt: {
        pt: pt`Que valor de $c$ mantém ${inWoods(WANTED)} dos 100 bosques ocupados?`,
        en: en`What value of $c$ keeps ${inWoods(WANTED)} of the 100 woods occupied?`,
      },
      label: '$c =$',
      answer: ENOUGH,
      tolerance: 0.01,
      explanation: HEDGES,
    },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: pt`Encontra o menor $c$ que mantém ${inWoods(WANTED)} bosques ocupados.`,
      en: en`Find the least $c$ that keeps ${inWoods(WANTED)} woods occupied.`,
    },
    miss(settings) {
      const count = inWoods(lasting(settings));
      if (!lasting(settings))
        return { pt: 'A coruja ainda se extingue.', en: 'The owl still dies out.' };
      if (count < inWoods(WANTED))
        return {
          pt: 'Já resiste, mas em poucos bosques.',
          en: 'It survives, but in too few woods.',
        };
      return count > inWoods(WANTED) + 1
        ? {
            pt: 'Chega, mas com menos sebes também.',
            en: 'That will do, but so would fewer hedges.',
          }
        : undefined;
    },
    solution: { c: ENOUGH },
    hint: {
      pt: pt`No equilíbrio, a fração de bosques vazios é $${m}/c$.`,
      en: en`At equilibrium, the fraction of empty woods is $${m}/c$.`,
    },
    explanation: HEDGES,
  },
};
