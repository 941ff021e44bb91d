import { type Demography, demographyOf } from '../../../engine/cohorts/lifeCycle';
import { runLifeCycle } from '../../../engine/cohorts/lifeCycleRun';
import { valueAt } from '../../../engine/cohorts/series';
import { evenlySpaced } from '../../../engine/numerics/grid';
import { finish } from '../../../engine/numerics/task';
import { both, digits, en, pt } from '../../../language/tags';
import { specAt } from '../../../models/age/declare';
import lifeCycle from '../../../models/age/lifeCycle';
import type { Changes } from '../../../models/fields';
import type { Content, Step } from '../../lesson';

const frogAt = (changes?: Changes): Demography => demographyOf(specAt(lifeCycle, changes));

const FROG = specAt(lifeCycle);
const { R0, links: LINKS } = frogAt();
/** The mean length of an adult's life, in years. */
const ADULT_YEARS = LINKS[3] / (FROG.eggs * FROG.fem);
const YOUNG_DAYS = FROG.d1 + FROG.d2;

function onceRound(eggs: number): Content {
  const { links, R0: answer } = frogAt({ eggs });
  const laid = Math.round(links[3]);
  const [hatch, emerge, mature] = links.map((link) => digits(link, 3));
  const percents = links.map((link) => digits(100 * link, 3));
  return {
    change: {
      pt: 'Outra espécie, a _Rana temporaria_. Agora contamos desde o ovo.',
      en: 'Another species, the common frog, _Rana temporaria_. Now we count from the egg.',
    },
    say: [
      {
        pt: pt`Ao longo da vida, uma fêmea põe em média ${laid} ovos que dariam fêmeas. Eclodem ${percents[0]}%. Dos girinos, ${percents[1]}% saem da água. Desses juvenis, ${percents[2]}% chegam a adultos.`,
        en: en`Over her life, a female lays on average ${laid} eggs that would be female. Of these, ${percents[0]}% hatch. Of the tadpoles, ${percents[1]}% leave the water. Of those juveniles, ${percents[2]}% grow up.`,
      },
    ],
    scene: {
      model: 'life-cycle',
      values: { eggs },
      panels: [() => import('./AskedRing')],
      after: { panels: ['ring'] },
    },
    question: {
      kind: 'number',
      prompt: {
        pt: 'Quantas filhas adultas deixa cada fêmea? Arredonda às unidades.',
        en: 'How many adult daughters does each female leave? Round to a whole number.',
      },
      answer,
      tolerance: 0.5,
      slips: [
        {
          value: links[3] * links[2],
          why: {
            pt: 'A última percentagem é só dos que chegaram a juvenis. Usa as três.',
            en: 'The last percentage is only of those that became juveniles. Use all three.',
          },
        },
        {
          value: links.slice(0, 3).reduce((all, link) => all * +(100 * link).toPrecision(3), laid),
          why: {
            pt: pt`Multiplicaste pelas percentagens sem as dividir por 100: ${percents[0]}% é ${hatch}.`,
            en: en`You multiplied by the percentages without dividing them by 100: ${percents[0]}% is ${hatch}.`,
          },
        },
      ],
      hint: {
        pt: 'Cada percentagem aplica-se ao que sobrou da anterior: multiplica tudo.',
        en: 'Each percentage applies to what the one before has left: multiply them all.',
      },
      explanation: [
        both`$$${laid} \\times ${hatch} \\times ${emerge} \\times ${mature} \\approx ${Math.round(answer)}$$`,
        {
          pt: 'Este número chama-se [[net-reproduction|R₀]]. Acima de 1, cada geração é maior do que a anterior.',
          en: 'This number is called [[net-reproduction|R₀]]. Above 1, each generation is larger than the last.',
        },
      ],
    },
  };
}

export const ring: Step = {
  id: 'ring',
  title: { pt: 'Uma volta ao ciclo', en: 'Once round the cycle' },
  draw: (pick) => ({
    ...onceRound(pick([FROG.eggs, 300, 1000, 150])),
    // Later exercises print the usual frog's R₀.
    paper: onceRound(pick([300, 1000, 160])),
  }),
};

const ALL_AGES = {
  pt: 'Com este $R_0$ a população cresce, mas as rãs soltas vão morrendo antes de haver novas adultas.',
  en: 'With this $R_0$ the population does grow, but the released frogs die off before there are new adults.',
};
const WATCHED = 4;
const WAIT = FROG.d3 + YOUNG_DAYS / 365;
const adults = finish(runLifeCycle({ ...FROG, tmax: WATCHED })).totals.at(-1)!;

