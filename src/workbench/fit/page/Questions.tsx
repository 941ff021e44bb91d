import { type ReactNode, useMemo, useRef, useState } from 'react';
import { useWords } from '../../../ui/useWords';
import { fold } from '../../data/headings';
import type { Question } from '../../data/questions';

/** With more options than this, they are searched. */
const MOST_SHOWN = 12;

interface OptionsProps {
  question: Question;
  onAnswer: (option: string) => void;
}

function Options({
  question: { text, options, chosen, isAnswered },
  onAnswer,
}: OptionsProps): ReactNode {
  const { t, n } = useWords();
  const [query, setQuery] = useState('');
  const labels = useMemo(() => options.map(({ label }) => fold(t(label))), [options, t]);
  const wanted = fold(query.trim());
  // "Porto" comes before "Porto de Mós", and both before "Aeroporto".
  const found = [
    ...options.filter((_, i) => labels[i] === wanted),
    ...options.filter((_, i) => labels[i] !== wanted && labels[i].startsWith(wanted)),
    ...options.filter((_, i) => labels[i].indexOf(wanted) > 0),
  ];
  const more = found.length - MOST_SHOWN;
  return (
    <div className="question" role="group" aria-label={t(text)} data-open>
      <div className="buttons">
        <span role={isAnswered ? undefined : 'alert'}>{t(text)}</span>
        {options.length > MOST_SHOWN && (
          <input
            type="search"
            className="typed"
            aria-label={t({ pt: 'Procurar', en: 'Search' })}
            placeholder={t({ pt: 'Procurar…', en: 'Search…' })}
            value={query}
            onChange={({ target }) => setQuery(target.value)}
            onKeyDown={({ key }) => key === 'Enter' && wanted && found[0] && onAnswer(found[0].id)}
          />
        )}
      </div>
      <div className="buttons options">
        {found.slice(0, MOST_SHOWN).map(({ id, label, sample }) => (
          <button
            key={id}
            type="button"
            className="button"
            aria-pressed={isAnswered && id === chosen}
            onClick={() => onAnswer(id)}
          >
            {t(label)} {sample && <small>{sample}</small>}
          </button>
        ))}
        <span className="aside" role="status">
          {more > 0 && t({ pt: `e mais ${n(more, 9)}`, en: `and ${n(more, 9)} more` })}
          {!found.length && t({ pt: 'Nada com esse nome.', en: 'Nothing by that name.' })}
        </span>
      </div>
    </div>
  );
}

interface QuestionsProps {
  questions: readonly Question[];
  onAnswer: (id: string, option: string) => void;
}

/** The doubts about the data: the answers so far, which can be changed, and the next question. */
export function Questions({ questions, onAnswer }: QuestionsProps): ReactNode {
  const { t } = useWords();
  const [reopened, setReopened] = useState<string>();
  const box = useRef<HTMLDivElement>(null);
  if (!questions.length) return null;
  const open = questions.find(({ id, isAnswered }) => id === reopened || !isAnswered);
  const answered = questions.filter(({ isAnswered }) => isAnswered);
  return (
    <div ref={box} className="questions" tabIndex={-1}>
      {answered.length > 0 && (
        <div className="answers">
          {answered.map(({ id, text, options, chosen }) => (
            <span key={id}>
              {t(text)}{' '}
              <button
                type="button"
                className="button"
                aria-expanded={id === reopened}
                onClick={() => setReopened(id === reopened ? undefined : id)}
              >
                {t(options.find((option) => option.id === chosen)!.label)}
              </button>
            </span>
          ))}
        </div>
      )}
      {open && (
        <Options
          key={open.id}
          question={open}
          onAnswer={(option) => {
            // The button is about to go, and the keyboard would lose its place.
            box.current!.focus({ preventScroll: true });
            setReopened(undefined);
            onAnswer(open.id, option);
          }}
        />
      )}
    </div>
  );
}
