import type { Student } from './format';
import { workOf } from './students';
import { isBegun } from './work';

const KEY = 'hidra.sitting.1';

/** After this long with no answer, someone else may have sat down. */
const SITTING_MINUTES = 20;

/** Who last did something in this tab, and when. It outlasts a reload. */
interface Sitting {
  id: string;
  time: number;
}

function stored(): Sitting | undefined {
  try {
    const { id, time } = JSON.parse(sessionStorage.getItem(KEY)!) as Sitting;
    return typeof id === 'string' && /^[a-z0-9-]{1,40}$/.test(id) ? { id, time } : undefined;
  } catch {
    return undefined;
  }
}

let sitting = stored();

/** The id of the student who is taken to be at this tab still. */
export const whoIsSitting = (): string | undefined =>
  sitting && Date.now() - sitting.time < SITTING_MINUTES * 60_000 ? sitting.id : undefined;

export function sit(id: string): void {
  sitting = { id, time: Date.now() };
  try {
    sessionStorage.setItem(KEY, JSON.stringify(sitting));
  } catch {
    // The question is then asked again after a reload.
  }
}

let followed: string | undefined;

/** The list says whose progress it shows, so following one of its cards is no new arrival. */
export function noteCardFollowed(lesson: string | undefined): void {
  followed = lesson;
}

export const isFromList = (lesson: string): boolean => followed === lesson;

interface Arrival {
  /** Whether this tab's student has lately done something in it. */
  isSitting: boolean;
  /** By the lesson's own link, as a teacher hands it out, and not by a reload or from the list. */
  isByLink: boolean;
}

/** Whether to ask who has opened a lesson, before anyone's answers are shown or added to. */
export function mustAskWho(
  students: readonly Student[],
  lesson: string,
  { isSitting, isByLink }: Arrival,
): boolean {
  const isTaken = students.some((student) => isBegun(workOf(student, lesson)));
  if (isSitting) return isTaken && isByLink;
  return isTaken || students.length > 1 || students.some(({ name }) => name);
}
