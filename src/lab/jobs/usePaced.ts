import { useEffect, useReducer, useRef } from 'react';
import { flushSync } from 'react-dom';
import { useDragging } from '../../ui/gesture';
import { pace, type Step } from './pace';
import type { Ticket } from './queue';

/** What to do about a request, `key`, that is no longer the one that `ticket` answers. */
export function usePaced(key: string | undefined, isInView: boolean, ticket?: Ticket): Step {
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const isDragging = useDragging();
  const now = performance.now();
  const times = useRef({ key, changed: now, asked: now }).current;
  if (times.key !== key) Object.assign(times, { key, changed: now });

  let step: Step = 'ask';
  let wait: number | undefined;
  if (key === ticket?.key) step = 'keep';
  else if (isDragging && ticket && key !== undefined) {
    if (!isInView) step = 'drop';
    else {
      const clock = { sinceAsked: now - times.asked, sinceChanged: now - times.changed };
      ({ step, wait } = pace(ticket.state.getState(), clock));
    }
  }
  if (step === 'ask') times.asked = now;
  const due = wait === undefined ? undefined : now + wait;
  useEffect(() => {
    if (due === undefined) return undefined;
    const timer = setTimeout(() => flushSync(refresh), Math.ceil(due - performance.now()));
    return () => clearTimeout(timer);
  }, [due]);
  return step;
}
