import { maternityOf } from '../../../engine/cohorts/harvest';
import { massOf } from '../../../engine/cohorts/kernel';
import { findRoot } from '../../../engine/numerics/roots';
import { both, digits, en, pt } from '../../../language/tags';
import { specAt } from '../../../models/age/declare';
import harvestLinear from '../../../models/age/harvestLinear';
import type { Changes } from '../../../models/fields';
import type { Content, Scene, Step } from '../../lesson';

const FISH = { profile: 'box', T: 10, k: 30, a: 0.15, mu: 0.05, tmax: 150 };

const youngOf = (changes: Changes): number =>
  massOf(maternityOf(specAt(harvestLinear, { ...FISH, ...changes })));

const lake = (changes: Changes): Scene => ({
  model: 'age-harvest-linear',
  values: { ...FISH, ...changes },
  panels: ['band'],
});

const UNFISHED = youngOf({ delta: 0 });

function lifetime(k: number, a: number): Content {
  const values = { k, a, harvest: 'all', delta: 0 };
  const answer = youngOf(values);
  return {
    say: [
      {
        pt: pt`Um peixe de vida longa desova dos ${FISH.T} aos ${values.k} anos. Descontando já o risco de morrer antes, um recém-nascido pode esperar ${values.a} crias em cada um desses anos.`,
        en: en`A long-lived fish breeds from age ${FISH.T} to age ${values.k}. Allowing for the risk of dying first, a newborn can expect ${values.a} young in each of those years.`,
      },
    ],
    scene: { ...lake(values), isHidden: true },
    question: {
      kind: 'number',
      prompt: {
        pt: 'Sem pesca, quantas crias pode esperar na vida toda?',
        en: 'With no fishing, how many young can it expect in its whole life?',
      },
      answer,
      tolerance: 0.05,
      slips: [
        {
          value: values.a * values.k,
          why: {
            pt: pt`Nos primeiros ${FISH.T} anos ainda não desova.`,
            en: en`For the first ${FISH.T} years it does not breed.`,
          },
        },
      ],
      hint: { pt: 'Durante quantos anos desova?', en: 'For how many years does it breed?' },
      explanation: [
        both`$$${values.a} \\times (${values.k} - ${FISH.T}) = ${answer}$$`,
        {
          pt: 'É a área debaixo do gráfico, e chama-se [[net-reproduction|R₀]]. A população aguenta a pesca enquanto essa área não descer abaixo de 1.',
          en: 'It is the area under the graph, and is called [[net-reproduction|R₀]]. The population can bear fishing as long as that area stays at 1 or more.',
        },
      ],
    },
  };
}

export const area: Step = {
  id: 'area',
  title: { pt: 'As crias de uma vida', en: 'The young of a lifetime' },
  draw(pick) {
    const [k, a] = [pick([30, 25, 40]), pick([0.15, 0.2, 0.1])];
    // The next exercise prints the usual fish's R₀.
    return { ...lifetime(k, a), paper: lifetime(k, a + 0.2) };
  },
};

const NET = { harvest: 'window', n: 5, delta: 0.3 };
const [EARLY, LATE] = [3, 24];
const [afterEarly, afterLate] = [EARLY, LATE].map((c) => youngOf({ ...NET, c }));

