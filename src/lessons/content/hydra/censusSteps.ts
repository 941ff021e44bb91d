import { risesOf } from '../../../engine/maps/one/response';
import { findRoot } from '../../../engine/numerics/roots';
import { both, digits, en, inUnits, pt } from '../../../language/tags';
import type { Changes } from '../../../models/fields';
import type { Step } from '../../lesson';
import { brood, curveOf, lake, responseAt, SKETCH_AXES, SPRING } from './lake';

const spring = responseAt();
const autumn = responseAt({ census: 'after-harvest' });

function everRises(values: Changes): boolean {
  const { equilibrium, limit } = responseAt(values);
  return risesOf(equilibrium, limit).length > 0;
}

const unfished = inUnits(spring.equilibrium(0));

export const later: Step = {
  id: 'autumn',
  title: { pt: 'Uma segunda opinião', en: 'A second opinion' },
  say: [
    {
      pt: 'Uma bióloga desconfia. Vai ao mesmo lago, nos mesmos anos, mas faz a sua [[census|contagem]] no outono, logo depois da pesca.',
      en: 'A biologist has her doubts. She goes to the same lake in the same years, but makes her [[census|count]] in autumn, just after the fishing.',
    },
  ],
  question: {
    kind: 'sketch',
    prompt: { pt: 'Desenha a contagem dela.', en: 'Draw her count.' },
    ...SKETCH_AXES,
    given: { name: SPRING, points: curveOf(spring) },
    truth: { name: { pt: 'no outono', en: 'in autumn' }, points: curveOf(autumn) },
    replies: {
      hump: {
        pt: 'A subida vem da reprodução, e ela conta antes disso: só vê os pais.',
        en: 'The rise comes from breeding, and she counts before that: she sees only the parents.',
      },
    },
    hint: {
      pt: 'Com 50% de captura, que parte dos peixes da primavera encontra ela?',
      en: 'With 50% caught, what part of the spring’s fish does she find?',
    },
    explanation: [
      {
        pt: pt`Para ela não há hidra nenhuma. Sem pesca, as duas contagens dão ${unfished}. Com 50%, a da primavera dá ${inUnits(spring.equilibrium(0.5))} e a do outono ${inUnits(autumn.equilibrium(0.5))}.`,
        en: en`She sees no hydra at all. With no fishing, both counts give ${unfished}. With 50%, the spring count gives ${inUnits(spring.equilibrium(0.5))} and the autumn one ${inUnits(autumn.equilibrium(0.5))}.`,
      },
    ],
  },
  paper: {
    say: [
      {
        pt: pt`Com $r(P) = 4P/(1 + P^2)$ e 65% de captura, a contagem da primavera sobe de ${unfished} para ${inUnits(spring.equilibrium(0.65))}. Uma bióloga faz a sua no outono, logo depois da pesca.`,
        en: en`With $r(P) = 4P/(1 + P^2)$ and 65% caught, the spring count rises from ${unfished} to ${inUnits(spring.equilibrium(0.65))}. A biologist makes hers in autumn, just after the fishing.`,
      },
    ],
    question: {
      kind: 'number',
      prompt: { pt: 'Quantos peixes conta ela?', en: 'How many fish does she count?' },
      answer: 1000 * autumn.equilibrium(0.65),
      tolerance: 1,
      explanation: [
        both`$$${0.35} \\times ${inUnits(spring.equilibrium(0.65))} \\approx ${inUnits(autumn.equilibrium(0.65))}$$`,
      ],
    },
  },
};

