import { maternityOf } from '../../../engine/cohorts/harvest';
import { massOf, meanAgeAt } from '../../../engine/cohorts/kernel';
import { type Balance, balanceOf, sweep } from '../../../engine/cohorts/recruitment';
import { renew } from '../../../engine/cohorts/renewal';
import { swingOf, valueAt } from '../../../engine/cohorts/series';
import { evenlySpaced } from '../../../engine/numerics/grid';
import { finish } from '../../../engine/numerics/task';
import { digits, en, inUnits, pt } from '../../../language/tags';
import { specAt } from '../../../models/age/declare';
import harvestRecruitment from '../../../models/age/harvestRecruitment';
import type { Changes } from '../../../models/fields';
import type { Scene, Step } from '../../lesson';

const balanceAt = (changes: Changes): Balance => balanceOf(specAt(harvestRecruitment, changes));

const sea = (values: Changes): Scene => ({
  model: 'age-harvest-recruitment',
  values,
  panels: ['births'],
});

const UNFISHED = specAt(harvestRecruitment, { delta: 0 });
const RATES = [0, 0.2] as const;
const CALM = 0.06;
const { changes, bestCatch } = finish(
  sweep({ stock: UNFISHED, parameter: 'delta', range: RATES, points: 21 }),
);
const [calmFrom, goneFrom] = changes.map(({ at }) => at);
const mothersAge = meanAgeAt(maternityOf(UNFISHED), 0) / massOf(maternityOf(UNFISHED));
const { births } = finish(renew({ stock: UNFISHED, tmax: 500, oldest: 1, step: 0.5 }));
const cycle = swingOf(births).period!;
const WATCHED = 150;

const OTHER_FISH = {
  pt: 'Outro peixe, muito mais fértil, que desova por volta dos 20 anos.',
  en: 'Another fish, far more fertile, which breeds at around 20.',
};
const CROWDING = {
  pt: 'A comida não chega para todos: quando nascem crias a mais, morrem quase todas. Ninguém pesca, e o mar é igual todos os anos.',
  en: 'There is not food for all: when too many young are born, nearly all of them die. Nobody fishes, and the sea is the same every year.',
};
const NO_REST = {
  pt: 'Os nascimentos assentariam se a competição os travasse logo.',
  en: 'The births would settle if crowding cut them at once.',
};

export const lateBrake: Step = {
  id: 'late-brake',
  title: { pt: 'Um mar sem barcos', en: 'A sea with no boats' },
  change: OTHER_FISH,
  say: [CROWDING],
  question: {
    kind: 'sketch',
    prompt: {
      pt: pt`Este ano nascem muitas crias. Desenha os nascimentos dos próximos ${WATCHED} anos.`,
      en: en`Many young are born this year. Draw the births of the next ${WATCHED} years.`,
    },
    across: { label: { pt: 'anos', en: 'years' }, range: [0, WATCHED] },
    up: {
      label: { pt: 'nascimentos por ano, em milhões', en: 'births a year, in millions' },
      range: [0, 12],
    },
    truth: {
      name: { pt: 'modelo', en: 'model' },
      points: evenlySpaced([0, WATCHED], WATCHED + 1).map((year) => [year, valueAt(births, year)]),
    },
    replies: {
      flat: NO_REST,
      falls: NO_REST,
      'levels-off': NO_REST,
      dip: {
        pt: 'A recuperação traz outra vez crias a mais, e tudo se repete.',
        en: 'The recovery brings too many young again, and it all repeats.',
      },
    },
    hint: {
      pt: 'Pensa num duche em que a água só muda de temperatura muito depois de rodares a torneira.',
      en: 'Think of a shower whose water changes temperature only long after you turn the tap.',
    },
    explanation: [
      {
        pt: 'Fartura e escassez, sem nenhuma causa exterior. A competição é um travão: mata as crias hoje, mas os nascimentos só caem 20 anos depois, quando elas fazem falta como mães. Com este [[delay|atraso]], um travão tão forte passa sempre do ponto.',
        en: 'Boom and bust, with no outside cause. Crowding is a brake: it kills the young today, but births fall only 20 years later, when they are missed as mothers. With this [[delay|delay]], so strong a brake always overshoots.',
      },
    ],
  },
  // The next exercise's figure is the answer.
  paper: false,
};

