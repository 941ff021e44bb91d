import type { Chapter, Entry } from './chapter';
import { age } from './age/chapter';
import { chance } from './chance/chapter';
import { contagion } from './contagion/chapter';
import { economics } from './economics/chapter';
import { fisheries } from './fisheries/chapter';
import { growth } from './growth/chapter';
import { harvest } from './harvest/chapter';
import { neighbours } from './neighbours/chapter';
import { predators } from './predators/chapter';

/** In teaching order. */
export const CHAPTERS: readonly Chapter[] = [
  growth,
  harvest,
  contagion,
  fisheries,
  predators,
  neighbours,
  economics,
  age,
  chance,
];

export const ENTRIES: readonly Entry[] = CHAPTERS.flatMap((chapter) => chapter.entries);

export const findEntry = (id: string): Entry | undefined =>
  ENTRIES.find((entry) => entry.id === id);
