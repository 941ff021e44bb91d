import { peakOf, risesOf } from '../../../engine/maps/one/response';
import { digits, en, inUnits, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import { breed, brood, curveOf, lake, responseAt, SKETCH_AXES, SPRING } from './lake';

const spring = responseAt();
const count = spring.equilibrium;
const gain = count(0.4) / count(0) - 1;

export const guess: Step = {
  id: 'guess',
  title: { pt: 'Abre a pesca', en: 'The fishing opens' },
  say: [
    {
      pt: pt`Os peixes de um lago reproduzem-se na primavera e são contados logo a seguir: ${inUnits(count(0))}. Agora vai pescar-se a mesma percentagem todos os outonos.`,
      en: en`The fish in a lake breed in spring and are counted straight afterwards: ${inUnits(count(0))}. From now on, the same percentage will be caught every autumn.`,
    },
  ],
  question: {
    kind: 'sketch',
    prompt: {
      pt: 'Para cada percentagem, desenha a contagem que esperas daqui a muitos anos.',
      en: 'For each percentage, draw the count that you expect many years on.',
    },
    ...SKETCH_AXES,
    truth: { name: SPRING, points: curveOf(spring) },
    replies: {
      falls: {
        pt: 'É o que parece óbvio: mais pesca, menos peixes. Mas olha para a metade esquerda.',
        en: 'It seems obvious: more fishing, fewer fish. But look at the left half.',
      },
      flat: {
        pt: 'O lago repõe o que se tira, mas só até certo ponto.',
        en: 'The lake replaces what is taken, but only up to a point.',
      },
    },
    hint: {
      pt: 'Começa pelo mais fácil: e se se pescar tudo? Depois pensa no espaço e na comida dos que escapam.',
      en: 'Start with the easiest: what if all are caught? Then think of the room and food for those that get away.',
    },
    explanation: [
      {
        pt: pt`Neste modelo, com uma [[harvest|captura]] de 40% por ano contam-se **${digits(100 * gain, 2)}% a mais**. É o [[hydra-effect|efeito hidra]]. O nome vem do monstro a quem nasciam duas cabeças por cada uma cortada, tal como o do pequeno animal de água doce que se regenera. Onde está o truque?`,
        en: en`In this model, with a [[harvest|harvest]] of 40% a year the count is **${digits(100 * gain, 2)}% higher**. This is the [[hydra-effect|hydra effect]]. Like the tiny freshwater animal that regrows when cut, it is named after the monster that grew two heads for each one lost. Where is the trick?`,
      },
    ],
  },
  // Every later exercise tells part of this curve.
  paper: false,
};

export const year: Step = {
  id: 'year',
  title: { pt: 'Um ano no lago', en: 'A year in the lake' },
  draw(pick) {
    const [x0, percent] = [pick([1.5, 2, 3]), pick([20, 40, 60])];
    const gamma = percent / 100;
    const parents = (1 - gamma) * x0;
    const answer = breed(parents);
    return {
      say: [
        {
          pt: 'No outono, pesca-se. Na primavera, os $P$ milhares de peixes que sobram no lago reproduzem-se, e dão lugar a $r(P)$ milhares: $$r(P) = \\frac{4P}{1 + P^2}$$',
          en: 'Autumn brings the fishing. In spring, the $P$ thousand fish left in the lake breed, and give way to $r(P)$ thousand: $$r(P) = \\frac{4P}{1 + P^2}$$',
        },
      ],
      scene: { ...brood([parents]), isHidden: true },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Há ${inUnits(x0)} peixes e pescam-se ${percent}%. Quantos milhares há depois da reprodução? Dá duas casas decimais.`,
          en: en`There are ${inUnits(x0)} fish, and ${percent}% are caught. How many thousand are there after breeding? Give two decimal places.`,
        },
        unit: { pt: 'mil', en: 'thousand' },
        answer,
        tolerance: 0.01,
        slips: [
          {
            value: (1 - gamma) * breed(x0),
            why: {
              pt: 'Trocaste a ordem: a pesca vem antes da reprodução.',
              en: 'You swapped the order: fishing comes before breeding.',
            },
          },
          {
            value: breed(x0),
            why: {
              pt: 'Esqueceste a pesca: só se reproduzem os que sobram.',
              en: 'You forgot the fishing: only those that are left breed.',
            },
          },
          {
            value: breed(gamma * x0),
            why: {
              pt: 'Usaste os peixes pescados. $P$ são os que sobram.',
              en: 'You used the fish that were caught. $P$ is those that are left.',
            },
          },
          {
            value: parents,
            why: {
              pt: 'Esses são os que sobram, $P$. Falta a reprodução.',
              en: 'Those are the ones left, $P$. They have still to breed.',
            },
          },
          {
            value: breed(1000 * parents),
            why: {
              pt: pt`Na fórmula, $P$ conta-se em milhares: ${inUnits(parents)} peixes são $P = ${parents}$.`,
              en: en`In the formula, $P$ is in thousands: ${inUnits(parents)} fish are $P = ${parents}$.`,
            },
          },
        ].filter(({ value }) => Math.abs(value - answer) > 0.02),
        hint: {
          pt: pt`Em milhares, sobram ${100 - percent}% de ${x0}. Põe esse valor no lugar de $P$.`,
          en: en`In thousands, that leaves ${100 - percent}% of ${x0}. Put that value in place of $P$.`,
        },
        explanation: [
          {
            pt: pt`Sobram $P = ${parents}$, e $r(${parents}) \\approx ${digits(answer, 3)}$: são ${inUnits(answer)} peixes. Sem pesca, seriam ${inUnits(breed(x0))}.`,
            en: en`That leaves $P = ${parents}$, and $r(${parents}) \\approx ${digits(answer, 3)}$, or ${inUnits(answer)} fish. With no fishing there would be ${inUnits(breed(x0))}.`,
          },
        ],
      },
    };
  },
};

export const why: Step = {
  id: 'why',
  title: { pt: 'De onde vêm os peixes?', en: 'Where do the fish come from?' },
  say: [
    {
      pt: 'Na curva $r(P)$ estão o lago sem pesca, à direita, e o lago com 25% de captura.',
      en: 'On the curve $r(P)$ are the unfished lake, on the right, and the lake with 25% caught.',
    },
  ],
  scene: brood([count(0), 0.75 * count(0.25)]),
  question: {
    kind: 'choice',
    prompt: {
      pt: 'Porque é que pescar faz subir a contagem?',
      en: 'Why does fishing raise the count?',
    },
    right: { pt: 'Sem pesca, havia pais a mais', en: 'Unfished, it had too many parents' },
    wrong: [
      {
        label: {
          pt: 'Menos pais dão sempre mais filhos',
          en: 'Fewer parents always give more young',
        },
        why: {
          pt: 'Sempre? Olha para a curva com menos de 1000 pais.',
          en: 'Always? Look at the curve with fewer than 1000 parents.',
        },
      },
      {
        label: {
          pt: 'A pesca muda a curva da reprodução',
          en: 'Fishing changes the breeding curve',
        },
        why: {
          pt: 'A curva é a mesma com pesca ou sem ela. Só muda o ponto da curva em que o lago está.',
          en: 'The curve is the same with or without fishing. All that changes is where on it the lake stands.',
        },
      },
    ],
    hint: {
      pt: 'O lago sem pesca está antes ou depois do cimo da bossa?',
      en: 'Is the unfished lake before or after the top of the hump?',
    },
    explanation: [
      {
        pt: 'Depois do cimo, os pais estorvam-se tanto que cada um a mais tira mais do que acrescenta: é a [[overcompensation|sobrecompensação]]. A pesca empurra o lago para a esquerda, encosta acima.',
        en: 'Past the top, parents get so much in each other’s way that each extra one takes away more than it adds: this is [[overcompensation|overcompensation]]. Fishing pushes the lake to the left, up the hill.',
      },
    ],
  },
};

export const most: Step = {
  id: 'most',
  title: { pt: 'Bate o recorde', en: 'Beat the record' },
  draw(pick) {
    const a = pick([4, 3, 5]);
    const { equilibrium, limit } = responseAt({ a });
    const peak = peakOf(equilibrium, risesOf(equilibrium, limit), limit)!;
    const record = inUnits(equilibrium(peak));
    const explanation = [
      {
        pt: pt`O máximo, ${record} peixes, vem com uma captura de ${digits(100 * peak, 2)}%. Sobram então 1000 pais: exatamente o cimo da bossa.`,
        en: en`The greatest count, ${record} fish, comes from catching ${digits(100 * peak, 2)}%. That leaves 1000 parents: exactly the top of the hump.`,
      },
    ];
    return {
      say: [
        {
          pt: 'Agora escolhes tu a fração capturada, que nesta lição se chama $\\gamma$. O ponto é a contagem a longo prazo.',
          en: 'Now you choose the fraction caught, which this lesson calls $\\gamma$. The dot is the count in the long run.',
        },
      ],
      change:
        a === 4
          ? undefined
          : {
              pt: pt`Outro lago, com $r(P) = ${a}P/(1 + P^2)$.`,
              en: en`Another lake, with $r(P) = ${a}P/(1 + P^2)$.`,
            },
      scene: {
        ...lake({ a, gamma: 0.1, reveal: 'none' }),
        panels: ['counts'],
        controls: ['gamma'],
        reading: ({ numbers }) => {
          const fish = inUnits(equilibrium(numbers.gamma));
          return { pt: pt`${fish} peixes na primavera`, en: en`${fish} fish in spring` };
        },
        after: { values: { reveal: 'count' } },
      },
      question: {
        kind: 'goal',
        prompt: {
          pt: 'Encontra a fração que torna a contagem máxima.',
          en: 'Find the fraction that makes the count greatest.',
        },
        miss({ numbers: { gamma } }) {
          if (Math.abs(gamma - peak) <= 0.03) return undefined;
          return gamma < peak
            ? {
                pt: 'Pescando mais, a contagem ainda sobe.',
                en: 'With heavier fishing, the count still rises.',
              }
            : {
                pt: 'Passaste o cimo: já sobram pais a menos.',
                en: 'You are past the top: too few parents are left.',
              };
        },
        solution: { gamma: peak },
        hint: {
          pt: 'Sobe $\\gamma$ devagar, até o número parar de crescer.',
          en: 'Raise $\\gamma$ slowly, until the number stops growing.',
        },
        explanation,
      },
      paper: {
        say: [
          {
            pt: pt`O cimo da curva é em $P = 1$: aí, 1000 pais dão ${record} peixes.`,
            en: en`The top of the curve is at $P = 1$: there, 1000 parents give ${record} fish.`,
          },
        ],
        scene: {},
        question: {
          kind: 'number',
          prompt: {
            pt: 'Que percentagem se deve pescar em cada outono para a contagem ficar nesse máximo?',
            en: 'What percentage should be caught each autumn to keep the count at that maximum?',
          },
          unit: '%',
          answer: 100 * peak,
          tolerance: 0.5,
          explanation,
        },
      },
    };
  },
};
