import { bestForOwner, goldenStock } from '../../../engine/economics/fishery';
import { surplus } from '../../../engine/economics/logistic';
import { both, digits, en, inUnits, pt } from '../../../language/tags';
import { FIN_WHALE, HALIBUT } from '../../../models/economics/species';
import logistic from '../../../models/fisheries/logistic';
import type { Scene, Step } from '../../lesson';

const { r, K } = FIN_WHALE;
const WHALES = { pt: 'baleias (milhares)', en: 'whales (thousands)' };
const FREE_HUNT = { ...FIN_WHALE, c: 0 };

const hunt = (delta: number): Scene => ({
  model: 'optimal-harvest',
  values: { ...FREE_HUNT, x0: K, delta, emax: 20, tmax: 60 },
  ranges: { delta: [0, 0.15] },
  panels: [() => import('./Herd')],
  controls: ['delta'],
  reading: ({ numbers }) => {
    const golden = goldenStock(FREE_HUNT, numbers.delta);
    if (golden <= 0)
      return { pt: 'O dono não guarda nenhuma baleia', en: 'The owner keeps no whales' };
    const kept = inUnits(golden, 3);
    return {
      pt: pt`O dono guarda ${kept} baleias`,
      en: en`The owner keeps ${kept} whales`,
    };
  },
});

export const bank: Step = {
  id: 'bank',
  title: { pt: 'As baleias ou o banco', en: 'The whales or the bank' },
  draw(pick) {
    const [herd, percent] = [pick([200, 150, 300]), pick([10, 8, 12])];
    const [grown, answer] = [surplus(FIN_WHALE, herd), (herd * percent) / 100];
    return {
      change: {
        pt: 'Agora são baleias, e voltam a ter dono: tu.',
        en: 'Now they are whales, and again they have an owner: you.',
      },
      say: [
        {
          pt: pt`Tens $x = ${herd}$ milhares de baleias, que crescem $x^{\\prime} = ${grown}$ milhares por ano. Cada baleia vale 1000\u00a0€, e caçar não custa nada. Podes caçar só o que cresce, ou vendê-las todas hoje e pôr o dinheiro no banco, a ${percent}% ao ano.`,
          en: en`You have $x = ${herd}$ thousand whales, which grow by $x^{\\prime} = ${grown}$ thousand a year. Each whale is worth €1000, and hunting costs nothing. You can hunt only what grows, or sell them all today and put the money in the bank, at ${percent}% a year.`,
        },
      ],
      scene: {
        model: 'logistic',
        values: { r, K, x0: herd },
        adapt: { variables: [{ ...logistic.variables[0], axis: WHALES }] },
        panels: ['rates'],
      },
      question: {
        kind: 'number',
        prompt: {
          pt: 'Que juros te pagava o banco por ano?',
          en: 'How much interest would the bank pay you a year?',
        },
        unit: { pt: 'milhões de euros', en: 'million euros' },
        answer,
        tolerance: 0.1,
        slips: [
          {
            value: herd + answer,
            why: {
              pt: 'Conta só os juros: o capital fica no banco.',
              en: 'Count only the interest: the capital stays in the bank.',
            },
          },
        ],
        hint: {
          pt: pt`Vendidas, valem ${herd} milhões de euros. Quanto é ${percent}% disso?`,
          en: en`Sold, they are worth ${herd} million euros. What is ${percent}% of that?`,
        },
        explanation: [
          {
            pt: pt`O banco paga ${answer} milhões por ano; as baleias, ${grown}. Elas só «rendem» ${digits((100 * grown) / herd, 2)}%. Para quem só pensa em dinheiro, uma população é um investimento, e compete com a [[discount-rate|taxa de juro]].`,
            en: en`The bank pays ${answer} million a year; the whales, ${grown}. They “earn” only ${digits((100 * grown) / herd, 2)}%. To someone who thinks only of money, a population is an investment, and it competes with the [[discount-rate|interest rate]].`,
          },
        ],
      },
    };
  },
};

export const golden: Step = {
  id: 'golden-rule',
  title: { pt: 'Quantas guardar?', en: 'How many to keep?' },
  draw(pick) {
    const delta = pick([0.04, 0.02, 0.06, 0.05]);
    const answer = goldenStock(FREE_HUNT, delta);
    return {
      say: [
        {
          pt: pt`Não tem de ser tudo ou nada. Com $x$ milhares de baleias, o crescimento anual é $F(x) = ${r}\\,x\\,(1 - x/${K})$. Deixar mais uma no mar rende $F'(x)$; vendê-la rende o juro, $\\delta$. O dono caça até ser $$F'(x) = \\delta$$`,
          en: en`It need not be all or nothing. With $x$ thousand whales, the yearly growth is $F(x) = ${r}\\,x\\,(1 - x/${K})$. Leaving one more in the sea earns $F'(x)$; selling it earns the interest, $\\delta$. The owner hunts until $$F'(x) = \\delta$$`,
        },
      ],
      scene: { ...hunt(delta), isHidden: true },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Com $\\delta = ${delta}$, quantos milhares de baleias guarda?`,
          en: en`With $\\delta = ${delta}$, how many thousand whales are kept?`,
        },
        label: '$x =$',
        answer,
        tolerance: 1,
        slips: [
          {
            value: 2 * answer,
            why: {
              pt: 'Ao derivar $x^2$ aparece um fator 2.',
              en: 'Differentiating $x^2$ brings in a factor of 2.',
            },
          },
        ],
        hint: both`$F'(x) = ${r}\\,(1 - x/${K / 2})$`,
        explanation: [
          both`$$x = ${K / 2}\\left(1 - \\frac{${delta}}{${r}}\\right) = ${answer}$$`,
          {
            pt: pt`Sem juros guardava ${inUnits(K / 2)}, a população que mais cresce. Com juros guarda ${inUnits(answer)}, e tem pressa: manda todos os barcos até lá chegar.`,
            en: en`With no interest it would be ${inUnits(K / 2)}, the population that grows most. With interest the owner keeps ${inUnits(answer)}, and is in a hurry: every boat goes out until that population is reached.`,
          },
        ],
      },
    };
  },
};

