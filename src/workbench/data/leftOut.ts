import { groups } from 'd3-array';
import { inEach, type Text } from '../../language/text';
import type { Cell, Row } from './source';

const CAUSES = {
  title: { pt: 'acima da tabela', en: 'above the table' },
  other: { pt: 'noutra tabela', en: 'in another table' },
  hidden: { pt: 'fora da vista na folha de cálculo', en: 'hidden in the spreadsheet' },
  summary: { pt: 'um total ou uma média', en: 'a total or an average' },
  text: { pt: 'sem números', en: 'no numbers' },
  ragged: {
    pt: 'com mais ou menos células do que as outras',
    en: 'more or fewer cells than the others',
  },
  missing: { pt: 'falta o valor', en: 'the value is missing' },
  unreadable: {
    pt: 'não se lê como o resto da coluna',
    en: 'cannot be read like the rest of the column',
  },
  'not-positive': {
    pt: 'só os números positivos têm logaritmo',
    en: 'only positive numbers have a logarithm',
  },
  gap: {
    pt: 'não há contagem um passo antes nem um passo depois',
    en: 'there is no count one step before or one step after',
  },
  excluded: { pt: 'por escolha tua', en: 'by your choice' },
} satisfies Record<string, Text>;

export interface LeftOut {
  line: number;
  cause: keyof typeof CAUSES;
  /** Set where the cause lies in one cell. */
  column?: number;
  /** Where time runs along a row, `line` may number a column of the file. */
  isAcross?: boolean;
  /** What the row or the cell holds, shortened. */
  content: string;
}

const LONGEST = 60;
const MOST_STRETCHES = 8;

export function excerpt(cells: readonly Cell[], joint = ' | '): string {
  const text = cells
    .filter((cell) => cell !== '')
    .slice(0, LONGEST / 2)
    .join(joint);
  return text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text;
}

export const leaveOut = ({ line, cells }: Row, cause: LeftOut['cause']): LeftOut => ({
  line,
  cause,
  content: excerpt(cells),
});

/** `Lines 2–13, 20`, from numbers in order. */
export function describeLines(lines: readonly number[], isAcross = false): Text {
  const stretches: [number, number][] = [];
  for (const line of lines) {
    const last = stretches.at(-1);
    if (last && line - last[1] <= 1) last[1] = line;
    else stretches.push([line, line]);
  }
  const count = stretches.reduce((sum, [from, to]) => sum + to - from + 1, 0);
  const list = stretches
    .slice(0, MOST_STRETCHES)
    .map(([from, to]) => (from === to ? from : `${from}–${to}`))
    .join(', ');
  const noun = isAcross ? { pt: 'Coluna', en: 'Column' } : { pt: 'Linha', en: 'Line' };
  const more = { pt: `… (${count} ao todo)`, en: `… (${count} in all)` };
  return inEach(
    (language) =>
      `${noun[language]}${count > 1 ? 's' : ''} ${list}${stretches.length > MOST_STRETCHES ? more[language] : ''}`,
  );
}

/** One sentence for each cause, as plain text that quotes the file. */
export function describeLeftOut(items: readonly LeftOut[]): Text[] {
  return groups(items, ({ cause, isAcross }) => `${cause} ${!isAcross}`).map(([, same]) => {
    const [{ cause, content, isAcross }] = same;
    const where = describeLines(
      same.map(({ line }) => line),
      isAcross,
    );
    const etc = same.some((item) => item.content !== content) ? ', …' : '';
    return {
      pt: `${where.pt}${content && ` («${content}»${etc})`}: ${CAUSES[cause].pt}.`,
      en: `${where.en}${content && ` (“${content}”${etc})`}: ${CAUSES[cause].en}.`,
    };
  });
}
