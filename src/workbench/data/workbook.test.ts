import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { altered, fixture, lengthened, padded, SHEET } from './fixtures/altered';
import { openFile } from './openFile';
import { sheetsOf } from './packing';
import { DATA_LIMITS, MEGABYTE, orRefusal, rowsOf, type Sheet } from './source';
import { readWorkbook } from './workbook';

const STRINGS = 'xl/sharedStrings.xml';
const BOOK = 'xl/workbook.xml';
const RELATIONS = 'xl/_rels/workbook.xml.rels';

const cellsOf = (sheet: Sheet) => rowsOf(sheet).map(({ cells }) => cells);
const first = (zip: Uint8Array) => cellsOf(readWorkbook(zip)[0]);
const refusalOf = async (bytes: Uint8Array) =>
  (await openFile(new Blob([bytes as BlobPart]))).refusal?.cause;

type Edit = [part: string, old: string | RegExp, fresh: string];

const edited = (name: string, ...edits: Edit[]) =>
  altered(name, (parts) => {
    for (const [part, old, fresh] of edits) {
      expect(parts[part]).toMatch(old);
      parts[part] = parts[part].replace(old, fresh);
    }
  });

const PLAIN = [
  ['dia', 'células & esporos'],
  [0, 10],
  [1, 20],
  [2, 40],
  [3, 80],
];

describe('workbooks saved by LibreOffice', () => {
  it('reads text, numbers and the values of formulas', () => {
    expect(first(fixture('plain'))).toEqual(PLAIN);
  });

  it('reads each number as what its format makes of it', () => {
    const [sheet] = readWorkbook(fixture('formats'));
    expect(cellsOf(sheet)).toEqual([
      ['YYYY-MM-DD', '2021-03-02'],
      ['DD/MM/YYYY HH:MM', '2021-03-02T08:30:00'],
      ['MMM', '2021-03-01'],
      ['MMM-YY', '2021-01-01'],
      ['YYYY-MM-DD', '1900-01-01'],
      ['YYYY-MM-DD', '1900-03-01'],
      ['YYYY-MM-DD', '1850-01-01'],
      ['HH:MM', '8:30:00'],
      ['H:MM AM/PM', '20:15:00'],
      ['HH:MM', '26:00:00'],
      ['[HH]:MM:SS', '50:30:00'],
      ['[MM]:SS', '1:30:00'],
      ['MM:SS.0', '0:01:15.5'],
      ['HH:MM', '2021-03-02T08:30:00'],
      ['[HH]:MM', '-1:00:00'],
      ['0.0%', 12.5],
      ['0%', 7],
      ['0" %"', 7],
      ['0.0" days"', 1.5],
      ['0.00E+00', 120000],
      ['#,##0;[RED]-#,##0', 1404],
      ['0\\ \\h', 12],
      ['error', '#DIV/0!'],
      ['truth', 'TRUE'],
      ['nothing'],
      ['two lines', 'a\nb'],
      ['escape', '_x000D_'],
    ]);
    const percents = sheet.rows.flatMap(({ line, percents }) =>
      percents ? [[line, percents]] : [],
    );
    expect(percents).toEqual([
      [16, [1]],
      [17, [1]],
    ]);
  });

  it('counts dates from 1904 where the workbook does', () => {
    expect(first(fixture('dates-1904'))).toEqual([['2021-03-02', '26:00:00']]);
  });

  it('marks hidden rows and columns, and leaves hidden sheets out', () => {
    const sheets = readWorkbook(fixture('filtered'));
    expect(sheets).toMatchObject([{ name: 'Ninhos', hiddenColumns: [1] }]);
    const hidden = sheets[0].rows.filter(({ isHidden }) => isHidden);
    expect(hidden.map(({ line }) => line)).toEqual([2, 3, 4, 5, 6, 9]);
    expect(hidden[0].cells).toEqual(['Norte', 71, 2000, 3]);
  });

  it('repeats merged headings and labels, but no title or count', () => {
    expect(readWorkbook(fixture('merged')).map(cellsOf)).toEqual([
      [
        ['Aves da lagoa'],
        ['Local', 'Ano', 'Patos', 'Patos'],
        ['Local', 'Ano', 'machos', 'fêmeas'],
        ['Norte', 2020, 4, 5],
        ['Norte', 2021, 8, 9],
        ['Sul', 2020, 3],
        ['Sul', 2021, 6, 7],
        ['Fonte: inventada'],
      ],
      [
        ['', 2020, 2020, 2021, 2021],
        ['', 'M', 'F', 'M', 'F'],
        ['Patos', 4, 5, 8, 9],
      ],
      [
        ['Ano', '', 'Mês', 'Patos'],
        [2020, '', 1, 4],
        [2020, '', 2, 6],
        [2021, '', 1, 9],
        [2021, '', 2],
      ],
    ]);
  });

  const PADDED = [['Ano', 'Casais'], ...[3, 6, 12, 24, 48].map((count, i) => [2000 + i, count])];

  it('drops empty cells and spaces', () => expect(first(fixture('padded'))).toEqual(PADDED));

  it('drops 100,000 styled empty cells, with progress', { timeout: 30_000 }, () => {
    const zip = padded(100_000);
    const shares: number[] = [];
    expect(cellsOf(readWorkbook(zip, (done) => shares.push(done))[0])).toEqual(PADDED);
    expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
    expect([shares[1] < 0.2, shares.at(-1)]).toEqual([true, 1]);
  });

  it('loses nothing between chunks of XML, or in packing a long sheet', async () => {
    const pairs = Array.from({ length: 8000 }, (_, i) => [i, i * 1.001]);
    const opened = await openFile(new Blob([lengthened(pairs) as BlobPart]));
    if (opened.refusal || !('packed' in opened.source)) throw new Error('not packed');
    expect(cellsOf(sheetsOf(opened.source)[0]).slice(1)).toEqual(pairs);
  });
});

