import { findRoot } from '../../../engine/numerics/roots';
import { both, digits, en, inUnits, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import { runOf } from '../maps';
import { equilibriumAt, movingTo, river, riverAt } from './river';

export const solve: Step = {
  id: 'solve',
  title: { pt: 'O equilíbrio, ao certo', en: 'The equilibrium, exactly' },
  draw(pick) {
    const gamma = pick([4, 3, 2, 7, 5]);
    const { x } = equilibriumAt(gamma);
    return {
      say: [
        {
          pt: 'No equilíbrio, $x^*$, a geração seguinte é igual à atual: $$\\gamma\\,x^*e^{-x^*} = x^*$$ Lembra-te de que $e^x = k$ quer dizer $x = \\ln k$.',
          en: 'At the equilibrium, $x^*$, the next generation equals the present one: $$\\gamma\\,x^*e^{-x^*} = x^*$$ Remember that $e^x = k$ means $x = \\ln k$.',
        },
      ],
      change: movingTo(gamma),
      scene: {
        ...river({ gamma, steps: 12 }, 3),
        isHidden: true,
        panels: ['cobweb'],
        controls: ['gamma'],
        ranges: { gamma: [1.7, 7] },
        reading: () => ({
          pt: 'Os pontos na diagonal são os equilíbrios.',
          en: 'The dots on the diagonal are the equilibria.',
        }),
      },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Qual é o equilíbrio positivo quando $\\gamma = ${gamma}$? Dá duas casas decimais.`,
          en: en`What is the positive equilibrium when $\\gamma = ${gamma}$? Give two decimal places.`,
        },
        label: '$x^* =$',
        answer: x,
        tolerance: 0.01,
        slips: [
          {
            value: Math.log10(gamma),
            why: {
              pt: 'Usaste o logaritmo de base 10. O que desfaz $e^x$ é o $\\ln$.',
              en: 'You used the logarithm to base 10. The one that undoes $e^x$ is $\\ln$.',
            },
          },
          {
            value: -x,
            why: {
              pt: 'Perdeu-se um sinal: $e^{-x^*} = 1/\\gamma$ é o mesmo que $e^{x^*} = \\gamma$.',
              en: 'A sign has gone astray: $e^{-x^*} = 1/\\gamma$ is the same as $e^{x^*} = \\gamma$.',
            },
          },
          {
            value: 0,
            why: {
              pt: 'Zero é um equilíbrio: o rio vazio. Procura o outro.',
              en: 'Zero is an equilibrium: the empty river. Look for the other one.',
            },
          },
        ],
        hint: {
          pt: 'Divide os dois lados por $x^*$, isola a exponencial e aplica o logaritmo.',
          en: 'Divide both sides by $x^*$, get the exponential on its own, and take logarithms.',
        },
        explanation: [
          {
            pt: pt`Dividindo por $x^*$ fica $\\gamma e^{-x^*} = 1$: cada salmão deixa exatamente um. Logo $e^{x^*} = \\gamma$, e $$x^* = \\ln ${gamma} \\approx ${digits(x, 3)}$$`,
            en: en`Dividing by $x^*$ leaves $\\gamma e^{-x^*} = 1$: each salmon leaves exactly one. So $e^{x^*} = \\gamma$, and $$x^* = \\ln ${gamma} \\approx ${digits(x, 3)}$$`,
          },
        ],
      },
      paper: { change: undefined },
    };
  },
};

const fertile = equilibriumAt(9);
const GENERATIONS = 20;

export const push: Step = {
  id: 'push',
  title: { pt: 'Um pequeno empurrão', en: 'A small push' },
  change: movingTo(9),
  say: [
    {
      pt: pt`O equilíbrio deste rio é de ${inUnits(fertile.x)} salmões, mas desta vez chegam 2300.`,
      en: en`This river’s equilibrium is ${inUnits(fertile.x)} salmon, but this time 2300 arrive.`,
    },
  ],
  question: {
    kind: 'sketch',
    prompt: {
      pt: 'Desenha o que esperas das gerações seguintes.',
      en: 'Draw what you expect of the generations that follow.',
    },
    across: { label: { pt: 'geração', en: 'generation' }, range: [0, GENERATIONS] },
    up: { label: { pt: 'salmões', en: 'salmon' }, range: [0, 4000] },
    truth: {
      name: { pt: 'o rio', en: 'the river' },
      points: runOf(riverAt(9), 2.3, GENERATIONS, 1000),
    },
    given: {
      name: { pt: 'equilíbrio', en: 'equilibrium' },
      points: [0, GENERATIONS].map((n) => [n, 1000 * fertile.x]),
    },
    replies: {
      flat: {
        pt: 'Era o que faziam os rios anteriores. Neste, cada correção é maior do que o erro.',
        en: 'That is what the earlier rivers did. In this one, each correction is larger than the error.',
      },
      falls: {
        pt: 'A primeira geração desce, de facto. Mas então há espaço de sobra, e a seguinte sobe.',
        en: 'The first generation does fall. But then there is room to spare, and the next one rises.',
      },
      rises: {
        pt: 'Acima do equilíbrio, a curva está abaixo da diagonal: a geração seguinte é menor.',
        en: 'Above the equilibrium, the curve is below the diagonal: the next generation is smaller.',
      },
    },
    hint: {
      pt: 'Pais a mais deixam filhos a menos. E esses, quantos deixam?',
      en: 'Too many parents leave too few young. And how many do those leave?',
    },
    explanation: [
      {
        pt: 'Cada geração corrige a anterior, mas exagera, até a população alternar entre dois valores. O equilíbrio existe, mas é [[unstable|instável]]. O que tem este rio de diferente?',
        en: 'Each generation corrects the last, but overdoes it, until the population alternates between two values. The equilibrium exists, but it is [[unstable|unstable]]. What is different about this river?',
      },
    ],
  },
};

const [calmSlope, wildSlope] = [equilibriumAt(5), fertile].map(({ slope }) => digits(slope, 3));

const GAP = {
  pt: 'O **desvio** é a população menos o equilíbrio. Se for pequeno, a curva confunde-se com a tangente, e só conta o [[slope|declive no equilíbrio]].',
  en: 'The **gap** is the population minus the equilibrium. If it is small, the curve is just like its tangent, and all that counts is the [[slope|slope at the equilibrium]].',
};

export const gap: Step = {
  id: 'gap',
  title: { pt: 'O equilíbrio à lupa', en: 'The equilibrium, close up' },
  draw(pick) {
    const gamma = pick([5, 10, 4, 2]);
    const extra = pick([20, 10, 30]);
    const { x, slope } = equilibriumAt(gamma);
    const shown = digits(slope, 3);
    const exact = 1000 * (riverAt(gamma).f(x + extra / 1000) - x);
    return {
      change:
        gamma === 5
          ? {
              pt: 'De volta ao primeiro rio, que acalma: $\\gamma = 5$.',
              en: 'Back to the first river, which settles: $\\gamma = 5$.',
            }
          : movingTo(gamma),
      say: [GAP],
      scene: { ...river({ gamma, x0: x, steps: 0, tangent: '1' }, 4), panels: ['cobweb'] },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Aqui o declive é $${shown}$. Uma geração tem um desvio de $+${extra}$ salmões. Qual é o da seguinte?`,
          en: en`Here the slope is $${shown}$. One generation has a gap of $+${extra}$ salmon. What is the next one’s?`,
        },
        unit: { pt: 'salmões', en: 'salmon' },
        answer: slope * extra,
        tolerance: 0.7,
        slips: [
          {
            value: -slope * extra,
            why: {
              pt: 'O tamanho está certo. E o sinal? Um desvio negativo é uma geração abaixo do equilíbrio.',
              en: 'The size is right. And the sign? A negative gap is a generation below the equilibrium.',
            },
          },
        ],
        hint: {
          pt: 'Numa reta, a variação de $y$ é o declive vezes a variação de $x$.',
          en: 'On a straight line, the change in $y$ is the slope times the change in $x$.',
        },
        explanation: [
          both`$$${shown} \\times ${extra} \\approx ${digits(slope * extra, 3)}$$`,
          {
            pt: pt`A regra completa dá ${digits(exact, 3)}: quase o mesmo. **A cada geração, um pequeno desvio é multiplicado pelo declive.** Com $\\gamma = 5$ o declive é $${calmSlope}$, e o desvio encolhe. No rio instável, com $\\gamma = 9$, é $${wildSlope}$, e o desvio cresce.`,
            en: en`The full rule gives ${digits(exact, 3)}: almost the same. **In each generation, a small gap is multiplied by the slope.** With $\\gamma = 5$ the slope is $${calmSlope}$, and the gap shrinks. In the unstable river, with $\\gamma = 9$, it is $${wildSlope}$, and the gap grows.`,
          },
        ],
      },
      paper: { change: undefined, scene: {} },
    };
  },
};

