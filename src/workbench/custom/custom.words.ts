import { TYPED_LIMITS } from '../../engine/formula/typed/fault';
import type { Text } from '../../language/text';
import type { Article } from '../../models/model';

export const words = {
  parameter: { pt: 'parâmetro', en: 'parameter' },
  start: { pt: 'valor inicial', en: 'starting value' },
  population: { pt: 'população', en: 'population' },
  steps: { pt: 'tempo (passos)', en: 'time (steps)' },
} satisfies Record<string, Text>;

const { variables, parameters } = TYPED_LIMITS;

export const article: Article = {
  storyTitle: { pt: 'Como escrever', en: 'How to write it' },
  story: [
    {
      pt: 'Escreve como no manual, ou cola de um PDF. Cada letra nova dá um cursor. Se houver duas leituras possíveis, a página pergunta. Confirma, na fórmula que aparece, que a regra foi bem lida.',
      en: 'Write as your textbook does, or paste from a PDF. Each new letter gives a slider. If two readings are possible, the page asks. Check in the formula that appears that your rule was read correctly.',
    },
    {
      pt: `Põe cada equação na sua linha, ou separa-as por ponto e vírgula. Cabem ${variables} equações e ${parameters} parâmetros.`,
      en: `Put each equation on its own line, or part them with semicolons. There is room for ${variables} equations and ${parameters} parameters.`,
    },
  ],
  experiments: [],
  mathematics: [],
  sourceNotes: [],
};

export const FIRST_FORMULA = 'r x (1 − x)';

/** Places to start from, each as the query of its address. */
export const STARTERS: readonly { label: Text; query: Record<string, string> }[] = [
  {
    label: { pt: 'Aplicação logística', en: 'Logistic map' },
    query: { f: FIRST_FORMULA, r: '2.8', 'r.range': '0,4' },
  },
  {
    label: { pt: 'Poucos não chegam (efeito Allee)', en: 'Too few to cope (Allee effect)' },
    query: { f: 'r x² / (1 + x²)', r: '2.5', x0: '0.6', 'x0.range': '0,3', starts: '0.4' },
  },
  {
    label: { pt: 'Os coelhos de Fibonacci', en: 'Fibonacci’s rabbits' },
    query: { f: 'F(n) = F(n−1) + F(n−2)\nF(1) = 1, F(2) = 1', steps: '12' },
  },
  {
    label: { pt: 'Logística com atraso', en: 'Logistic with a delay' },
    query: {
      f: 'x(n+1) = r x(n) (1 − x(n−1))',
      r: '2.1',
      'r.range': '1,2.27',
      x0: '0.1',
      x1: '0.1',
    },
  },
  {
    label: { pt: 'Pesca com estações', en: 'Fishing by the season' },
    query: {
      f: 'dN/dt = rN(1 − N/K) − h(1 + sin(2πt))',
      r: '1',
      K: '10',
      h: '1.5',
      N0: '5',
      tmax: '10',
    },
  },
  {
    label: { pt: 'Um tumor (Gompertz)', en: 'A tumour (Gompertz)' },
    query: { f: 'dx/dt = r x ln(K/x)', r: '0.3', K: '1', sweep: 'K' },
  },
  {
    label: { pt: 'Duas espécies em competição', en: 'Two species in competition' },
    query: { f: 'x′ = x (1 − x − a y)\ny′ = y (1 − y − b x)', a: '1.5', b: '1.4', y0: '0.15' },
  },
  {
    label: { pt: 'Epidemia em tempo contínuo', en: 'An epidemic in continuous time' },
    query: {
      f: 'S′ = −β S I\nI′ = β S I − γ I\nR′ = γ I',
      beta: '0.9',
      gamma: '0.3',
      S0: '0.99',
      I0: '0.01',
      R0: '0',
      'S0.range': '0,1',
      up: 'I',
      shown: 'R',
    },
  },
];
