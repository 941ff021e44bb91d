import { type MouseEvent, type ReactNode, useState } from 'react';
import { useLab } from '../../lab/context';
import type { Changes } from '../../models/fields';
import { plainText } from '../../plots/RichText';
import { Button } from '../../ui/Button';
import { Icon } from '../../ui/Icon';
import { Prose } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import { optionsOf } from '../draw';
import type { AnswerProps, Choice, Goal, Prediction, Question } from '../lesson';
import { Fold } from './Fold';
import { OwnView } from './SceneView';
import { settleFields } from './settleFields';

/** Options no longer than this go two to a row on a phone. */
const SHORT_OPTION = 13;

/** Not every screen reader takes a formula alone as a button's name. */
const nameOfFormula = (label: string): string | undefined =>
  /^\$[^$]+\$$/.test(label) ? plainText(label.replaceAll('\\,', ' ')) : undefined;

function Options(props: AnswerProps<Choice | Prediction>): ReactNode {
  const { question, isDone, answered, onRight, onWrong } = props;
  const { t } = useWords();
  const [tried, setTried] = useState<readonly number[]>([]);
  const options = optionsOf(question);
  const isPrediction = question.kind === 'predict';
  const areShort = options.every(({ label }) => plainText(t(label)).length <= SHORT_OPTION);

  function choose({ index, isRight, why }: (typeof options)[number]): void {
    if (isPrediction || isRight) return onRight(index);
    setTried([...tried, index]);
    onWrong(why, index);
  }

  return (
    <div
      className="options"
      role="group"
      aria-labelledby="step-prompt"
      data-short={areShort && !isDone && options.length % 2 === 0}
    >
      {options.map((option) => {
        const { label, isRight, index } = option;
        const isTheirs = isDone && index === answered;
        if (isDone && !isRight && !isTheirs) return null;
        const state = isDone
          ? isRight
            ? 'right'
            : 'guessed'
          : tried.includes(index)
            ? 'wrong'
            : undefined;
        return (
          <button
            key={index}
            type="button"
            aria-label={nameOfFormula(t(label))}
            data-state={state}
            disabled={isDone}
            // The second half of a double click on "Continue" would land here.
            onClick={({ detail }) => detail < 2 && choose(option)}
          >
            <span className="option-mark">
              {state && <Icon name={state === 'right' ? 'check' : 'close'} />}
            </span>
            <span>
              <Prose text={label} />
              {isTheirs && (isPrediction || !isRight) && (
                <span className="aside option-note">
                  {' '}
                  {t(
                    isPrediction
                      ? { pt: '(a tua previsão)', en: '(your prediction)' }
                      : { pt: '(a tua resposta)', en: '(your answer)' },
                  )}
                </span>
              )}
            </span>
          </button>
        );
      })}
    </div>
  );
}

const UNSETTLED = {
  pt: 'Primeiro corrige o valor que escreveste, ou move o cursor.',
  en: 'First correct the value that you typed, or move the slider.',
};

function GoalAnswer({ question, isDone, onRight, onWrong }: AnswerProps<Goal>): ReactNode {
  const { store } = useLab();
  function check({ currentTarget }: MouseEvent): void {
    if (!settleFields(currentTarget.closest('.step')!)) return onWrong(UNSETTLED);
    // The lab's own settings may be a frame behind its controls.
    const { settings } = store.getState();
    const { numbers, lists, choices } = settings;
    const all: Changes = { ...numbers, ...lists, ...choices };
    const values = Object.fromEntries(Object.keys(question.solution).map((key) => [key, all[key]]));
    const why = question.miss(settings);
    if (why) onWrong(why, values);
    else onRight(values);
  }
  return !isDone && <Button isPrimary label={{ pt: 'Verificar', en: 'Check' }} onClick={check} />;
}

const loadNumber = (): Promise<typeof import('../answer/NumberAnswer')> =>
  import('../answer/NumberAnswer');

const loadWords = (): Promise<typeof import('../answer/WordsAnswer')> =>
  import('../answer/WordsAnswer');

function Means({ question, ...rest }: AnswerProps<Question>): ReactNode {
  switch (question.kind) {
    case 'predict':
    case 'choice':
      return <Options question={question} {...rest} />;
    case 'number':
      return <OwnView name="number" load={loadNumber} props={{ question, ...rest }} />;
    case 'words':
      return <OwnView name="words" load={loadWords} props={{ question, ...rest }} />;
    case 'goal':
      return <GoalAnswer question={question} {...rest} />;
    default:
      return null;
  }
}

/** The means of answering that go with the words. */
export function Answer(props: AnswerProps<Question>): ReactNode {
  return (
    <>
      <Means {...props} />
      {!props.isDone && <Fold />}
    </>
  );
}

const loadCobweb = (): Promise<typeof import('./HandCobweb')> => import('./HandCobweb');

const loadSketch = (): Promise<typeof import('../sketch/SketchBoard')> =>
  import('../sketch/SketchBoard');

/** The means of answering that take the place of a figure. */
export function BoardAnswer(props: AnswerProps<Question> & { name: string }): ReactNode {
  const { name, question, isDone, onWrong } = props;
  // A component may hand `onRight` to a button, whose event is no prediction.
  const rest = { isDone, onWrong, onRight: () => props.onRight() };
  switch (question.kind) {
    case 'cobweb':
      return <OwnView name="cobweb" load={loadCobweb} props={{ question, ...rest }} />;
    case 'sketch':
      return <OwnView name="sketch" load={loadSketch} props={{ ...props, question }} />;
    case 'own':
      return <OwnView name={name} load={question.load} props={{ question, ...rest }} />;
    default:
      return null;
  }
}
