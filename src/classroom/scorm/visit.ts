import { createStore, type StoreApi } from 'zustand';
import { hashOf } from '../../lessons/progress/hash';
import { newStudent } from '../../lessons/progress/students';
import { NO_WORK, type Notebook, workAfter } from '../../lessons/progress/work';
import { findApi } from './api';
import { beginSession, type Course } from './session';

export type Trouble = 'unconnected' | 'unreadable' | 'unsaved';

interface Visit extends Notebook {
  trouble?: Trouble;
  save: () => void;
}

/** A notebook that is kept by the platform alone: the next student may use the same device. */
function beginVisit(course: Course): StoreApi<Visit> {
  const api = findApi(window);
  const session = api && beginSession(api, course);
  let isDue = false;
  const store = createStore<Visit>((set, get) => ({
    work: session?.work ?? NO_WORK,
    seed: hashOf(`${session?.student ?? newStudent().id}/${course.id}`),
    trouble: session ? (session.isUnreadable ? 'unreadable' : undefined) : 'unconnected',
    note(...noted) {
      set({ work: workAfter(get().work, ...noted) });
      isDue = true;
      // A commit may wait for the network, so the reply is drawn first.
      setTimeout(get().save, 50);
    },
    save() {
      if (!session || !isDue) return;
      isDue = !session.save(get().work);
      set({ trouble: isDue ? 'unsaved' : undefined });
    },
  }));
  addEventListener('pagehide', () => {
    store.getState().save();
    session?.finish();
  });
  // A page that the browser kept has finished its session, and needs another.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
  return store;
}

const visits = new Map<string, StoreApi<Visit>>();

/** Begun once, since a platform refuses to be initialised again. */
export function visitTo(course: Course): StoreApi<Visit> {
  if (!visits.has(course.id)) visits.set(course.id, beginVisit(course));
  return visits.get(course.id)!;
}