const MOTHERS = {
  pt: pt`O gráfico mostra os nascimentos, $B$, em milhões por ano. As mães têm em média ${digits(mothersAge, 2)} anos.`,
  en: en`The plot shows the births, $B$, in millions a year. Mothers are ${digits(mothersAge, 2)} years old on average.`,
};

export const period: Step = {
  id: 'period',
  title: { pt: 'De fartura em fartura', en: 'From boom to boom' },
  say: [MOTHERS],
  scene: sea({ delta: 0, tmax: WATCHED }),
  question: {
    kind: 'number',
    prompt: {
      pt: 'Lê no gráfico: quantos anos vão, mais ou menos, de um pico ao seguinte?',
      en: 'Read the plot: about how many years is it from one peak to the next?',
    },
    unit: { pt: 'anos', en: 'years' },
    answer: cycle,
    tolerance: 6,
    slips: [
      {
        value: mothersAge,
        why: {
          pt: 'Isso é de um pico até ao vale seguinte.',
          en: 'That is from a peak to the next trough.',
        },
      },
    ],
    hint: {
      pt: 'Lê os anos dos dois últimos picos e subtrai.',
      en: 'Read the years of the last two peaks, and subtract.',
    },
    explanation: [
      {
        pt: pt`Cerca de ${Math.round(cycle)} anos: **duas gerações**. Uma geração de fartura dá uma de escassez, e essa dá outra de fartura.`,
        en: en`About ${Math.round(cycle)} years: **two generations**. A generation of plenty gives a lean one, and that gives another of plenty.`,
      },
    ],
  },
  paper: { change: OTHER_FISH, say: [CROWDING, MOTHERS] },
};

export const calm: Step = {
  id: 'calm',
  title: { pt: 'Pescar para acalmar', en: 'Fishing for calm' },
  say: [
    {
      pt: 'Chegam os barcos, e pescam todas as idades à taxa $\\delta$.',
      en: 'The boats arrive, and catch every age at the rate $\\delta$.',
    },
  ],
  scene: { ...sea({ delta: 0 }), controls: ['delta'], ranges: { delta: RATES } },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Acaba com os ciclos sem acabar com os peixes.',
      en: 'Put an end to the cycles without putting an end to the fish.',
    },
    miss: ({ numbers: { delta } }) =>
      ({
        cycling: {
          pt: 'As oscilações ainda não se apagam. Pesca um pouco mais.',
          en: 'The swings do not die away yet. Fish a little harder.',
        },
        extinct: {
          pt: 'Sem ciclos, mas também sem peixes. Pesca menos.',
          en: 'No cycles, but no fish either. Fish less.',
        },
        steady: undefined,
      })[balanceAt({ delta }).fate],
    solution: { delta: CALM },
    hint: {
      pt: 'Sobe $\\delta$ devagar e olha para o lado direito do gráfico.',
      en: 'Raise $\\delta$ slowly and watch the right-hand side of the plot.',
    },
    explanation: [
      {
        pt: pt`Os ciclos acabam em $\\delta \\approx ${digits(calmFrom, 2)}$ e a população em $\\delta \\approx ${digits(goneFrom, 3)}$. Entre os dois valores há um [[equilibrium|equilíbrio]] estável.`,
        en: en`The cycles end at $\\delta \\approx ${digits(calmFrom, 2)}$, and the population at $\\delta \\approx ${digits(goneFrom, 3)}$. Between the two there is a stable [[equilibrium|equilibrium]].`,
      },
    ],
  },
  paper: false,
};