export const who: Step = {
  id: 'who',
  title: { pt: 'Quem tem razão?', en: 'Who is right?' },
  say: [
    {
      pt: 'Segue o lago ao longo do ano, com 25% de captura: a pesca faz descer, a reprodução faz subir.',
      en: 'Follow the lake through the year, with 25% caught: fishing takes it down, and breeding takes it up.',
    },
  ],
  scene: {
    ...lake({ gamma: 0.25, reveal: 'both' }),
    ranges: { gamma: [0, 0.5] },
    panels: ['sawtooth'],
    after: { values: { reveal: 'mean' }, controls: ['gamma'] },
  },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'Comparando com o lago sem pesca, como ficam os picos e os vales?',
      en: 'Compared with the unfished lake, where are the peaks and the troughs?',
    },
    right: { pt: 'Picos acima, vales abaixo', en: 'Peaks above, troughs below' },
    wrong: [
      {
        label: { pt: 'Picos e vales, tudo acima', en: 'Peaks and troughs, all above' },
        why: {
          pt: 'Olha para os vales, logo depois da pesca: ficam abaixo da linha pontilhada.',
          en: 'Look at the troughs, just after the fishing: they are below the dotted line.',
        },
      },
      {
        label: { pt: 'Picos e vales, tudo abaixo', en: 'Peaks and troughs, all below' },
        why: {
          pt: 'Olha para os picos, logo depois da reprodução: ficam acima da linha pontilhada.',
          en: 'Look at the peaks, just after breeding: they are above the dotted line.',
        },
      },
    ],
    hint: {
      pt: 'A linha pontilhada é o lago sem pesca.',
      en: 'The dotted line is the unfished lake.',
    },
    explanation: [
      {
        pt: 'As duas contagens estão certas: é uma só população, vista em dois momentos. A primavera vê os picos e o outono os vales, e a pesca afasta-os. Neste lago os vales descem mais, e a média das duas contagens diminui.',
        en: 'Both counts are right: it is one population, seen at two moments. Spring sees the peaks and autumn the troughs, and fishing pulls them apart. In this lake the troughs fall further, and the mean of the two counts goes down.',
      },
    ],
  },
};

/** The heavy harvest at which the spring count is back where it began. */
const even = findRoot((gamma) => spring.equilibrium(gamma) - spring.equilibrium(0), 0.5, 0.74);

export const collapse: Step = {
  id: 'collapse',
  title: { pt: 'Só mais um bocadinho', en: 'Just a little more' },
  say: [
    {
      pt: 'Os pescadores propõem pescar cada vez mais, enquanto a contagem da primavera não descer abaixo da do lago sem pesca.',
      en: 'The fishers propose to catch more and more, so long as the spring count does not drop below the unfished lake’s.',
    },
  ],
  scene: {
    ...lake({ gamma: 0.5, reveal: 'count' }),
    ranges: { gamma: [0.4, 0.8] },
    panels: ['ponds'],
    controls: ['gamma'],
    after: { panels: ['counts'], values: { reveal: 'both' } },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Encontra a maior fração capturada que essa regra permite.',
      en: 'Find the largest fraction caught that this rule allows.',
    },
    miss({ numbers: { gamma } }) {
      if (gamma >= even - 0.012 && gamma <= even + 0.004) return undefined;
      const left = inUnits(spring.equilibrium(gamma));
      return {
        pt: pt`Assim contam-se ${left} peixes na primavera. O limite da regra são ${unfished}.`,
        en: en`That gives ${left} fish in spring. The rule’s limit is ${unfished}.`,
      };
    },
    solution: { gamma: even },
    hint: {
      pt: 'Sobe $\\gamma$ até os dois lagos terem os mesmos peixes.',
      en: 'Raise $\\gamma$ until the two lakes have the same number of fish.',
    },
    explanation: [
      {
        pt: pt`Com cerca de ${digits(100 * even, 2)}%, a primavera ainda parece a de um lago intacto. Mas no outono só restam ${inUnits(autumn.equilibrium(even))} peixes, e a partir de ${100 * spring.limit}% o lago esvazia-se. A contagem da primavera avisa tarde demais.`,
        en: en`At about ${digits(100 * even, 2)}%, spring still looks like that of an untouched lake. But only ${inUnits(autumn.equilibrium(even))} fish are left in autumn, and from ${100 * spring.limit}% on the lake empties. The spring count warns too late.`,
      },
    ],
  },
  // By hand it would repeat the exercise on the record.
  paper: false,
};

