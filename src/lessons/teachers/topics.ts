import type { Text } from '../../language/text';

export interface Topic {
  name: Text;
  /** Ids of lessons. A lesson may be under several topics, or under none. */
  lessons: readonly string[];
  /** For a topic that has no lesson. */
  page?: { label: Text; path: string; query: Record<string, string> };
  /** Where a curriculum names the topic, as copies and revision sites give it. */
  curricula?: readonly (Text | string)[];
}

const AP: Text = { pt: 'AP Biology, unidade 8', en: 'AP Biology, unit 8' };

export const TOPICS: readonly Topic[] = [
  {
    name: { pt: 'Sucessões definidas por recorrência', en: 'Sequences defined by a recurrence' },
    lessons: ['rice', 'salmon', 'chaos', 'hydra', 'epidemics'],
  },
  {
    name: {
      pt: 'Progressões, juros e exponenciais',
      en: 'Progressions, interest and exponentials',
    },
    lessons: ['rice', 'whales'],
    curricula: ['BNCC EM13MAT303, 304, 508'],
  },
  {
    name: {
      pt: 'Modelos populacionais: exponencial e logístico',
      en: 'Population models: exponential and logistic',
    },
    lessons: ['rice', 'fishing', 'data'],
    curricula: [AP],
  },
  {
    name: { pt: 'Gráficos e taxas de variação', en: 'Graphs and rates of change' },
    lessons: ['fishing', 'predators'],
    curricula: ['BNCC EM13MAT101'],
  },
  {
    name: { pt: 'Ajuste de modelos a dados', en: 'Fitting models to data' },
    lessons: ['data'],
    curricula: ['BNCC EM13MAT510, EM13CNT301'],
  },
  {
    name: { pt: 'Campos de direções e método de Euler', en: 'Slope fields and Euler’s method' },
    lessons: [],
    page: {
      label: { pt: 'Sem lição: escreva uma equação', en: 'No lesson: type an equation' },
      path: '/custom',
      query: { f: 'dN/dt = r*N*(1 - N/K)' },
    },
    curricula: ['IB Mathematics AI HL 5.15, 5.16'],
  },
  {
    name: { pt: 'Retratos de fase', en: 'Phase portraits' },
    lessons: ['predators', 'who-wins'],
    curricula: ['IB Mathematics AI HL 5.17'],
  },
  {
    name: { pt: 'Competição entre espécies', en: 'Competition between species' },
    lessons: ['who-wins'],
    curricula: [AP],
  },
  {
    name: { pt: 'Intervenções nos ecossistemas', en: 'Interventions in ecosystems' },
    lessons: ['hydra', 'fishing', 'predators', 'which-ages'],
    curricula: ['BNCC EM13CNT203'],
  },
  {
    name: { pt: 'Probabilidade e incerteza', en: 'Probability and uncertainty' },
    lessons: ['unlucky'],
    curricula: ['BNCC EM13CNT205'],
  },
  {
    name: { pt: 'Conservação das espécies', en: 'Conservation of species' },
    lessons: ['whales', 'forest', 'unlucky'],
    curricula: ['BNCC EM13CNT206'],
  },
  {
    name: { pt: 'Pirâmides etárias e envelhecimento', en: 'Age pyramids and ageing' },
    lessons: ['frogs', 'which-ages', 'ageing'],
  },
];
