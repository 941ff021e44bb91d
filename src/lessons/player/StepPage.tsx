import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Text } from '../../language/text';
import { Icon } from '../../ui/Icon';
import { Paragraphs, Prose } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import { anotherSeed, contentOf } from '../draw';
import type { Answered, Content, Question, Step } from '../lesson';
import type { Attempt, Outcome } from '../progress/format';
import { type Deed, isEnded } from '../progress/work';
import { Answer, BoardAnswer } from './answers';
import { SceneLab } from './SceneLab';
import { Curtain, SceneView } from './SceneView';

interface Ending {
  outcome: Outcome;
  answer?: Answered;
}

function endingOf(attempt: Attempt, isClosing: boolean): Ending {
  const { outcome, first, last, redone } = attempt;
  return {
    outcome: redone && !isClosing ? 'solved' : outcome,
    answer: outcome === 'shown' ? undefined : (last ?? first),
  };
}

/** The reply that was written for this very mistake, if there is one. */
function replyToMiss(question: Question, answer?: Answered): Text | undefined {
  if (typeof answer !== 'number') return undefined;
  if (question.kind === 'choice') return question.wrong[answer - 1]?.why;
  if (question.kind !== 'number') return undefined;
  return question.slips?.find(({ value }) => Math.abs(value - answer) <= question.tolerance)?.why;
}

function headlineOf(question: Question, { outcome, answer }: Ending): Text {
  if (outcome === 'missed') return { pt: 'Desta vez, não', en: 'Not this time' };
  if (outcome !== 'solved') return { pt: 'A resposta', en: 'The answer' };
  if (question.kind === 'words') return { pt: 'Resposta registada', en: 'Answer recorded' };
  if (question.kind === 'sketch' || (question.kind === 'predict' && answer === undefined)) {
    return { pt: 'O que acontece', en: 'What happens' };
  }
  if (question.kind === 'predict') {
    return answer === question.outcome
      ? { pt: 'Bem previsto!', en: 'Good prediction!' }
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
  /** The draw that gave the content. */
  seed: number;
  drawing: string;
  /** A closing question has no hint, and one try. */
  isClosing: boolean;
  ending?: Ending;
  onDeed: (did: Deed['did'], answer?: Answered) => void;
  /** What can be done once it is answered. */
  children: ReactNode;
}

/** One go at a question. */
function Round(props: RoundProps): ReactNode {
  const { name, content, drawing, isClosing, ending, onDeed, children } = props;
  const { t } = useWords();
  const { say, change, scene, question } = content;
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

  function onWrong(why?: Text, answer?: Answered): void {
    const isUnread = answer === undefined && ['number', 'goal', 'words'].includes(question.kind);
    if (why && !isUnread && !isDone) onDeed(isClosing ? 'missed' : 'wrong', answer);
    setMiss((last) => why && { why, count: (last?.count ?? 0) + 1 });
  }
  const answering = {
    isDone,
    answered: ending?.answer,
    onRight: (answer?: Answered) => isDone || onDeed('solved', answer),
    onWrong,
  };
  function toggleHint(): void {
    if (!hasHint) onDeed('hint');
    setHasHint(!hasHint);
  }
  const slip = ending?.outcome === 'missed' && replyToMiss(question, ending.answer);
  const quiet = (label: Text, onClick: () => void): ReactNode => (
    <button type="button" className="quiet" onClick={onClick}>
      {t(label)}
    </button>
  );
  return (
    <div className="step" data-kind={question.kind} data-seed={props.seed}>
      <div className="step-words">
        {change && (
          <p className="step-change">
            <Prose text={change} />
          </p>
        )}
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
            <Paragraphs texts={slip ? [slip, ...question.explanation] : question.explanation} />
            <div className="buttons">{children}</div>
          </div>
        ) : (
          <div className="step-help">
            {isClosing && (
              <span className="aside step-rules">
                {t({ pt: 'Uma só tentativa.', en: 'One try only.' })}
              </span>
            )}
            {!isClosing && question.hint && quiet({ pt: 'Pista', en: 'Hint' }, toggleHint)}
            {question.kind !== 'words' &&
              quiet(
                isClosing
                  ? { pt: 'Não sei', en: 'I don’t know' }
                  : { pt: 'Ver a resposta', en: 'Show the answer' },
                () => onDeed('shown'),
              )}
            {quiet({ pt: 'Saltar', en: 'Skip' }, () => onDeed('skipped'))}
          </div>
        )}
      </div>
    </div>
  );
}

interface StepPageProps extends Pick<RoundProps, 'name' | 'drawing' | 'isClosing'> {
  step: Step;
  /** The record of the student's first go. */
  before?: Attempt;
  /** Opens on a new go, even if the first has ended. */
  isRedo?: boolean;
  /** The draw for a student who has not yet had one. */
  firstSeed: () => number;
  onDeed: (deed: Deed) => void;
  onNext: () => void;
}

export function StepPage(props: StepPageProps): ReactNode {
  const { step, before, isRedo, firstSeed, onDeed, onNext, ...rest } = props;
  const { t } = useWords();
  const isDrawn = 'draw' in step;
  const seedAfter = (last: number): number => (isDrawn ? anotherSeed(step, last) : last);
  const [{ seed, ending, count }, setRound] = useState(
    (): { seed: number; ending?: Ending; count: number } => {
      if (!before || !isEnded(before)) return { seed: before?.seed ?? firstSeed(), count: 0 };
      return isRedo && !rest.isClosing
        ? { seed: seedAfter(before.seed), count: 0 }
        : { seed: before.seed, ending: endingOf(before, rest.isClosing), count: 0 };
    },
  );
  const content = useMemo(() => contentOf(step, seed), [step, seed]);

  function act(did: Deed['did'], answer?: Answered): void {
    onDeed({ did, seed, answer });
    if (did === 'skipped') onNext();
    else if (did !== 'hint' && did !== 'wrong') {
      setRound({ seed, ending: { outcome: did, answer }, count });
    }
  }
  function again(): void {
    setRound({ seed: seedAfter(seed), count: count + 1 });
    scrollTo(0, 0);
    document.querySelector<HTMLElement>('.step-title')!.focus({ preventScroll: true });
  }

  return (
    <SceneLab key={count} content={content} outcome={ending?.outcome}>
      <Round {...rest} content={content} ending={ending} seed={seed} onDeed={act}>
        <button type="button" className="button primary" onClick={onNext}>
          {t({ pt: 'Continuar', en: 'Continue' })}
          <Icon name="right" />
        </button>
        {!rest.isClosing && content.question.kind !== 'words' && (
          <button type="button" className="button" onClick={again}>
            <Icon name={isDrawn ? 'dice' : 'reset'} />
            {t(isDrawn ? { pt: 'Mais um', en: 'Another one' } : { pt: 'Repetir', en: 'Try again' })}
          </button>
        )}
      </Round>
    </SceneLab>
  );
}
