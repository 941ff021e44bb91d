import { project, spectrumOf, totalOf } from '../../../engine/cohorts/leslie';
import { both, digits, en, pt } from '../../../language/tags';
import type { Scene, Step } from '../../lesson';

const SMALL_FROG = { F: [0, 1.5, 2, 0], P: [0.6, 0.5, 0.3] };
const WAVES = { F: [0, 0, 6], P: [1 / 2, 1 / 3] };
const [NEWBORNS, BREEDERS] = [
  [100, 0, 0, 0],
  [0, 0, 100, 0],
];
const UPSIDE_DOWN = [10, 20, 60, 90];
const { growth, mix } = spectrumOf(SMALL_FROG);

const totalIn = (year: number, start: number[]): number =>
  totalOf(project(SMALL_FROG, start, year)[year]);

/** The stable shape stays out of the picture until the student has guessed at it. */
const pond = (n0: number[], steps: number, mix = '0'): Scene => ({
  model: 'leslie',
  values: { ...SMALL_FROG, n0, steps, mix },
  adapt: { animals: { drawn: ['frog'], heads: 1 } },
  panels: ['pyramid'],
});

const [fromYoung, fromBreeders] = [NEWBORNS, BREEDERS].map((start) => totalIn(1, start));

export const hundred: Step = {
  id: 'hundred',
  title: { pt: 'Dois charcos', en: 'Two ponds' },
  say: [
    {
      pt: 'Nesta espécie de rã contamos só as fêmeas que já saíram da água. Com 1 ano, cada uma tem em média 1,5 filhas; com 2 anos, tem 2. Nas outras idades não tem nenhuma. Todos os anos morrem muitas.',
      en: 'In this kind of frog we count only the females that have left the water. At age 1, each has 1.5 daughters on average; at age 2, she has 2. At other ages she has none. Many die every year.',
    },
  ],
  scene: { ...pond(BREEDERS, 1), isHidden: true, show: ['animals'] },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Um charco tem 100 rãs de idade 0. Outro tem 100 rãs de 2 anos. Qual terá mais daqui a um ano?',
      en: 'One pond has 100 frogs aged 0. Another has 100 frogs aged 2. Which will have more in a year?',
    },
    options: [
      { pt: 'O das rãs mais novas', en: 'The pond of the younger frogs' },
      { pt: 'Ficam os dois com as mesmas', en: 'Both will have the same number' },
      { pt: 'O das rãs mais velhas', en: 'The pond of the older frogs' },
    ],
    outcome: fromBreeders > fromYoung ? 2 : 0,
    hint: {
      pt: 'Quem é que vai ter filhas já este ano?',
      en: 'Who will have daughters this very year?',
    },
    explanation: [
      {
        pt: pt`No charco das novas sobrevivem ${fromYoung} e não nasce nenhuma. O das velhas, na figura, fica com ${fromBreeders}, quase todas filhas. O total não chega para prever o futuro: é preciso a [[age-pyramid|pirâmide das idades]], com um andar para cada idade.`,
        en: en`In the younger frogs’ pond, ${fromYoung} survive and none is born. The other, in the figure, ends up with ${fromBreeders}, most of them daughters. The total is not enough to tell the future: you need the [[age-pyramid|age pyramid]], with one floor for each age.`,
      },
    ],
  },
};

