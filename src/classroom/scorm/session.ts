import type { Language } from '../../language/text';
import type { Lesson } from '../../lessons/lesson';
import { stopsOf } from '../../lessons/player/places';
import type { Work } from '../../lessons/progress/format';
import { newStudent } from '../../lessons/progress/students';
import { NO_WORK } from '../../lessons/progress/work';
import { type Api, succeeds, timespan } from './api';
import { type Interaction, interactionsOf } from './interactions';
import { marksOf } from './marks';
import { readSuspended, writeSuspended } from './suspended';

export interface Course {
  /** A lesson's id, or an activity's. */
  id: string;
  lesson: Lesson;
  language: Language;
}

/** One visit of a student to a package. */
export interface Session {
  student: string;
  /** As the platform held it when the visit began. */
  work: Work;
  /** The platform held work that cannot be read. It is left alone until the student answers. */
  isUnreadable: boolean;
  /** Whether the platform took it. */
  save: (work: Work) => boolean;
  finish: () => void;
}

/** Nothing, if the platform refuses to begin. */
export function beginSession(api: Api, { id, lesson, language }: Course): Session | undefined {
  if (!succeeds(() => api.LMSInitialize(''))) return undefined;
  const began = Date.now();
  const get = (element: string): string => String(api.LMSGetValue(`cmi.${element}`));
  const set = (element: string, value: string): boolean =>
    succeeds(() => api.LMSSetValue(`cmi.${element}`, value));
  function commit(): boolean {
    set('core.session_time', timespan(Date.now() - began));
    return succeeds(() => api.LMSCommit(''));
  }

  const data = get('suspend_data');
  const held = readSuspended(id, data);
  const student = held?.student ?? newStudent().id;
  const reported = [...(held?.reported ?? [])];

  // A first answer never changes, and drawing its step again can run a model.
  const answers = new Map<string, Interaction[]>();

  // Some platforms count from 0 at each visit, and a new answer would overwrite the first.
  const count = Number.parseInt(get('interactions._count'));
  const offset = Math.max(0, count - reported.length);
  let written = Math.min(count, reported.length);

  /** A platform may keep no interactions, which is no failure: `written` is then NaN. */
  function report(interactions: readonly Interaction[]): void {
    reported.push(...interactions.map((each) => each.id).filter((id) => !reported.includes(id)));
    for (; written < reported.length; written++) {
      const at = `interactions.${offset + written}`;
      if (!set(`${at}.id`, reported[written])) return;
      const known = interactions.find((each) => each.id === reported[written]);
      for (const element of ['type', 'student_response', 'result'] as const) {
        if (known?.[element]) set(`${at}.${element}`, known[element]);
      }
    }
  }

  // With no status, a platform takes the end of the visit for completion.
  const status = get('core.lesson_status');
  const wasCompleted = status === 'completed' || status === 'passed';
  if (!wasCompleted) set('core.lesson_status', 'incomplete');
  set('core.exit', 'suspend');
  commit();

  return {
    student,
    work: held?.work ?? NO_WORK,
    isUnreadable: !!data && !held,
    save(work) {
      for (const stop of stopsOf(lesson, work)) {
        if (!answers.get(stop.id)?.length) answers.set(stop.id, interactionsOf(stop, language));
      }
      report([...answers.values()].flat());
      const { left, score } = marksOf(lesson, work);
      const values = {
        suspend_data: writeSuspended(id, { student, work, reported }),
        ...(score !== undefined && { 'core.score.raw': String(score) }),
        ...(!left && !wasCompleted && { 'core.lesson_status': 'completed' }),
      };
      if (score !== undefined) {
        set('core.score.min', '0');
        set('core.score.max', '100');
      }
      const taken = Object.entries(values).map(([element, value]) => set(element, value));
      return commit() && taken.every(Boolean);
    },
    finish() {
      commit();
      succeeds(() => api.LMSFinish(''));
    },
  };
}
