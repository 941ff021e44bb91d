import { memo, type ReactNode } from 'react';
import type { Text } from '../../../language/text';
import { useWords } from '../../../ui/useWords';
import { describeLeftOut, describeLines, excerpt, type LeftOut } from '../../data/leftOut';
import type { Table } from '../../data/table';
import type { Choice } from '../choice';

interface OriginProps {
  table: Table;
  fileName?: string;
  credit?: Text;
}

/** How much was read, and from where. */
export function Origin({ table: { lines, isSideways }, fileName, credit }: OriginProps): ReactNode {
  const { t, n } = useWords();
  const [count, s] = [n(lines.length, 9), lines.length === 1 ? '' : 's'];
  return (
    <p className="aside">
      {fileName && `${fileName}: `}
      {t({
        pt: `${count} ${isSideways ? 'coluna' : 'linha'}${s} lida${s}.`,
        en: `${count} ${isSideways ? 'column' : 'row'}${s} read.`,
      })}{' '}
      {credit && t(credit)}
    </p>
  );
}

/** That marks and errors beside the counts in use play no part. */
function describeMarks(
  { columns, lines, isSideways }: Table,
  { series, replicates = [], rows }: Choice,
): Text[] {
  const inUse = rows && new Set(rows);
  const marks = [...series, ...replicates]
    .flatMap((i) => (i === null ? [] : columns[i]))
    .flatMap(({ marked = [], cells }) => marked.map((row) => ({ row, cell: cells[row] })))
    .filter(({ row }) => inUse?.has(row) ?? true)
    .sort((a, b) => a.row - b.row);
  if (!marks.length) return [];
  const where = describeLines(
    marks.map(({ row }) => lines[row]),
    isSideways,
  );
  const example = excerpt([marks[0].cell]);
  return [
    {
      pt: `${where.pt}: conta só o número, sem a nota ou o erro («${example}»).`,
      en: `${where.en}: only the number counts, without its note or error (“${example}”).`,
    },
  ];
}

interface LeftOutProps {
  table: Table;
  items: readonly LeftOut[];
  /** The choice being fitted, if there is one. */
  used?: Choice;
}

/** Everything in the data that plays no part in the fit, by its cause. */
export const LeftOutList = memo(function LeftOutList({
  table,
  items,
  used,
}: LeftOutProps): ReactNode {
  const { t } = useWords();
  const sentences = [...describeLeftOut(items), ...(used ? describeMarks(table, used) : [])];
  if (!sentences.length) return null;
  return (
    <p className="left-out">
      <strong>{t({ pt: 'Ficou de fora.', en: 'Left out.' })}</strong>{' '}
      {sentences.map((each) => t(each)).join(' ')}
    </p>
  );
});
