import { orbit } from '../../../engine/maps/one/orbit';
import { both, digits, en, inUnits, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Settings } from '../../../models/fields';
import type { Own, Scene, Step } from '../../lesson';
import { loadBrood } from '../maps';
import { equilibriumAt, movingTo, river, riverAt } from './river';

const [few, many] = [1, 4].map((x) => riverAt(5).f(x));

const loadPlainCobweb: Own = () => import('./PlainCobweb');

const oneGeneration = ({ numbers: { gamma, x0 } }: Settings): Text =>
  both`$x_0 = ${x0} \\;\\to\\; x_1 = ${digits(riverAt(gamma).f(x0), 3)}$`;

/** The curve and the diagonal, to be read on paper. */
const graphOf = (gamma: number): Scene => ({
  ...river({ gamma, steps: 0 }, 3),
  panels: [loadPlainCobweb],
});

export const crowd: Step = {
  id: 'crowd',
  title: { pt: 'Mais pais, mais filhos?', en: 'More parents, more young?' },
  say: [
    {
      pt: 'Os salmões do Pacífico sobem o rio, desovam uma vez e morrem. Com o rio só para si, cada um deixaria 5 descendentes. Mas há pouco espaço para os ninhos.',
      en: 'Pacific salmon swim upriver, spawn once and die. With the river to itself, each would leave 5 offspring. But there is little room for nests.',
    },
  ],
  scene: {
    ...river({ gamma: 5, x0: 4, starts: [1], steps: 1 }, 5),
    isHidden: true,
    panels: [loadBrood],
    show: ['animals'],
    after: { playTo: 1 },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Num rio desovam 1000 salmões; noutro, igual, 4000. Qual terá mais na geração seguinte?',
      en: 'In one river 1000 salmon spawn; in another just like it, 4000. Which will have more in the next generation?',
    },
    options: [
      { pt: 'O dos 1000', en: 'The one with 1000' },
      { pt: 'O dos 4000', en: 'The one with 4000' },
      { pt: 'Ficam mais ou menos iguais', en: 'They will be about the same' },
    ],
    outcome: few > many ? 0 : 1,
    hint: {
      pt: 'Mais pais põem mais ovos, mas também se estorvam mais. Arrisca: um palpite não conta como erro.',
      en: 'More parents lay more eggs, but they also get in each other’s way. Have a go: a guess never counts as a mistake.',
    },
    explanation: [
      {
        pt: pt`Neste modelo, 1000 pais deixam ${inUnits(few)} filhos, e 4000 deixam só ${inUnits(many)}: quem chega depois escava o ninho por cima dos ovos dos outros. É a competição, ou [[density-dependence|dependência da densidade]].`,
        en: en`In this model, 1000 parents leave ${inUnits(few)} young, and 4000 leave only ${inUnits(many)}: latecomers dig their nests on top of the others’ eggs. This is competition, or [[density-dependence|density dependence]].`,
      },
    ],
  },
  paper: {
    scene: { ...river({ gamma: 5, steps: 0 }, 5), panels: [loadBrood] },
    question: {
      kind: 'number',
      prompt: {
        pt: 'Lê no gráfico: com quantos pais é maior a geração seguinte?',
        en: 'Read the graph: how many parents give the largest next generation?',
      },
      unit: { pt: 'pais', en: 'parents' },
      answer: 1000,
      tolerance: 200,
      explanation: [
        {
          pt: pt`1000 pais deixam ${inUnits(few)} filhos. Daí para cima, a competição tira mais do que os novos pais acrescentam: 4000 deixam só ${inUnits(many)}.`,
          en: en`1000 parents leave ${inUnits(few)} young. Beyond that, competition takes more than the extra parents add: 4000 leave only ${inUnits(many)}.`,
        },
      ],
    },
  },
};

