import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeTime } from '../data/clock';
import type { Answers } from '../data/questions';
import { sourceOfCells } from '../data/source';
import { withAnswer } from './amend';
import { outcomeOf } from './reading.test-support';
import { restore } from './saved';

const COUNTS = [10, 25, 60, 110];
const down = (heading: string, times: string, counts: unknown[] = COUNTS): string =>
  [`${heading};N`, ...times.split('|').map((time, i) => `${time};${counts[i]}`)].join('\n');

/** Every answer given must be asked for, in order, and nothing else. */
function read(text: string, answers: Answers = {}, model?: string) {
  const given: Answers = {};
  for (const id of Object.keys(answers)) {
    expect(outcomeOf({ text }, given, { model }).open?.id).toBe(id);
    given[id] = answers[id];
  }
  const { prepared, ...rest } = outcomeOf({ text }, answers, { model });
  expect(rest).toEqual({});
  const { problem, sentence, clock, counts, origin } = prepared!;
  const times = problem.inputs[0].map((time) => Number(time.toFixed(9)));
  return {
    times,
    counts: problem.observed[0],
    problem,
    sentence: sentence.en,
    clock,
    origin,
    unit: counts[0].unit,
  };
}

describe('time', () => {
  it.each<[string, string, number[], string | undefined, string?, Answers?]>([
    ['Hora', '9:00|9:30|11:00|12:15', [0, 0.5, 2, 3.25], 'hours', '9:00'],
    ['Hora', '22:00|23:30|1:00|2:00', [0, 1.5, 3, 4], 'hours'],
    ['Hora', '9:00|21:00|9:00|15:00', [0, 12, 24, 30], 'hours', '9:00', { midnight: 'next' }],
    ['Time', '11:00 AM|12:00 PM|1:30 PM|3:00 PM', [0, 1, 2.5, 4], 'hours'],
    ['Time', '0:00:00|12:00:00|26:30:00|2.01:00:00', [0, 12, 26.5, 49], 'hours'],
    ['Tempo (min)', '0:00:00|0:20:00|1:00:00|1:30:30', [0, 20, 60, 90.5], 'minutes'],
    ['Tempo (mm:ss)', '0:00|0:30|1:15|2:00', [0, 0.5, 1.25, 2], 'minutes'],
    ['Tempo (min)', '0:00|0:30|1:15|2:00', [0, 0.5, 1.25, 2], 'minutes', '0', { clock: 'minutes' }],
    ['Hora', '9h|9h30|10h15|12h', [0, 0.5, 1.25, 3], 'hours'],
    ['', '0 h|12 h|1 d|1,5 d', [0, 12, 24, 36], 'hours'],
    ['Tempo (h)', '0|30 min|1 h|1 h 30 min', [0, 0.5, 1, 1.5], 'hours'],
    ['Colheita', '1.º dia|3.º dia|4.º dia|8.º dia', [0, 2, 3, 7], 'days'],
    ['When', 'Week 1|Week 2|Week 4|Week 8', [0, 1, 3, 7], 'weeks'],
    ['Tempo', 'T0|T2|T3|T7', [0, 2, 3, 7], undefined],
    ['Data', '29/dez|31/dez|02/jan|10/jan', [0, 2, 4, 12], 'days', '29 Dec'],
    ['Data', '27/02|28/02|01/03|05/03', [0, 1, 2, 6], 'days'],
    ['Data', '27/02|29/02|01/03|05/03', [0, 2, 3, 7], 'days'],
    ['Date', 'Mar 2|Mar 4|Mar 31|Apr 1', [0, 2, 29, 30], 'days'],
    [
      'Date',
      'Mon, 2 March 2020|Wed, 4 March 2020|Tue, 31 March 2020|Wed, 1 April 2020',
      [0, 2, 29, 30],
      'days',
      '2020-03-02',
    ],
    ['data', '20200228|20200301|20200302|20200310', [0, 2, 3, 11], 'days'],
    ['Month', 'Nov-20|Dec-20|Jan-21|Mar-21', [0, 1, 2, 4], 'months', '2020-11'],
    [
      'Month',
      'Jan-18|Jan-19|Jan-21|Jan-22',
      [0, 1, 3, 4],
      'years',
      '2018-01',
      { 'short date': 'mdy' },
    ],
    ['Mês', 'novembro|dezembro|janeiro|março', [0, 1, 2, 4], 'months'],
    ['', '2020M11|2020M12|2021M01|2021M03', [0, 1, 2, 4], 'months'],
    ['', '2020-W52|2020-W53|2021-W01|2021-W05', [0, 1, 2, 6], 'weeks', '2020-W52'],
    ['', '2020-Q3|2020-Q4|2021-Q1|2021-Q4', [0, 1, 2, 5], 'quarters', '2020-Q3'],
    [
      '',
      '3.º Trimestre de 2020|4.º Trimestre de 2020|1.º Trimestre de 2021|4.º Trimestre de 2021',
      [0, 1, 2, 5],
      'quarters',
    ],
    ['Época', '1998/99|1999/00|2000/01|2003/04', [0, 1, 2, 5], 'years', '1998/99'],
    ['Época', '2003/2004|2004/2005|2005/2006|2008/2009', [0, 1, 2, 5], 'years'],
    ['Mês', '2003/04|2003/05|2003/06|2003/09', [0, 1, 2, 5], 'months'],
    ['Ano', '1000 a.C.|500 a.C.|1000|1500', [0, 500, 2000, 2500], 'years', '−1000'],
    ['Ano', '2018|┴ 2019|2020 (p)|2022*', [0, 1, 2, 4], 'years'],
    ['Recenseamento', '1864|1878|1890|1900', [0, 14, 26, 36], 'years'],
    ['Days since the first case', '3|4|6|9', [0, 1, 3, 6], 'days'],
    ['x', '1|2|3|4', [0, 1, 2, 3], undefined],
  ])('%s: %s', (heading, cells, times, unit, first, answers) => {
    const found = read(down(heading, cells), answers);
    expect([found.times, found.counts, found.clock.unit]).toEqual([times, COUNTS, unit]);
    if (first) expect(writeTime(found.clock, found.origin, 'en')).toBe(first);
  });

  it.each([
    ['Ano;Mês;Dia;N', '2020;2;27|2020;2;29|2020;3;1|2021;3;1', [0, 2, 3, 368], 'days'],
    ['year;month;N', '2020;Nov|;Dec|2021;Jan|;Mar', [0, 1, 2, 4], 'months'],
    ['Ano;Semana;N', '2020;52|2020;53|2021;1|2021;3', [0, 1, 2, 4], 'weeks'],
    ['Dia;Mês;N', '30;3|31;3|2;4|5;4', [0, 1, 3, 6], 'days'],
    [
      'Data;Hora;N',
      '13/03/2024;9:00|;15:30|14/03/2024;9:00|15/03/2024;10:00',
      [0, 6.5, 24, 49],
      'hours',
    ],
    ['Dia;Hora;N', '1;6|1;18|2;6|3;12', [0, 0.5, 1, 2.25], 'days'],
    ['day;date;N', '1;2020-01-01|2;2020-01-02|4;2020-01-04|5;2020-01-05', [0, 1, 3, 4], 'days'],
    [
      'Ano;Data;N',
      '2020;2020-12-30|2020;2020-12-31|2021;2021-01-02|2021;2021-01-03',
      [0, 1, 3, 4],
      'days',
    ],
  ])('in several columns: %s', (headings, cells, times, unit) => {
    const found = read(down(headings.slice(0, -2), cells));
    expect([found.times, found.counts, found.clock.unit]).toEqual([times, COUNTS, unit]);
  });

  it.each([
    'N\n10\n25\n60\n110',
    down('Amostra', '1|2|3|4'),
    down('', '1|2|3|4'),
    down('Data', 'cedo|tarde|noite|depois'),
  ])('is the row number only if the student says so: %j', (text) => {
    const found = read(text, { time: 'rows' });
    expect([found.times, found.counts]).toEqual([[0, 1, 2, 3], COUNTS]);
    expect(found.sentence).toBe('N against the row number, 4 rows.');
  });

  it('is not a count whose heading mentions time', () => {
    for (const heading of [
      'Cases per day',
      'Year-end population',
      'Casos/dia',
      'Generation size',
    ]) {
      expect(read(`${heading};Semana\n10;1\n25;2\n60;3\n110;5`)).toMatchObject({
        counts: COUNTS,
        times: [0, 1, 2, 4],
      });
    }
  });

  it('is asked about when it goes back', () => {
    expect(
      outcomeOf({ text: down('Dia', '29|30|31|1|2|3', [1, 2, 4, 8, 16, 32]) }).open?.text.en,
    ).toContain('from “31” to “1”');
  });
});

