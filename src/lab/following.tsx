import { type ReactNode, useEffect, useMemo, useReducer, useRef } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from 'zustand';
import type { Settings } from '../models/fields';
import { useDragging } from '../ui/gesture';
import { type LabInUse, LabScope, useLab } from './context';
import type { LabStore } from './store';

/** Milliseconds between two looks at the settings by words that trail a drag. */
const BEAT = 150;

/** The newest settings or, while `isHeld`, the last that were seen. */
export function useSettings(store: LabStore, isHeld = false): Settings {
  const last = useRef(store.getState().settings);
  return (last.current = useStore(store, ({ settings }) => (isHeld ? last.current : settings)));
}

export const useLabWith = (lab: LabInUse, settings: Settings): LabInUse =>
  useMemo(() => (settings === lab.settings ? lab : { ...lab, settings }), [lab, settings]);

/** On a page that stands still during a drag, the part that follows every move. */
export function Live({ children }: { children: ReactNode }): ReactNode {
  const lab = useLab();
  return <LabScope value={useLabWith(lab, useSettings(lab.store))}>{children}</LabScope>;
}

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

/** Words that trail a drag, leaving its frames to the plots. */
export function Trailing({ children }: { children: ReactNode }): ReactNode {
  const lab = useLab();
  const settings = useTrailing(lab.settings, () => lab.store.getState().settings);
  return <LabScope value={useLabWith(lab, settings)}>{children}</LabScope>;
}
