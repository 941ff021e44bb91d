import {
  type Attempt,
  type ById,
  type Outcome,
  readProgress,
  type Work,
  writeProgress,
} from '../../lessons/progress/format';

/** One student's work at one lesson or activity. Every string in it is a stranger's text. */
export interface HandIn {
  /** The id of the student's record on their device. */
  student: string;
  name: string;
  /** The id of the lesson's entry. */
  lesson: string;
  /** Empty for a lesson of the catalogue, which the class page knows. */
  title: string;
  work: Work;
}

export const LIMITS = {
  /** In characters. */
  name: 80,
  title: 80,
  code: 16_000,
  /** The record as JSON, in bytes. */
  json: 40_000,
  steps: 100,
} as const;

/** One line, with nothing that could turn the text around it. */
export const oneLine = (text: string): string =>
  text.replace(/[\s\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();

/** The order is part of the format. */
const OUTCOMES: readonly Outcome[] = ['open', 'skipped', 'shown', 'missed', 'solved'];
const [HINTED, REDONE] = [1, 2];

function packAttempt(id: string, attempt: Attempt): unknown[] {
  const { outcome, seed, tries, hinted, redone, first, last } = attempt;
  const flags = (hinted ? HINTED : 0) | (redone ? REDONE : 0);
  const answers = last !== undefined ? [first, last] : first !== undefined ? [first] : [];
  return [id, OUTCOMES.indexOf(outcome), seed, tries, flags, ...answers];
}

const packPart = (part: ById<Attempt>): unknown[] =>
  Object.entries(part).flatMap(([id, attempt]) => (attempt ? [packAttempt(id, attempt)] : []));

/** As lists, which take half the room of named fields. The time is kept to the second. */
export const pack = ({ student, name, lesson, title, work }: HandIn): unknown[] => [
  student,
  name,
  lesson,
  title,
  Math.floor((work.time ?? 0) / 1000),
  work.restarts,
  packPart(work.steps),
  packPart(work.closing),
];

const isText = (value: unknown, longest: number): value is string =>
  typeof value === 'string' && value.length <= longest;

const isIndex = (value: unknown): value is number => Number.isInteger(value);

function unpackAttempt([id, outcome, seed, tries, flags, first, last]: unknown[]): [
  string,
  object,
] {
  const attempt = isIndex(outcome) &&
    isIndex(flags) && {
      outcome: OUTCOMES[outcome],
      seed,
      tries: tries ?? undefined,
      hinted: tries === null && !(flags & HINTED) ? undefined : !!(flags & HINTED),
      first: first ?? undefined,
      last: last ?? undefined,
      redone: flags & REDONE ? true : undefined,
    };
  return [typeof id === 'string' ? id : '', attempt || {}];
}

const unpackPart = (part: unknown): object | undefined =>
  Array.isArray(part) && part.length <= LIMITS.steps && part.every(Array.isArray)
    ? Object.fromEntries(part.map(unpackAttempt))
    : undefined;

/** Undoes `pack`, for a value that has been through JSON and is within the limits. */
export function unpack(packed: unknown): HandIn | undefined {
  if (!Array.isArray(packed)) return undefined;
  const [student, name, lesson, title, seconds, restarts, steps, closing] = packed;
  if (!isText(name, LIMITS.name) || !isText(title, LIMITS.title)) return undefined;
  if (typeof lesson !== 'string' || !isIndex(seconds)) return undefined;
  const time = seconds * 1000 || undefined;
  const work = { steps: unpackPart(steps), closing: unpackPart(closing), restarts, time } as Work;
  // What counts as sound work is for the progress record to say.
  const students = [{ id: student, name: '', lessons: { [lesson]: work } }];
  if (typeof readProgress(writeProgress({ students })) === 'string') return undefined;
  return { student, name: oneLine(name), lesson, title: oneLine(title), work };
}
