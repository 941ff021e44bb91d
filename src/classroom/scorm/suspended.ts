import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { readProgress, type Work, writeProgress } from '../../lessons/progress/format';
import { lookUp } from '../../lessons/progress/work';

/** What the platform keeps for a student between visits. */
export interface Suspended {
  /** Random. The student's closing questions are drawn from it. */
  student: string;
  work: Work;
  /** The ids of the interactions reported, in their order. */
  reported: readonly string[];
}

/** In characters: Moodle refuses more. */
export const LONGEST_DATA = 4096;
const LARGEST_UNPACKED = 100_000;
const PREFIX = 'hidra1.';

function pack(lesson: string, { student, work, reported }: Suspended): string {
  const students = [{ id: student, name: '', lessons: { [lesson]: work } }];
  const text = `${reported.join(' ')}\n${writeProgress({ students })}`;
  return PREFIX + btoa(strFromU8(deflateSync(strToU8(text), { level: 9 }), true));
}

/** Where it would not fit, the longest answers are left out. How each step ended is always kept. */
export function writeSuspended(lesson: string, suspended: Suspended): string {
  const answers = (['steps', 'closing'] as const)
    .flatMap((part) =>
      Object.entries(suspended.work[part]).flatMap(([id, attempt]) =>
        (['first', 'last'] as const).map((which) => {
          const size = strToU8(JSON.stringify(attempt?.[which] ?? '')).length;
          return { part, id, which, size };
        }),
      ),
    )
    .sort((one, other) => other.size - one.size);
  let { work } = suspended;
  let packed = pack(lesson, suspended);
  for (const { part, id, which } of answers) {
    if (packed.length <= LONGEST_DATA) break;
    work = { ...work, [part]: { ...work[part], [id]: { ...work[part][id]!, [which]: undefined } } };
    packed = pack(lesson, { ...suspended, work });
  }
  return packed;
}

/** Nothing, if the data is damaged or is another lesson's. */
export function readSuspended(lesson: string, data: string): Suspended | undefined {
  if (!data.startsWith(PREFIX) || data.length > LONGEST_DATA) return undefined;
  try {
    const bytes = strToU8(atob(data.slice(PREFIX.length)), true);
    const text = strFromU8(inflateSync(bytes, { out: new Uint8Array(LARGEST_UNPACKED) }));
    const [ids, record] = text.split('\n');
    const progress = readProgress(record);
    if (typeof progress === 'string' || !/^[a-z0-9. -]*$/.test(ids)) return undefined;
    const [{ id, lessons }] = progress.students;
    const work = lookUp(lessons, lesson);
    return work && { student: id, work, reported: ids.split(' ').filter(Boolean) };
  } catch {
    return undefined;
  }
}
