import type { Text } from '../language/text';
import type { LessonEntry } from './lesson';

interface Unit {
  title: Text;
  lessons: readonly LessonEntry[];
}

/** In teaching order. */
export const UNITS: readonly Unit[] = [
  {
    title: { pt: 'De ano para ano', en: 'From year to year' },
    lessons: [
      {
        id: 'rice',
        title: { pt: 'Arroz, juros e recorrências', en: 'Rice, interest and recurrences' },
        minutes: 20,
        steps: 11,
        models: ['linear'],
        drawing: 'rice',
        load: () => import('./content/rice/lesson'),
      },
      {
        id: 'salmon',
        title: { pt: 'Salmões, teias e equilíbrio', en: 'Salmon, cobwebs and equilibrium' },
        minutes: 25,
        steps: 10,
        models: ['ricker'],
        drawing: 'salmon',
        load: () => import('./content/salmon/lesson'),
      },
      {
        id: 'chaos',
        title: { pt: 'Da calma ao caos', en: 'From calm to chaos' },
        minutes: 25,
        steps: 9,
        models: ['ricker', 'logistic-map'],
        drawing: 'butterfly',
        load: () => import('./content/chaos/lesson'),
      },
      {
        id: 'hydra',
        title: { pt: 'O lago da hidra', en: 'The hydra’s lake' },
        minutes: 22,
        steps: 9,
        models: ['hydra'],
        drawing: 'hydra',
        load: () => import('./content/hydra/lesson'),
      },
      {
        id: 'epidemics',
        title: { pt: 'Epidemias: o número que decide', en: 'Epidemics: the number that decides' },
        minutes: 25,
        steps: 10,
        models: ['sir'],
        drawing: 'compartments',
        load: () => import('./content/epidemics/lesson'),
      },
    ],
  },
  {
    title: { pt: 'Pescas e predadores', en: 'Fisheries and predators' },
    lessons: [
      // One stock.
      {
        id: 'fishing',
        title: { pt: 'Quanto se pode pescar?', en: 'How much can we fish?' },
        minutes: 30,
        steps: 12,
        models: ['logistic', 'harvest-effort', 'harvest-quota', 'harvest-sigmoid', 'fishery-game'],
        drawing: 'fish',
        load: () => import('./content/fishing/lesson'),
      },

      // Two species.
      {
        id: 'predators',
        title: { pt: 'Predadores e presas', en: 'Predators and prey' },
        minutes: 25,
        steps: 11,
        models: ['lotka-volterra', 'holling2', 'holling2-effort', 'holling2-quota'],
        drawing: 'fish',
        load: () => import('./content/predators/lesson'),
      },

      // Money and rivals.
      {
        id: 'whales',
        title: { pt: 'Baleias e taxas de juro', en: 'Whales and interest rates' },
        minutes: 25,
        steps: 9,
        models: ['gordon-schaefer', 'optimal-harvest', 'logistic'],
        drawing: 'whale',
        load: () => import('./content/whales/lesson'),
      },

      // Habitats.
      {
        id: 'forest',
        title: { pt: 'Quanta floresta chega?', en: 'How much forest is enough?' },
        minutes: 25,
        steps: 11,
        models: ['allee', 'levins', 'islands'],
        drawing: 'woods',
        load: () => import('./content/forest/lesson'),
      },
    ],
  },
  {
    title: { pt: 'Idade, acaso e dados', en: 'Age, chance and data' },
    lessons: [
      // Age.
      {
        id: 'frogs',
        title: { pt: 'Pirâmides, rãs e R₀', en: 'Pyramids, frogs and R₀' },
        minutes: 25,
        steps: 11,
        models: ['leslie', 'life-cycle'],
        drawing: 'frog',
        load: () => import('./content/frogs/lesson'),
      },
      {
        id: 'which-ages',
        title: { pt: 'Que idades devemos pescar?', en: 'Which ages should we catch?' },
        minutes: 25,
        steps: 10,
        models: ['age-harvest-linear', 'age-harvest-recruitment'],
        drawing: 'fish',
        load: () => import('./content/which-ages/lesson'),
      },

      // Chance.
      {
        id: 'unlucky',
        title: { pt: 'Populações com azar', en: 'Unlucky populations' },
        minutes: 25,
        steps: 11,
        models: ['birth-death', 'stochastic-logistic'],
        drawing: 'dice',
        load: () => import('./content/unlucky/lesson'),
      },
      {
        id: 'ageing',
        title: { pt: 'Porque envelhecemos?', en: 'Why do we age?' },
        minutes: 25,
        steps: 10,
        models: ['penna'],
        drawing: 'aphid',
        load: () => import('./content/ageing/lesson'),
      },

      // Data.
      {
        id: 'data',
        title: { pt: 'Dos dados ao modelo', en: 'From data to a model' },
        minutes: 25,
        steps: 10,
        models: ['malthus', 'logistic'],
        drawing: 'points',
        load: () => import('./content/data/lesson'),
      },
    ],
  },
];

export const LESSONS: readonly LessonEntry[] = UNITS.flatMap((unit) => unit.lessons);

export const findLesson = (id: string): LessonEntry | undefined =>
  LESSONS.find((entry) => entry.id === id);
