import { useEffect, useReducer, useRef } from 'react';
import { flushSync } from 'react-dom';
import { useDragging } from './gesture';

/** Milliseconds between two renewals of the words that trail a drag. */
const BEAT = 150;

/** All who trail the present drag. They catch up together, so that the page is laid out once. */
const trailers = new Set<() => void>();
let beating: ReturnType<typeof setInterval> | undefined;

function beat(): void {
  flushSync(() => trailers.forEach((catchUp) => catchUp()));
  // Laid out now, the new words cost the next frame only their paint.
  document.body.getBoundingClientRect();
}

function trail(catchUp: () => void): () => void {
  if (!trailers.size) beating = setInterval(beat, BEAT);
  trailers.add(catchUp);
  return () => {
    trailers.delete(catchUp);
    if (!trailers.size) clearInterval(beating);
  };
}

/**
 * `value`, except that during a drag it is renewed from `newest` only a few times a second, between
 * frames. Text is slow to set, and cannot be read any faster.
 */
export function useTrailing<T>(value: T, newest = (): T => value): T {
  const isDragging = useDragging();
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const held = useRef({ shown: value, newest }).current;
  held.newest = newest;
  if (!isDragging) held.shown = value;
  useEffect(() => {
    if (!isDragging) return undefined;
    return trail(() => {
      const before = held.shown;
      held.shown = held.newest();
      if (held.shown !== before) refresh();
    });
  }, [isDragging, held]);
  return held.shown;
}
