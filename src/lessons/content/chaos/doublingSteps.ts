import { bifurcations, type Doubling } from '../../../engine/maps/one/bifurcations';
import { iterate } from '../../../engine/maps/one/map';
import { finish } from '../../../engine/numerics/task';
import { both, digits, en, inUnits, pt } from '../../../language/tags';
import { initialSettings } from '../../../models/fields';
import ricker from '../../../models/growth/ricker';
import { specOf } from '../../../models/map';
import type { Step } from '../../lesson';
import { movingTo, river, riverAt } from '../salmon/river';
import { missOfPeriod, periodAt } from './longRun';

let cascade: Doubling[] | undefined;

/** Where the periods 2, 4, 8, … are born. Found once, when a step first needs it. */
function doublings(): Doubling[] {
  const spec = specOf(ricker, initialSettings(ricker.fields));
  cascade ??= finish(bifurcations({ ...spec, parameter: 'gamma', range: [5, 15] })).doublings;
  return cascade;
}

export const four: Step = {
  id: 'four',
  title: { pt: 'Cada vez mais férteis', en: 'More and more fertile' },
  say: [
    {
      pt: 'Os salmões, em milhares, seguem a regra $x_{n+1} = \\gamma\\,x_n e^{-x_n}$, com $\\gamma$ descendentes por adulto. Com $\\gamma = 10$, alternam entre dois valores: é um [[cycle|ciclo]] de período 2.',
      en: 'The salmon, in thousands, follow the rule $x_{n+1} = \\gamma\\,x_n e^{-x_n}$, with $\\gamma$ offspring per adult. With $\\gamma = 10$, they alternate between two values: a [[cycle|cycle]] of period 2.',
    },
  ],
  scene: {
    ...river({ gamma: 10, x0: 1, steps: 24 }, 6),
    panels: ['series'],
    after: { values: { gamma: 14 }, show: ['animals'], playTo: 24 },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Subindo $\\gamma$, qual é o próximo ciclo a aparecer?',
      en: 'As $\\gamma$ rises, which cycle appears next?',
    },
    options: [
      { pt: 'Nenhum: fica o de 2', en: 'None: period 2 stays' },
      { pt: 'Um de período 3', en: 'One of period 3' },
      { pt: 'Um de período 4', en: 'One of period 4' },
    ],
    outcome: periodAt(14)! - 2,
    hint: {
      pt: 'O equilíbrio partiu-se em dois valores. E se o mesmo acontecer a cada um deles?',
      en: 'The equilibrium split into two values. What if the same happens to each of them?',
    },
    explanation: [
      {
        pt: 'Aqui está $\\gamma = 14$. Há agora um pico alto e um pico baixo, e o padrão leva 4 gerações a repetir-se. Cada valor partiu-se em dois: é uma [[period-doubling|duplicação do período]].',
        en: 'Here is $\\gamma = 14$. There is now a high peak and a low peak, and the pattern takes 4 generations to repeat. Each value has split in two: this is a [[period-doubling|period doubling]].',
      },
    ],
  },
  paper: {
    say: [
      {
        pt: 'Os salmões, em milhares, seguem a regra $x_{n+1} = \\gamma\\,x_n e^{-x_n}$, com $\\gamma$ descendentes por adulto. O rio da figura entra num [[cycle|ciclo]].',
        en: 'The salmon, in thousands, follow the rule $x_{n+1} = \\gamma\\,x_n e^{-x_n}$, with $\\gamma$ offspring per adult. The river in the figure falls into a [[cycle|cycle]].',
      },
    ],
    scene: { ...river({ gamma: 14, x0: 1, steps: 24 }, 6), panels: ['series'] },
    question: {
      kind: 'number',
      prompt: {
        pt: 'Qual é o período: de quantas em quantas gerações se repete?',
        en: 'What is its period: after how many generations does it repeat?',
      },
      answer: periodAt(14)!,
      tolerance: 0,
      explanation: [
        {
          pt: 'Há um pico alto e um pico baixo, e o padrão leva 4 gerações a repetir-se.',
          en: 'There is a high peak and a low peak, and the pattern takes 4 generations to repeat.',
        },
      ],
    },
  },
};

