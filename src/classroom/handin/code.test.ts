import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LESSONS } from '../../lessons/index';
import { classOf, handInOf, NOON } from '../class/class.test-support';
import { findCodes, type Found, seal, writeCode } from './code';
import { fileNameOf, writeFile } from './file';
import { type HandIn, LIMITS, oneLine, pack } from './handIn';
import kept from './version-1.fixture.txt?raw';

const INES = handInOf('Inês Araújo', 'salmon', [
  ['crowd', 'solved', 1],
  ['next', 'hint'],
  ['next', 'wrong', 2.5],
  ['next', 'solved', 1.84],
  ['still', 'solved', { x0: 1.6, starts: [1, 2] }],
  ['solve', 'shown'],
  ['solve', 'solved', 2],
  ['push', 'skipped'],
  ['words', 'solved', 'É o rio.'],
  ['sketch', 'solved', [0, 50, 100]],
  ['last', 'missed', 2, 'closing', 4321],
]);
const CODE = writeCode(INES);

const found = (text: string): Found[] => findCodes(text)!;
const handInsIn = (text: string): HandIn[] =>
  found(text).flatMap((each) => ('handIn' in each ? [each.handIn] : []));

describe('a hand-in', () => {
  test('of version 1 is still read', () => {
    const go = { seed: 0, tries: 1, hinted: false, outcome: 'solved' };
    const steps = {
      crowd: { ...go, first: 1 },
      next: { ...go, tries: 2, hinted: true, first: 2.5, last: 1.84 },
      still: { ...go, first: { x0: 1.6, starts: [1, 2] } },
      solve: { ...go, outcome: 'shown', tries: 0, redone: true },
      push: { ...go, outcome: 'skipped', tries: 0 },
      words: { ...go, first: 'É o rio.' },
      sketch: { ...go, first: [0, 50, 100] },
    };
    const closing = { last: { ...go, outcome: 'missed', seed: 4321, first: 2 } };
    const work = { steps, closing, restarts: 0, time: NOON };
    expect(handInsIn(kept)).toEqual([
      { student: 'insarajo', name: 'Inês Araújo', lesson: 'salmon', title: '', work },
    ]);
  });

  test('is a file with the work and the student in its name', () => {
    expect(fileNameOf(INES)).toBe('hidra-salmon-inês-araújo.txt');
    expect(fileNameOf({ ...INES, name: '../<b>:', title: 'Ovos? $x$' })).toBe('hidra-ovos-x-b.txt');
    expect(found(writeFile(INES, 'Salmões', 'pt'))).toEqual([{ handIn: INES }]);
  });

  test('of any whole lesson fits in 600 letters, digits and hyphens', async () => {
    for (const { id, load } of LESSONS) {
      for (const handIn of classOf(id, (await load()).default, 3)) {
        const code = writeCode(handIn);
        expect(code, id).toMatch(/^[a-zA-Z0-9-]{1,600}$/);
        expect(handInsIn(code)).toEqual([handIn]);
      }
    }
  }, 60_000);

  test('keeps any name, title and words', () => {
    const line = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 30 }).map(oneLine),
      fc.constantFrom('HIDRAv1-', 'END', 'HI DRAv2', 'abcdefg', 'HIHIDRADRAv1'),
    );
    fc.assert(
      fc.property(line, line, line, (name, title, words) => {
        const handIn = { ...handInOf('A', 'x', [['q1', 'solved', words]]), name, title };
        expect(found(writeCode(handIn))).toEqual([{ handIn }]);
      }),
    );
  });

  test('has room for ten of the longest written answers in any script', () => {
    const words = (i: number): string =>
      Array.from({ length: 300 }, (_, k) =>
        String.fromCharCode(0x4e00 + ((k * k * 31 + i * 977 * k) % 20000)),
      ).join('');
    const handIn = handInOf(
      'A',
      'x',
      Array.from({ length: 10 }, (_, i) => [`q${i}`, 'solved', words(i)]),
    );
    expect(handInsIn(writeCode(handIn))).toEqual([handIn]);
  });
});

describe('the reader', () => {
  test('finds a code wrapped anywhere, among any other text', () => {
    const gap = fc.constantFrom('\n', '\r\n', ' ', '\n> > ', '\u200b', '\u00ad', '\u00a0');
    const chatter = fc.string({ unit: 'grapheme' });
    const breaks = fc.array(fc.tuple(fc.nat(CODE.length), gap), { maxLength: 30 });
    fc.assert(
      fc.property(breaks, chatter, chatter, (cuts, before, after) => {
        const at = new Map(cuts);
        const wrapped = [...CODE].map((sign, i) => (at.get(i) ?? '') + sign).join('');
        expect(handInsIn(before + wrapped + after + CODE)).toEqual([INES, INES]);
      }),
    );
  });

  test('names whose code is cut, wherever it is cut, and reads the next', () => {
    for (let end = 'HIDRAv1-InesAraujo-'.length; end < CODE.length; end++) {
      expect(found(`${CODE.slice(0, end)}\n[12:03] Rui: ${CODE}`)).toEqual([
        { flaw: 'cut', label: 'InesAraujo' },
        { handIn: INES },
      ]);
    }
    expect(found(`${CODE} ${CODE.slice(40)}`)).toEqual([
      { handIn: INES },
      { flaw: 'headless', label: '' },
    ]);
  });

  test('never takes a damaged code for other work', () => {
    const edit = fc.tuple(fc.nat(CODE.length), fc.nat(20), fc.string({ maxLength: 3 }));
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const text = edits.reduce(
          (had, [at, cut, put]) => had.slice(0, at) + put + had.slice(at + cut),
          CODE,
        );
        for (const handIn of handInsIn(text)) expect(handIn).toEqual(INES);
      }),
      { numRuns: 1000 },
    );
  });

  test('gives sound work or a flaw for any JSON under a good checksum', () => {
    const place = fc.tuple(fc.nat(7), fc.option(fc.nat(6)), fc.option(fc.nat(6)));
    fc.assert(
      fc.property(place, fc.jsonValue({ maxDepth: 2 }), ([i, j, k], value) => {
        const packed = JSON.parse(JSON.stringify(pack(INES)));
        if (i !== 6 || j === null) packed[i] = value;
        else if (k === null) packed[i][j] = value;
        else packed[i][j][k] = value;
        const [read, ...others] = found(seal(JSON.stringify(packed), 'A'));
        expect(others).toEqual([]);
        if ('flaw' in read) expect(read.flaw).toBe('altered');
        else expect(handInsIn(writeCode(read.handIn))).toEqual([read.handIn]);
      }),
      { numRuns: 1000 },
    );
  });

  test('refuses what is newer or past a limit', () => {
    const flawOf = (text: string): unknown =>
      found(text).map((each) => 'flaw' in each && each.flaw);
    expect(flawOf(CODE.replace('v1', 'v2'))).toEqual(['newer']);
    expect(flawOf(seal(' '.repeat(100 * LIMITS.json), 'A'))).toEqual(['too-large']);
    expect(flawOf(`HIDRAv1-A-${'a'.repeat(LIMITS.code + 1)}-0000000-END`)).toEqual(['too-large']);
    expect(flawOf(writeCode({ ...INES, name: 'a'.repeat(LIMITS.name + 1) }))).toEqual(['altered']);
    expect(findCodes(CODE.repeat(3), 3)).toHaveLength(3);
    expect(findCodes(CODE.repeat(4), 3)).toBeUndefined();
  });
});
