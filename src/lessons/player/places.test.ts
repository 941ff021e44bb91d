import { expect, it } from 'vitest';
import { contentOf } from '../draw';
import type { Content, Step } from '../lesson';
import { NO_WORK } from '../progress/work';
import { closingSeed } from './places';

const die: Step = {
  id: 'die',
  title: { pt: '', en: '' },
  draw: (pick) =>
    ({ say: [pick([...'123456'].map((en) => ({ pt: en, en })))] }) as unknown as Content,
};
const faceFor = (seed: number, restarts: number) =>
  contentOf(die, closingSeed(die, { seed, work: { ...NO_WORK, restarts } })).say[0].en;

it('gives students every draw of a closing question, and another at each restart', () => {
  const students = Array.from({ length: 60 }, (_, i) => i);
  expect(new Set(students.map((seed) => faceFor(seed, 0))).size).toBe(6);
  for (const seed of students) {
    expect(faceFor(seed, (seed % 9) + 1)).not.toBe(faceFor(seed, seed % 9));
  }
});
