import { useStore } from 'zustand';
import { askToKeep } from '../../ui/storage';
import { hashOf } from './hash';
import { sit, whoIsSitting } from './sitting';
import { createProgressStore, type ProgressState, STORAGE_KEY } from './store';
import { workOf } from './students';
import { type Notebook, workAfter } from './work';

const store = createProgressStore(() => localStorage, {
  chosen: whoIsSitting(),
  onActive: sit,
  onSaved: askToKeep,
});

addEventListener('storage', ({ key }) => {
  if (key === STORAGE_KEY || key === null) store.getState().refresh();
});

export const useProgress = (): ProgressState => useStore(store);

/** The work of this tab's student at a lesson, kept on the device. */
export function useNotebook(lesson: string): Notebook {
  const { student, changeWork } = useProgress();
  return {
    work: workOf(student, lesson),
    seed: hashOf(`${student.id}/${lesson}`),
    note: (...noted) => changeWork(lesson, (work) => workAfter(work, ...noted)),
  };
}
