import { useStore } from 'zustand';
import { CLASS_KEY, type ClassState, createClassStore } from './store';

const store = createClassStore(() => localStorage);

addEventListener('storage', ({ key }) => {
  if (key === CLASS_KEY || key === null) store.getState().refresh();
});

export const useClass = (): ClassState => useStore(store);
