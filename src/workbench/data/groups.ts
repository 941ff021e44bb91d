import type { Text } from '../../language/text';
import { namesReplicate } from './headings';
import { excerpt } from './leftOut';
import type { Ask, Option } from './questions';
import type { Cell } from './source';

interface Grouping {
  id: string;
  /** The heading of the column that tells the groups apart. */
  name: string;
  rows: readonly number[];
  labelOf: (row: number) => Cell;
  /** A few cells of a group. */
  sampleOf: (rows: number[]) => string;
  /** The words for keeping every group, where that makes sense. */
  together?: Text;
}

/** Asks for one group of rows. There is no label if they were all kept. */
export function chooseGroup(
  { id, name, rows, labelOf, sampleOf, together }: Grouping,
  ask: Ask,
): { rows: readonly number[]; label?: string } {
  const groups = new Map<string, number[]>();
  for (const row of rows) {
    const label = `${labelOf(row)}`;
    if (groups.has(label)) groups.get(label)!.push(row);
    else groups.set(label, [row]);
  }
  const options = [...groups].map(([label, own]): Option => ({
    id: `=${label}`,
    label: label.slice(0, 120) || { pt: '(em branco)', en: '(blank)' },
    sample: sampleOf(own),
  }));
  if (together) options[namesReplicate(name) ? 'unshift' : 'push']({ id: 'all', label: together });
  const answer = ask({
    id,
    text: {
      pt: `Há ${groups.size} grupos${name && ` em «${name}»`}. Qual queres ajustar?`,
      en: `There are ${groups.size} groups${name && ` in “${name}”`}. Which one should be fitted?`,
    },
    options,
  });
  const label = answer.slice(1);
  return answer === 'all' ? { rows } : { rows: groups.get(label)!, label: excerpt([label]) };
}

/** The first cells of a series, and its last. */
export function glimpse(cells: readonly Cell[]): string {
  const filled = cells.filter((cell) => cell !== '');
  const short = (cell: Cell): Cell =>
    typeof cell === 'number' && !Number.isInteger(cell) ? Number(cell.toPrecision(6)) : cell;
  const shown = filled.length > 3 ? [filled[0], filled[1], '…', filled.at(-1)!] : filled;
  return excerpt(shown.map(short), '; ');
}
