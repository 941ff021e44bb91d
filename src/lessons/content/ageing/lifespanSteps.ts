import { both, digits, en, pt } from '../../../language/tags';
import { APHIDS } from '../../../models/chance/aphids';
import type { Step } from '../../lesson';
import { APHID, colony, lifespan, steadyState, steadyWith } from './colony';

export const shorten: Step = {
  id: 'shorten',
  title: { pt: 'Encurtar a vida', en: 'A shorter life' },
  draw(pick) {
    const target = pick([9, 8, 10]);
    return {
      say: [
        {
          pt: 'Se a explicação está certa, podes mudar a duração da vida sem tocar nas doenças: basta mexer na última idade fértil. A cada mudança, a colónia volta a evoluir do princípio.',
          en: 'If the explanation is right, you can change the length of life without touching the diseases: just move the last breeding age. After each change, the colony evolves afresh.',
        },
      ],
      scene: {
        ...colony(),
        panels: ['survival'],
        controls: ['RX'],
        ranges: { RX: [7, 14] },
        reading: lifespan,
      },
      question: {
        kind: 'goal',
        prompt: {
          pt: pt`Faz evoluir pulgões cuja vida acaba aos ${target} dias.`,
          en: en`Evolve aphids whose life ends at ${target} days.`,
        },
        miss: (settings) =>
          steadyState(settings).longevity === target ? undefined : lifespan(settings),
        solution: { RX: target },
        hint: {
          pt: 'A partir de que idade é que a seleção deixa de ver?',
          en: 'From what age does selection stop seeing?',
        },
        explanation: [
          {
            pt: 'Aqui, a vida acaba quando acabam as crias. O caso extremo é o salmão do Pacífico, que desova uma só vez e morre pouco depois.',
            en: 'Here, life ends when breeding ends. The extreme case is the Pacific salmon, which spawns just once and dies soon after.',
          },
        ],
      },
      paper: false,
    };
  },
};

const FERTILE = { RX: 40 };
const { longevity, v } = steadyWith(FERTILE);
const LAST_AGES = Array.from({ length: FERTILE.RX - APHID.RM + 1 }, (_, i) => APHID.RM + i);
const NO_FURTHER = {
  pt: 'A vida só acompanha as idades férteis até certo ponto.',
  en: 'Life keeps up with the breeding ages only so far.',
};

export const stretch: Step = {
  id: 'stretch',
  title: { pt: 'Férteis até tarde', en: 'Fertile for longer' },
  say: [
    {
      pt: pt`Agora alonga as idades férteis. As crias começam sempre aos ${APHID.RM} dias, mas a última idade fértil pode ir até aos ${FERTILE.RX}. Para cada valor, deixamos evoluir uma colónia.`,
      en: en`Now lengthen the breeding ages. Breeding always starts at ${APHID.RM} days, but the last breeding age can go up to ${FERTILE.RX}. For each value, we let a colony evolve.`,
    },
  ],
  question: {
    kind: 'sketch',
    prompt: {
      pt: 'Desenha a idade a que a vida acaba em cada colónia.',
      en: 'Draw the age at which life ends in each colony.',
    },
    across: {
      label: { pt: 'última idade fértil, em dias', en: 'last breeding age, in days' },
      range: [APHID.RM, FERTILE.RX],
    },
    up: { label: { pt: 'fim da vida, em dias', en: 'end of life, in days' }, range: [0, 45] },
    truth: {
      name: { pt: 'modelo', en: 'model' },
      points: LAST_AGES.map((RX) => [RX, steadyWith({ RX }).longevity]),
    },
    replies: { rises: NO_FURTHER, 'speeds-up': NO_FURTHER },
    hint: {
      pt: 'Mesmo sem doenças, quantos chegariam aos 30 dias?',
      en: 'Even with no diseases, how many would reach 30 days?',
    },
    explanation: [
      {
        pt: pt`Até aos ${longevity} dias, a vida acaba quando acabam as crias. Daí em diante não se ganha nada: as doenças invadem idades que ainda são férteis, porque lá chegam tão poucos que a seleção mal as vê.`,
        en: en`Up to ${longevity} days, life ends when breeding ends. From there on nothing is gained: diseases invade ages that are still fertile, because so few get there that selection hardly sees them.`,
      },
    ],
  },
};

