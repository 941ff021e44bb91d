import type { Chapter } from '../chapter';

export const contagion: Chapter = {
  id: 'contagion',
  title: { pt: 'Encontros: epidemias e caçadas', en: 'Encounters: epidemics and hunts' },
  summary: {
    pt: 'Vários grupos que se encontram, passo a passo ou em tempo contínuo.',
    en: 'Several groups that meet, step by step or in continuous time.',
  },
  drawing: 'compartments',
  entries: [
    {
      id: 'sir',
      level: 'school',
      name: { pt: 'SIR', en: 'SIR' },
      question: {
        pt: 'Quando é que uma doença veio para ficar?',
        en: 'When is a disease here to stay?',
      },
      load: () => import('./sir'),
    },
    {
      id: 'sir-continuous',
      level: 'school',
      name: { pt: 'SIR contínuo', en: 'Continuous SIR' },
      question: {
        pt: 'Como se achata a curva de uma epidemia?',
        en: 'How do you flatten an epidemic’s curve?',
      },
      load: () => import('./sirContinuous'),
    },
    {
      id: 'seir',
      level: 'university',
      name: { pt: 'SEIR', en: 'SEIR' },
      question: {
        pt: 'Porque é que uma epidemia volta?',
        en: 'Why does an epidemic come back?',
      },
      preview: { values: { omega: 0.005, tmax: 600 } },
      load: () => import('./seir'),
    },
    {
      id: 'lotka-volterra-map',
      level: 'school',
      name: { pt: 'Lotka–Volterra discreto', en: 'Discrete Lotka–Volterra' },
      question: {
        pt: 'Presas e predadores andam às voltas?',
        en: 'Do prey and predators go round in circles?',
      },
      load: () => import('./lotkaVolterraMap'),
    },
    {
      id: 'eco-epidemic',
      level: 'school',
      name: { pt: 'Eco-epidemia', en: 'Eco-epidemic' },
      question: {
        pt: 'Pode um predador travar uma epidemia?',
        en: 'Can a predator stop an epidemic?',
      },
      load: () => import('./ecoEpidemic'),
    },
  ],
};
