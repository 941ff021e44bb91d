import { both, digits, en, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import { words } from './board.words';
import { termOf } from './sequence';

const RICE = { a: 2, x0: 1 };
const GRAIN_IN_TONNES = 25e-9;
const WORLD_HARVEST_IN_TONNES = 5e8;

const harvests = (termOf(RICE, 63) * GRAIN_IN_TONNES) / WORLD_HARVEST_IN_TONNES;
const loadBoard = (): Promise<typeof import('./Board')> => import('./Board');

export const board: Step = {
  id: 'board',
  title: { pt: 'Um pedido modesto', en: 'A modest request' },
  say: [
    {
      pt: 'Conta a lenda que o inventor do xadrez pediu ao rei só isto: um grão de arroz na primeira casa do tabuleiro, dois na segunda, quatro na terceira, sempre a dobrar, até à casa 64.',
      en: 'Legend has it that the inventor of chess asked the king for just this: one grain of rice on the first square of the board, two on the second, four on the third, doubling all the way to square 64.',
    },
  ],
  scene: {
    model: 'linear',
    values: { ...RICE, steps: 63 },
    isHidden: true,
    panels: [loadBoard],
    reading: () => ({
      pt: 'Recua pelo tabuleiro: ao princípio, parecia inofensivo.',
      en: 'Go back along the board: at first, it looked harmless.',
    }),
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Sem fazer contas: quanto arroz fica na última casa?',
      en: 'With no arithmetic: how much rice is on the last square?',
    },
    options: [
      { pt: 'Mais ou menos um saco cheio', en: 'Roughly enough to fill a sack' },
      { pt: 'Mais ou menos um camião cheio', en: 'Roughly enough to fill a lorry' },
      { pt: 'Mais ou menos um navio cheio', en: 'Roughly enough to fill a ship' },
      { pt: 'Séculos de colheitas mundiais', en: 'Centuries of world harvests' },
      { pt: 'Mais do que pesa a Terra inteira', en: 'More than the whole Earth weighs' },
    ],
    isOrdered: true,
    outcome: harvests > 100 ? 3 : 2,
    hint: {
      pt: 'No fim da primeira fila são 128 grãos, uma colher. Arrisca: um palpite não conta como erro.',
      en: 'At the end of the first row there are 128 grains, a spoonful. Have a go: a guess never counts as a mistake.',
    },
    explanation: [
      {
        pt: pt`A 25 mg por grão, e com o mundo a colher uns 500 milhões de toneladas por ano, a última casa leva **${digits(harvests / 100, 2)} séculos de colheitas**.`,
        en: en`At 25 mg a grain, with the world harvesting some 500 million tonnes a year, the last square takes **${digits(harvests / 100, 2)} centuries of harvests**.`,
      },
    ],
  },
};

export const terms: Step = {
  id: 'terms',
  title: { pt: 'Uma regra e um começo', en: 'A rule and a start' },
  draw(pick) {
    const n = pick([6, 7, 5, 8, 9]);
    const answer = termOf(RICE, n);
    const list = Array.from({ length: n + 1 }, (_, i) => termOf(RICE, i)).join(' → ');
    return {
      say: [
        {
          pt: 'O pedido cabe numa linha. Chama $x_n$ aos grãos depois de $n$ duplicações: $$x_0 = 1, \\qquad x_{n+1} = 2\\,x_n$$ É uma [[recurrence|sucessão definida por recorrência]]: cada termo sai do anterior.',
          en: 'The request fits on one line. Call $x_n$ the grains after $n$ doublings: $$x_0 = 1, \\qquad x_{n+1} = 2\\,x_n$$ This is a [[recurrence|recurrence]]: each term comes from the one before.',
        },
      ],
      scene: {
        model: 'linear',
        values: { ...RICE, steps: n },
        isHidden: true,
        panels: [loadBoard],
      },
      question: {
        kind: 'number',
        prompt: { pt: pt`Quanto é $x_${n}$?`, en: en`What is $x_${n}$?` },
        label: both`$x_${n} =$`,
        answer,
        tolerance: 0,
        slips: [
          {
            value: termOf(RICE, n - 1),
            why: {
              pt: 'Falta uma duplicação: a contagem começa em $x_0 = 1$, por isso $x_1 = 2$.',
              en: 'One doubling is missing: the count starts at $x_0 = 1$, so $x_1 = 2$.',
            },
          },
          {
            value: 2 * n,
            why: {
              pt: 'A regra não soma 2 de cada vez: multiplica o termo anterior por 2.',
              en: 'The rule does not add 2 each time: it multiplies the last term by 2.',
            },
          },
        ],
        hint: {
          pt: '$x_1 = 2 \\times 1$, $x_2 = 2 \\times 2$, e continua.',
          en: '$x_1 = 2 \\times 1$, $x_2 = 2 \\times 2$, and carry on.',
        },
        explanation: [
          both`${list}`,
          {
            pt: pt`Multiplicaste ${n} vezes por 2. Em geral, $x_n = 2^n$. Como a primeira casa tem $x_0$, o termo $x_${n}$ está na casa ${n + 1}.`,
            en: en`You multiplied by 2 a total of ${n} times. In general, $x_n = 2^n$. As the first square holds $x_0$, the term $x_${n}$ is on square ${n + 1}.`,
          },
        ],
      },
    };
  },
};

export const million: Step = {
  id: 'million',
  title: { pt: 'Quando é que dispara?', en: 'When does it take off?' },
  draw(pick) {
    const [target, name] = pick([
      [1e6, { pt: 'um milhão de', en: 'a million' }],
      [1e9, { pt: 'mil milhões de', en: 'a billion' }],
      [1e5, { pt: 'cem mil', en: 'a hundred thousand' }],
    ] as const);
    let steps = 0;
    while (termOf(RICE, steps) <= target) steps++;
    const explanation = [
      {
        pt: pt`É a casa ${steps + 1}, e ainda faltam ${63 - steps}. A cada dez casas, o monte fica mil vezes maior. Multiplicar sempre pelo mesmo fator é [[exponential-growth|crescimento exponencial]].`,
        en: en`It is square ${steps + 1}, with ${63 - steps} still to go. Every ten squares, the heap grows a thousandfold. Multiplying by the same factor each time is [[exponential-growth|exponential growth]].`,
      },
    ];
    return {
      say: [
        {
          pt: 'O rei começa a pagar, casa a casa.',
          en: 'The king starts to pay, square by square.',
        },
      ],
      scene: { model: 'linear', values: { ...RICE, steps: 0 } },
      question: {
        kind: 'own',
        load: () => import('./FindSquare'),
        given: { steps },
        lose: [{ press: words.thisOne }],
        win: [{ set: 'square', to: steps + 1 }, { press: words.thisOne }],
        prompt: {
          pt: pt`Encontra a primeira casa com mais de ${name} grãos.`,
          en: en`Find the first square with more than ${name} grains.`,
        },
        hint: {
          pt: 'Dez duplicações multiplicam por 1024: mais ou menos por mil.',
          en: 'Ten doublings multiply by 1024: roughly by a thousand.',
        },
        explanation,
      },
      paper: {
        scene: {},
        question: {
          kind: 'number',
          prompt: {
            pt: pt`Qual é a primeira casa com mais de ${name} grãos?`,
            en: en`Which is the first square with more than ${name} grains?`,
          },
          label: { pt: 'casa', en: 'square' },
          answer: steps + 1,
          tolerance: 0,
          explanation,
        },
      },
    };
  },
};
