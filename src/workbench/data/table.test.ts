import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeLeftOut } from './leftOut';
import { openFile } from './openFile';
import type { Answers } from './questions';
import { readTable, type TableReading } from './table';

function summary(reading: TableReading) {
  if (reading.refusal) return { refusal: reading.refusal.cause };
  const { columns, leftOut } = reading.table;
  return {
    names: columns.map(({ name }) => name),
    values: columns.map(({ values }) => values),
    leftOut: leftOut.map(({ line, cause }) => `${line} ${cause}`),
    asks: reading.questions.filter(({ isAnswered }) => !isAnswered).map(({ id }) => id),
  };
}

const read = (text: string, answers?: Answers) => summary(readTable({ text }, answers));

async function open(bytes: Uint8Array, answers?: Answers) {
  const file = await openFile(new Blob([bytes as BlobPart]));
  return file.refusal ? { refusal: file.refusal.cause } : summary(readTable(file.source, answers));
}

const CLEAN = 'dia,população\n0,9.5\n1,1234\n2,12345.5\n';
const VALUES = [
  [0, 1, 2],
  [9.5, 1234, 12345.5],
];

describe('text as people save it', () => {
  it.each([
    CLEAN,
    'dia;n\r\n0;9,5\r\n1;1.234\r\n2;12.345,5',
    'sep=;\rdia;n\r0;9,5\r1;1\u00a0234\r2;12 345,5\r;\r',
    'day, n\n0, 9.5\n1, "1,234"\n\n2, "12,345.5"',
    '0\t9,5\n1\t1234\n2\t1,23455E+04',
    '0  9,5\n1  1234\n2  12345,5',
  ])('reads %j', (text) =>
    expect(read(text)).toMatchObject({ values: VALUES, asks: [], leftOut: [] }),
  );

  it.each([
    Buffer.from(`\ufeff${CLEAN}`),
    Buffer.from(CLEAN, 'latin1'),
    Buffer.from(CLEAN, 'utf16le'),
    Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
  ])('decodes encoding %#', async (bytes) => {
    expect(await open(bytes)).toMatchObject({ names: ['dia', 'população'], values: VALUES });
  });

  it('lists the rows that are not data', () => {
    const text = 'Yeast, 2024\n\nday,n\n(d),(mg)\n0,1\n1,2\nrain\n2,4,5\n3,\nTotal,7';
    expect(read(text)).toEqual({
      names: ['day (d)', 'n (mg)'],
      values: [
        [0, 1, 3],
        [1, 2, NaN],
      ],
      leftOut: ['1 title', '7 text', '8 ragged', '10 summary'],
      asks: [],
    });
    expect(describeLeftOut([{ line: 7, cause: 'text', content: 'rain' }])[0].en).toBe(
      'Line 7 (“rain”): no numbers.',
    );
  });

  it.each([
    ['2024-02-28;2024-03-01', [0, 2]],
    ['28/02/2024;01/03/2024', [0, 2]],
    ['2/28/24;3/1/24', [0, 2]],
    ['28 de fevereiro de 2024;Mar 1, 2024', [0, 2]],
    ['2024-01-01 18:00;2024-01-02T06:00:00Z', [0, 0.5]],
    ['2024-01-31;2024-02-29;2024-04-30', [0, 1, 3]],
    ['2023-05;2025-05', [0, 2]],
  ])('reads the dates %s', (dates, times) => {
    const text = dates.replace(/;|$/g, ';7\n');
    expect(read(text)).toMatchObject({ values: [times, times.map(() => 7)], asks: [] });
  });

  it.each([
    ['n;x\n1;1.234\n2;2.500', 'decimal', { en: [1.234, 2.5], pt: [1234, 2500] }],
    ['7;01/02/2024\n8;02/04/2024', 'dates', { dmy: [0, 61], mdy: [0, 33] }],
    ['1,5\n2,25', 'separator', { columns: [5, 25], single: [1.5, 2.25] }],
    ['day;2019\n1;5\n2;6', 'header', { headings: [5, 6], data: [2019, 5, 6] }],
  ])('asks about %j', (text, id, outcomes) => {
    expect(read(text).asks).toEqual([id]);
    for (const [answer, values] of Object.entries(outcomes)) {
      const answered = read(text, { [id]: answer });
      expect([answered.values?.at(-1), answered.asks]).toEqual([values, []]);
    }
  });

  it.each([
    [' \n', 'empty'],
    ['day,n', 'no-numbers'],
    ['day,n\n0,9,5\n1,18,3', 'comma-clash'],
    ['day,n\n0,"9\n1,2', 'open-quote'],
  ])('refuses case %#', (text, refusal) => expect(read(text)).toEqual({ refusal }));

  it('gives a table or a refusal for any text', () => {
    const piece = fc.constantFrom(...'0123,.;\t\n\n "-/a', '2024-01-02', '1/2/24', 'Total');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
        const reading = readTable({ text: pieces.join('') });
        if (reading.refusal) return;
        const { columns, lines } = reading.table;
        for (const { values } of columns) expect(values).toHaveLength(lines.length);
      }),
      { numRuns: 1500 },
    );
  });
});
