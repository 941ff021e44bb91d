import { both, digits, en, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import { BIRDS, island, riskOf } from './island';

export const founders: Step = {
  id: 'founders',
  title: { pt: 'Várias famílias', en: 'Several families' },
  draw(pick) {
    const n0 = pick([4, 2, 5, 6]);
    const [each, answer] = [riskOf({ n0: 1 }), riskOf({ n0 })];
    return {
      say: [
        {
          pt: pt`Na primeira espécie, cada família acaba com probabilidade $q = 2/3$, sem depender das outras. Soltas $n_0 = ${n0}$ aves.`,
          en: en`In the first species each family ends with chance $q = 2/3$, whatever the others do. You release $n_0 = ${n0}$ birds.`,
        },
      ],
      scene: { ...island({ n0 }, 20), isHidden: true, panels: ['extinction'] },
      question: {
        kind: 'number',
        prompt: {
          pt: 'Qual é a probabilidade de a ilha acabar vazia? Dá uma fração ou duas casas decimais.',
          en: 'What is the chance that the island ends up empty? Give a fraction or two decimal places.',
        },
        answer,
        tolerance: 0.01,
        slips: [
          {
            value: (1 - each) ** n0,
            why: {
              pt: 'Essa é a probabilidade de todas as famílias vingarem.',
              en: 'That is the chance that every family lasts.',
            },
          },
          {
            value: 1 - answer,
            why: {
              pt: 'Essa é a probabilidade de sobrar pelo menos uma família.',
              en: 'That is the chance that at least one family is left.',
            },
          },
        ],
        hint: {
          pt: 'A ilha só fica vazia se acabarem todas.',
          en: 'The island is empty only if all of them end.',
        },
        explanation: [
          both`$$\\left(\\frac{\\mu}{\\lambda}\\right)^{n_0} = \\left(\\frac23\\right)^{${n0}} \\approx ${digits(answer, 3)}$$`,
          {
            pt: 'Cada ave a mais multiplica o risco por $2/3$. Com 3 aves, dá os 30% do início.',
            en: 'Each extra bird multiplies the risk by $2/3$. With 3 birds, that gives the 30% we began with.',
          },
        ],
      },
    };
  },
};

export const rescue: Step = {
  id: 'rescue',
  title: { pt: 'Salvar a espécie', en: 'Saving the species' },
  draw(pick) {
    const allowed = pick([1, 5, 2]);
    const fewest = Math.ceil(Math.log(allowed / 100) / Math.log(riskOf({ n0: 1 })));
    const prompt = {
      pt: 'Qual é o menor número de aves que tens de soltar?',
      en: 'What is the smallest number of birds that you must release?',
    };
    const explanation = [
      {
        pt: pt`Com ${fewest} aves, $(2/3)^{${fewest}}$ dá ${digits(100 * riskOf({ n0: fewest }), 2)}%. O risco desce exponencialmente: umas poucas aves a mais fazem uma diferença enorme, embora nunca o anulem.`,
        en: en`With ${fewest} birds, $(2/3)^{${fewest}}$ comes to ${digits(100 * riskOf({ n0: fewest }), 2)}%. The risk falls exponentially: a few more birds make an enormous difference, though they never remove it.`,
      },
    ];
    return {
      say: [
        {
          pt: pt`Cada ave criada em cativeiro custa caro, e o parque natural só aceita um risco de extinção abaixo de ${allowed}%.`,
          en: en`Every bird reared in captivity is costly, and the nature reserve will only accept a risk of extinction below ${allowed}%.`,
        },
      ],
      scene: {
        ...island(),
        panels: ['extinction'],
        controls: ['n0'],
        ranges: { n0: [1, 20] },
      },
      question: {
        kind: 'goal',
        prompt,
        miss({ numbers: { n0 } }) {
          const risk = digits(100 * riskOf({ n0 }), 2);
          if (n0 < fewest)
            return { pt: pt`O risco ainda é de ${risk}%.`, en: en`The risk is still ${risk}%.` };
          return n0 > fewest
            ? {
                pt: 'Chega, mas consegues com menos aves.',
                en: 'That will do, but so will fewer birds.',
              }
            : undefined;
        },
        solution: { n0: fewest },
        hint: {
          pt: 'Segue a linha «mais tarde ou mais cedo» enquanto aumentas $n_0$.',
          en: 'Watch the “sooner or later” line as you raise $n_0$.',
        },
        explanation,
      },
      paper: {
        scene: undefined,
        question: {
          kind: 'number',
          prompt,
          unit: { pt: 'aves', en: 'birds' },
          answer: fewest,
          tolerance: 0,
          explanation,
        },
      },
    };
  },
};

const MICE = { lambda: 2, mu: 1.8 };

export const pace: Step = {
  id: 'pace',
  title: { pt: 'Aves e ratinhos', en: 'Birds and mice' },
  change: {
    pt: pt`Outra ilha, com 3 ratinhos: $\\lambda = ${MICE.lambda}$ e $\\mu = ${MICE.mu}$.`,
    en: en`Another island, with 3 mice: $\\lambda = ${MICE.lambda}$ and $\\mu = ${MICE.mu}$.`,
  },
  say: [
    {
      pt: pt`As 3 aves tinham $\\lambda = ${BIRDS.lambda}$ e $\\mu = ${BIRDS.mu}$. A diferença $\\lambda - \\mu$ é a mesma, e por isso a média cresce exatamente da mesma maneira.`,
      en: en`The 3 birds had $\\lambda = ${BIRDS.lambda}$ and $\\mu = ${BIRDS.mu}$. The difference $\\lambda - \\mu$ is the same, so the mean grows in exactly the same way.`,
    },
  ],
  scene: {
    ...island(MICE),
    isHidden: true,
    panels: ['paths', 'extinction'],
    after: { playTo: 10 },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Quem corre maior risco de extinção?',
      en: 'Who runs the greater risk of extinction?',
    },
    options: [
      { pt: 'As aves', en: 'The birds' },
      { pt: 'Os ratinhos', en: 'The mice' },
      { pt: 'O risco é igual', en: 'The risk is the same' },
    ],
    outcome: riskOf(MICE) > riskOf() ? 1 : 0,
    hint: {
      pt: 'Qual das duas moedas é mais equilibrada?',
      en: 'Which of the two coins is closer to fair?',
    },
    explanation: [
      {
        pt: pt`Os ratinhos: ${digits(100 * riskOf(MICE), 2)}%, contra ${digits(100 * riskOf(), 2)}%. A média depende da **diferença** das taxas, mas o risco depende do **quociente**. Um modelo sem acaso não distinguiria as duas espécies.`,
        en: en`The mice: ${digits(100 * riskOf(MICE), 2)}%, against ${digits(100 * riskOf(), 2)}%. The mean depends on the **difference** of the rates, but the risk depends on their **ratio**. A model without chance could not tell the two species apart.`,
      },
    ],
  },
};
