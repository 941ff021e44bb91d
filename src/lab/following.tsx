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

/** Words that follow a drag a few times a second, between frames, leaving those to the plots. */
export function Trailing({ children }: { children: ReactNode }): ReactNode {
  const lab = useLab();
  const { store } = lab;
  const isDragging = useDragging();
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const shown = useRef(lab.settings);
  if (!isDragging) shown.current = lab.settings;
  useEffect(() => {
    if (!isDragging) return undefined;
    const timer = setInterval(() => {
      shown.current = store.getState().settings;
      flushSync(refresh);
    }, BEAT);
    return () => clearInterval(timer);
  }, [isDragging, store]);
  return <LabScope value={useLabWith(lab, shown.current)}>{children}</LabScope>;
}
