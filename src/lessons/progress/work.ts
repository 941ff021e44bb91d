import type { Answered } from '../lesson';
import {
  type Attempt,
  type ById,
  isAnswer,
  LARGEST_COUNT,
  type Outcome,
  type Work,
} from './format';

export type Part = 'steps' | 'closing';

/** Something that a student did at a step. */
export interface Deed {
  did: 'hint' | 'wrong' | Exclude<Outcome, 'open'>;
  seed: number;
  answer?: Answered;
}

/** Where a player keeps one student's work at one lesson. */
export interface Notebook {
  work: Work;
  /** The student's own. Their closing questions are drawn from it. */
  seed: number;
  note: (part: Part, step: string, deed: Deed) => void;
}

export const NO_WORK: Work = { steps: {}, closing: {}, restarts: 0 };

/** An id such as `constructor` must not find what every object inherits. */
export const lookUp = <T>(all: ById<T>, id: string): T | undefined =>
  Object.hasOwn(all, id) ? all[id] : undefined;

/** Whether the student has seen the answer, by any road. */
export const isEnded = (attempt: Attempt | undefined): boolean =>
  attempt !== undefined && attempt.outcome !== 'open' && attempt.outcome !== 'skipped';

export const isBegun = ({ steps, closing }: Work): boolean =>
  Object.keys(steps).length + Object.keys(closing).length > 0;

const oneMore = (count: number): number => Math.min(count + 1, LARGEST_COUNT);

export function attemptAfter(before: Attempt | undefined, { did, seed, answer }: Deed): Attempt {
  if (before && isEnded(before)) return did === 'solved' ? { ...before, redone: true } : before;
  const { tries = 0, hinted = false, first, last } = before ?? {};
  const isTry = did === 'wrong' || did === 'missed' || did === 'solved';
  const given = isAnswer(answer) ? answer : undefined;
  return {
    outcome: did === 'hint' || did === 'wrong' ? 'open' : did,
    seed,
    tries: isTry ? oneMore(tries) : tries,
    hinted: hinted || did === 'hint',
    first: isTry && !tries ? given : first,
    last: isTry && tries ? given : last,
  };
}

export const workAfter = (work: Work, part: Part, step: string, deed: Deed): Work => ({
  ...work,
  [part]: { ...work[part], [step]: attemptAfter(lookUp(work[part], step), deed) },
});

export const restarted = ({ restarts }: Work): Work => ({
  ...NO_WORK,
  restarts: oneMore(restarts),
});

/** How much help an attempt took. Tries that were never recorded come between one and two. */
function helpIn(attempt: Attempt): number {
  const { outcome, tries = 1.5, hinted } = attempt;
  return isEnded(attempt) && outcome !== 'solved' ? Infinity : tries + Number(!!hinted);
}

/** Of two records of one step, the one with more help stands as the first go. */
function mergeAttempts(one: Attempt, other: Attempt): Attempt {
  if (isEnded(one) !== isEnded(other)) {
    const [open, ended] = isEnded(one) ? [other, one] : [one, other];
    // An ending that follows from the open go already counts its tries and its hint.
    const isSequel =
      (!open.tries || open.tries < (ended.tries ?? 0)) && (ended.hinted || !open.hinted);
    if (isSequel || ended.outcome !== 'solved') return ended;
    const answer = ended.last ?? ended.first;
    return {
      ...attemptAfter(open, { did: 'solved', seed: ended.seed, answer }),
      redone: ended.redone,
    };
  }
  const [kept, left] = helpIn(other) > helpIn(one) ? [other, one] : [one, other];
  const isRedone = left.redone || (left.outcome === 'solved' && kept.outcome === 'shown');
  return isRedone ? { ...kept, redone: true } : kept;
}

export function mergeById<T>(one: ById<T>, other: ById<T>, merge: (a: T, b: T) => T): ById<T> {
  const merged = Object.entries(other).map(([id, theirs]) => {
    const ours = lookUp(one, id);
    return [id, ours && theirs ? merge(ours, theirs) : (ours ?? theirs)] as const;
  });
  return { ...one, ...Object.fromEntries(merged) };
}

export const mergeWork = (one: Work, other: Work): Work => ({
  steps: mergeById(one.steps, other.steps, mergeAttempts),
  closing: mergeById(one.closing, other.closing, mergeAttempts),
  restarts: Math.max(one.restarts, other.restarts),
  time: Math.max(one.time ?? 0, other.time ?? 0) || undefined,
  endedEarlier: one.endedEarlier || other.endedEarlier,
});
