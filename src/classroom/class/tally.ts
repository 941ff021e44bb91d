import type { Text } from '../../language/text';
import { contentOf } from '../../lessons/draw';
import type { Lesson, Question } from '../../lessons/lesson';
import { stopsOf } from '../../lessons/player/places';
import type { Attempt } from '../../lessons/progress/format';
import { isGuess, type Standing, standingOf } from '../../lessons/progress/standing';
import { lookUp, NO_WORK, type Part } from '../../lessons/progress/work';
import type { Row } from './roll';

/** `stuck` is tried and left unsolved. */
export type Mark = Standing | 'stuck';

/** In the order shown. */
export const MARKS: Record<Mark, Text> = {
  alone: { pt: 'à primeira, sem ajuda', en: 'alone, first try' },
  helped: { pt: 'com pista ou mais tentativas', en: 'with a hint or more tries' },
  solved: { pt: 'resolveu, sem registo de como', en: 'solved, no record of how' },
  made: { pt: 'respondeu', en: 'answered' },
  shown: { pt: 'viu a resposta', en: 'asked for the answer' },
  missed: { pt: 'errou', en: 'wrong' },
  stuck: { pt: 'tentou e não acabou', en: 'tried, not finished' },
  undone: { pt: 'por fazer', en: 'not done' },
};

export const ALL_MARKS = Object.keys(MARKS) as Mark[];

const STRUGGLES: readonly Mark[] = ['helped', 'shown', 'missed', 'stuck'];

function markOf(attempt: Attempt | undefined, kind: Question['kind']): Mark {
  const standing = standingOf(attempt, kind);
  return standing === 'undone' && (attempt?.tries || attempt?.hinted) ? 'stuck' : standing;
}

export interface Cell {
  mark: Mark;
  attempt?: Attempt;
}

/** A step or a closing question, with what each student on the roll did at it. */
export interface Column {
  id: string;
  part: Part;
  /** Such as 3, or F1 for a closing question. */
  number: Text;
  title: Text;
  /** The question as a draw put it. A step's first go has draw 0. */
  questionAt: (seed: number) => Question;
  say: readonly Text[];
  /** Whether students had different draws of it. */
  varies: boolean;
  cells: readonly Cell[];
}

export function columnsOf(lesson: Lesson, roll: readonly Row[]): Column[] {
  return stopsOf(lesson, NO_WORK).map(({ id, part, number, title, step }) => {
    const { question, change, say: said } = contentOf(step, 0);
    const say = change ? [change, ...said] : said;
    const drawn = new Map([[0, question]]);
    function questionAt(seed: number): Question {
      if (!drawn.has(seed)) drawn.set(seed, contentOf(step, seed).question);
      return drawn.get(seed)!;
    }
    const cells = roll.map(({ work }) => {
      const attempt = lookUp(work[part], id);
      return { attempt, mark: markOf(attempt, question.kind) };
    });
    const [pt, en] = part === 'closing' ? ['F', 'C'] : ['', ''];
    const varies = 'draw' in step && cells.some(({ attempt }) => attempt?.seed);
    const numbered = { pt: `${pt}${number}`, en: `${en}${number}` };
    return { id, part, number: numbered, title, questionAt, say, varies, cells };
  });
}

export const countOf = (cells: readonly Cell[], ...marks: readonly Mark[]): number =>
  cells.filter(({ mark }) => marks.includes(mark)).length;

export interface Struggle {
  column: Column;
  /** Of those who tried it, and whose tries are on record, those who did not solve it alone. */
  count: number;
  of: number;
}

const MOST_STRUGGLES = 3;
const LEAST_SHARE = 0.25;

/** The questions that beat most students. A prediction cannot be failed, so none is among them. */
export const strugglesIn = (columns: readonly Column[]): Struggle[] =>
  columns
    .filter(({ questionAt }) => !isGuess(questionAt(0).kind))
    .map((column) => {
      const count = countOf(column.cells, ...STRUGGLES);
      return { column, count, of: count + countOf(column.cells, 'alone') };
    })
    .filter(({ count, of }) => count && count >= LEAST_SHARE * of)
    .sort((a, b) => b.count - a.count || a.of - b.of)
    .slice(0, MOST_STRUGGLES);

export interface Totals {
  /** Steps and closing questions that have ended, by any road. */
  done: number;
  alone: number;
  helped: number;
}

export function totalsOf(columns: readonly Column[], row: number): Totals {
  const cells = columns.map((column) => column.cells[row]);
  return {
    done: cells.length - countOf(cells, 'undone', 'stuck'),
    alone: countOf(cells, 'alone'),
    helped: countOf(cells, 'helped'),
  };
}