describe('counts', () => {
  it.each<[string, number[], string?]>([
    ['10 mg|25 mg|60 mg|0,11 g', COUNTS, 'mg'],
    ['10%|25 %|60%|110%', COUNTS, '%'],
    ['1 célula|25 células|60 células|110 células', [1, 25, 60, 110], 'células'],
    ['1,2 × 10^5|3x10⁵|10^6|2.5E+06', [1.2e5, 3e5, 1e6, 2.5e6]],
    [
      '(1,2 ± 0,1) × 10^5 UFC/mL|3·10^5 UFC/mL|5 x 10^-1 UFC/mL|7 UFC/mL',
      [1.2e5, 3e5, 0.5, 7],
      'UFC/mL',
    ],
    ['10 ± 1|25±2,5|60 +/- 4|110 (12)', COUNTS],
    ['10 b|25*|60 [1]|110²', COUNTS],
    ['Pro 10|┴ 25|~60|110 ep', COUNTS],
    ['800 mil|1,2 milhões|2 milhões|3.5M', [8e5, 1.2e6, 2e6, 3.5e6]],
    ["1 000|12'500|1.234.567|2 000 000 p", [1000, 12500, 1234567, 2e6]],
    ['<10|25|60|100-120', [25, 60]],
    ['10 mg|25 mg|60 mg|3 colónias', [10, 25, 60], 'mg'],
  ])('%s', (cells, counts, unit = '') => {
    expect(read(down('dia', '0|1|2|3', cells.split('|')))).toMatchObject({ counts, unit });
  });

  it('that cannot be read are named, and time is not fitted in their place', () => {
    const { refusal } = outcomeOf({
      text: down('dia', '0|1|2|3', ['5-9', '10-40', '41-70', '>70']),
    });
    expect(refusal).toContain('in “N”, “5-9” cannot be read');
  });

  it('are not codes, row numbers, errors or temperatures', () => {
    const text =
      '#;Código;Ano;T (°C);N;dp\n1;620;2000;20;10;1\n2;620;2001;22;25;2\n3;620;2002;21;60;4\n4;620;2003;19;110;9';
    expect(read(text).counts).toEqual(COUNTS);
  });

  it.each([-999, -1, 9999])('%d is asked about', (sentinel) => {
    const text = down('dia', '0|1|2|3', [10, sentinel, 60, 110]);
    expect(read(text, { [`sentinel ${sentinel}`]: 'missing' }).counts).toEqual([10, 60, 110]);
    expect(read(text, { [`sentinel ${sentinel}`]: 'value' }).counts).toContain(sentinel);
  });

  it('may pass through 999', () => {
    expect(read(down('dia', '0|1|2|3', [500, 800, 999, 1100])).counts).toContain(999);
  });

  it('with spaces for columns and thousands are joined, asked about or refused', () => {
    expect(read('Ano Habitantes\n1900 950\n1910 1 050\n1920 1 200 300').counts).toEqual([
      950, 1050, 1200300,
    ]);
    expect(read('1900 11 474\n1910 16 953\n1920 23 816', { spaces: 'thousands' }).counts).toEqual([
      11474, 16953, 23816,
    ]);
    expect(
      outcomeOf({ text: 'Ano H M\n1900 11 474 12 100\n1910 16 953 17 200' }).refusal,
    ).toContain('Spaces seem');
  });
});

