import { createRandom } from '../../engine/numerics/random';
import { contentOf } from '../../lessons/draw';
import type { Answered, Lesson, Question } from '../../lessons/lesson';
import { stopsOf } from '../../lessons/player/places';
import type { Work } from '../../lessons/progress/format';
import { type Deed, NO_WORK, type Part, workAfter } from '../../lessons/progress/work';
import { SKETCH_POINTS } from '../../lessons/sketch/sketch';
import type { HandIn } from '../handin/handIn';

export type Done = [step: string, did: Deed['did'], answer?: Answered, part?: Part, seed?: number];

export const NOON = Date.UTC(2026, 2, 23, 12);

/** The hand-in of a student who did these things in turn. */
export function handInOf(name: string, lesson: string, deeds: Done[], time = NOON): HandIn {
  const work = deeds.reduce<Work>(
    (before, [step, did, answer, part = 'steps', seed = 0]) =>
      workAfter(before, part, step, { did, seed, answer }),
    NO_WORK,
  );
  const student = name.toLowerCase().replace(/[^a-z0-9]/g, '') || 'someone';
  return { student, name, lesson, title: '', work: { ...work, time } };
}

function answerTo(
  question: Question,
  isRight: boolean,
  random: () => number,
): Answered | undefined {
  const below = (count: number): number => Math.floor(count * random());
  switch (question.kind) {
    case 'predict':
      return below(question.options.length);
    case 'choice':
      return isRight ? 0 : 1 + below(question.wrong.length);
    case 'number':
      if (isRight) return +question.answer.toPrecision(4);
      return question.slips?.[below(3)]?.value ?? Math.round(question.answer * (3 + below(4)));
    case 'sketch': {
      const [start, rise, bend] = [30 + below(10), below(50), below(60)];
      return Array.from({ length: SKETCH_POINTS }, (_, place) =>
        Math.round(start + (rise * place) / 40 - (bend * place ** 2) / 3200),
      );
    }
    case 'goal':
      return question.solution;
    case 'words':
      return 'Because the river is too crowded.';
    default:
      return undefined;
  }
}

const FIRST = ['Ana', 'Rui', 'Inês', 'João', 'Marta', 'Tiago', 'Beatriz'];
const LAST = ['Silva', 'Costa', 'Araújo', 'Lopes', 'Gonçalves'];

/** A made-up class that went through a whole lesson, the same each time. */
export function classOf(id: string, lesson: Lesson, size: number): HandIn[] {
  const random = createRandom(size);
  return Array.from({ length: size }, (_, i) => {
    const deeds = stopsOf(lesson, NO_WORK).flatMap(({ id: stop, step, part }): Done[] => {
      const seed = part === 'closing' ? 1 + Math.floor(9999 * random()) : 0;
      const { question } = contentOf(step, seed);
      const did = (what: Deed['did'], isRight = what === 'solved'): Done => [
        stop,
        what,
        what === 'shown' ? undefined : answerTo(question, isRight, random),
        part,
        seed,
      ];
      const luck = random();
      if (luck < 0.6 || ['predict', 'sketch', 'words'].includes(question.kind))
        return [did('solved')];
      if (part === 'closing') return [did('missed')];
      return luck < 0.95 ? [did('wrong'), did(luck < 0.85 ? 'solved' : 'shown')] : [did('wrong')];
    });
    const name = `${FIRST[i % 7]} ${LAST[i % 5]}${i < 35 ? '' : ` ${i}`}`;
    return { ...handInOf(name, id, deeds), student: Math.floor(2 ** 52 * random()).toString(36) };
  });
}
