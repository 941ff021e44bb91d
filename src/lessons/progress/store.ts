import { createStore, type StoreApi } from 'zustand';
import {
  LARGEST_PROGRESS,
  MOST_STUDENTS,
  type Progress,
  readProgress,
  type Student,
  type Work,
  writeProgress,
} from './format';
import { joined, newStudent, withStudent, workOf } from './students';

export const STORAGE_KEY = 'hidra.progress';

/** Why progress is not reaching the device. */
export type Trouble = 'blocked' | 'full' | 'damaged' | 'newer';

interface Held {
  students: readonly Student[];
  /** Who is working in this tab. They are among `students` once they have a name or some work. */
  student: Student;
  trouble?: Trouble;
  /** What the device holds, where it cannot be read. It is never written over. */
  unreadable?: string;
}

/** Each change is made to what the device holds at that moment, which another tab may have changed. */
export interface ProgressState extends Held {
  /** Takes in what another tab has written. */
  refresh: () => void;
  /** Hands this tab to a student, who may be new. */
  choose: (student: Student) => void;
  rename: (name: string) => void;
  changeWork: (lesson: string, change: (work: Work) => Work) => void;
  /** Joins a file's student to the one with that id, or adds them. */
  bringIn: (incoming: Student) => void;
  /** Erases this tab's student. */
  erase: () => void;
  /** Erases what cannot be read, so that saving can go on. */
  eraseUnreadable: () => void;
}

type Device = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;
type Change = (progress: Progress) => Progress;

interface Options {
  /** The id of the student who had this tab before it was reloaded. */
  chosen?: string;
  /** Told whenever a student is chosen or does something. */
  onActive?: (id: string) => void;
  onSaved?: () => void;
}

const NOBODY: Progress = { students: [] };

/** `device` is a function because merely asking for a blocked storage throws. */
export function createProgressStore(
  device: () => Device,
  { chosen, onActive, onSaved }: Options = {},
): StoreApi<ProgressState> {
  let unsaved: Change[] = [];
  // Stands in while the device holds nobody, or no longer holds the one chosen.
  let blank = { ...newStudent(), ...(chosen && { id: chosen }) };

  function read(): Pick<Held, 'trouble' | 'unreadable'> & { progress: Progress } {
    try {
      const text = device().getItem(STORAGE_KEY);
      const progress = text === null ? NOBODY : readProgress(text);
      if (typeof progress !== 'string') return { progress };
      const trouble = progress === 'newer' ? 'newer' : 'damaged';
      return { progress: NOBODY, trouble, unreadable: text! };
    } catch {
      return { progress: NOBODY, trouble: 'blocked' };
    }
  }

  function write(progress: Progress): Trouble | undefined {
    const text = writeProgress(progress);
    if (text.length > LARGEST_PROGRESS || progress.students.length > MOST_STUDENTS) return 'full';
    try {
      if (progress.students.length) device().setItem(STORAGE_KEY, text);
      else device().removeItem(STORAGE_KEY);
    } catch (error) {
      return (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
    }
    unsaved = [];
    if (progress.students.length) onSaved?.();
    return undefined;
  }

  function synchronise(): Held {
    const held = read();
    const progress = unsaved.reduce((before, change) => change(before), held.progress);
    const { students, current } = progress;
    return {
      students,
      student: students.find(({ id }) => id === (chosen ?? current)) ?? blank,
      trouble: held.trouble ?? (unsaved.length ? write(progress) : undefined),
      unreadable: held.unreadable,
    };
  }

  return createStore<ProgressState>((set, get) => {
    function make(change: Change): void {
      unsaved.push(change);
      set(synchronise());
    }

    /** Ties this tab to a student, so that a choice made in another tab leaves it alone. */
    function act({ id }: Student, change: (held: Student) => Student): void {
      const start = { id, name: '', lessons: {} };
      [chosen, blank] = [id, start];
      onActive?.(id);
      make((progress) => ({ ...withStudent(progress, start, change), current: id }));
    }

    return {
      ...synchronise(),
      refresh: () => set(synchronise()),
      choose: (student) => act(student, (held) => ({ ...held, name: held.name || student.name })),
      rename: (name) => act(get().student, (held) => ({ ...held, name })),
      changeWork(lesson, change) {
        const time = Date.now();
        act(get().student, (held) => ({
          ...held,
          lessons: { ...held.lessons, [lesson]: { ...change(workOf(held, lesson)), time } },
        }));
      },
      bringIn: (incoming) =>
        make((progress) =>
          withStudent(progress, { ...incoming, lessons: {} }, (held) => joined(held, incoming)),
        ),
      erase() {
        const gone = get().student.id;
        blank = newStudent();
        chosen = blank.id;
        make(({ students }) => ({ students: students.filter(({ id }) => id !== gone) }));
      },
      eraseUnreadable() {
        if (read().unreadable !== undefined) device().removeItem(STORAGE_KEY);
        set(synchronise());
      },
    };
  });
}
