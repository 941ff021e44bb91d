import type { Text } from '../../language/text';
import type { Cell } from './source';

const CAUSES = {
  title: { pt: 'está acima da tabela', en: 'it is above the table' },
  summary: { pt: 'é um total ou uma média', en: 'it is a total or an average' },
  text: { pt: 'não tem números', en: 'it has no numbers' },
  ragged: {
    pt: 'não tem o mesmo número de células que as outras',
    en: 'it does not have the same number of cells as the others',
  },
  missing: { pt: 'falta o valor', en: 'the value is missing' },
  unreadable: { pt: 'não é um número nem uma data', en: 'it is not a number or a date' },
  'not-positive': {
    pt: 'só os números positivos têm logaritmo',
    en: 'only positive numbers have a logarithm',
  },
  gap: {
    pt: 'não há contagem um passo antes nem um passo depois',
    en: 'there is no count one step before or one step after',
  },
  excluded: { pt: 'foi excluída por ti', en: 'you excluded it' },
} satisfies Record<string, Text>;

export interface LeftOut {
  line: number;
  cause: keyof typeof CAUSES;
  /** Set where the cause lies in one cell. */
  column?: number;
  /** What the row or the cell holds, shortened. */
  content: string;
}

export function excerpt(cells: readonly Cell[]): string {
  const text = cells.filter((cell) => cell !== '').join(' | ');
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

/** Plain text that quotes the file. */
export function describeLeftOut({ line, cause, column, content }: LeftOut): Text {
  const place = (word: string): string => (column === undefined ? '' : `, ${word} ${column + 1}`);
  return {
    pt: `Linha ${line}${place('coluna')}${content && ` («${content}»)`}: ${CAUSES[cause].pt}.`,
    en: `Line ${line}${place('column')}${content && ` (“${content}”)`}: ${CAUSES[cause].en}.`,
  };
}
