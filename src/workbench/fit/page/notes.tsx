import type { ReactNode } from 'react';
import type { Text } from '../../../language/text';
import { useWords } from '../../../ui/useWords';
import type { Question } from '../../data/questions';

interface OriginProps {
  rows: number;
  fileName?: string;
  credit?: Text;
}

/** How much was read, and from where. */
export function Origin({ rows, fileName, credit }: OriginProps): ReactNode {
  const { t, n } = useWords();
  const count =
    rows === 1
      ? { pt: '1 linha lida.', en: '1 row read.' }
      : { pt: `${n(rows, 9)} linhas lidas.`, en: `${n(rows, 9)} rows read.` };
  return (
    <p className="aside">
      {fileName && `${fileName}: `}
      {t(count)} {credit && t(credit)}
    </p>
  );
}

/** A doubt about how to read the data. */
export function Ask({
  question,
  onAnswer,
}: {
  question: Question;
  onAnswer: (id: string) => void;
}): ReactNode {
  const { t } = useWords();
  return (
    <div
      className="question buttons"
      role="group"
      aria-label={t(question.text)}
      data-open={!question.isAnswered}
    >
      <span role={question.isAnswered ? undefined : 'alert'}>{t(question.text)}</span>
      {question.options.map(({ id, label }) => (
        <button
          key={id}
          type="button"
          className="button"
          aria-pressed={question.isAnswered && id === question.chosen}
          onClick={() => onAnswer(id)}
        >
          {t(label)}
        </button>
      ))}
    </div>
  );
}