export const release: Step = {
  id: 'release',
  title: { pt: 'Um charco vazio', en: 'An empty pond' },
  say: [
    {
      pt: pt`Soltamos ${FROG.n0} rãs adultas, com $R_0 \\approx ${digits(R0, 2)}$, num charco vazio. Começam logo a pôr ovos, e todos os anos morrem algumas. Cada cria passa ${YOUNG_DAYS} dias na água e mais ${FROG.d3} anos como juvenil.`,
      en: en`We release ${FROG.n0} adult frogs, with $R_0 \\approx ${digits(R0, 2)}$, into an empty pond. They start laying at once, and some die every year. Each of the young spends ${YOUNG_DAYS} days in the water and ${FROG.d3} more years as a juvenile.`,
    },
  ],
  question: {
    kind: 'sketch',
    prompt: {
      pt: 'Desenha o número de rãs adultas nos primeiros quatro anos.',
      en: 'Draw the number of adult frogs over the first four years.',
    },
    across: { label: { pt: 'anos', en: 'years' }, range: [0, WATCHED] },
    up: { label: { pt: 'rãs adultas', en: 'adult frogs' }, range: [0, 80] },
    truth: {
      name: { pt: 'modelo', en: 'model' },
      points: evenlySpaced([0, WATCHED], 81).map((year) => [year, valueAt(adults, year)]),
    },
    replies: {
      rises: ALL_AGES,
      'speeds-up': ALL_AGES,
      's-curve': ALL_AGES,
      'levels-off': ALL_AGES,
    },
    hint: {
      pt: 'Conta só os adultos. Quem entra nesse grupo, e quem sai?',
      en: 'Count only the adults. Who joins that group, and who leaves it?',
    },
    explanation: [
      {
        pt: pt`Ao fim de três anos restam umas ${Math.round(valueAt(adults, 3))} rãs adultas; um ano depois já são umas ${Math.round(valueAt(adults, WATCHED))}. Quem desistisse ao terceiro ano dava a experiência por falhada.`,
        en: en`After three years about ${Math.round(valueAt(adults, 3))} adults are left; a year later there are about ${Math.round(valueAt(adults, WATCHED))}. Anyone who gave up in the third year would call the experiment a failure.`,
      },
    ],
  },
};

export const dip: Step = {
  id: 'dip',
  title: { pt: 'O charco inteiro', en: 'The whole pond' },
  say: [
    {
      pt: 'É o mesmo charco, agora com todas as fases e durante dez anos. A linha grossa é a dos adultos. A escala sobe em potências de 10.',
      en: 'It is the same pond, now with every stage and over ten years. The thick line is the adults. The scale goes up in powers of 10.',
    },
  ],
  scene: { model: 'life-cycle', values: { tmax: 10 }, panels: ['totals'] },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'Porque é que os adultos diminuem durante os primeiros três anos?',
      en: 'Why do the adults dwindle for the first three years?',
    },
    right: { pt: 'As crias ainda não são adultas', en: 'The young are not adults yet' },
    wrong: [
      {
        label: { pt: 'As rãs soltas põem poucos ovos', en: 'The released frogs lay few eggs' },
        why: {
          pt: 'Olha para a linha dos ovos: há centenas desde o início.',
          en: 'Look at the line of the eggs: there are hundreds from the start.',
        },
      },
      {
        label: {
          pt: 'Os girinos tiram a comida aos pais',
          en: 'The tadpoles eat their parents’ food',
        },
        why: {
          pt: 'Neste modelo nunca falta comida: mais tarde há milhares de rãs e continuam a aumentar.',
          en: 'In this model food never runs short: later there are thousands of frogs, and still they increase.',
        },
      },
    ],
    hint: {
      pt: pt`Uma rã passa ${YOUNG_DAYS} dias na água e mais ${FROG.d3} anos como juvenil.`,
      en: en`A frog spends ${YOUNG_DAYS} days in the water and another ${FROG.d3} years as a juvenile.`,
    },
    explanation: [
      {
        pt: pt`Durante ${digits(WAIT, 2)} anos não chega nenhum adulto novo, e os que há vão morrendo. $R_0$ diz **se** a população cresce; **quão depressa** depende também da espera até à idade adulta.`,
        en: en`For ${digits(WAIT, 2)} years no new adult arrives, and those that are there die off. $R_0$ says **whether** the population grows; **how fast** depends on the wait for adulthood too.`,
      },
    ],
  },
  // Its figure is the answer to the sketch.
  paper: false,
};

