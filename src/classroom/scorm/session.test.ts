import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRandom } from '../../engine/numerics/random';
import { contentOf } from '../../lessons/draw';
import { LESSONS } from '../../lessons/index';
import type { Answered, Lesson, Question } from '../../lessons/lesson';
import { stopsOf } from '../../lessons/player/places';
import { type Deed, NO_WORK, workAfter } from '../../lessons/progress/work';
import { type Api, findApi, timespan } from './api';
import { type Call, moodleFaults } from './moodle.test-support';
import { beginSession } from './session';
import { readSuspended, writeSuspended } from './suspended';

type Data = Record<string, string>;

const same = (text: string) => ({ pt: text, en: text });
const asked = { prompt: same('?'), explanation: [] };
const NUMBER: Question = { kind: 'number', ...asked, answer: 2.5, tolerance: 0 };
const WORDS: Question = { kind: 'words', ...asked };
const CHOICE: Question = {
  kind: 'choice',
  ...asked,
  right: same('Yes'),
  wrong: [{ label: same('**Only** if $r > 0{,}5$, at \\$3 a [[cycle|turn]]'), why: same('') }],
};

const lessonOf = (...questions: Question[]) =>
  ({
    steps: questions.map((question, i) => ({
      id: `q${i + 1}`,
      title: same(''),
      say: [],
      question,
    })),
  }) as unknown as Lesson;

/** A visit to a platform that keeps `data`, and may count its interactions from 0 each time. */
function visit(lesson: Lesson, data: Data, { forgets = false, id = 'work' } = {}) {
  const calls: Call[] = [];
  const count = forgets ? 0 : Object.keys(data).filter((key) => key.endsWith('.id')).length;
  const network = { isUp: true };
  const told = (...call: Call) => (calls.push(call), 'true');
  const api: Api = {
    LMSInitialize: () => told('LMSInitialize'),
    LMSGetValue: (element) => (element.endsWith('_count') ? count : (data[element] ?? '')),
    LMSSetValue: (element, value) => ((data[element] = value), told('LMSSetValue', element, value)),
    LMSCommit: () => (network.isUp ? told('LMSCommit') : 'false'),
    LMSFinish: () => told('LMSFinish'),
  };
  const session = beginSession(api, { id, lesson, language: 'en' })!;
  let { work } = session;
  function act(step: string, did: Deed['did'], answer?: Answered) {
    const { part } = stopsOf(lesson, work).find(({ id }) => id === step)!;
    work = workAfter(work, part, step, { did, seed: 0, answer });
    return session.save(work);
  }
  return { session, act, network, faults: () => moodleFaults(calls, count) };
}

const rowsOf = (data: Data) =>
  Object.keys(data)
    .filter((key) => key.endsWith('.id'))
    .map((key) => ['id', 'student_response', 'result'].map((end) => data[key.replace(/id$/, end)]));

test.each([false, true])('first answers are kept over two visits (count lost: %s)', (forgets) => {
  const [lesson, data]: [Lesson, Data] = [lessonOf(CHOICE, WORDS, NUMBER, NUMBER), {}];
  const first = visit(lesson, data);
  expect(data).toMatchObject({
    'cmi.core.lesson_status': 'incomplete',
    'cmi.core.exit': 'suspend',
  });
  first.act('q2', 'solved', 'a'.repeat(254) + '🐟b');
  expect(data['cmi.core.score.raw']).toBeUndefined();
  first.act('q3', 'hint');
  first.act('q3', 'solved', 2.5);
  first.act('q1', 'wrong', 1);
  first.act('q4', 'skipped');
  first.session.finish();

  const second = visit(lesson, data, { forgets });
  expect(second.session.student).toBe(first.session.student);
  second.act('q1', 'solved', 0);
  expect(data['cmi.core.lesson_status']).toBe('incomplete');
  second.act('q4', 'shown');
  expect(data).toMatchObject({ 'cmi.core.lesson_status': 'completed', 'cmi.core.score.raw': '33' });
  expect(rowsOf(data)).toEqual([
    ['q2', 'a'.repeat(254), 'neutral'],
    ['q2.2', '🐟b', 'neutral'],
    ['q3', '2.5', 'correct'],
    ['q1', 'Only if r > 0,5, at $3 a turn', 'wrong'],
    ['q4', undefined, 'wrong'],
  ]);
  visit(lesson, data);
  expect(data['cmi.core.lesson_status']).toBe('completed');
  expect([...first.faults(), ...second.faults()]).toEqual([]);
});

