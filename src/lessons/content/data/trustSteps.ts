import type { Numbers } from '../../../engine/formula/tree';
import { digits, en, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import {
  assessed,
  bestFit,
  census,
  curveOf,
  figure,
  millionsIn,
  polynomialThrough,
  START,
  type Study,
  upTo,
} from './census';
import { EARLY, earlyFit, sumReading } from './squareSteps';

const FREE: Study = { law: 'exponential', until: 1940 };
const CROWDED: Study = { law: 'logistic', until: 1940 };
const [freeFit, crowdedFit] = [FREE, CROWDED].map(bestFit);

const counted = millionsIn(2000);
const [bet, boom] = curveOf(EARLY, earlyFit.values, [FREE.until, 2000]);
const excess = bet / millionsIn(FREE.until);
const percent = digits(100 * earlyFit.values.r, 2);
const doubling = Math.round(Math.LN2 / earlyFit.values.r);

export const forecast: Step = {
  id: 'forecast',
  title: { pt: 'Uma aposta no futuro', en: 'A bet on the future' },
  change: {
    pt: 'A curva é agora a de menor soma dos quadrados.',
    en: 'The curve is now the one with the least sum of squares.',
  },
  say: [
    {
      pt: 'Falha cada um dos quatro censos por menos de 5%. Imagina que estás em 1880 e a prolongas por 60 anos.',
      en: 'It misses each of the four censuses by less than 5%. Imagine that it is 1880, and you carry it on for 60 years.',
    },
  ],
  scene: { ...census(EARLY, earlyFit.values), after: { values: upTo(FREE.until) } },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Como se vai sair a previsão, comparada com o censo de 1940?',
      en: 'How will the forecast do against the census of 1940?',
    },
    options: [
      { pt: 'Falha por poucos por cento', en: 'It misses by a few per cent' },
      { pt: 'Dá cerca de um quarto a mais', en: 'It gives about a quarter too many' },
      { pt: 'Dá quase o dobro', en: 'It gives nearly double' },
      { pt: 'Dá mais do triplo', en: 'It gives over three times as many' },
    ],
    isOrdered: true,
    outcome: [1.1, 1.5, 3].filter((bound) => excess > bound).length,
    hint: {
      pt: pt`A ${percent}% ao ano, a população duplica a cada ${doubling} anos.`,
      en: en`At ${percent}% a year, a population doubles every ${doubling} years.`,
    },
    explanation: [
      {
        pt: pt`A curva dá ${digits(bet, 3)} milhões, e contaram-se ${digits(millionsIn(FREE.until), 3)}. Para 2000, daria uns ${100 * Math.round(boom / 100)} milhões! Um bom ajuste só mostra que o modelo serve **onde há dados**. Usá-lo fora daí é [[extrapolation|extrapolar]]: apostar que nada muda.`,
        en: en`The curve gives ${digits(bet, 3)} million, and ${digits(millionsIn(FREE.until), 3)} were counted. For 2000, it would give some ${100 * Math.round(boom / 100)} million! A good fit shows only that the model works **where there are data**. To use it beyond them is to [[extrapolation|extrapolate]]: to bet that nothing changes.`,
      },
    ],
  },
};

export const pattern: Step = {
  id: 'pattern',
  title: { pt: 'Dez censos', en: 'Ten censuses' },
  change: {
    pt: 'Avança para 1940: o ajuste usa agora dez censos.',
    en: 'Move on to 1940: the fit now uses ten censuses.',
  },
  say: [
    {
      pt: pt`Estes são os resíduos da melhor exponencial que parte de ${START} milhões.`,
      en: en`These are the residuals of the best exponential from ${START} million.`,
    },
  ],
  scene: {
    ...census(FREE, freeFit.values),
    ranges: { r: [0.016, 0.026] },
    panels: [figure('Residuals')],
    after: { controls: ['r'], reading: sumReading(FREE) },
  },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'Os resíduos sobem e depois descem, em arco. O que quer isso dizer?',
      en: 'The residuals rise and then fall, in an arch. What does that mean?',
    },
    right: { pt: 'A curva tem a forma errada', en: 'The curve has the wrong shape' },
    wrong: [
      {
        label: { pt: 'O valor de $r$ foi mal escolhido', en: 'The value of $r$ was badly chosen' },
        why: {
          pt: 'Este já é o melhor: com qualquer outro, a soma dos quadrados aumenta.',
          en: 'This one is already the best: with any other, the sum of squares grows.',
        },
      },
      {
        label: {
          pt: 'São erros de contagem, ao acaso',
          en: 'They are chance errors in the counting',
        },
        why: {
          pt: 'Erros ao acaso saltariam para cima e para baixo, sem desenharem nada.',
          en: 'Chance errors would jump up and down, and draw no shape at all.',
        },
      },
    ],
    hint: {
      pt: 'Subir $r$ levanta a curva toda. Daria para acertar no meio e no fim ao mesmo tempo?',
      en: 'Raising $r$ lifts the whole curve. Could that get the middle and the end right at the same time?',
    },
    explanation: [
      {
        pt: 'A população cresceu mais depressa do que a curva ao princípio, e mais devagar no fim. O crescimento abrandou, e a exponencial não sabe abrandar. **Um padrão nos resíduos pede outro modelo.**',
        en: 'The population grew faster than the curve at first, and more slowly at the end. Growth slowed, and an exponential cannot slow. **A pattern in the residuals calls for another model.**',
      },
    ],
  },
};