const ENOUGH = FROG.eggs / R0;
const FEWER = 140;
const SPARE = 1.2;

const FEWEST = {
  pt: 'Qual é o menor número de ovos por ano que mantém a população?',
  en: 'What is the smallest number of eggs a year that keeps the population going?',
};
const THRESHOLD = {
  pt: pt`O limiar é $R_0 = 1$, com ${Math.ceil(ENOUGH)} ovos por ano. Como $R_0$ é proporcional aos ovos, basta dividir ${FROG.eggs} por ${digits(R0, 2)} e arredondar para cima.`,
  en: en`The threshold is $R_0 = 1$, at ${Math.ceil(ENOUGH)} eggs a year. As $R_0$ is proportional to the eggs, just divide ${FROG.eggs} by ${digits(R0, 2)} and round up.`,
};

export const enough: Step = {
  id: 'enough',
  title: { pt: 'Os ovos à justa', en: 'Just enough eggs' },
  change: {
    pt: pt`Agora cada fêmea põe só ${FEWER} ovos por ano.`,
    en: en`Now each female lays only ${FEWER} eggs a year.`,
  },
  say: [
    {
      pt: pt`Até aqui punha ${FROG.eggs}, como numa população de montanha (o habitual é 1000 a 2000). Metade dá fêmeas, e a vida adulta dura uns ${Math.round(ADULT_YEARS)} anos: daí os ${Math.round(LINKS[3])} de antes.`,
      en: en`So far she laid ${FROG.eggs}, as in one upland population (1000 to 2000 is usual). Half are female, and adult life lasts about ${Math.round(ADULT_YEARS)} years: hence the earlier ${Math.round(LINKS[3])}.`,
    },
  ],
  scene: {
    model: 'life-cycle',
    values: { eggs: FEWER, tmax: 60 },
    panels: ['ring'],
    controls: ['eggs'],
    ranges: { eggs: [0, 150] },
    after: { panels: ['totals'] },
  },
  question: {
    kind: 'goal',
    prompt: FEWEST,
    miss({ numbers: { eggs } }) {
      const daughters = frogAt({ eggs }).R0;
      if (daughters < 1)
        return {
          pt: 'Cada mãe deixa menos de uma filha: o charco vai-se esvaziando.',
          en: 'Each mother leaves less than one daughter: the pond slowly empties.',
        };
      return daughters > SPARE
        ? {
            pt: pt`Ainda sobram ovos: cada mãe deixa ${digits(daughters, 3)} filhas.`,
            en: en`There are still eggs to spare: each mother leaves ${digits(daughters, 3)} daughters.`,
          }
        : undefined;
    },
    solution: { eggs: Math.ceil(ENOUGH) + 1 },
    hint: {
      pt: 'Para a população se manter, quantas filhas tem de deixar cada mãe?',
      en: 'For the population to hold its own, how many daughters must each mother leave?',
    },
    explanation: [THRESHOLD],
  },
  paper: {
    change: undefined,
    scene: undefined,
    say: [
      {
        pt: pt`Com ${FROG.eggs} ovos por ano, cada fêmea deixa $R_0 \\approx ${digits(R0, 2)}$ filhas adultas. Com metade dos ovos, deixaria metade.`,
        en: en`With ${FROG.eggs} eggs a year, each female leaves $R_0 \\approx ${digits(R0, 2)}$ adult daughters. With half the eggs, she would leave half as many.`,
      },
    ],
    question: {
      kind: 'number',
      prompt: FEWEST,
      unit: { pt: 'ovos', en: 'eggs' },
      answer: Math.ceil(ENOUGH),
      tolerance: 0.5,
      explanation: [THRESHOLD],
    },
  },
};

const HARSH_RATE = (Math.log(100) * 365) / YOUNG_DAYS;
const HARSH = { mu1: HARSH_RATE, mu2: HARSH_RATE };
const harsh = frogAt(HARSH);
const escaping = both`$${0.01}^{${YOUNG_DAYS}/365} \\approx ${digits(0.01 ** (YOUNG_DAYS / 365), 2)}$`;