const daily = +v.toFixed(2);

export const shadow: Step = {
  id: 'shadow',
  title: { pt: 'Dez mil recém-nascidos', en: 'Ten thousand newborns' },
  draw(pick) {
    const age = pick([15, 12, 10]);
    const answer = 10_000 * daily ** age;
    return {
      change: {
        pt: pt`Ficamos com a colónia que pode ter crias até aos ${FERTILE.RX} dias.`,
        en: en`We keep the colony that can breed until ${FERTILE.RX} days.`,
      },
      say: [
        {
          pt: pt`Por falta de espaço, só ${100 * daily}% dos pulgões passam de cada dia para o seguinte, mesmo os saudáveis.`,
          en: en`For lack of room, only ${100 * daily}% of the aphids get from each day to the next, even the healthy ones.`,
        },
      ],
      scene: { ...colony(FERTILE), panels: ['survival'] },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`De ${10_000} recém-nascidos saudáveis, quantos chegam aos ${age} dias?`,
          en: en`Of ${10_000} healthy newborns, how many reach ${age} days?`,
        },
        unit: { pt: 'pulgões', en: 'aphids' },
        answer,
        tolerance: 1,
        slips: [
          {
            value: 10_000 * daily,
            why: {
              pt: 'Esses são os que passam o primeiro dia.',
              en: 'That is how many get through the first day.',
            },
          },
        ],
        hint: {
          pt: pt`Cada dia multiplica os sobreviventes por ${daily}.`,
          en: en`Each day multiplies the survivors by ${daily}.`,
        },
        explanation: [
          both`$$10\\,000 \\times ${daily}^{${age}} \\approx ${Math.round(answer)}$$`,
          {
            pt: 'Uma doença nessa idade quase não custa crias, porque quase todos já morreram de outra coisa. A seleção enfraquece com a idade, e a certa altura as mutações chegam mais depressa do que ela as retira.',
            en: 'A disease at that age costs hardly any young, because nearly everyone has already died of something else. Selection weakens with age, and at some point mutations arrive faster than it removes them.',
          },
        ],
      },
      paper: { scene: undefined },
    };
  },
};

const [LONG_LIFE, TOO_LONG] = [25, 28];
const STARTS = Array.from({ length: 20 }, (_, i) => APHID.RM + i);

const LATE_MOTHERS = {
  pt: 'Quando só deixa descendentes quem chega tarde, a seleção mantém limpas todas essas idades. Isto foi feito em laboratório com moscas-da-fruta: criando só a partir de ovos de mães velhas, obtiveram-se moscas que vivem mais.',
  en: 'When only those who last leave descendants, selection keeps all those ages clean. This has been done with fruit flies in the laboratory: breeding only from the eggs of old mothers produced flies that live longer.',
};

