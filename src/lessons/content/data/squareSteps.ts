import { sum } from 'd3-array';
import { findRoot } from '../../../engine/numerics/roots';
import { both, digits, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Settings } from '../../../models/fields';
import type { Scene, Step } from '../../lesson';
import {
  assessed,
  bestFit,
  census,
  curveOf,
  figure,
  millionsIn,
  START,
  type Study,
} from './census';

export const EARLY: Study = { law: 'exponential', until: 1880 };
export const earlyFit = bestFit(EARLY);

const residualsAt = (r: number): number[] => assessed(EARLY, { r }).residuals[0];
const toTenths = (value: number): number => Math.round(10 * value) / 10 + 0;

export const sumReading =
  (study: Study) =>
  ({ numbers }: Settings): Text => {
    const total = digits(assessed(study, numbers).sse, 3);
    return { pt: pt`Soma dos quadrados: ${total}`, en: en`Sum of squares: ${total}` };
  };

/** In millions: what the eye lets pass. */
const NEAR = 3;
const SLOW = 0.015;
const [slowIn1880] = curveOf(EARLY, { r: SLOW }, [1880]);

export const curve: Step = {
  id: 'curve',
  title: { pt: 'Quatro censos', en: 'Four censuses' },
  say: [
    {
      pt: pt`Os pontos são os censos dos Estados Unidos, de 1850 a 1880. A curva é um [[model|modelo]]: [[exponential-growth|crescimento exponencial]] a partir de ${START} milhões, com $t$ em anos desde 1850. $$x(t) = ${START}\\,e^{rt}$$`,
      en: en`The dots are the censuses of the United States, from 1850 to 1880. The curve is a [[model|model]]: [[exponential-growth|exponential growth]] from ${START} million, with $t$ in years since 1850. $$x(t) = ${START}\\,e^{rt}$$`,
    },
  ],
  scene: { ...census(EARLY, { r: SLOW }), ranges: { r: [0.01, 0.04] }, controls: ['r'] },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Escolhe $r$ para a curva passar perto dos quatro pontos.',
      en: 'Choose $r$ so that the curve passes close to all four dots.',
    },
    miss({ numbers: { r } }) {
      if (residualsAt(r).every((miss) => Math.abs(miss) <= NEAR)) return undefined;
      return r < earlyFit.values.r
        ? { pt: 'A curva fica abaixo dos censos.', en: 'The curve runs below the censuses.' }
        : { pt: 'A curva fica acima dos censos.', en: 'The curve runs above the censuses.' };
    },
    solution: { r: earlyFit.values.r },
    hint: {
      pt: 'Os traços verticais mostram quanto a curva falha. Encolhe-os.',
      en: 'The upright strokes show how far the curve misses. Shrink them.',
    },
    explanation: [
      {
        pt: pt`Cerca de ${digits(100 * earlyFit.values.r, 2)}% ao ano. Acabaste de [[fit|ajustar]] um modelo: os dados escolheram o [[parameter|parâmetro]]. Mas nenhum $r$ acerta nos quatro pontos, e a olho há vários que servem. Qual é o melhor?`,
        en: en`About ${digits(100 * earlyFit.values.r, 2)}% a year. You have just [[fit|fitted]] a model: the data chose the [[parameter|parameter]]. But no $r$ hits all four dots, and by eye several will do. Which is best?`,
      },
    ],
  },
  paper: {
    scene: census(EARLY, { r: SLOW }),
    question: {
      kind: 'number',
      prompt: {
        pt: pt`A curva tem $r = ${SLOW}$. Quanto dá para 1880? Dá uma casa decimal.`,
        en: en`The curve has $r = ${SLOW}$. What does it give for 1880? Give one decimal place.`,
      },
      unit: { pt: 'milhões', en: 'million' },
      answer: slowIn1880,
      tolerance: 0.1,
      explanation: [
        {
          pt: pt`$${START}\\,e^{${SLOW} \\times 30} \\approx ${digits(slowIn1880, 3)}$, muito abaixo dos ${digits(millionsIn(1880), 3)} milhões contados: este $r$ é pequeno demais.`,
          en: en`$${START}\\,e^{${SLOW} \\times 30} \\approx ${digits(slowIn1880, 3)}$, far below the ${digits(millionsIn(1880), 3)} million counted: this $r$ is too small.`,
        },
      ],
    },
  },
};

