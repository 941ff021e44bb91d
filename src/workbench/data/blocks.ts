import { inEach } from '../../language/text';
import { excerpt, leaveOut, type LeftOut } from './leftOut';
import type { Ask, Option } from './questions';
import type { Row } from './source';
import { isDatum, isWord } from './values';

/** Some rows of a sheet, and what was left out on the way to them. */
export interface Part {
  rows: Row[];
  leftOut: LeftOut[];
}

const hasDatum = ({ cells }: Row): boolean => cells.some(isDatum);

function holdsTwo({ cells }: Row): boolean {
  let count = 0;
  return cells.some((cell) => isDatum(cell) && ++count === 2);
}

/** Whether words stand over most of the numbers of the row below. */
function heads(row: Row, below: Row): boolean {
  const under = below.cells.flatMap((cell, i) => (isDatum(cell) ? [i] : []));
  const covered = under.filter((i) => isWord(row.cells[i])).length;
  return row.cells.filter(isWord).length > 1 && 2 * covered >= under.length && covered > 0;
}

/** Where each table with headings starts, the lines of text just above it included. */
export function startsOfTables(rows: Row[]): number[] {
  const starts: number[] = [];
  let top = 0;
  rows.forEach((row, i) => {
    if (!hasDatum(row)) return;
    const above = rows.slice(Math.max(top, i - 3), i);
    if (above.length && holdsTwo(row) && above.some((each) => heads(each, row))) starts.push(top);
    top = i + 1;
  });
  return starts;
}

/** Of tables one above another, the one to use. Lines of settings above a table are none. */
export function chooseTable(rows: Row[], starts: number[], ask: Ask, id = 'table'): Part {
  const edges = [...new Set([0, ...starts])];
  const blocks = edges.map((start, i) => rows.slice(start, edges[i + 1]));
  const hasPreamble = starts.length > 0 && starts[0] > 0;
  const isTable = (block: Row[]): boolean =>
    block.filter(holdsTwo).length > 2 ||
    block.some(({ cells }) => cells.filter(isDatum).length > 4);
  const notes = hasPreamble && !isTable(blocks[0]) ? blocks.shift()! : [];
  const leftOut = notes.map((row) => leaveOut(row, 'title'));
  if (blocks.length < 2) return { rows: blocks[0], leftOut };

  const options = blocks.map((block, i): Option => {
    const lines = `${block[0].line}–${block.at(-1)!.line}`;
    const title = excerpt(block[0].cells);
    return {
      id: `${i}`,
      label: inEach((language) => `${title} (${{ pt: 'linhas', en: 'lines' }[language]} ${lines})`),
      sample: excerpt(block.findLast(hasDatum)?.cells ?? []),
    };
  });
  const widths = new Set(blocks.map((block) => block.findLast(holdsTwo)?.cells.length));
  const whole = { id: 'all', label: { pt: 'é tudo a mesma tabela', en: 'it is all one table' } };
  const answer = ask({
    id,
    text: {
      pt: 'Há mais de uma tabela. Qual queres?',
      en: 'There is more than one table. Which one?',
    },
    options: widths.size === 1 && id === 'table' ? [...options, whole] : options,
  });
  if (answer === 'all') return { rows: blocks.flat(), leftOut };
  const [chosen] = blocks.splice(Number(answer), 1);
  return {
    rows: chosen,
    leftOut: [...leftOut, ...blocks.flat().map((row) => leaveOut(row, 'other'))],
  };
}
