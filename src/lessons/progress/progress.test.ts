import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import released from '../../../e2e/fixtures/release-6d8d19c/ids.json';
import { findLesson } from '../index';
import {
  LARGEST_PROGRESS,
  MOST_STUDENTS,
  type Progress,
  readProgress,
  type Work,
  writeProgress,
} from './format';
import { mustAskWho } from './sitting';
import { standingOf, stateOf } from './standing';
import { createProgressStore, type ProgressState, STORAGE_KEY } from './store';
import { fileNameOf, labelOf, matchOf, newStudent, workOf } from './students';
import first from './version-1.fixture.json?raw';
import second from './version-2.fixture.json?raw';
import { OLD_LENGTHS } from './version1';
import { type Deed, mergeWork, NO_WORK, restarted, workAfter } from './work';

const read = (text: string) => readProgress(text) as Progress;
const deed = (did: Deed['did'], answer?: Deed['answer']): Deed => ({ did, seed: 0, answer });
const after = (deeds: readonly Deed[], work = NO_WORK) =>
  deeds.reduce((before, each) => workAfter(before, 'steps', 'a', each), work);
const standing = (work: Work) => standingOf(work.steps.a, 'number');

const deeds = fc.array(
  fc.record({
    did: fc.constantFrom('hint', 'wrong', 'skipped', 'shown', 'solved'),
    seed: fc.nat(9),
    answer: fc.oneof(
      fc.constantFrom(undefined, Infinity, NaN, 1.5, { x0: 2, rule: 'a' }),
      fc.array(fc.nat(100), { maxLength: 41 }),
    ),
  }),
  { maxLength: 6 },
) as fc.Arbitrary<Deed[]>;

describe('the record of a step', () => {
  it('has the first answer, the last, the tries and the hint', () => {
    const work = after([deed('wrong', 10), deed('hint'), deed('wrong', 2), deed('solved', 1.35)]);
    expect(work.steps.a).toEqual({
      outcome: 'solved',
      seed: 0,
      tries: 3,
      hinted: true,
      first: 10,
      last: 1.35,
    });
  });

  it.each<[Deed['did'][], string]>([
    [['solved'], 'alone'],
    [['skipped', 'solved'], 'alone'],
    [['solved', 'hint', 'wrong', 'shown'], 'alone'],
    [['hint', 'skipped', 'solved'], 'helped'],
    [['wrong', 'solved', 'solved'], 'helped'],
    [['shown'], 'shown'],
    [['shown', 'solved', 'solved'], 'helped'],
    [['missed', 'solved'], 'missed'],
    [['wrong', 'hint'], 'undone'],
  ])('after %j stands as %s', (dids, expected) =>
    expect(standing(after(dids.map((did) => deed(did))))).toBe(expected),
  );

  it('calls a prediction or a sketch made, unless its answer was asked for', () => {
    expect(standingOf(after([deed('solved', 2)]).steps.a, 'predict')).toBe('made');
    expect(standingOf(after([deed('shown'), deed('solved')]).steps.a, 'sketch')).toBe('shown');
  });

  it('is alone only if the first thing done, skips apart, was to solve it', () => {
    fc.assert(
      fc.property(deeds, (all) => {
        const isAlone = all.find(({ did }) => did !== 'skipped')?.did === 'solved';
        expect(standing(after(all)) === 'alone').toBe(isAlone);
      }),
    );
  });

  it('never becomes alone by merging with a record of help, and never becomes undone', () => {
    fc.assert(
      fc.property(deeds, deeds, (a, b) => {
        const both = [after(a), after(b)];
        const merged = standing(mergeWork(both[0], both[1]));
        const isHelped = (work: Work) =>
          standing(work) === 'undone'
            ? work.steps.a?.tries || work.steps.a?.hinted
            : standing(work) !== 'alone';
        if (both.some(isHelped)) expect(merged).not.toBe('alone');
        expect(merged === 'undone').toBe(both.every((work) => standing(work) === 'undone'));
      }),
    );
  });

  it('is unchanged by merging an earlier export of itself', () => {
    fc.assert(
      fc.property(deeds, deeds, (early, late) => {
        const now = after([...early, ...late]);
        expect(mergeWork(now, after(early)).steps).toEqual(now.steps);
      }),
    );
  });
});

