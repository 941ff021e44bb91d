import { findRoot } from '../../../engine/numerics/roots';
import { about, both, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Changes } from '../../../models/fields';
import type { Step } from '../../lesson';
import { R0, reproductionAt, town } from './town';

export const number: Step = {
  id: 'r0',
  title: { pt: 'O número que decide', en: 'The number that decides' },
  draw(pick) {
    const beta = pick([0.8, 0.1, 0.6, 0.3]);
    const answer = reproductionAt({ beta });
    return {
      change:
        beta === 0.8
          ? {
              pt: 'De volta ao vírus com $\\beta = 0{,}8$.',
              en: 'Back to the virus with $\\beta = 0.8$.',
            }
          : {
              pt: pt`Outro vírus, com $\\beta = ${beta}$.`,
              en: en`Another virus, with $\\beta = ${beta}$.`,
            },
      say: [
        {
          pt: 'Põe um infetado numa colónia sã de 2000 coelhos: em milhares, $S = 2$. Ele contagia $\\beta \\times 2$ coelhos por trimestre. Como em cada trimestre 10% dos infetados recuperam e 30% morrem de outras causas, cada um fica doente, em média, $1/0{,}4 = 2{,}5$ trimestres.',
          en: 'Put one infected rabbit in a healthy colony of 2000: in thousands, $S = 2$. It infects $\\beta \\times 2$ rabbits a quarter. As 10% of the infected recover and 30% die of other causes in each quarter, each stays ill, on average, $1/0.4 = 2.5$ quarters.',
        },
      ],
      scene: {
        ...town({ beta }),
        ranges: { beta: [0, 1] },
        isHidden: true,
        panels: ['series', 'gauge'],
        controls: ['beta'],
      },
      question: {
        kind: 'number',
        prompt: {
          pt: 'Ao todo, ele contagia quantos coelhos, em média?',
          en: 'How many rabbits does it infect in all, on average?',
        },
        unit: { pt: 'coelhos', en: 'rabbits' },
        answer,
        tolerance: 0.05,
        slips: [
          {
            value: 2 * beta,
            why: {
              pt: 'Isso é num só trimestre. Quantos trimestres fica infetado?',
              en: 'That is in a single quarter. For how many quarters is it infected?',
            },
          },
        ],
        hint: {
          pt: 'Contágios por trimestre, vezes o número de trimestres.',
          en: 'Infections in a quarter, times the number of quarters.',
        },
        explanation: [
          {
            pt: pt`$$${R0} = ${beta} \\times 2 \\times ${2.5} = ${answer}$$ É o [[r0|número básico de reprodução]]. Acima de 1, cada caso é substituído por mais do que um, e a doença alastra. Abaixo de 1, apaga-se.`,
            en: en`$$${R0} = ${beta} \\times 2 \\times ${2.5} = ${answer}$$ This is the [[r0|basic reproduction number]]. Above 1, each case is replaced by more than one, and the disease spreads. Below 1, it fades away.`,
          },
        ],
      },
    };
  },
};

/** What is wrong with measures that should just stop the disease. */
function missOf(values: Changes): Text | undefined {
  const r = reproductionAt(values);
  if (r > 1 + 1e-9) {
    return {
      pt: pt`Ainda tens $${R0} = ${about(r)}$: a doença fica.`,
      en: en`You still have $${R0} = ${about(r)}$: the disease stays.`,
    };
  }
  if (r >= 0.85) return undefined;
  return {
    pt: pt`Desaparece, mas $${R0} = ${about(r)}$ é mais esforço do que o necessário.`,
    en: en`It dies out, but $${R0} = ${about(r)}$ is more effort than you need.`,
  };
}

const safeBeta = findRoot((beta) => reproductionAt({ beta }) - 1, 0, 1);

