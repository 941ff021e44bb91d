import { digits, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Settings } from '../../../models/fields';
import effort from '../../../models/fisheries/effort';
import { TONNES } from '../../../models/fisheries/stock';
import type { Step } from '../../lesson';
import { endOf, figure, lastingCatch, MOST, SEA } from './sea';
import { tonnes } from './tonnes';

function catchReading({ numbers: { E } }: Settings): Text {
  const caught = tonnes(lastingCatch(E));
  return {
    pt: pt`Captura que dura: ${caught} por ano`,
    en: en`Lasting catch: ${caught} a year`,
  };
}

const FLEET = 0.15;
const settled = endOf(effort, { E: FLEET });

export const balance: Step = {
  id: 'balance',
  title: { pt: 'Chegam os barcos', en: 'The boats arrive' },
  say: [
    {
      pt: 'Uma frota sai todos os anos com o mesmo [[fishing-effort|esforço]], $E$. Apanha $Ex$ por ano: muito quando há muito peixe, pouco quando há pouco. É a reta.',
      en: 'A fleet goes out each year with the same [[fishing-effort|effort]], $E$. It catches $Ex$ a year: a lot when fish are many, little when they are few. That is the straight line.',
    },
  ],
  scene: {
    model: 'harvest-effort',
    values: { E: FLEET, tmax: 20 },
    panels: [figure('Crossing')],
    after: {
      panels: ['rates', 'series'],
      controls: ['x0'],
      playTo: 20,
      reading: () => ({
        pt: 'Experimenta outras populações iniciais.',
        en: 'Try other starting populations.',
      }),
    },
  },
  paper: {
    question: {
      kind: 'number',
      prompt: {
        pt: pt`O mar começa cheio, e $E = ${FLEET}$. Em que população é que a captura iguala o crescimento?`,
        en: en`The sea starts full, and $E = ${FLEET}$. At what population does the catch equal the growth?`,
      },
      label: '$x =$',
      unit: TONNES,
      answer: settled,
      tolerance: 0.5,
      explanation: [
        {
          pt: pt`Com $x > 0$, $F(x) = Ex$ dá $${SEA.r}\\,(1 - x/${SEA.K}) = ${FLEET}$. É aí que a população vai parar: à direita pesca-se mais do que cresce, e à esquerda menos.`,
          en: en`With $x > 0$, $F(x) = Ex$ gives $${SEA.r}\\,(1 - x/${SEA.K}) = ${FLEET}$. That is where the population ends up: to the right more is caught than grows, and to the left less.`,
        },
      ],
    },
  },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'O mar começa cheio. Onde vai parar a população?',
      en: 'The sea starts full. Where does the population end up?',
    },
    right: { pt: 'Onde a reta corta a parábola', en: 'Where the line cuts the parabola' },
    wrong: [
      {
        label: {
          pt: 'Em zero, porque se pesca sem parar',
          en: 'At zero, because the fishing never stops',
        },
        why: {
          pt: 'Perto de zero a parábola está acima da reta: cresce mais do que se pesca.',
          en: 'Near zero the parabola is above the line: more grows than is caught.',
        },
      },
      {
        label: { pt: 'No ponto mais alto da parábola', en: 'At the top of the parabola' },
        why: {
          pt: 'Aí o crescimento é maior do que a captura, e a população volta a subir.',
          en: 'There the growth is larger than the catch, and the population rises again.',
        },
      },
    ],
    hint: {
      pt: 'A população para quando o que entra é igual ao que sai.',
      en: 'The population stops when what comes in equals what goes out.',
    },
    explanation: [
      {
        pt: pt`Com ${tonnes(settled)}, a captura iguala o crescimento. À direita pesca-se mais do que cresce, e à esquerda menos, por isso o [[equilibrium|equilíbrio]] é [[stable|estável]].`,
        en: en`At ${tonnes(settled)} the catch equals the growth. To the right more is caught than grows, and to the left less, so the [[equilibrium|equilibrium]] is [[stable|stable]].`,
      },
    ],
  },
};