describe('the state of a lesson', () => {
  const workWith = (steps: Deed['did'][], closing: Deed['did'][] = []) =>
    closing.reduce(
      (work, did, i) => workAfter(work, 'closing', `c${i}`, deed(did)),
      steps.reduce((work, did, i) => workAfter(work, 'steps', `s${i}`, deed(did)), NO_WORK),
    );
  it.each<[Deed['did'][], Deed['did'][], string]>([
    [['wrong'], [], '2 steps'],
    [['solved', 'skipped'], ['solved', 'solved', 'solved'], '1 of 2 steps'],
    [['solved', 'solved'], ['solved'], 'closing questions to do'],
    [['shown', 'shown'], ['solved', 'solved', 'solved'], 'seen to the end, 2 still to solve'],
    [
      ['solved', 'solved'],
      ['solved', 'missed', 'shown'],
      'finished, 1 of 3 in the closing questions',
    ],
  ])('after %j and %j is "%s"', (steps, closing, words) =>
    expect(stateOf(workWith(steps, closing), 2).words.en).toBe(words),
  );

  it.each([
    ['solved', 'finished'],
    ['shown', 'seen to the end, 9 still to solve'],
  ])('with every released step %s is "%s", whatever has been added', (outcome, words) => {
    const steps = Object.fromEntries(
      released.lessons.hydra.map((id) => [`hydra/${id}`, { outcome, seed: 0 }]),
    );
    const [student] = read(
      JSON.stringify({ format: 'hidra-progress', version: 1, steps }),
    ).students;
    expect(stateOf(workOf(student, 'hydra'), 11).words.en).toBe(words);
    expect(stateOf(restarted(workOf(student, 'hydra')), 11).words.en).toBe('11 steps');
  });

  it('knows how long each released lesson was', () => {
    const lengths = Object.entries(released.lessons).map(([id, { length }]) => [id, length]);
    expect(OLD_LENGTHS).toEqual(Object.fromEntries(lengths));
  });
});

describe('the stored format', () => {
  it('opens version 1 whole, with no name and no tries', async () => {
    const { students } = read(first);
    expect(students).toHaveLength(1);
    const [{ name, lessons }] = students;
    expect(name).toBe('');
    expect(lessons.rice!.steps).toStrictEqual({ board: { outcome: 'solved', seed: 0, first: 3 } });
    expect(lessons.salmon!.steps).toStrictEqual({
      crowd: { outcome: 'solved', seed: 0, first: 0 },
      next: { outcome: 'solved', seed: 3 },
      diagonal: { outcome: 'shown', seed: 0 },
      web: { outcome: 'skipped', seed: 0 },
    });
    expect(standingOf(lessons.salmon!.steps.next, 'number')).toBe('solved');
    const { steps } = (await findLesson('salmon')!.load()).default;
    expect(steps.map(({ id }) => id)).toEqual(
      expect.arrayContaining(Object.keys(lessons.salmon!.steps)),
    );
  });

  it('reads version 2 and writes the same back', () => {
    expect(JSON.parse(writeProgress(read(second)))).toEqual(JSON.parse(second));
    const { steps } = workOf(read(second).students[0], 'salmon');
    expect(
      ['next', 'diagonal', 'web', 'still'].map((id) => standingOf(steps[id], 'number')),
    ).toEqual(['helped', 'helped', 'alone', 'undone']);
  });

  it('reads back whatever is answered', () => {
    fc.assert(
      fc.property(deeds, (all) => {
        const progress = { students: [{ id: 'a', name: '<b>', lessons: { a: after(all) } }] };
        expect(readProgress(writeProgress(progress))).toEqual(progress);
      }),
    );
  });

  it.each([
    ['', 'not-progress'],
    ['null', 'not-progress'],
    ['{"version":1,"steps":{}}', 'not-progress'],
    [first.slice(0, 120), 'damaged'],
    [first.replace('"version": 1', '"version": 2'), 'damaged'],
    [first.replace('"shown"', '"won"'), 'damaged'],
    [first.replace('"seed": 3', '"seed": -3'), 'damaged'],
    [first.replace('rice/board', '__proto__'), 'damaged'],
    [second.replace('"version": 2', '"version": 3'), 'newer'],
    [second.replace('"tries": 2', '"tries": 2.5'), 'damaged'],
    [second.replace('"first": 10', '"first": null'), 'damaged'],
    [second.replace('"first": 10', '"first": 1e999'), 'damaged'],
    [second.replace('"rice"', '"__proto__"'), 'damaged'],
    [second.replace('9zz01', '1k3x9qz0b7'), 'damaged'],
    [second.replace('Ana', 'A'.repeat(31)), 'damaged'],
    [second.padEnd(LARGEST_PROGRESS + 1), 'too-large'],
  ])('names the flaw of bad file %#', (text, flaw) => expect(readProgress(text)).toBe(flaw));
});

describe('students', () => {
  const [ana, nameless] = read(second).students;

  it.each([
    ['', 'hidra-progress.json'],
    ['João P.', 'hidra-progress-joão-p.json'],
    ['../<b>', 'hidra-progress-b.json'],
  ])('named "%s" export %s', (name, file) => expect(fileNameOf(newStudent(name))).toBe(file));

  it('are matched to a file by id, and only perhaps by name', () => {
    expect(matchOf([ana, nameless], { ...ana, name: 'Aninha' })).toEqual({
      sure: ana,
      perhaps: [],
    });
    expect(matchOf([ana, nameless], newStudent('ANA '))).toEqual({ perhaps: [ana] });
    expect(matchOf([ana, nameless], newStudent('Rui'))).toEqual({ perhaps: [] });
    expect(labelOf(newStudent(), [ana, nameless]).en).toBe('No name (2)');
  });

  it.each([
    [[], 'rice', false, true, false],
    [[nameless], 'salmon', false, true, false],
    [[nameless], 'rice', false, false, true],
    [[nameless], 'rice', true, true, true],
    [[nameless], 'rice', true, false, false],
    [[ana], 'rice', false, true, true],
    [[ana], 'rice', true, true, false],
  ])(
    'are asked who they are only where it matters: %#',
    (students, lesson, isSitting, isByLink, asks) =>
      expect(mustAskWho(students, lesson, { isSitting, isByLink })).toBe(asks),
  );
});

