import { inEach, type Text } from '../../language/text';
import { LONGEST_NAME, type Progress, type Student, type Work } from './format';
import { isBegun, lookUp, mergeById, mergeWork, NO_WORK } from './work';

export function newStudent(name = ''): Student {
  const id = [...crypto.getRandomValues(new Uint32Array(2))].map((n) => n.toString(36)).join('');
  return { id, name, lessons: {} };
}

export const workOf = (student: Student, lesson: string): Work =>
  lookUp(student.lessons, lesson) ?? NO_WORK;

export const lessonsBegun = ({ lessons }: Student): number =>
  Object.values(lessons).filter((work) => work && isBegun(work)).length;

/** With neither a name nor any work, there is nobody to tell from anybody else. */
export const isBlank = (student: Student): boolean =>
  !student.name && !Object.keys(student.lessons).length;

export const tidyName = (typed: string): string =>
  typed
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, LONGEST_NAME);

const isSameName = (one: string, other: string): boolean =>
  tidyName(one).toLowerCase() === tidyName(other).toLowerCase();

export const namesakesIn = (students: readonly Student[], name: string): Student[] =>
  students.filter((student) => isSameName(student.name, name));

/** The name, with a number from the second namesake on. */
export function labelOf(student: Student, students: readonly Student[]): Text {
  const namesakes = namesakesIn(students, student.name);
  const place = namesakes.findIndex(({ id }) => id === student.id) + 1 || namesakes.length + 1;
  return inEach(
    (language) =>
      (student.name || { pt: 'Sem nome', en: 'No name' }[language]) +
      (place > 1 ? ` (${place})` : ''),
  );
}

export function fileNameOf({ name }: Student): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return `${['hidra-progress', ...words].join('-')}.json`;
}

/** Changes a student, who is added first if the device does not hold them. */
export function withStudent(
  progress: Progress,
  student: Student,
  change: (held: Student) => Student,
): Progress {
  const { students } = progress;
  const all = students.some(({ id }) => id === student.id) ? students : [...students, student];
  const changed = all.map((each) => (each.id === student.id ? change(each) : each));
  return { ...progress, students: changed.filter((each) => !isBlank(each)) };
}

export const joined = (held: Student, { name, lessons }: Student): Student => ({
  ...held,
  name: held.name || name,
  lessons: mergeById(held.lessons, lessons, mergeWork),
});

/** Whom a file's student is on this device: surely one, or perhaps one of some namesakes. */
export function matchOf(
  students: readonly Student[],
  incoming: Student,
): { sure?: Student; perhaps: Student[] } {
  const sure = students.find(({ id }) => id === incoming.id);
  return { sure, perhaps: sure ? [] : namesakesIn(students, incoming.name) };
}
