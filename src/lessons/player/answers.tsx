import { type ReactNode, useState } from 'react';
import { useLab } from '../../lab/context';
import { plainText } from '../../plots/RichText';
import { Button } from '../../ui/Button';
import { Icon } from '../../ui/Icon';
import { Prose } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import { optionsOf } from '../draw';
import type { AnswerProps, Choice, Goal, Prediction, Question } from '../lesson';
import { NumberAnswer } from './NumberAnswer';
import { OwnView } from './SceneView';

interface Choosing {
  /** The prediction made. */
  choice?: number;
  onRight: (choice?: number) => void;
}

/** Not every screen reader takes a formula alone as a button's name. */
const nameOfFormula = (label: string): string | undefined =>
  /^\$[^$]+\$$/.test(label) ? plainText(label.replaceAll('\\,', ' ')) : undefined;

function Options(props: Omit<AnswerProps<Choice | Prediction>, 'onRight'> & Choosing): ReactNode {
  const { question, isDone, choice, onRight, onWrong } = props;
  const { t } = useWords();
  const [tried, setTried] = useState<readonly number[]>([]);
  const options = optionsOf(question);

  function choose(index: number): void {
    if (question.kind === 'predict') return onRight(index);
    if (options[index].isRight) return onRight();
    setTried([...tried, index]);
    onWrong(options[index].why);
  }

  return (
    <div className="options" role="group" aria-labelledby="step-prompt">
      {options.map(({ label, isRight }, i) => {
        if (isDone && !isRight && i !== choice) return null;
        const state = isDone
          ? isRight
            ? 'right'
            : 'guessed'
          : tried.includes(i)
            ? 'wrong'
            : undefined;
        return (
          <button
            key={i}
            type="button"
            aria-label={nameOfFormula(t(label))}
            data-state={state}
            disabled={isDone}
            // The second half of a double click on "Continue" would land here.
            onClick={({ detail }) => detail < 2 && choose(i)}
          >
            <span className="option-mark">
              {state && <Icon name={state === 'right' ? 'check' : 'close'} />}
            </span>
            <span>
              <Prose text={label} />
              {isDone && i === choice && (
                <span className="aside option-note">
                  {' '}
                  {t({ pt: '(a tua previsão)', en: '(your prediction)' })}
                </span>
              )}
            </span>
          </button>
        );
      })}
    </div>
  );
}

function GoalAnswer({ question, isDone, onRight, onWrong }: AnswerProps<Goal>): ReactNode {
  const { settings } = useLab();
  function check(): void {
    const why = question.miss(settings);
    if (why) onWrong(why);
    else onRight();
  }
  return !isDone && <Button isPrimary label={{ pt: 'Verificar', en: 'Check' }} onClick={check} />;
}

/** The means of answering that go with the words. */
export function Answer({
  question,
  ...rest
}: Omit<AnswerProps<Question>, 'onRight'> & Choosing): ReactNode {
  switch (question.kind) {
    case 'predict':
    case 'choice':
      return <Options question={question} {...rest} />;
    case 'number':
      return <NumberAnswer question={question} {...rest} />;
    case 'goal':
      return <GoalAnswer question={question} {...rest} />;
    default:
      return null;
  }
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