export const twice: Step = {
  id: 'twice',
  title: { pt: 'Um ciclo por dentro', en: 'Inside a cycle' },
  draw(pick) {
    const [gamma, n] = [pick([10, 9, 11, 12]), pick([25, 51, 99])];
    const map = riverAt(gamma);
    const x0 = +Math.min(iterate(map, 1, 400), iterate(map, 1, 401)).toFixed(3);
    const [x1, x2] = [iterate(map, x0, 1), iterate(map, x0, 2)];
    return {
      change:
        gamma === 10
          ? {
              pt: 'De volta ao rio com $\\gamma = 10$.',
              en: 'Back to the river with $\\gamma = 10$.',
            }
          : movingTo(gamma),
      say: [
        {
          pt: pt`O rio já está no seu ciclo de período 2, e tem agora ${inUnits(x0)} salmões: $x_0 = ${x0}$. $$x_{n+1} = ${gamma}\\,x_n e^{-x_n}$$`,
          en: en`The river is already on its cycle of period 2, and now has ${inUnits(x0)} salmon: $x_0 = ${x0}$. $$x_{n+1} = ${gamma}\\,x_n e^{-x_n}$$`,
        },
      ],
      scene: {
        ...river({ gamma, x0, steps: 4 }, 5),
        panels: ['cobweb'],
        isHidden: true,
        after: { playTo: 4 },
      },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Quanto é $x_{${n}}$, com duas casas decimais?`,
          en: en`What is $x_{${n}}$, to two decimal places?`,
        },
        label: both`$x_{${n}} =$`,
        answer: iterate(map, x0, n),
        tolerance: 0.015,
        slips: [
          {
            value: x0,
            why: {
              pt: pt`Esse é o valor das gerações pares, e ${n} é ímpar.`,
              en: en`That is the value in the even generations, and ${n} is odd.`,
            },
          },
          {
            value: gamma * x0,
            why: {
              pt: 'Falta multiplicar pela fração que sobrevive, $e^{-x_0}$.',
              en: 'You still have to multiply by the fraction that survives, $e^{-x_0}$.',
            },
          },
        ],
        hint: {
          pt: pt`Não precisas de ${n} contas. Calcula $x_1$, e pensa no que serão $x_2$ e $x_3$.`,
          en: en`You do not need ${n} sums. Work out $x_1$, and think what $x_2$ and $x_3$ will be.`,
        },
        explanation: [
          both`$$${x0} \\;\\to\\; ${x1} \\;\\to\\; ${+x2.toFixed(3)} \\;\\to\\; \\cdots$$`,
          {
            pt: 'Duas gerações depois, voltas ao princípio, por isso todas as ímpares são iguais a $x_1$. Poucos pais deixam uma multidão, e a multidão deixa poucos filhos. A [[cobweb|teia]] fecha-se num quadrado.',
            en: 'Two generations on, you are back at the start, so every odd one equals $x_1$. Few parents leave a crowd, and the crowd leaves few young. The [[cobweb|cobweb]] closes into a square.',
          },
        ],
      },
      paper: { change: movingTo(gamma) },
    };
  },
};

export const diagram: Step = {
  id: 'diagram',
  title: { pt: 'Todos os rios numa figura', en: 'Every river in one picture' },
  say: [
    {
      pt: 'Cada $\\gamma$ é um rio. Por cima dele estão os valores que a população toma a longo prazo.',
      en: 'Each $\\gamma$ is a river. Above it are the values that its population takes in the long run.',
    },
  ],
  scene: {
    ...river({ gamma: 10, x0: 1, steps: 24 }, 6),
    ranges: { gamma: [2, 14.2] },
    panels: ['bifurcation'],
    after: { panels: ['bifurcation', 'series'], controls: ['gamma'] },
  },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'O que significam os dois ramos cheios por cima de $\\gamma = 10$?',
      en: 'What do the two solid branches above $\\gamma = 10$ mean?',
    },
    right: { pt: 'O rio salta de um para o outro', en: 'The river jumps between them' },
    wrong: [
      {
        label: { pt: 'O rio escolhe um deles e fica lá', en: 'The river picks one and stays' },
        why: {
          pt: 'Isso seria um equilíbrio. Com $\\gamma = 10$, as gerações eram todas iguais?',
          en: 'That would be an equilibrium. With $\\gamma = 10$, were the generations all alike?',
        },
      },
      {
        label: { pt: 'Os salmões formam dois grupos', en: 'The salmon split into two groups' },
        why: {
          pt: 'O eixo horizontal é $\\gamma$, e não o tempo. Cada linha vertical é um rio diferente, com uma só população.',
          en: 'The horizontal axis is $\\gamma$, not time. Each vertical line is a different river, with just one population.',
        },
      },
    ],
    hint: {
      pt: 'Compara a altura dos ramos com os dois valores do ciclo que acabaste de ver.',
      en: 'Compare the heights of the branches with the two values of the cycle you have just seen.',
    },
    explanation: [
      {
        pt: 'Um [[bifurcation-diagram|diagrama de bifurcação]] lê-se na vertical: um ramo é um equilíbrio, dois são um ciclo de período 2, quatro um de período 4. A tracejado fica o equilíbrio que deixou de atrair.',
        en: 'A [[bifurcation-diagram|bifurcation diagram]] is read vertically: one branch is an equilibrium, two are a cycle of period 2, four a cycle of period 4. The dashed line is the equilibrium that no longer attracts.',
      },
    ],
  },
};

export const eight: Step = {
  id: 'eight',
  title: { pt: 'E depois do 4?', en: 'And after 4?' },
  say: [
    {
      pt: 'O diagrama continua, e os ramos voltam a dividir-se.',
      en: 'The diagram goes on, and the branches split again.',
    },
  ],
  scene: {
    ...river({ gamma: 12, x0: 1 }, 6),
    ranges: { gamma: [11.5, 15.5] },
    panels: ['bifurcation'],
    controls: ['gamma'],
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Encontra um rio que só se repita de 8 em 8 gerações.',
      en: 'Find a river that repeats only every 8 generations.',
    },
    miss: ({ numbers }) => missOfPeriod(numbers.gamma, 8),
    solution: { gamma: 14.5 },
    hint: {
      pt: 'Fica entre a zona dos quatro ramos e a mancha.',
      en: 'It lies between the stretch with four branches and the smudge.',
    },
    explanation: [
      {
        pt: 'Período 2, 4, 8, e a seguir 16, 32, 64… Reparaste que foi preciso mais pontaria? Cada ciclo ocupa uma faixa de $\\gamma$ muito mais estreita do que o anterior.',
        en: 'Period 2, 4, 8, and then 16, 32, 64… Did you notice that you had to aim more carefully? Each cycle holds for a much narrower band of $\\gamma$ than the last.',
      },
    ],
  },
  // The next exercise prints where each period is born.
  paper: false,
};

export const ratio: Step = {
  id: 'ratio',
  title: { pt: 'Cada vez mais depressa', en: 'Faster and faster' },
  draw(pick) {
    const first = pick([1, 2, 0]);
    const [a, b, c] = doublings().slice(first);
    const [x, y, z] = [a, b, c].map(({ value }) => digits(value, 5));
    const answer = (b.value - a.value) / (c.value - b.value);
    return {
      say: [
        {
          pt: pt`O período ${a.period} nasce em $\\gamma = ${x}$, o período ${b.period} em $${y}$ e o período ${c.period} em $${z}$.`,
          en: en`Period ${a.period} is born at $\\gamma = ${x}$, period ${b.period} at $${y}$ and period ${c.period} at $${z}$.`,
        },
      ],
      scene: {
        ...river({ gamma: b.value, x0: 1 }, 6),
        ranges: { gamma: [first ? 12 : 7, 15] },
        panels: ['bifurcation'],
      },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`A faixa do período ${a.period} é quantas vezes mais larga do que a do período ${b.period}? Dá uma casa decimal.`,
          en: en`How many times as wide is the band of period ${a.period} as that of period ${b.period}? Give one decimal place.`,
        },
        unit: { pt: 'vezes', en: 'times' },
        answer,
        tolerance: 0.1,
        slips: [
          {
            value: 1 / answer,
            why: {
              pt: 'Dividiste ao contrário: a larga pela estreita.',
              en: 'You divided the wrong way round: it is wide by narrow.',
            },
          },
        ],
        hint: {
          pt: 'Uma faixa vai de onde o seu ciclo nasce até onde nasce o seguinte. Calcula as duas larguras e divide.',
          en: 'A band runs from the birth of its cycle to the birth of the next. Work out the two widths and divide.',
        },
        explanation: [
          both`$$\\frac{${y} - ${x}}{${z} - ${y}} \\approx ${digits(answer, 2)}$$`,
          {
            pt: pt`Estas razões tendem para 4,669…, a constante de Feigenbaum, comum a muitas regras com uma só bossa. As faixas encolhem tão depressa que infinitas duplicações cabem antes de $\\gamma = 15$. E depois?`,
            en: en`These ratios tend to 4.669…, Feigenbaum’s constant, shared by many rules with a single hump. The bands shrink so fast that infinitely many doublings fit in before $\\gamma = 15$. And then?`,
          },
        ],
      },
    };
  },
};