describe('the store', () => {
  function fakeDevice(text?: string) {
    const items = new Map(text === undefined ? [] : [[STORAGE_KEY, text]]);
    const device = {
      isFull: false,
      getItem: (key: string) => items.get(key) ?? null,
      removeItem: (key: string) => void items.delete(key),
      setItem(key: string, value: string) {
        if (device.isFull) throw new DOMException('No room', 'QuotaExceededError');
        items.set(key, value);
      },
      held: () => items.get(STORAGE_KEY),
      openTab: () => createProgressStore(() => device).getState,
    };
    return device;
  }
  const solve = (tab: () => ProgressState, step: string, lesson = 'a') =>
    tab().changeWork(lesson, (work) => workAfter(work, 'steps', step, deed('solved')));
  const doneBy = ({ students }: Progress, lesson = 'a') =>
    students.map((each) => [each.name, ...Object.keys(workOf(each, lesson).steps)]);

  it('keeps the work of two tabs, from version 1 on', () => {
    const device = fakeDevice(first);
    const [one, other] = [device.openTab(), device.openTab()];
    expect(device.held()).toBe(first);
    solve(one, 'x', 'rice');
    solve(other, 'y', 'rice');
    expect(doneBy(read(device.held()!), 'rice')).toEqual([['', 'board', 'x', 'y']]);
  });

  it('keeps each tab with its own student, through a change of name', () => {
    const device = fakeDevice();
    const [one, other] = [device.openTab(), device.openTab()];
    one().choose(newStudent('Ana'));
    other().choose(newStudent('Rui'));
    solve(one, 'x');
    device.openTab()().rename('Ana S.');
    solve(other, 'y');
    solve(one, 'z');
    expect(doneBy(read(device.held()!))).toEqual([
      ['Ana S.', 'x', 'z'],
      ['Rui', 'y'],
    ]);
  });

  it('erases one student, whom another tab neither brings back nor mistakes for another', () => {
    const device = fakeDevice(second);
    const [one, other] = [device.openTab(), device.openTab()];
    solve(other, 'x');
    one().erase();
    solve(other, 'y');
    expect(doneBy(read(device.held()!))).toEqual([[''], ['', 'y']]);
    expect(device.held()).not.toContain('salmon');
  });

  it('brings a file to its own student', () => {
    const tab = fakeDevice().openTab();
    tab().rename('Rui');
    const [ana] = read(second.replace('"hydra"', '"constructor"')).students;
    tab().bringIn(ana);
    tab().bringIn(ana);
    expect(tab().student).toMatchObject({ name: 'Rui', lessons: {} });
    expect(tab().students).toEqual([tab().student, ana]);
  });

  it.each([
    ['damaged', first.slice(0, 120)],
    ['newer', second.replace('"version": 2', '"version": 3')],
  ])('leaves %s storage alone until it is erased, and then saves', (trouble, text) => {
    const device = fakeDevice(text);
    const tab = device.openTab();
    solve(tab, 'x');
    expect(tab()).toMatchObject({ trouble, unreadable: text });
    expect(device.held()).toBe(text);
    tab().eraseUnreadable();
    expect(tab()).toMatchObject({ trouble: undefined, unreadable: undefined });
    expect(doneBy(read(device.held()!))).toEqual([['', 'x']]);
  });

  it('holds answers while the storage is full, and saves them when there is room', () => {
    const device = fakeDevice(first);
    const tab = device.openTab();
    device.isFull = true;
    solve(tab, 'x');
    expect([tab().trouble, device.held()]).toEqual(['full', first]);
    device.isFull = false;
    solve(tab, 'y');
    expect(tab().trouble).toBeUndefined();
    expect(doneBy(read(device.held()!))).toEqual([['', 'x', 'y']]);
  });

  it('never writes more students than it can read', () => {
    const students = Array.from({ length: MOST_STUDENTS }, (_, i) => newStudent(`${i}`));
    const device = fakeDevice(writeProgress({ students }));
    const tab = device.openTab();
    solve(tab, 'x');
    expect(tab().trouble).toBe('full');
    expect(read(device.held()!).students).toEqual(students);
  });

  it('carries on in memory when the storage is blocked', () => {
    const tab = createProgressStore(() => {
      throw new DOMException('Denied', 'SecurityError');
    }).getState;
    solve(tab, 'x');
    solve(tab, 'y');
    expect(tab().trouble).toBe('blocked');
    expect(doneBy(tab())).toEqual([['', 'x', 'y']]);
  });
});