const BEST_DEAL = {
  pt: pt`Neste modelo, nem quando são poucas e a comida sobra as baleias rendem mais de ${100 * r}% ao ano. Se o banco paga isso ou mais, a extinção é o melhor negócio. Não é preciso ignorância nem concorrência: basta um dono que faça bem as contas, e só essas contas.`,
  en: en`In this model, even when they are few and food abounds, the whales earn no more than ${100 * r}% a year. If the bank pays that or more, extinction is the best deal. It takes neither ignorance nor rivalry: only an owner who does these sums well, and no others.`,
};

export const extinction: Step = {
  id: 'extinction',
  title: { pt: 'A última baleia', en: 'The last whale' },
  say: [
    {
      pt: 'O gráfico segue as baleias, a partir do mar cheio, no plano que dá mais dinheiro ao dono. Caçar continua a não custar nada.',
      en: 'The plot follows the whales, from a full sea, under the plan that makes the owner most money. Hunting still costs nothing.',
    },
  ],
  scene: hunt(0.02),
  paper: {
    scene: undefined,
    say: [
      {
        pt: 'O dono e as baleias são os mesmos, mas os juros sobem.',
        en: 'The owner and the whales are the same, but interest rates rise.',
      },
    ],
    question: {
      kind: 'number',
      prompt: {
        pt: 'Qual é a menor taxa de juro com que o dono não guarda baleia nenhuma?',
        en: 'What is the lowest interest rate at which the owner keeps no whales at all?',
      },
      unit: '%',
      answer: 100 * r,
      tolerance: 0.05,
      explanation: [both`$$\\delta = F'(0) = ${r}$$`, BEST_DEAL],
    },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Encontra a menor taxa de juro com que o dono não guarda baleia nenhuma.',
      en: 'Find the lowest interest rate at which the owner keeps no whales at all.',
    },
    miss({ numbers: { delta } }) {
      if (goldenStock(FREE_HUNT, delta) > 3)
        return { pt: 'Ainda vale a pena guardar algumas.', en: 'Some are still worth keeping.' };
      return delta > r + 0.006
        ? {
            pt: 'Já não guarda nenhuma, mas bastava um juro mais baixo.',
            en: 'None is kept, but a lower rate would do.',
          }
        : undefined;
    },
    solution: { delta: r },
    hint: {
      pt: 'Qual é o maior valor que $F^{\\prime}(x)$ pode ter?',
      en: 'What is the largest value that $F^{\\prime}(x)$ can take?',
    },
    explanation: [BEST_DEAL],
  },
};

const STEEP = 0.2;
const [halibutKept, whalesKept] = [HALIBUT, FIN_WHALE].map((fishery) =>
  Math.round((100 * bestForOwner(fishery, STEEP).stock) / fishery.K),
);

export const species: Step = {
  id: 'species',
  title: { pt: 'O peixe e a baleia', en: 'The fish and the whale' },
  change: {
    pt: 'Agora caçar custa, e mais ainda quando os animais são raros.',
    en: 'Now hunting has a cost, which is higher when the animals are rare.',
  },
  say: [
    {
      pt: pt`Nos modelos do matemático Colin Clark, o alabote, um peixe, pode crescer cerca de ${Math.round(HALIBUT.r / r)} vezes mais depressa do que a baleia-comum. Sem juros, o dono guardava mais de metade de cada população.`,
      en: en`In the models of the mathematician Colin Clark, the halibut, a fish, can grow about ${Math.round(HALIBUT.r / r)} times as fast as the fin whale. With no interest, the owner would keep more than half of each population.`,
    },
  ],
  scene: {
    model: 'optimal-harvest',
    values: { delta: STEEP },
    ranges: { delta: [0, 0.5] },
    isHidden: true,
    panels: ['species'],
    controls: ['delta'],
  },
  question: {
    kind: 'predict',
    prompt: { pt: pt`E com juros de ${100 * STEEP}%?`, en: en`And at ${100 * STEEP}% interest?` },
    options: [
      { pt: 'Ficam raras as duas, quase por igual', en: 'Both become rare, by about as much' },
      { pt: 'A baleia fica rara; o alabote não', en: 'Whales become rare; halibut do not' },
      { pt: 'A baleia extingue-se; o alabote não', en: 'Whales die out; halibut do not' },
    ],
    outcome: whalesKept ? 1 : 2,
    hint: {
      pt: 'Compara o juro com o crescimento de cada uma. E quanto custa encontrar a última baleia?',
      en: 'Compare the interest with the growth of each. And what does it cost to find the last whale?',
    },
    explanation: [
      {
        pt: pt`O alabote fica em ${halibutKept}% da capacidade, $K$, e a baleia em ${whalesKept}%. O que conta é o juro comparado com o crescimento. A baleia só escapa porque as últimas são caras de encontrar; um navio melhor, ou um preço mais alto, enfraquece essa proteção.`,
        en: en`Halibut stay at ${halibutKept}% of the capacity, $K$, and whales at ${whalesKept}%. What matters is interest compared with growth. The whales escape only because the last ones are costly to find; a better ship, or a higher price, weakens that protection.`,
      },
    ],
  },
};