const BRAKE = {
  pt: 'A força do travão, $\\gamma$, mede a competição: com $\\gamma = 3$, se nascerem mais 1% de crias, a fração que sobrevive cai 3%. Acima do limiar há ciclos.',
  en: 'The strength of the brake, $\\gamma$, measures crowding: at $\\gamma = 3$, if 1% more young are born, the fraction that survives falls by 3%. Above the threshold there are cycles.',
};

export const limit: Step = {
  id: 'limit',
  title: { pt: 'Porque acalmou?', en: 'Why did it calm down?' },
  change: {
    pt: pt`Pesca-se com $\\delta = ${CALM}$, em todas as idades, e os ciclos acabaram.`,
    en: en`Every age is fished at $\\delta = ${CALM}$, and the cycles have ended.`,
  },
  say: [BRAKE],
  scene: {
    ...sea({ delta: CALM }),
    panels: ['boundary'],
    ranges: { delta: RATES },
    after: { controls: ['delta'], show: ['handles'] },
  },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'O que fez a pesca para acabar com os ciclos?',
      en: 'What did fishing do to end the cycles?',
    },
    right: { pt: 'Tornou o travão mais fraco', en: 'It made the brake weaker' },
    wrong: [
      {
        label: { pt: 'Fez subir muito o limiar', en: 'It raised the threshold a lot' },
        why: {
          pt: 'Segue a curva do limiar: até desce um pouco.',
          en: 'Follow the curve of the threshold: it even falls a little.',
        },
      },
      {
        label: { pt: 'Tornou o travão mais forte', en: 'It made the brake stronger' },
        why: {
          pt: 'Segue a curva da população: desce quando a pesca aumenta.',
          en: 'Follow the population’s curve: it falls as fishing increases.',
        },
      },
    ],
    hint: {
      pt: 'Qual das duas curvas muda mais quando $\\delta$ aumenta?',
      en: 'Which of the two curves changes more as $\\delta$ rises?',
    },
    explanation: [
      {
        pt: 'Com menos pais há menos crias a competir, e a força do travão passa para baixo do limiar. Mas repara: o limiar também mexe, porque depende das idades dos peixes que desovam.',
        en: 'With fewer parents there are fewer young to compete, and the strength of the brake drops below the threshold. But notice: the threshold moves too, because it depends on the ages of the fish that breed.',
      },
    ],
  },
};

const SHAKY = { profile: 'box', T: 2, k: 20, harvest: 'above', c: 4, a: 10, tmax: 100 };
const [light, heavy] = [0.1, 0.5].map((delta) => balanceAt({ ...SHAKY, delta }));

export const shake: Step = {
  id: 'shake',
  title: { pt: 'Um terceiro peixe', en: 'A third fish' },
  change: {
    pt: pt`Outro peixe, que desova dos ${SHAKY.T} aos ${SHAKY.k} anos.`,
    en: en`Another fish, which breeds from age ${SHAKY.T} to age ${SHAKY.k}.`,
  },
  say: [
    {
      pt: pt`Pesca-se pouco, com $\\delta = ${0.1}$ a partir dos ${SHAKY.c} anos, e os nascimentos estabilizam.`,
      en: en`It is fished lightly, at $\\delta = ${0.1}$ from age ${SHAKY.c} up, and the births settle.`,
    },
  ],
  scene: {
    ...sea({ ...SHAKY, delta: 0.1 }),
    after: { values: { delta: 0.5 }, panels: ['births', 'band'], controls: ['delta'] },
  },
  question: {
    kind: 'predict',
    prompt: { pt: 'E se pescarmos cinco vezes mais?', en: 'What if we fish five times as hard?' },
    options: [
      { pt: 'Fica ainda mais calma', en: 'It gets calmer still' },
      { pt: 'Começa a ter ciclos', en: 'It starts to cycle' },
      { pt: 'Diminui até desaparecer', en: 'It dwindles and dies out' },
    ],
    outcome: ['steady', 'cycling', 'extinct'].indexOf(heavy.fate),
    hint: { pt: 'Que idades vão sobrar para desovar?', en: 'Which ages will be left to breed?' },
    explanation: [
      {
        pt: pt`Os peixes velhos faziam de amortecedor: misturavam anos bons e anos maus. Sem eles, a desova concentra-se em poucas idades. A força do travão, $\\gamma$, desce de ${digits(light.feedback, 2)} para ${digits(heavy.feedback, 2)}, mas o limiar cai mais: de ${digits(light.onset!.feedback, 2)} para ${digits(heavy.onset!.feedback, 2)}.`,
        en: en`The old fish were a cushion: they mixed good years with bad. Without them, breeding is squeezed into a few ages. The strength of the brake, $\\gamma$, falls from ${digits(light.feedback, 2)} to ${digits(heavy.feedback, 2)}, but the threshold falls further: from ${digits(light.onset!.feedback, 2)} to ${digits(heavy.onset!.feedback, 2)}.`,
      },
    ],
  },
};

