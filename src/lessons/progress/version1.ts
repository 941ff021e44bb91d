import type { Attempt, Progress, Work } from './format';
import { hashOf } from './hash';

/** Version 1 held the best outcome of each step, under `<lesson>/<step>`, and any prediction made. */
type OldSteps = Record<string, Pick<Attempt, 'outcome' | 'seed'> & { choice?: number }>;

/** How many steps each lesson had then. */
export const OLD_LENGTHS: Readonly<Record<string, number>> = {
  rice: 10,
  salmon: 10,
  chaos: 9,
  hydra: 9,
  epidemics: 9,
  fishing: 10,
  predators: 10,
  whales: 9,
  frogs: 10,
  'which-ages': 10,
  unlucky: 10,
  ageing: 10,
  data: 10,
};

function workOf(lesson: string, steps: Record<string, Attempt>): Work {
  const ended = Object.values(steps).filter(({ outcome }) => outcome !== 'skipped').length;
  return {
    steps,
    closing: {},
    restarts: 0,
    ...(ended >= OLD_LENGTHS[lesson] && { endedEarlier: true }),
  };
}

/** It becomes the work of a student with no name. */
export function fromVersion1(old: OldSteps): Progress {
  const begun = new Map<string, Record<string, Attempt>>();
  for (const [key, { outcome, seed, choice }] of Object.entries(old)) {
    const [lesson, step] = key.split('/');
    if (!begun.has(lesson)) begun.set(lesson, {});
    begun.get(lesson)![step] = { outcome, seed, ...(choice !== undefined && { first: choice }) };
  }
  if (!begun.size) return { students: [] };
  const lessons = Object.fromEntries([...begun].map(([id, steps]) => [id, workOf(id, steps)]));
  // Every tab that reads the same text must find the same student in it.
  const id = hashOf(JSON.stringify(old)).toString(36);
  return { students: [{ id, name: '', lessons }], current: id };
}