export const which: Step = {
  id: 'which',
  title: { pt: 'Lê o declive', en: 'Read the slope' },
  say: [
    {
      pt: 'Cada $\\gamma$ é um rio, com o seu declive. Experimenta.',
      en: 'Each $\\gamma$ is a river, with its own slope. Try some.',
    },
  ],
  scene: {
    ...river({ gamma: 2, x0: 0.3, steps: 20 }),
    ranges: { gamma: [2, 10] },
    panels: ['series'],
    controls: ['gamma'],
    reading({ numbers: { gamma } }) {
      const slope = digits(equilibriumAt(gamma).slope, 2);
      return {
        pt: pt`declive no equilíbrio: ${slope}`,
        en: en`slope at the equilibrium: ${slope}`,
      };
    },
    // The slope is 1 − ln γ.
    after: { values: { gamma: +Math.exp(1.8).toFixed(2) } },
  },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'Com que declive se aproxima a população do equilíbrio, ora por cima, ora por baixo?',
      en: 'With which slope does the population close in on the equilibrium, now above it, now below?',
    },
    right: both`$${-0.8}$`,
    wrong: [
      {
        label: both`$${0.5}$`,
        why: {
          pt: 'O desvio encolhe, mas nunca muda de sinal: a população aproxima-se sempre pelo mesmo lado.',
          en: 'The gap shrinks, but never changes sign: the population comes in from one side.',
        },
      },
      {
        label: both`$${-1.3}$`,
        why: {
          pt: 'O desvio muda de sinal, mas aumenta 30% a cada geração.',
          en: 'The gap changes sign, but grows by 30% in each generation.',
        },
      },
      {
        label: both`$${1.2}$`,
        why: {
          pt: 'O desvio cresce sempre para o mesmo lado: a população foge.',
          en: 'The gap keeps growing on the same side: the population runs away.',
        },
      },
    ],
    hint: {
      pt: 'Multiplica um desvio de 100 por cada declive, três vezes seguidas.',
      en: 'Multiply a gap of 100 by each slope, three times over.',
    },
    explanation: [
      {
        pt: 'Os desvios fazem $100$, $-80$, $64$, … O **sinal** do declive diz se alternam. O **tamanho** diz se encolhem: o equilíbrio é [[stable|estável]] quando o declive está entre $-1$ e $1$.',
        en: 'The gaps go $100$, $-80$, $64$, … The **sign** of the slope says whether they alternate. Its **size** says whether they shrink: the equilibrium is [[stable|stable]] when the slope is between $-1$ and $1$.',
      },
    ],
  },
  paper: { say: [], scene: {} },
};