export const limit: Step = {
  id: 'limit',
  title: { pt: 'Calcula o limiar', en: 'Work out the threshold' },
  draw(pick) {
    const a = pick([5, 2.5, 8, 10]);
    const answer = 100 * responseAt({ a }).limit;
    return {
      say: [
        {
          pt: pt`Com o primeiro lago quase vazio, $r(P) \\approx 4P$: cada peixe deixava 4 descendentes, e bastava escapar à pesca mais de um em cada 4. Neste, cada peixe deixa ${a}.`,
          en: en`With the first lake nearly empty, $r(P) \\approx 4P$: each fish left 4 offspring, and it was enough for more than one in 4 to escape the fishing. In this one, each fish leaves ${a}.`,
        },
      ],
      change: { pt: 'Outro lago, com outra espécie.', en: 'Another lake, with another species.' },
      scene: {
        ...lake({ a, gamma: answer / 100, reveal: 'both' }),
        isHidden: true,
        panels: ['counts'],
        controls: ['gamma'],
      },
      question: {
        kind: 'number',
        prompt: {
          pt: 'A partir de que percentagem de captura se extingue esta população?',
          en: 'What is the lowest percentage caught each year that wipes this population out?',
        },
        unit: '%',
        answer,
        tolerance: 0.5,
        slips: [
          {
            value: 100 - answer,
            why: {
              pt: 'Essa é a percentagem que tem de escapar. E a que se pesca?',
              en: 'That is the percentage that must escape. And the one that is caught?',
            },
          },
          {
            value: answer / 100,
            why: {
              pt: 'Isso parece a fração. Escreve-a em percentagem.',
              en: 'That looks like the fraction. Write it as a percentage.',
            },
          },
        ],
        hint: {
          pt: pt`Num ano, uma população pequena multiplica-se por $${a}\\,(1 - \\gamma)$. Quando é que isso dá 1?`,
          en: en`In a year, a small population is multiplied by $${a}\\,(1 - \\gamma)$. When is that 1?`,
        },
        explanation: [
          {
            pt: pt`Com uma fração $\\gamma$ capturada, $${a}\\,(1 - \\gamma) = 1$ dá $\\gamma = 1 - 1/${a}$, ou seja, ${answer}%. Daí para cima, nem com o lago todo para si os peixes repõem o que a pesca leva.`,
            en: en`With a fraction $\\gamma$ caught, $${a}\\,(1 - \\gamma) = 1$ gives $\\gamma = 1 - 1/${a}$, that is, ${answer}%. Beyond it, even with the whole lake to themselves, the fish cannot replace what is taken.`,
          },
        ],
      },
    };
  },
};

export const always: Step = {
  id: 'always',
  title: { pt: 'O lago do lado', en: 'The lake next door' },
  change: { pt: 'Mais uma espécie, com outra curva.', en: 'One more species, with another curve.' },
  say: [{ pt: 'Agora $r(P) = 4P/(1 + P)$.', en: 'Now $r(P) = 4P/(1 + P)$.' }],
  scene: {
    ...brood([], { growth: 'beverton-holt', reveal: 'both' }),
    after: { panels: ['counts'], controls: ['gamma'], values: { gamma: 0.4 } },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Alguma pesca faz subir a contagem da primavera?',
      en: 'Does any amount of fishing raise the spring count?',
    },
    options: [
      { pt: 'Sim, uma pesca moderada', en: 'Yes, moderate fishing' },
      { pt: 'Só uma pesca muito leve', en: 'Only very light fishing' },
      { pt: 'Não, nem leve nem forte', en: 'No, light or heavy' },
    ],
    outcome: everRises({ growth: 'beverton-holt' }) ? 0 : 2,
    hint: {
      pt: 'Nesta curva, menos pais podem dar mais filhos?',
      en: 'On this curve, can fewer parents give more young?',
    },
    explanation: [
      {
        pt: 'Neste modelo, sem bossa não há hidra: menos pais dão sempre menos filhos, e as duas contagens descem. Antes de acreditar que pescar ajuda, pergunta que espécie é e quando foi contada.',
        en: 'In this model, no hump means no hydra: fewer parents always give fewer young, and both counts fall. Before you believe that fishing helps, ask which species it is and when it was counted.',
      },
    ],
  },
};
