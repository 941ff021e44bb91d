import type { Text } from '../../language/text';

type QuestionId = 'sheet' | 'separator' | 'header' | 'decimal' | 'dates';

export type Answers = Partial<Record<QuestionId, string>>;

export interface Question {
  id: QuestionId;
  /** Plain text that may quote the file. */
  text: Text;
  options: { id: string; label: Text }[];
  /** The option in force: the answer, or else the first. */
  chosen: string;
  isAnswered: boolean;
}

/** Records a question and gives the id of the option in force. */
export type Ask = (question: Pick<Question, 'id' | 'text' | 'options'>) => string;