export const small: Step = {
  id: 'small-print',
  title: { pt: '99% de quê?', en: '99% of what?' },
  change: {
    pt: pt`Voltam os ${FROG.eggs} ovos por ano.`,
    en: en`Back to ${FROG.eggs} eggs a year.`,
  },
  say: [
    {
      pt: pt`Um livro diz que morrem 99% dos ovos e girinos. O modelo lê «99% **por ano**»: em ${YOUNG_DAYS} dias na água escapa ${escaping}, um em cada quatro. E se for «99% **até saírem da água**»?`,
      en: en`A book says that 99% of eggs and tadpoles die. The model reads “99% **a year**”: in ${YOUNG_DAYS} days in the water ${escaping} escape, one in four. What if it means “99% **before they leave the water**”?`,
    },
  ],
  scene: { model: 'life-cycle', isHidden: true, panels: ['ring'], after: { values: HARSH } },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Com a segunda leitura, o que acontece à população?',
      en: 'On the second reading, what happens to the population?',
    },
    options: [
      { pt: 'Cresce quase na mesma', en: 'It grows much as before' },
      { pt: 'Cresce, mas muito devagar', en: 'It grows, but very slowly' },
      { pt: 'Diminui até desaparecer', en: 'It dwindles and dies out' },
    ],
    isOrdered: true,
    outcome: harsh.R0 < 1 ? 2 : 1,
    hint: {
      pt: 'Escapava um em 4; agora escapa um em 100.',
      en: 'One in 4 used to escape; now it is one in 100.',
    },
    explanation: [
      {
        pt: pt`$R_0$ cai de ${digits(R0, 2)} para ${digits(harsh.R0, 2)}. A mesma frase dá uma praga ou uma extinção. Perante uma percentagem, pergunta sempre: **em quanto tempo?**`,
        en: en`$R_0$ falls from ${digits(R0, 2)} to ${digits(harsh.R0, 2)}. One sentence gives a plague or an extinction. Faced with a percentage, always ask: **over how long?**`,
      },
    ],
  },
};

const RESCUE = { ...HARSH, mu3: FROG.mu3 - Math.LN2 / FROG.d3 };

export const rescue: Step = {
  id: 'rescue',
  title: { pt: 'Dois planos', en: 'Two plans' },
  change: {
    pt: pt`Neste charco só 1% das crias sai da água, e $R_0 = ${digits(harsh.R0, 2)}$.`,
    en: en`In this pond only 1% of the young leave the water, and $R_0 = ${digits(harsh.R0, 2)}$.`,
  },
  say: [
    {
      pt: 'Para ajudar as rãs só há dinheiro para uma medida. O plano A duplica os milhares de ovos. O plano B duplica a fração dos poucos juvenis que chega a adulto.',
      en: 'To help the frogs there is money for only one measure. Plan A doubles the thousands of eggs. Plan B doubles the fraction of the few juveniles that grow up.',
    },
  ],
  scene: {
    model: 'life-cycle',
    values: HARSH,
    isHidden: true,
    panels: ['ring'],
    after: { values: RESCUE },
  },
  // That R₀ answers the exercise before.
  paper: { change: undefined },
  question: {
    kind: 'choice',
    prompt: { pt: 'Qual dos planos aumenta mais $R_0$?', en: 'Which plan raises $R_0$ more?' },
    right: { pt: 'Os dois planos por igual', en: 'Both plans by the same' },
    wrong: [
      {
        label: { pt: 'O plano A, o dos ovos', en: 'Plan A, for the eggs' },
        why: {
          pt: 'Junta muitos mais animais, mas quase todos morrem. Multiplica à volta do ciclo.',
          en: 'It adds far more animals, but nearly all of them die. Multiply round the cycle.',
        },
      },
      {
        label: { pt: 'O plano B, o dos juvenis', en: 'Plan B, for the juveniles' },
        why: {
          pt: 'Um juvenil vale mais do que um ovo, mas há muito menos juvenis. Multiplica à volta do ciclo.',
          en: 'A juvenile is worth more than an egg, but there are far fewer juveniles. Multiply round the cycle.',
        },
      },
    ],
    hint: {
      pt: '$R_0$ é um produto. O que lhe acontece quando um dos fatores duplica?',
      en: '$R_0$ is a product. What happens to it when one factor doubles?',
    },
    explanation: [
      {
        pt: pt`Duplicar qualquer fator duplica o produto: $R_0$ passa de ${digits(harsh.R0, 2)} a ${digits(frogAt(RESCUE).R0, 2)}, e o charco salva-se. Mas o plano B só tem de proteger uns poucos animais, e por isso pode sair muito mais barato.`,
        en: en`Doubling any factor doubles the product: $R_0$ goes from ${digits(harsh.R0, 2)} to ${digits(frogAt(RESCUE).R0, 2)}, and the pond is saved. But plan B has only a few animals to protect, and so may cost far less.`,
      },
    ],
  },
};
