import type { Text } from '../../language/text';

/** Why cells that were read do not make a table. Thrown as a `DataError`. */
export const TABLE_REFUSALS = {
  empty: { pt: 'Não há dados: está tudo vazio.', en: 'There are no data: it is all empty.' },
  'no-numbers': {
    pt: 'Não há nenhuma coluna de números. Cada contagem deve ter a sua célula.',
    en: 'There is no column of numbers. Each count should have a cell of its own.',
  },
  'space-clash': {
    pt: 'O espaço parece separar as colunas e também os milhares. Separa as colunas com ponto e vírgula.',
    en: 'Spaces seem to separate both columns and thousands. Separate the columns with semicolons.',
  },
  'comma-clash': {
    pt: 'Há mais células do que títulos: a vírgula parece separar as colunas e também os algarismos. Separa as colunas com ponto e vírgula.',
    en: 'There are more cells than headings: commas seem to separate both columns and digits. Separate the columns with semicolons.',
  },
} satisfies Record<string, Text>;
