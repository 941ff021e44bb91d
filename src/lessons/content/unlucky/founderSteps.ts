import { deterministic } from '../../../engine/chance/process';
import { both, digits, en, pt } from '../../../language/tags';
import type { Content, Step } from '../../lesson';
import { BIRDS, island, processOf, riskOf } from './island';

export const release: Step = {
  id: 'release',
  title: { pt: 'Três aves numa ilha', en: 'Three birds on an island' },
  say: [
    {
      pt: pt`Soltas 3 fêmeas de uma ave rara numa ilha. Por cada ave, há em média $\\lambda = ${BIRDS.lambda}$ nascimentos e $\\mu = ${BIRDS.mu}$ mortes por ano. Nasce-se mais do que se morre: a conta habitual promete ${digits(deterministic(processOf(), 10), 2)} aves ao fim de dez anos.`,
      en: en`You release 3 females of a rare bird on an island. For each bird there are on average $\\lambda = ${BIRDS.lambda}$ births and $\\mu = ${BIRDS.mu}$ deaths a year. Births beat deaths: the usual calculation promises ${digits(deterministic(processOf(), 10), 2)} birds after ten years.`,
    },
  ],
  scene: { ...island(), isHidden: true, panels: ['paths'], show: ['tools'], after: { playTo: 10 } },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Se fizeres o mesmo em 100 ilhas, quantas acabam sem aves?',
      en: 'If you do the same on 100 islands, how many end up with no birds?',
    },
    options: [
      { pt: 'Nenhuma', en: 'None' },
      { pt: 'Duas ou três', en: 'Two or three' },
      { pt: 'Cerca de trinta', en: 'About thirty' },
      { pt: 'Mais de sessenta', en: 'More than sixty' },
    ],
    isOrdered: true,
    outcome: riskOf() > 0.15 ? 2 : 1,
    hint: {
      pt: 'As taxas são médias. Nada obriga os nascimentos a virem antes das mortes.',
      en: 'The rates are averages. Nothing makes the births come before the deaths.',
    },
    explanation: [
      {
        pt: pt`Cada linha é uma ilha, num [[stochastic|modelo com acaso]]. A tracejado está a conta habitual, que só acerta no [[expected-value|valor médio]]. Mais tarde ou mais cedo, cerca de ${digits(100 * riskOf(), 2)}% das ilhas ficam vazias, sem doença nem predador: só por azar. Vamos ver de onde vem este número.`,
        en: en`Each line is one island, in a [[stochastic|model with chance]]. The dashed line is the usual calculation, which gets only the [[expected-value|mean]] right. Sooner or later about ${digits(100 * riskOf(), 2)}% of the islands end up empty, with no disease or predator: just bad luck. Let us see where that number comes from.`,
      },
    ],
  },
};

export const coin: Step = {
  id: 'coin',
  title: { pt: 'Sobe ou desce?', en: 'Up or down?' },
  draw(pick) {
    const [lambda, mu] = pick([
      [0.9, 0.3],
      [1.3, 0.7],
      [0.4, 0.1],
      [1.4, 0.6],
    ]);
    const answer = mu / (lambda + mu);
    return {
      change: {
        pt: pt`Outra espécie: $\\lambda = ${lambda}$ e $\\mu = ${mu}$.`,
        en: en`Another species: $\\lambda = ${lambda}$ and $\\mu = ${mu}$.`,
      },
      say: [
        {
          pt: 'A população muda uma ave de cada vez, como se lançasse uma moeda viciada: nasce uma ou morre uma, na proporção destas taxas.',
          en: 'The population changes one bird at a time, as if it tossed a weighted coin: one is born or one dies, in proportion to these rates.',
        },
      ],
      scene: {
        model: 'birth-death',
        values: { lambda, mu, tmax: 3, runs: 1 },
        show: ['animals'],
        after: { panels: ['paths'] },
      },
      question: {
        kind: 'number',
        prompt: {
          pt: 'Qual é a probabilidade, entre 0 e 1, de o próximo acontecimento ser uma morte?',
          en: 'What is the chance, from 0 to 1, that the next event is a death?',
        },
        answer,
        tolerance: 0.006,
        slips: [
          {
            value: mu / lambda,
            why: {
              pt: 'Comparaste as mortes com os nascimentos. Compara-as com todos os acontecimentos.',
              en: 'You compared deaths with births. Compare them with all events.',
            },
          },
          {
            value: mu,
            why: {
              pt: 'Essa é a taxa de mortes por ano. Que parte é de todos os acontecimentos?',
              en: 'That is the rate of deaths a year. What fraction is it of all events?',
            },
          },
          {
            value: 1 - answer,
            why: {
              pt: 'Essa é a probabilidade de ser um nascimento.',
              en: 'That is the chance of a birth.',
            },
          },
        ],
        hint: {
          pt: 'Por ave e por ano há $\\lambda + \\mu$ acontecimentos. Que parte são mortes?',
          en: 'There are $\\lambda + \\mu$ events per bird per year. What fraction of them are deaths?',
        },
        explanation: [
          both`$$\\frac{\\mu}{\\lambda + \\mu} = \\frac{${mu}}{${lambda + mu}} = ${answer}$$`,
          {
            pt: 'Com mais aves tudo acontece mais depressa, mas a moeda é a mesma.',
            en: 'With more birds everything happens faster, but the coin stays the same.',
          },
        ],
      },
      paper: { scene: undefined },
    };
  },
};