export const delay: Step = {
  id: 'delay',
  title: { pt: 'Alongar a vida', en: 'A longer life' },
  say: [
    {
      pt: 'Para a vida se alongar, as idades avançadas têm de contar para a descendência. Ainda não mexeste na primeira idade fértil.',
      en: 'For life to lengthen, the older ages must matter for descendants. You have not yet touched the first breeding age.',
    },
  ],
  scene: {
    ...colony(FERTILE),
    panels: ['map'],
    controls: ['RM'],
    ranges: { RM: [2, 22] },
    reading: lifespan,
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: pt`Faz evoluir pulgões cuja vida acaba entre os ${LONG_LIFE} e os ${TOO_LONG} dias.`,
      en: en`Evolve aphids whose life ends between ${LONG_LIFE} and ${TOO_LONG} days.`,
    },
    miss(settings) {
      const end = steadyState(settings).longevity;
      return end >= LONG_LIFE && end <= TOO_LONG ? undefined : lifespan(settings);
    },
    solution: { RM: STARTS.find((RM) => steadyWith({ ...FERTILE, RM }).longevity >= LONG_LIFE)! },
    hint: {
      pt: 'Uma doença antes da primeira cria nunca é herdada.',
      en: 'A disease that strikes before the first young is never passed on.',
    },
    explanation: [LATE_MOTHERS],
  },
  paper: {
    scene: undefined,
    say: [
      {
        pt: pt`Nesta colónia, as crias começam aos ${APHID.RM} dias. Mudamos uma só regra e deixamo-la evoluir de novo.`,
        en: en`In this colony, breeding starts at ${APHID.RM} days. We change just one rule and let it evolve again.`,
      },
    ],
    question: {
      kind: 'choice',
      prompt: { pt: 'Qual das mudanças alonga a vida?', en: 'Which change makes life longer?' },
      right: { pt: 'Começar as crias aos 15 dias', en: 'Starting to breed at 15 days' },
      wrong: [
        {
          label: { pt: 'Começar as crias logo aos 3 dias', en: 'Starting to breed at just 3 days' },
          why: {
            pt: 'As idades avançadas passam a contar ainda menos.',
            en: 'The older ages then count for even less.',
          },
        },
        {
          label: { pt: 'Ter o dobro das crias por dia', en: 'Having twice the young each day' },
          why: {
            pt: 'Falta mais espaço, e chegam ainda menos a velhos.',
            en: 'Room gets scarcer, and even fewer grow old.',
          },
        },
      ],
      explanation: [LATE_MOTHERS],
    },
  },
};

const cold = APHIDS.find(({ plant, temperature }) => plant === 'wr' && temperature === 15)!;
const WITHIN = {
  pt: 'Aí o modelo fica dentro da barra de erro, ou muito perto.',
  en: 'There the model is inside the error bar, or very close.',
};

export const aphids: Step = {
  id: 'aphids',
  title: { pt: 'E os pulgões a sério?', en: 'And real aphids?' },
  change: {
    pt: 'Agora as idades férteis e as crias por dia são as de pulgões reais.',
    en: 'Now the breeding ages and the young per day are those of real aphids.',
  },
  say: [
    {
      pt: 'Foram criados a quatro temperaturas, na planta que dá o nome ao gráfico. O modelo só conhece a reprodução deles: a duração da vida tem de evoluir sozinha.',
      en: 'They were reared at four temperatures, on the plant named in the plot. The model knows only how they breed: the length of life has to evolve by itself.',
    },
  ],
  scene: { ...colony({ plant: 'wr' }), panels: ['aphid-longevity'] },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'A que temperatura é que o modelo falha claramente?',
      en: 'At which temperature does the model clearly fail?',
    },
    right: both`${cold.temperature} °C`,
    wrong: [20, 25, 30].map((temperature) => ({ label: both`${temperature} °C`, why: WITHIN })),
    hint: {
      pt: 'As barras mostram a incerteza das medições. De qual fica a curva mais longe?',
      en: 'The bars show the uncertainty of the measurements. Which is the curve furthest from?',
    },
    explanation: [
      {
        pt: pt`O modelo acerta na tendência, mas no frio acaba por dar ${steadyWith({ RM: cold.RM, RX: cold.RX, B: cold.B }).longevity} dias, e mediram-se ${digits(cold.longevity[0], 2)}. Esses pulgões vivem bem para lá da última cria, como nós. A acumulação de mutações explica uma parte do envelhecimento, mas não tudo.`,
        en: en`The model gets the trend, but in the cold it settles at ${steadyWith({ RM: cold.RM, RX: cold.RX, B: cold.B }).longevity} days, and ${digits(cold.longevity[0], 2)} were measured. Those aphids live well past their last young, as we do. The build-up of mutations explains part of ageing, but not all of it.`,
      },
    ],
  },
};
