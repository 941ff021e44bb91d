import type { TicketState } from './queue';

/** Make the new request, let the old job go on, or give the old job up and wait. */
export type Step = 'ask' | 'keep' | 'drop';

/** How long, in milliseconds, an outdated job may run so that it has something to show. */
const TURN = 150;
/** The least time between two requests, in milliseconds. Each answer draws its panel again. */
const GAP = 60;
/** How long a drag must pause, in milliseconds, for the newest request to go at once. */
const PAUSE = 120;

/**
 * What to do, during a drag, about a job in view whose request is out of date, and how many
 * milliseconds to `wait` before deciding again.
 */
export function pace(
  { status, spent, lead }: TicketState,
  { sinceAsked, sinceChanged }: { sinceAsked: number; sinceChanged: number },
): { step: Step; wait?: number } {
  const wait = PAUSE - sinceChanged;
  if (wait <= 0) return { step: 'ask' };
  // Another like it would only be dropped with nothing to show.
  if ((lead ?? spent) > TURN) return { step: 'drop', wait };
  if (sinceAsked < GAP) return { step: 'keep', wait: Math.min(wait, GAP - sinceAsked) };
  const hasHadTurn = status !== 'running' || (lead !== undefined && sinceAsked >= TURN);
  return hasHadTurn ? { step: 'ask' } : { step: 'keep', wait };
}