export const youngOrOld: Step = {
  id: 'young-or-old',
  title: { pt: 'Novos ou velhos?', en: 'Young or old?' },
  change: {
    pt: pt`Começa a pesca, num peixe que desova dos ${FISH.T} aos ${FISH.k} anos e tinha $R_0 = ${UNFISHED}$.`,
    en: en`Fishing begins, on a fish that breeds from ${FISH.T} to ${FISH.k} and had $R_0 = ${UNFISHED}$.`,
  },
  say: [
    {
      pt: pt`A malha da rede escolhe o tamanho dos peixes, e portanto a idade. Duas redes pescam com a mesma força. Uma apanha peixes dos ${EARLY} aos ${EARLY + NET.n} anos, que ainda não desovam. A outra, dos ${LATE} aos ${LATE + NET.n}, em plena desova.`,
      en: en`The mesh of a net picks the size of the fish, and so their age. Two nets fish equally hard. One takes fish aged ${EARLY} to ${EARLY + NET.n}, which do not breed yet. The other takes those aged ${LATE} to ${LATE + NET.n}, which are breeding.`,
    },
  ],
  scene: {
    ...lake({ ...NET, c: EARLY }),
    isHidden: true,
    controls: ['c', 'n'],
    ranges: { c: [0, 30], n: [1, 15] },
    show: ['handles'],
    reading: () => ({
      pt: 'Arrasta a faixa e vê a área mudar.',
      en: 'Drag the band and watch the area change.',
    }),
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Qual das redes tira mais crias à população?',
      en: 'Which net costs the population more young?',
    },
    options: [
      { pt: 'A dos que ainda não desovam', en: 'The net for those yet to breed' },
      { pt: 'Tiram as duas o mesmo', en: 'They both cost the same' },
      { pt: 'A dos que estão em plena desova', en: 'The net for those now breeding' },
    ],
    outcome: afterEarly < afterLate ? 0 : 2,
    hint: {
      pt: 'Quantas desovas tem cada um ainda pela frente?',
      en: 'How much breeding does each still have ahead of it?',
    },
    explanation: [
      {
        pt: pt`A rede dos novos baixa $R_0$ de ${UNFISHED} para ${digits(afterEarly, 2)}; a outra, só para ${digits(afterLate, 2)}. Um peixe apanhado perde todas as desovas futuras.`,
        en: en`The net for the young lowers $R_0$ from ${UNFISHED} to ${digits(afterEarly, 2)}; the other, only to ${digits(afterLate, 2)}. A fish that is caught loses all its future breeding.`,
      },
    ],
  },
};

