import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Fit, fit } from '../../engine/fit/fit';
import { finish } from '../../engine/numerics/task';
import { describeLeftOut } from '../data/leftOut';
import { openFile } from '../data/openFile';
import type { Answers } from '../data/questions';
import { outcomeOf } from './reading.test-support';

// Invented files in the shapes of real ones. r and K are SciPy's least-squares logistic.

async function open(name: string, answers?: Answers, model?: string) {
  const opened = await openFile(
    new Blob([readFileSync(new URL(`cases/${name}`, import.meta.url))]),
  );
  if (opened.refusal) throw new Error(opened.refusal.cause);
  return outcomeOf(opened.source, answers, { model });
}

test.each<[string, number, number, string, Answers?]>([
  ['clock-time.csv', 1.308, 0.90111, 'DO600 against Hora, 12 rows, in hours.'],
  ['worded-time.csv', 0.29053, 321.04, 'Frondes against Dia, 12 rows, in days.'],
  ['yearless-date.csv', 0.28665, 541.09, 'Casos against Data, 12 rows, in days.'],
  ['unread-counts.csv', 0.49597, 4.0126e8, 'UFC/mL against Tempo (h), 12 rows, in hours.'],
  ['index-column.csv', 0.051318, 8363.9, 'pairs against year, 12 rows, in years.'],
  ['time-heading.csv', 0.029997, 0.80391, 'DO against Minutos, 12 rows, in minutes.'],
  [
    'several-groups.csv',
    0.059311,
    4.22e7,
    'Population against Year, Norland, 11 rows, in years.',
    { 'group 0': '=Norland' },
  ],
  [
    'several-groups.csv',
    0.088734,
    8.9915e6,
    'Population against Year, Sudria, 11 rows, in years.',
    { 'group 0': '=Sudria' },
  ],
  ['filtered-sheet.xlsx', 0.079568, 4.8755e6, ', Westmark, 12 rows, in years.'],
  ['sideways.tsv', 0.50554, 600.69, 'Leveduras against Tempo (h), 12 columns, in hours.'],
  ['wide.csv', 0.045, 3.0937e7, 'Norland, Inhabitants against time, 64 columns, in years.'],
  ['padded-sheet.xlsx', 0.29739, 7346.4, '20 rows, in years.'],
  ['excel-time.xlsx', 0.69031, 0.9462, '12 rows, in hours.'],
  ['seasons.csv', 0.52987, 269.52, 'Wolves against Winter, 12 rows, in years.'],
  [
    'point-thousands.csv',
    0.058293,
    4661.2,
    'População against Ano, 12 rows, in years.',
    { decimal: 'pt' },
  ],
  ['space-thousands.txt', 0.044427, 95210, 'Habitantes against Ano, 12 rows, in years.'],
  ['flags.tsv', 0.30095, 6.9208e5, 'residents against year, 13 rows, in years.'],
  ['notes-sheet.xlsx', 0.60968, 954.57, '14 rows'],
  ['long-history.csv', 0.017471, 1.4763e10, 'People against Year, 43 rows, in years.'],
  ['decline.csv', -0.69751, 420.41, 'Pairs against Year, 12 rows, in years.'],
])('%s gives r = %d and K = %d', async (name, r, K, sentence, answers) => {
  if (answers) expect((await open(name)).open?.id).toBe(Object.keys(answers)[0]);
  const { prepared, ...rest } = await open(name, answers);
  expect(rest).toEqual({});
  expect(prepared!.sentence.en).toContain(sentence);
  const { values } = finish(fit(prepared!.problem)) as Fit;
  expect([values.r / r, values.K / K]).toEqual([expect.closeTo(1, 3), expect.closeTo(1, 3)]);
});

test('many-cycles.csv is two populations in time', async () => {
  const { prepared } = await open('many-cycles.csv', {}, 'lotka-volterra');
  expect(prepared!.sentence.en).toBe('prey and predators against day, 72 rows, in days.');
  expect(prepared!.problem.observed.map(([first]) => first)).toEqual([18.2, 10.7]);
});

test.each([
  ['filtered-sheet.xlsx', /^Lines 2–13 .*: hidden in the spreadsheet\.$/],
  ['flags.tsv', /^Line 9 \(“:”\): the value is missing\.$/],
])('%s says what it left out', async (name, sentence) => {
  const { prepared } = await open(name);
  expect(describeLeftOut(prepared!.leftOut).map(({ en }) => en)).toEqual([
    expect.stringMatching(sentence),
  ]);
});

test('filtered rows, if wanted, are another group', async () => {
  expect((await open('filtered-sheet.xlsx', { hidden: 'all' })).open?.id).toMatch(/^group/);
});
