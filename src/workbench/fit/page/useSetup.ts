import { useMemo, useState } from 'react';
import type { Numbers } from '../../../engine/formula/tree';
import type { Text } from '../../../language/text';
import { dueOf, type Question } from '../../data/questions';
import type { Table } from '../../data/table';
import { withAnswer, withRoles } from '../amend';
import type { Candidate } from '../candidate';
import { type Choice, choose, type Roles } from '../choice';
import { prepare, type Prepared } from '../prepare';
import type { FitRequest } from '../request';
import type { Dataset } from '../saved';
import { useReading } from './useReading';

interface Setup {
  table?: Table;
  isReading: boolean;
  /** Those answered, then the one that is open, if any. */
  questions: readonly Question[];
  choice?: Choice;
  /** Those of the choice that are known, and not guessed. */
  roles?: Roles;
  /** The problem, once nothing stands in its way and no question is open. */
  ready?: Prepared;
  obstacle?: Text;
  /** Holds these parameters, until the data or the model change. */
  hold: (fixed: Numbers) => void;
  withAnswer: (id: string, option: string) => Partial<Dataset>;
  withRoles: (roles: Roles) => Partial<Dataset>;
}

function knownRoles(
  { time, stock, series }: Roles,
  questions: readonly Question[],
  given?: Roles,
): Roles {
  const isOpen = (id: RegExp): boolean =>
    questions.some((each) => !each.isAnswered && id.test(each.id));
  return {
    time: isOpen(/^time$/) ? null : time,
    stock,
    series: isOpen(/^(time$|count)/) ? (given?.series ?? series.map(() => null)) : series,
  };
}

/** From the data as they were given to the problem that is to be fitted. */
export function useSetup(
  dataset: Dataset | undefined,
  candidate: Candidate,
  scale: FitRequest['scale'],
): Setup {
  const { source, answers, excluded, span } = dataset ?? {};
  const { reading, isReading } = useReading(source, answers);
  const table = reading && !reading.refusal ? reading.table : undefined;

  const [held, setHeld] = useState<{ fixed: Numbers; candidate: Candidate; table?: Table }>();
  const fixed = held?.candidate === candidate && held.table === table ? held.fixed : undefined;
  // Models of the same shape share the roles given to the columns.
  const shape = `${candidate.method} ${candidate.series.length}`;
  const given = dataset?.columns[shape];
  const chosen = useMemo(
    () => table && choose(table, candidate, answers, given),
    [table, candidate, answers, given],
  );
  const choice = useMemo(
    () => chosen && { ...chosen.choice, scale, excluded, span, fixed },
    [chosen, scale, excluded, span, fixed],
  );
  const questions = dueOf([...(reading?.questions ?? []), ...(chosen?.questions ?? [])]);
  const isClear = !isReading && questions.every(({ isAnswered }) => isAnswered);
  const prepared = useMemo(
    () => (isClear && table && choice ? prepare(table, candidate, choice) : undefined),
    [isClear, table, candidate, choice],
  );
  const roles = chosen && knownRoles(chosen.choice, chosen.questions, given);
  return {
    table,
    isReading,
    questions,
    choice,
    roles,
    ready: prepared && 'problem' in prepared ? prepared : undefined,
    obstacle: isClear ? (reading?.refusal?.message ?? prepared?.obstacle) : undefined,
    hold: (values) => setHeld({ fixed: values, candidate, table }),
    withAnswer: (id, option) => withAnswer(dataset!, questions, id, option),
    withRoles: (next) => withRoles(dataset!, shape, next, roles!.time),
  };
}
