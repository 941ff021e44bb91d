import type { Chapter } from '../chapter';

export const growth: Chapter = {
  id: 'growth',
  title: { pt: 'De um ano para o seguinte', en: 'From one year to the next' },
  summary: {
    pt: 'Uma população, uma contagem por ano e uma regra. Chega para haver equilíbrio, ciclos e caos.',
    en: 'One population, one count a year and one rule. That is enough for equilibrium, cycles and chaos.',
  },
  drawing: 'salmon',
  entries: [
    {
      id: 'linear',
      level: 'school',
      name: { pt: 'Linear', en: 'Linear' },
      question: {
        pt: 'Até onde cresce o que nada trava?',
        en: 'How far does life grow with no brakes?',
      },
      preview: { panel: 'series', values: { a: 1.12, x0: 8, starts: [4] } },
      load: () => import('./linear'),
    },
    {
      id: 'beverton-holt',
      level: 'school',
      name: { pt: 'Beverton–Holt', en: 'Beverton–Holt' },
      question: {
        pt: 'Quantos peixes cabem num lago?',
        en: 'How many fish can a lake hold?',
      },
      preview: { panel: 'series', values: { k: 1.5, x0: 0.02, starts: [0.9], steps: 20 } },
      load: () => import('./bevertonHolt'),
    },
    {
      id: 'logistic-map',
      level: 'school',
      name: { pt: 'Aplicação logística', en: 'Logistic map' },
      question: {
        pt: 'Podemos prever a próxima praga de insetos?',
        en: 'Can we predict the next insect outbreak?',
      },
      preview: { panel: 'cobweb', values: { r: 3.9, tangent: '0' } },
      load: () => import('./logistic'),
    },
    {
      id: 'ricker',
      level: 'school',
      name: { pt: 'Ricker', en: 'Ricker' },
      question: {
        pt: 'Porque há anos de muito e de pouco salmão?',
        en: 'Why do salmon boom and bust?',
      },
      preview: { panel: 'series', values: { gamma: 20, starts: [] } },
      load: () => import('./ricker'),
    },
    {
      id: 'generalized-beverton-holt',
      level: 'university',
      name: { pt: 'Beverton–Holt generalizado', en: 'Generalised Beverton–Holt' },
      question: {
        pt: 'E se as crias nascerem ao longo do ano?',
        en: 'What if the young are born all year round?',
      },
      preview: { values: { x0: 0.02, starts: [], tangent: '0' } },
      load: () => import('./generalizedBevertonHolt'),
    },
    {
      id: 'modified-ricker',
      level: 'university',
      name: { pt: 'Ricker modificado', en: 'Modified Ricker' },
      question: {
        pt: 'E se as crias se comerem umas às outras?',
        en: 'What if the young eat one another?',
      },
      preview: { panel: 'series', values: { a: 16, starts: [], steps: 20 } },
      load: () => import('./modifiedRicker'),
    },
    {
      id: 'maynard-smith-slatkin',
      level: 'university',
      name: { pt: 'Maynard Smith–Slatkin', en: 'Maynard Smith–Slatkin' },
      question: {
        pt: 'Quando é que uma colónia fica cheia demais?',
        en: 'When does a bird colony get too crowded?',
      },
      preview: { values: { p: 4, starts: [], tangent: '0' } },
      load: () => import('./maynardSmithSlatkin'),
    },
    {
      id: 'hassell',
      level: 'university',
      name: { pt: 'Hassell', en: 'Hassell' },
      question: {
        pt: 'Como repartem os insetos a comida que há?',
        en: 'How do insects share what food there is?',
      },
      preview: { values: { a: 40, starts: [], tangent: '0' } },
      load: () => import('./hassell'),
    },
  ],
};
