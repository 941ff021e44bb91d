import { type Answers, dueOf, type Question } from '../data/questions';
import type { DataSource } from '../data/source';
import { readTable } from '../data/table';
import { findCandidate } from './candidates';
import { choose, type Choice, type Roles } from './choice';
import { prepare, type Prepared } from './prepare';

export interface Outcome {
  /** The question that stops the fit. */
  open?: Question;
  refusal?: string;
  prepared?: Prepared;
}

/** What the page does with these data: it asks, refuses, or has a problem to fit. */
export function outcomeOf(
  source: DataSource,
  answers: Answers = {},
  {
    model = 'logistic',
    roles,
    ...changes
  }: { model?: string; roles?: Roles } & Partial<Choice> = {},
): Outcome {
  const candidate = findCandidate(model)!;
  const reading = readTable(source, answers);
  const chosen = reading.refusal ? undefined : choose(reading.table, candidate, answers, roles);
  const open = dueOf([...reading.questions, ...(chosen?.questions ?? [])]).at(-1);
  if (open && !open.isAnswered) return { open };
  if (reading.refusal) return { refusal: reading.refusal.message.en };
  const prepared = prepare(reading.table, candidate, { ...chosen!.choice, ...changes });
  return prepared.obstacle ? { refusal: prepared.obstacle.en } : { prepared };
}