describe('what other programs write', () => {
  function moved(from: string, to: string, ...edits: Edit[]): Uint8Array {
    return altered('plain', (parts) => {
      for (const [part, old, fresh] of edits) parts[part] = parts[part].replace(old, fresh);
      for (const path of Object.keys(parts).filter((each) => each.includes(from))) {
        parts[path.replace(from, to)] = parts[path];
        delete parts[path];
      }
    });
  }

  it.each<[string, string, ...Edit[]]>([
    ['sharedStrings', 'SharedStrings'],
    ['xl/', 'XL/'],
    ['xl/', 'xl\\'],
    ['xl/sharedStrings', 'text/words', [RELATIONS, '"sharedStrings', '"../text/words']],
    ['xl/worksheets/sheet1', 'data', [RELATIONS, '"worksheets/sheet1', '"/data']],
    ['workbook.xml', 'book.xml', ['_rels/.rels', 'workbook.xml', 'book.xml']],
  ])('finds %s as %s', (...move) => expect(first(moved(...move))).toEqual(PLAIN));

  it('finds the styles by their relation', () => {
    const zip = altered('dates-1904', (parts) => {
      parts['xl/looks.xml'] = parts['xl/styles.xml'];
      delete parts['xl/styles.xml'];
      parts[RELATIONS] = parts[RELATIONS].replace('"styles.xml', '"looks.xml');
    });
    expect(first(zip)[0][0]).toBe('2021-03-02');
  });

  const PHONETIC = '<rPh sb="0" eb="1"><t>ヒ</t></rPh>';

  it.each<Edit>([
    [STRINGS, 'dia</t>', `dia</t>${PHONETIC}`],
    [STRINGS, 'dia', 'd<![CDATA[i]]>a'],
    [STRINGS, 'dia', 'd_x0069_a'],
    [SHEET, 't="s"><v>0</v>', `t="inlineStr"><is><t>dia</t>${PHONETIC}</is>`],
    [SHEET, '<v>20</v>', '<v><![CDATA[20]]></v>'],
    [SHEET, / r="\w+"/g, ''],
    [SHEET, /<(\/?)(row|c|v)\b/g, '<$1x:$2'],
    [SHEET, /(<\/?(row|c)\b)/g, '\n  $1'],
  ])('reads %s with %s as %s', (...edit) => expect(first(edited('plain', edit))).toEqual(PLAIN));

  it.each([
    [1, '1900-01-01'],
    [59, '1900-02-28'],
    [60, '1900-02-29'],
    [61, '1900-03-01'],
    [367, '1901-01-01'],
  ])('reads Excel’s day %i as %s', (day, date) => {
    const zip = edited('formats', [BOOK, '"Calc"', '"xl"'], [SHEET, '>44257<', `>${day}<`]);
    expect(first(zip)[0][1]).toBe(date);
  });

  it.each([
    [9, 150],
    [14, '1904-01-02T12:00:00'],
    [20, '36:00:00'],
    [46, '36:00:00'],
    [3, 1.5],
  ])('knows the built-in format %i', (id, cell) => {
    const zip = edited(
      'dates-1904',
      ['xl/styles.xml', /<xf numFmtId="165"/, `<xf numFmtId="${id}"`],
      [SHEET, '>42795<', '>1.5<'],
    );
    expect(first(zip)[0][0]).toBe(cell);
  });

  it('is not misled by the format of a conditional style', () => {
    const conditional = '<dxfs><dxf><numFmt numFmtId="164" formatCode="yyyy"/></dxf></dxfs>';
    expect(first(edited('plain', ['xl/styles.xml', '</cellXfs>', `$&${conditional}`]))).toEqual(
      PLAIN,
    );
  });

  it('reads the ISO dates and times of a strict workbook', () => {
    const cells = first(
      edited(
        'formats',
        [BOOK, '"Calc"', '"xl"'],
        [SHEET, '"n"><v>44257<', '"d"><v>2021-03-02T00:00:00.000Z<'],
        [SHEET, '"n"><v>0.354166666666667', '"d"><v>08:30:00.000'],
        [SHEET, '"n"><v>2.10416666666667', '"d"><v>1900-01-02T02:30:00'],
      ),
    );
    expect([0, 7, 10].map((i) => cells[i][1])).toEqual(['2021-03-02', '8:30:00', '50:30:00']);
  });

  it('shows a formula that was never calculated', () => {
    expect(first(edited('plain', [SHEET, '<v>80</v>', '<v/>']))[4]).toEqual([3, '=B4*2']);
  });

  it('takes a row of no height as hidden', () => {
    const [{ rows }] = readWorkbook(edited('plain', [SHEET, ' ht="12.8"', ' ht="0"']));
    expect(rows.map(({ isHidden }) => !!isHidden)).toEqual([true, false, false, false, false]);
  });

  it('clips a merged range to the data', () => {
    const merge =
      '$&<mergeCells><mergeCell ref="B1:XFD1"/><mergeCell ref="A9:XFD1048576"/></mergeCells>';
    expect(first(edited('plain', [SHEET, '</sheetData>', merge]))).toEqual(PLAIN);
  });
});