export const residual: Step = {
  id: 'residual',
  title: { pt: 'Por quanto falha?', en: 'How far off?' },
  draw(pick) {
    const r = pick([0.03, 0.02, 0.031, 0.017]);
    const year = pick([1880, 1870]);
    const counted = toTenths(millionsIn(year));
    const modelled = toTenths(curveOf(EARLY, { r }, [year])[0]);
    const answer = counted - modelled;
    return {
      say: [
        {
          pt: 'Para comparar curvas é preciso medir as falhas. O [[residual|resíduo]] de um ponto é o valor **observado menos o do modelo**.',
          en: 'To compare curves you have to measure their misses. The [[residual|residual]] of a dot is the **observed value minus the model’s**.',
        },
      ],
      scene: {
        ...census(EARLY, { r }),
        after: { panels: [figure('Counts'), figure('Residuals')] },
      },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Em ${`${year}`} contaram-se ${counted} milhões. Com $r = ${r}$, o modelo dá ${modelled}. Qual é o resíduo?`,
          en: en`In ${`${year}`} the count was ${counted} million. With $r = ${r}$, the model gives ${modelled}. What is the residual?`,
        },
        unit: { pt: 'milhões', en: 'million' },
        answer,
        tolerance: 0.05,
        slips: [
          {
            value: -answer,
            why: {
              pt: 'Trocaste a ordem: primeiro o observado, depois o modelo.',
              en: 'You have the order reversed: first the observed value, then the model’s.',
            },
          },
        ],
        hint: {
          pt: 'Um ponto abaixo da curva tem resíduo negativo.',
          en: 'A dot below the curve has a negative residual.',
        },
        explanation: [
          both`$$${counted} - ${modelled} = ${answer}$$`,
          {
            pt: 'Um gráfico só com os resíduos é como uma lupa: estica a curva sobre o zero e mostra apenas as falhas.',
            en: 'A plot of the residuals alone is like a magnifying glass: it pulls the curve straight along zero and shows just the misses.',
          },
        ],
      },
    };
  },
};

const balanced = findRoot((r) => sum(residualsAt(r)), 0.01, 0.05);

export const cancel: Step = {
  id: 'cancel',
  title: { pt: 'Um só número', en: 'A single number' },
  say: [
    {
      pt: pt`Queremos um só número que diga quanto a curva falha ao todo. Com $r = ${digits(balanced, 4)}$, os quatro resíduos somam zero.`,
      en: en`We want a single number that says how far off the curve is in all. With $r = ${digits(balanced, 4)}$, the four residuals add up to zero.`,
    },
  ],
  scene: {
    ...census(EARLY, { r: balanced }),
    isHidden: true,
    panels: [figure('Counts'), figure('Residuals')],
  },
  question: {
    kind: 'choice',
    prompt: { pt: 'O que podes concluir?', en: 'What can you conclude?' },
    right: {
      pt: 'Que as falhas se compensam entre si',
      en: 'That the misses make up for each other',
    },
    wrong: [
      {
        label: {
          pt: 'Que a curva passa por todos os pontos',
          en: 'That the curve goes through every dot',
        },
        why: {
          pt: 'Não passa: em 1860 falha por mais de um milhão de pessoas.',
          en: 'It does not: in 1860 it misses by over a million people.',
        },
      },
      {
        label: {
          pt: 'Que todas as falhas têm de ser pequenas',
          en: 'That every miss has to be small',
        },
        why: {
          pt: 'Resíduos de $+100$ e $-100$ também somam zero.',
          en: 'Residuals of $+100$ and $-100$ also add up to zero.',
        },
      },
    ],
    hint: {
      pt: 'Inventa dois resíduos enormes cuja soma seja zero.',
      en: 'Make up two huge residuals whose sum is zero.',
    },
    explanation: [
      {
        pt: 'Os sinais cancelam-se, e uma curva péssima pode ter soma zero. Por isso **eleva-se cada resíduo ao quadrado** antes de somar: assim nenhuma falha apaga outra.',
        en: 'The signs cancel, and a dreadful curve can have a sum of zero. So we **square each residual** before adding: then no miss can wipe out another.',
      },
    ],
  },
};

export const squares: Step = {
  id: 'squares',
  title: { pt: 'A soma dos quadrados', en: 'The sum of squares' },
  draw(pick) {
    const r = pick([0.027, 0.028, 0.024, 0.023]);
    const misses = residualsAt(r).map(toTenths);
    const answer = sum(misses, (miss) => miss ** 2);
    const [a, b, c, d] = misses;
    const listed = both`$$${a} \\qquad {${b}} \\qquad {${c}} \\qquad {${d}}$$`;
    return {
      say: [
        {
          pt: pt`Com $r = ${r}$, os resíduos, em milhões, são: ${listed}`,
          en: en`With $r = ${r}$, the residuals, in millions, are: ${listed}`,
        },
      ],
      scene: { ...census(EARLY, { r }), panels: [figure('Residuals')] },
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quanto é a soma dos seus quadrados? Dá uma casa decimal.',
          en: 'What is the sum of their squares? Give one decimal place.',
        },
        answer,
        tolerance: 0.1,
        slips: [
          {
            value: sum(misses, Math.abs),
            why: {
              pt: 'Somaste os tamanhos. Falta elevar cada um ao quadrado.',
              en: 'You added their sizes. Square each one first.',
            },
          },
          {
            value: sum(misses) ** 2,
            why: {
              pt: 'Esse é o quadrado da soma. Eleva primeiro cada resíduo, e soma depois.',
              en: 'That is the square of the sum. Square each residual first, then add.',
            },
          },
        ],
        hint: {
          pt: 'O quadrado de um número negativo é positivo: $(-3)^2 = 9$.',
          en: 'The square of a negative number is positive: $(-3)^2 = 9$.',
        },
        explanation: [
          both`$$${a ** 2} + ${b ** 2} + ${c ** 2} + ${d ** 2} = ${answer}$$`,
          {
            pt: 'Repara no peso do maior resíduo: uma falha com o dobro do tamanho conta quatro vezes mais.',
            en: 'See how much the largest residual weighs: a miss twice the size counts four times as much.',
          },
        ],
      },
    };
  },
};

/** How far above the least sum still counts as having found it. */
const SLACK = 1.2;
const VALLEY: Scene = { ...census(EARLY, { r: 0.0285 }), ranges: { r: [0.023, 0.029] } };

const LEAST_SQUARES = {
  pt: pt`O mínimo é ${digits(earlyFit.sse, 3)}, com $r = ${digits(earlyFit.values.r, 3)}$. É o método dos [[least-squares|mínimos quadrados]]. O computador desce o vale até ao fundo, e consegue fazê-lo com muitos parâmetros de uma vez.`,
  en: en`The minimum is ${digits(earlyFit.sse, 3)}, at $r = ${digits(earlyFit.values.r, 3)}$. This is the method of [[least-squares|least squares]]. A computer walks down to the bottom of the valley, and can do it with many parameters at once.`,
};

export const least: Step = {
  id: 'least',
  title: { pt: 'A melhor curva', en: 'The best curve' },
  say: [
    {
      pt: 'Agora «a melhor curva» tem um significado preciso: é a que tem a menor soma dos quadrados.',
      en: 'Now “the best curve” has an exact meaning: it is the one with the smallest sum of squares.',
    },
  ],
  scene: {
    ...VALLEY,
    controls: ['r'],
    reading: sumReading(EARLY),
    after: { panels: [figure('Counts'), figure('Valley')] },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Torna a soma tão pequena quanto conseguires.',
      en: 'Make the sum as small as you can.',
    },
    miss: ({ numbers }) =>
      assessed(EARLY, numbers).sse <= SLACK * earlyFit.sse
        ? undefined
        : {
            pt: 'Ainda dá para baixar. Mexe um pouco para cada lado e vê em qual a soma desce.',
            en: 'It can go lower. Move a little each way and see on which side the sum falls.',
          },
    solution: { r: earlyFit.values.r },
    hint: {
      pt: 'Avança enquanto a soma descer. Quando voltar a subir, passaste o mínimo.',
      en: 'Keep going while the sum falls. When it rises again, you have passed the minimum.',
    },
    explanation: [LEAST_SQUARES],
  },
  paper: {
    scene: { ...VALLEY, panels: [figure('Valley')] },
    question: {
      kind: 'number',
      prompt: {
        pt: 'Lê no gráfico o $r$ da melhor curva.',
        en: 'Read from the plot the $r$ of the best curve.',
      },
      label: '$r =$',
      answer: earlyFit.values.r,
      tolerance: 0.0003,
      explanation: [LEAST_SQUARES],
    },
  },
};
