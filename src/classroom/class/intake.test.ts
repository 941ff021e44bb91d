import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { writeProgress } from '../../lessons/progress/format';
import version1 from '../../lessons/progress/version-1.fixture.json?raw';
import { examplesIn } from '../activity/examples';
import { routeOf } from '../activity/format';
import { entryOf } from '../activity/lessonOf';
import { writeCode } from '../handin/code';
import { handInOf, NOON } from './class.test-support';
import { type Item, LARGEST_FILE, MOST_HAND_INS, PROBLEMS, readFiles, readText } from './intake';
import { headlineOf, problemsOf, remarksOf } from './report';
import { notesOn, rollOf } from './roll';
import { CLASS_KEY, createClassStore } from './store';
import { subjectsOf } from './subjects';

const ANA = handInOf('Ana', 'salmon', [['crowd', 'solved', 0]]);
const RUI = handInOf('Rui', 'salmon', [['crowd', 'solved', 1]]);
const EVA = handInOf('Eva', 'rice', [['board', 'solved', 1]]);

function device(held = new Map<string, string>()) {
  const storage = {
    getItem: (key: string) => held.get(key) ?? null,
    setItem: (key: string, value: string) => void held.set(key, value),
    removeItem: (key: string) => void held.delete(key),
  };
  return { held, open: () => createClassStore(() => storage) };
}

const fileOf = (name: string, content: string | Uint8Array): File =>
  new File([content as string], name);
const names = (items: Item[]): string[] =>
  items.flatMap((item) => ('handIn' in item ? item.handIn.name : []));

describe('files and pasted text', () => {
  test('each give a result, or a message with the file and the cause', async () => {
    const store = device().open();
    const report = store
      .getState()
      .add(
        await readFiles([
          fileOf('eva.txt', writeCode(EVA)),
          fileOf('ana.txt', writeCode(ANA)),
          fileOf('cut.txt', writeCode(RUI).slice(0, -20)),
          fileOf('ana (1).txt', writeCode(ANA)),
          fileOf('photo.png', new Uint8Array([137, 80, 78, 71, 0, 255])),
          fileOf('Zé.json', version1),
          fileOf('broken.json', version1.slice(0, 80)),
          fileOf('rui.txt', writeCode(RUI)),
        ]),
      );
    expect(headlineOf(report).en).toBe('5\u00a0new hand-ins. 1\u00a0repeat, counted only once.');
    expect(problemsOf(report).map(({ en }) => en)).toEqual([
      'cut.txt: The code from “Rui” is cut short: its end is missing.',
      `photo.png: ${PROBLEMS.nothing.en}`,
      'broken.json: The progress file is damaged.',
    ]);
    const { handIns, shown } = store.getState();
    const subjects = subjectsOf(handIns, []);
    expect(subjects.map(({ id, count }) => `${id} ${count}`)).toEqual(['salmon 3', 'rice 2']);
    expect(shown).toBe('salmon');
    expect(remarksOf(report, subjects, subjects[0]).map(({ en }) => en)).toEqual([
      expect.stringMatching(/^eva.txt: .*other work, “Rice/),
      expect.stringMatching(/^Zé.json: It is an old progress file/),
      expect.stringMatching(/^Zé.json: .*other work, “Rice/),
    ]);
  });

  test('keep apart two old progress files with the same answers', () => {
    const { getState } = device().open();
    getState().add(['a.json', 'b.json'].flatMap((file) => readText(version1, file)));
    const roll = rollOf(getState().handIns, 'salmon', false);
    expect(roll.map((row) => [row.label.en, notesOn(row)])).toEqual([
      ['a', []],
      ['b', []],
    ]);
    expect(roll[0].work.steps.next).toEqual({ outcome: 'solved', seed: 3 });
  });

  test('take a progress file for the same hand-in as its code', () => {
    const students = [{ id: ANA.student, name: 'Ana', lessons: { salmon: ANA.work } }];
    const items = [...readText(writeProgress({ students }), 'p.json'), ...readText(writeCode(ANA))];
    expect(device().open().getState().add(items)).toMatchObject({ added: 1, repeated: 1 });
  });

  test('may come in a zip, or in UTF-16', async () => {
    const zip = zipSync({
      'Ana_12_assignsubmission_file/a.txt': strToU8(writeCode(ANA)),
      'Rui/onlinetext.html': strToU8(`<!DOCTYPE html><p>${writeCode(RUI)}</p>`),
      'Zé/work.pdf': strToU8('%PDF'),
      '__MACOSX/._a.txt': new Uint8Array(4),
    });
    const wide = new Uint8Array([...writeCode(EVA)].flatMap((sign) => [sign.charCodeAt(0), 0]));
    const items = await readFiles([
      fileOf('all.zip', zip),
      fileOf('e.txt', wide),
      fileOf('cut.zip', zip.slice(0, 99)),
    ]);
    expect(names(items)).toEqual(['Ana', 'Rui', 'Eva']);
    expect(items.filter((item) => 'problem' in item)).toEqual([
      { file: 'all.zip: Zé/work.pdf', problem: PROBLEMS.nothing },
      { file: 'cut.zip', problem: PROBLEMS.zip },
    ]);
  });

  test('give an activity its questions once its link is among them', () => {
    const activity = { ...examplesIn('en')[0], title: 'Mine' };
    const code = writeCode({ ...ANA, lesson: entryOf(activity).id, title: 'Mine' });
    const { getState } = device().open();
    const subject = () => subjectsOf(getState().handIns, getState().activities)[0];
    getState().add(readText(code));
    expect(subject()).toMatchObject({ title: { en: 'Mine' }, entry: undefined });
    getState().add(
      readText(`For Monday: https://school.example/${routeOf(activity)}&lang=en, thanks`),
    );
    expect(subject().entry!.steps).toBe(4);
  });

  test('are refused past a limit', async () => {
    const large = zipSync({ 'a.txt': new Uint8Array(LARGEST_FILE + 1) }, { level: 1 });
    expect(await readFiles([fileOf('a.zip', large)])).toEqual([
      { file: 'a.zip', problem: PROBLEMS['too-large'] },
    ]);
    for (const piece of ['HIDRAv1-A-', '-0000000-END']) {
      expect(readText(piece.repeat(MOST_HAND_INS + 1))).toEqual([
        { problem: PROBLEMS['too-many'] },
      ]);
    }
    const crowd = Array.from({ length: MOST_HAND_INS + 2 }, (_, i) => ({
      handIn: { ...ANA, name: `${i}` },
    }));
    expect(device().open().getState().add(crowd)).toMatchObject({
      added: MOST_HAND_INS,
      refused: 2,
    });
  }, 30_000);

  test('always give something, whatever is in them', () => {
    const whole = fc.constantFrom(writeCode(ANA), version1, routeOf(examplesIn('pt')[0]));
    const part = fc
      .tuple(whole, fc.nat(60), fc.nat(1500))
      .map(([text, from, to]) => text.slice(from, to));
    fc.assert(
      fc.property(
        fc.array(fc.oneof(whole, part, fc.string({ unit: 'binary' }), fc.json())),
        (pieces) => {
          const items = readText(pieces.join(''), 'f');
          expect(items.length).toBeGreaterThan(0);
          expect(items.every(({ file }) => file === 'f')).toBe(true);
          if (pieces.includes(writeCode(ANA))) expect(names(items)).toContain('Ana');
        },
      ),
      { numRuns: 300 },
    );
  });
});

