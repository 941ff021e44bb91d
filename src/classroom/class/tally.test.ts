import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { inEach, type Text } from '../../language/text';
import { LESSONS } from '../../lessons/index';
import type { Answered, Lesson, Question, Step } from '../../lessons/lesson';
import { escaped } from '../activity/prose';
import type { HandIn } from '../handin/handIn';
import { mistakesOf, predictionsOf, type Share, shapesOf, sketchesOf } from './answers';
import { classOf, type Done, handInOf } from './class.test-support';
import { classCsv } from './csv';
import { rollOf } from './roll';
import { type Column, columnsOf, strugglesIn, totalsOf } from './tally';

const text = (words: string): Text => inEach(() => words);
const asked = { prompt: text('?'), explanation: [] };
const stepOf = (id: string, question: Question): Step => ({
  id,
  title: text(id),
  say: [],
  question,
});
const axis = { label: text('x'), range: [0, 1] as const };
const MARKUP = '<b>**a**</b> $x$ [[a|b]] \\ "c"';

const LESSON: Lesson = {
  opening: text(''),
  aims: [],
  summary: [],
  teacher: { prerequisites: [], misconceptions: [], discussion: text('') },
  steps: [
    stepOf('guess', {
      kind: 'predict',
      ...asked,
      options: ['less', 'same', 'more'].map(text),
      outcome: 2,
      isOrdered: true,
    }),
    stepOf('sum', {
      kind: 'number',
      ...asked,
      answer: 8,
      tolerance: 0.1,
      slips: [{ value: 6, why: text('You multiplied.') }],
    }),
    stepOf('pick', {
      kind: 'choice',
      ...asked,
      right: text('yes'),
      wrong: [{ label: text(escaped(`=${MARKUP}`)), why: text('No.') }],
    }),
    stepOf('draw', {
      kind: 'sketch',
      ...asked,
      across: axis,
      up: axis,
      truth: {
        name: text(''),
        points: [
          [0, 0],
          [1, 1],
        ],
      },
    }),
    stepOf('say', { kind: 'words', ...asked }),
  ],
  closing: [
    {
      id: 'last',
      title: text('last'),
      draw(pick) {
        const n = pick([3, 4, 5]);
        const slips = [{ value: 2 * n, why: text(`That is twice ${n}.`) }];
        return {
          say: [],
          question: { kind: 'number', ...asked, answer: n * n, tolerance: 0, slips },
        };
      },
    },
  ],
};

const rising = Array.from({ length: 41 }, (_, place) => 2 * place);
const level = rising.map(() => 50);
const student = (name: string, ...deeds: Done[]): HandIn => handInOf(name, 'test', deeds);

const CLASS = [
  student(
    'A',
    ['guess', 'solved', 0],
    ['sum', 'solved', 8],
    ['pick', 'solved', 0],
    ['draw', 'solved', rising],
  ),
  student(
    'B',
    ['guess', 'solved', 0],
    ['sum', 'wrong', 6],
    ['sum', 'solved', 8],
    ['pick', 'hint'],
    ['pick', 'solved', 0],
    ['draw', 'solved', level],
  ),
  student(
    'C',
    ['guess', 'solved', 2],
    ['sum', 'wrong', 6.05],
    ['sum', 'shown'],
    ['pick', 'skipped'],
    ['draw', 'solved', level],
  ),
  student('D', ['guess', 'shown'], ['sum', 'wrong', -2.5], ['last', 'missed', 6, 'closing']),
];

const columnsFor = (handIns: HandIn[]): Column[] =>
  columnsOf(LESSON, rollOf(handIns, 'test', false));
const brief = (shares: Share[]): unknown[] =>
  shares.map(({ label, count, why, isRight }) => [label.en, count, why?.en ?? isRight]);