const threshold = findRoot((gamma) => equilibriumAt(gamma).slope + 1, 3, 11);

const WHY_THERE = {
  pt: pt`O limiar é o declive $-1$. Derivando, $f^{\\prime}(x) = \\gamma e^{-x}(1 - x)$, que no equilíbrio vale $1 - \\ln\\gamma$. Dá $-1$ quando $\\gamma = e^2 \\approx ${digits(threshold, 3)}$.`,
  en: en`The threshold is the slope $-1$. Differentiating, $f^{\\prime}(x) = \\gamma e^{-x}(1 - x)$, which at the equilibrium is $1 - \\ln\\gamma$. That is $-1$ when $\\gamma = e^2 \\approx ${digits(threshold, 3)}$.`,
};

export const edge: Step = {
  id: 'edge',
  title: { pt: 'O fim do sossego', en: 'Where the calm ends' },
  say: [
    {
      pt: 'Com $\\gamma = 5$ o rio acalma; com $\\gamma = 9$, não.',
      en: 'With $\\gamma = 5$ the river settles; with $\\gamma = 9$ it does not.',
    },
  ],
  scene: {
    ...river({ gamma: 5, x0: 1.2, steps: 40, tangent: '1' }),
    ranges: { gamma: [4, 10] },
    panels: ['cobweb'],
    controls: ['gamma'],
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Encontra o $\\gamma$ em que o equilíbrio deixa de ser estável.',
      en: 'Find the $\\gamma$ at which the equilibrium stops being stable.',
    },
    miss({ numbers: { gamma } }) {
      if (Math.abs(gamma - threshold) <= 0.15) return undefined;
      const slope = digits(equilibriumAt(gamma).slope, 3);
      return {
        pt: pt`Aqui, cada desvio é multiplicado por $${slope}$. No limiar, nem encolhe nem cresce.`,
        en: en`Here, each gap is multiplied by $${slope}$. At the threshold, it neither shrinks nor grows.`,
      };
    },
    solution: { gamma: threshold },
    hint: {
      pt: 'Que declive troca o sinal a um desvio sem lhe mudar o tamanho?',
      en: 'Which slope flips the sign of a gap without changing its size?',
    },
    explanation: [WHY_THERE],
  },
  paper: {
    say: [
      {
        pt: 'Em qualquer destes rios, o declive no equilíbrio é $1 - \\ln\\gamma$.',
        en: 'In any of these rivers, the slope at the equilibrium is $1 - \\ln\\gamma$.',
      },
    ],
    scene: {},
    question: {
      kind: 'number',
      prompt: {
        pt: 'Acima de que $\\gamma$ crescem os pequenos desvios? Dá uma casa decimal.',
        en: 'Above which $\\gamma$ do small gaps grow? Give one decimal place.',
      },
      label: '$\\gamma =$',
      answer: threshold,
      tolerance: 0.1,
      explanation: [WHY_THERE],
    },
  },
};
