import { rivalry } from '../../../engine/flows/competition';
import type { Numbers } from '../../../engine/formula/tree';
import { both, digits, en, pt } from '../../../language/tags';
import { words } from '../../../models/neighbours/competition.words';
import type { Step } from '../../lesson';
import { figure, LAKE } from './lake';

const { K1, K2, a21 } = LAKE;

export const rare: Step = {
  id: 'rare',
  title: { pt: 'Outra comida', en: 'Another food' },
  say: [
    {
      pt: 'As carpas aprendem a comer também no fundo, onde as trutas não vão. Cada truta passa a contar só como $a_{12}$ carpas: é o **efeito** nas carpas. Continua a haver lugar para 100.',
      en: 'The carp learn to feed on the bottom too, where the trout do not go. Each trout now counts as only $a_{12}$ carp: this is the **effect** on the carp. There is still room for 100.',
    },
  ],
  question: {
    kind: 'number',
    prompt: {
      pt: 'O lago tem 80 trutas e quase nenhuma carpa. Abaixo de que valor de $a_{12}$ é que as carpas aumentam?',
      en: 'The lake has 80 trout and almost no carp. Below what value of $a_{12}$ do the carp increase?',
    },
    label: '$a_{12} <$',
    answer: K1 / K2,
    tolerance: 0.01,
    slips: [
      {
        value: K2 / K1,
        why: {
          pt: 'A divisão está ao contrário: são as 80 trutas que têm de caber nos 100 lugares.',
          en: 'The division is upside down: it is the 80 trout that must fit in the 100 places.',
        },
      },
      {
        value: 1,
        why: {
          pt: 'Com 1, as trutas ocupam 80 lugares, e ainda sobram 20.',
          en: 'At 1, the trout take 80 places, and 20 are still free.',
        },
      },
    ],
    hint: {
      pt: 'Com $x$ quase zero, o lago parece ter $80\\,a_{12}$ carpas.',
      en: 'With $x$ almost zero, the lake seems to hold $80\\,a_{12}$ carp.',
    },
    explanation: [
      both`$$80\\,a_{12} < 100 \\iff a_{12} < ${K1 / K2}$$`,
      {
        pt: 'É o teste da [[invasion|invasão]]: uma espécie rara consegue crescer no lago cheio da outra? As trutas já passavam no teste. Se as duas passam, nenhuma desaparece: a que fica rara recupera.',
        en: 'This is the test of [[invasion|invasion]]: can a rare species grow in a lake full of the other? The trout already passed it. If both pass, neither vanishes: whichever becomes rare recovers.',
      },
    ],
  },
};

/** Carp and trout in the long run, in whole fish. The trout can always invade this lake. */
const endOf = (numbers: Numbers): number[] =>
  (rivalry(numbers).crossing ?? [0, K2]).map(Math.round);

const EQUAL = K2 / (1 + a21);
const EVEN_EFFECT = K1 / EQUAL - 1;
const MOST_APART = 5;
const NICHES = {
  pt: 'As retas cruzam-se num [[equilibrium|equilíbrio]] com as duas espécies. Com [[niche|nichos]] diferentes, cada espécie trava-se mais a si própria do que trava a outra, e **coexistem**.',
  en: 'The lines cross at an [[equilibrium|equilibrium]] with both species. With different [[niche|niches]], each species holds itself back more than it holds back the other, and they **coexist**.',
};

