import type { Chapter } from '../chapter';

export const neighbours: Chapter = {
  id: 'neighbours',
  title: { pt: 'Vizinhos e habitats', en: 'Neighbours and habitats' },
  summary: {
    pt: 'Ninguém vive sozinho, nem em qualquer sítio. Rivais, parceiros, bosques e ilhas.',
    en: 'Nothing lives alone, or just anywhere. Rivals, partners, woods and islands.',
  },
  drawing: 'butterfly',
  entries: [
    // Two species that meet.
    {
      id: 'competition',
      level: 'school',
      name: { pt: 'Competição de Lotka e Volterra', en: 'Lotka–Volterra competition' },
      question: {
        pt: 'Dois rivais cabem no mesmo lago?',
        en: 'Can two rivals share one lake?',
      },
      load: () => import('./competition'),
    },
    {
      id: 'nicholson-bailey',
      level: 'university',
      name: { pt: 'Nicholson e Bailey', en: 'Nicholson–Bailey' },
      question: {
        pt: 'Uma vespa consegue controlar uma praga?',
        en: 'Can a wasp keep a pest in check?',
      },
      load: () => import('./nicholsonBailey'),
    },

    // One species and its room, then many.
    {
      id: 'allee',
      level: 'school',
      name: { pt: 'Efeito de Allee', en: 'Allee effect' },
      question: {
        pt: 'Uma população pode ser pequena demais?',
        en: 'Can a population be too small?',
      },
      load: () => import('./allee'),
    },
    {
      id: 'levins',
      level: 'school',
      name: { pt: 'Metapopulação de Levins', en: 'Levins’s metapopulation' },
      question: {
        pt: 'Quantos bosques se podem cortar?',
        en: 'How many woods can be felled?',
      },
      load: () => import('./levins'),
    },
    {
      id: 'islands',
      level: 'school',
      name: { pt: 'Ilhas de MacArthur e Wilson', en: 'MacArthur and Wilson’s islands' },
      question: {
        pt: 'Quantas espécies cabem numa ilha?',
        en: 'How many species can an island hold?',
      },
      preview: { values: { others: '0' } },
      load: () => import('./islands'),
    },
  ],
};
