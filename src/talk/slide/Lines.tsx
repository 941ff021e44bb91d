import { type ReactNode, useEffect, useRef } from 'react';
import { Icon } from '../../ui/Icon';
import { Prose } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import type { Question } from '../script/script';
import { LapseLabel } from './Lapse';
import type { Wording } from './wording';

/** One option of a question on a slide. */
export interface Option {
  question: Question;
  /** The step that asks it, from 0. */
  step: number;
  option: number;
  /** Not answered yet. */
  isOpen: boolean;
}

/** What stands beside an option. A wrong option leaves with the answer, unless this returns something. */
export type Hands = (option: Option) => ReactNode;

interface PredictionProps extends Omit<Option, 'option'> {
  applies: boolean;
  hands?: Hands;
}

function Prediction({ question, step, isOpen, applies, hands }: PredictionProps): ReactNode {
  const { t } = useWords();
  return (
    <div className="prediction" data-open={isOpen} data-lapsed={!applies}>
      <p>
        <LapseLabel applies={applies} />
        <Prose text={question.text} />
      </p>
      <ol>
        {question.options.map((option, i) => {
          const isRight = !isOpen && i === question.answer;
          const beside = hands?.({ question, step, option: i, isOpen });
          return (
            <li key={i} data-right={isRight || undefined} hidden={!isOpen && !isRight && !beside}>
              <span className="prediction-letter">{'ABCD'[i]}</span>
              <span>
                <Prose text={option} />
              </span>
              {isRight && (
                <span role="img" aria-label={t({ pt: 'resposta certa', en: 'right answer' })}>
                  <Icon name="check" />
                </span>
              )}
              {beside}
            </li>
          );
        })}
      </ol>
    </div>
  );
}

interface LinesProps {
  wording: Wording;
  step: number;
  /** On a slide in use, new lines are announced and brought into view. */
  isLive: boolean;
  hands?: Hands;
}

/** The words of a slide so far. */
export function Lines({ wording, step, isLive, hands }: LinesProps): ReactNode {
  const { lines, isMoved } = wording;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Only an upright screen has anything to scroll.
    if (isLive && step) box.current!.lastElementChild?.scrollIntoView({ block: 'nearest' });
  }, [step, isLive]);
  return (
    <div ref={box} className="slide-lines" aria-live={isLive ? 'polite' : undefined}>
      {lines.map((line) =>
        'question' in line ? (
          <Prediction
            key={`ask ${line.step}`}
            question={line.question}
            step={line.step}
            hands={hands}
            applies={line.applies}
            isOpen={step === line.step}
          />
        ) : (
          <p
            key={line.step}
            data-lapsed={!line.applies}
            // It would be read out again at every move of a drag.
            aria-live={line.isComputed && isMoved ? 'off' : undefined}
          >
            <LapseLabel applies={line.applies} />
            <Prose text={line.text} />
          </p>
        ),
      )}
    </div>
  );
}
