import { both } from '../../language/tags';
import type { Text } from '../../language/text';
import type { Work } from '../../lessons/progress/format';
import { hashOf } from '../../lessons/progress/hash';
import { type HandIn, pack } from '../handin/handIn';

/** A student, with their latest hand-in of one lesson. */
export interface Row {
  key: string;
  label: Text;
  work: Work;
  /** All that they handed in, the latest last. */
  handIns: readonly HandIn[];
  /** Someone else on the roll has this name, or handed in from this student's record. */
  hasNamesake: boolean;
  sharesRecord: boolean;
}

function groupBy<T>(all: readonly T[], keyOf: (each: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const each of all) {
    const key = keyOf(each);
    if (!groups.get(key)?.push(each)) groups.set(key, [each]);
  }
  return groups;
}

const plainName = ({ name }: HandIn): string =>
  name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Two students may take turns at one record, so the name counts too. */
const keyOf = (handIn: HandIn): string => `${handIn.student} ${plainName(handIn)}`;

const compare = (one: string, other: string): number => Number(one > other) - Number(one < other);

export interface Group {
  id: string;
  /** As the hand-ins give it. */
  title: string;
  /** How many students handed it in. */
  count: number;
}

/** The lessons handed in, those with most students first. */
export const lessonsIn = (handIns: readonly HandIn[]): Group[] =>
  [...groupBy(handIns, ({ lesson }) => lesson)]
    .map(([id, own]) => ({
      id,
      title: own.find(({ title }) => title)?.title ?? '',
      count: new Set(own.map(keyOf)).size,
    }))
    .sort((a, b) => b.count - a.count || compare(a.id, b.id));

/** Within one second, the longer record is the later: work only adds to it. */
function byTime(one: HandIn, other: HandIn): number {
  const [a, b] = [one, other].map((each) => JSON.stringify(pack(each)));
  return (
    one.work.restarts - other.work.restarts ||
    (one.work.time ?? 0) - (other.work.time ?? 0) ||
    a.length - b.length ||
    compare(a, b)
  );
}

const byName = new Intl.Collator('pt', { numeric: true }).compare;

/** The same whatever the order of arrival. With names hidden, the order tells nothing of them. */
export function rollOf(handIns: readonly HandIn[], lesson: string, hidesNames: boolean): Row[] {
  const own = handIns.filter((handIn) => handIn.lesson === lesson);
  const students = [...groupBy(own, keyOf)]
    .map(([key, all]) => ({ key, all: all.sort(byTime), latest: all.at(-1)! }))
    .sort(
      (a, b) =>
        (hidesNames ? hashOf(a.key) - hashOf(b.key) : byName(a.latest.name, b.latest.name)) ||
        compare(a.key, b.key),
    );
  const namesakes = groupBy(students, ({ latest }) => plainName(latest));
  const records = groupBy(students, ({ latest }) => latest.student);
  return students.map((student, i) => {
    const { key, all, latest } = student;
    const same = namesakes.get(plainName(latest))!;
    const name = latest.name || { pt: 'Sem nome', en: 'No name' };
    return {
      key,
      label: hidesNames
        ? { pt: `Aluno ${i + 1}`, en: `Student ${i + 1}` }
        : both`${name}${same.length > 1 ? ` (${same.indexOf(student) + 1})` : ''}`,
      work: latest.work,
      handIns: all,
      hasNamesake: same.length > 1 && !hidesNames,
      sharesRecord: records.get(latest.student)!.length > 1,
    };
  });
}

/** What a teacher should know before reading a row. */
export function notesOn({ handIns, work, hasNamesake, sharesRecord }: Row): Text[] {
  const { length } = handIns;
  const notes = [
    length > 1 && { pt: `a última de ${length} entregas`, en: `latest of ${length} hand-ins` },
    work.restarts > 0 && { pt: `recomeçou ${work.restarts}×`, en: `restarted ${work.restarts}×` },
    hasNamesake && {
      pt: 'nome repetido: outra pessoa ou outro aparelho',
      en: 'name repeated: another person or another device',
    },
    sharesRecord && {
      pt: 'o mesmo registo foi entregue com outro nome',
      en: 'the same record was handed in under another name',
    },
  ];
  return notes.filter((note) => note !== false);
}