export const next: Step = {
  id: 'next',
  title: { pt: 'A regra do rio', en: 'The river’s rule' },
  draw(pick) {
    const gamma = pick([5, 4, 6, 7]);
    const x0 = pick([2, 0.8, 3, 2.5]);
    const answer = riverAt(gamma).f(x0);
    return {
      say: [
        {
          pt: 'Na geração $n$ há $x_n$ milhares de salmões. Cada um tem $\\gamma$ descendentes, mas só a fração $e^{-x_n}$ sobrevive à competição: $$x_{n+1} = \\gamma\\,x_n\\,e^{-x_n}$$',
          en: 'Generation $n$ has $x_n$ thousand salmon. Each has $\\gamma$ offspring, but only the fraction $e^{-x_n}$ survives the competition: $$x_{n+1} = \\gamma\\,x_n\\,e^{-x_n}$$',
        },
      ],
      change: movingTo(gamma, 5),
      scene: {
        ...river({ gamma, x0, steps: 0 }, 5),
        panels: [loadBrood],
        after: { values: { steps: 1 } },
      },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Com $\\gamma = ${gamma}$ e $x_0 = ${x0}$, quanto é $x_1$? Dá duas casas decimais.`,
          en: en`With $\\gamma = ${gamma}$ and $x_0 = ${x0}$, what is $x_1$? Give two decimal places.`,
        },
        label: '$x_1 =$',
        answer,
        tolerance: 0.01,
        slips: [
          {
            value: gamma * x0,
            why: {
              pt: 'Esses são os descendentes todos. Falta multiplicar pela fração que sobrevive.',
              en: 'That is all the offspring. You still have to multiply by the fraction that survives.',
            },
          },
          {
            value: gamma * x0 * Math.exp(x0),
            why: {
              pt: 'Falta o sinal menos no expoente: a fração que sobrevive é menor do que 1.',
              en: 'The exponent has lost its minus sign: the fraction that survives is less than 1.',
            },
          },
          {
            value: answer / x0,
            why: {
              pt: 'Isso é o que deixa cada salmão. Falta multiplicar por $x_0$.',
              en: 'That is what each salmon leaves. You still have to multiply by $x_0$.',
            },
          },
        ],
        hint: {
          pt: pt`Põe $${x0}$ nos dois sítios onde está $x_n$. Na calculadora, $e^{-${x0}} \\approx ${Math.exp(-x0)}$.`,
          en: en`Put $${x0}$ in both places where $x_n$ stands. On a calculator, $e^{-${x0}} \\approx ${Math.exp(-x0)}$.`,
        },
        explanation: [
          both`$$x_1 = ${gamma} \\times ${x0} \\times e^{-${x0}} \\approx ${digits(answer, 3)}$$`,
          {
            pt: pt`São ${inUnits(answer)} salmões: a altura da curva por cima de $x_0$. A curva é o gráfico da regra, a que vamos chamar $f$.`,
            en: en`That is ${inUnits(answer)} salmon: the height of the curve above $x_0$. The curve is the graph of the rule, which we shall call $f$.`,
          },
        ],
      },
      paper: { scene: {} },
    };
  },
};

export const diagonal: Step = {
  id: 'diagonal',
  title: { pt: 'Para que serve a diagonal?', en: 'What is the diagonal for?' },
  say: [
    {
      pt: 'A curva é a regra $f$, com $\\gamma = 5$. Na diagonal, $y = x$, uma geração seria igual à anterior. Mexe em $x_0$ e compara.',
      en: 'The curve is the rule $f$, with $\\gamma = 5$. On the diagonal, $y = x$, a generation would equal the last. Move $x_0$ and compare.',
    },
  ],
  scene: {
    ...river({ gamma: 5, x0: 0.5, steps: 1 }, 3),
    ranges: { x0: [0.15, 3] },
    panels: [loadPlainCobweb],
    controls: ['x0'],
    reading: oneGeneration,
  },
  question: {
    kind: 'choice',
    prompt: { pt: 'Onde é que a população cresce?', en: 'Where does the population grow?' },
    right: { pt: 'Onde a curva está acima da reta', en: 'Where the curve is above the line' },
    wrong: [
      {
        label: { pt: 'Só onde a curva está a subir', en: 'Only where the curve is going up' },
        why: {
          pt: 'Experimenta $x_0 = 1{,}3$: a curva já desce, e a população ainda cresce.',
          en: 'Try $x_0 = 1.3$: the curve is already falling, yet the population still grows.',
        },
      },
      {
        label: { pt: 'Onde a curva está abaixo da reta', en: 'Where the curve is below the line' },
        why: {
          pt: 'Aí a altura $x_1$ é menor do que $x_0$. Experimenta $x_0 = 3$.',
          en: 'There the height $x_1$ is less than $x_0$. Try $x_0 = 3$.',
        },
      },
    ],
    hint: {
      pt: 'Por cima de $x_0$, a curva tem altura $x_1$ e a diagonal tem altura $x_0$.',
      en: 'Above $x_0$, the curve has height $x_1$ and the diagonal has height $x_0$.',
    },
    explanation: [
      {
        pt: 'Acima da diagonal, $f(x) > x$: a população cresce. Abaixo, diminui. E a diagonal tem outro uso: transforma uma altura num novo $x$, pronto para a geração seguinte.',
        en: 'Above the diagonal, $f(x) > x$: the population grows. Below it, it shrinks. And the diagonal has another use: it turns a height into a new $x$, ready for the next generation.',
      },
    ],
  },
  paper: {
    say: [
      {
        pt: 'A curva é o gráfico da regra, $f$, com $\\gamma = 5$. Na diagonal, $y = x$, uma geração seria igual à anterior.',
        en: 'The curve is the graph of the rule, $f$, with $\\gamma = 5$. On the diagonal, $y = x$, a generation would equal the last.',
      },
    ],
    scene: graphOf(5),
  },
};

export const web: Step = {
  id: 'web',
  title: { pt: 'Tece a teia', en: 'Spin the web' },
  draw(pick) {
    const x0 = pick([0.2, 0.3, 0.15, 0.25]);
    const [, x1, x2, x3] = [...orbit(riverAt(6), x0, 3).values].map((x) => digits(x, 2));
    return {
      say: [
        {
          pt: 'Agora sem contas. Vai **na vertical até à curva**: essa altura é a geração seguinte. Depois vai **na horizontal até à diagonal**. E repete.',
          en: 'Now with no arithmetic. Go **up or down to the curve**: that height is the next generation. Then go **across to the diagonal**. And again.',
        },
      ],
      change: movingTo(6),
      scene: river({ gamma: 6, x0 }),
      question: {
        kind: 'cobweb',
        steps: 3,
        top: 2.5,
        prompt: {
          pt: pt`Desenha três gerações, a partir de $x_0 = ${x0}$.`,
          en: en`Draw three generations, starting from $x_0 = ${x0}$.`,
        },
        hint: {
          pt: 'Os cantos alternam: curva, diagonal, curva, diagonal. Se a curva estiver por baixo de ti, desce.',
          en: 'The corners alternate: curve, diagonal, curve, diagonal. If the curve is below you, go down.',
        },
        explanation: [
          {
            pt: pt`Isto é uma [[cobweb|teia]]. Lê-se $x_1 \\approx ${x1}$, $x_2 \\approx ${x2}$ e $x_3 \\approx ${x3}$. Repara que começa a enrolar-se à volta do ponto onde a curva corta a diagonal.`,
            en: en`This is a [[cobweb|cobweb]]. It reads $x_1 \\approx ${x1}$, $x_2 \\approx ${x2}$ and $x_3 \\approx ${x3}$. Notice that it starts to wind round the point where the curve meets the diagonal.`,
          },
        ],
      },
    };
  },
};

export const still: Step = {
  id: 'still',
  title: { pt: 'Um rio sem surpresas', en: 'A river with no surprises' },
  draw(pick) {
    const gamma = pick([6, 4, 7, 5]);
    const { x } = equilibriumAt(gamma);
    const explanation = [
      {
        pt: pt`Em $x^* \\approx ${digits(x, 3)}$ a curva corta a diagonal: $f(x^*) = x^*$. É uma [[equilibrium|população de equilíbrio]]. Os salmões continuam a nascer e a morrer; só o total não muda. O rio vazio, $x = 0$, é o outro equilíbrio.`,
        en: en`At $x^* \\approx ${digits(x, 3)}$ the curve meets the diagonal: $f(x^*) = x^*$. This is an [[equilibrium|equilibrium]]. Salmon are still born and still die; only the total stays put. The empty river, $x = 0$, is the other equilibrium.`,
      },
    ];
    return {
      say: [
        { pt: pt`O rio tem $\\gamma = ${gamma}$.`, en: en`The river has $\\gamma = ${gamma}$.` },
      ],
      change: movingTo(gamma, 6),
      scene: {
        ...river({ gamma, x0: 0.3, steps: 1 }, 3),
        ranges: { x0: [0.1, 3] },
        panels: [loadPlainCobweb],
        controls: ['x0'],
        reading: oneGeneration,
      },
      question: {
        kind: 'goal',
        prompt: {
          pt: 'Encontra uma população, maior do que zero, que fique igual de geração em geração.',
          en: 'Find a population, above zero, that stays the same from one generation to the next.',
        },
        miss({ numbers: { x0 } }) {
          if (Math.abs(x0 - x) <= 0.05) return undefined;
          if (!x0) return { pt: 'Um rio vazio não conta.', en: 'An empty river does not count.' };
          if (Math.abs(x0 - equilibriumAt(5).x) <= 0.05) {
            return {
              pt: 'Essa servia no primeiro rio, com $\\gamma = 5$. Este tem outra curva.',
              en: 'That would do in the first river, with $\\gamma = 5$. This one has another curve.',
            };
          }
          const [from, to] = [x0, riverAt(gamma).f(x0)].map((each) => inUnits(each));
          return {
            pt: pt`De ${from} salmões passa para ${to}: não fica igual.`,
            en: en`From ${from} salmon it goes to ${to}: it does not stay the same.`,
          };
        },
        solution: { x0: x },
        hint: {
          pt: 'Onde é que a curva não está nem acima nem abaixo da diagonal?',
          en: 'Where is the curve neither above nor below the diagonal?',
        },
        explanation,
      },
      paper: {
        scene: graphOf(gamma),
        question: {
          kind: 'number',
          prompt: {
            pt: 'Lê no gráfico uma população, maior do que zero, que fique igual de geração em geração.',
            en: 'Read from the graph a population, above zero, that stays the same from one generation to the next.',
          },
          label: '$x \\approx$',
          answer: x,
          tolerance: 0.1,
          explanation,
        },
      },
    };
  },
};