describe('limits and damage', () => {
  it('refuses a sheet only when it is chosen', () => {
    const [wide, small] = readWorkbook(fixture('one-sheet-too-wide'));
    expect(orRefusal(() => rowsOf(wide)).refusal?.message.en).toMatch(/more than 2,?000 columns/);
    expect(wide.rows[0].cells).toEqual([1, 2]);
    expect(cellsOf(small).at(-1)).toEqual([4, 48]);
  });

  it.each([
    ['too-many-rows', '<row><c><v>1</v></c></row>'.repeat(DATA_LIMITS.rows)],
    ['too-many-cells', '<row><c r="BXX1"><v>1</v></c></row>'.repeat(1001)],
    ['damaged', '<row><c t="s"><v>99</v></c></row>'],
    ['damaged', '<row>'],
    ['damaged', ' '.repeat(3 * MEGABYTE)],
  ])('finds the fault %s', { timeout: 30_000 }, (fault, rows) => {
    expect(readWorkbook(edited('plain', [SHEET, '</sheetData>', `${rows}$&`]))[0].fault).toBe(
      fault,
    );
  });

  it('limits the cells of all the sheets together, and their number', async () => {
    const withSheets = (count: number, rows = '') =>
      altered('plain', (parts) => {
        const copies = (xml: string) =>
          Array.from({ length: count }, (_, i) => xml.replace('rId2', `copy${i}`)).join('');
        parts[BOOK] = parts[BOOK].replace(/<sheet .*?>/, copies);
        parts[RELATIONS] = parts[RELATIONS].replace(/<Relationship Id="rId2".*?>/, copies);
        parts[SHEET] = parts[SHEET].replace('</sheetData>', `${rows}$&`);
      });
    const full = readWorkbook(withSheets(3, '<row><c r="BXX1"><v>1</v></c></row>'.repeat(700)));
    expect(full.map(({ fault }) => fault)).toEqual([undefined, undefined, 'full-workbook']);
    expect(await refusalOf(withSheets(DATA_LIMITS.sheets + 1))).toBe('too-many-sheets');
  });

  it('inflates no sheet past the limit, nor past the size it declares', () => {
    const filler = `${'<row/>'.repeat(40_000)}$&`;
    const zip = Buffer.from(edited('one-sheet-too-wide', [SHEET, '</sheetData>', filler]));
    const entry = zip.lastIndexOf(SHEET) - 46;
    zip.writeUInt32LE(1000, entry + 24);
    expect(readWorkbook(zip).map(({ fault }) => fault)).toEqual(['damaged', undefined]);

    // Zip's own bound on compression makes a part this large need as many stored bytes.
    const huge = Buffer.concat([zip.subarray(0, -22), Buffer.alloc(MEGABYTE), zip.subarray(-22)]);
    huge.writeUInt32LE(MEGABYTE / 2, entry + 20);
    huge.writeUInt32LE((DATA_LIMITS.unzippedMegabytes + 1) * MEGABYTE, entry + 24);
    expect(readWorkbook(huge).map(({ fault }) => fault)).toEqual(['too-large-unzipped', undefined]);
  });

  it('never reads a workbook that has lost its text or a sheet as if it were whole', () => {
    for (const part of [STRINGS, SHEET]) {
      expect(readWorkbook(altered('plain', (parts) => delete parts[part]))[0].fault).toBe(
        'damaged',
      );
    }
  });

  it('names other kinds of file', async () => {
    expect(await refusalOf(fixture('plain').slice(0, 200))).toBe('damaged');
    expect(await refusalOf(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0))).toBe('old-workbook');
    expect(await refusalOf(strToU8('%PDF-1.7'))).toBe('not-a-table');
    expect(await refusalOf(zipSync({ 'content.xml': strToU8('<a/>') }))).toBe('not-a-table');
    expect(await refusalOf(zipSync({ 'API_SP.POP.csv': strToU8('1,2') }))).toBe('zipped');
    expect(await refusalOf(new Uint8Array(DATA_LIMITS.megabytes * MEGABYTE + 1))).toBe('too-large');
  });
});