const NEAR_BEST = 0.95;

const PRUDENCE = {
  pt: pt`O máximo está em $\\delta \\approx ${digits(bestCatch!.at, 2)}$, e aí não há ciclos. Mas a extinção vem logo em ${digits(goneFrom, 3)}. Como ninguém conhece estes números ao certo, é prudente ficar antes do máximo.`,
  en: en`The largest catch is at $\\delta \\approx ${digits(bestCatch!.at, 2)}$, and there are no cycles there. But extinction comes as soon as ${digits(goneFrom, 3)}. As nobody knows these numbers exactly, it is wise to stop short of the peak.`,
};

export const best: Step = {
  id: 'best',
  title: { pt: 'A melhor pescaria', en: 'The best catch' },
  change: {
    pt: 'Volta o peixe que desova aos 20 anos, pescado em todas as idades.',
    en: 'Back to the fish that breeds at 20, caught at every age.',
  },
  say: [
    {
      pt: 'Agora és tu quem gere a pesca, e queres apanhar o máximo, ano após ano.',
      en: 'Now you manage the fishery, and you want the most you can catch, year after year.',
    },
  ],
  scene: {
    ...sea({ delta: 0.04 }),
    controls: ['delta'],
    ranges: { delta: RATES },
    reading({ numbers: { delta } }) {
      const caught = inUnits(1000 * balanceAt({ delta }).catch, 3);
      return {
        pt: pt`Captura: ${caught} peixes por ano`,
        en: en`Catch: ${caught} fish a year`,
      };
    },
    after: { panels: ['catch'] },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Encontra a taxa de pesca que dá a maior captura no equilíbrio.',
      en: 'Find the fishing rate that gives the largest catch at the equilibrium.',
    },
    miss({ numbers: { delta } }) {
      if (balanceAt({ delta }).catch >= NEAR_BEST * bestCatch!.value) return undefined;
      return delta < bestCatch!.at
        ? { pt: 'Ainda podes apanhar mais.', en: 'You can still catch more.' }
        : {
            pt: 'Tanta pesca deixa poucos peixes para apanhar.',
            en: 'So much fishing leaves few fish to catch.',
          };
    },
    solution: { delta: bestCatch!.at },
    hint: {
      pt: 'Sobe $\\delta$ até a captura, por baixo do gráfico, começar a descer.',
      en: 'Raise $\\delta$ until the catch, under the plot, starts to fall.',
    },
    explanation: [PRUDENCE],
  },
  paper: {
    scene: { ...sea({ delta: 0.04 }), ranges: { delta: RATES }, panels: ['catch'] },
    question: {
      kind: 'number',
      prompt: {
        pt: 'Lê no gráfico a taxa de pesca que dá a maior captura.',
        en: 'Read from the plot the fishing rate that gives the largest catch.',
      },
      label: '$\\delta =$',
      answer: bestCatch!.at,
      tolerance: 0.01,
      explanation: [PRUDENCE],
    },
  },
};