test('a refused commit is told, and another lesson’s data is left until an answer', () => {
  const [lesson, data]: [Lesson, Data] = [lessonOf(NUMBER, NUMBER), {}];
  const { act, network } = visit(lesson, data);
  network.isUp = false;
  expect(act('q1', 'solved', 2.5)).toBe(false);
  network.isUp = true;
  expect(act('q2', 'wrong', 1)).toBe(true);

  const held = data['cmi.suspend_data'];
  const other = visit(lesson, data, { id: 'other' });
  expect(other.session).toMatchObject({ isUnreadable: true, work: NO_WORK });
  expect(data['cmi.suspend_data']).toBe(held);
  other.act('q1', 'wrong', 7);
  expect(rowsOf(data).map(([, response]) => response)).toEqual(['2.5', '1', '7']);
});

test('ten answers that do not compress are all reported, and the visit still resumes', () => {
  const [lesson, data]: [Lesson, Data] = [lessonOf(...Array<Question>(10).fill(WORDS)), {}];
  const random = createRandom(1);
  const letter = () => String.fromCharCode(0x4e00 + Math.floor(20_000 * random()));
  const answers = lesson.steps.map(() => Array.from({ length: 300 }, letter).join(''));
  const { act, faults } = visit(lesson, data);
  answers.forEach((answer, i) => act(`q${i + 1}`, 'solved', answer));
  expect(faults()).toEqual([]);
  const again = visit(lesson, data, { forgets: true });
  expect(Object.keys(again.session.work.steps)).toHaveLength(10);
  again.act('q1', 'solved');
  expect(
    rowsOf(data)
      .map(([, response]) => response)
      .join(''),
  ).toBe(answers.join(''));
  expect(data['cmi.core.score.raw']).toBeUndefined();
});

test.each(LESSONS)('$id is scored on its closing questions, and resumes whole', async (entry) => {
  const lesson = (await entry.load()).default;
  const data: Data = {};
  const { session, faults } = visit(lesson, data);
  const sketch = Array.from({ length: 41 }, (_, i) => (37 * i) % 101);
  let work = NO_WORK;
  for (const step of lesson.steps) {
    const answer = contentOf(step, 0).question.kind === 'sketch' ? sketch : 1;
    work = workAfter(work, 'steps', step.id, { did: 'wrong', seed: 0, answer });
    work = workAfter(work, 'steps', step.id, { did: 'solved', seed: 0, answer: Math.PI });
  }
  for (const [i, { id }] of lesson.closing!.entries()) {
    work = workAfter(work, 'closing', id, { did: i ? 'solved' : 'missed', seed: 7, answer: 0 });
  }
  session.save(work);
  expect(data).toMatchObject({ 'cmi.core.lesson_status': 'completed', 'cmi.core.score.raw': '67' });
  expect(faults()).toEqual([]);
  const { steps } = visit(lesson, data).session.work;
  expect(Object.values(steps).filter((each) => each!.first && each!.last)).toHaveLength(
    entry.steps,
  );
});

test('suspended data of version 1 still reads, and damaged data never throws', () => {
  const work = workAfter(NO_WORK, 'steps', 'next', { did: 'solved', seed: 0, answer: 1.35 });
  const held = { student: 'abc', work, reported: ['next'] };
  const kept =
    'hidra1.HY6xDoMwDET3fobntIJWXfIrVYeUGBop2Mg2qBLKv9cwnc+6Zx/hzy47jCxzMojwLVnSdRGeBFUhwIaihQniPYDampFMIb52KNnj6TN4htKMbnyqDjF5YAdNdT44nwyXc0X+7FBebeATUa4bZgcVXWIXwKSgh/vgVciO5ZiqYoCxiDrd3x7P1gIMlbXQ5OfceFdLchTrWmvv9gc=';
  expect(readSuspended('salmon', kept)).toEqual(held);
  const data = writeSuspended('salmon', held);
  fc.assert(
    fc.property(fc.nat(data.length), fc.nat(9), fc.base64String(), (at, cut, put) => {
      const read = readSuspended('salmon', data.slice(0, at) + put + data.slice(at + cut));
      if (read) expect(read.student).toMatch(/^[a-z0-9-]+$/);
    }),
  );
});

test('a time has two to four digits of hours', () => {
  expect([-5, 59_600, 3_723_000, 1e12].map(timespan)).toEqual([
    '00:00:00',
    '00:01:00',
    '01:02:03',
    '9999:59:59',
  ]);
});

test('the API is found past another site’s frame, and through an opener', () => {
  const API = { LMSInitialize: () => 'true' };
  function view(own: object, parent?: object) {
    return Object.assign(own, { parent: parent ?? own }) as unknown as Window;
  }
  const foreign = {
    get API() {
      throw new Error('SecurityError');
    },
  };
  expect(findApi(view({}, view(foreign, view({ API }))))).toBe(API);
  expect(findApi(view({}, view({ opener: view({}, view({ API })) })))).toBe(API);
  expect(findApi(view({}, view({})))).toBeUndefined();
});