describe('a class of four', () => {
  const columns = columnsFor(CLASS);
  const [guess, sum, pick, draw] = columns;

  test('shows who did what, alone or with help', () => {
    expect([guess, sum, pick].map(({ cells }) => cells.map(({ mark }) => mark).join(' '))).toEqual([
      'made made made shown',
      'alone helped shown stuck',
      'alone helped undone undone',
    ]);
    expect(totalsOf(columns, 1)).toEqual({ done: 4, alone: 0, helped: 2 });
    expect(totalsOf(columns, 3)).toEqual({ done: 2, alone: 0, helped: 0 });
  });

  test('struggled only where it tried', () => {
    const struggles = strugglesIn(columns).map(
      ({ column, count, of }) => `${column.id} ${count}/${of}`,
    );
    expect(struggles).toEqual(['sum 3/4', 'last 1/1', 'pick 1/2']);
  });

  test('has its predictions, mistakes and sketches counted', () => {
    expect(brief(predictionsOf(guess))).toEqual([
      ['less', 2, false],
      ['same', 0, false],
      ['more', 1, true],
    ]);
    expect(brief(mistakesOf(sum))).toEqual([
      ['6', 2, 'You multiplied.'],
      ['−2.5', 1, undefined],
    ]);
    expect(mistakesOf(pick)).toEqual([]);
    expect(sketchesOf(draw)).toEqual([rising, level, level]);
    expect(brief(shapesOf(draw))).toEqual([
      ['stays nearly level', 2, false],
      ['rises at a nearly steady pace', 1, true],
    ]);
  });
});

test('one mistake in different numbers is counted as one', () => {
  const { questionAt } = columnsFor([]).at(-1)!;
  const answers = [1, 2, 3, 4, 5, 6].map(
    (seed) => 2 * Math.sqrt((questionAt(seed) as { answer: number }).answer),
  );
  expect(new Set(answers).size).toBeGreaterThan(1);
  const handIns = answers.map((answer, i) =>
    student(`s${i}`, ['last', 'missed', answer, 'closing', i + 1]),
  );
  expect(mistakesOf(columnsFor(handIns).at(-1)!).map(({ count }) => count)).toEqual([6]);
});

function csvOf(handIns: HandIn[], language: 'pt' | 'en', hidesNames = false): string {
  const roll = rollOf(handIns, 'test', hidesNames);
  return classCsv(text('+Title'), roll, columnsOf(LESSON, roll), language);
}

const parsed = (csv: string, delimiter: string): Record<string, string>[] =>
  Papa.parse<Record<string, string>>(csv, { delimiter, header: true, skipEmptyLines: true }).data;

describe('the CSV', () => {
  test('has numbers as the language writes them, and names only if they are shown', () => {
    expect(parsed(csvOf(CLASS, 'pt'), ';')[3]).toMatchObject({
      Nome: 'D',
      Feitos: '2',
      '2. sum: resultado': 'tentou e não acabou',
      '2. sum: primeira resposta': '-2,5',
      'F1. last: resultado': 'errou',
    });
    expect(parsed(csvOf(CLASS, 'en', true), ',').map(({ Name }) => Name)).toEqual(
      [1, 2, 3, 4].map((n) => `Student ${n}`),
    );
  });

  test('keeps markup and formula-like text as text', () => {
    const handIn = student('=1+1', ['pick', 'wrong', 1], ['say', 'solved', `\t@SUM(A1) ${MARKUP}`]);
    expect(parsed(csvOf([handIn], 'en'), ',')[0]).toMatchObject({
      Name: "'=1+1",
      Work: "'+Title",
      '3. pick: first answer': `'=${MARKUP}`,
      '5. say: first answer': `'@SUM(A1) ${MARKUP}`,
    });
  });

  test('starts no cell with a formula, at whichever sign a spreadsheet splits it', () => {
    const words = fc.string({ unit: fc.constantFrom(...'=+-@;," \t\na') });
    fc.assert(
      fc.property(words, fc.constantFrom('pt', 'en'), (said, language) => {
        const csv = csvOf([student('A', ['say', 'solved', said])], language);
        expect(csv).not.toMatch(/[,;\n\t]"?[=+\-@]/);
      }),
      { numRuns: 300 },
    );
  });
});

test('an answer of the wrong kind for its question is left out, in every lesson', async () => {
  const odd: Answered[] = [-1, 99, 0.5, 'words', [1, 2], { constructor: 'x' }, rising];
  for (const { id, load } of LESSONS) {
    const lesson = (await load()).default;
    const strange = odd.map((answer, i) =>
      handInOf(
        `odd ${i}`,
        id,
        lesson.steps.map((step) => [step.id, 'wrong', answer]),
      ),
    );
    const roll = rollOf([...classOf(id, lesson, 4), ...strange], id, false);
    const columns = columnsOf(lesson, roll);
    const shares = columns.flatMap((each) => [
      ...predictionsOf(each),
      ...mistakesOf(each),
      ...shapesOf(each),
    ]);
    const csv = classCsv(text(id), roll, columns, 'en');
    expect(csv + shares.map(({ label }) => label.en).join(), id).not.toMatch(
      /undefined|NaN|\[object/,
    );
    expect(csv.match(/.{20}[\\$].{20}/)?.[0], id).toBeUndefined();
  }
}, 60_000);
