import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DATA_LIMITS, MEGABYTE, orRefusal } from './source';
import { splitText } from './split';

const split = (text: string) => splitText(text, ({ options }) => options[0].id);
const cellsOf = (text: string) => split(text).rows.map(({ cells }) => cells);
const refusalOf = (text: string) => orRefusal(() => split(text)).refusal;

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