export const escape: Step = {
  id: 'escape',
  title: { pt: 'Escapar à rede', en: 'Slipping the net' },
  draw(pick) {
    const values = { harvest: 'window', c: 2, n: pick([4, 5, 3]), delta: pick([0.2, 0.1, 0.3]) };
    const { n, delta } = values;
    const answer = youngOf(values);
    return {
      change: {
        pt: pt`Outra rede, que apanha peixes dos ${values.c} aos ${values.c + n} anos.`,
        en: en`Another net, which takes fish aged ${values.c} to ${values.c + n}.`,
      },
      say: [
        {
          pt: pt`A força da pesca mede-se pela taxa $\\delta$. A fração que escapa a $n$ anos de rede é $e^{-\\delta n}$. Sem pesca, $R_0 = ${UNFISHED}$.`,
          en: en`How hard we fish is measured by the rate $\\delta$. The fraction that escapes $n$ years of the net is $e^{-\\delta n}$. With no fishing, $R_0 = ${UNFISHED}$.`,
        },
      ],
      scene: { ...lake(values), isHidden: true },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Pesca-se com $\\delta = ${delta}$ durante ${n} anos, todos antes da primeira desova. Quanto passa a valer $R_0$? Dá duas casas decimais.`,
          en: en`Fishing at $\\delta = ${delta}$ lasts ${n} years, all before the first breeding. What is $R_0$ now? Give two decimal places.`,
        },
        label: '$R_0 =$',
        answer,
        tolerance: 0.02,
        slips: [
          {
            value: UNFISHED * Math.exp(delta * n),
            why: {
              pt: 'A pesca não pode aumentar as crias. Falta o sinal menos no expoente.',
              en: 'Fishing cannot add to the young. The exponent needs its minus sign.',
            },
          },
          {
            value: UNFISHED * Math.exp(-delta),
            why: {
              pt: pt`Isso é só um ano de rede, e são ${n}.`,
              en: en`That is just one year of the net, and there are ${n}.`,
            },
          },
          {
            value: answer / UNFISHED,
            why: {
              pt: pt`Essa é a fração que escapa. Falta multiplicá-la pelas ${UNFISHED} crias que haveria sem pesca.`,
              en: en`That is the fraction that escapes. Now multiply it by the ${UNFISHED} young there would be with no fishing.`,
            },
          },
        ],
        hint: {
          pt: pt`Só os que escapam desovam: $e^{-${delta * n}} \\approx ${digits(answer / UNFISHED, 3)}$.`,
          en: en`Only those that escape will breed: $e^{-${delta * n}} \\approx ${digits(answer / UNFISHED, 3)}$.`,
        },
        explanation: [
          both`$$R_0 = ${UNFISHED} \\times e^{-${delta} \\times ${n}} \\approx ${digits(answer, 3)}$$`,
          {
            pt: 'O gráfico inteiro encolhe na mesma proporção.',
            en: 'The whole graph shrinks in the same proportion.',
          },
        ],
      },
    };
  },
};

const FLEET = { harvest: 'above', delta: 0.5 };
const youngFrom = (c: number): number => youngOf({ ...FLEET, c });
const LEAST_AGE = findRoot((c) => youngFrom(c) - 1, 0, FISH.k);
const SPARE = 1.3;
/** The least age if no fish outlived it. */
const SHARP_AGE = FISH.T + 1 / FISH.a;

export const minimumAge: Step = {
  id: 'minimum-age',
  title: { pt: 'A idade mínima', en: 'The minimum age' },
  change: {
    pt: pt`Outra frota: $\\delta = ${FLEET.delta}$, e os velhos já não escapam.`,
    en: en`Another fleet: $\\delta = ${FLEET.delta}$, and the old no longer escape.`,
  },
  say: [
    {
      pt: 'Esta frota acaba por apanhar quase todos os peixes a partir da idade $c$. Não podes reduzir a frota, mas podes escolher essa idade.',
      en: 'Sooner or later this fleet catches nearly every fish from age $c$ up. You cannot cut the fleet, but you can choose that age.',
    },
  ],
  scene: {
    ...lake({ ...FLEET, c: 8 }),
    controls: ['c'],
    ranges: { c: [5, 30] },
    show: ['handles'],
    after: { panels: ['band', 'births'] },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Escolhe uma idade mínima tão baixa quanto possível, sem que a população desapareça.',
      en: 'Choose a minimum age as low as you can without the population dying out.',
    },
    miss({ numbers: { c } }) {
      if (youngFrom(c) < 1)
        return {
          pt: 'Cada peixe deixa menos de uma cria: a população desaparece.',
          en: 'Each fish leaves fewer than one offspring: the population dies out.',
        };
      return youngFrom(c) > SPARE
        ? {
            pt: 'A população aguenta, e ainda podes baixar a idade.',
            en: 'The population copes, and you can still lower the age.',
          }
        : undefined;
    },
    solution: { c: Math.ceil(LEAST_AGE) },
    hint: {
      pt: 'Procura a idade em que a área passa por 1.',
      en: 'Look for the age at which the area passes 1.',
    },
    explanation: [
      {
        pt: pt`O limiar fica nos ${digits(LEAST_AGE, 3)} anos. Não chega esperar pela primeira desova, aos ${FISH.T}: cada peixe tem de desovar o bastante para se substituir.`,
        en: en`The threshold is at ${digits(LEAST_AGE, 3)} years. Waiting for the first breeding, at ${FISH.T}, is not enough: each fish must breed long enough to replace itself.`,
      },
    ],
  },
  paper: {
    change: undefined,
    scene: undefined,
    say: [
      {
        pt: pt`Um recém-nascido pode esperar ${FISH.a} crias por ano, a partir dos ${FISH.T} anos. Uma frota enorme apanha todos os peixes assim que chegam à idade $c$.`,
        en: en`A newborn can expect ${FISH.a} young a year, from age ${FISH.T} on. A huge fleet catches every fish as soon as it reaches age $c$.`,
      },
    ],
    question: {
      kind: 'number',
      prompt: {
        pt: 'Qual é a menor idade $c$ que mantém a população? Dá uma casa decimal.',
        en: 'What is the lowest age $c$ that keeps the population going? Give one decimal place.',
      },
      label: '$c =$',
      unit: { pt: 'anos', en: 'years' },
      answer: SHARP_AGE,
      tolerance: 0.05,
      explanation: [
        {
          pt: pt`De $${FISH.a}\\,(c - ${FISH.T}) = 1$ vem $c \\approx ${digits(SHARP_AGE, 3)}$. Não chega esperar pela primeira desova: cada peixe tem de se substituir.`,
          en: en`From $${FISH.a}\\,(c - ${FISH.T}) = 1$ we get $c \\approx ${digits(SHARP_AGE, 3)}$. Waiting for the first breeding is not enough: each fish must replace itself.`,
        },
      ],
    },
  },
};