export const groundFloor: Step = {
  id: 'ground-floor',
  title: { pt: 'Quem entra no rés do chão?', en: 'Who joins the ground floor?' },
  draw(pick) {
    const start = [pick([100, 80, 120]), pick([40, 60, 20]), pick([30, 10, 50]), 10];
    const [, next] = project(SMALL_FROG, start, 1);
    return {
      change: {
        pt: 'Outro charco, com rãs de todas as idades.',
        en: 'Another pond, with frogs of every age.',
      },
      say: [
        {
          pt: 'Em cada ano, as sobreviventes sobem um andar e as filhas entram por baixo. Cada fêmea de 1 ano tem 1,5 filhas e cada uma de 2 anos tem 2. As outras não têm.',
          en: 'Each year the survivors move up one floor and the daughters come in at the bottom. Each female aged 1 has 1.5 daughters, and each aged 2 has 2. The others have none.',
        },
      ],
      scene: { ...pond(start, 0), after: { values: { steps: 1 } } },
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quantas fêmeas de idade 0 haverá no próximo ano?',
          en: 'How many females aged 0 will there be next year?',
        },
        answer: next[0],
        tolerance: 0.5,
        slips: [
          {
            value: start[1] + start[2],
            why: {
              pt: 'Essas são as mães. Quantas filhas tem cada uma?',
              en: 'Those are the mothers. How many daughters does each have?',
            },
          },
          {
            value: next[0] + start[0],
            why: {
              pt: 'As que agora têm idade 0 não ficam lá: sobem um andar ou morrem.',
              en: 'Those aged 0 now do not stay there: they move up a floor or die.',
            },
          },
        ],
        hint: {
          pt: pt`Lê os andares 1 e 2 à direita da pirâmide: ${start[1]} e ${start[2]} mães.`,
          en: en`Read floors 1 and 2 to the right of the pyramid: ${start[1]} and ${start[2]} mothers.`,
        },
        explanation: [
          both`$$${SMALL_FROG.F[1]} \\times ${start[1]} + ${SMALL_FROG.F[2]} \\times ${start[2]} = ${next[0]}$$`,
          {
            pt: pt`Entretanto, 60% das ${start[0]} mais novas sobreviveram: são as ${next[1]} do andar 1. Repetindo estas contas, obténs a pirâmide de qualquer ano.`,
            en: en`Meanwhile 60% of the ${start[0]} youngest have survived: they are the ${next[1]} on floor 1. Repeat this working, and you have the pyramid of any year.`,
          },
        ],
      },
    };
  },
};

export const forget: Step = {
  id: 'forget',
  title: { pt: 'Uma pirâmide ao contrário', en: 'A pyramid upside down' },
  say: [
    {
      pt: 'Esta população começa de pernas para o ar, com muitas velhas e poucas novas. As regras são as mesmas.',
      en: 'This population starts on its head, with many old and few young. The rules are the same.',
    },
  ],
  scene: {
    ...pond(UPSIDE_DOWN, 0),
    after: { values: { steps: 20, mix: '1' }, playTo: 20, controls: ['steps'] },
  },
  question: {
    kind: 'predict',
    prompt: { pt: 'Que forma terá daqui a 20 anos?', en: 'What shape will it have in 20 years?' },
    options: [
      {
        pt: 'Continua ao contrário, com mais velhas',
        en: 'Still upside down, with more old than young',
      },
      {
        pt: 'Nunca para de mudar, de ano para ano',
        en: 'It never stops changing from year to year',
      },
      { pt: 'Uma forma fixa, seja qual for o início', en: 'A fixed shape, whatever the start' },
    ],
    outcome: 2,
    hint: {
      pt: 'Daqui a quatro anos já não resta nenhuma destas fêmeas.',
      en: 'In four years none of these females will be left.',
    },
    explanation: [
      {
        pt: pt`A pirâmide esquece como começou e encaixa no tracejado, a [[stable-age-mix|forma estável]], com ${Math.round(100 * mix[0])}% no rés do chão. Essa forma depende só das filhas e da sobrevivência em cada idade.`,
        en: en`The pyramid forgets how it began and fits the dashed line, the [[stable-age-mix|stable shape]], with ${Math.round(100 * mix[0])}% on the ground floor. That shape depends only on the daughters and the survival at each age.`,
      },
    ],
  },
  // The next exercise begins with the answer.
  paper: false,
};