const GOOD_ENOUGH = 50;
/** Within this many millions of the best curve in 1880, K alone can do the rest. */
const EARLY_SLACK = 1.2;

const in1880 = (values: Numbers): number => curveOf(CROWDED, values, [1880])[0];

export const ceiling: Step = {
  id: 'ceiling',
  title: { pt: 'Um modelo com teto', en: 'A model with a ceiling' },
  say: [
    {
      pt: 'Outro modelo: a curva logística começa como a exponencial, mas abranda até um teto $K$, em milhões.',
      en: 'Another model: the logistic curve starts like the exponential, but slows towards a ceiling $K$, in millions.',
    },
  ],
  scene: {
    ...census(CROWDED, { r: 0.027, K: 150 }),
    ranges: { r: [0.025, 0.04], K: [130, 250] },
    controls: ['r', 'K'],
    reading: sumReading(CROWDED),
    after: { panels: [figure('Counts'), figure('Residuals')] },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: pt`A melhor exponencial tinha uma soma de ${digits(freeFit.sse, 3)}. Baixa-a para menos de ${GOOD_ENOUGH}.`,
      en: en`The best exponential had a sum of ${digits(freeFit.sse, 3)}. Bring it below ${GOOD_ENOUGH}.`,
    },
    miss({ numbers }) {
      const { sse, residuals } = assessed(CROWDED, numbers);
      if (sse < GOOD_ENOUGH) return undefined;
      const early = in1880(crowdedFit.values) - in1880(numbers);
      if (Math.abs(early) > EARLY_SLACK) {
        return early > 0
          ? {
              pt: 'Em 1880 a curva vai baixa: sobe $r$.',
              en: 'In 1880 the curve is low: raise $r$.',
            }
          : {
              pt: 'Em 1880 a curva vai alta: desce $r$.',
              en: 'In 1880 the curve is high: lower $r$.',
            };
      }
      return residuals[0].at(-1)! > 0
        ? {
            pt: 'No fim a curva vai baixa: sobe $K$.',
            en: 'At the end the curve is low: raise $K$.',
          }
        : {
            pt: 'No fim a curva vai alta: desce $K$.',
            en: 'At the end the curve is high: lower $K$.',
          };
    },
    solution: { r: crowdedFit.values.r, K: crowdedFit.values.K },
    hint: {
      pt: 'Acerta os primeiros pontos com $r$ e os últimos com $K$. Depois repete.',
      en: 'Get the first dots right with $r$ and the last ones with $K$. Then go round again.',
    },
    explanation: [
      {
        pt: pt`O computador chega a ${digits(crowdedFit.sse, 2)}, com $r = ${digits(crowdedFit.values.r, 3)}$ e $K = ${digits(crowdedFit.values.K, 3)}$. Os resíduos ficam pequenos, e o arco desaparece. Um parâmetro a mais fez uma diferença enorme.`,
        en: en`The computer gets down to ${digits(crowdedFit.sse, 2)}, with $r = ${digits(crowdedFit.values.r, 3)}$ and $K = ${digits(crowdedFit.values.K, 3)}$. The residuals become small, and the arch is gone. One more parameter made an enormous difference.`,
      },
    ],
  },
  paper: false,
};