describe('the roll', () => {
  const later = handInOf(
    'ana',
    'salmon',
    [
      ['crowd', 'solved', 0],
      ['next', 'shown'],
    ],
    NOON + 60_000,
  );
  const all = [ANA, later, { ...ANA, student: 'other' }, RUI, { ...RUI, name: 'Zé' }, EVA];

  test('keeps the latest of repeats, and tells namesakes and sharers apart, in any order', () => {
    fc.assert(
      fc.property(fc.shuffledSubarray(all, { minLength: all.length }), (shuffled) => {
        const roll = rollOf(shuffled, 'salmon', false);
        expect(
          roll.map((row) => [row.label.en, notesOn(row).map(({ en }) => en.slice(0, 13))]),
        ).toEqual([
          ['ana (1)', ['latest of 2 h', 'name repeated']],
          ['Ana (2)', ['name repeated']],
          ['Rui', ['the same reco']],
          ['Zé', ['the same reco']],
        ]);
        expect(roll[0].work).toBe(later.work);
      }),
    );
  });

  test('can go without names', () => {
    expect(rollOf(all, 'salmon', true).map(({ label }) => label.pt)).toEqual(
      [1, 2, 3, 4].map((n) => `Aluno ${n}`),
    );
  });
});

describe('the device', () => {
  test('keeps the class under one key, until it is erased', () => {
    const { held, open } = device();
    open()
      .getState()
      .add([{ handIn: ANA }, { activity: examplesIn('pt')[0] }]);
    open().getState().change({ hidesNames: true });
    expect([...held.keys()]).toEqual([CLASS_KEY]);
    expect(open().getState()).toMatchObject({ handIns: [ANA], hidesNames: true });
    expect(open().getState().activities).toEqual([examplesIn('pt')[0]]);
    open().getState().erase();
    expect(held.size).toBe(0);
  });

  test('is not written over where it cannot be read, and the page goes on', () => {
    const { held, open } = device(new Map([[CLASS_KEY, '{"version":2}']]));
    const blocked = createClassStore(() => {
      throw new DOMException('', 'SecurityError');
    });
    for (const { getState } of [open(), blocked]) {
      getState().add([{ handIn: ANA }]);
      expect(getState()).toMatchObject({ handIns: [ANA], isUnsaved: true });
    }
    expect(held.get(CLASS_KEY)).toBe('{"version":2}');
  });
});