const death = BIRDS.mu / (BIRDS.lambda + BIRDS.mu);

export const streak: Step = {
  id: 'streak',
  title: { pt: 'Uma maré de azar', en: 'A run of bad luck' },
  draw(pick) {
    const n0 = pick([3, 2, 4]);
    return {
      change: {
        pt: pt`Volta a primeira espécie: $\\lambda = ${BIRDS.lambda}$ e $\\mu = ${BIRDS.mu}$.`,
        en: en`Back to the first species: $\\lambda = ${BIRDS.lambda}$ and $\\mu = ${BIRDS.mu}$.`,
      },
      say: [
        {
          pt: pt`Cada acontecimento é uma morte com probabilidade ${death}, seja o que for que veio antes. A ilha tem ${n0} aves.`,
          en: en`Each event is a death with chance ${death}, whatever came before. The island has ${n0} birds.`,
        },
      ],
      scene: { ...island({ n0 }, 4), panels: ['paths'] },
      question: {
        kind: 'number',
        prompt: {
          pt: 'Qual é a probabilidade de morrerem todas antes de nascer alguma? Dá três casas decimais.',
          en: 'What is the chance that they all die before any is born? Give three decimal places.',
        },
        answer: death ** n0,
        tolerance: 0.001,
        slips: [
          {
            value: death * n0,
            why: {
              pt: 'Somaste as probabilidades. Para acontecerem todas, multiplicam-se.',
              en: 'You added the chances. For all of them to happen, they multiply.',
            },
          },
        ],
        hint: {
          pt: pt`São precisas ${n0} mortes seguidas, e os lançamentos são independentes.`,
          en: en`It takes ${n0} deaths in a row, and the tosses are independent.`,
        },
        explanation: [
          both`$$${death}^{${n0}} = ${death ** n0}$$`,
          {
            pt: pt`É só o caminho mais curto para o zero. Também se pode subir primeiro e cair depois, e todos os caminhos juntos dão ${digits(riskOf({ n0 }), 2)}. São infinitos, mas há um truque para os somar.`,
            en: en`That is only the shortest way to zero. A population can also rise first and fall later, and all the ways together make ${digits(riskOf({ n0 }), 2)}. There are infinitely many, but a trick adds them up.`,
          },
        ],
      },
      paper: { scene: undefined },
    };
  },
};

function family(mu: number): Content {
  const lambda = 1 - mu;
  const answer = riskOf({ lambda, mu, n0: 1 });
  const equation = both`$$q = ${mu} + ${lambda}\\,q^2$$`;
  return {
    change: mu === BIRDS.mu ? undefined : { pt: 'Outra espécie.', en: 'Another species.' },
    say: [
      {
        pt: pt`Com $\\lambda = ${lambda}$ e $\\mu = ${mu}$, seja $q$ a probabilidade de a família de uma ave acabar. Ou a ave morre primeiro (probabilidade ${mu}), ou tem uma cria (${lambda}). Aí há duas famílias, e têm de acabar ambas: ${equation}`,
        en: en`With $\\lambda = ${lambda}$ and $\\mu = ${mu}$, let $q$ be the chance that one bird’s family dies out. Either the bird dies first (chance ${mu}), or it has a chick (${lambda}). Then there are two families, and both must end: ${equation}`,
      },
    ],
    scene: { ...island({ lambda, mu, n0: 1 }, 12), isHidden: true, panels: ['extinction'] },
    question: {
      kind: 'number',
      prompt: {
        pt: 'Qual é a solução menor do que 1? Dá uma fração ou duas casas decimais.',
        en: 'What is the solution below 1? Give a fraction or two decimal places.',
      },
      label: '$q =$',
      answer,
      tolerance: 0.01,
      slips: [
        {
          value: 1,
          why: {
            pt: '1 é sempre solução. Procura a outra.',
            en: '1 is always a solution. Look for the other one.',
          },
        },
        {
          value: mu,
          why: {
            pt: 'Essa é só a probabilidade de morrer sem crias.',
            en: 'That is only the chance of dying with no chicks.',
          },
        },
      ],
      hint: {
        pt: pt`Usa a fórmula resolvente em $${lambda}\\,q^2 - q + ${mu} = 0$.`,
        en: en`Use the quadratic formula on $${lambda}\\,q^2 - q + ${mu} = 0$.`,
      },
      explanation: [
        {
          pt: pt`As soluções são 1 e $q = \\mu/\\lambda \\approx ${digits(answer, 2)}$. Com os anos, o risco sobe de zero até à menor das duas. Sobe sobretudo no princípio: uma família que já cresceu está quase a salvo.`,
          en: en`The solutions are 1 and $q = \\mu/\\lambda \\approx ${digits(answer, 2)}$. Over the years, the risk climbs from zero to the smaller of the two. It climbs mostly at the start: a family that has grown is almost safe.`,
        },
      ],
    },
  };
}

export const line: Step = {
  id: 'line',
  title: { pt: 'Uma só família', en: 'A single family' },
  draw: (pick) => ({
    ...family(pick([BIRDS.mu, 0.2, 0.25, 0.3])),
    // The next exercise prints the usual birds' answer.
    paper: family(pick([0.2, 0.25, 0.3])),
  }),
};
