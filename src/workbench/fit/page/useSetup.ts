import { useMemo, useState } from 'react';
import type { Numbers } from '../../../engine/formula/tree';
import type { Text } from '../../../language/text';
import type { Question } from '../../data/questions';
import { readTable, type Table } from '../../data/table';
import type { Candidate } from '../candidate';
import { type Choice, suggestChoice } from '../choice';
import { prepare, type Prepared } from '../prepare';
import type { FitRequest } from '../request';
import type { Dataset } from '../saved';

interface Setup {
  table?: Table;
  questions: readonly Question[];
  /** Models of the same shape share the roles given to the columns. */
  shape: string;
  choice?: Choice;
  /** The problem, once nothing stands in its way and no question is open. */
  ready?: Prepared;
  obstacle?: Text;
  /** Holds these parameters, until the data or the model change. */
  hold: (fixed: Numbers) => void;
}

/** From the data as they were given to the problem that is to be fitted. */
export function useSetup(
  dataset: Dataset | undefined,
  candidate: Candidate,
  scale: FitRequest['scale'],
): Setup {
  const { source, answers, excluded, span } = dataset ?? {};
  const reading = useMemo(() => source && readTable(source, answers), [source, answers]);
  const table = reading && !reading.refusal ? reading.table : undefined;

  const [held, setHeld] = useState<{ fixed: Numbers; candidate: Candidate; table?: Table }>();
  const fixed = held?.candidate === candidate && held.table === table ? held.fixed : undefined;
  const shape = `${candidate.method} ${candidate.series.length}`;
  const roles = dataset?.columns[shape];
  const choice = useMemo(
    () => table && { ...suggestChoice(table, candidate), ...roles, scale, excluded, span, fixed },
    [table, candidate, roles, scale, excluded, span, fixed],
  );
  const prepared = useMemo(
    () => table && choice && prepare(table, candidate, choice),
    [table, candidate, choice],
  );
  const questions = reading?.questions ?? [];
  const isClear = questions.every(({ isAnswered }) => isAnswered);
  return {
    table,
    questions,
    shape,
    choice,
    ready: isClear && prepared && 'problem' in prepared ? prepared : undefined,
    obstacle: reading?.refusal?.message ?? prepared?.obstacle,
    hold: (values) => setHeld({ fixed: values, candidate, table }),
  };
}
