import { create } from 'zustand';
import type { Question } from '../script/script';
import type { Slide } from '../script/slides';

/** Kept with the window, so that it outlasts a reload but not the day. */
const KEY = 'hidra.hands';
const VERSION = 1;
export const MOST_HANDS = 999;

/** The hands for each option, under the slide and the step that ask, as in `rice/3`. */
export type Counts = Readonly<Record<string, readonly number[]>>;

export interface Poll {
  name: string;
  question: Question;
}

export const pollName = (id: string, step: number): string => `${id}/${step + 1}`;

/** The question that a step asks, or else answers. */
export function pollAt({ id, steps }: Pick<Slide, 'id' | 'steps'>, step: number): Poll | undefined {
  const asked = steps[step].ask ? step : step - 1;
  const question = steps[asked]?.ask;
  return question && { name: pollName(id, asked), question };
}

export const countsIn = (counts: Counts, { name, question }: Poll): number[] =>
  question.options.map((_, option) => counts[name]?.[option] ?? 0);

const isCount = (count: number): boolean =>
  Number.isInteger(count) && count >= 0 && count <= MOST_HANDS;

/** The sound part of what was stored. */
export function readCounts(stored: string | null): Counts {
  try {
    const { version, counts } = JSON.parse(stored!);
    if (version !== VERSION) return {};
    const polls = Object.entries<number[]>(counts);
    return Object.fromEntries(
      polls.filter(([, each]) => Array.isArray(each) && each.every(isCount)),
    );
  } catch {
    return {};
  }
}

export const writeCounts = (counts: Counts): string => JSON.stringify({ version: VERSION, counts });

function restore(): Counts {
  try {
    return readCounts(sessionStorage.getItem(KEY));
  } catch {
    return {};
  }
}

export const useHands = create<{ counts: Counts }>(() => ({ counts: restore() }));

useHands.subscribe(({ counts }) => {
  try {
    sessionStorage.setItem(KEY, writeCounts(counts));
  } catch {
    // With storage blocked, the counts last until the window is reloaded.
  }
});

/** False if that is no possible count. */
export function setCount(poll: Poll, option: number, count: number): boolean {
  if (!isCount(count)) return false;
  const { counts } = useHands.getState();
  const changed = countsIn(counts, poll).map((old, i) => (i === option ? count : old));
  const polls = Object.entries({ ...counts, [poll.name]: changed });
  useHands.setState({ counts: Object.fromEntries(polls.filter(([, each]) => each.some(Boolean))) });
  return true;
}

export const clearHands = (): void => useHands.setState({ counts: {} });
