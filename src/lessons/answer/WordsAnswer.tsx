import { type ReactNode, useState } from 'react';
import { Button } from '../../ui/Button';
import { useWords } from '../../ui/useWords';
import type { AnswerProps, WordsQuestion } from '../lesson';

/** In characters. */
export const LONGEST_WORDS = 300;

export default function WordsAnswer(props: AnswerProps<WordsQuestion>): ReactNode {
  const { isDone, answered, onRight, onWrong } = props;
  const { t } = useWords();
  const [typed, setTyped] = useState('');
  if (isDone) return typeof answered === 'string' && <p className="words-given">{answered}</p>;

  function keep(): void {
    const words = typed.replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ').trim();
    if (words && words.length <= LONGEST_WORDS) return onRight(words);
    onWrong(
      words
        ? {
            pt: `A resposta pode ter até ${LONGEST_WORDS} carateres. Encurta-a.`,
            en: `The answer may have up to ${LONGEST_WORDS} characters. Shorten it.`,
          }
        : { pt: 'Escreve primeiro a tua resposta.', en: 'Write your answer first.' },
    );
  }
  return (
    <div className="words-answer">
      <textarea
        rows={4}
        aria-label={t({ pt: 'A tua resposta', en: 'Your answer' })}
        aria-describedby="step-prompt"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <Button isPrimary label={{ pt: 'Responder', en: 'Answer' }} onClick={keep} />
      <span className="aside">
        {typed.length}/{LONGEST_WORDS}
      </span>
    </div>
  );
}
