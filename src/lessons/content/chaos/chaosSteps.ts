import { lyapunov } from '../../../engine/maps/one/lyapunov';
import { orbit } from '../../../engine/maps/one/orbit';
import { both, digits, en, pt } from '../../../language/tags';
import type { Changes } from '../../../models/fields';
import type { Scene, Step } from '../../lesson';
import { movingTo, river, riverAt } from '../salmon/river';
import { missOfPeriod } from './longRun';

const WILD = 20;
const START = 0.5;
const exponent = lyapunov(riverAt(WILD), 1, 50_000)!.value;
const factor = digits(Math.exp(exponent), 3);

/** The generations that it takes an error to grow so many times. */
const timeToGrow = (times: number): number => Math.log(times) / exponent;

const [one, other] = [START, START + 1e-6].map((start) => orbit(riverAt(WILD), start, 50).values);
const parting = one.findIndex((x, i) => Math.abs(x - other[i]) > 0.5);

const wildRiver = (values: Changes): Scene => river({ gamma: WILD, x0: START, ...values }, 10);

/** The river beside forecasts that start so many salmon out. */
const forecasts = (errors: number[]): Scene =>
  wildRiver({ steps: 35, starts: errors.map((error) => START + error / 1000) });

const loadErrors = (): Promise<typeof import('./Errors')> => import('./Errors');

export const twins: Step = {
  id: 'twins',
  title: { pt: 'Rios gémeos', en: 'Twin rivers' },
  change: movingTo(WILD),
  say: [
    {
      pt: 'Aqui não se vê repetição nenhuma. Um rio gémeo tem a mesma regra, e começa com um milésimo de salmão a mais.',
      en: 'Here no repetition can be seen. A twin river has the same rule, and starts with a thousandth of a salmon more.',
    },
  ],
  scene: {
    ...wildRiver({ steps: 50 }),
    panels: ['series'],
    after: { values: { twin: '1' }, playTo: 50 },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Como se comparam os dois rios ao longo de 50 gerações?',
      en: 'How do the two rivers compare over 50 generations?',
    },
    options: [
      { pt: 'Quase iguais do princípio ao fim', en: 'All but equal from start to finish' },
      { pt: 'Iguais, e depois sem relação', en: 'Equal at first, then unrelated' },
      { pt: 'Muito diferentes logo de início', en: 'Very different from the start' },
    ],
    outcome: parting < 0 ? 0 : parting > 5 ? 1 : 2,
    hint: {
      pt: 'Lembra-te do arroz no tabuleiro: o que faz uma diferença que se multiplica?',
      en: 'Remember the rice on the chessboard: what does a difference do when it multiplies?',
    },
    explanation: [
      {
        pt: pt`Ao princípio, uma curva esconde a outra. Na geração ${parting} já diferem em mais de 500 salmões. Isto é o [[chaos|caos]], e a sua marca é a [[sensitivity|sensibilidade às condições iniciais]].`,
        en: en`At first, one curve hides the other. By generation ${parting} they differ by more than 500 salmon. This is [[chaos|chaos]], and its hallmark is [[sensitivity|sensitivity to the starting value]].`,
      },
    ],
  },
  // The next exercise says that errors multiply.
  paper: false,
};