describe('one population', () => {
  const long = (groups: string[]): string[] =>
    groups.flatMap((group, k) =>
      COUNTS.map((count, t) => `${group};${2000 + t};${count * (k + 1)}`),
    );
  const doubled = COUNTS.map((count) => 2 * count);

  it('is narrowed by each column that tells groups apart', () => {
    const text = [
      'Região;Código;Sexo;Ano;Valor',
      ...long(['Norte;1;H', 'Norte;1;Total', 'Sul;2;H', 'Sul;2;Total']),
    ].join('\n');
    const found = read(text, { 'group 0': '=Sul', 'group 2': '=Total' });
    expect(found.counts).toEqual(COUNTS.map((count) => 4 * count));
    expect(found.sentence).toBe('Valor against Ano, Sul, Total, 4 rows, in years.');
  });

  it('may go by a number, or by a label written once', () => {
    expect(read(['Dose;Ano;N', ...long(['0', '5'])].join('\n'), { 'group 0': '=5' })).toMatchObject(
      {
        counts: doubled,
        sentence: 'N against Ano, Dose 5, 4 rows, in years.',
      },
    );
    const once = long(['A', 'B']).map((line, i) => (i % 4 ? line.slice(1) : line));
    expect(read(['Lago;Ano;N', ...once].join('\n'), { 'group 0': '=B' }).counts).toEqual(doubled);
  });

  it('is asked for even if the groups share no time', () => {
    const text = 'País;Ano;N\nA;1;5\nA;3;6\nA;5;7\nB;6;50\nB;8;60\nB;10;70';
    expect(read(text, { 'group 0': '=B' }).counts).toEqual([50, 60, 70]);
  });

  it('keeps replicates as points of a curve, and averages them for pairs', () => {
    const rows = ['Réplica;Ano;N', ...long(['1', '2'])].join('\n');
    const columns = [
      'Ano;R1;R2',
      ...COUNTS.map((count, t) => `${2000 + t};${count};${2 * count}`),
    ].join('\n');
    const bare = [
      'Ano;N',
      ...COUNTS.flatMap((count, t) => [`${2000 + t};${count}`, `${2000 + t};${2 * count}`]),
    ].join('\n');
    for (const [text, id] of [
      [rows, 'group 0'],
      [columns, 'count'],
      [bare, 'repeats'],
    ]) {
      expect(read(text, { [id]: 'all' })).toMatchObject({
        times: [0, 0, 1, 1, 2, 2, 3, 3],
        counts: [10, 20, 25, 50, 60, 120, 110, 220],
        sentence: expect.stringContaining('with replicates'),
      });
      expect(read(text, { [id]: 'all' }, 'ricker')).toMatchObject({
        times: [15, 37.5, 90],
        counts: [37.5, 90, 165],
      });
    }
  });

  it('is one of two stacked tables, with headings or without', () => {
    const second = down('dia', '0|1|2|3', doubled);
    const first = `Frasco A\n${down('dia', '0|1|2|3')}\n\nFrasco B\n`;
    expect(read(first + second, { table: '1' }).counts).toEqual(doubled);
    expect(read(first + second.slice(6), { repeats: '1' })).toMatchObject({
      counts: doubled,
      sentence: 'N against dia, Frasco B, 4 rows, in days.',
    });
  });

  it('asks which column is the prey, unless the headings say', () => {
    const text = (names: string): string => `ano;${names}\n1;5;50\n2;7;40\n3;6;30`;
    const observed = [
      [50, 40, 30],
      [5, 7, 6],
    ];
    expect(read(text('linces;lebres'), {}, 'lotka-volterra').problem.observed).toEqual(observed);
    expect(read(text('A;B'), { 'count prey': '2' }, 'lotka-volterra').problem.observed).toEqual(
      observed,
    );
  });
});

