import { type ReactNode, useMemo, useRef } from 'react';
import { useStore } from 'zustand';
import type { Settings } from '../models/fields';
import { useTrailing } from '../ui/useTrailing';
import { type LabInUse, LabScope, useLab } from './context';
import type { LabStore } from './store';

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

/** Words that trail a drag, leaving its frames to the plots. */
export function Trailing({ children }: { children: ReactNode }): ReactNode {
  const lab = useLab();
  const settings = useTrailing(lab.settings, () => lab.store.getState().settings);
  return <LabScope value={useLabWith(lab, settings)}>{children}</LabScope>;
}