export const horizon: Step = {
  id: 'horizon',
  title: { pt: 'Até onde se pode prever?', en: 'How far ahead can you see?' },
  draw(pick) {
    const error = pick([1, 10, 5, 50]);
    const answer = timeToGrow(1000 / error);
    return {
      say: [
        {
          pt: pt`No rio com $\\gamma = ${WILD}$, um pequeno erro é multiplicado, em média, por ${factor} a cada geração. Uma previsão deixa de servir quando o erro chega aos 1000 salmões.`,
          en: en`In the river with $\\gamma = ${WILD}$, a small error is multiplied, on average, by ${factor} in each generation. A forecast is no use once the error reaches 1000 salmon.`,
        },
      ],
      scene: { ...forecasts([error]), isHidden: true, panels: ['series', loadErrors] },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Contas os salmões e erras por ${error}. Durante quantas gerações, mais ou menos, serve a tua previsão?`,
          en: en`You count the salmon and are out by ${error}. For roughly how many generations is your forecast of use?`,
        },
        unit: { pt: 'gerações', en: 'generations' },
        answer,
        tolerance: 1.1,
        slips: [
          {
            value: 1000 / error / factor.value,
            why: {
              pt: pt`O erro é multiplicado por ${factor} em todas as gerações: o $n$ fica no expoente.`,
              en: en`The error is multiplied by ${factor} in every generation: $n$ goes in the exponent.`,
            },
          },
        ],
        hint: {
          pt: pt`Resolve $${error} \\times ${factor}^n = 1000$, com logaritmos ou por tentativas.`,
          en: en`Solve $${error} \\times ${factor}^n = 1000$, with logarithms or by trial.`,
        },
        explanation: [
          both`$$n = \\frac{\\ln ${1000 / error}}{\\ln ${factor}} \\approx ${Math.round(answer)}$$`,
          {
            pt: 'No [[chaos|caos]], os erros crescem como o arroz no tabuleiro. O fator é uma média: cada previsão pode durar um pouco mais ou um pouco menos.',
            en: 'In [[chaos|chaos]], errors grow like the rice on the chessboard. The factor is an average: any one forecast may last a little more or a little less.',
          },
        ],
      },
    };
  },
};

const gained = Math.round(timeToGrow(10));

export const precision: Step = {
  id: 'precision',
  title: { pt: 'E se contasses melhor?', en: 'What if you counted better?' },
  say: [
    {
      pt: pt`Compras um contador que erra dez vezes menos. Os erros continuam a multiplicar-se por ${factor} em cada geração.`,
      en: en`You buy a counter whose errors are ten times smaller. Errors still multiply by ${factor} in each generation.`,
    },
  ],
  scene: { ...forecasts([1]), panels: [loadErrors], after: { values: forecasts([1, 0.1]).values } },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'Quanto mais longe consegues prever?',
      en: 'How much further ahead can you forecast?',
    },
    right: { pt: pt`Mais umas ${gained} gerações`, en: en`About ${gained} generations more` },
    wrong: [
      {
        label: { pt: 'Umas dez vezes mais longe', en: 'About ten times as far ahead' },
        why: {
          pt: 'Seria assim se o erro somasse sempre o mesmo. Mas ele multiplica-se: quanto tempo leva a ficar dez vezes maior?',
          en: 'It would be if the error added the same each time. But it multiplies: how long does it take to grow tenfold?',
        },
      },
      {
        label: { pt: 'Nada: o caos é puro acaso', en: 'No further: chaos is pure chance' },
        why: {
          pt: 'A regra não sorteia nada: o mesmo começo dá sempre a mesma evolução. Contar melhor ajuda, mas quanto?',
          en: 'The rule rolls no dice: the same start always gives the same history. Counting better helps, but by how much?',
        },
      },
    ],
    hint: {
      pt: pt`Procura $n$ tal que $${factor}^n = 10$.`,
      en: en`Look for $n$ such that $${factor}^n = 10$.`,
    },
    explanation: [
      {
        pt: pt`Como $${factor}^{${gained}} \\approx 10$, em ${gained} gerações o erro recupera o tamanho que tinha: começa mais abaixo, mas sobe ao mesmo ritmo. A regra decide tudo, e mesmo assim o futuro distante escapa-nos. É também por isto que não há boas previsões do tempo a um mês.`,
        en: en`As $${factor}^{${gained}} \\approx 10$, in ${gained} generations the error is back to its old size: it starts lower, but climbs at the same pace. The rule decides everything, and still the distant future escapes us. This is also why there is no good weather forecast a month ahead.`,
      },
    ],
  },
  paper: { scene: {} },
};

const beyond: Scene = {
  ...river({ gamma: WILD, x0: 1, steps: 30 }, 12),
  ranges: { gamma: [14, 28] },
  panels: ['bifurcation'],
};

export const island: Step = {
  id: 'window',
  title: { pt: 'Uma agulha no palheiro', en: 'A needle in a haystack' },
  say: [
    {
      pt: 'Seria de esperar que mais descendentes dessem sempre mais confusão.',
      en: 'You might expect more offspring always to mean more turmoil.',
    },
  ],
  scene: { ...beyond, controls: ['gamma'], after: { panels: ['bifurcation', 'series'] } },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Encontra um rio que se repita de 3 em 3 gerações.',
      en: 'Find a river that repeats every 3 generations.',
    },
    miss: ({ numbers }) => missOfPeriod(numbers.gamma, 3),
    solution: { gamma: 23 },
    hint: {
      pt: 'Procura a faixa clara mais larga, no meio da mancha.',
      en: 'Look for the widest clear band in the middle of the smudge.',
    },
    explanation: [
      {
        pt: 'Encontraste uma janela: quase vazio, a recuperar, a transbordar, e outra vez. Sobe $\\gamma$ devagar e verás o período passar a 6 e a 12, a caminho do caos. A história repete-se em miniatura.',
        en: 'You have found a window: almost empty, recovering, overflowing, and round again. Raise $\\gamma$ slowly and the period goes to 6 and 12, on its way to chaos. The story repeats in miniature.',
      },
    ],
  },
  paper: {
    scene: beyond,
    question: {
      kind: 'choice',
      prompt: {
        pt: 'Qual destes rios se repete de 3 em 3 gerações?',
        en: 'Which of these rivers repeats every 3 generations?',
      },
      right: both`$\\gamma = 23$`,
      wrong: [17, 21, 27].map((gamma) => ({
        label: both`$\\gamma = ${gamma}$`,
        why: {
          pt: 'Aí a vertical atravessa a mancha.',
          en: 'There the vertical line crosses the smudge.',
        },
      })),
      explanation: [
        {
          pt: 'Por cima de $\\gamma = 23$ há só três ramos: é uma janela de ordem no meio do caos.',
          en: 'Above $\\gamma = 23$ there are just three branches: a window of order amid the chaos.',
        },
      ],
    },
  },
};
