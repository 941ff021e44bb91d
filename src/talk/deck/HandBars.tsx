import { type CSSProperties, type ReactNode, useLayoutEffect, useRef } from 'react';
import { useWords } from '../../ui/useWords';
import { SLIDES } from '../script/slides';
import type { Hands } from '../slide/Lines';
import { countsIn, pollName, useHands } from './hands';
import './hands.css';

/** Where the slide has no room for every option's words, the wrong ones keep only their letters. */
function keepFitting(prediction: HTMLElement): () => void {
  const words = prediction.closest('.slide-words')!;
  function fit(): void {
    prediction.removeAttribute('data-tight');
    prediction.toggleAttribute('data-tight', words.scrollHeight > words.clientHeight + 1);
  }
  fit();
  const observer = new ResizeObserver(fit);
  observer.observe(words);
  return () => {
    observer.disconnect();
    prediction.removeAttribute('data-tight');
  };
}

function HandBar({ count, all }: { count: number; all: number }): ReactNode {
  const { t } = useWords();
  const bar = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => keepFitting(bar.current!.closest('.prediction')!));
  return (
    <span ref={bar} className="hand-bar" style={{ '--share': count / all } as CSSProperties}>
      <data value={count}>{count}</data>
      <span className="visually-hidden">
        {t({ pt: ` de ${all} votos`, en: ` of ${all} votes` })}
      </span>
    </span>
  );
}

/** How the class voted, which comes with the answer and only if somebody was counted. */
export function useHandBars(index: number): Hands {
  const { counts } = useHands();
  return function handBar({ question, step, option, isOpen }) {
    const hands = countsIn(counts, { name: pollName(SLIDES[index].id, step), question });
    const all = hands.reduce((sum, count) => sum + count);
    return !isOpen && all > 0 && <HandBar count={hands[option]} all={all} />;
  };
}