export const distance: Step = {
  id: 'distance',
  title: { pt: 'Menos contactos', en: 'Fewer contacts' },
  change: {
    pt: 'Um vírus com $\\beta = 0{,}5$ já infetou 500 coelhos.',
    en: 'A virus with $\\beta = 0.5$ has already infected 500 rabbits.',
  },
  say: [
    {
      pt: 'Espalhar os comedouros reduz os encontros, e com eles $\\beta$. Mas dá trabalho: não queres fazer mais do que o necessário.',
      en: 'Spreading out the feeders reduces meetings, and $\\beta$ with them. But it is hard work: you do not want to do more than you must.',
    },
  ],
  scene: {
    ...town({ beta: 0.5, I0: 0.5, S0: 1.5, steps: 80 }),
    ranges: { beta: [0, 0.5] },
    panels: ['series'],
    controls: ['beta'],
    after: { panels: ['threshold'] },
  },
  paper: {
    scene: undefined,
    say: [
      {
        pt: pt`Ao total de contágios de um infetado numa colónia sã chama-se $${R0}$. A doença só alastra se $${R0} > 1$. Espalhar os comedouros reduz os encontros, e com eles $\\beta$.`,
        en: en`The total that one case infects in a healthy colony is called $${R0}$. The disease spreads only if $${R0} > 1$. Spreading out the feeders reduces meetings, and $\\beta$ with them.`,
      },
    ],
    question: {
      kind: 'number',
      prompt: {
        pt: 'Até que valor tens de baixar $\\beta$ para a doença não alastrar?',
        en: 'To what value must you lower $\\beta$ to stop the disease spreading?',
      },
      label: '$\\beta =$',
      answer: safeBeta,
      tolerance: 0.005,
      explanation: [both`$$\\beta \\times 2 \\times ${2.5} = 1 \\iff \\beta = ${safeBeta}$$`],
    },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Baixa $\\beta$ só o suficiente para a doença desaparecer.',
      en: 'Lower $\\beta$ just enough for the disease to die out.',
    },
    miss: ({ numbers: { beta } }) => missOf({ beta }),
    solution: { beta: 0.95 * safeBeta },
    hint: {
      pt: pt`Que $\\beta$ faz $\\beta \\times 2 \\times ${2.5}$ valer 1?`,
      en: en`Which $\\beta$ makes $\\beta \\times 2 \\times ${2.5}$ equal 1?`,
    },
    explanation: [
      {
        pt: pt`O limiar é $\\beta = ${safeBeta}$, onde $${R0} = 1$. A figura mostra os infetados a longo prazo: até aí, zero. Não é preciso impedir todos os contágios, só os suficientes.`,
        en: en`The threshold is $\\beta = ${safeBeta}$, where $${R0} = 1$. The figure shows the infected in the long run: up to there, none. You need not stop every infection, only enough of them.`,
      },
    ],
  },
};

export const treat: Step = {
  id: 'treat',
  title: { pt: 'Curar mais depressa', en: 'A quicker cure' },
  draw(pick) {
    const beta = pick([0.35, 0.25, 0.4]);
    const enough = findRoot((gamma) => reproductionAt({ beta, gamma }) - 1, 0, 0.69);
    return {
      change: {
        pt: pt`Outro vírus, com $\\beta = ${beta}$, que desta vez não podes baixar.`,
        en: en`Another virus, with $\\beta = ${beta}$, which this time you cannot lower.`,
      },
      say: [
        {
          pt: 'Há um tratamento, que aumenta a fração $\\gamma$ que recupera em cada trimestre. Mas é caro.',
          en: 'There is a treatment, which raises the fraction $\\gamma$ that recovers in each quarter. But it is dear.',
        },
      ],
      scene: {
        ...town({ beta, I0: 0.5, S0: 1.5, steps: 80 }),
        panels: ['series'],
        controls: ['gamma'],
        after: { panels: ['series', 'gauge'] },
      },
      paper: {
        scene: undefined,
        question: {
          kind: 'number',
          prompt: {
            pt: pt`Cada infetado fica agora $1/(${0.3} + \\gamma)$ trimestres. Que $\\gamma$ faz $${R0} = 1$?`,
            en: en`Each case now lasts $1/(${0.3} + \\gamma)$ quarters. Which $\\gamma$ makes $${R0} = 1$?`,
          },
          label: '$\\gamma =$',
          answer: enough,
          tolerance: 0.005,
          explanation: [
            both`$$\\frac{${beta} \\times 2}{${0.3} + \\gamma} = 1 \\iff \\gamma = ${enough}$$`,
          ],
        },
      },
      question: {
        kind: 'goal',
        prompt: {
          pt: 'Sobe $\\gamma$ só o suficiente para a doença desaparecer.',
          en: 'Raise $\\gamma$ just enough for the disease to die out.',
        },
        miss: ({ numbers: { gamma } }) => missOf({ beta, gamma }),
        solution: { gamma: enough + 0.03 },
        hint: {
          pt: 'Quem recupera mais cedo tem menos tempo para contagiar.',
          en: 'A rabbit that recovers sooner has less time to infect others.',
        },
        explanation: [
          {
            pt: pt`Basta $\\gamma$ passar de ${enough}. Com $\\Lambda$ nascimentos por trimestre, a colónia sã tem $S = \\Lambda/\\mu$, e a fórmula mostra todas as alavancas: $$${R0} = \\beta \\times \\frac{\\Lambda}{\\mu} \\times \\frac{1}{\\mu + \\gamma}$$ Contágio, suscetíveis e duração.`,
            en: en`It is enough for $\\gamma$ to pass ${enough}. With $\\Lambda$ births in a quarter, the healthy colony has $S = \\Lambda/\\mu$, and the formula shows every lever: $$${R0} = \\beta \\times \\frac{\\Lambda}{\\mu} \\times \\frac{1}{\\mu + \\gamma}$$ Contagion, susceptibles and duration.`,
          },
        ],
      },
    };
  },
};
