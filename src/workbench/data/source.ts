import type { Text } from '../../language/text';
import { TABLE_REFUSALS } from './tableRefusals';

export const DATA_LIMITS = {
  megabytes: 25,
  unzippedMegabytes: 150,
  rows: 200_000,
  columns: 2_000,
  cells: 2_000_000,
  workbookCells: 4_000_000,
  sheets: 500,
} as const;

export const MEGABYTE = 2 ** 20;

/**
 * A workbook's dates are ISO text (`2021-03-02`, `2021-03-02T08:30:00`). Its clock times and
 * durations are text too, always with hours, minutes and seconds (`8:30:00`, `26:00:00.5`).
 * A merged cell is repeated over the cells it covers, unless it is a title.
 */
export type Cell = string | number;

export interface Row {
  /** Its number in the file or the spreadsheet, from 1. */
  line: number;
  cells: Cell[];
  /** Hidden in the spreadsheet, by hand or by a filter. */
  isHidden?: true;
  /** The columns, from 0, that the spreadsheet shows in per cent: 12.5% is the cell 12.5. */
  percents?: number[];
}

export interface Sheet {
  name: string;
  rows: Row[];
  /** From 0. Their cells are still in the rows. */
  hiddenColumns?: number[];
  /** Why this sheet cannot be used. `rows` then holds only its first few: read it with `rowsOf`. */
  fault?: Cause;
}

/** Data as they arrived, as plain JSON: pasted or decoded text, sheets, or the JSON of large sheets. */
export type DataSource = { text: string } | { sheets: Sheet[] } | { packed: string };

const { megabytes, unzippedMegabytes, rows, columns, cells, workbookCells, sheets } = DATA_LIMITS;

const REFUSALS = {
  ...TABLE_REFUSALS,
  'too-large': {
    pt: `Os dados ocupam mais de ${megabytes} MB, que é o limite. Guarda só as colunas e as linhas de que precisas.`,
    en: `The data take more than ${megabytes} MB, which is the limit. Keep only the columns and rows you need.`,
  },
  'too-large-unzipped': {
    pt: `Depois de aberto, o livro ocupa mais de ${unzippedMegabytes} MB, que é o limite. Copia os dados para um livro novo.`,
    en: `Once opened, the workbook takes more than ${unzippedMegabytes} MB, which is the limit. Copy the data to a new workbook.`,
  },
  'too-many-rows': {
    pt: `A tabela tem mais de ${rows / 1000} mil linhas, que é o limite.`,
    en: `The table has more than ${rows / 1000} thousand rows, which is the limit.`,
  },
  'too-many-columns': {
    pt: `A tabela tem mais de ${columns} colunas, que é o limite.`,
    en: `The table has more than ${columns} columns, which is the limit.`,
  },
  'too-many-cells': {
    pt: `A tabela tem mais de ${cells / 1e6} milhões de células, que é o limite. Guarda só as colunas e as linhas de que precisas.`,
    en: `The table has more than ${cells / 1e6} million cells, which is the limit. Keep only the columns and rows you need.`,
  },
  'full-workbook': {
    pt: `As folhas do livro têm, juntas, mais de ${workbookCells / 1e6} milhões de células, que é o limite. Copia esta folha para um livro novo.`,
    en: `The workbook’s sheets together have more than ${workbookCells / 1e6} million cells, which is the limit. Copy this sheet to a new workbook.`,
  },
  'too-many-sheets': {
    pt: `O livro tem mais de ${sheets} folhas, que é o limite. Copia os dados para um livro novo.`,
    en: `The workbook has more than ${sheets} sheets, which is the limit. Copy the data to a new workbook.`,
  },
  'not-a-table': {
    pt: 'Este ficheiro não é CSV, TSV nem xlsx. Guarda-o num destes formatos, ou copia e cola as células.',
    en: 'This file is not CSV, TSV or xlsx. Save it in one of these formats, or copy and paste the cells.',
  },
  zipped: {
    pt: 'Este ficheiro é uma pasta comprimida (zip). Extrai-a e escolhe o ficheiro que tem os dados.',
    en: 'This file is a compressed folder (zip). Extract it and choose the file that holds the data.',
  },
  'old-workbook': {
    pt: 'Este livro é do Excel antigo (xls) ou tem palavra-passe. Guarda-o como xlsx, sem palavra-passe.',
    en: 'This workbook is in the old Excel format (xls) or has a password. Save it as xlsx, with no password.',
  },
  damaged: {
    pt: 'O ficheiro está danificado ou incompleto. Guarda-o outra vez.',
    en: 'The file is damaged or incomplete. Save it again.',
  },
  unreadable: {
    pt: 'Não foi possível ler os dados. Tenta outra vez.',
    en: 'The data could not be read. Try again.',
  },
  'open-quote': {
    pt: 'Há aspas que abrem e não fecham.',
    en: 'A quotation mark opens and never closes.',
  },
  'stray-quote': {
    pt: 'Há aspas que juntariam várias células numa só. Apaga-as; se querem dizer «o mesmo», escreve o valor.',
    en: 'Quotation marks here would join several cells into one. Delete them; if they mean “the same”, write the value.',
  },
} satisfies Record<string, Text>;

export type Cause = keyof typeof REFUSALS;

export interface Refusal {
  cause: Cause;
  message: Text;
}

export class DataError extends Error {
  readonly refusal: Refusal;

  constructor(cause: Cause, line?: number) {
    super(cause);
    const { pt, en } = REFUSALS[cause];
    const message = line ? { pt: `Linha ${line}: ${pt}`, en: `Line ${line}: ${en}` } : { pt, en };
    this.refusal = { cause, message };
  }
}

export type OrRefusal<Result> = (Result & { refusal?: undefined }) | { refusal: Refusal };

export function orRefusal<Result extends object>(read: () => Result): OrRefusal<Result> {
  try {
    return read();
  } catch (error) {
    if (error instanceof DataError) return { refusal: error.refusal };
    throw error;
  }
}

/** The rows of the sheet that was chosen. A sheet past the limits is refused only here. */
export function rowsOf({ rows, fault }: Sheet): Row[] {
  if (fault) throw new DataError(fault);
  return rows;
}

/** A table typed in, or made by the program. */
export const sourceOfCells = (cells: readonly Cell[][]): DataSource => ({
  sheets: [{ name: '', rows: cells.map((row, i) => ({ line: i + 1, cells: row })) }],
});
