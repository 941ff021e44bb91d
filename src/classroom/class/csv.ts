import { type Cell, writeCsv } from '../../language/csv';
import type { Language, Text } from '../../language/text';
import { plainText } from '../../plots/RichText';
import { answerText } from './answers';
import { notesOn, type Row } from './roll';
import { type Column, MARKS, totalsOf } from './tally';

const MARKUP = /\\([\\$*_[])|(\$[^$]+\$)|\*\*|\[\[[a-z0-9-]+\|(.+?)\]\]/g;

/** What `Prose` would show, as plain text. */
const unmarked = (prose: string): string =>
  prose.replace(MARKUP, (_, sign?: string, formula?: string, term?: string) =>
    formula ? plainText(formula.replaceAll('\\,', ' ')) : (sign ?? term ?? ''),
  );

/** A spreadsheet set to the other language splits at other signs, and so inside a cell. */
const guarded = (cell: Cell): Cell =>
  typeof cell === 'string' ? cell.replace(/([,;])(?="*[=+\-@])/g, '$1 ') : cell;

const twoDigits = (count: number): string => String(count).padStart(2, '0');

/** In the teacher's time zone, as a spreadsheet reads it in any language. */
export function writeTime(time?: number): string {
  if (!time) return '';
  const date = new Date(time);
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()].map(twoDigits).join('-');
  return `${day} ${[date.getHours(), date.getMinutes()].map(twoDigits).join(':')}`;
}

const OF_STUDENT: readonly Text[] = [
  { pt: 'Nome', en: 'Name' },
  { pt: 'Trabalho', en: 'Work' },
  { pt: 'Última resposta', en: 'Last answer' },
  { pt: 'Notas', en: 'Notes' },
  { pt: 'Feitos', en: 'Done' },
  { pt: 'Sem ajuda', en: 'Alone' },
  { pt: 'Com ajuda', en: 'With help' },
];

const OF_STEP: readonly Text[] = [
  { pt: 'resultado', en: 'result' },
  { pt: 'tentativas', en: 'tries' },
  { pt: 'primeira resposta', en: 'first answer' },
];

function cellsOf({ cells, questionAt }: Column, row: number, language: Language): Cell[] {
  const { mark, attempt } = cells[row];
  const isNumber = typeof attempt?.first === 'number' && questionAt(0).kind === 'number';
  const text = !isNumber && attempt && answerText(questionAt(attempt.seed), attempt.first);
  const answer = isNumber ? (attempt.first as number) : text ? unmarked(text[language]) : '';
  return [MARKS[mark][language], attempt?.tries, answer];
}

/** A row a student, and three columns a question. */
export function classCsv(
  title: Text,
  roll: readonly Row[],
  columns: readonly Column[],
  language: Language,
): string {
  const t = (text: Text): string => text[language];
  const head = [
    ...OF_STUDENT.map(t),
    ...columns.flatMap((column) =>
      OF_STEP.map((what) => `${t(column.number)}. ${t(column.title)}: ${t(what)}`),
    ),
  ];
  const rows = roll.map((row, i) => {
    const { done, alone, helped } = totalsOf(columns, i);
    return [
      ...[t(row.label), t(title), writeTime(row.work.time), notesOn(row).map(t).join('; ')],
      ...[done, alone, helped],
      ...columns.flatMap((column) => cellsOf(column, i, language)),
    ];
  });
  return writeCsv(
    [head, ...rows].map((row) => row.map(guarded)),
    language,
  );
}
