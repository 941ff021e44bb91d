import type { Text } from '../../language/text';

export const DATA_LIMITS = {
  megabytes: 5,
  unzippedMegabytes: 30,
  rows: 50_000,
  columns: 50,
} as const;

export const MEGABYTE = 2 ** 20;

export type Cell = string | number;

export interface Row {
  /** Its number in the file or the spreadsheet, from 1. */
  line: number;
  cells: Cell[];
}

export interface Sheet {
  name: string;
  rows: Row[];
}

/** Data as they arrived, as plain JSON: pasted or decoded text, or cells. */
export type DataSource = { text: string } | { sheets: Sheet[] };

type QuestionId = 'sheet' | 'separator' | 'header' | 'decimal' | 'dates';

export type Answers = Partial<Record<QuestionId, string>>;

export interface Question {
  id: QuestionId;
  /** Plain text that may quote the file. */
  text: Text;
  options: { id: string; label: Text }[];
  /** The option in force: the answer, or else the first. */
  chosen: string;
  isAnswered: boolean;
}

/** Records a question and gives the id of the option in force. */
export type Ask = (question: Pick<Question, 'id' | 'text' | 'options'>) => string;

const { megabytes, unzippedMegabytes, rows, columns } = DATA_LIMITS;

const REFUSALS = {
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
    pt: `A tabela tem mais de ${columns} colunas, que é o limite. Cada observação deve ocupar uma linha.`,
    en: `The table has more than ${columns} columns, which is the limit. Each observation should take one row.`,
  },
  empty: { pt: 'Não há dados: está tudo vazio.', en: 'There are no data: it is all empty.' },
  'no-numbers': {
    pt: 'Não há nenhuma coluna de números. Cada célula deve ter só o número, sem unidades.',
    en: 'There is no column of numbers. Each cell should hold just the number, with no units.',
  },
  'not-a-table': {
    pt: 'Este ficheiro não é CSV, TSV nem xlsx. Guarda-o num destes formatos, ou copia e cola as células.',
    en: 'This file is not CSV, TSV or xlsx. Save it in one of these formats, or copy and paste the cells.',
  },
  'old-workbook': {
    pt: 'Este livro é do Excel antigo (xls) ou tem palavra-passe. Guarda-o como xlsx, sem palavra-passe.',
    en: 'This workbook is in the old Excel format (xls) or has a password. Save it as xlsx, with no password.',
  },
  damaged: {
    pt: 'O ficheiro está danificado ou incompleto. Guarda-o outra vez.',
    en: 'The file is damaged or incomplete. Save it again.',
  },
  'open-quote': {
    pt: 'Há aspas que abrem e não fecham.',
    en: 'A quotation mark opens and never closes.',
  },
  'comma-clash': {
    pt: 'Há mais células do que títulos: a vírgula parece separar as colunas e também os algarismos. Separa as colunas com ponto e vírgula.',
    en: 'There are more cells than headings: commas seem to separate both columns and digits. Separate the columns with semicolons.',
  },
} satisfies Record<string, Text>;

interface Refusal {
  cause: keyof typeof REFUSALS;
  message: Text;
}

export class DataError extends Error {
  readonly refusal: Refusal;

  constructor(cause: Refusal['cause'], line?: number) {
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

/** A table typed in, or made by the program. */
export const sourceOfCells = (cells: readonly Cell[][]): DataSource => ({
  sheets: [{ name: '', rows: cells.map((row, i) => ({ line: i + 1, cells: row })) }],
});