describe('the shapes of real files', () => {
  const many = (write: (k: number) => string): string[] =>
    Array.from({ length: 30 }, (_, k) => write(k + 1));
  const times = (k: number, joint = ','): string => COUNTS.map((count) => count * k).join(joint);
  const sevenfold = COUNTS.map((count) => 7 * count);

  it.each<[string, string[], Answers, number[]]>([
    [
      'World Bank',
      [
        '"Data Source","Indicators",',
        '',
        '"Last Updated Date","2025-01-15",',
        '',
        'Country Name,Country Code,Indicator Name,1960,1961,1962,1964,',
        ...many((k) => `Land ${k}x,L${k}X,"Population, total",${times(k)},`),
      ],
      { 'series 0': '=Land 7x' },
      [0, 1, 2, 4],
    ],
    [
      'DataBank',
      [
        'Series Name,Country Name,1960 [YR1960],1961 [YR1961],1962 [YR1962],1964 [YR1964]',
        `People,Norland,${times(1)}`,
        `People,Sudria,${times(7)}`,
        'Last Updated: 01/28/2025,,,,,',
      ],
      { count: '2' },
      [0, 1, 2, 4],
    ],
    [
      'Eurostat',
      [
        'freq,geo\\TIME_PERIOD\t2010 \t2011 \t2012 \t2013 \t2014 ',
        ...many((k) => `A,R${k}\t${times(k, ' b\t').replace(/\t(?=\d+$)/, '\t: \t')} p`),
      ],
      { 'series 0': '=A,R7' },
      [0, 1, 2, 4],
    ],
    [
      'dates along a row, after coordinates',
      [
        'Province,Country,Lat,Long,1/22/20,1/23/20,1/24/20,1/26/20',
        ...many((k) => `,Land ${k}x,${k}.5,-8.${k},${times(k)}`),
      ],
      { 'series 1': '=Land 7x' },
      [0, 1, 2, 4],
    ],
    [
      'IBGE',
      [
        'Tabela 200 - População residente',
        'Variável - População (Pessoas)',
        'Município;Ano;Ano;Ano;Ano',
        'Município;1970;1980;1991;2000',
        ...many((k) => `Vila ${k}x (SP);${times(k, ';')}`),
        'Fonte: censos',
      ],
      { 'series 0': '=Vila 7x (SP)' },
      [0, 10, 21, 30],
    ],
    [
      'PORDATA, by year',
      [
        'População residente: total e por sexo',
        ';Indivíduo',
        'Anos;Sexo;;',
        ';Total;Masculino;Feminino',
        '1960;70;30;40',
        '1970;┴ 175;75;100',
        '1981;420;200;220',
        '1991;Pro 770;x;x',
        'Fontes/Entidades: INE',
        'Última actualização: 2024-06-18',
      ],
      { count: '1' },
      [0, 10, 21, 31],
    ],
    [
      'PORDATA, by place',
      [
        'Territórios;;Total;;;;Homens;;;',
        'Âmbito;Anos;1960;1981;2001;2011;1960;1981;2001;2011',
        ...many((k) => `Município;Vila ${k}x;${times(k, ';')};1;2;3;4`),
      ],
      { 'series 1': '=Vila 7x', 'group 1': '=Total' },
      [0, 21, 41, 51],
    ],
    [
      'a plate reader, wells in columns',
      [
        'Software Version,3.11',
        'Date,3/14/2024',
        'Time,10:02:11 AM',
        'Wavelength,600',
        '',
        'Time,T° 600,A1,A2,D3',
        ...['0:00:00', '0:30:00', '1:00:00', '25:00:00'].map(
          (time, t) => `${time},37.${t},${COUNTS[t]},${t + 3},${sevenfold[t]}`,
        ),
      ],
      { count: '4' },
      [0, 0.5, 1, 25],
    ],
    [
      'a plate reader, wells in rows',
      [
        'Mode,Absorbance',
        'Wavelength,600,nm',
        'Start Time:,14/03/2024 10:02:11',
        'Cycle Nr.,1,2,3,4',
        'Time [s],0,600.1,1200.2,1800.4',
        'Temp. [°C],37,37.1,36.9,37',
        ...many((k) => `B${k},${times(k)}`),
      ],
      { 'series 0': '=B7' },
      [0, 600.1, 1200.2, 1800.4],
    ],
    [
      'two tables with time along a row',
      [
        'Frasco A',
        'Dia;0;1;2;3',
        `N;${times(1, ';')}`,
        'Frasco B',
        'Dia;0;2;4;7',
        `N;${times(7, ';')}`,
      ],
      { 'table along': '1' },
      [0, 2, 4, 7],
    ],
    [
      'R, with no heading over its row names',
      ['year\tpairs', ...sevenfold.map((count, t) => `${t + 1}\t${1900 + 10 * t}\t${count}`)],
      {},
      [0, 10, 20, 30],
    ],
    [
      'a page, with units parted by spaces',
      ['Tempo N', ...sevenfold.map((count, t) => `${2 * t} h ${count}`)],
      {},
      [0, 2, 4, 6],
    ],
    ['two bare rows', ['0\t2\t4\t7', times(7, '\t')], { direction: 'along' }, [0, 2, 4, 7]],
    [
      'doses for headings',
      [
        'Ensaio',
        'Tempo;0 mg;5 mg;10 mg',
        ...sevenfold.map((count, t) => `${t};${t + 5};${count};${9 - t}`),
      ],
      { count: '2' },
      [0, 1, 2, 3],
    ],
  ])('%s', (_, lines, answers, expected) => {
    expect(read(lines.join('\n'), answers)).toMatchObject({ times: expected, counts: sevenfold });
  });

  it('always ends in a question, a refusal or finite numbers', () => {
    const cell = fc.constantFrom(
      ...'|1|2|3|7|2001|2002|2003|Ano|Mês|Hora|A|B|Total|9:00|02/mar|Dia 2|5 mg|-999|1.234|2003/04|jan'.split(
        '|',
      ),
    );
    const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 5 }), {
      minLength: 1,
      maxLength: 9,
    });
    fc.assert(
      fc.property(
        table,
        fc.nat(),
        fc.constantFrom('logistic', 'ricker', 'sir'),
        (cells, pick, model) => {
          const answers: Answers = {};
          let outcome = outcomeOf(sourceOfCells(cells), answers, { model });
          while (outcome.open) {
            const { id, options } = outcome.open;
            expect(answers[id]).toBeUndefined();
            answers[id] = options[pick % options.length].id;
            outcome = outcomeOf(sourceOfCells(cells), answers, { model });
          }
          expect(outcome.prepared?.problem.inputs[0].every(Number.isFinite) ?? true).toBe(true);
          expect(outcome.prepared?.sentence.en ?? '').not.toMatch(/undefined|NaN/);
        },
      ),
      { numRuns: 300, seed: 1 },
    );
  });
});

