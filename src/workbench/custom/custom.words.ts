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
      pt: 'Escreve como no caderno: **r\u00a0x\u00a0(1\u00a0−\u00a0x)**, **0,5x²**, **e^-x**, **sen**, **ln**, **gamma** ou **γ**. Cada letra nova dá um cursor. Confirma, na fórmula que aparece, que a regra foi bem lida.',
      en: 'Write as you would on paper: **r\u00a0x\u00a0(1\u00a0−\u00a0x)**, **0.5x²**, **e^-x**, **sin**, **ln**, **gamma** or **γ**. Each new letter gives a slider. Check in the formula that appears that your rule was read correctly.',
    },
    {
      pt: `Para várias populações, põe uma equação em cada linha: **x(n+1)\u00a0=\u00a0…** se andarem por passos, **x′\u00a0=\u00a0…** ou **dx/dt\u00a0=\u00a0…** em tempo contínuo. Cabem ${variables} equações e ${parameters} parâmetros.`,
      en: `For several populations, put one equation on each line: **x(n+1)\u00a0=\u00a0…** if they go in steps, **x′\u00a0=\u00a0…** or **dx/dt\u00a0=\u00a0…** in continuous time. There is room for ${variables} equations and ${parameters} parameters.`,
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
    label: { pt: 'Logística com atraso', en: 'Logistic with a delay' },
    query: { f: 'x(n+1) = r x (1 − y)\ny(n+1) = x', r: '2.1', 'r.range': '1,2.27' },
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
