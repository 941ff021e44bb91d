import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { Button } from '../../ui/Button';
import { Icon, IconButton } from '../../ui/Icon';
import { useWords } from '../../ui/useWords';
import { SLIDES } from '../script/slides';
import { clearHands, countsIn, MOST_HANDS, type Poll, pollAt, setCount, useHands } from './hands';
import './hands.css';
import { useTalk } from './talk';

export const HANDS = { pt: 'Contar os braços no ar', en: 'Count the show of hands' };

export function usePoll(): Poll | undefined {
  const index = useTalk(({ position }) => position.index);
  const step = useTalk(({ position }) => position.step);
  return pollAt(SLIDES[index], step);
}

/** Enter goes on to the next option, and from the last gives the keys back to the talk. */
function goOn({ key, currentTarget: field }: KeyboardEvent<HTMLInputElement>): void {
  if (key !== 'Enter') return;
  const next = field.parentElement!.nextElementSibling?.querySelector('input');
  if (next) next.focus();
  else field.blur();
}

/** A count for each option, to tap up and down or to type. */
export function Tally({ poll }: { poll: Poll }): ReactNode {
  const { t } = useWords();
  const counts = countsIn(useHands().counts, poll);
  const [isRefused, setIsRefused] = useState(false);
  const set = (option: number, count: number): void => setIsRefused(!setCount(poll, option, count));
  return (
    <div className="tally" role="group" aria-label={t(HANDS)}>
      {counts.map((count, option) => {
        const letter = 'ABCD'[option];
        return (
          <div key={option}>
            <button
              type="button"
              className="button"
              aria-label={t({ pt: `${letter}: mais um`, en: `${letter}: one more` })}
              onClick={() => set(option, count + 1)}
            >
              <b>{letter}</b>
              <Icon name="plus" />
            </button>
            <input
              type="text"
              inputMode="numeric"
              className="typed"
              aria-label={t({ pt: `Braços em ${letter}`, en: `Hands for ${letter}` })}
              placeholder="0"
              value={count || ''}
              onFocus={({ target }) => target.select()}
              onBlur={() => setIsRefused(false)}
              onKeyDown={goOn}
              onChange={({ target: { value } }) => set(option, /^\d*$/.test(value) ? +value : NaN)}
            />
            <IconButton
              icon="minus"
              label={{ pt: `${letter}: menos um`, en: `${letter}: one fewer` }}
              disabled={!count}
              onClick={() => set(option, count - 1)}
            />
          </div>
        );
      })}
      {isRefused && (
        <p role="alert" className="alert">
          {t({
            pt: `A contagem é um número inteiro de 0 a ${MOST_HANDS}.`,
            en: `A count is a whole number from 0 to ${MOST_HANDS}.`,
          })}
        </p>
      )}
    </div>
  );
}

/** There only while some question has a count. */
export function ClearHands(): ReactNode {
  const hasCounts = useHands(({ counts }) => Object.keys(counts).length > 0);
  const label = { pt: 'Nova turma: apagar os votos', en: 'New class: clear the votes' };
  return hasCounts && <Button label={label} onClick={clearHands} />;
}
