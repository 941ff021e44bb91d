import type { Text } from '../../language/text';
import { anotherSeed, LAST_SEED } from '../draw';
import type { Lesson, Step } from '../lesson';
import type { Attempt, Work } from '../progress/format';
import { hashOf } from '../progress/hash';
import { isBegun, lookUp, type Notebook, type Part } from '../progress/work';

/** A step or a closing question, with what the student has done at it. */
export interface Stop {
  id: string;
  title: Text;
  step: Step;
  part: Part;
  /** Its number in its part, from 1, and how many that part has. */
  number: number;
  of: number;
  attempt?: Attempt;
}

export const stopsOf = (lesson: Lesson, work: Work): Stop[] =>
  (['steps', 'closing'] as const).flatMap((part) =>
    (lesson[part] ?? []).map((step, i, { length }) => ({
      id: step.id,
      title: step.title,
      step,
      part,
      number: i + 1,
      of: length,
      attempt: lookUp(work[part], step.id),
    })),
  );

/** Where a student left off: the first stop that they have neither ended nor skipped. */
export function placeToResume(stops: readonly Stop[], work: Work): string {
  if (!isBegun(work)) return 'start';
  const next = stops.find(({ attempt }) => !attempt || attempt.outcome === 'open');
  return next && !work.endedEarlier ? next.id : 'summary';
}

/** Bounds the work of finding a seed, however many the restarts. */
const CHAIN = 10;

/** The student's own draw of a closing question. Each restart moves on to other numbers. */
export function closingSeed(step: Step, { seed, work }: Omit<Notebook, 'note'>): number {
  const chain = Math.floor(work.restarts / CHAIN);
  let drawn = 1 + (hashOf(`${seed}/${step.id}/${chain}`) % LAST_SEED);
  for (let i = 0; 'draw' in step && i < work.restarts % CHAIN; i++)
    drawn = anotherSeed(step, drawn);
  return drawn;
}
