import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { interview } from './questions';
import { DATA_LIMITS, MEGABYTE, orRefusal } from './source';
import { splitText } from './split';

const split = (text: string) => splitText(text, ({ options }) => options[0].id);
const cellsOf = (text: string) => split(text).rows.map(({ cells }) => cells);
const refusalOf = (text: string) => orRefusal(() => split(text)).refusal;

describe('the separator', () => {
  const times = (count: number, line: string) => `${line}\n`.repeat(count);

  it.each([
    ['08:00 0,02', ' '],
    ['2020 12,5%', ' '],
    ['2020 12,5*', ' '],
    ['Portugal 2020 10,3', ' '],
    ['Dia 7,12', ','],
    ['12 h,5', ','],
    ['2 March 2024,15', ','],
    ['2024-01-01 18:00:00,5', ','],
    ['2020, 15, 3', ','],
    ['2020,15,sol; vento', ','],
    ['2020;1,5;sol, vento', ';'],
    ['Lagoa;<1,5', ';'],
    ['12 mg', ''],
  ])('of %j is %j', (line, separator) => expect(split(times(4, line)).separator).toBe(separator));

  it.each([',', ';', '\t', ' '])('is %j although notes outnumber the rows', (mark) => {
    const table = `day${mark}n\n${times(4, `7${mark}12`)}`;
    for (const note of ['# setting 3', 'Nota 2: ver, em 2020, o censo']) {
      expect(split(times(30, note) + table).separator).toBe(mark);
      expect(split(table + times(30, note)).separator).toBe(mark);
    }
  });

  it.each(['2,5 g', '2,5 ± 1', '1,2 × 10^5', '12,5%'])(
    'is asked for where %j may be one cell',
    (line) => {
      const { ask, questions } = interview({ separator: 'single' });
      expect(splitText(`massa\n${times(4, line)}`, ask).rows[1].cells).toEqual([line]);
      expect(questions.map(({ id }) => id)).toEqual(['separator']);
    },
  );
});

describe('quotation marks', () => {
  it.each([
    'nome;n\n"Pinus" sp;12\n"Quercus";15\nAcer;18',
    'nome;n\n"Pinus" sp;12\nAcer;18',
    'nome;n\n"Pinus" sp;"12"\nAcer;18',
    'Lagoa;1;5\n";2;6\n";3;7\nRio;4;8',
    '1;5;Lagoa\n2;6;"\n3;7;"\n4;8;Rio',
  ])('refuses those that would join the cells of %j', (text) => {
    expect(refusalOf(text)).toMatchObject({
      cause: 'stray-quote',
      message: { en: expect.stringMatching(/^Line 2:/) },
    });
  });

  it('keeps those that join nothing', () => {
    expect(cellsOf('"the "big" pond";12\n5" pot;15')).toEqual([
      ['the "big" pond', '12'],
      ['5" pot', '15'],
    ]);
  });

  it('looks for the separator outside them', () => {
    expect(cellsOf('"Pop; all",2000,5\n"Pop; all",2001,7')[1]).toEqual(['Pop; all', '2001', '7']);
  });

  it('gives back any quoted label, and the line on which each row starts', () => {
    const label = fc.string({ unit: fc.constantFrom(...'ab,;"\n') }).map((text) => `x${text}`);
    fc.assert(
      fc.property(fc.array(label, { minLength: 1 }), fc.constantFrom(',', ';'), (labels, mark) => {
        const written = labels.map((text, i) => `"${text.replaceAll('"', '""')}"${mark}${i}`);
        expect(split([`sep=${mark}`, ...written].join('\r\n')).rows).toEqual(
          labels.map((text, i) => ({
            line: 2 + i + labels.slice(0, i).join('').split('\n').length - 1,
            cells: [text, `${i}`],
          })),
        );
      }),
      { seed: 21 },
    );
  });
});

describe('limits', { timeout: 30_000 }, () => {
  const table = (rows: number, columns: number) => `${'1;'.repeat(columns)}\n`.repeat(rows);

  it.each([
    ['a 384-well plate', 1000, 386],
    ['a table of countries by year', 270, 70],
    ['a long table', 100_001, 3],
  ])('hold %s', (_, rows, columns) => {
    const cells = cellsOf(table(rows, columns));
    expect([cells.length, cells.at(-1)!.length]).toEqual([rows, columns]);
  });

  it('do not count the empty cells that a spreadsheet writes', () => {
    const text = `1;2${';'.repeat(16_382)}\n${';;\n'.repeat(DATA_LIMITS.rows + 1)}3;4`;
    expect(split(text).rows).toEqual([
      { line: 1, cells: ['1', '2'] },
      { line: DATA_LIMITS.rows + 3, cells: ['3', '4'] },
    ]);
  });

  it.each([
    ['200 thousand rows', table(DATA_LIMITS.rows + 1, 2)],
    ['2000 columns', table(2, DATA_LIMITS.columns + 1)],
    ['2 million cells', table(1001, 2000)],
    ['25 MB', '1'.repeat(DATA_LIMITS.megabytes * MEGABYTE + 1)],
  ])('are named: %s', (limit, text) => {
    expect(refusalOf(text)?.message.en).toContain(`more than ${limit}`);
  });
});