const next = {
  counted: millionsIn(1950),
  logistic: curveOf(CROWDED, crowdedFit.values, [1950])[0],
  polynomial: polynomialThrough(CROWDED.until)(1950),
};

export const overfit: Step = {
  id: 'overfit',
  title: { pt: 'Dez parâmetros', en: 'Ten parameters' },
  change: {
    pt: 'A tracejado fica a melhor logística, uma curva de dois parâmetros que abranda até um teto $K$.',
    en: 'The dashed line is the best logistic, a curve with two parameters that slows towards a ceiling $K$.',
  },
  say: [
    {
      pt: 'Este polinómio de grau 9 tem dez parâmetros e passa pelos dez censos: a soma dos quadrados é **zero**.',
      en: 'This polynomial of degree 9 has ten parameters and goes through all ten censuses: its sum of squares is **zero**.',
    },
  ],
  scene: {
    ...census(CROWDED, crowdedFit.values),
    panels: [figure('Polynomial')],
    after: { values: upTo(1960) },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Qual prevê melhor o censo seguinte, o de 1950?',
      en: 'Which is better at forecasting the next census, that of 1950?',
    },
    options: [
      { pt: 'O polinómio, que acerta em todos', en: 'The polynomial, which hits them all' },
      { pt: 'A logística, que é mais simples', en: 'The logistic, which is simpler' },
      { pt: 'Os dois, que são quase iguais', en: 'Both, as they hardly differ' },
    ],
    outcome:
      Math.abs(next.polynomial - next.counted) < Math.abs(next.logistic - next.counted) ? 0 : 1,
    hint: {
      pt: 'Um polinómio destes passaria por quaisquer dez contagens, mesmo inventadas.',
      en: 'Such a polynomial would go through any ten counts, even made-up ones.',
    },
    explanation: [
      {
        pt: pt`Contaram-se ${digits(next.counted, 3)} milhões. A logística dá ${digits(next.logistic, 3)}; o polinómio, ${Math.round(next.polynomial)}, uma população negativa! Decorou os acasos de cada censo: é o [[overfitting|sobreajuste]]. Um modelo testa-se com dados que ainda não viu.`,
        en: en`The count was ${digits(next.counted, 3)} million. The logistic gives ${digits(next.logistic, 3)}; the polynomial, ${Math.round(next.polynomial)}, a negative population! It learnt the accidents of each census by heart: this is [[overfitting|overfitting]]. A model is tested on data that it has not yet seen.`,
      },
    ],
  },
};

const { value: K, standardError: error = NaN } = crowdedFit.estimates.find(
  ({ name }) => name === 'K',
)!;

export const trust: Step = {
  id: 'trust',
  title: { pt: 'A altura do teto', en: 'The height of the ceiling' },
  say: [
    {
      pt: pt`Volta à logística. O computador dá o teto com um [[standard-error|erro-padrão]], que mede quanto a dispersão dos pontos o deixa incerto: $K = ${Math.round(K)} \\pm ${Math.round(error)}$ milhões.`,
      en: en`Back to the logistic. The computer gives the ceiling with a [[standard-error|standard error]], which measures how uncertain the scatter of the dots leaves it: $K = ${Math.round(K)} \\pm ${Math.round(error)}$ million.`,
    },
  ],
  scene: { ...census(CROWDED, crowdedFit.values), after: { values: upTo(2000) } },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Quantas pessoas contou o censo de 2000?',
      en: 'How many people did the census of 2000 count?',
    },
    options: [
      { pt: 'Um pouco abaixo do teto', en: 'A little below the ceiling' },
      { pt: 'Até dois erros-padrão acima do teto', en: 'Up to two standard errors above it' },
      { pt: 'Muito acima do teto', en: 'Far above the ceiling' },
    ],
    isOrdered: true,
    outcome: counted < K ? 0 : counted < K + 2 * error ? 1 : 2,
    hint: {
      pt: 'O que sabiam os censos até 1940 sobre o que veio depois da guerra?',
      en: 'What did the censuses up to 1940 know of what came after the war?',
    },
    explanation: [
      {
        pt: pt`Foram ${digits(counted, 3)} milhões. Depois da guerra nasceram mais bebés, chegaram mais imigrantes e passou a viver-se mais. O erro-padrão só vale **se o modelo estiver certo**.`,
        en: en`It was ${digits(counted, 3)} million. After the war more babies were born, more immigrants came and people lived longer. A standard error holds only **if the model is right**.`,
      },
    ],
  },
};