export const factor: Step = {
  id: 'factor',
  title: { pt: 'Forma fixa, tamanho não', en: 'Fixed in shape, not in size' },
  draw(pick) {
    const year = pick([20, 18, 24, 27]);
    const [before, after] = [year, year + 1].map((at) => Math.round(totalIn(at, UPSIDE_DOWN)));
    return {
      say: [
        {
          pt: 'É o mesmo charco. Muda o ano e repara: a forma já não se mexe, mas o total, escrito por baixo, continua a subir.',
          en: 'It is the same pond. Change the year and look: the shape no longer moves, but the total, written underneath, keeps rising.',
        },
      ],
      scene: { ...pond(UPSIDE_DOWN, year, '1'), controls: ['steps'], ranges: { steps: [15, 30] } },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Por quanto é multiplicado o total do ano ${year} para o ano ${year + 1}? Dá duas casas decimais.`,
          en: en`By what factor is the total multiplied from year ${year} to year ${year + 1}? Give two decimal places.`,
        },
        answer: growth,
        tolerance: 0.015,
        slips: [
          {
            value: 1 / growth,
            why: {
              pt: 'Dividiste ao contrário: o total aumenta, e o fator é maior do que 1.',
              en: 'You divided the wrong way round: the total rises, so the factor is above 1.',
            },
          },
          {
            value: growth - 1,
            why: {
              pt: 'Esse é só o aumento. O fator conta também as que já havia.',
              en: 'That is only the increase. The factor also counts those already there.',
            },
          },
          {
            value: after - before,
            why: {
              pt: 'Essa é a diferença. Divide um total pelo outro.',
              en: 'That is the difference. Divide one total by the other.',
            },
          },
        ],
        hint: {
          pt: pt`Os totais são ${before} e ${after}.`,
          en: en`The totals are ${before} and ${after}.`,
        },
        explanation: [
          both`$$${after} \\div ${before} \\approx ${digits(growth, 3)}$$`,
          {
            pt: 'Dá o mesmo em qualquer destes anos e em qualquer andar. Com a forma estável, a população é uma progressão geométrica.',
            en: 'It is the same in any of these years and on any floor. Once the shape is stable, the population is a geometric sequence.',
          },
        ],
      },
      paper: {
        say: [
          {
            pt: pt`Com os anos, a pirâmide chega a uma forma estável, seja qual for o início. Mas o total continua a subir: é ${before} no ano ${year} e ${after} no ano ${year + 1}.`,
            en: en`Over the years the pyramid reaches a stable shape, whatever the start. But the total keeps rising: it is ${before} in year ${year} and ${after} in year ${year + 1}.`,
          },
        ],
        scene: undefined,
      },
    };
  },
};

export const waves: Step = {
  id: 'waves',
  title: { pt: 'Uma pirâmide inquieta', en: 'A restless pyramid' },
  change: { pt: 'Outra espécie, com outras regras.', en: 'Another species, with other rules.' },
  say: [
    {
      pt: 'Metade chega a 1 ano, e um terço dessas chega aos 2. Cada uma tem então 6 filhas, e morre. Avança os anos um a um.',
      en: 'Half reach age 1, and a third of those reach 2. Each then has 6 daughters, and dies. Go through the years one by one.',
    },
  ],
  scene: {
    model: 'leslie',
    values: { ...WAVES, n0: [60, 0, 0], steps: 0, mix: '0' },
    panels: ['pyramid'],
    controls: ['steps'],
    ranges: { steps: [0, 12] },
  },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'Porque é que esta pirâmide nunca fica com uma forma fixa?',
      en: 'Why does this pyramid never settle into one shape?',
    },
    right: { pt: 'As mães têm todas a mesma idade', en: 'The mothers are all the same age' },
    wrong: [
      {
        label: { pt: 'Ainda passaram poucos anos', en: 'Too few years have gone by' },
        why: {
          pt: 'Compara os anos 0, 3, 6 e 9: são exatamente iguais. Esperar não adianta.',
          en: 'Compare years 0, 3, 6 and 9: they are exactly alike. Waiting will not help.',
        },
      },
      {
        label: {
          pt: 'Cada mãe tem muitas filhas de uma vez',
          en: 'Each mother has many daughters at once',
        },
        why: {
          pt: 'Com 3 ou com 12 filhas, continuaria a haver um só andar ocupado de cada vez.',
          en: 'With 3 daughters or with 12, there would still be only one floor in use at a time.',
        },
      },
    ],
    hint: {
      pt: 'Em que anos nascem as filhas das 60 primeiras? E as netas?',
      en: 'In which years are the daughters of the first 60 born? And the granddaughters?',
    },
    explanation: [
      {
        pt: pt`As que nascem juntas, uma [[cohort|coorte]], têm as filhas todas no mesmo ano, e a onda repete-se a cada ${spectrumOf(WAVES).period} anos. Basta haver filhas em duas idades seguidas para a onda se ir espalhando.`,
        en: en`Those born together, a [[cohort|cohort]], have all their daughters in one year, and the wave returns every ${spectrumOf(WAVES).period} years. Daughters at two neighbouring ages are enough to smear it out.`,
      },
    ],
  },
  paper: {
    say: [
      {
        pt: 'Metade chega a 1 ano, e um terço dessas chega aos 2. Cada uma tem então 6 filhas, e morre. Começa com 60 fêmeas de idade 0 e faz as pirâmides dos anos 1 a 4.',
        en: 'Half reach age 1, and a third of those reach 2. Each then has 6 daughters, and dies. Start with 60 females aged 0, and work out the pyramids of years 1 to 4.',
      },
    ],
    scene: undefined,
  },
};