export const even: Step = {
  id: 'even',
  title: { pt: 'Meio por meio', en: 'Half and half' },
  change: {
    pt: 'As carpas voltam ao ritmo do início.',
    en: 'The carp are back to their first rate.',
  },
  say: [
    {
      pt: 'Quanto mais as carpas comem no fundo, menor é $a_{12}$. Arrasta a ponta da reta delas, ou o cursor.',
      en: 'The more the carp feed on the bottom, the smaller $a_{12}$ is. Drag the end of their line, or the slider.',
    },
  ],
  scene: {
    model: 'competition',
    values: { ...LAKE, tmax: 100 },
    panels: [figure('Turning')],
    controls: ['a12'],
    ranges: { a12: [0.4, 2] },
    show: ['handles'],
    reading({ numbers }) {
      const [x, y] = endOf(numbers);
      return {
        pt: pt`A longo prazo: carpas, ${x}; trutas, ${y}`,
        en: en`In the long run: ${x} carp, ${y} trout`,
      };
    },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: pt`Faz o lago acabar com tantas carpas como trutas, com ${MOST_APART} de diferença no máximo.`,
      en: en`Make the lake end with as many carp as trout, to within ${MOST_APART}.`,
    },
    miss({ numbers }) {
      const [x, y] = endOf(numbers);
      if (Math.abs(x - y) <= MOST_APART) return undefined;
      return x < y
        ? { pt: 'Ainda ficam carpas a menos.', en: 'There are still too few carp.' }
        : { pt: 'Agora ficam carpas a mais.', en: 'Now there are too many carp.' };
    },
    solution: { a12: EVEN_EFFECT },
    hint: {
      pt: 'Roda a reta até cruzar a das trutas, e segue o cruzamento.',
      en: 'Turn the line until it crosses the trout’s, and follow the crossing.',
    },
    explanation: [NICHES],
  },
  paper: {
    say: [
      {
        pt: 'As carpas param quando $x + a_{12}\\,y = 100$, e as trutas quando $y + 0{,}5\\,x = 80$.',
        en: 'The carp stop when $x + a_{12}\\,y = 100$, and the trout when $y + 0.5\\,x = 80$.',
      },
    ],
    scene: {},
    question: {
      kind: 'number',
      prompt: {
        pt: 'Com que valor de $a_{12}$ param as duas, com tantas carpas como trutas?',
        en: 'At what value of $a_{12}$ do both stop, with as many carp as trout?',
      },
      label: '$a_{12} =$',
      answer: EVEN_EFFECT,
      tolerance: 0.01,
      explanation: [
        {
          pt: pt`Com $x = y$, a reta das trutas dá $y \\approx ${digits(EQUAL, 3)}$, e a das carpas $a_{12} = ${EVEN_EFFECT}$.`,
          en: en`With $x = y$, the trout’s line gives $y \\approx ${digits(EQUAL, 3)}$, and the carp’s $a_{12} = ${EVEN_EFFECT}$.`,
        },
        NICHES,
      ],
    },
  },
};

export const shares: Step = {
  id: 'shares',
  title: { pt: 'Quantas de cada?', en: 'How many of each?' },
  draw(pick) {
    const a12 = pick([1, 0.8, 1.2]);
    const values = { ...LAKE, a12, tmax: a12 > 1 ? 100 : 40 };
    const [x, y] = rivalry(values).crossing!;
    return {
      say: [
        {
          pt: pt`Agora $a_{12} = ${a12}$. No equilíbrio, as duas espécies param ao mesmo tempo: $$x + ${a12} \\times y = 100$$ $$y + 0{,}5 \\times x = 80$$`,
          en: en`Now $a_{12} = ${a12}$. At the equilibrium, both species stop at once: $$x + ${a12} \\times y = 100$$ $$y + 0.5 \\times x = 80$$`,
        },
      ],
      scene: {
        model: 'competition',
        values,
        panels: ['series'],
        show: ['animals'],
        isHidden: true,
        after: { playTo: values.tmax },
      },
      question: {
        kind: 'number',
        prompt: { pt: 'Quantas carpas ficam no lago?', en: 'How many carp stay in the lake?' },
        unit: words.x,
        answer: x,
        tolerance: 0.5,
        slips: [
          { value: y, why: { pt: 'Essas são as trutas.', en: 'Those are the trout.' } },
          {
            value: K1 - a12 * K2,
            why: {
              pt: 'Com carpas no lago, as trutas já não chegam a 80.',
              en: 'With carp in the lake, the trout no longer reach 80.',
            },
          },
        ],
        hint: {
          pt: 'Tira $y$ da segunda equação e substitui-o na primeira.',
          en: 'Get $y$ from the second equation and put it into the first.',
        },
        explanation: [
          both`$$x + ${a12} \\times (80 - ${a21}\\,x) = 100$$ $$x = ${x}, \\quad y = ${y}$$`,
          {
            pt: 'Cada espécie fica abaixo do que teria sozinha: coexistir não é deixar de competir.',
            en: 'Each species stays below what it would reach alone: to coexist is not to stop competing.',
          },
        ],
      },
    };
  },
};
