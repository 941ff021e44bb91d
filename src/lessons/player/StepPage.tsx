import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Text } from '../../language/text';
import { Icon } from '../../ui/Icon';
import { Paragraphs, Prose } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import { anotherSeed, contentOf } from '../draw';
import type { Answered, Content, Question, Step } from '../lesson';
import { type Attempt, isAnswered } from '../progress/format';
import { Answer, BoardAnswer } from './answers';
import { SceneLab } from './SceneLab';
import { Curtain, SceneView } from './SceneView';

type Ending = Omit<Attempt, 'seed'>;

function headlineOf(question: Question, { outcome, choice }: Ending): Text {
  if (outcome !== 'solved') return { pt: 'A resposta', en: 'The answer' };
  if (question.kind === 'predict') {
    return choice === question.outcome
      ? { pt: 'Bem previsto!', en: 'Well predicted!' }
      : { pt: 'Surpresa!', en: 'Surprise!' };
  }
  return question.kind === 'choice' || question.kind === 'number'
    ? { pt: 'Certo!', en: 'Right!' }
    : { pt: 'Conseguiste!', en: 'You did it!' };
}

interface RoundProps {
  /** Tells this step's own components from those of any other. */
  name: string;
  content: Content;
  drawing: string;
  ending?: Ending;
  onEnd: (ending: Ending) => void;
  /** What can be done once it is answered. */
  children: ReactNode;
}

/** One go at a question. */
function Round({ name, content, drawing, ending, onEnd, children }: RoundProps): ReactNode {
  const { t } = useWords();
  const { say, scene, question } = content;
  const [miss, setMiss] = useState<{ why: Text; count: number }>();
  const [hasHint, setHasHint] = useState(false);
  const isDone = ending !== undefined;

  // The control that had the focus is gone, and there may be a new figure to look at.
  const figure = useRef<HTMLDivElement>(null);
  const explanation = useRef<HTMLDivElement>(null);
  const wasDone = useRef(isDone);
  useEffect(() => {
    if (!isDone || wasDone.current) return;
    explanation.current!.focus({ preventScroll: true });
    explanation.current!.scrollIntoView({ block: 'nearest' });
    if (scene?.isHidden || scene?.after) figure.current!.scrollIntoView({ block: 'nearest' });
  }, [isDone, scene]);
  const reply = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (miss || hasHint) reply.current!.scrollIntoView({ block: 'nearest' });
  }, [miss, hasHint]);

  const answering = {
    isDone,
    choice: ending?.choice,
    answered: ending?.choice,
    onRight: (answered?: Answered) =>
      isDone ||
      onEnd({
        outcome: 'solved',
        choice: question.kind === 'predict' ? (answered as number) : undefined,
      }),
    onWrong: (why?: Text) => setMiss((last) => why && { why, count: (last?.count ?? 0) + 1 }),
  };
  const quiet = (label: Text, onClick: () => void): ReactNode => (
    <button type="button" className="quiet" onClick={onClick}>
      {t(label)}
    </button>
  );
  return (
    <div className="step" data-kind={question.kind}>
      <div className="step-words">
        <Paragraphs texts={say} />
        <p className="step-prompt" id="step-prompt">
          <Prose text={question.prompt} />
        </p>
      </div>
      <div ref={figure} className="step-scene">
        {scene?.isHidden && !isDone ? (
          <Curtain drawing={drawing} />
        ) : (
          <SceneView name={name} scene={scene} isDone={isDone}>
            <BoardAnswer name={name} question={question} {...answering} />
          </SceneView>
        )}
      </div>
      <div className="step-answer">
        <Answer question={question} {...answering} />
        <div ref={reply} role="status" className="step-reply">
          {!isDone && miss && (
            <p key={miss.count} className="step-miss">
              <Prose text={miss.why} />
            </p>
          )}
          {!isDone && hasHint && question.hint && (
            <p className="step-hint">
              <Prose text={question.hint} />
            </p>
          )}
        </div>
        {ending ? (
          <div
            ref={explanation}
            tabIndex={-1}
            className="step-explanation"
            data-outcome={ending.outcome}
          >
            <h3>{t(headlineOf(question, ending))}</h3>
            <Paragraphs texts={question.explanation} />
            <div className="buttons">{children}</div>
          </div>
        ) : (
          <div className="step-help">
            {quiet({ pt: 'Pista', en: 'Hint' }, () => setHasHint(!hasHint))}
            {quiet({ pt: 'Ver a resposta', en: 'Show the answer' }, () =>
              onEnd({ outcome: 'shown' }),
            )}
            {quiet({ pt: 'Saltar', en: 'Skip' }, () => onEnd({ outcome: 'skipped' }))}
          </div>
        )}
      </div>
    </div>
  );
}

interface StepPageProps extends Pick<RoundProps, 'name' | 'drawing'> {
  step: Step;
  /** The student's best attempt so far. */
  before?: Attempt;
  onAttempt: (attempt: Attempt) => void;
  onNext: () => void;
}

export function StepPage({ step, before, onAttempt, onNext, ...rest }: StepPageProps): ReactNode {
  const { t } = useWords();
  const [{ seed, ending, count }, setRound] = useState({
    seed: before?.seed ?? 0,
    ending: isAnswered(before) ? (before as Ending) : undefined,
    count: 0,
  });
  const content = useMemo(() => contentOf(step, seed), [step, seed]);
  const isDrawn = 'draw' in step;

  function end(next: Ending): void {
    onAttempt({ ...next, seed });
    if (next.outcome === 'skipped') onNext();
    else setRound({ seed, ending: next, count });
  }
  function again(): void {
    setRound({
      seed: isDrawn ? anotherSeed(step, seed) : seed,
      ending: undefined,
      count: count + 1,
    });
    scrollTo(0, 0);
    document.querySelector<HTMLElement>('.step-title')!.focus({ preventScroll: true });
  }

  return (
    <SceneLab key={count} content={content} outcome={ending?.outcome}>
      <Round {...rest} content={content} ending={ending} onEnd={end}>
        <button type="button" className="button primary" onClick={onNext}>
          {t({ pt: 'Continuar', en: 'Continue' })}
          <Icon name="right" />
        </button>
        <button type="button" className="button" onClick={again}>
          <Icon name={isDrawn ? 'dice' : 'reset'} />
          {t(isDrawn ? { pt: 'Mais um', en: 'Another one' } : { pt: 'Repetir', en: 'Try again' })}
        </button>
      </Round>
    </SceneLab>
  );
}
