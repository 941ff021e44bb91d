import type { Text } from '../../language/text';

/** The id of the option chosen, by the id of its question. */
export type Answers = Partial<Record<string, string>>;

export interface Option {
  id: string;
  label: Text | string;
  /** A few of the cells that this answer would use. */
  sample?: string;
}

export interface Question {
  id: string;
  /** Plain text that may quote the file. */
  text: Text;
  options: Option[];
  /** The option in force: the answer, or else the first. */
  chosen: string;
  isAnswered: boolean;
}

interface Doubt extends Pick<Question, 'id' | 'text' | 'options'> {
  /** The file itself points to the first option: it is shown, and can be changed, but stops nothing. */
  isEvident?: boolean;
}

/** Records a question and gives the id of the option in force. */
export type Ask = (doubt: Doubt) => string;

export function interview(answers: Answers): { ask: Ask; questions: Question[] } {
  const questions: Question[] = [];
  const ask: Ask = ({ isEvident = false, ...question }) => {
    const earlier = questions.find(({ id }) => id === question.id);
    const answer = question.options.find(({ id }) => id === answers[question.id]);
    const asked = {
      ...question,
      chosen: (answer ?? question.options[0]).id,
      isAnswered: isEvident || answer !== undefined,
    };
    if (!earlier) questions.push(asked);
    else if (earlier.isAnswered && !asked.isAnswered) Object.assign(earlier, asked);
    return asked.chosen;
  };
  return { ask, questions };
}

/** The questions after the first open one rest on a guess, so they wait. */
export function dueOf(questions: readonly Question[]): Question[] {
  const open = questions.findIndex(({ isAnswered }) => !isAnswered);
  return questions.slice(0, open < 0 ? undefined : open + 1);
}
