import { useLayoutEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { createStore } from 'zustand';
import type { Task } from '../../engine/numerics/task';
import { useDragging } from '../../ui/gesture';
import { useIsInView } from '../Unhurried';
import type { Jobs } from './protocol';
import { createQueue, type Ticket, type TicketState } from './queue';
import { rationed } from './ration';
import { usePaced } from './usePaced';

export interface Job<Result = unknown, Request = unknown> {
  /** The newest result or draft. While busy it may answer an earlier request. */
  result?: Result;
  /** The request that `result` answers. */
  answered?: Request;
  isBusy: boolean;
  /** For showing progress, and stopping. */
  ticket?: Ticket;
}

type RequestOf<Run> = Run extends (request: infer Request) => unknown ? Request : never;
type ResultOf<Run> = Run extends (request: never) => Task<infer Result> ? Result : never;

/** With no request, nothing is computed. Equal requests share one computation. */
type JobHook<J extends Jobs> = <Name extends keyof J & string>(
  name: Name,
  request: RequestOf<J[Name]> | undefined,
) => Job<ResultOf<J[Name]>, RequestOf<J[Name]>>;

const NOTHING_ASKED = createStore<TicketState>(() => ({ status: 'done', done: 1, spent: 0 }));

/**
 * What a panel shows of a ticket. It is new for each ticket: React drops a render, effects and all, in
 * which nothing it watches has changed, and a ticket first seen in such a render would never start.
 */
function watching(state: Ticket['state']): () => TicketState {
  let seen = { ...state.getState() };
  return () => {
    const now = state.getState();
    if (now.status !== seen.status || now.result !== seen.result) seen = now;
    return seen;
  };
}

/**
 * A hook with another worker, so that slow jobs do not hold up those of `first`. On two cores it is
 * `first` itself: each worker compiles the code afresh, and the two would only slow each other.
 */
export const secondJobHook = <J extends Jobs>(
  first: JobHook<J>,
  createWorker: () => Worker,
): JobHook<J> =>
  globalThis.navigator?.hardwareConcurrency > 2 ? createJobHook(createWorker) : first;

/** The hook through which panels use a worker that `serve`s the jobs `J`. */
export function createJobHook<J extends Jobs>(createWorker: () => Worker): JobHook<J> {
  const ticketFor = createQueue(createWorker, rationed, useDragging.getState);

  function useJob(name: string, wanted: unknown): Job {
    const isInView = useIsInView();
    const asked = useRef<{ ticket?: Ticket; request?: unknown }>({});
    const latest = useRef<Pick<Job, 'result' | 'answered'>>({});
    function collect(): void {
      const { ticket, request } = asked.current;
      const result = ticket?.state.getState().result;
      if (!ticket || (result !== undefined && result !== latest.current.result))
        latest.current = { result, answered: request };
    }
    // The answer that has just come in may be what lets the next request go.
    collect();
    const key = wanted === undefined ? undefined : name + JSON.stringify(wanted);
    const step = usePaced(key, isInView, asked.current.ticket);
    if (step === 'ask') {
      asked.current = { ticket: key ? ticketFor(key, name, wanted) : undefined, request: wanted };
      collect();
    }
    const { ticket } = asked.current;
    const held =
      step === 'drop' && ticket?.state.getState().status === 'running' ? undefined : ticket;
    useLayoutEffect(() => held?.hold(isInView), [held, isInView]);

    const state = ticket?.state ?? NOTHING_ASKED;
    useSyncExternalStore(
      state.subscribe,
      useMemo(() => watching(state), [state]),
    );
    const { status, failure } = state.getState();
    if (status === 'failed') throw new Error(`${name}: ${failure}`);
    return { ...latest.current, isBusy: status === 'running' || key !== ticket?.key, ticket: held };
  }

  return useJob as JobHook<J>;
}
