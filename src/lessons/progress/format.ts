import { LAST_SEED } from '../draw';
import type { Answered } from '../lesson';
import { fromVersion1 } from './version1';

/**
 * `open` is begun and not ended, `shown` means that the student asked for the answer, and `missed`
 * that a closing question's one try was wrong. A prediction or a sketch that was made is `solved`.
 */
const OUTCOMES = ['open', 'skipped', 'shown', 'missed', 'solved'] as const;

export type Outcome = (typeof OUTCOMES)[number];

/** A student's first go at a step. Once it has ended, only `redone` changes. */
export interface Attempt {
  outcome: Outcome;
  /** The draw that was answered. */
  seed: number;
  /** How many answers were given. Version 1 recorded neither this nor `hinted`. */
  tries?: number;
  hinted?: boolean;
  first?: Answered;
  /** The latest answer, where there were several. */
  last?: Answered;
  /** Solved in a later go. */
  redone?: boolean;
}

export type ById<T> = Readonly<Record<string, T | undefined>>;

/** What one student did in one lesson since they last started it. */
export interface Work {
  steps: ById<Attempt>;
  closing: ById<Attempt>;
  restarts: number;
  /** When it last changed, in milliseconds since 1970. */
  time?: number;
  /** Taken to the end under version 1, so that what the lesson has gained since is optional. */
  endedEarlier?: boolean;
}

export interface Student {
  /** Random. It tells namesakes apart, and outlasts a change of name. */
  id: string;
  /** May be empty. */
  name: string;
  lessons: ById<Work>;
}

/** What a device holds. An exported file is the same, with one student. */
export interface Progress {
  students: readonly Student[];
  /** The id of whoever worked last. */
  current?: string;
}

export type Flaw = 'too-large' | 'not-progress' | 'newer' | 'damaged';

const FORMAT = 'hidra-progress';
const VERSION = 2;
const ID = /^[a-z0-9-]{1,40}$/;

/** In characters. A student who has done every lesson takes about 20 000. */
export const LARGEST_PROGRESS = 2_000_000;
export const MOST_STUDENTS = 60;
export const LONGEST_NAME = 30;
/** Tries and restarts are counted up to this. */
export const LARGEST_COUNT = 9999;
const LONGEST_ANSWER = 1000;
const LAST_TIME = 8.64e15;

export const writeProgress = (progress: Progress): string =>
  JSON.stringify({ format: FORMAT, version: VERSION, ...progress });

type Check = (value: unknown) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isId: Check = (value) => typeof value === 'string' && ID.test(value);
const isFlag: Check = (value) => typeof value === 'boolean';
const isList: Check = (value) => Array.isArray(value) && value.every(Number.isFinite);
const upTo =
  (most: number): Check =>
  (value) =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) <= most;
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const having =
  (checks: Record<string, Check>): Check =>
  (value) =>
    isObject(value) && Object.entries(checks).every(([key, check]) => check(value[key]));
const byId =
  (check: Check): Check =>
  (value) =>
    isObject(value) && Object.entries(value).every(([id, each]) => isId(id) && check(each));

/** Whether an answer can be stored and read back. */
export function isAnswer(value: unknown): value is Answered {
  const isValue: Check = (each) => Number.isFinite(each) || isList(each);
  const isSound = isObject(value)
    ? Object.values(value).every((each) => typeof each === 'string' || isValue(each))
    : isValue(value);
  return isSound && JSON.stringify(value).length <= LONGEST_ANSWER;
}

const isAttempt = having({
  outcome: (value) => OUTCOMES.includes(value as Outcome),
  seed: upTo(LAST_SEED),
  tries: optional(upTo(LARGEST_COUNT)),
  hinted: optional(isFlag),
  first: optional(isAnswer),
  last: optional(isAnswer),
  redone: optional(isFlag),
});

const isWork = having({
  steps: byId(isAttempt),
  closing: byId(isAttempt),
  restarts: upTo(LARGEST_COUNT),
  time: optional(upTo(LAST_TIME)),
  endedEarlier: optional(isFlag),
});

const isStudent = having({
  id: isId,
  name: (value) => typeof value === 'string' && value.length <= LONGEST_NAME,
  lessons: byId(isWork),
});

const isProgress = having({
  students: (all) =>
    Array.isArray(all) &&
    all.length <= MOST_STUDENTS &&
    all.every(isStudent) &&
    new Set(all.map(({ id }: Student) => id)).size === all.length,
  current: optional(isId),
});

const isOldAttempt = having({
  outcome: (value) => ['skipped', 'shown', 'solved'].includes(value as string),
  seed: upTo(LAST_SEED),
  choice: optional(upTo(LAST_SEED)),
});

const isOldEntry = ([key, attempt]: [string, unknown]): boolean =>
  key.split('/').length === 2 && key.split('/').every(isId) && isOldAttempt(attempt);

/** Lessons and steps that this release does not know are kept: another may have written them. */
export function readProgress(text: string): Progress | Flaw {
  if (text.length > LARGEST_PROGRESS) return 'too-large';
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    return text.includes(FORMAT) ? 'damaged' : 'not-progress';
  }
  if (!isObject(file) || file.format !== FORMAT) return 'not-progress';
  const { version, steps, students, current } = file;
  if (typeof version === 'number' && version > VERSION) return 'newer';
  if (version === 1 && isObject(steps) && Object.entries(steps).every(isOldEntry)) {
    return fromVersion1(steps as Parameters<typeof fromVersion1>[0]);
  }
  return version === VERSION && isProgress(file) ? ({ students, current } as Progress) : 'damaged';
}