describe('what is stored', () => {
  const sheet = (name: string, cells: (string | number)[][]) => ({
    name,
    rows: cells.map((row, i) => ({ line: i + 1, cells: row })),
  });
  const counts = (factor: number) => [
    ['A', 'B'],
    ...COUNTS.map((count) => [count, count * factor]),
  ];

  it('by version 1 keeps its sheet, its roles and its row numbers for time', () => {
    const { source, answers, columns, excluded } = restore({
      version: 1,
      source: {
        sheets: [
          sheet('Notas', [['Dia 1'], ['12 h']]),
          sheet('Um', counts(2)),
          sheet('Dois', counts(3)),
        ],
      },
      answers: { sheet: '1' },
      columns: { 'trajectory 1': { time: null, stock: null, series: [1] } },
      excluded: [3],
    })!;
    const { problem } = outcomeOf(source, answers, {
      roles: columns['trajectory 1'],
      excluded,
    }).prepared!;
    expect([problem.inputs, problem.observed]).toEqual([[[0, 2, 3]], [[30, 180, 330]]]);
  });

  it('by a newer version is not read', () => {
    expect(
      restore({ version: 3, source: { text: '1' }, answers: {}, columns: {}, excluded: [] }),
    ).toBeUndefined();
  });

  it('about one sheet is forgotten for another', () => {
    const source = { sheets: [sheet('Um', counts(2)), sheet('Dois', counts(3))] };
    const notes = { answers: { sheet: '0', time: '0' }, columns: {}, excluded: [3] };
    expect(withAnswer(notes, [outcomeOf(source).open!], 'sheet', '1')).toEqual({
      answers: { sheet: '1' },
      columns: {},
      excluded: [],
    });
  });
});