export const most: Step = {
  id: 'most',
  title: { pt: 'A maior captura', en: 'The largest catch' },
  change: { pt: 'Agora escolhes tu o esforço.', en: 'Now the effort is yours to choose.' },
  say: [
    {
      pt: 'Mais esforço inclina mais a reta. A captura que dura é a altura do ponto onde ela corta a parábola.',
      en: 'More effort makes the line steeper. The lasting catch is the height of the point where it cuts the parabola.',
    },
  ],
  scene: {
    model: 'harvest-effort',
    values: { E: 0.05 },
    ranges: { E: [0, 0.6] },
    panels: ['rates'],
    controls: ['E'],
    reading: catchReading,
  },
  paper: {
    scene: undefined,
    change: undefined,
    question: {
      kind: 'number',
      prompt: {
        pt: 'Que esforço dá a maior captura, ano após ano?',
        en: 'Which effort gives the largest catch, year after year?',
      },
      label: '$E =$',
      answer: SEA.r / 2,
      tolerance: 0.005,
      explanation: [
        {
          pt: pt`A reta tem de passar pelo vértice: $E = ${MOST}/${SEA.K / 2}$. O mar fica a meio e dá ${tonnes(MOST)} por ano, a captura máxima sustentável.`,
          en: en`The line must pass through the top: $E = ${MOST}/${SEA.K / 2}$. The sea stays half full and gives ${tonnes(MOST)} a year, the maximum sustainable yield.`,
        },
      ],
    },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Encontra o esforço que dá a maior captura, ano após ano.',
      en: 'Find the effort that gives the largest catch, year after year.',
    },
    miss({ numbers: { E } }) {
      if (lastingCatch(E) >= 0.995 * MOST) return undefined;
      return E < SEA.r / 2
        ? { pt: 'Com mais barcos ainda se apanha mais.', en: 'More boats would still catch more.' }
        : {
            pt: 'Já são barcos a mais: sobra pouco peixe para se reproduzir.',
            en: 'That is too many boats: too few fish are left to breed.',
          };
    },
    solution: { E: SEA.r / 2 },
    hint: {
      pt: 'Faz a reta passar pelo vértice da parábola.',
      en: 'Make the line pass through the top of the parabola.',
    },
    explanation: [
      {
        pt: pt`Com $E = ${SEA.r / 2}$, a população fica a meio e dá ${tonnes(MOST)} por ano. É a [[msy|captura máxima sustentável]]: nenhuma frota, por maior que seja, tira mais do que isto para sempre.`,
        en: en`At $E = ${SEA.r / 2}$ the population stays at half and gives ${tonnes(MOST)} a year. This is the [[msy|maximum sustainable yield]]: no fleet, however large, can take more than this for ever.`,
      },
    ],
  },
};

export const twin: Step = {
  id: 'overfishing',
  title: { pt: 'Mais barcos', en: 'More boats' },
  draw(pick) {
    const light = pick([0.1, 0.2, 0.05]);
    const heavy = SEA.r - light;
    const caught = lastingCatch(light);
    const [plenty, few] = [light, heavy].map((E) => endOf(effort, { E }));
    return {
      say: [
        {
          pt: pt`Com $E = ${light}$, a frota apanha ${tonnes(caught)} por ano e deixa ${tonnes(plenty)} no mar. Os pescadores querem mais, e compram barcos.`,
          en: en`At $E = ${light}$ the fleet catches ${tonnes(caught)} a year and leaves ${tonnes(plenty)} in the sea. The fishers want more, and buy boats.`,
        },
      ],
      scene: {
        model: 'harvest-effort',
        values: { E: light },
        ranges: { E: [0, 0.6] },
        panels: ['rates'],
        controls: ['E'],
        reading: catchReading,
        after: { show: ['animals'] },
      },
      paper: {
        scene: undefined,
        say: [
          {
            pt: pt`Uma frota pesca com $E = ${light}$. Os pescadores querem mais, e compram barcos. Anos depois, apanham o mesmo que antes.`,
            en: en`A fleet fishes with $E = ${light}$. The fishers want more, and buy boats. Years later, they catch the same as before.`,
          },
        ],
        question: {
          kind: 'number',
          prompt: { pt: 'Qual é o novo esforço?', en: 'What is the new effort?' },
          label: '$E =$',
          answer: heavy,
          tolerance: 0.005,
          explanation: [
            {
              pt: pt`Antes havia ${tonnes(plenty)}. Por simetria, a parábola tem a mesma altura com ${tonnes(few)}, e $E = ${caught}/${few}$. Mais barcos, a mesma captura e menos peixe: é sobrepesca.`,
              en: en`There used to be ${tonnes(plenty)}. By symmetry the parabola is as high at ${tonnes(few)}, and $E = ${caught}/${few}$. More boats, the same catch and fewer fish: this is overfishing.`,
            },
          ],
        },
      },
      question: {
        kind: 'goal',
        prompt: {
          pt: pt`Encontra um esforço muito maior que dê as mesmas ${tonnes(caught)}.`,
          en: en`Find a much larger effort that gives the same ${tonnes(caught)}.`,
        },
        miss({ numbers: { E } }) {
          if (Math.abs(E - heavy) <= 0.012) return undefined;
          return E < heavy
            ? {
                pt: 'Continua: passa para o outro lado do vértice, até à mesma altura.',
                en: 'Keep going: over to the other side of the top, down to the same height.',
              }
            : {
                pt: 'Assim já apanhas menos do que no início.',
                en: 'Now you catch less than you did at first.',
              };
        },
        solution: { E: heavy },
        hint: { pt: 'A parábola é simétrica.', en: 'The parabola is symmetrical.' },
        explanation: [
          {
            pt: pt`Com $E = ${heavy}$ há ${digits(heavy / light, 2)} vezes os barcos, a mesma captura e só ${tonnes(few)} no mar. Isto é [[overfishing|sobrepesca]]. Mesmo assim há aviso: a captura vai descendo, e só chega a zero com $E = ${SEA.r}$.`,
            en: en`At $E = ${heavy}$ there are ${digits(heavy / light, 2)} times the boats, the same catch and only ${tonnes(few)} in the sea. This is [[overfishing|overfishing]]. Still, there is a warning: the catch falls bit by bit, and reaches zero only at $E = ${SEA.r}$.`,
          },
        ],
      },
    };
  },
};
